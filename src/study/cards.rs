//! The course's written questions, formulas and theory, which are scheduled as skills are.

use super::{RolledProblem, Study};
use crate::codes::monitor::Monitor;
use crate::files::course::{self, Card};
use crate::given::Result;
use crate::problem::variant::USUAL_SEED;
use crate::progress::Subject;

/// The cards of the syllabus, in the order in which they want work.
#[derive(Default)]
pub struct Deck {
    /// Those that are due, then those that are new, then the rest.
    pub cards: Vec<Card>,
    pub due: usize,
    pub new: usize,
}

impl Deck {
    pub fn of(study: &Study) -> Self {
        let settings = study.store.settings();
        let known = study.store.skills();
        let now = study.now();
        let due_at = |card: &Card| {
            let name = subject(card).card_name(&card.problem)?;
            Some(known.get(&name)?.due(settings.exam_date, now))
        };

        let mut cards = course::cards();
        cards.retain(|card| settings.syllabus.covers(card.topic));
        cards.sort_by_cached_key(|card| {
            (due_at(card).unwrap_or(now), due_at(card).is_none(), card.topic)
        });

        let due = cards.iter().filter_map(due_at).filter(|&due| due <= now).count();
        let new = cards.iter().filter(|card| due_at(card).is_none()).count();
        Self { cards, due, new }
    }

    /// As in "3 due, 20 new".
    pub fn outlook(&self) -> String {
        format!("{} due, {} new", self.due, self.new)
    }
}

fn subject(card: &Card) -> Subject {
    Subject::new(None, &card.file, &card.problem)
}

pub(super) fn set(card: &Card) -> Result<RolledProblem> {
    let instance = card.problem.instance(USUAL_SEED, &Monitor::default())?;
    Ok(RolledProblem::new(subject(card), instance.into()))
}
