//! Marks, diagnosis and the gradebook.

pub mod gradebook;
pub mod keys;
pub mod marking;
#[cfg(test)]
mod task_contract;
#[cfg(test)]
pub mod testing;
