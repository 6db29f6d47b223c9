//! The decoder that BCH and Reed–Solomon codes share: syndromes, locator, roots, error values.
//!
//! A *position* is a power of x in the received word. A binary word enters through
//! `FieldPoly::from` and leaves through `FieldPoly::support`.

use super::locator::berlekamp_massey;
use crate::algebra::{Element, Field, FieldPoly};

/// For a code whose generator has the roots β^first_root, β^(first_root + 1), …
#[derive(Clone, Debug)]
pub struct Decoder {
    pub field: Field,
    pub n: usize,
    /// β, which is α except in a non-primitive BCH code.
    pub base: Element,
    pub first_root: usize,
    /// How many roots in a row, and so how many syndromes.
    pub checks: usize,
    /// Whether every error value is 1.
    pub binary: bool,
}

/// Why a word is uncorrectable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The locator's degree is more than t.
    TooManyErrors { degree: usize },
    /// The locator has fewer roots at positions of the word than its degree.
    MissingRoots { degree: usize, roots: usize },
    /// The errors that were found don't account for all the syndromes.
    NotACodeword,
}

/// Forney's formula at one position: value = X^(1 − first_root) · Ω(X⁻¹) / Λ′(X⁻¹).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Forney {
    /// X^(1 − first_root).
    pub scale: Element,
    /// Ω(X⁻¹).
    pub numerator: Element,
    /// Λ′(X⁻¹).
    pub denominator: Element,
    /// `None` if the denominator is zero.
    pub value: Option<Element>,
}

impl Decoder {
    pub fn t(&self) -> usize {
        self.checks / 2
    }

    /// The order of β, which is the length of a word before any shortening.
    pub fn full_length(&self) -> usize {
        let period = self.field.period();
        (1..period).find(|&power| self.location(power) == Element::ONE).unwrap_or(period)
    }

    /// The roots of the generator at which syndromes are taken.
    pub fn roots(&self) -> Vec<Element> {
        let first = self.location(self.first_root);
        (0..self.checks).map(|step| self.field.mul(first, self.location(step))).collect()
    }

    pub fn syndromes(&self, received: &FieldPoly) -> Vec<Element> {
        self.roots().into_iter().map(|root| received.evaluate(root, &self.field)).collect()
    }

    /// Λ(x), with constant term 1.
    pub fn locator(&self, syndromes: &[Element]) -> FieldPoly {
        berlekamp_massey(syndromes, &self.field)
            .pop()
            .map_or_else(FieldPoly::one, |row| row.locator)
    }

    /// X = β^position.
    pub fn location(&self, position: usize) -> Element {
        self.field.pow(self.base, (position % self.field.period()) as i64)
    }

    /// X⁻¹: the root that the locator has for an error at `position`.
    pub fn root_for(&self, position: usize) -> Element {
        self.field.pow(self.location(position), -1)
    }

    /// The positions that these roots of a locator stand for, ascending. A root may stand for none.
    pub fn positions(&self, roots: &[Element]) -> Vec<usize> {
        (0..self.n).filter(|&position| roots.contains(&self.root_for(position))).collect()
    }

    /// Ω(x) = S(x)·Λ(x) mod x^checks, where the first syndrome is the constant term of S(x).
    pub fn evaluator(&self, syndromes: &[Element], locator: &FieldPoly) -> FieldPoly {
        FieldPoly::new(syndromes.iter().copied()).times(locator, &self.field).truncated(self.checks)
    }

    pub fn forney(&self, evaluator: &FieldPoly, locator: &FieldPoly, position: usize) -> Forney {
        let field = &self.field;
        let root = self.root_for(position);
        let scale = field.pow(root, (self.first_root % field.period()) as i64 - 1);
        let numerator = evaluator.evaluate(root, field);
        let denominator = locator.derivative().evaluate(root, field);
        Forney {
            scale,
            numerator,
            denominator,
            value: field.div(field.mul(scale, numerator), denominator),
        }
    }

    /// e(x) for errors at these positions, unchecked. A value that Forney can't give is left zero.
    pub fn error_at(
        &self,
        positions: &[usize],
        syndromes: &[Element],
        locator: &FieldPoly,
    ) -> FieldPoly {
        let evaluator = self.evaluator(syndromes, locator);
        FieldPoly::new((0..self.n).map(|position| match positions.contains(&position) {
            false => Element::ZERO,
            true if self.binary => Element::ONE,
            true => self.forney(&evaluator, locator, position).value.unwrap_or_default(),
        }))
    }

    /// Why a locator whose roots give these positions cannot be used, if it cannot.
    pub fn shortfall(&self, locator: &FieldPoly, positions: &[usize]) -> Option<Failure> {
        match (locator.degree(), positions.len()) {
            (degree, _) if degree > self.t() => Some(Failure::TooManyErrors { degree }),
            (degree, roots) => (roots < degree).then_some(Failure::MissingRoots { degree, roots }),
        }
    }

    /// The e(x) that a locator leads to, provided that it explains the syndromes.
    pub fn error(&self, syndromes: &[Element], locator: &FieldPoly) -> Result<FieldPoly, Failure> {
        let positions = self.positions(&locator.roots(&self.field));
        if let Some(failure) = self.shortfall(locator, &positions) {
            return Err(failure);
        }
        let error = self.error_at(&positions, syndromes, locator);
        if self.syndromes(&error) == syndromes { Ok(error) } else { Err(Failure::NotACodeword) }
    }

    /// The codeword within t symbols of `received`.
    pub fn decode(&self, received: &FieldPoly) -> Result<FieldPoly, Failure> {
        let syndromes = self.syndromes(received);
        Ok(received + &self.error(&syndromes, &self.locator(&syndromes))?)
    }
}
