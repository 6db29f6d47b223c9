//! A student's way through problems: tries, hints, score and exam rules.

pub mod exam;
pub mod gradebook;
pub mod keys;
pub mod script;
#[cfg(test)]
mod task_contract;
#[cfg(test)]
pub mod testing;
pub mod tutor;
