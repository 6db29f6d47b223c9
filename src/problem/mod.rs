//! Problem files: YAML in and out, and its diagnostics. The only user of `serde_yaml`.

mod ask;
pub mod course;
pub mod files;
pub mod form;
mod hand_in;
mod instance;
mod library;
mod load;
pub mod notes;
mod paper;
pub mod roster;
mod source;
pub mod stream;
pub mod variant;
pub mod write;
mod yaml;
mod yaml_error;
mod yaml_scan;

pub use ask::ask;
pub use hand_in::{HandIn, StepIds};
pub use instance::{Answers, Instance, Placed};
pub use library::{Address, Library, Shelf};
pub use load::{FORMAT, Loaded, ORDERS, VECTORS, load, read_convention, read_letter};
pub use paper::{ExamRules, Paper, Part, Problem};
pub use source::{Severity, Source};
