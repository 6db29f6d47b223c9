//! Polynomials over GF(2).

use super::Format;
use crate::algebra::Poly;
use crate::notation::{Convention, Reading, is_algebraic, read_bits};
use crate::step::Typed;

/// A polynomial of any degree, typed as algebra or as bits.
#[derive(Clone, Copy, Debug)]
pub struct Polynomial(pub Convention);

impl Format for Polynomial {
    type Value = Poly;

    fn read(&self, text: &str) -> Reading<Poly> {
        self.0.read_poly(text)
    }

    fn write(&self, poly: &Poly) -> String {
        self.0.write(poly)
    }

    fn show(&self, poly: &Poly) -> String {
        self.0.show(poly)
    }

    fn typed(&self) -> Typed {
        Typed::Polynomial
    }

    fn difference(&self, entered: &Poly, right: &Poly) -> String {
        let power = (entered + right).degree();
        match (entered.coefficient(power), power) {
            (true, 0) => "The constant term is the first to go wrong.".into(),
            (true, _) => format!("The term {} is the first to go wrong.", self.0.power(power)),
            _ => match entered.powers().find(|&above| above > power) {
                Some(above) => {
                    format!(
                        "It is right down to {}, but a lower term is missing.",
                        self.0.power(above)
                    )
                }
                None => "The degree is too low: a higher term is missing.".into(),
            },
        }
    }

    fn is_reversal(&self, text: &str, _: &Poly, right: &Poly) -> bool {
        !is_algebraic(text)
            && read_bits(text).is_ok_and(|bits| self.0.order.poly(&bits.reversed()) == *right)
    }

    fn is_trivial(&self, poly: &Poly) -> bool {
        poly.is_zero()
    }

    fn spellings(&self, poly: &Poly) -> Vec<String> {
        let written = self.write(poly);
        let backwards: Vec<&str> = written.rsplit(" + ").collect();
        let bits = self.0.order.word(poly, poly.width().max(1)).to_string();
        vec![
            written.clone(),
            written.replace(' ', ""),
            backwards.join(" + "),
            backwards.join("+"),
            bits,
        ]
    }
}
