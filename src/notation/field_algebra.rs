//! Algebra over GF(2^m), such as `x^2 + a^4 x + a^3`.

use super::Reading;
use super::text::{excerpt, value_of};
use crate::algebra::{Element, Field, FieldPoly};
use crate::limits;

/// No word over GF(256) has a higher power.
const HIGHEST_DEGREE: usize = 255;
const LONGEST_TEXT: usize = 1 << 14;
/// Products of two elements. It bounds the time that one text can take.
const MOST_EFFORT: usize = 1 << 20;

/// The text with one spelling for α, for powers and for brackets.
pub(super) fn prepared(text: &str) -> Reading<String> {
    if text.len() > LONGEST_TEXT {
        return Err("this is longer than any word over GF(256)".into());
    }
    let text = value_of(text)
        .to_lowercase()
        .replace(" and ", " ")
        .replace("alpha", "a")
        .replace("**", "^");
    Ok(text.replace(['α', '𝛼', 'ɑ'], "a").replace(['[', '{'], "(").replace([']', '}'], ")"))
}

pub(super) fn has_variable(prepared: &str) -> bool {
    prepared.contains(|c: char| c.is_alphabetic() && c != 'a')
}

pub(super) fn read_algebra(prepared: &str, field: &Field) -> Reading<FieldPoly> {
    let mut parser = Parser { rest: prepared, field, variable: None, depth: 0, effort: 0 };
    let poly = parser.sum()?;
    match parser.peek() {
        None => Ok(poly),
        Some(')') => Err("a bracket is closed that was never opened".into()),
        Some(c) => Err(stray(c)),
    }
}

fn stray(c: char) -> String {
    format!("'{}' does not belong here: write elements as in a^3", excerpt(&c.to_string()))
}

struct Parser<'a> {
    rest: &'a str,
    field: &'a Field,
    variable: Option<char>,
    depth: usize,
    effort: usize,
}

impl Parser<'_> {
    fn peek(&self) -> Option<char> {
        self.rest.trim_start().chars().next()
    }

    fn eat(&mut self, any_of: &[char]) -> bool {
        self.rest.trim_start().strip_prefix(any_of).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Reading<FieldPoly> {
        self.eat(&['+', '-']);
        let mut sum = self.term()?;
        while self.eat(&['+', '-']) {
            sum = &sum + &self.term()?;
        }
        Ok(sum)
    }

    fn term(&mut self) -> Reading<FieldPoly> {
        let mut product = self.factor()?;
        loop {
            let factor = if self.eat(&['*']) {
                self.factor()?
            } else if self.eat(&['/']) {
                let divisor = self.factor()?;
                self.raise(&divisor, -1)?
            } else if self.peek().is_some_and(|c| c.is_alphanumeric() || c == '(') {
                let is_spaced = self.rest.starts_with(char::is_whitespace);
                let factor = self.factor()?;
                // `a a^2` is a list, and must not be taken for a product.
                if is_spaced && product.degree() + factor.degree() == 0 && self.variable.is_none() {
                    return Err("a + or * is missing between two elements".into());
                }
                factor
            } else {
                return Ok(product);
            };
            product = self.multiply(&factor, &product)?;
        }
    }

    fn factor(&mut self) -> Reading<FieldPoly> {
        let is_letter = self.peek().is_some_and(char::is_alphabetic);
        let base = self.atom()?;
        if (is_letter && self.rest.starts_with(|c: char| c.is_ascii_digit())) || self.eat(&['^']) {
            let bracketed = self.eat(&['(']);
            let sign = if self.eat(&['-']) { -1 } else { 1 };
            let exponent = sign * i64::from(self.integer()?);
            if bracketed && !self.eat(&[')']) {
                return Err("a power must be one whole number".into());
            }
            return self.raise(&base, exponent);
        }
        Ok(base)
    }

    fn atom(&mut self) -> Reading<FieldPoly> {
        let next = self.peek().ok_or("a term is missing")?;
        if next.is_ascii_digit() {
            let value = self.integer()?;
            let largest = self.field.period();
            let element = self.field.element(value as usize).ok_or_else(|| {
                format!(
                    "{value} is not in GF({}): its integers go up to {largest}, with spaces \
                     between",
                    largest + 1
                )
            })?;
            return Ok(FieldPoly::new([element]));
        }
        self.eat(&[next]);
        match next {
            'a' => Ok(FieldPoly::new([self.field.alpha(1)])),
            '(' if self.depth == limits::NESTING => Err("there are too many brackets".into()),
            '(' => {
                self.depth += 1;
                let inner = self.sum()?;
                self.depth -= 1;
                if self.eat(&[')']) { Ok(inner) } else { Err("a bracket is not closed".into()) }
            }
            _ if !next.is_alphabetic() => Err(stray(next)),
            _ => match *self.variable.get_or_insert(next) {
                first if first == next => Ok(FieldPoly::term(Element::ONE, 1)),
                first => Err(format!(
                    "'{first}' and '{next}' are both used: keep to one variable, and a for α"
                )),
            },
        }
    }

    fn integer(&mut self) -> Reading<u32> {
        let text = self.rest.trim_start();
        self.rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
        match &text[..text.len() - self.rest.len()] {
            "" => Err("a power is missing after ^".into()),
            digits => digits.parse().map_err(|_| format!("{} is far too large", excerpt(digits))),
        }
    }

    fn raise(&mut self, base: &FieldPoly, exponent: i64) -> Reading<FieldPoly> {
        match (base.degree(), exponent) {
            (0, ..0) if base.is_zero() => Err("this divides by zero".into()),
            (0, _) => Ok(FieldPoly::new([self.field.pow(base.coefficient(0), exponent)])),
            (_, ..0) => Err("only an element can divide, or have a negative power".into()),
            (degree, _) if degree as i64 * exponent > HIGHEST_DEGREE as i64 => Err(too_high()),
            (degree, _) if base.terms().count() == 1 => Ok(FieldPoly::term(
                self.field.pow(base.coefficient(degree), exponent),
                degree * exponent as usize,
            )),
            _ => (0..exponent).try_fold(FieldPoly::one(), |power, _| self.multiply(base, &power)),
        }
    }

    fn multiply(&mut self, left: &FieldPoly, right: &FieldPoly) -> Reading<FieldPoly> {
        let degree = left.degree() + right.degree();
        self.effort += left.terms().count() * (degree + 1);
        match self.effort {
            _ if degree > HIGHEST_DEGREE => Err(too_high()),
            ..=MOST_EFFORT => Ok(left.times(right, self.field)),
            _ => Err("this takes too much multiplying out: write the terms".into()),
        }
    }
}

fn too_high() -> String {
    format!("the degree is above the limit of {HIGHEST_DEGREE}")
}
