//! Polynomials over GF(2).

use super::Format;
use crate::algebra::Poly;
use crate::limits;
use crate::notation::prose::mentions;
use crate::notation::text::value_of;
use crate::notation::{
    Convention, Mention, Order, Reading, Subject, is_algebraic, is_hex, read_bits, read_decimal,
    read_mod_2, read_statement,
};
use crate::step::Typed;

/// A polynomial of any degree, typed as algebra or as bits.
#[derive(Clone, Copy, Debug)]
pub struct Polynomial(pub Convention);

impl Format for Polynomial {
    type Value = Poly;

    fn read(&self, text: &str) -> Reading<Poly> {
        let is_labelled = mentions(text, "r rem remainder q quotient s syndrome crc decimal");
        read_statement(&Spelling { convention: self.0, is_labelled }, text)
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

struct Spelling {
    convention: Convention,
    /// A decimal is read only as the result of a division, since `g = 13` may well be octal.
    is_labelled: bool,
}

impl Subject for Spelling {
    type Value = Poly;

    fn value(&self, text: &str) -> Reading<Poly> {
        let order = self.convention.order;
        let takes_decimal = self.is_labelled && order == Order::HighFirst;
        if let Some(bits) = read_decimal(&value_of(text)).filter(|_| takes_decimal) {
            Ok(order.poly(&bits))
        } else if is_algebraic(text) {
            read_mod_2(text)
        } else if text.len() <= limits::DEGREE / 4 && is_hex(text) {
            Ok(order.poly(&read_bits(text)?))
        } else {
            self.convention.read_poly(text)
        }
    }

    fn settle(&self, earlier: &Mention<Poly>, later: &Mention<Poly>) -> Option<Poly> {
        // Working multiplies out, or reduces by a modulus that it need not name.
        let is_reduced = earlier.value.degree() > later.value.degree()
            && (is_algebraic(&later.text) || later.text.len() == 1);
        let is_working =
            is_algebraic(&earlier.text) && (is_reduced || earlier.text.contains(['(', '*']));
        (is_working || earlier.value == later.value).then(|| later.value.clone())
    }
}
