//! A polynomial over GF(2^m).

use std::ops::Add;

use super::{Element, Field, Poly};

/// It does not hold its field: operations that multiply are given one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct FieldPoly {
    // Lowest power first. The last is never zero, so that the derived equality holds.
    coefficients: Vec<Element>,
}

/// One subtraction in a long division.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DivisionRow {
    /// The next term of the quotient.
    pub term: FieldPoly,
    /// That term times the divisor.
    pub subtracted: FieldPoly,
    /// What is left of the dividend.
    pub rest: FieldPoly,
}

impl FieldPoly {
    /// From the coefficients of x⁰ upward.
    pub fn new(coefficients: impl IntoIterator<Item = Element>) -> Self {
        let mut coefficients: Vec<Element> = coefficients.into_iter().collect();
        while coefficients.last() == Some(&Element::ZERO) {
            coefficients.pop();
        }
        Self { coefficients }
    }

    pub fn one() -> Self {
        Self::new([Element::ONE])
    }

    pub fn term(coefficient: Element, power: usize) -> Self {
        Self::new([coefficient]).shifted(power)
    }

    /// The product of x + root over the roots.
    pub fn with_roots(roots: impl IntoIterator<Item = Element>, field: &Field) -> Self {
        roots
            .into_iter()
            .fold(Self::one(), |product, root| &product.shifted(1) + &product.scaled(root, field))
    }

    /// From x⁰ up to the highest term.
    pub fn coefficients(&self) -> &[Element] {
        &self.coefficients
    }

    pub fn coefficient(&self, power: usize) -> Element {
        self.coefficients.get(power).copied().unwrap_or_default()
    }

    /// The nonzero terms as power and coefficient, ascending.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, Element)> + '_ {
        self.coefficients
            .iter()
            .copied()
            .enumerate()
            .filter(|(_, coefficient)| !coefficient.is_zero())
    }

    /// The binary polynomial with a 1 for every nonzero term.
    pub fn support(&self) -> Poly {
        Poly::from_powers(self.terms().map(|(power, _)| power))
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// The highest power: 0 for every constant.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    /// The product with x^places.
    pub fn shifted(&self, places: usize) -> Self {
        Self::new(
            std::iter::repeat_n(Element::ZERO, places).chain(self.coefficients.iter().copied()),
        )
    }

    /// The remainder modulo x^terms.
    pub fn truncated(&self, terms: usize) -> Self {
        Self::new(self.coefficients.iter().copied().take(terms))
    }

    pub fn scaled(&self, factor: Element, field: &Field) -> Self {
        Self::new(self.coefficients.iter().map(|&coefficient| field.mul(coefficient, factor)))
    }

    pub fn times(&self, other: &Self, field: &Field) -> Self {
        let partial = |(power, factor)| other.scaled(factor, field).shifted(power);
        self.terms().map(partial).fold(Self::default(), |sum, partial| &sum + &partial)
    }

    /// The subtraction that removes the top term, or `None` when the division is over.
    pub fn division_row(&self, divisor: &Self, field: &Field) -> Option<DivisionRow> {
        let (top, lead) = self.terms().next_back()?;
        let factor = field.div(lead, divisor.coefficient(divisor.degree()))?;
        let term = Self::term(factor, top.checked_sub(divisor.degree())?);
        let subtracted = term.times(divisor, field);
        Some(DivisionRow { rest: (self + &subtracted).truncated(top), term, subtracted })
    }

    pub fn division_rows(&self, divisor: &Self, field: &Field) -> Vec<DivisionRow> {
        let next = |row: &DivisionRow| row.rest.division_row(divisor, field);
        std::iter::successors(self.division_row(divisor, field), next).collect()
    }

    /// The quotient and the remainder.
    pub fn div_rem(&self, divisor: &Self, field: &Field) -> (Self, Self) {
        let rows = self.division_rows(divisor, field).into_iter();
        rows.fold((Self::default(), self.clone()), |(quotient, _), row| {
            (&quotient + &row.term, row.rest)
        })
    }

    /// The coefficients in the other order.
    pub fn reciprocal(&self) -> Self {
        Self::new(self.coefficients.iter().rev().copied())
    }

    /// The nonzero elements at which it is zero, by ascending power of α.
    pub fn roots(&self, field: &Field) -> Vec<Element> {
        field.powers().iter().copied().filter(|&x| self.evaluate(x, field).is_zero()).collect()
    }

    /// The value of each nonzero term at `x`, ascending.
    pub fn terms_at(&self, x: Element, field: &Field) -> Vec<Element> {
        self.terms().map(|(power, factor)| field.mul(factor, field.pow(x, power as i64))).collect()
    }

    pub fn evaluate(&self, x: Element, field: &Field) -> Element {
        self.coefficients
            .iter()
            .rev()
            .fold(Element::ZERO, |value, &next| field.mul(value, x) + next)
    }

    /// The formal derivative. Even powers vanish, since 1 + 1 = 0.
    pub fn derivative(&self) -> Self {
        let lowered = self.coefficients.iter().skip(1).enumerate();
        Self::new(
            lowered.map(
                |(power, &coefficient)| if power % 2 == 0 { coefficient } else { Element::ZERO },
            ),
        )
    }
}

impl From<&Poly> for FieldPoly {
    fn from(poly: &Poly) -> Self {
        Self::new((0..poly.width()).map(|power| Element(poly.coefficient(power).into())))
    }
}

impl Add for &FieldPoly {
    type Output = FieldPoly;

    fn add(self, other: &FieldPoly) -> FieldPoly {
        let powers = 0..=self.degree().max(other.degree());
        FieldPoly::new(powers.map(|power| self.coefficient(power) + other.coefficient(power)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_evaluate_and_differentiate_by_the_rules() {
        let field = Field::with_degree(4).unwrap();
        let a = FieldPoly::new([3, 0, 9, 14].map(Element));
        let b = FieldPoly::new([7, 5, 2].map(Element));
        let product = a.times(&b, &field);
        for &x in field.powers() {
            assert_eq!(
                product.evaluate(x, &field),
                field.mul(a.evaluate(x, &field), b.evaluate(x, &field))
            );
        }
        assert_eq!(
            product.derivative(),
            &a.derivative().times(&b, &field) + &a.times(&b.derivative(), &field)
        );
    }
}
