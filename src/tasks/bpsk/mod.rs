//! Binary phase-shift keying.

use super::Task;

pub const TASKS: &[Task] = &[];
