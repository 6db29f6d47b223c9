//! Problem files: YAML in and out, and its diagnostics. The only user of `serde_yaml`.

pub mod course;
mod instance;
mod load;
mod paper;
mod source;
pub mod variant;
mod yaml;

pub use instance::{Answers, Instance, Placed, ReadyPart};
pub use load::{FORMAT, Loaded, load, read_convention, read_problem};
pub use paper::{ExamRules, Paper, Part, Problem};
pub use source::{Severity, Source};
