//! The weight distribution of a large code, from a count that stops short.

use num_bigint::BigUint;

use crate::codes::weights::Weights;
use crate::notation::text::{subscript, superscript};
use crate::step::format::{Claim, Power};
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::linear::weights::{ask_distribution, table};

/// A code too large to list. The student is given a count that stops short, and finishes it by
/// reasoning.
pub struct PartialCount {
    k: usize,
    weights: Weights,
    /// The all-ones word is a codeword, so Aᵢ = Aₙ₋ᵢ.
    is_symmetric: bool,
    /// The heaviest weight that symmetry does not settle. Its count is the one left to find.
    open: usize,
}

impl PartialCount {
    pub fn new(k: usize, weights: Weights) -> Self {
        let n = weights.0.len() - 1;
        let is_symmetric = weights.0[n] != BigUint::ZERO;
        let open = weights
            .present()
            .map(|(weight, _)| weight)
            .rfind(|weight| !is_symmetric || 2 * weight <= n);
        Self { k, is_symmetric, open: open.unwrap_or(0), weights }
    }

    fn n(&self) -> usize {
        self.weights.0.len() - 1
    }

    /// What the problem must say besides the table.
    pub fn statement(&self) -> String {
        let reach =
            if self.is_symmetric { format!(" up to {}", self.n() / 2) } else { String::new() };
        format!(
            "A computer has counted the words below. The only other weight{reach} that occurs is \
             {}.",
            self.open
        )
    }

    pub fn exhibit(&self) -> Exhibit {
        table(self.weights.present().filter(|(weight, _)| *weight < self.open))
    }

    pub fn walk(&self, work: &mut Work) {
        let n = self.n();
        let k = self.k;

        work.step("size", Power, k as f64)
            .shares("number of codewords", ())
            .wording(|| {
                Wording::new("codewords", "How many codewords are there in all?").hints(
                    "There is one codeword for each message.",
                    format!("A message has k = {k} bits."),
                    format!("There are 2{} messages, and as many codewords.", superscript(k)),
                )
            })
            .ask();

        work.step("symmetric", Claim::that("symmetric"), self.is_symmetric)
            .wording(|| {
                let working = match self.is_symmetric {
                    true => format!(
                        "Yes: it passes every check. Adding it turns weight i into {n} − i, so \
                         those counts are equal."
                    ),
                    false => {
                        "No: it fails a check, so the distribution need not be symmetric.".into()
                    }
                };
                Wording::new("all ones", "Is the all-ones word a codeword?").hints(
                    "If it is, the complement of every codeword is a codeword too.",
                    format!(
                        "Work out the syndrome of {n} ones. It is zero when every row of H has \
                         even weight."
                    ),
                    working,
                )
            })
            .ask();
        ask_distribution(work, true, &self.weights, Vec::new, || self.route());
    }

    /// The method and the working that finish the count.
    fn route(&self) -> (String, String) {
        let Self { k, open, .. } = *self;
        let n = self.n();
        let is_open = |weight: usize| weight == open || (self.is_symmetric && weight == n - open);
        let known: BigUint = self
            .weights
            .present()
            .filter(|(weight, _)| !is_open(*weight))
            .map(|(_, count)| count)
            .sum();
        let mirror = if self.is_symmetric {
            format!("Weights i and {n} − i have the same count. ")
        } else {
            String::new()
        };
        let total = format!("2{}", superscript(k));
        let name = format!("A{}", subscript(open));
        let twice = if self.is_symmetric && 2 * open < n { "2" } else { "" };
        (
            format!("{mirror}Choose {name} so that the counts add up to {total}."),
            format!("{mirror}That leaves {twice}{name} = {total} − {known}. So"),
        )
    }
}
