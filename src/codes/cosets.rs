//! The cosets of a linear code: the table of leaders and the standard array.

use crate::algebra::{Bits, Matrix};

/// A table has at most 2 to this power rows.
pub const MAX_TABLE_BITS: usize = 16;

/// The codewords for the messages 00…0 to 11…1, or `None` past [`MAX_TABLE_BITS`].
pub fn codewords(generator: &Matrix) -> Option<Vec<Bits>> {
    if generator.height() > MAX_TABLE_BITS {
        return None;
    }

    // Each row, from the last up, doubles the list.
    let mut words = vec![Bits::zeros(generator.width())];
    for row in generator.rows().iter().rev() {
        for index in 0..words.len() {
            words.push(&words[index] ^ row);
        }
    }
    Some(words)
}

/// A leader for each syndrome from 00…0 to 11…1. Of tied leaders it takes the one with the leftmost
/// errors. `None` past [`MAX_TABLE_BITS`], or if the rows of H are dependent.
pub fn leader_table(parity_check: &Matrix) -> Option<Vec<Bits>> {
    let n = parity_check.width();
    let checks = parity_check.height();
    if checks > MAX_TABLE_BITS {
        return None;
    }
    let columns: Vec<usize> = (0..n).map(|index| parity_check.column(index).number()).collect();
    let mut leaders = vec![None; 1 << checks];
    leaders[0] = Some(Bits::zeros(n));
    // A leader without its last error is a leader too, so a breadth-first search meets them all.
    let mut queue = std::collections::VecDeque::from([(0, 0)]);
    while let Some((syndrome, start)) = queue.pop_front() {
        for (position, column) in columns.iter().enumerate().skip(start) {
            if leaders[syndrome ^ column].is_none() {
                leaders[syndrome ^ column] =
                    Some(leaders[syndrome].as_ref()? ^ &Bits::unit(n, position));
                queue.push_back((syndrome ^ column, position + 1));
            }
        }
    }
    leaders.into_iter().collect()
}

/// The same leaders in the order of a standard array: by weight, then leftmost errors first.
pub fn array_leaders(parity_check: &Matrix) -> Option<Vec<Bits>> {
    let mut leaders = leader_table(parity_check)?;
    leaders.sort_by(|a, b| a.weight().cmp(&b.weight()).then_with(|| a.ones().cmp(b.ones())));
    Some(leaders)
}

/// One row of a standard array.
pub fn coset(leader: &Bits, codewords: &[Bits]) -> Vec<Bits> {
    codewords.iter().map(|codeword| codeword ^ leader).collect()
}

pub fn standard_array(leaders: &[Bits], codewords: &[Bits]) -> Vec<Vec<Bits>> {
    leaders.iter().map(|leader| coset(leader, codewords)).collect()
}

/// The row and column at which `word` first stands.
pub fn locate(array: &[Vec<Bits>], word: &Bits) -> Option<(usize, usize)> {
    array
        .iter()
        .enumerate()
        .find_map(|(row, words)| Some((row, words.iter().position(|w| w == word)?)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::property::{for_all, matrix};

    #[test]
    fn the_table_matches_exhaustive_search() {
        for_all(40, matrix(1..=5, 7), |h| {
            let lightest = |syndrome| {
                let words = (0..128).rev().map(|value| Bits::from_number(value, 7));
                words.filter(|word| h.dot_rows(word).number() == syndrome).min_by_key(Bits::weight)
            };
            assert_eq!(leader_table(&h), (0..1 << h.height()).map(lightest).collect());
        });
    }

    #[test]
    fn the_array_holds_every_word() {
        let leaders = array_leaders(&Matrix::of("110100 101010 011001")).unwrap();
        let array =
            standard_array(&leaders, &codewords(&Matrix::of("100110 010101 001011")).unwrap());
        assert!((0..64).all(|value| locate(&array, &Bits::from_number(value, 6)).is_some()));
        assert_eq!(locate(&array, &Bits::of("000110")), Some((1, 4)));
    }
}
