//! How much a source says, and how much of it a channel carries.

mod capacity;
mod entropy;
mod event;
mod gaussian;
mod markov;
mod mutual;

use super::Task;

pub const TASKS: &[Task] =
    &[event::TASK, entropy::TASK, markov::TASK, mutual::TASK, capacity::TASK, gaussian::TASK];
