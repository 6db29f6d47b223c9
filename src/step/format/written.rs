//! Answers that an author wrote out, which are compared generously.

use super::Format;
use super::number::{as_percentage, numeric};
use crate::notation::text::{excerpt, tidy};
use crate::notation::{Number, Reading, read_count, read_quantity, read_whole_number};
use crate::step::{Shape, Typed};

/// A word or phrase. Case, spacing, end punctuation, a leading article and hyphens between words do
/// not count.
#[derive(Clone, Copy, Debug)]
pub struct Phrase;

fn essence(text: &str) -> String {
    let text = tidy(text).to_lowercase();
    let text = text.trim_end_matches(['.', ',', ';', ':', '!', '?', ' ']);
    // Two letters tell a word from algebra, such as "a + b" or "n-k".
    let starts_word = |text: &str| text.chars().take(2).filter(|c| c.is_alphabetic()).count() == 2;
    let bare = ["a ", "an ", "the "]
        .iter()
        .find_map(|article| text.strip_prefix(article))
        .map(str::trim_start);
    let text = bare.filter(|rest| starts_word(rest)).unwrap_or(text);
    let counts = |&(at, c): &(usize, char)| {
        !(c.is_whitespace() || (c == '-' && starts_word(&text[at + 1..])))
    };
    text.char_indices().filter(counts).map(|(_, c)| c).collect()
}

/// A key such as 1000 may be bits or a number, so it is kept as text and `10^3` is right too. With
/// a leading zero it can only be bits.
fn is_same_number(entered: &str, key: &str) -> bool {
    let is_number = key.starts_with('1') && key.bytes().all(|byte| byte.is_ascii_digit());
    is_number
        && key.len() < 16
        && !entered.starts_with('0')
        && read_count(entered, "").is_ok_and(|count| Ok(count) == read_whole_number(key))
}

impl Format for Phrase {
    type Value = String;

    fn read(&self, text: &str) -> Reading<String> {
        if essence(text).is_empty() {
            Err("there are no words here".into())
        } else {
            Ok(text.trim().into())
        }
    }

    fn write(&self, text: &String) -> String {
        text.clone()
    }

    fn typed(&self) -> Typed {
        Typed::Text("a word or a short phrase".into())
    }

    fn same(&self, entered: &String, right: &String) -> bool {
        essence(entered) == essence(right) || is_same_number(entered, right)
    }

    fn echo(&self, text: &str) -> Reading<String> {
        self.read(text).map(|text| excerpt(&text))
    }
}

/// A number that either the author or the student may have rounded. The value keeps its spelling.
#[derive(Clone, Copy, Debug)]
pub struct Rounded {
    /// Whether the answer is a whole number, so that `1,024` reads only one way.
    pub whole: bool,
}

/// Whether `short` is `long` to two figures or more, rounded or, if `may_cut`, cut off.
fn abbreviates(short: Number, long: f64, may_cut: bool) -> bool {
    let drops_decimals =
        short.last_place == 0.0 && short.value.fract() == 0.0 && short.value.abs() >= 100.0;
    let place = if drops_decimals && may_cut { 1.0 } else { short.last_place };
    let excess = (short.value - long) * long.signum();
    let shortfall = if may_cut { 0.999_999 } else { 0.500_001 };
    short.value.abs() >= place * 9.5 && excess <= place * 0.500_001 && -excess < place * shortfall
}

impl Format for Rounded {
    type Value = (String, Number);

    fn read(&self, text: &str) -> Reading<Self::Value> {
        let number = read_quantity(text, "").or_else(|why| {
            read_count(text, "").ok().filter(|_| self.whole).map(Number::from).ok_or(why)
        })?;
        let number = if text.contains('%') { as_percentage(number) } else { number };
        Ok((text.trim().into(), number))
    }

    fn write(&self, (text, _): &Self::Value) -> String {
        text.clone()
    }

    fn typed(&self) -> Typed {
        Typed::Text("a number".into())
    }

    fn difference(&self, (_, entered): &Self::Value, (_, right): &Self::Value) -> String {
        super::Ratio { over: 0 }.difference(entered, right)
    }

    fn same(&self, (_, entered): &Self::Value, (_, right): &Self::Value) -> bool {
        (entered.value - right.value).abs() <= 1e-12 * right.value.abs()
            || abbreviates(*entered, right.value, true)
            || abbreviates(*right, entered.value, false)
    }

    fn shape(&self, (_, Number { value, .. }): &Self::Value) -> Shape {
        numeric(*value, if self.whole { 0.0 } else { value.abs() / 100.0 })
    }

    fn echo(&self, text: &str) -> Reading<String> {
        self.read(text).map(|(_, number)| crate::notation::write_number(number.value))
    }
}
