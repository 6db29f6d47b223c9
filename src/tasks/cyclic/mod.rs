//! Cyclic codes and CRC.

mod bursts;
mod check_polynomial;
mod codebook;
mod crc_check;
mod divider;
mod encode;
mod encoder_circuit;
mod encoder_trace;
#[cfg(test)]
mod encoding_tests;
mod even_weight;
pub(super) mod generator;
mod generator_matrix;
mod receiving;
mod same_working;

use super::Task;

pub const TASKS: &[Task] = &[
    same_working::PARAMETERS,
    encode::TASK,
    codebook::TASK,
    generator_matrix::TASK,
    check_polynomial::TASK,
    receiving::CHECK_MATRIX,
    encoder_circuit::TASK,
    encoder_trace::TASK,
    receiving::SYNDROME,
    divider::SYNDROME_CIRCUIT,
    divider::TRACE,
    receiving::SYNDROME_TABLE,
    receiving::DECODE,
    even_weight::TASK,
    encode::CRC_TASK,
    crc_check::TASK,
    bursts::TASK,
    receiving::GOLAY_DECODE,
];
