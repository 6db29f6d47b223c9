//! The screens, a file each.

pub mod help;
pub mod home;
pub mod problem;
pub mod reader;
pub mod summary;
