//! The screens, a file each.

pub mod confirm;
pub mod drill;
mod drill_picker;
pub mod exam;
mod form;
mod hand_in;
pub mod help;
pub mod home;
mod marked_paper;
mod papers;
pub mod plan;
pub mod problem;
pub mod reader;
mod report;
pub mod settings;
pub mod stats;
pub mod summary;
mod syllabus;
