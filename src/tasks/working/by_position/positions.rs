//! How the positions and the checks of a Hamming word are named and shown.

use crate::algebra::Bits;
use crate::codes::hamming::HammingCode;
use crate::codes::linear::Side;
use crate::notation::text::{join, subscript};
use crate::step::{Cause, Exhibit, Slip, Table};

/// In longer words the covered positions are too many to write out.
pub const LONGEST_LISTED: usize = 32;
/// The positions in one line of a numbered word.
const ACROSS: usize = 16;

pub fn check_name(position: usize) -> String {
    format!("p{}", subscript(position))
}

pub fn parity_name(code: HammingCode) -> &'static str {
    if code.odd { "odd" } else { "even" }
}

pub fn end_name(side: Side) -> &'static str {
    if side == Side::Left { "left" } else { "right" }
}

pub fn digit(bit: bool) -> char {
    if bit { '1' } else { '0' }
}

/// The code of a student who numbers the positions from the wrong end.
pub fn mirrored(code: HammingCode) -> HammingCode {
    HammingCode { first_bit: code.first_bit.opposite(), ..code }
}

/// The slip of working with the [`mirrored`] code.
pub fn mirrored_cause() -> Cause {
    Slip::WrongEnd.by("number the positions from the other end")
}

pub fn other_parity(code: HammingCode) -> HammingCode {
    HammingCode { odd: !code.odd, ..code }
}

/// The same place in the word, counted from the other end.
pub fn from_other_end(code: HammingCode, position: usize) -> Option<usize> {
    (1..=code.positions).contains(&position).then(|| code.positions + 1 - position)
}

/// A position with a binary digit for each check.
pub fn in_binary(code: HammingCode, position: usize) -> Bits {
    Bits::from_number(position, code.check_bits())
}

/// The powers of 2 that add up to a number, highest first.
pub fn powers_in(number: usize) -> Vec<usize> {
    let powers = (0..usize::BITS).rev().map(|place| 1 << place);
    powers.filter(|power| number & power != 0).collect()
}

/// "6 = 4 + 2", or "4" alone.
pub fn as_powers(number: usize) -> String {
    match powers_in(number) {
        powers if powers.len() > 1 => format!("{number} = {}", join(powers, " + ")),
        _ => number.to_string(),
    }
}

/// Whether the bit at this index is a check bit, the overall one included.
pub fn is_check_bit(code: HammingCode, index: usize) -> bool {
    code.position_at(index).is_none_or(usize::is_power_of_two)
}

/// The first check that a word fails, as in "check 4".
pub fn failing_check(code: HammingCode, word: &Bits) -> Option<String> {
    match code.check_positions().into_iter().find(|&check| code.check_fails(word, check)) {
        Some(check) => Some(format!("check {check}")),
        None if code.overall_fails(word) == Some(true) => Some("the overall check".into()),
        None => None,
    }
}

/// Each bit's position, from the left of the written word. The overall parity bit is P.
pub fn labels(code: HammingCode) -> impl Iterator<Item = String> {
    (0..code.n()).map(move |index| {
        code.position_at(index).map_or("P".into(), |position| position.to_string())
    })
}

/// A word under its positions, with those in `lit` standing out. `bit` gives what stands at each
/// index.
pub fn numbered(code: HammingCode, bit: impl Fn(usize) -> char, lit: &[usize]) -> Vec<Exhibit> {
    let labels: Vec<String> = labels(code).collect();
    let lit: Vec<usize> = lit.iter().filter_map(|&position| code.index_of(position)).collect();

    let line = |(line, labels): (usize, &[String])| {
        let indices = line * ACROSS..line * ACROSS + labels.len();
        let bits = indices.clone().map(|index| bit(index).to_string());
        let lit = lit.iter().filter(|index| indices.contains(index));
        Exhibit::Table(Table {
            headers: ["at".to_owned()].into_iter().chain(labels.to_vec()).collect(),
            rows: vec![["bit".to_owned()].into_iter().chain(bits).collect()],
            lit: lit.map(|index| (0, index - indices.start + 1)).collect(),
            ..Table::default()
        })
    };
    labels.chunks(ACROSS).enumerate().map(line).collect()
}

/// As [`numbered`], with a dot for each check bit.
pub fn without_checks(code: HammingCode, word: &Bits, lit: &[usize]) -> Vec<Exhibit> {
    let bit = |index| if is_check_bit(code, index) { '·' } else { digit(word.get(index)) };
    numbered(code, bit, lit)
}
