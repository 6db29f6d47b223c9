//! Hamming codes by position.

use super::Task;

pub const TASKS: &[Task] = &[];
