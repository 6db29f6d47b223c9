//! Convolutional codes of rate k/n.

mod circuit;
mod columns;
mod connections;
mod distance;
mod encode;
mod figures;
mod formats;
mod generator_matrix;
mod parameters;
mod state_table;
mod transform;
mod viterbi;
mod walk;

use std::sync::Arc;

use super::{CodeNeed, Key, Task};
use crate::algebra::Bits;
use crate::codes::convolutional::ConvolutionalCode;
use crate::given::random_code::template;
use crate::given::{Code, Dice, Fields, Given, Level, Refusal, Result};
use crate::notation::text::{counted, subscript};
use crate::notation::{Convention, Order};
use crate::step::format::{Format, Word};

pub const TASKS: &[Task] = &[
    parameters::TASK,
    circuit::TASK,
    state_table::TASK,
    generator_matrix::TASK,
    encode::TASK,
    viterbi::TASK,
    distance::TASK,
];

type Encoder = Arc<ConvolutionalCode>;

const NEED: CodeNeed = CodeNeed {
    phrase: "a convolutional code",
    fits: |code| matches!(code, Code::Convolutional(_)),
    random: random_code,
};

const TAIL: Key =
    Key::option("tail", "Whether zeros follow the message to flush the encoder", &["yes", "no"]);

/// Four states at first, then eight states or two inputs.
fn random_code(dice: &mut Dice, level: Level) -> Fields {
    let code = template("convolutional", "generators");
    if level.number() == 3 && dice.one_in(4) { code.with("n", 3).with("k", 2) } else { code }
}

fn encoder(given: &Given) -> Result<Encoder> {
    match given.code {
        Some(Code::Convolutional(code)) => Ok(code.clone()),
        _ => Err(Refusal::new(
            &given.fields.at,
            "this task needs a convolutional code",
            "add code: {kind: convolutional, generators: [111, 101]}",
        )),
    }
}

fn has_tail(given: &Given) -> Result<bool> {
    Ok(given.fields.yes_no("tail")?.unwrap_or(true))
}

/// A power is a delay, so the lowest comes first whatever the course's order.
fn in_time_order(convention: Convention) -> Convention {
    Convention { order: Order::LowFirst, ..convention }
}

/// The word under `key`, which must fill whole clocks of `per_clock` bits.
fn sequence(given: &Given, key: &str, per_clock: usize) -> Result<Bits> {
    let word = Given { convention: in_time_order(given.convention), ..*given }.bits(key)?;
    whole_clocks(given, key, word.len(), per_clock).map(|()| word)
}

fn whole_clocks(given: &Given, key: &str, bits: usize, per_clock: usize) -> Result<()> {
    if bits.is_multiple_of(per_clock) {
        return Ok(());
    }
    let cause = format!("`{key}` gives {}, but each clock takes {per_clock}", counted(bits, "bit"));
    Err(given.fields.refuse(key, cause, format!("use a multiple of {per_clock} bits")))
}

/// A word of `count` blocks of `size` bits. Single bits are written with no spaces.
fn blocks(size: usize, count: usize) -> Word {
    if size == 1 { Word::new(count) } else { Word::grouped(vec![size; count]) }
}

/// `11 10 00`.
fn in_blocks(word: &Bits, size: usize) -> String {
    blocks(size, word.len().div_ceil(size)).write(word)
}

fn state_name(code: &ConvolutionalCode, state: usize) -> Bits {
    Bits::from_number(state, code.state_bits())
}

/// m, or m₁, m₂, … where there are several inputs.
fn input_name(code: &ConvolutionalCode, input: usize) -> String {
    if code.k() == 1 { "m".into() } else { format!("m{}", subscript(input + 1)) }
}

fn output_name(output: usize) -> String {
    format!("v{}", subscript(output + 1))
}

#[cfg(test)]
mod tests;
