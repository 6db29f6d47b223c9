//! Arithmetic on polynomials over GF(2).

mod divide;

use super::Task;

pub const TASKS: &[Task] = &[divide::TASK];
