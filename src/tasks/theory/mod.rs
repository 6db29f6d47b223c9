//! Questions written by the author.

mod arrange;
mod choice;
mod fill;

use super::Task;

pub const TASKS: &[Task] = &[choice::TASK, fill::TASK, arrange::TASK];

#[cfg(test)]
mod tests;
