//! Linear block codes.

use super::Task;

pub const TASKS: &[Task] = &[];
