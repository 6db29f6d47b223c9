//! A student at work: the tutor, exams, drills and the answer being typed. Front ends only turn
//! keys and lines into calls on these.

mod cards;
mod clock;
mod dealer;
mod demonstration;
mod detour;
pub mod draft;
mod drill;
mod exam;
mod exam_edits;
mod exam_sitting;
mod exam_timer;
mod handing_in;
mod mistakes;
mod next_skill;
mod papers;
pub mod plan;
mod practice;
mod rolled;
mod round;
mod self_marking;
mod sitting;
mod step_list;
#[cfg(test)]
pub mod tests;
mod tutor;
mod tutorial;
mod twin;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

pub use cards::Deck;
pub use clock::{Clock, SystemClock};
pub use demonstration::Demonstration;
pub use drill::{Drill, Request};
pub use exam::Exam;
pub use exam_sitting::{ExamPage, ExamSitting};
pub use handing_in::Candidate;
pub use mistakes::{mistakes, mistakes_in};
pub use papers::{GENERATED_PAPER, generated_exam, paper_key};
pub use practice::{Feedback, Practice};
pub use rolled::{RolledProblem, roller};
pub use round::{Purpose, Report, SkillReport, Turn};
pub use sitting::Sitting;
pub use tutor::Tutor;
pub use tutorial::{Help, Tutorial};
pub use twin::example;

use crate::progress::{Store, Time};
use crate::step::Mode;

/// The one door to the world outside: saved progress, and the time.
pub struct Study {
    pub store: Store,
    clock: Box<dyn Clock>,
    /// The answer file of each exam that could not be kept, by the key of its paper.
    stranded: RefCell<BTreeMap<String, String>>,
    /// The mode that every problem is to open in, whatever the student's results.
    pub fixed_mode: Cell<Option<Mode>>,
    /// The mode that the student last turned to, for problems that call for none.
    last_mode: Cell<Mode>,
}

impl Study {
    pub fn new(store: Store, clock: impl Clock + 'static) -> Self {
        Self {
            store,
            clock: Box::new(clock),
            stranded: RefCell::default(),
            fixed_mode: Cell::default(),
            last_mode: Cell::default(),
        }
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
