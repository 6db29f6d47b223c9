//! Linear block codes.

mod check_equations;
pub(super) mod check_matrix;
mod checks;
mod correction;
pub(super) mod decode;
mod encode;
mod generator_matrix;
mod message;
pub(super) mod parameters;
mod presentation;
pub(super) mod received;
mod row_reduction;
pub(super) mod syndrome;
pub(super) mod syndrome_table;
pub(super) mod trapping;

use super::Task;

pub const TASKS: &[Task] = &[
    parameters::TASK,
    generator_matrix::TASK,
    encode::TASK,
    check_matrix::TASK,
    syndrome::TASK,
    syndrome_table::TASK,
    decode::TASK,
];
