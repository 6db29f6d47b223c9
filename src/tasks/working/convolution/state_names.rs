//! States that are called S0, S1, S2 or a, b, c in place of their bits.
//!
//! Books differ on whether S1 and b are 01 or 10, so a name is read only where both ways agree, or
//! where the rest of the table shows which is meant.

use std::cmp::Ordering;

use crate::algebra::Bits;
use crate::notation::{Reading, plain_maths, read_bits};

/// The text with bits for each name: by counting in binary, then with those bits turned round.
fn both_ways(text: &str, state_bits: usize) -> [String; 2] {
    [false, true].map(|is_turned| in_bits(text, state_bits, is_turned))
}

/// The text with bits for each name, where nothing else can show how they are numbered.
pub fn one_way(text: &str, state_bits: usize) -> Reading<String> {
    let [counted, turned] = both_ways(text, state_bits);
    if counted == turned { Ok(counted) } else { Err(two_ways()) }
}

fn in_bits(text: &str, state_bits: usize, is_turned: bool) -> String {
    if !text.contains(char::is_alphabetic) {
        return text.to_owned();
    }
    let text = plain_maths(text);
    // What stands before `=` is a label.
    let (label, text) = text.split_at(text.rfind('=').unwrap_or(0));
    let text = text.replace("_{", "").replace("S_", "S").replace("s_", "s");

    let piece_in_bits = |piece: &str| {
        let name = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        let number = match name.to_ascii_lowercase().as_bytes() {
            [letter @ b'a'..=b'p'] => Some(usize::from(letter - b'a')),
            // S01 has its bits for a subscript.
            [b's', bits @ ..]
                if bits.len() == state_bits && bits.iter().all(|bit| b"01".contains(bit)) =>
            {
                return piece[1..].to_owned();
            }
            [b's', ..] => name[1..].parse().ok(),
            _ => None,
        };
        match number.filter(|&number| number < 1 << state_bits) {
            Some(number) => {
                let bits = Bits::from_number(number, state_bits);
                let bits = if is_turned { bits.reversed() } else { bits };
                format!("{bits}{}", &piece[name.len()..])
            }
            None => piece.to_owned(),
        }
    };
    let pieces = text.split_inclusive(|c: char| !c.is_alphanumeric());
    label.to_owned() + &pieces.map(piece_in_bits).collect::<String>()
}

/// The rows with bits for each name. `arrange` puts them in order, and `links` counts the rows
/// whose state a shift could lead to. The numbering that makes more sense of them is the student's.
pub fn settled(
    rows: &[String],
    state_bits: usize,
    arrange: impl Fn(Vec<String>) -> Reading<Vec<String>>,
    links: impl Fn(&[Option<usize>]) -> usize,
) -> Reading<Vec<String>> {
    let (counted, turned): (Vec<String>, Vec<String>) =
        rows.iter().map(|row| both_ways(row, state_bits).into()).unzip();
    if counted == turned {
        return arrange(counted);
    }

    let state =
        |row: &String| Some(read_bits(&spaced_out(row)).ok()?.slice(0..state_bits).number());
    let score = |rows: &[String]| links(&rows.iter().map(state).collect::<Vec<_>>());
    let counted = arrange(counted)?;
    let turned = arrange(turned)?;
    match score(&counted).cmp(&score(&turned)) {
        Ordering::Greater => Ok(counted),
        Ordering::Less => Ok(turned),
        Ordering::Equal => Err(two_ways()),
    }
}

/// A row without the `/` that books put between a state and an output.
pub fn spaced_out(row: &str) -> String {
    row.replace('/', " ")
}

fn two_ways() -> String {
    "books number the states in two ways, and this does not show which: write their bits".into()
}
