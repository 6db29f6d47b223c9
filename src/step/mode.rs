//! The four ways through a task.

use serde::{Deserialize, Serialize};

/// From the most help to the least. A mode changes what is shown and typed, and never the steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Mode {
    /// The tutor works the problem with other numbers.
    Watch,
    /// The tutor supplies the layout and the operands.
    #[default]
    Guided,
    /// The student does the whole method, from the givens.
    Unaided,
    /// The student works on paper, and types only the results.
    Answer,
}

impl Mode {
    pub const NAMED: [(&str, Self); 4] = [
        ("watch", Self::Watch),
        ("guided", Self::Guided),
        ("unaided", Self::Unaided),
        ("answer", Self::Answer),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMED[self as usize].0
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMED.iter().find(|(known, _)| *known == name).map(|&(_, mode)| mode)
    }

    /// Whether success in it shows that the student can do the task alone.
    pub fn is_independent(self) -> bool {
        self >= Self::Unaided
    }

    pub fn with_less_help(self) -> Option<Self> {
        Self::NAMED.get(self as usize + 1).map(|&(_, mode)| mode)
    }

    pub fn with_more_help(self) -> Option<Self> {
        Some(Self::NAMED[(self as usize).checked_sub(1)?].1)
    }
}
