//! A convolutional code that sends only some of its bits.

use std::sync::Arc;

use super::convolutional::ConvolutionalCode;
use crate::algebra::{Bits, Matrix};

#[derive(Debug)]
pub struct Punctured {
    pub code: Arc<ConvolutionalCode>,
    /// A row for each output and a column for each clock of the period. No column is zero.
    pub pattern: Matrix,
}

impl Punctured {
    /// Which bits of the full codeword are sent.
    pub fn mask(&self, clocks: usize) -> Bits {
        let column = |clock: usize| {
            self.pattern.rows().iter().map(move |row| row.get(clock % self.pattern.width()))
        };
        (0..clocks).flat_map(column).collect()
    }

    pub fn kept(&self, word: &Bits) -> Bits {
        word.select(self.mask(word.len() / self.code.n()).ones())
    }

    /// How many clocks it takes to send at least this many bits.
    pub fn clocks_for(&self, bits: usize) -> usize {
        let mut sent = 0;
        let is_short = |clock: &usize| {
            let was_short = sent < bits;
            sent += self.pattern.column(clock % self.pattern.width()).weight();
            was_short
        };
        (0..bits).take_while(is_short).count()
    }

    /// The bits that are sent, and those that are fed in, in one period.
    pub fn period(&self) -> (usize, usize) {
        (self.pattern.rows().iter().map(Bits::weight).sum(), self.pattern.width() * self.code.k())
    }
}
