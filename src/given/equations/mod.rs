//! A linear code given by equations. They either make check bits from a message, as in
//! `c4 = m1 + m3`, or check a whole word, as in `s1 = r1 + r2 + r5`.
//!
//! Subscripts may start at 0. They are shown from 1, as every task counts them.

mod from_message;
mod on_word;
mod text;

use std::collections::BTreeSet;

use text::{Bit, Equation, KEY, read_equations};

use super::code_keys::{dimension, length};
use super::matrix_codes::Definition;
use super::{Fields, Refusal, Result};
use crate::codes::linear::Side;
use crate::notation::text::{join, subscript};

/// Enough for a message, its checks and an overall parity bit.
const MOST_LETTERS: usize = 3;
/// The letters that name message bits, the surest first.
const MESSAGE_LETTERS: &str = "mudiabx";
const SURE_MESSAGE_LETTERS: &str = "mudi";
const SYNDROME_LETTERS: &str = "sz";
const RECEIVED_LETTERS: &str = "ry";

/// The equations, with the size that the author states beside them.
struct System<'a> {
    fields: &'a Fields,
    equations: Vec<Equation>,
    n: Option<usize>,
    k: Option<usize>,
    side: Side,
}

pub(super) fn read(fields: &Fields, side: Side, warnings: &mut Vec<Refusal>) -> Result<Definition> {
    let equations = read_equations(fields)?;
    let system = System { fields, equations, n: length(fields)?, k: dimension(fields)?, side };

    if letters_of(&system.terms()).len() > MOST_LETTERS {
        let cause = format!("the bits in these sums have more than {MOST_LETTERS} letters");
        return Err(fields.refuse(KEY, cause, "use one for the message and one for the checks"));
    }

    if system.are_syndromes() {
        return system.on_word(true);
    }
    if system.equations.iter().any(|equation| equation.is_zero) || system.numbers_are_positions() {
        return system.on_word(false);
    }

    if system.could_be_syndromes() && system.n.or(system.k).is_none() {
        let cause = "these are read as check bits made from a message, but could be syndromes";
        warnings.push(fields.refuse(KEY, cause, "add n or k to say which is meant"));
    }
    system.encoder()
}

impl System<'_> {
    fn names(&self) -> impl Iterator<Item = Bit> {
        self.equations.iter().filter_map(|equation| equation.name)
    }

    fn terms(&self) -> BTreeSet<Bit> {
        self.equations.iter().flat_map(|equation| &equation.terms).copied().collect()
    }

    fn names_are_from(&self, letters: &str) -> bool {
        self.names().count() == self.equations.len()
            && self.names().all(|name| letters.contains(name.letter))
    }

    /// Whether the names count on from the bits in the sums, as in `c4 = m1 + m3`.
    fn are_numbered_on(&self) -> bool {
        let highest = self.terms().iter().map(|bit| bit.number).max().unwrap_or(0);
        self.names().next().is_some_and(|name| name.number > highest)
    }

    /// Whether the names are only labels, and no bits of the word.
    fn are_syndromes(&self) -> bool {
        let terms = self.terms();
        let letters = letters_of(&terms);
        if terms.is_empty() || self.names().any(|name| letters.contains(&name.letter)) {
            return false;
        }
        if self.equations.iter().all(|equation| equation.is_zero) {
            return true;
        }

        let are_all = |set: &str| letters.iter().all(|&letter| set.contains(letter));
        let has_checks_in_sums = self.equations.len() > 1
            && self.equations.iter().all(|equation| letters_of(&equation.terms).len() == 2);
        let is_by_letters = has_checks_in_sums
            || (are_all(RECEIVED_LETTERS) && !self.are_numbered_on())
            || (self.names_are_from(SYNDROME_LETTERS) && !are_all(SURE_MESSAGE_LETTERS));
        let n = self.n.or(self.k.map(|k| k + self.equations.len()));
        is_by_letters || (self.could_be_syndromes() && n == Some(terms.len()))
    }

    /// Whether the letters leave doubt, and each equation has a bit of its own, as in a usual H.
    fn could_be_syndromes(&self) -> bool {
        let terms = self.terms();
        let is_message = terms.iter().all(|bit| SURE_MESSAGE_LETTERS.contains(bit.letter));

        if self.names_are_from(SYNDROME_LETTERS) {
            return true;
        }
        if is_message || self.equations.len() < 2 || self.are_numbered_on() {
            return false;
        }

        let uses = |bit| self.equations.iter().filter(|other| other.terms.contains(bit)).count();
        let private: BTreeSet<&Bit> = terms.iter().filter(|bit| uses(bit) == 1).collect();
        self.equations.iter().all(|equation| equation.terms.iter().any(|bit| private.contains(bit)))
    }

    /// Whether every subscript is a place in the word, as in `c5 = c1 + c2` or `p4 = d5 + d6 + d7`.
    fn numbers_are_positions(&self) -> bool {
        let names: BTreeSet<Bit> = self.names().collect();
        if self.names().count() < self.equations.len() {
            return false;
        }
        let bits = &self.terms() | &names;
        if letters_of(&bits).len() == 1 {
            return true;
        }

        let has_gap = names.iter().zip(names.iter().skip(1)).any(|(a, b)| b.number > a.number + 1);
        has_gap && fill_one_run(&bits)
    }

    fn refuse(&self, equation: &Equation, cause: String, help: &str) -> Refusal {
        self.fields.refuse_row(KEY, (equation.row, self.equations.len()), cause, help)
    }
}

fn letters_of(bits: &BTreeSet<Bit>) -> BTreeSet<char> {
    bits.iter().map(|bit| bit.letter).collect()
}

/// Whether the subscripts count up from 0 or 1 with no gap and no repeat, whatever their letters.
fn fill_one_run(bits: &BTreeSet<Bit>) -> bool {
    let mut numbers: Vec<usize> = bits.iter().map(|bit| bit.number).collect();
    numbers.sort_unstable();
    numbers
        .first()
        .is_some_and(|&first| first < 2 && numbers.iter().copied().eq(first..first + bits.len()))
}

/// 0 if any of these is numbered 0, and otherwise 1.
fn first_number<'a>(bits: impl IntoIterator<Item = &'a Bit>) -> usize {
    usize::from(bits.into_iter().all(|bit| bit.number > 0))
}

/// `m₁ + m₃`, for bits whose subscripts start at `first`.
fn shown<'a>(bits: impl IntoIterator<Item = &'a Bit>, first: impl Fn(&Bit) -> usize) -> String {
    let show = |bit: &Bit| format!("{}{}", bit.letter, subscript(bit.number + 1 - first(bit)));
    let sum = join(bits.into_iter().map(show), " + ");
    if sum.is_empty() { "0".into() } else { sum }
}

fn phrase(is_renumbered: bool) -> &'static str {
    if is_renumbered {
        "these check equations, with the bits renumbered from 1"
    } else {
        "these check equations"
    }
}
