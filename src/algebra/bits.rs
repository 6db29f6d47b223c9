//! A vector over GF(2).

use std::fmt;
use std::ops::{BitXor, BitXorAssign, Range};

use smallvec::{SmallVec, smallvec};

pub(super) type Limbs = SmallVec<[u64; 2]>;

/// A word of any length. Index 0 is the leftmost bit as written.
#[derive(Clone, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Bits {
    // Bits past `len` stay zero, so that the derived comparisons hold.
    limbs: Limbs,
    len: usize,
}

/// The indices of the set bits, ascending.
pub(super) fn set_bits(limbs: &[u64]) -> impl Iterator<Item = usize> + '_ {
    limbs.iter().enumerate().flat_map(|(index, &limb)| {
        std::iter::successors(Some(limb), |rest| Some(rest & rest.wrapping_sub(1)))
            .take_while(|&rest| rest != 0)
            .map(move |rest| index * 64 + rest.trailing_zeros() as usize)
    })
}

impl Bits {
    pub fn zeros(len: usize) -> Self {
        Self { limbs: smallvec![0; len.div_ceil(64)], len }
    }

    /// Ones at the given indices. Indices past the end are dropped.
    pub fn from_ones(len: usize, ones: impl IntoIterator<Item = usize>) -> Self {
        let mut bits = Self::zeros(len);
        ones.into_iter().for_each(|index| bits.set(index, true));
        bits
    }

    pub fn unit(len: usize, index: usize) -> Self {
        Self::from_ones(len, [index])
    }

    /// `value` in binary, most significant bit on the left.
    pub fn from_number(value: usize, len: usize) -> Self {
        (0..len)
            .rev()
            .map(|place| place < usize::BITS as usize && value >> place & 1 == 1)
            .collect()
    }

    /// The word as a binary number, most significant bit on the left.
    pub fn number(&self) -> usize {
        self.iter().fold(0, |value, bit| value << 1 | usize::from(bit))
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// False past the end.
    pub fn get(&self, index: usize) -> bool {
        index < self.len && self.limbs[index / 64] >> (index % 64) & 1 == 1
    }

    /// Does nothing past the end.
    pub fn set(&mut self, index: usize, bit: bool) {
        if index < self.len && self.get(index) != bit {
            self.limbs[index / 64] ^= 1 << (index % 64);
        }
    }

    pub fn push(&mut self, bit: bool) {
        if self.len.is_multiple_of(64) {
            self.limbs.push(0);
        }
        self.limbs[self.len / 64] |= u64::from(bit) << (self.len % 64);
        self.len += 1;
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator + Clone + '_ {
        (0..self.len).map(|index| self.get(index))
    }

    /// The indices that hold a 1, ascending.
    pub fn ones(&self) -> impl Iterator<Item = usize> + '_ {
        set_bits(&self.limbs)
    }

    pub fn weight(&self) -> usize {
        self.limbs.iter().map(|limb| limb.count_ones() as usize).sum()
    }

    pub fn is_zero(&self) -> bool {
        self.limbs.iter().all(|&limb| limb == 0)
    }

    pub fn dot(&self, other: &Self) -> bool {
        self.limbs.iter().zip(&other.limbs).fold(0, |sum, (a, b)| sum ^ (a & b)).count_ones() % 2
            == 1
    }

    pub fn reversed(&self) -> Self {
        self.iter().rev().collect()
    }

    pub fn concat(&self, right: &Self) -> Self {
        self.iter().chain(right.iter()).collect()
    }

    /// Zeros stand in for indices past the end.
    pub fn slice(&self, range: Range<usize>) -> Self {
        self.select(range)
    }

    /// The word cut into blocks of `size`. A short last block is padded with zeros.
    pub fn blocks(&self, size: usize) -> impl Iterator<Item = Self> + '_ {
        (0..self.len()).step_by(size.max(1)).map(move |at| self.slice(at..at + size))
    }

    pub fn select(&self, indices: impl IntoIterator<Item = usize>) -> Self {
        indices.into_iter().map(|index| self.get(index)).collect()
    }

    pub fn rotated_right(&self, places: usize) -> Self {
        Self::from_ones(self.len, self.ones().map(|index| (index + places) % self.len))
    }

    /// As `to_string`, in one allocation.
    pub fn digits(&self) -> String {
        let digits = (0..self.len()).map(|index| b'0' + u8::from(self.get(index)));
        String::from_utf8(digits.collect()).unwrap_or_default()
    }

    /// The packed form: bit `i` is bit `i % 64` of limb `i / 64`.
    pub fn limbs(&self) -> &[u64] {
        &self.limbs
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(source: I) -> Self {
        let mut bits = Self::default();
        source.into_iter().for_each(|bit| bits.push(bit));
        bits
    }
}

/// A shorter word is padded with zeros on the right.
impl BitXorAssign<&Bits> for Bits {
    fn bitxor_assign(&mut self, other: &Bits) {
        if other.len > self.len {
            self.limbs.resize(other.limbs.len(), 0);
            self.len = other.len;
        }
        self.limbs.iter_mut().zip(&other.limbs).for_each(|(a, b)| *a ^= b);
    }
}

impl BitXor for &Bits {
    type Output = Bits;

    fn bitxor(self, other: &Bits) -> Bits {
        let mut sum = self.clone();
        sum ^= other;
        sum
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.digits())
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
impl Bits {
    /// A literal for tests. Anything but 0 and 1 is skipped.
    pub fn of(text: &str) -> Self {
        text.chars().filter(|c| "01".contains(*c)).map(|c| c == '1').collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_words_keep_every_bit() {
        let word = Bits::from_ones(200, [0, 63, 64, 199]);
        assert_eq!(word.reversed().ones().collect::<Vec<_>>(), [0, 135, 136, 199]);
        assert_eq!(word.rotated_right(1).ones().collect::<Vec<_>>(), [0, 1, 64, 65]);
        assert_eq!(word.slice(0..70).concat(&word.slice(70..200)), word);
        assert!((&word ^ &word).is_zero());
    }

    #[test]
    fn numbers_read_from_the_left() {
        assert_eq!(Bits::from_number(6, 4), Bits::of("0110"));
        assert_eq!(Bits::of("0110").number(), 6);
    }
}
