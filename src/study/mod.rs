//! A student at work.

pub mod exam;
pub mod tutor;
