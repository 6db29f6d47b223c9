//! Hamming and repetition codes, which are given by their size alone.

use super::Code;
use super::code_keys::{ENDS, EXTENSIONS, dimension, length, within_length};
use super::{BlockCode, Fields, Node, Origin, Result, StatedCode};
use crate::algebra::{Bits, Matrix};
use crate::codes::hamming::HammingCode;
use crate::codes::linear::{LinearCode, Side};
use crate::codes::reed_muller::ReedMuller;
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::{counted, keyword, tidy};
use crate::step::Exhibit;
use std::sync::Arc;

pub(super) fn hamming(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let odd = fields.choice("parity", &[("even", false), ("odd", true)])?.unwrap_or(false);
    let extended = fields.choice("extended", &EXTENSIONS)?.flatten();
    let (plain, size) = match (dimension(fields)?, length(fields)?) {
        (Some(k), n) => {
            // A length such as 8 ends on a check bit, so it is one more than its k needs.
            let stated =
                n.and_then(|n| HammingCode::for_length(n, extended)).filter(|code| code.k() == k);
            let length =
                stated.map_or(String::new(), |code| format!(" in words of {} bits", code.n()));
            let size = format!("protects {}{length}", counted(k, "message bit"));
            (stated.unwrap_or(HammingCode::for_message(k)), size)
        }
        (None, Some(n)) => {
            let too_short = || {
                fields.refuse(
                    "n",
                    format!("n = {n} leaves no room for a message"),
                    "use a longer code, such as n: 7",
                )
            };
            (
                HammingCode::for_length(n, extended).ok_or_else(too_short)?,
                format!("has words of {n} bits"),
            )
        }
        (None, None) => {
            let help = "add it, as in k: 4, or give a part a `message` or `received` word in bits";
            return Err(fields.missing("k", "4").with_help(help));
        }
    };
    let first_bit = fields.choice("first-bit", &ENDS)?.unwrap_or(Side::Left);

    let code = HammingCode { first_bit, odd, extended, ..plain };
    within_length(fields, "k", code.n())?;
    let end = |side| if side == Side::Left { "left" } else { "right" };
    let overall = extended.map_or(String::new(), |side| {
        format!(" It has an overall parity bit on the {} (SEC-DED).", end(side))
    });
    let block =
        BlockCode::new(code.linear(convention.message_side), Origin::Hamming(code), convention);
    let mut stated = StatedCode::block(block, format!("A Hamming code {size}.{overall}"));
    stated.conventions.push(format!("Position 1: on the {}", end(first_bit)));
    stated.conventions.push(format!("Parity: {}", if odd { "odd" } else { "even" }));
    Ok(stated)
}

/// Whether this is a Hamming code that leaves its size to the words of its parts.
pub fn is_unsized_hamming(code: &Fields) -> bool {
    let is_hamming = code.get("kind").is_some_and(|kind| keyword(&kind.text()) == "hamming");
    is_hamming && code.field_size().is_ok_and(|size| size == 2) && !code.has("n") && !code.has("k")
}

/// The code with the size that the word of this part settles, if it has such a word.
pub fn hamming_sized_by(
    code: &Fields,
    part: &Fields,
    convention: Convention,
) -> Result<Option<Fields>> {
    for (key, size) in [("message", "k"), ("received", "n")] {
        let Some(word) = part.get(key) else { continue };
        let bits = if word.is_random() {
            word.limits()?.count("length", 1..=limits::CODE_LENGTH)?
        } else if tidy(&word.text()).contains(['+', '^']) {
            // A polynomial does not show its zeros at the high end.
            None
        } else {
            Some(part.required(key, "1011", |text| convention.read_word(text, 1))?.len())
        };
        if let Some(bits) = bits {
            return Ok(Some(code.clone().with(size, Node { at: word.at.clone(), ..bits.into() })));
        }
    }
    Ok(None)
}

pub(super) fn repetition(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let n = fields.count("n", 2..=limits::CODE_LENGTH)?.ok_or_else(|| fields.missing("n", "5"))?;
    let code = LinearCode::from_generator(
        Matrix::new(n, [Bits::from_ones(n, 0..n)]),
        convention.message_side,
    );
    Ok(StatedCode::block(
        BlockCode::new(code, Origin::Repetition, convention),
        format!("A repetition code sends each bit {n} times."),
    ))
}

pub(super) fn reed_muller(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let m = fields.count("m", 2..=ReedMuller::LARGEST)?.ok_or_else(|| fields.missing("m", "3"))?;
    let r = fields.count("r", 0..=m - 1)?.ok_or_else(|| fields.missing("r", "1"))?;

    let generator = convention.oriented(&ReedMuller { r, m }.generator());

    let written = Fields::default().with("generator", Node::list(generator.rows()));
    let statement = format!("The Reed–Muller code RM({r},{m}) has the generator matrix G.");
    Ok(StatedCode { statement, ..super::matrix_codes::linear(&written, convention)? })
}

/// A code by its checks, which may depend on one another.
pub(super) fn ldpc(fields: &Fields, _: Convention) -> Result<StatedCode> {
    let checks = super::matrix_text::word_rows(fields, "parity-check", limits::CODE_LENGTH)?;
    if checks.width() > limits::CODE_LENGTH || !(1..checks.width()).contains(&checks.rank()) {
        let cause =
            format!("these checks must leave a code with 0 < k < n ≤ {}", limits::CODE_LENGTH);
        return Err(fields.refuse("parity-check", cause, "add or remove a check"));
    }
    let exhibit = Exhibit::matrix("H", &checks);
    let statement = "An LDPC code has the checks H.".into();
    Ok(StatedCode::new(Code::Ldpc(Arc::new(checks)), statement, Vec::new()).showing([exhibit]))
}
