//! The fields GF(2^m), for m from 2 to 8.

use std::ops::Add;
use std::sync::Arc;

use super::Poly;
use super::factor::{is_irreducible, order};

pub const MIN_DEGREE: usize = 2;
pub const MAX_DEGREE: usize = 8;
const DEFAULT_PRIMITIVES: [u64; 7] =
    [0b111, 0b1011, 0b1_0011, 0b10_0101, 0b100_0011, 0b1000_1001, 0b1_0001_1101];

/// Bit `i` is the coefficient of αⁱ, so 2 is α.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Element(pub u8);

impl Element {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);

    pub fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    /// The element as a polynomial in α.
    pub fn to_poly(self) -> Poly {
        Poly::from_mask(self.0.into())
    }
}

impl Add for Element {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "addition in GF(2^m) is XOR")]
    fn add(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

impl std::iter::Sum for Element {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FieldError {
    /// This m is outside [`MIN_DEGREE`] to [`MAX_DEGREE`].
    Degree(usize),
    /// `nearest` is the primitive polynomial of the same degree that differs in the fewest terms.
    Reducible { nearest: Poly },
    /// Irreducible, but the powers of its root repeat after only `order` steps.
    NotPrimitive { order: usize, nearest: Poly },
}

/// Clones share their tables. In products, a value too large for the field counts as zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field(Arc<Tables>);

#[derive(Debug, PartialEq, Eq)]
struct Tables {
    primitive: Poly,
    powers: Vec<Element>,
    logs: [Option<u8>; 256],
}

/// All primitive polynomials of degree `m`, ascending. None for an m outside the limits.
pub fn primitive_polynomials(m: usize) -> Vec<Poly> {
    if !(MIN_DEGREE..=MAX_DEGREE).contains(&m) {
        return Vec::new();
    }
    let full = (1 << m) - 1;
    (1 << m..2 << m).map(Poly::from_mask).filter(|poly| order(poly, full) == Some(full)).collect()
}

/// `power`, 2·`power`, 4·`power`, … modulo `n`, until they repeat.
pub fn cyclotomic_coset(power: usize, n: usize) -> Vec<usize> {
    let mut coset = Vec::new();
    let mut member = power.checked_rem(n).unwrap_or(0);
    while !coset.contains(&member) {
        coset.push(member);
        member = member.saturating_mul(2).checked_rem(n).unwrap_or(0);
    }
    coset
}

/// The cosets modulo an odd `n`, each starting with its least member.
pub fn cyclotomic_cosets(n: usize) -> Vec<Vec<usize>> {
    let cosets = (0..n).map(|power| cyclotomic_coset(power, n));
    cosets.filter(|coset| coset.iter().min() == coset.first()).collect()
}

impl Field {
    pub fn new(primitive: &Poly) -> Result<Self, FieldError> {
        let m = primitive.degree();
        if !(MIN_DEGREE..=MAX_DEGREE).contains(&m) {
            return Err(FieldError::Degree(m));
        }
        let full = (1 << m) - 1;
        let mut logs = [None; 256];
        let period = order(primitive, full);
        if period != Some(full) {
            let nearest = primitive_polynomials(m)
                .into_iter()
                .min_by_key(|other| (other + primitive).weight());
            let nearest = nearest.unwrap_or_default();
            return Err(match period.filter(|_| is_irreducible(primitive)) {
                Some(order) => FieldError::NotPrimitive { order, nearest },
                None => FieldError::Reducible { nearest },
            });
        }
        let residues =
            std::iter::successors(Some(Poly::one()), |power| Some(&power.shifted(1) % primitive));
        let powers: Vec<Element> = residues
            .take(full)
            .map(|residue| Element(residue.powers().map(|p| 1 << p).sum()))
            .collect();
        for (log, element) in (0..=u8::MAX).zip(&powers) {
            logs[usize::from(element.0)] = Some(log);
        }
        Ok(Self(Arc::new(Tables { primitive: primitive.clone(), powers, logs })))
    }

    /// GF(2^m) on its usual primitive polynomial.
    pub fn with_degree(m: usize) -> Result<Self, FieldError> {
        let mask =
            DEFAULT_PRIMITIVES.get(m.wrapping_sub(MIN_DEGREE)).ok_or(FieldError::Degree(m))?;
        Self::new(&Poly::from_mask(*mask))
    }

    pub fn primitive(&self) -> &Poly {
        &self.0.primitive
    }

    /// m.
    pub fn degree(&self) -> usize {
        self.0.primitive.degree()
    }

    /// The order of α: 2^m − 1.
    pub fn period(&self) -> usize {
        self.0.powers.len()
    }

    /// α⁰ upward.
    pub fn powers(&self) -> &[Element] {
        &self.0.powers
    }

    /// The element with this integer value, if the field has one.
    pub fn element(&self, value: usize) -> Option<Element> {
        (value <= self.period()).then_some(Element(value as u8))
    }

    /// α to any power, negative too.
    pub fn alpha(&self, power: i64) -> Element {
        self.0.powers[power.rem_euclid(self.period() as i64) as usize]
    }

    /// The power of α that gives `element`. `None` for zero.
    pub fn log(&self, element: Element) -> Option<usize> {
        self.0.logs[usize::from(element.0)].map(usize::from)
    }

    pub fn mul(&self, a: Element, b: Element) -> Element {
        self.log(a).zip(self.log(b)).map_or(Element::ZERO, |(a, b)| self.alpha((a + b) as i64))
    }

    /// `None` when dividing by zero.
    pub fn div(&self, a: Element, b: Element) -> Option<Element> {
        Some(self.mul(a, self.alpha(-(self.log(b)? as i64))))
    }

    /// Zero to any power but 0 is zero.
    pub fn pow(&self, base: Element, exponent: i64) -> Element {
        let power = |log: usize| self.alpha(log as i64 * (exponent % self.period() as i64));
        self.log(base).map_or(Element(u8::from(exponent == 0)), power)
    }

    /// The binary polynomial of least degree that has α^`power` as a root.
    pub fn minimal_polynomial(&self, power: usize) -> Poly {
        let conjugates =
            cyclotomic_coset(power, self.period()).into_iter().map(|p| self.0.powers[p]);
        super::FieldPoly::with_roots(conjugates, self).support()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_is_that_of_polynomials_modulo_the_primitive() {
        for field in (2..=8).map(|m| Field::with_degree(m).unwrap()) {
            let elements = || (0..=field.period()).map(|value| field.element(value).unwrap());
            for (a, b) in elements()
                .flat_map(|a| elements().step_by(field.period() / 16 + 1).map(move |b| (a, b)))
            {
                assert_eq!(
                    field.mul(a, b).to_poly(),
                    &(&a.to_poly() * &b.to_poly()) % field.primitive()
                );
                assert_eq!(field.div(field.mul(a, b), b), (!b.is_zero()).then_some(a));
                assert_eq!(field.pow(a, 2), field.mul(a, a));
            }
        }
    }

    #[test]
    fn minimal_polynomials_are_the_factors_of_the_cycle() {
        for field in (2..=8).map(|m| Field::with_degree(m).unwrap()) {
            let minimal = cyclotomic_cosets(field.period())
                .into_iter()
                .map(|c| field.minimal_polynomial(c[0]));
            assert_eq!(
                minimal.fold(Poly::one(), |all, next| &all * &next),
                Poly::cycle(field.period())
            );
        }
        assert_eq!(cyclotomic_coset(3, 15), [3, 6, 12, 9]);
        assert_eq!(Field::with_degree(4).unwrap().minimal_polynomial(7), Poly::from_mask(0b11001));
    }

    #[test]
    fn other_polynomials_are_refused_with_the_nearest_primitive() {
        let refusal = |mask| Field::new(&Poly::from_mask(mask)).unwrap_err();
        let nearest = Poly::from_mask(0b10011);
        assert_eq!(
            refusal(0b11111),
            FieldError::NotPrimitive { order: 5, nearest: nearest.clone() }
        );
        assert_eq!(refusal(0b10010), FieldError::Reducible { nearest });
        assert_eq!((refusal(0), refusal(0x211)), (FieldError::Degree(0), FieldError::Degree(9)));
        assert_eq!(
            [2, 3, 4, 5, 6, 7, 8].map(|m| primitive_polynomials(m).len()),
            [1, 2, 2, 6, 6, 18, 16]
        );
    }
}
