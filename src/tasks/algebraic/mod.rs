//! Fields, BCH, Golay and Reed–Solomon codes.

use super::Task;

pub const TASKS: &[Task] = &[];
