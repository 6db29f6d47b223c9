//! Convolutional codes of rate k/n.

mod circuit;
mod distance;
mod encode;
mod generator_matrix;
mod parameters;
mod state_table;
mod viterbi;

use super::Task;

pub const TASKS: &[Task] = &[
    parameters::TASK,
    circuit::TASK,
    state_table::TASK,
    generator_matrix::TASK,
    encode::TASK,
    viterbi::TASK,
    distance::TASK,
];

#[cfg(test)]
mod tests;
