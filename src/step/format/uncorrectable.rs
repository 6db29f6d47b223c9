//! Answers of a decoder that may give up.

use super::Format;
use crate::notation::text::{keyword, value_of};
use crate::notation::{Reading, Subject, read_statement};
use crate::step::{Entry, Typed};

/// A decoder's result, where `None` is "uncorrectable".
#[derive(Clone, Debug)]
pub struct OrUncorrectable<F>(pub F);

/// Ways to give up, without their spaces.
const PHRASES: [&str; 17] = [
    "uncorrectable",
    "incorrectable",
    "notcorrectable",
    "noncorrectable",
    "cannotbecorrected",
    "can'tbecorrected",
    "cannotcorrect",
    "can'tcorrect",
    "notcorrected",
    "undecodable",
    "cannotbedecoded",
    "cannotdecode",
    "failure",
    "retransmi",
    "toomanyerrors",
    "doubleerror",
    "doublebiterror",
];

fn has_phrase(text: &str) -> bool {
    if !text.contains(char::is_alphabetic) {
        return false;
    }
    let letters = keyword(text).replace('-', "");
    PHRASES.iter().any(|phrase| letters.contains(phrase))
}

fn gives_up(text: &str) -> bool {
    let text = value_of(text);
    let word = keyword(&text).replace('-', "");
    let is_denied = word.starts_with("notun") || text.to_lowercase().starts_with("no ");
    let has_value = text.matches(|c: char| c.is_ascii_digit()).count() > 1;
    (word.len() >= 3 && "uncorrectable".starts_with(&word))
        || strsim::levenshtein(word.get(..20).unwrap_or(&word), "uncorrectable") <= 1
        || (has_phrase(&text) && !is_denied && !has_value)
}

impl<F: Format> Subject for OrUncorrectable<F> {
    type Value = Option<F::Value>;

    fn value(&self, text: &str) -> Reading<Option<F::Value>> {
        if gives_up(text) { Ok(None) } else { self.0.read(text).map(Some) }
    }

    fn fits(&self, value: &Option<F::Value>) -> bool {
        self.check_size(value).is_ok()
    }
}

impl<F: Format> Format for OrUncorrectable<F> {
    type Value = Option<F::Value>;

    fn read(&self, text: &str) -> Reading<Self::Value> {
        if gives_up(text) || has_phrase(text) {
            read_statement(self, text)
        } else {
            self.0.read(text).map(Some)
        }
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
