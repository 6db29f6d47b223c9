//! Codewords of any length, as a source code has.

use std::sync::Arc;

use super::{Format, rows};

use crate::notation::Reading;
use crate::notation::text::{excerpt, tidy};
use crate::step::Typed;

const LONGEST: usize = 8192;

/// A word of any length in the digits below `radix`. In a table, the rows are those of `names`.
#[derive(Clone, Debug)]
pub struct Digits {
    pub radix: usize,
    pub names: Arc<[String]>,
}

/// The label and the value of `A = 01`, `A: 01` or `A → 01`.
fn labelled(text: &str) -> Option<(&str, &str)> {
    let (label, value) = text.split_once("->").or(text.rsplit_once(['=', ':', '→']))?;
    Some((label.trim(), value.trim()))
}

impl Digits {
    /// The row that a label names.
    fn place(&self, label: &str) -> Option<usize> {
        let label = tidy(label);
        self.names.iter().position(|name| tidy(name) == label)
    }
}

impl Format for Digits {
    type Value = String;

    fn read(&self, text: &str) -> Reading<String> {
        let text = tidy(labelled(text).map_or(text, |(_, value)| value));
        let digits: String = text
            .trim_end_matches('.')
            .chars()
            .filter(|symbol| !" |\"'".contains(*symbol))
            .collect();
        match digits.chars().find(|symbol| !symbol.is_digit(self.radix as u32)) {
            Some(symbol) => Err(format!(
                "`{}` is not one of the digits 0 to {}",
                excerpt(&symbol.to_string()),
                self.radix - 1
            )),
            None if digits.is_empty() || digits.len() > LONGEST => {
                Err(format!("give from 1 to {LONGEST} digits"))
            }
            None => Ok(digits),
        }
    }

    /// Rows that all name their symbols may come in any order.
    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        // The first label of `B: 10; A: 0` must not be taken for a heading.
        let starts_with_name =
            text.split_once(':').is_some_and(|(label, _)| self.place(label).is_some());
        let has_labels = starts_with_name && text.matches(':').count() > 1;
        let text = if has_labels { &text.replacen(':', "→", 1) } else { text };

        let mut typed = rows::as_typed(self, text, wanted);
        if let [line] = &typed[..] {
            let words = line.split([' ', ',']).filter(|word| !word.is_empty());
            if wanted > 1 && words.clone().count() == wanted {
                typed = words.map(str::to_owned).collect();
            }
        }
        let place = |row: &String| self.place(labelled(row)?.0);
        let Some(places) = typed.iter().map(place).collect::<Option<Vec<usize>>>() else {
            return Ok(typed);
        };

        let mut rows = vec![String::new(); wanted.max(self.names.len())];
        for (row, place) in typed.into_iter().zip(places) {
            if !std::mem::replace(&mut rows[place], row).is_empty() {
                return Err(format!("{} is given twice", self.names[place]));
            }
        }
        Ok(rows)
    }

    fn write(&self, word: &String) -> String {
        word.clone()
    }

    fn typed(&self) -> Typed {
        if self.radix == 2 {
            Typed::Bits
        } else {
            Typed::Text(format!("digits from 0 to {}", self.radix - 1))
        }
    }
}
