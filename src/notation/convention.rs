//! The choices on which courses disagree.

use super::text::{excerpt, superscript, value_of};
use super::{Reading, is_hex, polynomial, read_bits};
use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::linear::Side;
use crate::limits;

/// Whether the leftmost bit is the highest power or x⁰.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    HighFirst,
    LowFirst,
}

impl Order {
    /// The power at each index of a word of `len` bits, from the left. It is its own inverse.
    pub fn power_at(self, index: usize, len: usize) -> usize {
        if self == Self::LowFirst { index } else { len.saturating_sub(index + 1) }
    }

    /// The lowest `len` coefficients, as written.
    pub fn word(self, poly: &Poly, len: usize) -> Bits {
        Bits::from_ones(
            len,
            poly.powers().filter(|&power| power < len).map(|p| self.power_at(p, len)),
        )
    }

    pub fn poly(self, word: &Bits) -> Poly {
        Poly::from_powers(word.ones().map(|index| self.power_at(index, word.len())))
    }

    /// The bits of a written word in the order that a shift register is fed.
    pub fn highest_first(self, word: &Bits) -> Bits {
        if self == Self::LowFirst { word.reversed() } else { word.clone() }
    }

    /// The end that holds the high powers, and so the message of a systematic polynomial code.
    pub fn high_side(self) -> Side {
        if self == Self::LowFirst { Side::Right } else { Side::Left }
    }
}

/// Whether G and P are written as they are or transposed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Vectors {
    #[default]
    Rows,
    Columns,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Convention {
    pub order: Order,
    /// Where the message sits in a codeword of a code given by matrices.
    pub message_side: Side,
    pub vectors: Vectors,
    pub variable: char,
}

impl Default for Convention {
    fn default() -> Self {
        Self {
            order: Order::HighFirst,
            message_side: Side::Left,
            vectors: Vectors::Rows,
            variable: 'x',
        }
    }
}

impl Convention {
    /// x^power, as in `x³`.
    pub fn power(&self, power: usize) -> String {
        match power {
            0 => "1".into(),
            1 => self.variable.into(),
            _ => format!("{}{}", self.variable, superscript(power)),
        }
    }

    /// A polynomial as printed: `x³ + x + 1`.
    pub fn show(&self, poly: &Poly) -> String {
        self.terms(poly, |power| self.power(power))
    }

    /// A polynomial as typed: `x^3 + x + 1`.
    pub fn write(&self, poly: &Poly) -> String {
        self.terms(poly, |power| {
            if power < 2 { self.power(power) } else { format!("{}^{power}", self.variable) }
        })
    }

    fn terms(&self, poly: &Poly, term: impl Fn(usize) -> String) -> String {
        let mut terms: Vec<String> = poly.powers().map(term).collect();
        if self.order == Order::HighFirst {
            terms.reverse();
        }
        if terms.is_empty() { "0".into() } else { terms.join(" + ") }
    }

    /// Reads algebra, or bits in this convention's order.
    pub fn read_poly(&self, text: &str) -> Reading<Poly> {
        if polynomial::is_algebraic(text) {
            return polynomial::read_algebra(text);
        }
        if is_hex(text) {
            return Err(format!(
                "{} could be hexadecimal, with or without its top bit: write the terms or the bits",
                excerpt(&value_of(text))
            ));
        }
        let poly = self.order.poly(&read_bits(text)?);
        if poly.degree() > limits::DEGREE { Err(polynomial::too_high()) } else { Ok(poly) }
    }

    /// Reads bits as they stand, or a polynomial as a word of at least `len` bits.
    pub fn read_word(&self, text: &str, len: usize) -> Reading<Bits> {
        if !polynomial::is_algebraic(text) {
            return read_bits(text);
        }
        let poly = polynomial::read_algebra(text)?;
        Ok(self.order.word(&poly, len.max(poly.width())))
    }

    /// G or P as this course writes it. It is its own inverse.
    pub fn oriented(&self, matrix: &Matrix) -> Matrix {
        if self.vectors == Vectors::Columns { matrix.transposed() } else { matrix.clone() }
    }

    /// What this course calls a basis vector of G.
    pub fn vector_name(&self) -> &'static str {
        if self.vectors == Vectors::Columns { "column" } else { "row" }
    }

    /// As in "Bits: highest power first".
    pub fn order_phrase(&self) -> String {
        match self.order {
            Order::HighFirst => "highest power first".into(),
            Order::LowFirst => format!("{}⁰ first", self.variable),
        }
    }
}
