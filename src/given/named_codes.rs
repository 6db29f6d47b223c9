//! Hamming and repetition codes, which are given by their size alone.

use super::code_keys::{ENDS, EXTENSIONS, dimension, length, within_length};
use super::{BlockCode, Fields, Node, Origin, Result, StatedCode};
use crate::algebra::{Bits, Matrix};
use crate::codes::hamming::HammingCode;
use crate::codes::linear::{LinearCode, Side};
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::{counted, keyword, tidy};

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

/// RM(r, m). A row of G is a product of up to r of the m bits of the position, lowest degree first.
pub(super) fn reed_muller(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let m = fields.count("m", 2..=6)?.ok_or_else(|| fields.missing("m", "3"))?;
    let r = fields.count("r", 0..=m - 1)?.ok_or_else(|| fields.missing("r", "1"))?;

    let mut products =
        Vec::from_iter((0..1usize << m).rev().filter(|bits| bits.count_ones() as usize <= r));
    products.sort_by_key(|bits| bits.count_ones());
    let row = |&bits: &usize| Bits::from_iter((0..1 << m).map(|position| position & bits == bits));
    let generator = convention.oriented(&Matrix::new(1 << m, products.iter().map(row)));

    let written = Fields::default().with("generator", Node::list(generator.rows()));
    let statement = format!("The Reed–Muller code RM({r},{m}) has the generator matrix G.");
    Ok(StatedCode { statement, ..super::matrix_codes::linear(&written, convention)? })
}
