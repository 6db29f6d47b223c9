//! Equations between the bits of a whole word, each of which is a row of H.

use std::collections::BTreeSet;

use super::{
    Bit, Equation, KEY, MESSAGE_LETTERS, System, fill_one_run, first_number, letters_of, phrase,
    shown,
};
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::{LinearCode, Side};
use crate::given::code_keys::within_length;
use crate::given::matrix_codes::Definition;
use crate::given::matrix_text::independent;
use crate::given::{Origin, Result};
use crate::notation::text::{listed, subscript};
use crate::step::Exhibit;

/// Where the bits of one letter stand in the word.
struct Run {
    letter: char,
    /// The subscript of the bit at `offset`.
    first: usize,
    offset: usize,
}

struct Places {
    n: usize,
    runs: Vec<Run>,
    /// The indices of the message, where it has a letter of its own.
    message: Option<Vec<usize>>,
}

impl Places {
    fn run(&self, bit: &Bit) -> &Run {
        self.runs.iter().find(|run| run.letter == bit.letter).unwrap_or(&self.runs[0])
    }

    fn index(&self, bit: &Bit) -> usize {
        self.run(bit).offset + bit.number - self.run(bit).first
    }

    /// Which letter comes first, where their subscripts do not say.
    fn order(&self) -> Option<Exhibit> {
        let later = self.runs.iter().find(|run| run.offset > 0)?;
        let earlier = self.runs.iter().find(|run| run.offset == 0)?;
        Some(Exhibit::Text(format!(
            "The bits named {} come before those named {}.",
            earlier.letter, later.letter
        )))
    }
}

impl System<'_> {
    /// The names of syndromes only label their sums. Any other name is one more term.
    pub(super) fn on_word(&self, are_syndromes: bool) -> Result<Definition> {
        let sum = |equation: &Equation| {
            let name = equation.name.filter(|_| !are_syndromes);
            &equation.terms ^ &BTreeSet::from_iter(name)
        };
        let sums: Vec<BTreeSet<Bit>> = self.equations.iter().map(sum).collect();
        let mut bits = self.terms();
        bits.extend(self.names().filter(|_| !are_syndromes));

        let places = self.places(&bits)?;
        let row = |sum: &BTreeSet<Bit>| {
            Bits::from_ones(places.n, sum.iter().map(|bit| places.index(bit)))
        };
        let check = Matrix::new(places.n, sums.iter().map(row));
        let check = independent(self.fields, KEY, check, "equation")?;
        let code = self.code_of(check, &places, are_syndromes)?;

        let mut exhibits = self.lines(&places, are_syndromes);
        exhibits.extend(places.order());
        // Where no equation shows its own check bit, the working starts from H.
        let is_solved = places.message.is_some()
            || (!are_syndromes && self.names().count() == self.equations.len())
            || (code.has_systematic_form() && code.parity_check == code.systematic_check());
        let origin = if is_solved { Origin::Equations } else { Origin::ParityCheck };
        if !is_solved {
            exhibits.push(Exhibit::matrix("H", &code.parity_check));
        }
        let is_renumbered = places.runs.iter().any(|run| run.first == 0);
        Ok(Definition { code, origin, phrase: phrase(is_renumbered), exhibits })
    }

    fn places(&self, bits: &BTreeSet<Bit>) -> Result<Places> {
        let mut letters: Vec<char> = letters_of(bits).into_iter().collect();
        letters.sort_by_key(|&letter| {
            let is_made = self.names().any(|name| name.letter == letter);
            (is_made, MESSAGE_LETTERS.find(letter).unwrap_or(usize::MAX))
        });
        let checks = self.equations.len();
        let stated = self.n.or(self.k.map(|k| k + checks)).unwrap_or(0);
        let named = |letter: char| bits.iter().filter(move |bit| bit.letter == letter);
        let first = first_number(bits);
        let extent = |bits: &mut dyn Iterator<Item = &Bit>, first| {
            bits.map(|bit| bit.number + 1 - first).max().unwrap_or(0)
        };

        let places = match letters[..] {
            [letter] => {
                let n = extent(&mut bits.iter(), first).max(stated);
                Places { n, runs: vec![Run { letter, first, offset: 0 }], message: None }
            }
            [_, check] if fill_one_run(bits) => {
                let n = bits.len().max(stated);
                let taken: Vec<usize> = named(check).map(|bit| bit.number - first).collect();
                let runs = letters.iter().map(|&letter| Run { letter, first, offset: 0 }).collect();
                let message = (0..n).filter(|index| !taken.contains(index)).collect();
                Places { n, runs, message: Some(message) }
            }
            [message, check] if extent(&mut named(check), first_number(named(check))) == checks => {
                let first = first_number(named(message));
                let k = extent(&mut named(message), first).max(stated.saturating_sub(checks));
                let (offset, check_offset) =
                    if self.side == Side::Left { (0, k) } else { (checks, 0) };
                let runs = vec![
                    Run { letter: message, first, offset },
                    Run { letter: check, first: first_number(named(check)), offset: check_offset },
                ];
                Places { n: k + checks, runs, message: Some((offset..offset + k).collect()) }
            }
            _ => {
                let letters = listed(letters.iter().take(8));
                let cause = format!("the places of the bits named {letters} are not clear");
                let help = "number the bits by their places in the word, as in s1 = r1 + r2 + r5";
                return Err(self.fields.refuse(KEY, cause, help));
            }
        };
        within_length(self.fields, KEY, places.n)?;
        Ok(places)
    }

    fn code_of(&self, check: Matrix, places: &Places, are_syndromes: bool) -> Result<LinearCode> {
        let Some(message) = &places.message else {
            // Checks numbered on from the other bits, as in c5 = c1 + c2, say where they stand.
            let side =
                if self.are_numbered_on() && !are_syndromes { Side::Left } else { self.side };
            return Ok(LinearCode::from_parity_check(check, side));
        };

        let basis = check.null_space_on(0..places.n);
        let (generator, pivots) = basis.reduced_on(message.iter().copied());
        if pivots != *message || basis.height() != message.len() {
            let cause = "these equations do not settle the check bits for every message";
            return Err(self.fields.refuse(KEY, cause, "give one equation for each check bit"));
        }
        let side = match message.first() {
            _ if message.iter().copied().eq(0..message.len()) => Side::Left,
            Some(&first) if first == check.height() => Side::Right,
            _ => self.side,
        };
        Ok(LinearCode { parity_check: check, ..LinearCode::from_generator(generator, side) })
    }

    fn lines(&self, places: &Places, are_syndromes: bool) -> Vec<Exhibit> {
        let first = |bit: &Bit| places.run(bit).first;
        let line = |(index, equation): (usize, &Equation)| {
            let sum = shown(&equation.terms, first);
            match equation.name {
                _ if are_syndromes => format!("s{} = {sum}", subscript(index + 1)),
                Some(name) => format!("{} = {sum}", shown([&name], first)),
                None => format!("{sum} = 0"),
            }
        };
        self.equations.iter().enumerate().map(line).map(Exhibit::Text).collect()
    }
}
