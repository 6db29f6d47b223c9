//! Questions written by the author.

use super::Task;

pub const TASKS: &[Task] = &[];
