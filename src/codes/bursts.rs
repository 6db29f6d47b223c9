//! The errors that a polynomial code always detects. It misses exactly the multiples of g(x).

use crate::algebra::Poly;

/// The bits from the first error to the last, both included.
pub fn burst_length(error: &Poly) -> usize {
    error.width() - error.powers().next().unwrap_or(0)
}

/// A shortest burst that goes unseen: g(x) itself, if it fits in `n` bits. `None` is any length.
pub fn undetected_burst(generator: &Poly, n: Option<usize>) -> Option<Poly> {
    (!generator.is_zero() && n.is_none_or(|n| generator.width() <= n)).then(|| generator.clone())
}

/// The length up to which every burst is detected. A factor x in g(x) adds nothing to it.
pub fn longest_detected(generator: &Poly, n: Option<usize>) -> usize {
    undetected_burst(generator, n).map_or(n.unwrap_or(0), |burst| burst_length(&burst) - 1)
}

/// An unseen error of odd weight. There is none when x + 1 divides g(x).
pub fn undetected_odd_error(generator: &Poly, n: Option<usize>) -> Option<Poly> {
    undetected_burst(generator, n).filter(|error| error.weight() % 2 == 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn claims_match_a_search_of_all_errors() {
        for (generator, n) in (1..64).flat_map(|g| (1..=8).map(move |n| (Poly::from_mask(g), n))) {
            let missed: Vec<u64> = (1..1 << n).filter(|&e| generator.divides(&Poly::from_mask(e))).collect();
            let shortest = missed.iter().map(|e| (e.ilog2() - e.trailing_zeros()) as usize).min();
            assert_eq!(longest_detected(&generator, Some(n)), shortest.unwrap_or(n));
            let odd = missed.iter().any(|e| e.count_ones() % 2 == 1);
            assert_eq!(undetected_odd_error(&generator, Some(n)).is_some(), odd);
        }
    }
}
