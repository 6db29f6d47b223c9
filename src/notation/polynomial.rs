//! Polynomials written as algebra.

use std::iter::Peekable;
use std::str::Chars;

use super::Reading;
use super::bits::{read_radix, untransposed};
use super::text::{excerpt, value_of};
use crate::algebra::Poly;
use crate::limits;

/// Far more than the longest polynomial within the degree limit needs.
const LONGEST_TEXT: usize = 1 << 17;

pub(super) fn too_high() -> String {
    format!("the degree is above the limit of {}", limits::DEGREE)
}

/// Whether the text is algebra and not a string of bits.
pub fn is_algebraic(text: &str) -> bool {
    // No word is this long either, and the reader of algebra refuses it at once.
    if text.len() > LONGEST_TEXT {
        return true;
    }
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return false;
    }
    let text = value_of(text).to_lowercase();
    let text = untransposed(&text);
    if read_radix(text).is_some() {
        return false;
    }
    let body = text.strip_prefix("0b").filter(|rest| rest.starts_with(['0', '1'])).unwrap_or(text);
    // Among bits alone, O and l are typing slips and not variables.
    let mistyped = body.len() > 2 && body.chars().all(|c| "01ol ".contains(c));
    !mistyped && body.contains(|c: char| c.is_alphabetic() || c == '+')
}

pub(super) fn read_algebra(text: &str) -> Reading<Poly> {
    Parser::new(&prepared(text)?).whole()
}

/// Reads algebra in which a coefficient may be left unreduced, as in `x^3 + 2x + 3`.
pub fn read_mod_2(text: &str) -> Reading<Poly> {
    Parser { reduces: true, ..Parser::new(&prepared(text)?) }.whole()
}

/// The factors of a product such as `(x + 1)^2 (x^2 + x + 1)`, or of a list, with repeats spelt
/// out.
pub fn read_factors(text: &str) -> Reading<Vec<Poly>> {
    let text = prepared(text)?;
    let mut factors = Vec::new();
    for item in text.split([',', ';', '\n']).filter(|item| !item.trim().is_empty()) {
        let mut parser = Parser::new(item);
        let product = parser.factors()?;
        match parser.peek() {
            None => factors.extend(product.into_iter().flat_map(|(base, power)| vec![base; power])),
            Some(_) => factors.push(read_algebra(item)?),
        }
        if factors.len() > limits::DEGREE {
            return Err(too_high());
        }
    }
    if factors.is_empty() { Err("there are no factors here".into()) } else { Ok(factors) }
}

fn prepared(text: &str) -> Reading<String> {
    if text.len() > LONGEST_TEXT {
        return Err(format!(
            "this is too long for a polynomial of degree up to {}",
            limits::DEGREE
        ));
    }
    let text = value_of(text).to_lowercase().replace("**", "^").replace("alpha", "α");
    Ok(without_mod_2(&text).to_owned())
}

pub(super) fn without_mod_2(text: &str) -> &str {
    let Some((sum, modulus)) = text.rsplit_once("mod") else { return text };
    if modulus.trim_matches([' ', '{', '}', ')']) == "2" {
        sum.trim_end_matches([' ', '('])
    } else {
        text
    }
}

struct Parser<'a> {
    rest: Peekable<Chars<'a>>,
    variable: Option<char>,
    /// Whether a coefficient above 1 is taken mod 2, and not refused.
    reduces: bool,
    depth: usize,
    /// Term-by-term products done so far. It bounds the time that one text can take.
    effort: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self { rest: text.chars().peekable(), variable: None, reduces: false, depth: 0, effort: 0 }
    }

    fn whole(mut self) -> Reading<Poly> {
        let poly = self.sum()?;
        self.finish(poly)
    }

    fn peek(&mut self) -> Option<char> {
        while self.rest.next_if(|c| c.is_whitespace()).is_some() {}
        self.rest.peek().copied()
    }

    fn eat(&mut self, any_of: &str) -> bool {
        self.peek().is_some_and(|c| any_of.contains(c)) && self.rest.next().is_some()
    }

    fn finish(&mut self, poly: Poly) -> Reading<Poly> {
        match self.peek() {
            None => Ok(poly),
            Some(')' | ']' | '}') => Err("a bracket is closed that was never opened".into()),
            Some(c) if c.is_alphanumeric() => Err(format!("a + or ^ is missing before '{c}'")),
            Some(c) => Err(stray(c)),
        }
    }

    fn sum(&mut self) -> Reading<Poly> {
        let mut sum = Poly::zero();
        self.eat("+-");
        loop {
            let mut term = Poly::one();
            for (base, power) in self.factors()? {
                let raised = self.raise(&base, power)?;
                term = self.multiply(&term, &raised)?;
            }
            sum.add_shifted(&term, 0);
            if !self.eat("+-") {
                return Ok(sum);
            }
        }
    }

    fn multiply(&mut self, left: &Poly, right: &Poly) -> Reading<Poly> {
        self.effort += left.weight();
        if left.degree() + right.degree() > limits::DEGREE {
            Err(too_high())
        } else if self.effort > 1 << 18 {
            Err("this has too many products: multiply some of them out".into())
        } else {
            Ok(left * right)
        }
    }

    fn raise(&mut self, base: &Poly, power: usize) -> Reading<Poly> {
        match power {
            0 => Ok(Poly::one()),
            1 => Ok(base.clone()),
            _ => {
                let half = self.raise(base, power / 2)?;
                let square = self.multiply(&half, &half)?;
                if power % 2 == 1 { self.multiply(&square, base) } else { Ok(square) }
            }
        }
    }

    fn factors(&mut self) -> Reading<Vec<(Poly, usize)>> {
        let mut factors = Vec::new();
        let mut degree = 0;
        loop {
            let opener = self.peek();
            let (base, power) = self.factor()?;
            degree += base.degree().max(1) * power;
            if degree > limits::DEGREE + 1 {
                return Err(too_high());
            }
            factors.push((base, power));
            // `x^3 x` is more likely a lost + than a product, so it is not read.
            let after_variable = opener.is_some_and(char::is_alphabetic);
            let follows = |c: char| "([{".contains(c) || (c.is_alphabetic() && !after_variable);
            if !self.eat("*") && !self.peek().is_some_and(follows) {
                return Ok(factors);
            }
        }
    }

    fn factor(&mut self) -> Reading<(Poly, usize)> {
        let base = match self.peek() {
            Some('(' | '[' | '{') => self.bracket()?,
            Some(c) if c.is_ascii_digit() => match self.digits().as_str() {
                "0" => Poly::zero(),
                "1" => Poly::one(),
                "2" | "4" | "6" | "8" if self.reduces => Poly::zero(),
                "3" | "5" | "7" | "9" if self.reduces => Poly::one(),
                other => {
                    return Err(format!(
                        "{} is no coefficient: in GF(2) each is 0 or 1",
                        excerpt(other)
                    ));
                }
            },
            Some(letter) if letter.is_alphabetic() => {
                self.rest.next();
                let first = *self.variable.get_or_insert(letter);
                if first != letter {
                    return Err(format!(
                        "'{first}' and '{letter}' are both used: keep to one letter"
                    ));
                }
                if self.rest.peek().is_some_and(char::is_ascii_digit) {
                    return Ok((Poly::monomial(1), self.exponent()?));
                }
                Poly::monomial(1)
            }
            Some('+' | '-' | ')' | ']' | '}') | None => return Err("a term is missing".into()),
            Some(c) => return Err(stray(c)),
        };
        Ok((base, if self.eat("^") { self.exponent()? } else { 1 }))
    }

    fn bracket(&mut self) -> Reading<Poly> {
        self.rest.next();
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(format!("brackets are nested more than {} deep", limits::NESTING));
        }
        let inner = self.sum()?;
        self.depth -= 1;
        if self.eat(")]}") {
            Ok(inner)
        } else {
            self.finish(inner).and(Err("a bracket is not closed".into()))
        }
    }

    fn exponent(&mut self) -> Reading<usize> {
        let bracketed = self.eat("({");
        self.peek();
        let digits = self.digits();
        if digits.is_empty() || (bracketed && !self.eat(")}")) {
            return Err("a power must be a whole number, as in x^3".into());
        }
        digits.parse().ok().filter(|&power| power <= limits::DEGREE).ok_or_else(too_high)
    }

    fn digits(&mut self) -> String {
        std::iter::from_fn(|| self.rest.next_if(char::is_ascii_digit)).collect()
    }
}

fn stray(c: char) -> String {
    format!("'{}' has no place in a polynomial such as x^3 + x + 1", excerpt(&c.to_string()))
}
