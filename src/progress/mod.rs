//! Saved progress and the review schedule. It knows no terminal, and is always told the time.

mod database;
mod exams;
mod history;
mod independence;
mod knowledge;
mod record;
mod repair;
mod schedule;
mod settings;
mod sittings;
mod skill;
mod standing;
mod stats;
mod store;
mod subject;
mod syllabus;

#[cfg(test)]
pub use database::{FILE_NAME, MIGRATIONS, in_memory, migrate};
pub use exams::{ExamHead, ExamResults, SavedExam};
pub use history::SlipCount;
pub use independence::{GOOD, PASS};
pub use knowledge::{CHECK_LENGTH, Finding, Knowledge, Readiness};
pub use record::{Origin, Outcome, Record, Records};
pub use settings::{Budget, Settings, convention_from_words, convention_words};
pub use sittings::{SittingHead, SittingState};
pub use skill::{Review, Skill, Skills};
pub use standing::Standing;
pub use stats::{Day, SkillStats, Stats, TopicStats};
pub use store::Store;
pub use subject::{Subject, saved_fingerprint};
pub use syllabus::Syllabus;

/// An instant with the student's offset from UTC, so that a day ends at their midnight.
pub type Time = chrono::DateTime<chrono::FixedOffset>;
