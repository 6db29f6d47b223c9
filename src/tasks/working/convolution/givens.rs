//! The encoder and the sequences that a task is given, and random encoders.

use std::sync::Arc;

use super::names::in_time_order;
use crate::algebra::Bits;
use crate::codes::convolutional::ConvolutionalCode;
use crate::given::random_code::template;
use crate::given::{Code, Dice, Fields, Given, Level, Refusal, Result};
use crate::notation::text::counted;
use crate::tasks::{CodeNeed, Key};

pub type Encoder = Arc<ConvolutionalCode>;

pub const NEED: CodeNeed = CodeNeed {
    phrase: "a convolutional code",
    fits: |code| matches!(code, Code::Convolutional(_)),
    random: random_code,
};

/// For a task about the encoder itself, which puncturing does not change.
pub const ANY_ENCODER: CodeNeed =
    CodeNeed { fits: |code| matches!(code, Code::Convolutional(_) | Code::Punctured(_)), ..NEED };

pub const PUNCTURED: CodeNeed = CodeNeed {
    phrase: "a punctured convolutional code",
    fits: |code| matches!(code, Code::Punctured(_)),
    random: |dice, level| {
        let patterns: &[&str] =
            level.of([&["11; 10", "10; 11"], &["11; 10", "110; 101"], &["110; 101", "101; 110"]]);
        template("convolutional", "generators")
            .with("n", 2)
            .with("memory", 2)
            .with("puncture", dice.pick(patterns))
    },
};

pub const FOUR_STATES: CodeNeed =
    CodeNeed { random: |_, _| template("convolutional", "generators").with("memory", 2), ..NEED };

pub const TAIL: Key =
    Key::option("tail", "Whether zeros follow the message to flush the encoder", &["yes", "no"]);

/// Four states at first, then eight states or two inputs.
pub fn random_code(dice: &mut Dice, level: Level) -> Fields {
    let code = template("convolutional", "generators");
    if level.number() == 3 && dice.one_in(4) { code.with("n", 3).with("k", 2) } else { code }
}

pub fn encoder(given: &Given) -> Result<Encoder> {
    match given.code {
        Some(Code::Convolutional(code)) => Ok(code.clone()),
        Some(Code::Punctured(punctured)) => Ok(punctured.code.clone()),
        _ => Err(Refusal::new(
            &given.fields.at,
            "this task needs a convolutional code",
            "add code: {kind: convolutional, generators: [111, 101]}",
        )),
    }
}

pub fn has_tail(given: &Given) -> Result<bool> {
    Ok(given.fields.yes_no("tail")?.unwrap_or(true))
}

/// What a decoder is told of the tail.
pub fn tail_note(tail: bool) -> &'static str {
    if tail { "The encoder was flushed." } else { "There is no tail." }
}

/// Refuses a received word of so few `clocks` that it holds no message.
pub fn outlasts_tail(given: &Given, code: &Encoder, clocks: usize) -> Result<()> {
    if clocks > code.clocks(0, has_tail(given)?) {
        return Ok(());
    }
    let cause = "`received` is no longer than the tail";
    Err(given.fields.refuse("received", cause, "give the whole word, or add tail: no"))
}

/// The word under `key`, which must fill whole clocks of `per_clock` bits.
pub fn sequence(given: &Given, key: &str, per_clock: usize) -> Result<Bits> {
    let word = Given { convention: in_time_order(given.convention), ..*given }.bits(key)?;
    whole_clocks(given, key, word.len(), per_clock).map(|()| word)
}

pub fn whole_clocks(given: &Given, key: &str, bits: usize, per_clock: usize) -> Result<()> {
    if bits.is_multiple_of(per_clock) {
        return Ok(());
    }
    let cause = format!("`{key}` gives {}, but each clock takes {per_clock}", counted(bits, "bit"));
    Err(given.fields.refuse(key, cause, format!("use a multiple of {per_clock} bits")))
}
