//! Linear block codes.

mod any_code;
mod check_basis;
mod check_equations;
pub(super) mod check_matrix;
mod checks;
#[cfg(test)]
mod circuit_tests;
mod classify;
#[cfg(test)]
mod code_contract;
pub(super) mod codebook;
mod correction;
pub(super) mod decode;
mod decoder_circuit;
#[cfg(test)]
mod decoding_tests;
mod distance;
mod dual;
mod encode;
mod encoder_circuit;
#[cfg(test)]
mod encoding_tests;
mod equivalence;
mod error_probability;
mod generator_matrix;
mod listing;
mod meggitt;
mod message;
pub(super) mod parameters;
mod presentation;
pub(super) mod received;
mod row_reduction;
mod standard_array;
#[cfg(test)]
mod structure_tests;
pub(super) mod syndrome;
pub(super) mod syndrome_table;
pub(super) mod trapping;
mod weights;

use super::Task;

pub const TASKS: &[Task] = &[
    parameters::TASK,
    generator_matrix::TASK,
    encode::TASK,
    codebook::TASK,
    encoder_circuit::TASK,
    check_matrix::TASK,
    syndrome::TASK,
    syndrome_table::TASK,
    decode::TASK,
    standard_array::TASK,
    decoder_circuit::SYNDROME_CIRCUIT,
    decoder_circuit::TASK,
    distance::TASK,
    weights::TASK,
    classify::TASK,
    error_probability::TASK,
    dual::TASK,
    equivalence::TASK,
];
