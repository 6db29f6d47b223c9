//! Arithmetic on polynomials over GF(2).

mod divide;
mod factor;
mod multiply;
mod reciprocal;
#[cfg(test)]
mod tests;

use super::Task;

pub const TASKS: &[Task] = &[multiply::TASK, divide::TASK, reciprocal::TASK, factor::TASK];
