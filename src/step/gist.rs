//! A written value without its spelling, so that values of different steps can be compared.

use crate::algebra::Poly;
use crate::notation::Convention;

/// Fewer bits are more likely a count than a polynomial.
const SHORTEST_POLYNOMIAL: usize = 3;

pub struct Gist {
    rows: Vec<String>,
    is_bits: bool,
    /// If it is one binary polynomial, or one word.
    polynomial: Option<Poly>,
}

impl Gist {
    /// A table has `;` or a line break between its rows.
    pub fn new(text: &str, convention: Convention) -> Self {
        let rows: Vec<String> = text.split([';', '\n']).map(without_spelling).collect();
        let is_bits = rows.iter().all(|row| row.bytes().all(|byte| b"01".contains(&byte)));
        let polynomial = match &rows[..] {
            [bits] if is_bits && bits.len() >= SHORTEST_POLYNOMIAL => {
                convention.read_poly(bits).ok()
            }
            [sum] if sum.contains(convention.variable) => convention.read_poly(sum).ok(),
            _ => None,
        };
        Self { rows, is_bits, polynomial }
    }

    pub fn is_same_as(&self, other: &Self) -> bool {
        let is_respelt = self.is_bits != other.is_bits && self.polynomial.is_some();
        self.rows == other.rows || (is_respelt && self.polynomial == other.polynomial)
    }

    /// Whether each row that is filled in here is the same there.
    pub fn is_within(&self, other: &Self) -> bool {
        let agrees =
            |(index, row): (usize, &String)| row.is_empty() || other.rows.get(index) == Some(row);
        self.rows.iter().enumerate().all(agrees)
    }
}

/// Bits run together, and the terms of a sum are sorted.
fn without_spelling(row: &str) -> String {
    if row.bytes().all(|byte| b"01 ".contains(&byte)) {
        return row.replace(' ', "");
    }
    let mut terms: Vec<&str> = row.split('+').map(str::trim).collect();
    terms.sort_unstable();
    terms.join("+")
}
