//! Hamming codes by position. A *position* counts from 1 at `first_bit` and leaves out the overall
//! parity bit. An *index* counts from 0 on the left of the whole written word.

use super::linear::{LinearCode, Side};
use crate::algebra::{Bits, Matrix};

/// Check bits sit at positions 1, 2, 4, … and the message fills the rest in the order written.
///
/// With even parity and position 1 on the left, 1011 becomes 0110011.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HammingCode {
    /// The highest position.
    pub positions: usize,
    pub first_bit: Side,
    /// Whether each check, the overall one included, makes its number of ones odd.
    pub odd: bool,
    /// The end of the written word that holds an overall parity bit.
    pub extended: Option<Side>,
}

/// What the checks say about a received word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diagnosis {
    NoError,
    Position(usize),
    /// Only the overall parity bit is wrong.
    OverallBit,
    /// Uncorrectable: some check fails but the overall parity holds.
    DoubleError,
    /// Uncorrectable: the syndrome names this position, which a shortened word lacks.
    PastTheEnd(usize),
}

/// The least r with 2^r ≥ k + r + 1.
pub fn check_bits_for(k: usize) -> usize {
    (0..usize::BITS as usize).find(|&r| (1usize << r) - r > k).unwrap_or(usize::BITS as usize)
}

impl HammingCode {
    /// The shortest plain code for `k` message bits: even parity, position 1 on the left.
    pub fn for_message(k: usize) -> Self {
        Self {
            positions: k.saturating_add(check_bits_for(k)),
            first_bit: Side::Left,
            odd: false,
            extended: None,
        }
    }

    /// The code whose whole word has `n` bits, or `None` if that leaves no room for a message.
    pub fn for_length(n: usize, extended: Option<Side>) -> Option<Self> {
        let positions = n.saturating_sub(usize::from(extended.is_some()));
        (positions >= 3).then_some(Self { positions, first_bit: Side::Left, odd: false, extended })
    }

    pub fn n(&self) -> usize {
        self.positions + usize::from(self.extended.is_some())
    }

    pub fn k(&self) -> usize {
        self.positions - self.check_bits()
    }

    /// Not counting the overall parity bit.
    pub fn check_bits(&self) -> usize {
        (usize::BITS - self.positions.leading_zeros()) as usize
    }

    /// 1, 2, 4, …
    pub fn check_positions(&self) -> Vec<usize> {
        (0..self.check_bits()).map(|place| 1 << place).collect()
    }

    /// Where the message bits go, the first one written first.
    pub fn data_positions(&self) -> Vec<usize> {
        self.first_bit
            .inward(self.positions)
            .map(|step| step + 1)
            .filter(|p| !p.is_power_of_two())
            .collect()
    }

    /// The positions that the check bit at position `check` covers, ascending from itself.
    pub fn covered(&self, check: usize) -> Vec<usize> {
        (1..=self.positions).filter(|position| position & check != 0).collect()
    }

    pub fn index_of(&self, position: usize) -> Option<usize> {
        let step = position.checked_sub(1).filter(|&step| step < self.positions)?;
        let index = if self.first_bit == Side::Left { step } else { self.positions - position };
        Some(index + usize::from(self.extended == Some(Side::Left)))
    }

    /// `None` at the overall parity bit.
    pub fn position_at(&self, index: usize) -> Option<usize> {
        (1..=self.positions).find(|&position| self.index_of(position) == Some(index))
    }

    pub fn overall_index(&self) -> Option<usize> {
        self.extended.map(|side| if side == Side::Left { 0 } else { self.positions })
    }

    fn indices(&self, positions: Vec<usize>) -> impl Iterator<Item = usize> {
        positions.into_iter().filter_map(|position| self.index_of(position))
    }

    /// The message in its positions, with zeros for all check bits.
    pub fn place_message(&self, message: &Bits) -> Bits {
        let placed = self.indices(self.data_positions()).zip(message.iter());
        Bits::from_ones(self.n(), placed.filter_map(|(index, bit)| bit.then_some(index)))
    }

    /// Whether the check at position `check` fails. On a placed message, this is that check bit.
    pub fn check_fails(&self, word: &Bits, check: usize) -> bool {
        self.indices(self.covered(check)).fold(self.odd, |parity, index| parity ^ word.get(index))
    }

    /// Whether the parity of the whole word is wrong. `None` if the code is not extended.
    pub fn overall_fails(&self, word: &Bits) -> Option<bool> {
        self.extended.map(|_| (word.weight() % 2 == 1) != self.odd)
    }

    /// The codeword made of a message and the check bits for positions 1, 2, 4, …
    pub fn assemble(&self, message: &Bits, checks: &Bits) -> Bits {
        let mut word = self.place_message(message);
        self.indices(self.check_positions())
            .zip(checks.iter())
            .for_each(|(index, bit)| word.set(index, bit));
        if let (Some(index), Some(bit)) = (self.overall_index(), self.overall_fails(&word)) {
            word.set(index, bit);
        }
        word
    }

    /// The check bits for positions 1, 2, 4, …
    pub fn checks(&self, message: &Bits) -> Bits {
        self.syndrome(&self.place_message(message)).reversed()
    }

    pub fn encode(&self, message: &Bits) -> Bits {
        self.assemble(message, &self.checks(message))
    }

    pub fn message(&self, codeword: &Bits) -> Bits {
        codeword.select(self.indices(self.data_positions()))
    }

    /// The position of a single error in binary, highest check on the left. No overall check.
    pub fn syndrome(&self, word: &Bits) -> Bits {
        self.check_positions()
            .into_iter()
            .rev()
            .map(|check| self.check_fails(word, check))
            .collect()
    }

    /// `position` is the syndrome as a number.
    pub fn diagnose(&self, position: usize, overall_fails: Option<bool>) -> Diagnosis {
        match (position, overall_fails) {
            (0, Some(true)) => Diagnosis::OverallBit,
            (0, _) => Diagnosis::NoError,
            (_, Some(false)) => Diagnosis::DoubleError,
            _ if position > self.positions => Diagnosis::PastTheEnd(position),
            _ => Diagnosis::Position(position),
        }
    }

    /// The error pattern, or `None` if the word is uncorrectable.
    pub fn error(&self, diagnosis: Diagnosis) -> Option<Bits> {
        match diagnosis {
            Diagnosis::NoError => Some(Bits::zeros(self.n())),
            Diagnosis::Position(position) => Some(Bits::unit(self.n(), self.index_of(position)?)),
            Diagnosis::OverallBit => Some(Bits::unit(self.n(), self.overall_index()?)),
            Diagnosis::DoubleError | Diagnosis::PastTheEnd(_) => None,
        }
    }

    /// The corrected word, or `None` if it is uncorrectable.
    pub fn decode(&self, received: &Bits) -> Option<Bits> {
        let diagnosis =
            self.diagnose(self.syndrome(received).number(), self.overall_fails(received));
        Some(received ^ &self.error(diagnosis)?)
    }

    /// The code with even parity. Odd parity adds the codeword of the zero message to each word.
    /// G encodes by position. H gives the position in binary, then the overall check if there is
    /// one.
    pub fn linear(&self, message_side: Side) -> LinearCode {
        let even = Self { odd: false, ..*self };
        let n = self.n();
        let k = self.k();
        let generator = Matrix::new(n, (0..k).map(|index| even.encode(&Bits::unit(k, index))));
        let row = |check| Bits::from_ones(n, self.indices(self.covered(check)));
        let overall = self.extended.map(|_| Bits::from_ones(n, 0..n));
        let parity_check =
            Matrix::new(n, self.check_positions().into_iter().rev().map(row).chain(overall));
        LinearCode { parity_check, ..LinearCode::from_generator(generator, message_side) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn textbook_words_are_encoded_and_diagnosed() {
        let code = HammingCode::for_message(8);
        assert_eq!(code.encode(&Bits::of("10011010")), Bits::of("011100101010"));
        assert_eq!(code.syndrome(&Bits::of("001101110101")), Bits::of("1000"));
        assert_eq!(code.diagnose(13, None), Diagnosis::PastTheEnd(13));
        let code = HammingCode::for_length(8, Some(Side::Right)).unwrap();
        assert_eq!(code.encode(&Bits::of("1011")), Bits::of("01100110"));
        let code = HammingCode { first_bit: Side::Right, ..HammingCode::for_message(7) };
        assert_eq!(code.encode(&Bits::of("1001101")), Bits::of("10011100101"));
        assert_eq!([1, 4, 5, 11, 12, 64].map(check_bits_for), [2, 3, 4, 4, 5, 7]);
    }

    #[test]
    fn every_variant_corrects_one_error_and_agrees_with_its_matrices() {
        let sides = [Side::Left, Side::Right];
        for (k, variant) in (1..=12).flat_map(|k| (0..12).map(move |variant| (k, variant))) {
            let first_bit = sides[variant % 2];
            let odd = variant % 4 > 1;
            let extended = sides.get(variant / 4).copied();
            let code = HammingCode { first_bit, odd, extended, ..HammingCode::for_message(k) };
            let n = code.n();
            let message = Bits::from_number(0b1011_0010_1101, k);
            let word = code.encode(&message);
            let linear = code.linear(Side::Left);
            assert_eq!(
                (code.message(&word), code.decode(&word)),
                (message.clone(), Some(word.clone()))
            );
            assert_eq!(
                linear.generator.combine_rows(&message),
                &word ^ &code.encode(&Bits::zeros(k))
            );
            assert!(linear.generator.rows().iter().all(|row| linear.contains(row)));
            for index in 0..n {
                assert_eq!(code.decode(&(&word ^ &Bits::unit(n, index))), Some(word.clone()));
                let column = linear.parity_check.column(index).slice(0..code.check_bits());
                assert_eq!(column.number(), code.position_at(index).unwrap_or(0));
                let double = &word ^ &Bits::from_ones(n, [index, (index + 1) % n]);
                assert!(extended.is_none() || code.decode(&double).is_none());
            }
        }
    }
}
