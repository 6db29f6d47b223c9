//! Words and polynomials over a small field. Ten is X, and GF(4) is 0, 1, a and a².

use super::Reading;
use super::text::{excerpt, join, superscript, value_of};
use crate::algebra::{SmallField, Symbols, trimmed};
use crate::codes::linear::Side;
use crate::limits;

/// The spellings of GF(4), each before any that begins it.
const OF_FOUR: [(&str, u8); 10] = [
    ("a^2", 3),
    ("a+1", 3),
    ("1+a", 3),
    ("a^1", 2),
    ("a", 2),
    ("b", 3),
    ("0", 0),
    ("1", 1),
    ("2", 2),
    ("3", 3),
];

fn prepared(text: &str) -> String {
    let text = value_of(text).to_lowercase().replace(['α', 'ω', 'w'], "a").replace('β', "b");
    super::bits::untransposed(&text)
        .replace(['{', '}'], "")
        .replace(" + ", "+")
        .replace("a2", "a^2")
}

/// The coefficients of a polynomial as a word of `len` symbols, or the other way round.
pub fn in_order(mut symbols: Symbols, len: usize, high_side: Side) -> Symbols {
    symbols.resize(len.max(symbols.len()), 0);
    if high_side == Side::Left {
        symbols.reverse();
    }
    symbols
}

pub fn has_variable(text: &str) -> bool {
    text.contains('x') && text.contains(['+', '^', '-', '²', '³']) || text.contains("X^")
}

impl SmallField {
    pub fn write(self, symbol: u8) -> String {
        match (self.is_prime(), symbol) {
            (true, 10) => "X".into(),
            (false, 2) => "a".into(),
            (false, 3) => "a^2".into(),
            _ => symbol.to_string(),
        }
    }

    pub fn show(self, symbol: u8) -> String {
        self.write(symbol).replace("^2", "²")
    }

    pub fn write_word(self, word: &[u8]) -> String {
        join(word.iter().map(|&symbol| self.write(symbol)), if self.is_prime() { "" } else { " " })
    }

    pub fn show_word(self, word: &[u8]) -> String {
        self.write_word(word).replace("^2", "²")
    }

    pub fn alphabet(self) -> String {
        match self.size() {
            4 => "0, 1, a and a^2".into(),
            11 => "0 to 9 and X".into(),
            size => format!("0 to {}", size - 1),
        }
    }

    /// How to calculate here, in a sentence.
    pub fn rule(self) -> String {
        match self.is_prime() {
            true => format!("Work modulo {}.", self.size()),
            false => "In GF(4), 1 + 1 = 0, a + 1 = a² and a³ = 1.".into(),
        }
    }

    /// The first symbol of the text, and the rest.
    fn symbol(self, text: &str) -> Reading<(u8, &str)> {
        if let Some(rest) = text.strip_prefix('-').filter(|rest| !rest.starts_with('-')) {
            return self.symbol(rest).map(|(symbol, rest)| (self.negative(symbol), rest));
        }
        let found = match self.is_prime() {
            false => {
                OF_FOUR.iter().find_map(|&(name, symbol)| Some((symbol, text.strip_prefix(name)?)))
            }
            true => "0123456789x"
                .chars()
                .zip(0..self.size() as u8)
                .find_map(|(name, symbol)| Some((symbol, text.strip_prefix(name)?))),
        };
        let first = String::from_iter(text.chars().take(1));
        found.ok_or_else(|| {
            format!(
                "'{}' is not in GF({}): its symbols are {}",
                excerpt(&first),
                self.size(),
                self.alphabet()
            )
        })
    }

    /// `None` stands for a `?`. Where every symbol stands apart, 10 is X.
    pub fn read_with_gaps(self, text: &str, len: Option<usize>) -> Reading<Vec<Option<u8>>> {
        let text = prepared(text);
        let groups =
            text.split(|symbol: char| symbol.is_whitespace() || ",|()[]&;".contains(symbol));
        let groups: Vec<&str> =
            groups.filter(|group| !group.is_empty()).take(limits::DEGREE).collect();
        let are_apart =
            groups.iter().all(|group| group.trim_start_matches('-').len() == 1 || *group == "10");
        let has_tens = self.size() == 11
            && are_apart
            && len.map_or(groups.len() > 1, |len| len == groups.len());

        let mut word = Vec::new();
        for group in groups {
            let mut rest = if has_tens && group == "10" { "x" } else { group };
            // An ISBN has hyphens between its groups.
            let is_hyphenated = self.size() == 11 && !rest.starts_with('-');
            while !rest.is_empty() && word.len() <= limits::DEGREE {
                rest = rest.strip_prefix('-').filter(|_| is_hyphenated).unwrap_or(rest);
                let (symbol, after) = match rest.strip_prefix('?') {
                    Some(after) => (None, after),
                    None => self.symbol(rest).map(|(symbol, after)| (Some(symbol), after))?,
                };
                word.push(symbol);
                rest = after;
            }
        }
        if word.is_empty() { Err("there are no symbols here".into()) } else { Ok(word) }
    }

    pub fn read_word(self, text: &str, len: Option<usize>) -> Reading<Symbols> {
        let word: Option<Symbols> = self.read_with_gaps(text, len)?.into_iter().collect();
        word.ok_or_else(|| "every symbol must be filled in".into())
    }

    /// A word, or a polynomial as a word of at least `len` symbols.
    pub fn read_word_or_poly(self, text: &str, len: usize, high_side: Side) -> Reading<Symbols> {
        match self.read_word(text, Some(len)) {
            Err(_) if text.contains('x') || has_variable(text) => {
                Ok(in_order(self.read_poly(text)?, len, high_side))
            }
            word => word,
        }
    }

    /// A sum of terms such as `2x^3`, `-x` or `a^2 x`.
    pub fn read_poly(self, text: &str) -> Reading<Symbols> {
        let text = prepared(text)
            .replace([' ', '*', '·'], "")
            .replace("(a+1)", "b")
            .replace("(1+a)", "b")
            .replace('-', "+-");

        let mut poly = Vec::new();
        for term in text.strip_prefix('+').unwrap_or(&text).split('+') {
            let Some((factor, power)) = self.read_term(term) else {
                let example = self.write(2);
                return Err(format!("`{}` is not a term such as {example}x^3", excerpt(term)));
            };
            poly.resize(poly.len().max(power + 1), 0);
            poly[power] = self.add(poly[power], factor);
        }
        Ok(trimmed(poly))
    }

    /// Its coefficient and its power.
    fn read_term(self, term: &str) -> Option<(u8, usize)> {
        let (factor, power) = match term.split_once('x') {
            None => (term, 0),
            Some((factor, "")) => (factor, 1),
            Some((factor, power)) => (factor, power.trim_start_matches('^').parse().ok()?),
        };
        if power > limits::DEGREE || term.trim_matches('-').is_empty() {
            return None;
        }

        let factor = match (factor, factor.parse::<i16>()) {
            ("", _) => 1,
            ("-", _) => self.negative(1),
            (_, Ok(number)) if self.is_prime() => number.rem_euclid(self.size() as i16) as u8,
            _ => match self.symbol(factor) {
                Ok((symbol, "")) => symbol,
                _ => return None,
            },
        };
        Some((factor, power))
    }

    pub fn write_poly(self, poly: &[u8]) -> String {
        self.terms(poly, |power| format!("^{power}"))
    }

    pub fn show_poly(self, poly: &[u8]) -> String {
        self.terms(poly, superscript).replace("^2", "²")
    }

    fn terms(self, poly: &[u8], raised: fn(usize) -> String) -> String {
        let term = |(power, &factor): (usize, &u8)| {
            let factor = if self.is_prime() { factor.to_string() } else { self.write(factor) };
            let factor = if factor == "1" && power > 0 { "" } else { &factor };
            match power {
                0 => factor.to_owned(),
                1 => format!("{factor}x"),
                _ => format!("{factor}x{}", raised(power)),
            }
        };
        let terms = join(
            poly.iter().enumerate().rev().filter(|(_, factor)| **factor != 0).map(term),
            " + ",
        );
        if terms.is_empty() { "0".into() } else { terms }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn symbols_read_as_books_write_them() {
        for (q, text, word) in [
            (3, "c = (1, -1, 0)", &[1, 2, 0][..]),
            (4, "1 ω ω² 0", &[1, 2, 3, 0]),
            (4, "1a(a+1)0", &[1, 2, 3, 0]),
            (11, "1 10 0", &[1, 10, 0]),
            (11, "0-19-X", &[0, 1, 9, 10]),
            (11, "1100", &[1, 1, 0, 0]),
        ] {
            assert_eq!(
                SmallField::new(q).unwrap().read_word(text, Some(word.len())).unwrap(),
                word,
                "{text}"
            );
        }
        assert_eq!(SmallField::new(7).unwrap().read_poly("g(x) = x² − 5x + 6").unwrap(), [6, 2, 1]);
        assert_eq!(SmallField::new(4).unwrap().read_poly("x^2 + (a + 1)x + a").unwrap(), [2, 3, 1]);
    }
}
