//! Cyclic codes and CRC.

use super::Task;

pub const TASKS: &[Task] = &[];
