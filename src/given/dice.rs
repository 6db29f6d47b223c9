//! Seeded randomness that is the same on every machine and in every release.

use std::ops::RangeInclusive;

use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::algebra::{Bits, Poly};

/// How hard a random problem is, from 1 to 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Level(u8);

impl Level {
    pub const ALL: [Self; 3] = [Self(1), Self(2), Self(3)];

    /// The nearest level to `number`.
    pub fn new(number: usize) -> Self {
        Self(number.clamp(1, 3) as u8)
    }

    pub fn number(self) -> usize {
        self.0.into()
    }

    /// The value for this level, from the easiest to the hardest.
    pub fn of<T>(self, [easy, middling, hard]: [T; 3]) -> T {
        match self.0 {
            1 => easy,
            2 => middling,
            _ => hard,
        }
    }
}

/// FNV-1a. The standard library's hashes may change between releases, and seeds must not.
pub fn stable_hash(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// Only ChaCha's raw output is used, because rand's ways of sampling may change between releases.
pub struct Dice(ChaCha8Rng);

impl Dice {
    /// Different `purpose`s give unrelated rolls from one seed.
    pub fn new(seed: u64, purpose: &str) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        key[8..16].copy_from_slice(&stable_hash(purpose).to_le_bytes());
        Self(ChaCha8Rng::from_seed(key))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u64()) * bound as u128) >> 64) as usize
    }

    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below((range.end() + 1).saturating_sub(*range.start()))
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    /// `items` must not be empty.
    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|last| items.swap(last, self.below(last + 1)));
    }

    pub fn bits(&mut self, len: usize) -> Bits {
        (0..len).map(|_| self.one_in(2)).collect()
    }

    /// A message worth setting: never all zeros, and from three bits up it has two ones or more.
    pub fn message(&mut self, len: usize) -> Bits {
        let least = if len < 3 { len.min(1) } else { 2 };
        std::iter::repeat_with(|| self.bits(len))
            .find(|bits| bits.weight() >= least)
            .unwrap_or_default()
    }

    /// `len` bits, of which `weight` are ones.
    pub fn pattern(&mut self, len: usize, weight: usize) -> Bits {
        let mut positions: Vec<usize> = (0..len).collect();
        self.shuffle(&mut positions);
        Bits::from_ones(len, positions.into_iter().take(weight))
    }

    /// A polynomial of exactly this degree, with a constant term.
    pub fn generator(&mut self, degree: usize) -> Poly {
        Poly::from_powers(
            (0..=degree).filter(|&power| power == 0 || power == degree || self.one_in(2)),
        )
    }
}
