//! Whether a code is linear, cyclic or perfect. Each "no" comes with its witness.

use std::collections::HashSet;

use super::cosets::array_leaders;
use super::linear::LinearCode;
use crate::algebra::Bits;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NotLinear {
    NoZeroWord,
    /// Two codewords whose sum is not one.
    MissingSum(Bits, Bits),
}

pub fn check_linear(words: &[Bits]) -> Result<(), NotLinear> {
    let listed: HashSet<&Bits> = words.iter().collect();
    let mut span = vec![words.iter().find(|word| word.is_zero()).ok_or(NotLinear::NoZeroWord)?];
    let mut spanned: HashSet<&Bits> = span.iter().copied().collect();
    // Doubling a subspace word by word needs one sum per codeword, not one per pair.
    for word in words {
        if spanned.contains(word) {
            continue;
        }
        for index in 0..span.len() {
            let missing = || NotLinear::MissingSum(span[index].clone(), word.clone());
            let sum = *listed.get(&(span[index] ^ word)).ok_or_else(missing)?;
            if spanned.insert(sum) {
                span.push(sum);
            }
        }
    }
    Ok(())
}

/// Whether a list is closed under rotation. A cyclic code must pass [`check_linear`] as well.
pub fn check_shifts(words: &[Bits]) -> Result<(), Bits> {
    let listed: HashSet<&Bits> = words.iter().collect();
    check_rotations(words, |word| listed.contains(word))
}

pub fn check_cyclic(code: &LinearCode) -> Result<(), Bits> {
    check_rotations(code.generator.rows(), |word| code.contains(word))
}

/// The error is a word whose shift by one place to the right is not in the code.
fn check_rotations(words: &[Bits], contains: impl Fn(&Bits) -> bool) -> Result<(), Bits> {
    words.iter().find(|word| !contains(&word.rotated_right(1))).cloned().map_or(Ok(()), Err)
}

/// A word more than `t` from every codeword, which shows that the code is not perfect. `None` also
/// when the table of leaders is too large, so let `HammingBound` decide the question itself.
pub fn uncovered_word(code: &LinearCode, t: usize) -> Option<Bits> {
    array_leaders(&code.parity_check)?.into_iter().find(|leader| leader.weight() > t)
}

/// A codeword of this weight among the rows of G and the sums of up to three systematic rows, which
/// is as far as a search by hand goes.
pub fn short_sum_of_weight(code: &LinearCode, weight: usize) -> Option<Bits> {
    let rows = code.systematic.rows();
    let pairs = || (0..rows.len()).flat_map(|a| (0..a).map(move |b| (b, &rows[a] ^ &rows[b])));
    let triples = pairs().flat_map(|(b, sum)| rows[..b].iter().map(move |row| &sum ^ row));
    let singles = code.generator.rows().iter().chain(rows).cloned();
    singles.chain(pairs().map(|(_, sum)| sum)).chain(triples).find(|word| word.weight() == weight)
}

/// The minimum distance of any list, and the first two words that are so close. Repeats don't
/// count.
pub fn closest_pair(words: &[Bits]) -> Option<(usize, &Bits, &Bits)> {
    let pairs = words
        .iter()
        .enumerate()
        .flat_map(|(index, a)| words[index + 1..].iter().map(move |b| (a, b)));
    pairs.map(|(a, b)| ((a ^ b).weight(), a, b)).filter(|pair| pair.0 > 0).min_by_key(|pair| pair.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Matrix;
    use crate::codes::linear::Side;

    #[test]
    fn every_list_of_three_bit_words_is_judged_by_the_definition() {
        for subset in 1..256 {
            let words: Vec<Bits> =
                (0..8).filter(|w| subset >> w & 1 == 1).map(|w| Bits::from_number(w, 3)).collect();
            let closed = words.iter().all(|a| words.iter().all(|b| words.contains(&(a ^ b))));
            assert_eq!(check_linear(&words).is_ok(), closed);
            if let Err(NotLinear::MissingSum(a, b)) = check_linear(&words) {
                assert!(words.contains(&a) && words.contains(&b) && !words.contains(&(&a ^ &b)));
            }
        }
    }

    #[test]
    fn a_list_can_be_closed_under_shifts_and_not_linear() {
        let words = ["111", "100", "001", "010"].map(Bits::of);
        assert_eq!(
            (check_linear(&words), check_shifts(&words)),
            (Err(NotLinear::NoZeroWord), Ok(()))
        );
        assert_eq!(closest_pair(&words), Some((2, &words[0], &words[1])));
    }

    #[test]
    fn linear_codes_are_classified_with_witnesses() {
        let code = |rows| LinearCode::from_parity_check(Matrix::of(rows), Side::Left);
        let cyclic = code("1011100 0101110 0010111");
        let positional = code("0001111 0110011 1010101");
        assert_eq!((check_cyclic(&cyclic), uncovered_word(&cyclic, 1)), (Ok(()), None));
        let witness = check_cyclic(&positional).unwrap_err();
        assert!(positional.contains(&witness) && !positional.contains(&witness.rotated_right(1)));
        assert_eq!(uncovered_word(&code("110100 101010 011001"), 1), Some(Bits::of("100001")));
    }
}
