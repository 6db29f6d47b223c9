//! The many spellings of a word of bits.

use super::{Format, Word, rows};
use crate::algebra::Bits;
use crate::codes::linear::Side;
use crate::notation::prose::{is_among, mentions, words};
use crate::notation::text::{excerpt, value_of};
use crate::notation::{
    Label, Mention, Order, Reading, Subject, is_algebraic, is_hex, labelled_items, read_bits,
    read_decimal, read_integers, read_mod_2, read_statement, read_with_blanks, spread_labels,
};

/// What a word stands for, which decides the shorthand that it may be written in.
#[derive(Clone, Debug)]
pub enum Role {
    /// Every bit must be there, as in a codeword.
    Plain,
    /// A remainder or a syndrome: zeros at its high end do not count.
    Number(Order),
    /// An error pattern, which may be given by its positions. They are listed from the left.
    Pattern(Vec<usize>),
    /// A word that may have a blank wherever this one has a 1.
    Blanks(Bits),
    /// The one bit that says whether a check fails.
    Outcome,
}

/// How the rows of a table of words may be labelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowLabels {
    Unknown,
    /// By Hamming checks: 1, 2, 4, 8, or else 1, 2, 3, 4.
    Checks,
    /// By their index in binary, as messages and syndromes are listed.
    Counting,
    /// By single errors, from the left. A row for no error may come first.
    SingleErrors,
    /// By clock. The empty register may come first.
    Clocks,
}

pub fn read(word: &Word, text: &str) -> Reading<Bits> {
    if let Some(bits) = by_labels(word, text) {
        return bits;
    }
    let is_labelled = !text.trim().bytes().all(|byte| byte.is_ascii_digit());
    read_statement(&Spelling { word, is_labelled }, text)
}

/// `s0 = 1, s1 = 0, s2 = 1` in any order, or `C4 C2 C1 = 101`.
fn by_labels(word: &Word, text: &str) -> Option<Reading<Bits>> {
    if word.len() < 2 || !text.contains(['=', ':']) {
        return None;
    }
    // Books write s1 s2 s3 over a word whichever end they count from, so that says nothing.
    let shows_order = |items: &Vec<(Label, String)>| {
        word.first.is_some()
            && items.iter().any(|(label, _)| !(1..=items.len()).contains(&label.number))
    };
    let mut items = labelled_items(text).or_else(|| spread_labels(text).filter(shows_order))?;
    items.sort_by_key(|(label, _)| label.number);

    let bit = |(_, value): &(Label, String)| read_bits(&value_of(&format!("b={value}"))).ok();
    let bits =
        items.iter().map(|item| bit(item).filter(|bit| bit.len() == 1).map(|bit| bit.get(0)));
    let bits: Bits = bits.collect::<Option<_>>()?;
    if items.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        return Some(Err("two bits have the same label: give each once".into()));
    }
    if items.iter().any(|(label, _)| label.stem != items[0].0.stem)
        && items.windows(2).any(|pair| pair[0].0.number == pair[1].0.number)
    {
        return None;
    }
    Some(Ok(if word.first == Some(Side::Right) { bits.reversed() } else { bits }))
}

struct Spelling<'a> {
    word: &'a Word,
    /// A decimal is read only if it is set off by a label or a restatement.
    is_labelled: bool,
}

impl Subject for Spelling<'_> {
    type Value = Bits;

    fn value(&self, text: &str) -> Reading<Bits> {
        let written = self.written(text);
        if written.as_ref().is_ok_and(|bits| self.fits(bits)) {
            return written;
        }
        match self.shorthand(&value_of(text)) {
            Some(bits) => bits,
            None => written,
        }
    }

    fn fits(&self, bits: &Bits) -> bool {
        bits.len() == self.word.len()
    }

    fn settle(&self, earlier: &Mention<Bits>, later: &Mention<Bits>) -> Option<Bits> {
        let is_decimal_for = |decimal: &Mention<Bits>, bits: &Bits| {
            bits.len() <= 32 && decimal.text == bits.number().to_string()
        };
        // `m + p` names the parts, and some books send the check bits first.
        let turned: String = earlier.text.rsplit('+').collect();
        let is_turned = read_bits(&turned).is_ok_and(|bits| bits == later.value);
        let is_product = is_algebraic(&earlier.text) && earlier.text.contains(['(', '*']);

        if earlier.value == later.value
            || is_turned
            || is_product
            || is_decimal_for(earlier, &later.value)
        {
            return Some(later.value.clone());
        }
        is_decimal_for(later, &earlier.value).then(|| earlier.value.clone())
    }
}

impl Spelling<'_> {
    /// Bits, hexadecimal or a polynomial.
    fn written(&self, text: &str) -> Reading<Bits> {
        let len = self.word.len();
        if let Some(convention) = self.word.polynomial.filter(|_| is_algebraic(text)) {
            let poly = read_mod_2(text)?;
            return Ok(convention.order.word(&poly, len.max(poly.width())));
        }

        let mut bits = read_bits(text)?;
        let spare = bits.len().saturating_sub(len);
        if (1..4).contains(&spare) && is_hex(text) && bits.slice(0..spare).is_zero() {
            bits = bits.slice(spare..bits.len());
        }

        // `000, 101` is two answers, and not one with spare zeros.
        let is_list = spare > 0
            && !is_hex(text)
            && words(&value_of(text)).iter().all(|group| group.len() == len);
        let order = match (&self.word.role, self.word.polynomial) {
            (Role::Number(order), _) if !is_list => *order,
            // A lone 0 or 1 is the constant polynomial.
            (_, Some(convention)) if bits.len() == 1 => convention.order,
            _ => return Ok(bits),
        };
        let poly = order.poly(&bits);
        Ok(if poly.width() <= len { order.word(&poly, len) } else { bits })
    }

    fn shorthand(&self, text: &str) -> Option<Reading<Bits>> {
        let len = self.word.len();
        let special = match &self.word.role {
            Role::Number(_) | Role::Pattern(_) if says_zero(text) => Some(Ok(Bits::zeros(len))),
            Role::Number(order) if self.is_labelled => decimal(text, *order, len),
            Role::Pattern(positions) if self.word.polynomial.is_none() => pattern(text, positions),
            Role::Blanks(open) => read_with_blanks(text, open),
            Role::Outcome => outcome(text).map(|fails| Ok(Bits::from_number(fails.into(), 1))),
            _ => None,
        };
        special.or_else(|| joined(text, len).map(Ok)).or_else(|| self.bare_hex(text).map(Ok))
    }

    /// `A4F`, where it has the capitals and the length to be nothing else.
    fn bare_hex(&self, text: &str) -> Option<Bits> {
        let is_digits = text.chars().all(|c| c.is_ascii_digit() || ('A'..='F').contains(&c));
        let is_sized = text.len() > 1 && text.len() == self.word.len().div_ceil(4);
        let has_letter = text.contains(char::is_alphabetic);
        (is_digits && is_sized && has_letter).then(|| self.written(&format!("0x{text}")).ok())?
    }
}

fn says_zero(text: &str) -> bool {
    let words = words(text);
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    match words.as_slice() {
        ["0" | "zero" | "none" | "nil"] | ["all", "zero" | "zeros" | "zeroes" | "0s"] => true,
        ["no" | "zero", noun] | ["no", noun, "detected" | "found"] => {
            is_among(noun, "error errors remainder vector word")
        }
        _ => false,
    }
}

fn decimal(text: &str, order: Order, len: usize) -> Option<Reading<Bits>> {
    let bits = read_decimal(text).filter(|bits| bits.len() <= len)?;
    Some(match order {
        Order::HighFirst => Ok(Bits::zeros(len - bits.len()).concat(&bits)),
        Order::LowFirst => Err(format!(
            "{} reads two ways when the lowest power comes first: write the bits",
            excerpt(text)
        )),
    })
}

/// `e1 + e3`, or "bits 1 and 3".
fn pattern(text: &str, positions: &[usize]) -> Option<Reading<Bits>> {
    let is_unit = |term: &str| {
        term.trim_matches([' ', '(', ')']).strip_prefix('e').is_some_and(|subscript| {
            subscript.trim_matches(['_', '{', '}']).parse::<usize>().is_ok()
        })
    };
    let is_named = mentions(text, "bit bits position positions") && !mentions(text, "left right");
    if !is_named && !text.split('+').all(is_unit) {
        return None;
    }

    let mut pattern = Bits::zeros(positions.len());
    for number in read_integers(text).ok()? {
        let index = positions.iter().position(|&position| position == number)?;
        pattern.set(index, !pattern.get(index));
    }
    Some(Ok(pattern))
}

fn outcome(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "fail" | "fails" | "failed" | "violated" | "wrong" | "error" | "✗" => Some(true),
        "pass" | "passes" | "passed" | "holds" | "ok" | "satisfied" | "correct" | "no error"
        | "✓" => Some(false),
        _ => None,
    }
}

/// `11001001 + 011`, where the parts together are as long as the word.
fn joined(text: &str, len: usize) -> Option<Bits> {
    let parts: Vec<Bits> =
        text.split('+').map(|part| read_bits(part).ok()).collect::<Option<_>>()?;
    let whole: Bits = parts.iter().flat_map(Bits::iter).collect();
    (whole.len() == len && (2..len).contains(&parts.len())).then_some(whole)
}

pub fn rows(word: &Word, text: &str, wanted: usize) -> Reading<Vec<String>> {
    let typed = || rows::as_typed(word, text, wanted);
    match word.labels {
        RowLabels::Unknown => Ok(typed()),
        RowLabels::Counting => rows::by_counting(word, typed(), wanted),
        RowLabels::Checks => match rows::subscripted(word, text, wanted) {
            Some(checks) if checks.iter().all(|(check, _)| check.is_power_of_two()) => {
                let place = |(check, row): (usize, String)| (check.ilog2() as usize, row);
                rows::placed(checks.into_iter().map(place).collect(), wanted)
            }
            _ => rows::by_subscript(word, text, wanted),
        },
        RowLabels::SingleErrors => {
            let typed = without_zero_row(word, typed(), wanted);
            let Some(keyed) = rows::keyed(word, &typed, wanted) else { return Ok(typed) };
            if keyed.iter().any(|(error, _)| error.weight() > 1) {
                return Err("each row of this table is for a single error".into());
            }
            let place = |(error, row): (Bits, String)| Some((error.ones().next()?, row));
            rows::placed(keyed.into_iter().filter_map(place).collect(), wanted)
        }
        RowLabels::Clocks => Ok(without_zero_row(word, typed(), wanted)),
    }
}

fn without_zero_row(word: &Word, mut rows: Vec<String>, wanted: usize) -> Vec<String> {
    if rows.len() == wanted + 1 && word.read(&rows[0]).is_ok_and(|row| row.is_zero()) {
        rows.remove(0);
    }
    rows
}
