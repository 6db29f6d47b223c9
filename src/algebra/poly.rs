//! A polynomial over GF(2).

use std::cmp::Ordering;
use std::ops::{Add, Mul, Rem};

use super::bits::{Limbs, set_bits};

/// A polynomial of any degree. It has no written order: `notation` turns it into a word.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Poly {
    // The top limb is never zero, so that the derived equality holds.
    limbs: Limbs,
}

impl Poly {
    pub fn zero() -> Self {
        Self::default()
    }

    pub fn one() -> Self {
        Self::monomial(0)
    }

    pub fn monomial(power: usize) -> Self {
        Self::from_powers([power])
    }

    /// xⁿ + 1.
    pub fn cycle(n: usize) -> Self {
        Self::from_powers([n, 0])
    }

    /// The sum of x^p over the powers, so a repeated power cancels.
    pub fn from_powers(powers: impl IntoIterator<Item = usize>) -> Self {
        let mut limbs = Limbs::new();
        for power in powers {
            if limbs.len() <= power / 64 {
                limbs.resize(power / 64 + 1, 0);
            }
            limbs[power / 64] ^= 1 << (power % 64);
        }
        Self { limbs }.trimmed()
    }

    /// Bit `i` of `mask` is the coefficient of xⁱ.
    pub fn from_mask(mask: u64) -> Self {
        Self { limbs: Limbs::from_slice(&[mask]) }.trimmed()
    }

    fn trimmed(mut self) -> Self {
        self.trim();
        self
    }

    fn trim(&mut self) {
        while self.limbs.last() == Some(&0) {
            self.limbs.pop();
        }
    }

    pub fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    /// The number of coefficients up to the highest term: 0 for the zero polynomial.
    pub fn width(&self) -> usize {
        self.limbs.last().map_or(0, |top| self.limbs.len() * 64 - top.leading_zeros() as usize)
    }

    /// The highest power: 0 for both constants.
    pub fn degree(&self) -> usize {
        self.width().saturating_sub(1)
    }

    pub fn coefficient(&self, power: usize) -> bool {
        self.limbs.get(power / 64).is_some_and(|limb| limb >> (power % 64) & 1 == 1)
    }

    /// The powers that are present, ascending.
    pub fn powers(&self) -> impl Iterator<Item = usize> + '_ {
        set_bits(&self.limbs)
    }

    /// The number of terms.
    pub fn weight(&self) -> usize {
        self.limbs.iter().map(|limb| limb.count_ones() as usize).sum()
    }

    /// The product with x^places.
    pub fn shifted(&self, places: usize) -> Self {
        let mut product = Self::zero();
        product.add_shifted(self, places);
        product
    }

    /// Adds x^places · `other`.
    pub fn add_shifted(&mut self, other: &Self, places: usize) {
        let skip = places / 64;
        let offset = places % 64;
        let needed = (other.width() + places).div_ceil(64);
        if self.limbs.len() < needed {
            self.limbs.resize(needed, 0);
        }
        for (index, &limb) in other.limbs.iter().enumerate() {
            self.limbs[skip + index] ^= limb << offset;
            if offset > 0 && limb >> (64 - offset) != 0 {
                self.limbs[skip + index + 1] ^= limb >> (64 - offset);
            }
        }
        self.trim();
    }

    /// Quotient and remainder. Dividing by zero leaves the whole dividend as the remainder.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let mut quotient = Self::zero();
        let mut remainder = self.clone();
        let one = Self::one();
        while !divisor.is_zero() && remainder.width() >= divisor.width() {
            let places = remainder.width() - divisor.width();
            remainder.add_shifted(divisor, places);
            quotient.add_shifted(&one, places);
        }
        (quotient, remainder)
    }

    pub fn divides(&self, multiple: &Self) -> bool {
        (multiple % self).is_zero()
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let mut a = self.clone();
        let mut b = other.clone();
        while !b.is_zero() {
            (a, b) = (b.clone(), &a % &b);
        }
        a
    }

    /// x^degree · p(1/x).
    pub fn reciprocal(&self) -> Self {
        Self::from_powers(self.powers().map(|power| self.degree() - power))
    }
}

/// By degree, then as binary numbers.
impl Ord for Poly {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_limbs = || self.limbs.iter().rev().cmp(other.limbs.iter().rev());
        self.limbs.len().cmp(&other.limbs.len()).then_with(by_limbs)
    }
}

impl PartialOrd for Poly {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: &Poly) -> Poly {
        let mut sum = self.clone();
        sum.add_shifted(other, 0);
        sum
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: &Poly) -> Poly {
        let mut product = Poly::zero();
        self.powers().for_each(|power| product.add_shifted(other, power));
        product
    }
}

impl Rem for &Poly {
    type Output = Poly;

    fn rem(self, divisor: &Poly) -> Poly {
        self.div_rem(divisor).1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::property::{for_all, poly_of_degree};

    #[test]
    fn division_undoes_multiplication_across_limbs() {
        let polys = (poly_of_degree(150), poly_of_degree(70), poly_of_degree(69));
        for_all(200, polys, |(quotient, divisor, remainder)| {
            let dividend = &(&quotient * &divisor) + &remainder;
            assert_eq!(dividend.degree(), 220);
            assert_eq!(dividend.div_rem(&divisor), (quotient, remainder));
        });
    }

    #[test]
    fn the_factors_of_x7_plus_1_multiply_back() {
        let cubic = Poly::from_mask(0b1011);
        assert_eq!(&(&cubic * &cubic.reciprocal()) * &Poly::from_mask(0b11), Poly::cycle(7));
        assert_eq!(Poly::cycle(21).gcd(&Poly::cycle(14)), Poly::cycle(7));
    }
}
