//! Hamming codes by position, as networking and architecture courses set them.

mod correction;
mod decode;
mod encode;
mod parameters;
mod position;
mod syndrome;

use super::Task;

pub const TASKS: &[Task] = &[parameters::TASK, encode::TASK, decode::SYNDROME, decode::DECODE];

#[cfg(test)]
mod tests;
