//! Marks, diagnosis and the gradebook.

pub mod diagnosis;
#[cfg(test)]
mod diagnosis_tests;
#[cfg(test)]
mod fairness_tests;
pub mod flags;
pub mod gradebook;
pub mod keys;
pub mod marking;
pub mod overriding;
mod part_rules;
pub mod resits;
#[cfg(test)]
mod task_contract;
#[cfg(test)]
pub mod testing;
