//! Counts the words of a row space by weight, as fast as the processor allows.

use rayon::prelude::*;

use super::monitor::Monitor;
use crate::algebra::Matrix;

/// The longest word that can be counted.
pub const MAX_LENGTH: usize = 1024;
/// The sums of this many rows are tabulated, so that the inner loop has no chain of dependent
/// steps.
const TABLE_ROWS: usize = 8;
/// A chunk spans this many rows. It is the unit of parallel work, of progress and of cancelling.
const CHUNK_ROWS: usize = 20;
/// Neighbouring words often weigh the same, and would queue up for one counter.
const LANES: usize = 4;

/// How many sums of rows have each weight, or `None` if cancelled. The caller bounds the size.
pub(super) fn count_weights(basis: &Matrix, monitor: &Monitor) -> Option<Vec<u64>> {
    match basis.width().div_ceil(64) {
        0..=1 => count::<1>(basis, monitor),
        2 => count::<2>(basis, monitor),
        3..=4 => count::<4>(basis, monitor),
        5..=8 => count::<8>(basis, monitor),
        _ => count::<{ MAX_LENGTH / 64 }>(basis, monitor),
    }
}

fn count<const LIMBS: usize>(basis: &Matrix, monitor: &Monitor) -> Option<Vec<u64>> {
    let pack = |limbs: &[u64]| std::array::from_fn(|index| limbs.get(index).copied().unwrap_or(0));
    let rows: Vec<[u64; LIMBS]> = basis.rows().iter().map(|row| pack(row.limbs())).collect();
    let (inner, outer) = rows.split_at(rows.len().min(CHUNK_ROWS));
    let (tabulated, walked) = inner.split_at(inner.len().min(TABLE_ROWS));
    let table: Vec<[u64; LIMBS]> =
        (0..1 << tabulated.len()).map(|choice| sum(tabulated, choice)).collect();
    monitor.begin(1 << rows.len(), !outer.is_empty());
    let chunk = |choice: usize| {
        if monitor.is_cancelled() {
            return None;
        }
        let lanes = fastest_walk(sum(outer, choice), walked, &table);
        monitor.advance(1 << inner.len());
        Some(
            (0..=basis.width())
                .map(|w| lanes.iter().map(|lane| u64::from(lane[w])).sum())
                .collect(),
        )
    };
    if outer.is_empty() {
        return chunk(0);
    }
    let add = |a: Vec<u64>, b: Vec<u64>| Some(a.iter().zip(b).map(|(a, b)| a + b).collect());
    (0..1 << outer.len()).into_par_iter().map(chunk).try_reduce(|| vec![0; basis.width() + 1], add)
}

/// The sum of the rows picked by the bits of `choice`.
fn sum<const LIMBS: usize>(rows: &[[u64; LIMBS]], choice: usize) -> [u64; LIMBS] {
    let picked = || rows.iter().enumerate().filter(|(index, _)| choice >> index & 1 == 1);
    std::array::from_fn(|limb| picked().fold(0, |sum, (_, row)| sum ^ row[limb]))
}

// The spare counters keep the lanes from lying a whole page apart, which would alias in the cache.
type Histograms = [[u32; MAX_LENGTH + 80]; LANES];

fn fastest_walk<const LIMBS: usize>(
    start: [u64; LIMBS],
    rows: &[[u64; LIMBS]],
    table: &[[u64; LIMBS]],
) -> Histograms {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("popcnt") {
        #[target_feature(enable = "popcnt")]
        fn with_popcnt<const L: usize>(
            start: [u64; L],
            rows: &[[u64; L]],
            table: &[[u64; L]],
        ) -> Histograms {
            walk(start, rows, table)
        }
        // SAFETY: the processor has just reported the one feature that the function needs.
        return unsafe { with_popcnt(start, rows, table) };
    }
    walk(start, rows, table)
}

/// Adds the sums of `rows` to `word` in Gray-code order, and weighs each with every table entry.
#[inline(always)]
fn walk<const LIMBS: usize>(
    mut word: [u64; LIMBS],
    rows: &[[u64; LIMBS]],
    table: &[[u64; LIMBS]],
) -> Histograms {
    let mut lanes: Histograms = [[0; _]; _];
    let (groups, rest) = table.as_chunks::<LANES>();
    for step in 1..=1usize << rows.len() {
        for group in groups {
            for lane in 0..LANES {
                lanes[lane][distance(&word, &group[lane])] += 1;
            }
        }
        for entry in rest {
            lanes[0][distance(&word, entry)] += 1;
        }
        if let Some(row) = rows.get(step.trailing_zeros() as usize) {
            word = std::array::from_fn(|limb| word[limb] ^ row[limb]);
        }
    }
    lanes
}

#[inline(always)]
fn distance<const LIMBS: usize>(a: &[u64; LIMBS], b: &[u64; LIMBS]) -> usize {
    let mut total = 0;
    for limb in 0..LIMBS {
        total += (a[limb] ^ b[limb]).count_ones() as usize;
    }
    total
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chunks_add_up_to_the_binomial_coefficients() {
        let monitor = Monitor::default();
        let counts = count_weights(&Matrix::identity(21), &monitor).unwrap();
        assert!((0..21).all(|w| counts[w + 1] * (w as u64 + 1) == counts[w] * (21 - w as u64)));
        assert_eq!((counts[0], monitor.progress()), (1, (1 << 21, 1 << 21)));
    }

    #[test]
    fn a_cancelled_count_gives_nothing() {
        let monitor = Monitor::default();
        monitor.clone().cancel();
        assert_eq!(count_weights(&Matrix::identity(32), &monitor), None);
    }
}
