//! Words of bits.

use super::{Format, Polynomial};
use crate::algebra::Bits;
use crate::notation::text::{counted, keyword, value_of};
use crate::notation::{Convention, Reading, is_algebraic, read_bits, spaced};
use crate::step::{Entry, Typed};

/// A word of a known length.
#[derive(Clone, Debug)]
pub struct Word {
    groups: Vec<usize>,
    /// Whether the groups are written with spaces between them, and not only divided in a grid.
    spaced: bool,
    polynomial: Option<Convention>,
    reversible: bool,
}

impl Word {
    pub fn new(len: usize) -> Self {
        Self { groups: vec![len], spaced: false, polynomial: None, reversible: true }
    }

    /// A word written in groups of these sizes, as in `11 10 00`.
    pub fn grouped(groups: Vec<usize>) -> Self {
        Self { groups, spaced: true, polynomial: None, reversible: true }
    }

    /// Divides a grid before cell `at`, as between I and P.
    pub fn divided(self, at: Option<usize>) -> Self {
        match at.filter(|&at| at > 0 && at < self.len()) {
            Some(at) => Self { groups: vec![at, self.len() - at], ..self },
            None => self,
        }
    }

    /// Also reads a polynomial.
    pub fn or_polynomial(self, convention: Convention) -> Self {
        Self { polynomial: Some(convention), ..self }
    }

    /// Does not blame the bit order for a word that comes out backwards, where other mistakes are
    /// likelier.
    pub fn one_way(self) -> Self {
        Self { reversible: false, ..self }
    }

    fn len(&self) -> usize {
        self.groups.iter().sum()
    }
}

impl Format for Word {
    type Value = Bits;

    fn read(&self, text: &str) -> Reading<Bits> {
        let Some(convention) = self.polynomial else { return read_bits(text) };
        let word = convention.read_word(text, self.len())?;
        // A lone 0 or 1 is the constant polynomial.
        Ok(if word.len() == 1 {
            convention.order.word(&convention.order.poly(&word), self.len())
        } else {
            word
        })
    }

    fn write(&self, word: &Bits) -> String {
        let mut text = word.to_string();
        if self.spaced {
            let ends =
                self.groups.iter().scan(0, |end, size| Some(std::mem::replace(end, *end + size)));
            let starts: Vec<usize> =
                ends.filter(|&start| start > 0 && start < word.len()).collect();
            starts.into_iter().rev().for_each(|start| text.insert(start, ' '));
        }
        text
    }

    fn typed(&self) -> Typed {
        if self.polynomial.is_some() { Typed::BitsOrPolynomial } else { Typed::Bits }
    }

    fn difference(&self, entered: &Bits, right: &Bits) -> String {
        let errors = entered ^ right;
        let first = errors.ones().next().unwrap_or_default();
        let mut starts =
            self.groups.iter().scan(0, |end, size| Some(std::mem::replace(end, *end + size)));
        let group = starts.position(|start| start > first).unwrap_or(self.groups.len());
        match self.groups.len() {
            _ if right.len() == 1 => "That is not right.".into(),
            2.. if self.spaced => {
                format!("The first mistake is in group {group}, counting from the left.")
            }
            _ => format!("The first mistake is at bit {}, counting from the left.", first + 1),
        }
    }

    fn check_size(&self, word: &Bits) -> Reading<()> {
        let side = match word.len().cmp(&self.len()) {
            std::cmp::Ordering::Equal => return Ok(()),
            std::cmp::Ordering::Less => "few: write every bit, zeros included",
            std::cmp::Ordering::Greater => "many",
        };
        Err(format!("that has {}, which is too {side}", counted(word.len(), "bit")))
    }

    fn reversed(&self, word: &Bits) -> Option<Bits> {
        self.reversible.then(|| word.reversed())
    }

    fn is_reversal(&self, text: &str, entered: &Bits, right: &Bits) -> bool {
        self.reversible && *entered == right.reversed() && !is_algebraic(text)
    }

    fn is_trivial(&self, word: &Bits) -> bool {
        word.is_zero()
    }

    fn spellings(&self, word: &Bits) -> Vec<String> {
        let mut spellings = vec![self.write(word), word.to_string(), spaced(word)];
        spellings.dedup();
        if let Some(convention) = self.polynomial.filter(|_| word.len() > 1) {
            let written = Polynomial(convention).spellings(&convention.order.poly(word));
            spellings
                .extend(written.into_iter().filter(|text| is_algebraic(text) || text.len() == 1));
        }
        spellings
    }

    fn entry(&self) -> Entry {
        Entry::Cells(self.groups.clone())
    }

    fn echo(&self, text: &str) -> Reading<String> {
        let word = self.read(text)?;
        Ok(match self.polynomial {
            // Padding to the right length would tell the student what that length is.
            Some(convention) if is_algebraic(text) => {
                convention.show(&convention.order.poly(&word))
            }
            _ => {
                let typed = read_bits(text)?;
                format!("{} ({})", self.write(&typed), counted(typed.len(), "bit"))
            }
        })
    }
}

/// A decoder's result, where `None` is "uncorrectable".
#[derive(Clone, Debug)]
pub struct OrUncorrectable<F>(pub F);

impl<F: Format> Format for OrUncorrectable<F> {
    type Value = Option<F::Value>;

    fn read(&self, text: &str) -> Reading<Self::Value> {
        let word = keyword(&value_of(text)).replace('-', "");
        let known =
            ["notcorrectable", "incorrectable", "cannotbecorrected", "failure", "undecodable"];
        let gives_up = (word.len() >= 3 && "uncorrectable".starts_with(&word))
            || strsim::levenshtein(word.get(..20).unwrap_or(&word), "uncorrectable") <= 1
            || known.contains(&word.as_str());
        if gives_up { Ok(None) } else { self.0.read(text).map(Some) }
    }

    fn write(&self, value: &Self::Value) -> String {
        value.as_ref().map_or("uncorrectable".into(), |value| self.0.write(value))
    }

    fn show(&self, value: &Self::Value) -> String {
        value.as_ref().map_or("uncorrectable".into(), |value| self.0.show(value))
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("{}, or uncorrectable", self.0.typed().phrase()))
    }

    fn difference(&self, entered: &Self::Value, right: &Self::Value) -> String {
        match (entered, right) {
            (Some(entered), Some(right)) => self.0.difference(entered, right),
            (Some(_), None) => {
                "That does not follow. Ask whether the code can correct this word at all.".into()
            }
            (None, _) => "This word can be corrected.".into(),
        }
    }

    fn check_size(&self, value: &Self::Value) -> Reading<()> {
        value.as_ref().map_or(Ok(()), |value| self.0.check_size(value))
    }

    fn same(&self, entered: &Self::Value, right: &Self::Value) -> bool {
        match (entered, right) {
            (Some(entered), Some(right)) => self.0.same(entered, right),
            _ => entered.is_none() && right.is_none(),
        }
    }

    fn reversed(&self, value: &Self::Value) -> Option<Self::Value> {
        self.0.reversed(value.as_ref()?).map(Some)
    }

    fn is_trivial(&self, value: &Self::Value) -> bool {
        value.as_ref().is_none_or(|value| self.0.is_trivial(value))
    }

    fn spellings(&self, value: &Self::Value) -> Vec<String> {
        value.as_ref().map_or_else(|| vec![self.write(value)], |value| self.0.spellings(value))
    }

    fn entry(&self) -> Entry {
        self.0.entry()
    }

    fn echo(&self, text: &str) -> Reading<String> {
        if self.read(text)?.is_none() { Ok(self.write(&None)) } else { self.0.echo(text) }
    }
}
