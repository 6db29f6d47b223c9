//! How an author wants a part to be marked.

use super::Format;
use super::convention::name_in;
use crate::given::{Fields, Node, Result, both};
use crate::step::FollowThrough;

pub const STEPS: [(&str, Steps); 2] = [("weighted", Steps::Weighted), ("equal", Steps::Equal)];
pub const WORKING: [(&str, Working); 2] =
    [("required", Working::Required), ("optional", Working::Optional)];

/// How a part's marks are shared among its steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Steps {
    #[default]
    Equal,
    Weighted,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Working {
    #[default]
    Required,
    /// Right results earn all the marks of their part.
    Optional,
}

/// The default is format 1's.
#[derive(Clone, Copy, Debug, Default)]
pub struct Marking {
    pub steps: Steps,
    pub follow_through: FollowThrough,
    pub working: Working,
}

/// The keys of `marking` that were written for a part, for its problem or for its file.
#[derive(Clone, Copy, Debug, Default)]
pub struct WrittenMarking {
    steps: Option<Steps>,
    follow_through: Option<FollowThrough>,
    working: Option<Working>,
}

impl WrittenMarking {
    /// The keys in `node`, over these.
    pub fn overridden_by(self, node: Option<&Node>) -> Result<Self> {
        let Some(node) = node else { return Ok(self) };
        let fields = Fields::of(node, "marking: {steps: weighted, follow-through: near}")?;

        fields.read_known(&["steps", "follow-through", "working"], || {
            let follow_through = fields.choice("follow-through", &FollowThrough::NAMED);
            let others = both(fields.choice("steps", &STEPS), fields.choice("working", &WORKING));
            let (follow_through, (steps, working)) = both(follow_through, others)?;
            Ok(Self {
                steps: steps.or(self.steps),
                follow_through: follow_through.or(self.follow_through),
                working: working.or(self.working),
            })
        })
    }

    pub fn in_format(self, format: Format) -> Marking {
        let usual = match format {
            Format::One => Marking::default(),
            Format::Two => Marking {
                steps: Steps::Weighted,
                follow_through: FollowThrough::Near,
                working: Working::Required,
            },
        };
        Marking {
            steps: self.steps.unwrap_or(usual.steps),
            follow_through: self.follow_through.unwrap_or(usual.follow_through),
            working: self.working.unwrap_or(usual.working),
        }
    }

    /// Each key with its keyword.
    pub fn entries(self) -> impl Iterator<Item = (&'static str, String)> {
        let entries = [
            ("steps", self.steps.map(|steps| name_in(&STEPS, steps))),
            (
                "follow-through",
                self.follow_through.map(|rule| name_in(&FollowThrough::NAMED, rule)),
            ),
            ("working", self.working.map(|working| name_in(&WORKING, working))),
        ];
        entries.into_iter().filter_map(|(key, name)| Some((key, name?)))
    }
}
