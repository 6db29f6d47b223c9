//! Codes over GF(3), GF(4), GF(5), GF(7) and GF(11).

mod check_polynomial;
mod classify;
mod codebook;
mod cyclic_codes;
mod decode;
mod encode;
mod erasures;
mod givens;
mod matrices;
mod measures;
mod nearest;
mod polynomials;
mod standard_array;
mod syndrome;
mod syndrome_table;

use super::{Task, no_numbers};

/// What these tasks have in common.
const USUAL: Task = Task { needs: &["gf-encode"], keys: &[], numbers: no_numbers, ..encode::TASK };

pub const TASKS: &[Task] = &[
    encode::TASK,
    measures::PARAMETERS,
    codebook::TASK,
    matrices::GENERATOR,
    matrices::CHECK,
    matrices::DUAL,
    syndrome::TASK,
    syndrome_table::TASK,
    standard_array::TASK,
    decode::TASK,
    erasures::TASK,
    measures::DISTANCE,
    measures::WEIGHTS,
    classify::TASK,
    nearest::TASK,
    check_polynomial::TASK,
    cyclic_codes::TASK,
];

#[cfg(test)]
mod tests;
