//! Codes over GF(3), GF(4), GF(5), GF(7) and GF(11).

mod cyclic;
mod decode;
mod encode;
mod erasures;
mod listed;
mod matrices;
mod measures;
mod polynomials;
mod standard_array;
mod syndrome_table;

use super::{Task, no_numbers};

/// What these tasks have in common.
const USUAL: Task =
    Task { needs: &["gf-encode"], keys: &[], numbers: no_numbers, ..encode::ENCODE };

pub const TASKS: &[Task] = &[
    encode::ENCODE,
    measures::PARAMETERS,
    encode::CODEBOOK,
    matrices::GENERATOR,
    matrices::CHECK,
    matrices::DUAL,
    decode::SYNDROME,
    syndrome_table::TASK,
    standard_array::TASK,
    decode::DECODE,
    erasures::TASK,
    measures::DISTANCE,
    measures::WEIGHTS,
    listed::CLASSIFY,
    listed::NEAREST,
    cyclic::CHECK_POLYNOMIAL,
    cyclic::ALL_CODES,
];
