//! The arithmetic of words that every other topic rests on.

#[cfg(test)]
mod tests;
mod xor;

use super::Task;

pub const TASKS: &[Task] = &[xor::TASK];
