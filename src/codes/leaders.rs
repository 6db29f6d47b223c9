//! Coset leaders: the lightest error patterns that have a given syndrome.

use std::collections::HashMap;

use crate::algebra::{Bits, Matrix};

/// The most words that one search may try.
pub const SEARCH_LIMIT: usize = 1 << 22;
/// The most tied leaders that are listed.
pub const LISTED: usize = 64;

/// The lightest words e with e·Hᵀ = `syndrome`, leftmost errors first. The list is empty if no word
/// has that syndrome, and `None` if finding them would take more than [`SEARCH_LIMIT`] tries.
pub fn coset_leaders(parity_check: &Matrix, syndrome: &Bits) -> Option<Vec<Bits>> {
    let n = parity_check.width();
    if syndrome.is_zero() {
        return Some(vec![Bits::zeros(n)]);
    }
    let columns = parity_check.transposed();
    let mut positions: HashMap<&Bits, Vec<usize>> = HashMap::new();
    for (position, column) in columns.rows().iter().enumerate() {
        positions.entry(column).or_default().push(position);
    }
    let coset_size =
        1usize.checked_shl(n.saturating_sub(parity_check.height()) as u32).unwrap_or(usize::MAX);
    let mut search =
        Search { columns: columns.rows(), positions, chosen: Vec::new(), found: Vec::new() };
    let mut tries = 1usize;
    for weight in 1..=n {
        if tries > coset_size.min(SEARCH_LIMIT) {
            return whole_coset(parity_check, syndrome);
        }
        search.extend(syndrome, weight);
        if !search.found.is_empty() {
            break;
        }
        tries = tries.saturating_mul(n + 1 - weight) / weight;
    }
    Some(search.found)
}

/// Tries patterns by weight. The last error is looked up, not searched for.
struct Search<'a> {
    columns: &'a [Bits],
    positions: HashMap<&'a Bits, Vec<usize>>,
    chosen: Vec<usize>,
    found: Vec<Bits>,
}

impl Search<'_> {
    fn extend(&mut self, wanted: &Bits, errors: usize) {
        let n = self.columns.len();
        let start = self.chosen.last().map_or(0, |last| last + 1);
        if errors == 1 {
            let lasts =
                self.positions.get(wanted).into_iter().flatten().filter(|&&last| last >= start);
            let patterns =
                lasts.map(|&last| Bits::from_ones(n, self.chosen.iter().copied().chain([last])));
            self.found.extend(patterns.take(LISTED - self.found.len()));
            return;
        }
        for position in start..n {
            self.chosen.push(position);
            self.extend(&(wanted ^ &self.columns[position]), errors - 1);
            self.chosen.pop();
        }
    }
}

/// Walks the coset in Gray-code order, which is quicker when the code is small.
fn whole_coset(parity_check: &Matrix, syndrome: &Bits) -> Option<Vec<Bits>> {
    let Some(mut word) = parity_check.transposed().solve(syndrome) else { return Some(Vec::new()) };
    let basis = parity_check.null_space_on(0..parity_check.width());
    let size = 1usize.checked_shl(basis.height() as u32).filter(|&size| size <= SEARCH_LIMIT)?;
    let mut lightest = vec![word.clone()];
    for step in 1..size {
        word ^= &basis.rows()[step.trailing_zeros() as usize];
        if word.weight() < lightest[0].weight() {
            lightest = vec![word.clone()];
        } else if word.weight() == lightest[0].weight() && lightest.len() < LISTED {
            lightest.push(word.clone());
        }
    }
    lightest.sort_by(|a, b| a.ones().cmp(b.ones()));
    Some(lightest)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::property::{bits, for_all, matrix};

    #[test]
    fn leaders_match_exhaustive_search() {
        for checks in 1..=7 {
            for_all(20, (matrix(checks, 8), bits(checks)), |(h, syndrome)| {
                let words = (0..256).rev().map(|value| Bits::from_number(value, 8));
                let mut coset: Vec<Bits> =
                    words.filter(|word| h.dot_rows(word) == syndrome).collect();
                let least = coset.iter().map(Bits::weight).min();
                coset.retain(|word| Some(word.weight()) == least);
                assert_eq!(coset_leaders(&h, &syndrome), Some(coset));
            });
        }
    }
}
