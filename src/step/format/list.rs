//! Sets of positions, and sums of numbered bits.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::{Format, rows};
use crate::algebra::Bits;
use crate::notation::text::{join, lone_digits, subscript};
use crate::notation::{
    Reading, counted_from_one, labelled_items, read_integers, read_sum, split_label, write_sum,
};
use crate::step::Typed;

fn extra_or_missing(extra: Option<String>) -> String {
    extra.map_or("Those are right, but something is missing.".into(), |item| {
        format!("{item} does not belong.")
    })
}

/// The subscripts of the 1s in `g0 = 1, g1 = 0, g2 = 1`.
fn nonzero_coefficients(text: &str) -> Option<Vec<usize>> {
    let mut coefficients = BTreeMap::new();
    for (label, value) in labelled_items(text)? {
        // As in `g0 = g1 = 1`.
        let mut labels = vec![label];
        let mut value = value.as_str();
        while let Some((next, rest)) = split_label(value) {
            labels.push(next);
            value = rest;
        }
        for label in labels {
            let is_new = coefficients.insert(label.number, value == "1").is_none();
            if label.stem != "g" || !matches!(value, "0" | "1") || !is_new {
                return None;
            }
        }
    }
    Some(coefficients.into_iter().filter(|(_, is_one)| *is_one).map(|(power, _)| power).collect())
}

/// A set of whole numbers from this range, in any order. The value is ascending.
#[derive(Clone, Debug)]
pub struct Indices(pub RangeInclusive<usize>);

impl Format for Indices {
    type Value = Vec<usize>;

    fn read(&self, text: &str) -> Reading<Vec<usize>> {
        if let Some(mut taps) = nonzero_coefficients(text).filter(|_| self.0.contains(&0)) {
            // Books list the top coefficient too, which is the feedback and not a tap.
            taps.retain(|power| power != self.0.end());
            return Ok(taps);
        }
        let mut indices = read_integers(text)?;
        // Below 10 there is only one way to read digits that are run together.
        if *self.0.end() < 10
            && let Some(digits) = lone_digits(text.trim())
        {
            indices = digits;
        }
        indices.sort_unstable();
        match indices.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => Err(format!("{} is listed twice", pair[0])),
            None => Ok(indices),
        }
    }

    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        rows::by_subscript(self, text, wanted)
    }

    fn write(&self, indices: &Vec<usize>) -> String {
        if indices.is_empty() { "none".into() } else { join(indices, " ") }
    }

    fn typed(&self) -> Typed {
        Typed::Text("numbers with spaces between, or none".into())
    }

    fn difference(&self, entered: &Vec<usize>, right: &Vec<usize>) -> String {
        extra_or_missing(entered.iter().find(|index| !right.contains(index)).map(usize::to_string))
    }

    fn check_size(&self, indices: &Vec<usize>) -> Reading<()> {
        match indices.iter().find(|index| !self.0.contains(index)) {
            Some(index) => Err(format!(
                "there is no number {index} here: the count starts at {}",
                self.0.start()
            )),
            None => Ok(()),
        }
    }

    fn is_trivial(&self, indices: &Vec<usize>) -> bool {
        indices.is_empty()
    }

    fn spellings(&self, indices: &Vec<usize>) -> Vec<String> {
        let separated = [",", ", "].map(|separator| join(indices, separator));
        [self.write(indices)]
            .into_iter()
            .chain(separated.into_iter().filter(|_| indices.len() > 1))
            .collect()
    }
}

/// A sum such as `m1 + m3` over `len` bits numbered from 1. The value has a 1 for each term.
#[derive(Clone, Copy, Debug)]
pub struct Sum {
    pub letter: char,
    pub len: usize,
}

impl Format for Sum {
    type Value = Bits;

    fn read(&self, text: &str) -> Reading<Bits> {
        let Self { letter, len } = *self;
        let subscripts = read_sum(text)?;
        match subscripts.iter().find(|subscript| !(1..=len).contains(subscript)) {
            Some(stray) => Err(format!(
                "there is no {letter}{stray}: the bits run from {letter}1 to {letter}{len}"
            )),
            None => Ok(Bits::from_ones(len, subscripts.into_iter().map(|subscript| subscript - 1))),
        }
    }

    /// A subscript 0 in any row shows that all of them count from 0.
    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        let rows = rows::by_subscript(self, text, wanted)?;
        let subscripts: Vec<usize> = rows.iter().flat_map(|row| read_sum(row)).flatten().collect();
        if !subscripts.contains(&0) || subscripts.contains(&self.len) {
            return Ok(rows);
        }
        Ok(rows.iter().map(|row| counted_from_one(row)).collect())
    }

    fn write(&self, terms: &Bits) -> String {
        write_sum(self.letter, terms.ones().map(|index| index + 1))
    }

    fn show(&self, terms: &Bits) -> String {
        write_sum(self.letter, terms.ones().map(|index| subscript(index + 1)))
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("a sum such as {0}1 + {0}2", self.letter))
    }

    fn difference(&self, entered: &Bits, right: &Bits) -> String {
        let extra = entered.ones().find(|&index| !right.get(index));
        extra_or_missing(extra.map(|index| self.show(&Bits::unit(self.len, index))))
    }

    fn is_trivial(&self, terms: &Bits) -> bool {
        terms.is_zero()
    }

    fn spellings(&self, terms: &Bits) -> Vec<String> {
        vec![self.write(terms), self.write(terms).replace(' ', "")]
    }
}
