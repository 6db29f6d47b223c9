//! What the property tests share: a seeded runner, and strategies for the values of `algebra`.

use proptest::collection::{SizeRange, vec};
use proptest::prelude::{Strategy, any};
use proptest::sample::subsequence;
use proptest::test_runner::{Config as ProptestConfig, RngSeed, TestRunner};

use crate::algebra::{Bits, Matrix, Poly};

/// Runs the same `cases` every time, so a failure needs no file to be found again.
pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Runs `test` on `cases` values. If it panics, fails with the simplest value that makes it panic.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, values: S, test: impl Fn(S::Value)) {
    let outcome = TestRunner::new(config(cases)).run(&values, |value| {
        test(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// Shrinks towards fewer bits, and towards zeros.
pub fn bits(length: impl Into<SizeRange>) -> impl Strategy<Value = Bits> {
    vec(any::<bool>(), length).prop_map(Bits::from_iter)
}

/// Any matrix of this size, whatever its rank.
pub fn matrix(height: impl Into<SizeRange>, width: usize) -> impl Strategy<Value = Matrix> {
    vec(bits(width), height).prop_map(move |rows| Matrix::new(width, rows))
}

/// Zero, or any polynomial whose degree is less than `degree`.
pub fn poly_below(degree: usize) -> impl Strategy<Value = Poly> {
    bits(degree).prop_map(|coefficients| Poly::from_powers(coefficients.ones()))
}

pub fn poly_of_degree(degree: usize) -> impl Strategy<Value = Poly> {
    poly_below(degree).prop_map(move |lower| &lower + &Poly::monomial(degree))
}

/// `count` different places in a word of `length` symbols, in rising order.
pub fn places(length: usize, count: impl Into<SizeRange>) -> impl Strategy<Value = Vec<usize>> {
    subsequence(Vec::from_iter(0..length), count)
}
