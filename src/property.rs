//! What the property tests share.

use proptest::test_runner::{Config as ProptestConfig, RngSeed};

/// Runs the same `cases` every time, so a failure needs no file to be found again.
pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}
