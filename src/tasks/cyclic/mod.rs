//! Cyclic codes and CRC.

mod crc_check;
mod divider;
mod encode;
mod encoder_trace;
mod generator;
mod generator_matrix;
mod receiving;
mod same_working;

use super::Task;

pub const TASKS: &[Task] = &[
    same_working::PARAMETERS,
    encode::TASK,
    generator_matrix::TASK,
    receiving::CHECK_MATRIX,
    encoder_trace::TASK,
    receiving::SYNDROME,
    divider::SYNDROME_CIRCUIT,
    divider::TRACE,
    receiving::SYNDROME_TABLE,
    receiving::DECODE,
    encode::CRC_TASK,
    crc_check::TASK,
    receiving::GOLAY_DECODE,
];
