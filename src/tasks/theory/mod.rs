//! Questions written by the author.

mod arrange;
mod choice;
mod essay;
mod fill;

use super::Task;

pub const TASKS: &[Task] = &[choice::TASK, fill::TASK, arrange::TASK, essay::TASK];

#[cfg(test)]
mod course_tests;
#[cfg(test)]
mod essay_tests;
#[cfg(test)]
mod tests;
