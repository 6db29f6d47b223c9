//! The screens, a file each.

pub mod confirm;
pub mod drill;
pub mod help;
pub mod home;
pub mod problem;
pub mod reader;
pub mod settings;
pub mod stats;
pub mod summary;
