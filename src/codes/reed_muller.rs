//! Reed–Muller codes, and Reed's majority logic.

use crate::algebra::{Bits, Matrix};

/// RM(r, m). Positions count in binary from 0, and a product of their bits is held as a mask.
#[derive(Clone, Copy)]
pub struct ReedMuller {
    pub r: usize,
    pub m: usize,
}

/// The votes on the products of one degree.
#[derive(Clone)]
pub struct Round {
    pub degree: usize,
    pub word: Bits,
    pub votes: Vec<Bits>,
    /// A tie counts as 0.
    pub decided: Bits,
    /// The word without the rows that were decided.
    pub rest: Bits,
}

impl Round {
    pub fn is_tied(&self) -> bool {
        self.votes.iter().any(|votes| 2 * votes.weight() == votes.len())
    }
}

impl ReedMuller {
    pub const LARGEST: usize = 6;

    /// The code that has just this generator matrix.
    pub fn with_generator(generator: &Matrix) -> Option<Self> {
        let m = (2..=Self::LARGEST).find(|m| 1 << m == generator.width())?;
        let mut codes = (0..m).map(|r| Self { r, m });
        let code = codes.find(|code| code.rows_below(code.r + 1) == generator.height())?;
        (code.generator() == *generator).then_some(code)
    }

    /// How many rows of G are products of fewer bits than `degree`.
    pub fn rows_below(self, degree: usize) -> usize {
        (0..degree).map(|lower| self.products(lower).len()).sum()
    }

    pub fn products(self, degree: usize) -> Vec<usize> {
        (0..1usize << self.m).rev().filter(|bits| bits.count_ones() as usize == degree).collect()
    }

    pub fn row(self, product: usize) -> Bits {
        (0..1 << self.m).map(|position| position & product == product).collect()
    }

    /// The products of up to r bits, lowest degree first.
    pub fn generator(self) -> Matrix {
        Matrix::new(
            1 << self.m,
            (0..=self.r).flat_map(|degree| self.products(degree)).map(|product| self.row(product)),
        )
    }

    /// For each vote, the positions that it adds: those that differ only in the product's bits.
    pub fn ballots(self, product: usize) -> Vec<Vec<usize>> {
        let ballot = |fixed: usize| {
            (0..1 << self.m).filter(|position| position & !product == fixed).collect()
        };
        (0..1 << self.m).filter(|fixed| fixed & product == 0).map(ballot).collect()
    }

    /// From degree r down to 0.
    pub fn rounds(self, received: &Bits) -> Vec<Round> {
        let mut rounds: Vec<Round> = Vec::new();
        for degree in (0..=self.r).rev() {
            let word = rounds.last().map_or(received, |round| &round.rest);
            rounds.push(self.round(word, degree));
        }
        rounds
    }

    fn round(self, word: &Bits, degree: usize) -> Round {
        let products = self.products(degree);
        let vote = |places: Vec<usize>| word.select(places).weight() % 2 == 1;
        let votes_on = |&product: &usize| self.ballots(product).into_iter().map(vote).collect();
        let votes: Vec<Bits> = products.iter().map(votes_on).collect();
        let decided: Bits = votes.iter().map(|votes| 2 * votes.weight() > votes.len()).collect();

        let mut rest = word.clone();
        for index in decided.ones() {
            rest ^= &self.row(products[index]);
        }
        Round { degree, word: word.clone(), votes, decided, rest }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_votes_find_every_error_within_half_the_distance() {
        for code in (2..=5).flat_map(|m| (0..m - 1).map(move |r| ReedMuller { r, m })) {
            let generator = code.generator();
            let error = Bits::from_ones(
                1 << code.m,
                (1..1 << (code.m - code.r - 1)).map(|index| index * 5 % (1 << code.m)),
            );
            let rounds = code.rounds(
                &(&generator.combine_rows(&Bits::from_iter(
                    (0..generator.height()).map(|row| row % 3 != 1),
                )) ^ &error),
            );
            assert!(!rounds.iter().any(Round::is_tied));
            assert_eq!(rounds.last().unwrap().rest, error);
        }
    }
}
