//! Whether one code is another with its positions rearranged.
//!
//! A permutation lists, for each position of the second code, the position of the first that it is
//! taken from, counting from 0 on the left.

use num_bigint::BigUint;

use super::cosets::codewords;
use super::linear::LinearCode;
use super::monitor::Monitor;
use super::weights::Weights;
use crate::algebra::{Bits, Matrix};

/// The search runs to its end for codes up to this length.
pub const ALWAYS_DECIDED: usize = 15;
/// The most bits that the search may visit for longer codes.
const BUDGET: usize = 1 << 26;
/// The largest min(k, n − k) that is searched, and the largest whose weights are compared.
const SEARCHED_DIMENSION: usize = 12;
const WEIGHED_DIMENSION: usize = 22;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Equivalence {
    Same,
    /// Different codes, and a permutation that turns the first into the second.
    Equivalent(Vec<usize>),
    Different(Difference),
    Undecided,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Difference {
    Length(usize, usize),
    Dimension(usize, usize),
    /// The lowest weight of which the codes have different numbers of words.
    Weights {
        weight: usize,
        first: BigUint,
        second: BigUint,
    },
    /// The weights agree, but an exhaustive search finds no permutation.
    NoPermutation,
}

/// Why a list does not turn one code into the other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BadPermutation {
    /// It does not hold each position once.
    NotAPermutation,
    /// The codes differ in n or k.
    Sizes,
    /// A row of the first G, and the word outside the second code that it becomes.
    Leaves { word: Bits, image: Bits },
}

pub fn verify(
    first: &LinearCode,
    second: &LinearCode,
    permutation: &[usize],
) -> Result<(), BadPermutation> {
    if (first.n(), first.k()) != (second.n(), second.k()) {
        return Err(BadPermutation::Sizes);
    }
    if permutation.len() != first.n() || inverse(permutation).is_none() {
        return Err(BadPermutation::NotAPermutation);
    }
    first.generator.rows().iter().try_for_each(|word| {
        let image = word.select(permutation.iter().copied());
        if second.contains(&image) {
            Ok(())
        } else {
            Err(BadPermutation::Leaves { word: word.clone(), image })
        }
    })
}

/// The same rearrangement told as where each position goes. `None` if the list is no permutation.
pub fn inverse(permutation: &[usize]) -> Option<Vec<usize>> {
    let mut inverse = vec![None; permutation.len()];
    for (to, &from) in permutation.iter().enumerate() {
        *inverse.get_mut(from)? = Some(to);
    }
    inverse.into_iter().collect()
}

pub fn compare(first: &LinearCode, second: &LinearCode) -> Equivalence {
    let n = first.n();
    let k = first.k();
    if n != second.n() {
        return Equivalence::Different(Difference::Length(n, second.n()));
    }
    if k != second.k() {
        return Equivalence::Different(Difference::Dimension(k, second.k()));
    }
    let works = |permutation: &Vec<usize>| verify(first, second, permutation).is_ok();
    if works(&(0..n).collect()) {
        return Equivalence::Same;
    }
    // Reversal relates reciprocal generators, and a multiplier most other equivalent cyclic codes.
    let multipliers = (2..n).map(|factor| (0..n).map(|index| index * factor % n).collect());
    if let Some(permutation) =
        std::iter::once((0..n).rev().collect()).chain(multipliers).find(works)
    {
        return Equivalence::Equivalent(permutation);
    }
    let dimension = k.min(n.saturating_sub(k));
    if dimension <= WEIGHED_DIMENSION
        && let Some(difference) = weight_difference(first, second)
    {
        return Equivalence::Different(difference);
    }
    // Codes are equivalent exactly when their duals are, and by the same permutation.
    let smaller = |code: &LinearCode| {
        Incidence::new(if k == dimension { &code.generator } else { &code.parity_check })
    };
    let (Some(a), Some(b)) = (smaller(first), smaller(second)) else {
        return Equivalence::Undecided;
    };
    let budget = if n <= ALWAYS_DECIDED { usize::MAX } else { BUDGET };
    let mut search = Search { codes: [a, b], budget, works: &works };
    match search.extend([vec![0; n], vec![0; n]]) {
        Some(permutation) => Equivalence::Equivalent(permutation),
        None if search.budget == 0 => Equivalence::Undecided,
        None => Equivalence::Different(Difference::NoPermutation),
    }
}

fn weight_difference(first: &LinearCode, second: &LinearCode) -> Option<Difference> {
    let weigh = |code| Weights::of(code, &Monitor::default()).ok();
    let pairs = weigh(first)?.0.into_iter().zip(weigh(second)?.0);
    let (weight, (first, second)) = pairs.enumerate().find(|(_, (a, b))| a != b)?;
    Some(Difference::Weights { weight, first, second })
}

/// A colour per position. Only positions of one colour can correspond.
type Colours = Vec<u64>;

struct Incidence {
    words: Vec<Bits>,
    columns: Matrix,
}

impl Incidence {
    fn new(basis: &Matrix) -> Option<Self> {
        let words = (basis.height() <= SEARCHED_DIMENSION).then(|| codewords(basis))??;
        Some(Self { words, columns: basis.transposed() })
    }

    /// Recolours each position by the words through it. A chance collision only prunes less.
    fn refine(&self, colours: &Colours) -> Colours {
        let mut refined: Colours = colours.iter().map(|&colour| scramble(colour)).collect();
        for word in &self.words {
            let colour =
                scramble(word.ones().fold(1, |sum, at| sum.wrapping_add(scramble(colours[at]))));
            word.ones().for_each(|at| refined[at] = refined[at].wrapping_add(colour));
        }
        refined
    }
}

/// A bijection that spreads small differences over all bits, so that sums act as multiset hashes.
fn scramble(value: u64) -> u64 {
    (0..3).fold(value, |value, _| {
        (value ^ value >> 29).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    })
}

/// Pairs off one position at a time, and lets the colours rule out what no longer fits.
struct Search<'a> {
    codes: [Incidence; 2],
    budget: usize,
    works: &'a dyn Fn(&Vec<usize>) -> bool,
}

impl Search<'_> {
    fn extend(&mut self, colours: [Colours; 2]) -> Option<Vec<usize>> {
        let n = colours[0].len();
        self.budget = self.budget.saturating_sub(4 * n * (self.codes[0].words.len() + n));
        if self.budget == 0 {
            return None;
        }
        let [a, b] =
            [0, 1].map(|side| self.codes[side].refine(&self.codes[side].refine(&colours[side])));
        let [order_a, order_b] = [&a, &b].map(|colours| {
            let mut order: Vec<usize> = (0..n).collect();
            order.sort_by_key(|&at| colours[at]);
            order
        });
        if order_a.iter().zip(&order_b).any(|(&from, &to)| a[from] != b[to]) {
            return None;
        }
        // Equal columns are interchangeable, so only a colour with different columns leaves a
        // choice.
        let column = |at: usize| &self.codes[0].columns.rows()[at];
        let cells = order_a.chunk_by(|&x, &y| a[x] == a[y]);
        let open = cells.filter(|cell| cell.iter().any(|&at| column(at) != column(cell[0])));
        let Some(&[from, ..]) = open.min_by_key(|cell| cell.len()) else {
            return Some(inverse(&order_b)?.into_iter().map(|rank| order_a[rank]).collect())
                .filter(self.works);
        };
        let mut targets: Vec<usize> = (0..n).filter(|&to| b[to] == a[from]).collect();
        let mut seen = std::collections::HashSet::new();
        targets.retain(|&to| seen.insert(&self.codes[1].columns.rows()[to]));
        targets.into_iter().find_map(|to| {
            let mut paired = [a.clone(), b.clone()];
            (paired[0][from], paired[1][to]) = (!a[from], !b[to]);
            self.extend(paired)
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::bool::weighted;
    use proptest::collection::vec;
    use proptest::prelude::{Just, Strategy};

    use super::*;
    use crate::codes::linear::Side;
    use crate::property::{for_all, matrix};

    fn code(rows: &Matrix) -> LinearCode {
        LinearCode::spanned_by(rows, Side::Left)
    }

    fn permutation(length: usize) -> impl Strategy<Value = Vec<usize>> {
        Just(Vec::from_iter(0..length)).prop_shuffle()
    }

    fn is_equivalent(first: &LinearCode, second: &LinearCode) -> bool {
        match compare(first, second) {
            Equivalence::Same => first.systematic == second.systematic,
            Equivalence::Equivalent(order) => {
                first.generator.select_columns(&order).reduced() == second.systematic
            }
            Equivalence::Different(_) => false,
            Equivalence::Undecided => panic!("undecided"),
        }
    }

    #[test]
    fn shuffled_codes_are_recognised_however_symmetric() {
        let simplex = Matrix::new(4, (1..16).map(|value| Bits::from_number(value, 4))).transposed();
        let pairs = Side::Left.identity_beside(&Matrix::identity(7));
        for basis in [simplex.null_space_on(0..15), simplex, pairs] {
            for_all(2, permutation(basis.width()), |order| {
                assert!(is_equivalent(&code(&basis), &code(&basis.select_columns(&order))));
            });
        }
    }

    #[test]
    fn shuffled_sparse_codes_are_recognised() {
        let row = vec(weighted(0.3), 15).prop_map(Bits::from_iter);
        for_all(56, (vec(row, 1..15), permutation(15)), |(rows, order)| {
            let basis = Matrix::new(15, rows);
            assert!(is_equivalent(&code(&basis), &code(&basis.select_columns(&order))));
        });
    }

    #[test]
    fn verdicts_match_a_trial_of_every_permutation() {
        let lists = (0..3125usize)
            .map(|number| (0..5).map(|place| number / 5usize.pow(place) % 5).collect());
        let all: Vec<Vec<usize>> =
            lists.filter(|list: &Vec<usize>| inverse(list).is_some()).collect();

        for_all(150, (matrix(3, 5), matrix(3, 5)), |(first, second)| {
            let first = code(&first);
            let second = code(&second);
            let has_permutation = all.iter().any(|order| verify(&first, &second, order).is_ok());
            assert_eq!(is_equivalent(&first, &second), has_permutation);
        });
    }

    #[test]
    fn equal_weights_do_not_make_codes_equivalent() {
        let a = code(&Matrix::of("110000 001100 000011"));
        let b = code(&Matrix::of("110000 101000 111111"));
        assert_eq!(compare(&a, &b), Equivalence::Different(Difference::NoPermutation));
        assert_eq!(verify(&a, &b, &[0, 1, 2, 3, 4, 9]), Err(BadPermutation::NotAPermutation));
    }
}
