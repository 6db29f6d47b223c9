//! Linear codes over GF(3), GF(4), GF(5), GF(7) and GF(11).

use num_bigint::BigUint;

use super::linear::Side;
use super::weights::{Weights, dual_distribution};
use crate::algebra::{SmallField, SymbolMatrix, Symbols, weight};

/// The most words, of the code or of its dual, that are weighed.
pub const MOST_WEIGHED: usize = 1 << 20;
pub const MOST_COSETS: usize = 20_000;

#[derive(Clone, Debug)]
pub struct SymbolCode {
    pub field: SmallField,
    pub n: usize,
    pub k: usize,
    /// As given, or else the systematic one.
    pub generator: SymbolMatrix,
    pub systematic: SymbolMatrix,
    pub message_columns: Vec<usize>,
    pub check: SymbolMatrix,
    pub start: Start,
    /// Where the highest power stands, if its words are polynomials.
    pub high_side: Option<Side>,
}

/// What the student is given.
#[derive(Clone, Debug, PartialEq)]
pub enum Start {
    Generator,
    Check,
    /// Words that span the code.
    Span(SymbolMatrix),
    /// g(x), and its shifts.
    Polynomial(Symbols, SymbolMatrix),
    Name,
}

/// What is known of one coset.
#[derive(Clone, Default)]
pub struct Coset {
    pub leader: Symbols,
    /// The orders in which a lightest pattern can be built, up to the most that fits.
    ways: usize,
}

impl Coset {
    pub fn is_tied(&self) -> bool {
        self.ways > (1..=weight(&self.leader)).product()
    }
}

impl SymbolCode {
    pub fn spanned_by(rows: &SymbolMatrix, message_side: Side, start: Start) -> Self {
        let (systematic, message_columns) = match message_side {
            Side::Left => rows.reduced_on(0..rows.width),
            Side::Right => rows.reduced_on((0..rows.width).rev()),
        };
        let generator = if start == Start::Generator { rows } else { &systematic }.clone();
        let check = systematic.complement(&message_columns);
        Self {
            field: rows.field,
            n: rows.width,
            k: message_columns.len(),
            generator,
            systematic,
            message_columns,
            check,
            start,
            high_side: None,
        }
    }

    pub fn checked_by(check: SymbolMatrix, message_side: Side, start: Start) -> Self {
        Self { check: check.clone(), ..Self::spanned_by(&check.null_space(), message_side, start) }
    }

    pub fn contains(&self, word: &[u8]) -> bool {
        weight(&self.check.dots(word)) == 0
    }

    /// The number of the word's syndrome, which is its place in [`Self::cosets`].
    pub fn coset_number(&self, word: &[u8]) -> usize {
        self.field.number(&self.check.dots(word))
    }

    /// `None` if both the code and its dual are past [`MOST_WEIGHED`].
    pub fn weights(&self) -> Option<Weights> {
        let is_by_dual = 2 * self.k > self.n;
        let smaller = if is_by_dual { &self.check } else { &self.systematic };
        self.field.words_within(smaller.rows.len(), MOST_WEIGHED)?;

        let mut counts = vec![0; self.n + 1];
        counts[0] = 1;
        // Multiples of a word weigh the same, so only those that start with 1 are visited.
        for (index, row) in smaller.rows.iter().enumerate() {
            weigh(self.field, row, &smaller.rows[index + 1..], &mut counts);
        }

        let mut counts: Vec<BigUint> = counts.into_iter().map(BigUint::from).collect();
        if is_by_dual {
            counts = dual_distribution(&counts, self.field.size());
        }
        Some(Weights(counts))
    }

    /// By the number of each syndrome. `None` past [`MOST_COSETS`].
    pub fn cosets(&self) -> Option<Vec<Coset>> {
        let field = self.field;
        let checks = self.n - self.k;
        let mut cosets = vec![Coset::default(); field.words_within(checks, MOST_COSETS)?];
        cosets[0] = Coset { leader: vec![0; self.n], ways: 1 };
        let columns = self.check.transposed().rows;
        let mut weights = vec![usize::MAX; cosets.len()];
        weights[0] = 0;

        // Breadth first, so that the first pattern to reach a syndrome is a lightest one.
        let mut frontier = vec![0];
        let mut found = 1;
        while found < cosets.len() {
            for number in std::mem::take(&mut frontier) {
                let from = cosets[number].clone();
                let syndrome = field.word(number, checks);
                for place in (0..self.n).filter(|&place| from.leader[place] == 0) {
                    for size in 1..field.size() as u8 {
                        let next = number_of_sum(field, &syndrome, size, &columns[place]);
                        if weights[next] == usize::MAX {
                            weights[next] = weights[number] + 1;
                            cosets[next].leader.clone_from(&from.leader);
                            cosets[next].leader[place] = size;
                            frontier.push(next);
                        }
                        if weights[next] == weights[number] + 1 {
                            cosets[next].ways = cosets[next].ways.saturating_add(from.ways);
                        }
                    }
                }
            }
            found += frontier.len();
        }
        Some(cosets)
    }
}

/// The number of `word` + `factor` × `added`, found without building that word.
fn number_of_sum(field: SmallField, word: &[u8], factor: u8, added: &[u8]) -> usize {
    let digits =
        word.iter().zip(added).map(|(&own, &added)| field.add(own, field.mul(factor, added)));
    digits.fold(0, |number, digit| number * field.size() + usize::from(digit))
}

/// Counts `start` plus each combination of `rows`, with all their nonzero multiples.
fn weigh(field: SmallField, start: &[u8], rows: &[Symbols], counts: &mut [usize]) {
    let Some((row, rest)) = rows.split_first() else {
        counts[weight(start)] += field.size() - 1;
        return;
    };
    let mut word = start.to_vec();
    for factor in 0..field.size() as u8 {
        word.copy_from_slice(start);
        field.add_multiple(&mut word, factor, row);
        weigh(field, &word, rest, counts);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
            #![proptest_config(crate::property::config(32))]

            #[test]
            fn checks_weights_and_leaders_agree_with_brute_force(
                q in prop::sample::select(vec![3, 4, 5, 7, 11]),
                rows in prop::collection::vec(prop::collection::vec(0..=255u8, 4), 1..4),
            ) {
                let field = SmallField::new(q).unwrap();
    let n = if q > 5 { 3 } else { 4 };
                let rows = rows.iter().map(|row| row[..n].iter().map(|symbol| symbol % q as u8).collect()).collect();
                let rows = SymbolMatrix { field, width: n, rows };
                let code = SymbolCode::spanned_by(&rows, Side::Left, Start::Name);
                prop_assert!(rows.rows.iter().all(|row| code.contains(row)));

                let space: Vec<Symbols> = (0..q.pow(n as u32)).map(|number| field.word(number, n)).collect();
                let words = space.iter().filter(|word| rows.solve(word).is_some());
                prop_assert_eq!(code.weights().unwrap(), Weights::tally(n, words.map(|word| weight(word))));

                let mut by_syndrome = vec![Vec::new(); q.pow((n - code.k) as u32)];
                space.iter().for_each(|word| by_syndrome[field.number(&code.check.dots(word))].push(weight(word)));
                for (coset, mut weights) in code.cosets().unwrap().iter().zip(by_syndrome) {
                    weights.sort_unstable();
                    prop_assert_eq!(weight(&coset.leader), weights[0]);
                    prop_assert_eq!(coset.is_tied(), weights.get(1) == weights.first());
                }
            }
        }

    #[test]
    fn the_factors_of_a_cycle_multiply_back_and_have_no_divisors() {
        for (field, n) in [3, 4, 5, 7, 11]
            .into_iter()
            .flat_map(|q| (1..=12).map(move |n| (SmallField::new(q).unwrap(), n)))
        {
            let (factors, repeats) = field.cycle_factors(n);
            let all = factors.iter().cycle().take(factors.len() * repeats);
            assert_eq!(
                all.fold(vec![1], |product, factor| field.product(&product, factor)),
                field.cycle(n)
            );
            for (factor, degree) in factors
                .iter()
                .flat_map(|factor| (1..factor.len().min(4) - 1).map(move |degree| (factor, degree)))
            {
                let monic = |number| [field.word(number, degree), vec![1]].concat();
                assert!(
                    (0..field.size().pow(degree as u32))
                        .all(|number| !field.div_rem(factor, &monic(number)).1.is_empty())
                );
            }
        }
    }
}
