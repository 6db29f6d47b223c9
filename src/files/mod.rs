//! Problem files, hand-ins and rosters, in and out. The only user of `serde_yaml`.

mod ask;
mod code_page;
pub mod course;
pub mod disk;
pub mod encoding;
pub mod form;
mod hand_in;
mod library;
mod load;
pub mod overrides;
pub mod roster;
mod rules;
pub mod spreadsheet;
mod step_ids;
pub mod write;
mod yaml;
mod yaml_error;
mod yaml_scan;

pub use ask::ask;
pub use encoding::read_source;
pub use hand_in::{Attempt, HandIn};
pub use library::{Address, Library, Shelf};
pub use load::{FORMAT, Loaded, load};
pub use step_ids::StepIds;
