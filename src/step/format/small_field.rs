//! Words and polynomials over GF(3), GF(4), GF(5), GF(7) and GF(11).

use super::Format;
use crate::algebra::{SmallField, Symbols, weight};
use crate::codes::linear::Side;
use crate::codes::symbol_code::SymbolCode;
use crate::notation::Reading;
use crate::notation::symbols::in_order;
use crate::notation::text::{counted, join};
use crate::step::Typed;

/// A word of this many symbols. With the side of its highest power, it may be a polynomial too.
#[derive(Clone, Copy, Debug)]
pub struct SymbolRow(SmallField, usize, Option<Side>);

impl SymbolRow {
    pub fn new(field: SmallField, len: usize) -> Self {
        Self(field, len, None)
    }

    pub fn of(code: &SymbolCode, len: usize) -> Self {
        Self(code.field, len, code.high_side)
    }
}

impl Format for SymbolRow {
    type Value = Symbols;

    fn read(&self, text: &str) -> Reading<Symbols> {
        let Some(high_side) = self.2 else { return self.0.read_word(text, Some(self.1)) };
        let word = self.0.read_word_or_poly(text, self.1, high_side)?;
        // One symbol is a constant polynomial.
        Ok(if word.len() == 1 { in_order(word, self.1, high_side) } else { word })
    }

    fn write(&self, word: &Symbols) -> String {
        self.0.write_word(word)
    }

    fn show(&self, word: &Symbols) -> String {
        self.0.show_word(word)
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("symbols from {}", self.0.alphabet()))
    }

    fn check_size(&self, word: &Symbols) -> Reading<()> {
        let side = if word.len() < self.1 { "few" } else { "many" };
        if word.len() == self.1 {
            Ok(())
        } else {
            Err(format!("that has {}, which is too {side}", counted(word.len(), "symbol")))
        }
    }

    fn difference(&self, entered: &Symbols, right: &Symbols) -> String {
        let place = entered.iter().zip(right).take_while(|(own, right)| own == right).count();
        format!("Look again at symbol {} from the left. {}", place + 1, self.0.rule())
    }

    fn is_trivial(&self, word: &Symbols) -> bool {
        weight(word) == 0
    }

    fn spellings(&self, word: &Symbols) -> Vec<String> {
        let apart = join(word.iter().map(|&symbol| self.0.write(symbol)), " ");
        let mut spellings = vec![self.write(word), apart];
        spellings.dedup();
        spellings
    }
}

/// `count` words of length `n`, as in a row of a standard array.
#[derive(Clone, Copy, Debug)]
pub struct SymbolWords {
    pub field: SmallField,
    pub n: usize,
    pub count: usize,
}

impl Format for SymbolWords {
    type Value = Vec<Symbols>;

    fn read(&self, text: &str) -> Reading<Vec<Symbols>> {
        let symbols = self.field.read_word(text, Some(self.n * self.count))?;
        Ok(symbols.chunks(self.n).map(<[u8]>::to_vec).collect())
    }

    fn write(&self, words: &Vec<Symbols>) -> String {
        let gap = if self.field.is_prime() { " " } else { ", " };
        join(words.iter().map(|word| self.field.write_word(word)), gap)
    }

    fn typed(&self) -> Typed {
        Typed::Text("the words of the row, with spaces between".into())
    }

    fn check_size(&self, words: &Vec<Symbols>) -> Reading<()> {
        match words.len() == self.count && words.iter().all(|word| word.len() == self.n) {
            true => Ok(()),
            false => Err(format!(
                "a row has a word for each codeword, each of {}",
                counted(self.n, "symbol")
            )),
        }
    }

    fn is_trivial(&self, words: &Vec<Symbols>) -> bool {
        words.iter().all(|word| weight(word) == 0)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct SymbolPolynomial(pub SmallField);

impl Format for SymbolPolynomial {
    type Value = Symbols;

    fn read(&self, text: &str) -> Reading<Symbols> {
        self.0.read_poly(text)
    }

    fn write(&self, poly: &Symbols) -> String {
        self.0.write_poly(poly)
    }

    fn show(&self, poly: &Symbols) -> String {
        self.0.show_poly(poly)
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("a polynomial, such as x^2 + {}x", self.0.write(2)))
    }

    fn is_trivial(&self, poly: &Symbols) -> bool {
        poly.is_empty()
    }

    fn spellings(&self, poly: &Symbols) -> Vec<String> {
        vec![self.write(poly), self.write(poly).replace(' ', "")]
    }
}
