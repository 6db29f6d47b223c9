//! How many words a code can have, and how its cosets are made up.

use num_bigint::BigUint;

use super::weights::binomials;
use crate::algebra::{Bits, Matrix};

/// The words of length `n` over `q` symbols that are at each distance from one word, up to
/// `radius`.
pub fn shells(n: usize, radius: usize, q: usize) -> Vec<BigUint> {
    let shell = |(distance, places): (u32, BigUint)| places * BigUint::from(q - 1).pow(distance);
    (0..).zip(binomials(n).take(radius + 1)).map(shell).collect()
}

pub fn sphere(n: usize, radius: usize, q: usize) -> BigUint {
    shells(n, radius, q).into_iter().sum()
}

/// How many coset leaders have each weight, from 0 to the covering radius. H has independent rows,
/// and few enough to list every syndrome.
pub fn leader_counts(parity_check: &Matrix) -> Vec<usize> {
    let columns: Vec<usize> = parity_check.transposed().rows().iter().map(Bits::number).collect();
    let mut is_seen = vec![false; 1 << parity_check.height()];
    is_seen[0] = true;

    let mut counts = Vec::new();
    let mut latest = vec![0];
    while !latest.is_empty() {
        counts.push(latest.len());
        let next =
            latest.iter().flat_map(|syndrome| columns.iter().map(move |column| syndrome ^ column));
        latest =
            next.filter(|&syndrome| !std::mem::replace(&mut is_seen[syndrome], true)).collect();
    }
    counts
}

/// How many divisors there are of each degree up to `n`, from each factor's degree and repeats.
pub fn divisors_by_degree(factors: impl Iterator<Item = (usize, usize)>, n: usize) -> Vec<u128> {
    let mut ways = Vec::from_iter((0..=n).map(|degree| u128::from(degree == 0)));
    for (factor, repeats) in factors {
        let with = |degree: usize| {
            (0..=repeats).filter_map(|used| Some(ways[degree.checked_sub(used * factor)?])).sum()
        };
        ways = (0..=n).map(with).collect();
    }
    ways
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::codes::linear::Side;
    use crate::codes::weights::{Weights, dual_distribution};

    proptest! {
        #![proptest_config(crate::property::config(32))]

        #[test]
        fn cosets_and_duals_agree_with_a_search_of_every_word(rows in vec(0..16usize, 3)) {
            let parity = Matrix::new(4, rows.iter().map(|&row| Bits::from_number(row, 4)));
            let check = Side::Right.identity_beside(&parity.transposed());
            let words = || (0..128).map(|word| Bits::from_number(word, 7));
            let code = Vec::from_iter(words().filter(|word| check.dot_rows(word).is_zero()));

            let mut counts = Vec::new();
            for word in words() {
                let distance = code.iter().map(|codeword| (codeword ^ &word).weight()).min().unwrap();
                counts.resize(counts.len().max(distance + 1), 0);
                counts[distance] += 1;
            }
            prop_assert_eq!(Vec::from_iter(leader_counts(&check).iter().map(|count| count * 8)), counts);

            let dual = words().filter(|word| code.iter().all(|codeword| !codeword.dot(word)));
            let own = Weights::tally(7, code.iter().map(Bits::weight));
            prop_assert_eq!(dual_distribution(&own.0, 2), Weights::tally(7, dual.map(|word| word.weight())).0);
        }
    }
}
