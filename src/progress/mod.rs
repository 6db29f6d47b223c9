//! Saved progress and the review schedule. It knows no terminal, and is always told the time.

mod choice;
mod database;
mod drill;
mod exam_sitting;
mod exams;
mod schedule;
mod settings;
mod sitting;
mod standing;
mod stats;
mod store;
#[cfg(test)]
mod tests;

pub use drill::{Drill, Request};
pub use exam_sitting::{Candidate, ExamSitting, GENERATED_PAPER, paper_key};
pub use exams::SavedExam;
pub use settings::Settings;
pub use sitting::{RolledProblem, Sitting, Subject};
pub use standing::Standing;
pub use stats::{Day, SkillStats, Stats, TopicStats};
pub use store::Store;

/// An instant with the student's offset from UTC, so that a day ends at their midnight.
pub type Time = chrono::DateTime<chrono::FixedOffset>;

/// The time, for front ends to pass in.
pub fn now() -> Time {
    chrono::Local::now().fixed_offset()
}

/// A seed for when the user has named none. It is short enough to read out to someone.
pub fn fresh_seed() -> u64 {
    rand::random_range(1..1_000_000)
}
