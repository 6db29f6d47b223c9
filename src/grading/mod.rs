//! Marks, diagnosis and the gradebook.

pub mod diagnosis;
#[cfg(test)]
mod diagnosis_tests;
pub mod gradebook;
pub mod keys;
pub mod marking;
mod part_rules;
#[cfg(test)]
mod task_contract;
#[cfg(test)]
pub mod testing;
