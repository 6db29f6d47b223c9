//! A student at work: the tutor, exams, drills and the answer being typed. Front ends only turn
//! keys and lines into calls on these.

mod clock;
pub mod draft;
mod drill;
mod exam;
mod exam_edits;
mod exam_sitting;
mod exam_timer;
mod handing_in;
mod next_skill;
mod papers;
mod practice;
mod rolled;
mod sitting;
#[cfg(test)]
pub mod tests;
mod tutor;

use std::cell::RefCell;
use std::collections::BTreeMap;

pub use clock::{Clock, SystemClock};
pub use drill::{Drill, Request};
pub use exam::Exam;
pub use exam_sitting::{ExamPage, ExamSitting};
pub use handing_in::Candidate;
pub use papers::{GENERATED_PAPER, generated_exam, paper_key};
pub use practice::{Feedback, Hint, Practice};
pub use rolled::{RolledProblem, roller};
pub use sitting::Sitting;
pub use tutor::Tutor;

use crate::progress::{Store, Time};

/// The one door to the world outside: saved progress, and the time.
pub struct Study {
    pub store: Store,
    clock: Box<dyn Clock>,
    /// The answer file of each exam that could not be kept, by the key of its paper.
    stranded: RefCell<BTreeMap<String, String>>,
}

impl Study {
    pub fn new(store: Store, clock: impl Clock + 'static) -> Self {
        Self { store, clock: Box::new(clock), stranded: RefCell::default() }
    }

    pub fn now(&self) -> Time {
        self.clock.now()
    }

    /// Answer files that are on no disk. A front end prints them before the program ends.
    pub fn stranded_answers(&self) -> Vec<String> {
        self.stranded.borrow().values().cloned().collect()
    }
}

/// A seed for when the user has named none. It is short enough to read out to someone.
pub fn fresh_seed() -> u64 {
    rand::random_range(1..1_000_000)
}
