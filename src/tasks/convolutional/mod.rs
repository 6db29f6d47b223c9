//! Convolutional codes of rate k/n.

mod circuit;
mod diagram;
mod distance;
mod encode;
mod evidence;
mod generator_matrix;
mod parameters;
mod puncture;
mod soft;
mod soft_trellis;
mod stack;
mod state_table;
mod transfer_function;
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
    diagram::TASK,
    transfer_function::TASK,
    puncture::TASK,
    soft::PUNCTURED_DECODE,
    soft::SOFT,
    stack::TASK,
];

#[cfg(test)]
mod tests;
