//! Cyclic codes and CRC.

mod bursts;
mod by_matrix;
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
mod generator_matrix;
mod parameters;
mod protocol;
mod receiving;
mod remainders;
#[cfg(test)]
mod teaching_tests;

use super::Task;

pub const TASKS: &[Task] = &[
    parameters::TASK,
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
    by_matrix::TASK,
    protocol::TASK,
    receiving::GOLAY_DECODE,
];
