//! Rational expressions in D, N and the states X1, X2, …, compared in any equal form.
//!
//! An expression is known by its values at a few fixed points, modulo a large prime. Two that are
//! not equal agree at all of them with a chance of under 2⁻⁶⁰.

use super::Reading;
use super::text::{excerpt, value_of};

const PRIME: u128 = (1 << 61) - 1;
const DEEPEST: usize = 32;
const LONGEST: usize = 2000;

pub type Values = [u64; 2];

pub fn read_expression(text: &str) -> Reading<Values> {
    let text = value_of(text)
        .to_uppercase()
        .replace("**", "^")
        .replace(['[', '{'], "(")
        .replace([']', '}'], ")");
    let symbols: Vec<char> =
        text.trim_end_matches('.').chars().filter(|symbol| *symbol != '_').collect();
    if symbols.len() > LONGEST {
        return Err(format!("it is longer than {LONGEST} characters"));
    }

    let at = |point: u128| {
        let mut parser = Parser { rest: &symbols, point };
        let value = parser.sum(0)?;
        parser.peek().map_or(Ok(value as u64), |symbol| Err(unexpected(symbol)))
    };
    Ok([at(0x1234_5678_9ABC_DEF1)?, at(0x0FED_CBA9_8765_4327)?])
}

fn unexpected(symbol: char) -> String {
    format!("`{}` is not expected: write it as in D^2 N/(1 - 3D)", excerpt(&symbol.to_string()))
}

fn power(base: u128, exponent: u128) -> u128 {
    let step = |result: u128, place: u32| {
        result * result % PRIME * if exponent >> place & 1 == 1 { base } else { 1 } % PRIME
    };
    (0..u128::BITS - exponent.leading_zeros()).rev().fold(1, step)
}

struct Parser<'a> {
    rest: &'a [char],
    point: u128,
}

impl Parser<'_> {
    fn peek(&mut self) -> Option<char> {
        while let [' ' | '\n', rest @ ..] = self.rest {
            self.rest = rest;
        }
        self.rest.first().copied()
    }

    fn take(&mut self, any_of: &str) -> bool {
        let is_there = self.peek().is_some_and(|symbol| any_of.contains(symbol));
        self.rest = &self.rest[usize::from(is_there)..];
        is_there
    }

    fn number(&mut self) -> Option<u128> {
        let length = self.rest.iter().take_while(|symbol| symbol.is_ascii_digit()).count();
        let number: u32 = String::from_iter(&self.rest[..length]).parse().ok()?;
        self.rest = &self.rest[length..];
        Some(number.into())
    }

    fn sum(&mut self, depth: usize) -> Reading<u128> {
        let mut sum = 0;
        loop {
            let is_negative = self.take("-");
            let term = self.product(depth)?;
            sum = (sum + if is_negative { PRIME - term } else { term }) % PRIME;
            if !self.take("+") && self.peek() != Some('-') {
                return Ok(sum);
            }
        }
    }

    fn product(&mut self, depth: usize) -> Reading<u128> {
        let mut product = self.raised(depth)?;
        while self.peek().is_some_and(|symbol| !"+-)".contains(symbol)) {
            let divides = self.take("/÷");
            self.take("*·×.");
            let factor = self.raised(depth)?;
            if divides && factor == 0 {
                return Err("it divides by zero".into());
            }
            product = product * if divides { power(factor, PRIME - 2) } else { factor } % PRIME;
        }
        Ok(product)
    }

    fn raised(&mut self, depth: usize) -> Reading<u128> {
        let base = self.atom(depth)?;
        if !self.take("^") {
            return Ok(base);
        }
        let is_bracketed = self.take("(");
        self.peek();
        let exponent = self.number().filter(|_| !is_bracketed || self.take(")"));
        Ok(power(base, exponent.ok_or("a whole number must follow ^")?))
    }

    fn atom(&mut self, depth: usize) -> Reading<u128> {
        let symbol = self.peek().ok_or("it ends too soon")?;
        if let Some(number) = self.number() {
            return Ok(number);
        }

        self.rest = &self.rest[1..];
        // Books also write X, W or Z for D, and I or Y for N. D5 is D to the fifth.
        let number = if "DWZXNIY".contains(symbol) { self.number() } else { None };
        let (variable, exponent) = match (symbol, number) {
            ('X', Some(state)) => (state + 2, 1),
            ('D' | 'W' | 'Z' | 'X', exponent) => (0, exponent.unwrap_or(1)),
            ('N' | 'I' | 'Y', exponent) => (1, exponent.unwrap_or(1)),
            ('(', _) if depth < DEEPEST => {
                let inner = self.sum(depth + 1)?;
                if !self.take(")") {
                    return Err("a bracket is not closed".into());
                }
                return Ok(inner);
            }
            _ => return Err(unexpected(symbol)),
        };

        // Powers of small bases would be related as those are: with 3 for D, 9 would be D².
        let value = power((variable + self.point) % PRIME, self.point);
        Ok(power(value, exponent))
    }
}

#[cfg(test)]
mod tests {
    use super::read_expression as read;

    #[test]
    fn equal_forms_read_alike_and_others_do_not() {
        let usual = read("D^5/(1 - 2D)").unwrap();
        for form in [
            "T(D) = D⁵ / (1 − 2·D)",
            "-x^5/(2x-1)",
            "D^5 + 2D^6/(1-2*D)",
            "D^{5}(1+D)/[1 - D - 2D^2]",
        ] {
            assert_eq!(read(form), Ok(usual), "{form}");
        }
        for other in ["D^5/1 - 2D", "D^5/(1 + 2D)", "D^5 N/(1 - 2DN)", "D^5"] {
            assert_ne!(read(other).unwrap(), usual, "{other}");
        }
        assert_eq!(read("D X₁ + X_2"), read("X2 + X1 D"));
        for bad in ["", "1/(D - D)", "D^", "(D", "D)", &"(".repeat(999), "99999999999"] {
            assert!(read(bad).is_err(), "{bad}");
        }
    }

    #[test]
    fn no_state_equals_a_product_of_other_letters() {
        for (state, product) in [("X4", "D^2"), ("X7", "D N"), ("X3^2", "N^3"), ("X1^2", "D^2 N")] {
            assert_ne!(read(state), read(product), "{state}");
        }
    }
}
