//! A paper, its problems, their variants and their fingerprints. It knows no YAML and no disk.

mod balance;
pub mod convention;
mod faults;
mod fingerprint;
pub mod instance;
pub mod marking;
pub mod misreading;
pub mod notes;
pub mod outline;
pub mod paper;
mod piece;
mod roll;
mod running;
mod source;
pub mod spread;
pub mod stream;
pub mod student;
mod topic;
pub mod variant;
mod warnings;
mod weights;

pub use instance::{Answers, AskedStep, Instance};
pub use paper::{ExamRules, Format, Marks, Paper, Part, Problem};
pub use source::{Severity, Source};
