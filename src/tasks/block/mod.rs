//! Linear block codes.

pub(super) mod check_matrix;
mod checks;
mod correction;
pub(super) mod decode;
mod message;
pub(super) mod received;
pub(super) mod syndrome;
pub(super) mod syndrome_table;
pub(super) mod trapping;

use super::Task;

pub const TASKS: &[Task] = &[check_matrix::TASK, syndrome::TASK, syndrome_table::TASK, decode::TASK];
