//! Codes that shorten a source's output.

mod arithmetic;
mod arithmetic_decoding;
mod assigned;
mod decoding;
mod huffman;
mod lempel_ziv;
mod message;
mod prefix;
mod ranges;
mod shannon;
mod shannon_fano;

use super::Task;

pub const TASKS: &[Task] = &[
    prefix::TASK,
    shannon::TASK,
    shannon_fano::TASK,
    huffman::TASK,
    arithmetic::TASK,
    lempel_ziv::TASK,
];

#[cfg(test)]
mod tests;
