//! The arithmetic of words that every other topic rests on.

mod product;
#[cfg(test)]
mod tests;
mod xor;

use super::Task;

pub const TASKS: &[Task] = &[xor::TASK, product::TASK];
