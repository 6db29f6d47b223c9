//! A paper, its problems, their variants and their fingerprints. It knows no YAML and no disk.

pub mod convention;
mod faults;
mod fingerprint;
pub mod instance;
pub mod notes;
pub mod outline;
pub mod paper;
mod source;
pub mod stream;
pub mod variant;
mod warnings;

pub use instance::{Answers, AskedStep, Instance};
pub use paper::{ExamRules, Paper, Part, Problem};
pub use source::{Severity, Source};
