//! Noticing errors, as courses on networks set it.

mod bit_errors;
mod block_parity;
mod checksum;
mod distance;
mod interleave;
mod parity;

use super::Task;

pub const TASKS: &[Task] = &[
    distance::TASK,
    parity::TASK,
    block_parity::TASK,
    checksum::TASK,
    bit_errors::TASK,
    interleave::TASK,
];

#[cfg(test)]
mod tests;
