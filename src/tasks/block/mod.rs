//! Linear block codes.

mod check_matrix;
#[cfg(test)]
mod circuit_tests;
mod classify;
#[cfg(test)]
mod code_contract;
mod code_pairs;
mod codebook;
mod decode;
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
mod parameters;
mod partial_count;
mod standard_array;
#[cfg(test)]
mod structure_tests;
mod syndrome;
mod syndrome_table;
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
