//! Cyclic codes and CRC.

mod crc_check;
mod receiving;

use super::Task;

pub const TASKS: &[Task] = &[
    receiving::CHECK_MATRIX,
    receiving::SYNDROME,
    receiving::SYNDROME_TABLE,
    receiving::DECODE,
    crc_check::TASK,
    receiving::GOLAY_DECODE,
];
