//! How an encoder's states, inputs, outputs and words are written.

use crate::algebra::Bits;
use crate::codes::convolutional::ConvolutionalCode;
use crate::notation::text::subscript;
use crate::notation::{Convention, Order};
use crate::step::format::{Format, Word};

/// A power is a delay, so the lowest comes first whatever the course's order.
pub fn in_time_order(convention: Convention) -> Convention {
    Convention { order: Order::LowFirst, ..convention }
}

/// A word of `count` blocks of `size` bits. Single bits are written with no spaces.
pub fn blocks(size: usize, count: usize) -> Word {
    if size == 1 { Word::new(count) } else { Word::grouped(vec![size; count]) }
}

/// `11 10 00`.
pub fn in_blocks(word: &Bits, size: usize) -> String {
    blocks(size, word.len().div_ceil(size)).write(word)
}

pub fn state_name(code: &ConvolutionalCode, state: usize) -> Bits {
    Bits::from_number(state, code.state_bits())
}

/// m, or m₁, m₂, … where there are several inputs.
pub fn input_name(code: &ConvolutionalCode, input: usize) -> String {
    if code.k() == 1 { "m".into() } else { format!("m{}", subscript(input + 1)) }
}

pub fn output_name(output: usize) -> String {
    format!("v{}", subscript(output + 1))
}
