//! The screens, a file each.

pub mod confirm;
pub mod drill;
pub mod exam;
mod form;
pub mod help;
pub mod home;
mod papers;
pub mod problem;
pub mod reader;
mod script;
pub mod settings;
pub mod stats;
pub mod summary;
