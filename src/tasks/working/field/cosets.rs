//! Cyclotomic cosets, as they are written in working.

use crate::algebra::field::cyclotomic_coset;
use crate::notation::text::join;

pub fn sorted_coset(power: usize, modulus: usize) -> Vec<usize> {
    let mut coset = cyclotomic_coset(power, modulus);
    coset.sort_unstable();
    coset
}

/// `3 → 6 → 12 → 9 → 3`.
pub fn doubling(power: usize, modulus: usize) -> String {
    let coset = cyclotomic_coset(power, modulus);
    join(coset.iter().chain(coset.first()), " → ")
}
