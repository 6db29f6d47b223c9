//! Binary phase-shift keying.

mod bandwidth;
mod error_rate;
mod modulate;
mod receiver;

use super::Task;

pub const TASKS: &[Task] = &[modulate::TASK, receiver::TASK, bandwidth::TASK, error_rate::TASK];

#[cfg(test)]
mod tests;
