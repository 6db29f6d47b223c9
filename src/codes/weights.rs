//! Weight distributions, and the distances, bounds and probabilities that follow from them.

use num_bigint::{BigInt, BigUint};

use super::enumeration::{MAX_LENGTH, count_weights};
use super::linear::LinearCode;
use super::monitor::Monitor;

/// The largest min(k, n − k) whose words are counted.
pub const MAX_DIMENSION: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WeightsError {
    /// `dimension`, which is min(k, n − k), is past [`MAX_DIMENSION`].
    TooManyWords {
        dimension: usize,
    },
    /// `n` is past [`MAX_LENGTH`].
    TooLong {
        n: usize,
    },
    Cancelled,
}

/// A₀ to Aₙ: how many codewords have each weight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights(pub Vec<BigUint>);

impl Weights {
    /// Sorts the weights of words of `n` bits.
    pub fn tally(n: usize, weights: impl IntoIterator<Item = usize>) -> Self {
        let mut counts = vec![BigUint::ZERO; n + 1];
        weights.into_iter().filter(|&weight| weight <= n).for_each(|weight| counts[weight] += 1u8);
        Self(counts)
    }

    /// The weights that occur, with their counts.
    pub fn present(&self) -> impl DoubleEndedIterator<Item = (usize, &BigUint)> {
        self.0.iter().enumerate().filter(|(_, count)| **count != BigUint::ZERO)
    }

    /// Whether [`Weights::of`] would take the code on. It costs nothing.
    fn check_size(code: &LinearCode) -> Result<(), WeightsError> {
        match (code.n(), code.k().min(code.n().saturating_sub(code.k()))) {
            (n, _) if n > MAX_LENGTH => Err(WeightsError::TooLong { n }),
            (_, dimension) if dimension > MAX_DIMENSION => {
                Err(WeightsError::TooManyWords { dimension })
            }
            _ => Ok(()),
        }
    }

    /// Counts the words of the code or of its dual, whichever has fewer.
    pub fn of(code: &LinearCode, monitor: &Monitor) -> Result<Self, WeightsError> {
        Self::check_size(code)?;
        let count = |basis| count_weights(basis, monitor).ok_or(WeightsError::Cancelled);
        if 2 * code.k() <= code.n() {
            return Ok(Self(count(&code.systematic)?.into_iter().map(BigUint::from).collect()));
        }
        let dual = code.systematic_check();
        let of_dual = Vec::from_iter(count(&dual)?.into_iter().map(BigUint::from));
        Ok(Self(dual_distribution(&of_dual, 2)))
    }

    /// `None` if the code has no word but zero.
    pub fn minimum_distance(&self) -> Option<usize> {
        (1..self.0.len()).find(|&weight| self.0[weight] != BigUint::ZERO)
    }

    /// The chance that a binary symmetric channel turns one codeword into another.
    pub fn undetected_probability(&self, p: f64) -> f64 {
        chances_by_weight(&self.0, p).iter().skip(1).sum::<f64>() + 0.0
    }
}

/// The coefficients of (1 − z)ʷ(1 + (q − 1)z)ⁿ⁻ʷ, by their recurrence.
pub fn krawtchouk(n: usize, weight: usize, q: usize) -> Vec<BigInt> {
    let n = n as i64;
    let weight = weight as i64;
    let q = q as i64;
    let mut previous = BigInt::ZERO;
    let mut term = BigInt::from(1);
    let mut coefficients = Vec::new();
    for j in 0..=n {
        coefficients.push(term.clone());
        let next = (&term * ((n - j) * (q - 1) + j - q * weight)
            - previous * ((q - 1) * (n - j + 1)))
            / (j + 1);
        (previous, term) = (term, next);
    }
    coefficients
}

/// MacWilliams' identity: the dual's count at each weight, from the code's.
pub fn dual_distribution(counts: &[BigUint], q: usize) -> Vec<BigUint> {
    let mut sums = vec![BigInt::ZERO; counts.len()];
    for (weight, count) in counts.iter().enumerate().filter(|(_, count)| **count != BigUint::ZERO) {
        for (sum, term) in sums.iter_mut().zip(krawtchouk(counts.len() - 1, weight, q)) {
            *sum += term * BigInt::from(count.clone());
        }
    }
    let size = counts.iter().sum::<BigUint>().max(BigUint::from(1u8));
    sums.iter().map(|sum| sum.magnitude() / &size).collect()
}

/// t = ⌊(d − 1)/2⌋.
pub fn correctable_errors(distance: usize) -> usize {
    distance.saturating_sub(1) / 2
}

/// C(n, 0), C(n, 1), … C(n, n).
pub fn binomials(n: usize) -> impl Iterator<Item = BigUint> {
    (0..=n).scan(BigUint::from(1u8), move |value, chosen| {
        let next = &*value * (n - chosen) / (chosen + 1);
        Some(std::mem::replace(value, next))
    })
}

/// The numbers in M·(C(n, 0) + … + C(n, t)) ≤ 2ⁿ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HammingBound {
    /// C(n, 0) to C(n, t).
    pub terms: Vec<BigUint>,
    /// Their sum: the words within t of one codeword. A linear code compares it with 2^(n−k).
    pub sphere: BigUint,
    /// The words within t of any codeword.
    pub covered: BigUint,
    /// 2ⁿ.
    pub space: BigUint,
}

impl HammingBound {
    /// For any code of `size` words.
    pub fn new(n: usize, size: &BigUint, t: usize) -> Self {
        let terms: Vec<BigUint> = binomials(n).take(t.saturating_add(1)).collect();
        let sphere: BigUint = terms.iter().sum();
        Self { covered: &sphere * size, space: BigUint::from(1u8) << n, terms, sphere }
    }

    pub fn is_perfect(&self) -> bool {
        self.covered == self.space
    }
}

/// The chance of more than `t` errors in `n` bits.
pub fn uncorrected_probability(n: usize, t: usize, p: f64) -> f64 {
    chances_by_weight(&binomials(n).collect::<Vec<_>>(), p)
        .iter()
        .skip(t.saturating_add(1))
        .sum::<f64>()
        + 0.0
}

/// countᵢ·pⁱ(1 − p)ⁿ⁻ⁱ for each weight i. The terms are built as logarithms, so neither a tiny p
/// nor a huge count loses digits.
pub fn chances_by_weight(counts: &[BigUint], p: f64) -> Vec<f64> {
    let p = p.clamp(0.0, 1.0);
    let times =
        |power: usize, logarithm: f64| if power == 0 { 0.0 } else { power as f64 * logarithm };
    let term = |(weight, count): (usize, &BigUint)| {
        (ln(count) + times(weight, p.ln()) + times(counts.len() - 1 - weight, (-p).ln_1p())).exp()
    };
    counts.iter().enumerate().map(term).collect()
}

fn ln(count: &BigUint) -> f64 {
    let dropped = count.bits().saturating_sub(64);
    let top = (count >> dropped).iter_u64_digits().next().unwrap_or(0);
    (top as f64).ln() + dropped as f64 * std::f64::consts::LN_2
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Bits, Matrix};
    use crate::codes::linear::Side;
    use crate::property::{for_all, matrix};

    fn counted_one_by_one(code: &LinearCode) -> Weights {
        let mut counts = vec![BigUint::ZERO; code.n() + 1];
        for message in 0..1 << code.k() {
            let codeword = code.generator.combine_rows(&Bits::from_number(message, code.k()));
            counts[codeword.weight()] += 1u8;
        }
        Weights(counts)
    }

    fn hamming(checks: usize) -> Weights {
        let columns =
            Matrix::new(checks, (1..1 << checks).map(|value| Bits::from_number(value, checks)));
        Weights::of(
            &LinearCode::from_parity_check(columns.transposed(), Side::Left),
            &Monitor::default(),
        )
        .unwrap()
    }

    #[test]
    fn distributions_match_the_codebook() {
        for n in [3, 9, 12, 64, 65, 200, 400, 1023] {
            for height in [0, 1, 2, 7, 10] {
                for_all(1, matrix(height, n), |rows| {
                    let code = LinearCode::spanned_by(&rows, Side::Left);
                    assert_eq!(
                        Weights::of(&code, &Monitor::default()),
                        Ok(counted_one_by_one(&code))
                    );
                });
            }
        }
    }

    #[test]
    fn a_long_hamming_code_is_counted_through_its_dual() {
        let weights = hamming(8);
        assert_eq!(
            (weights.minimum_distance(), &weights.0[3]),
            (Some(3), &BigUint::from(255u32 * 254 / 6))
        );
        assert_eq!(weights.0.iter().sum::<BigUint>(), BigUint::from(1u8) << 247);
        assert!((weights.undetected_probability(0.5) * 256.0 - 1.0).abs() < 1e-9);
    }

    #[test]
    fn too_many_words_are_refused() {
        let code = LinearCode::from_generator(
            Side::Left.identity_beside(&Matrix::identity(33)),
            Side::Left,
        );
        assert_eq!(
            Weights::of(&code, &Monitor::default()),
            Err(WeightsError::TooManyWords { dimension: 33 })
        );
    }

    #[test]
    fn probabilities_keep_their_digits_when_p_is_tiny() {
        assert!((hamming(3).undetected_probability(1e-20) / 7e-60 - 1.0).abs() < 1e-9);
        assert!((uncorrected_probability(7, 1, 1e-20) / 21e-40 - 1.0).abs() < 1e-9);
        assert!((uncorrected_probability(3, 1, 0.1) - 0.028).abs() < 1e-12);
        assert_eq!([0.0, 1.0].map(|p| uncorrected_probability(7, 1, p)), [0.0, 1.0]);
    }

    #[test]
    fn only_perfect_codes_meet_the_bound() {
        let perfect = |(n, k, d)| {
            HammingBound::new(n, &(1u32 << k as u32).into(), correctable_errors(d)).is_perfect()
        };
        assert_eq!(
            [(7, 4, 3), (23, 12, 7), (24, 12, 8), (6, 3, 3)].map(perfect),
            [true, true, false, false]
        );
    }
}
