//! Codewords of any length, phrases of a message, and words in hexadecimal.

use std::sync::Arc;

use super::{Format, rows};
use crate::codes::lempel_ziv::Token;
use crate::notation::Reading;
use crate::notation::text::{excerpt, join, tidy, value_of};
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

/// The pieces of a message, in order.
#[derive(Clone, Copy, Debug)]
pub struct Pieces;

impl Pieces {
    pub const SEPARATORS: [char; 5] = [' ', ',', ';', '|', '\n'];
}

impl Format for Pieces {
    type Value = Vec<String>;

    fn read(&self, text: &str) -> Reading<Vec<String>> {
        let pieces = text.split(Self::SEPARATORS).filter(|piece| !piece.is_empty());
        let pieces: Vec<String> = pieces.take(LONGEST).map(str::to_owned).collect();
        if pieces.is_empty() { Err("there is nothing here".into()) } else { Ok(pieces) }
    }

    fn write(&self, pieces: &Vec<String>) -> String {
        join(pieces, ", ")
    }

    fn typed(&self) -> Typed {
        Typed::Text("the pieces, with commas or spaces between".into())
    }

    fn same(&self, entered: &Vec<String>, right: &Vec<String>) -> bool {
        // Case counts only where the message has both.
        let whole = right.concat();
        let has_both = whole != whole.to_lowercase() && whole != whole.to_uppercase();
        entered == right
            || (!has_both && self.write(entered).to_lowercase() == self.write(right).to_lowercase())
    }

    fn spellings(&self, pieces: &Vec<String>) -> Vec<String> {
        [", ", " ", ","].map(|gap| join(pieces, gap)).into()
    }
}

/// An entry of a dictionary, and perhaps the symbol that follows it: `(2, B)`.
#[derive(Clone, Copy, Debug)]
pub struct Reference;

impl Format for Reference {
    type Value = Token;

    fn read(&self, text: &str) -> Reading<Token> {
        let text = text.trim();
        let text = text
            .strip_prefix(['(', '<'])
            .and_then(|rest| rest.strip_suffix([')', '>']))
            .unwrap_or(text)
            .trim();
        let end = text.find(|symbol: char| !symbol.is_ascii_digit()).unwrap_or(text.len());
        let mut rest = text[end..].trim_start_matches([' ', ',']).chars();
        match (text[..end].parse(), rest.next(), rest.next()) {
            (Ok(entry), symbol, None) => Ok((entry, symbol)),
            _ => Err("give an entry's number, then a space and one symbol if there is one".into()),
        }
    }

    fn write(&self, (entry, symbol): &Token) -> String {
        symbol.map_or(entry.to_string(), |symbol| format!("{entry} {symbol}"))
    }

    fn show(&self, token: &Token) -> String {
        token.1.map_or(token.0.to_string(), |symbol| format!("({}, {symbol})", token.0))
    }

    fn typed(&self) -> Typed {
        Typed::Text("a number, and then any new symbol".into())
    }
}

/// A word of `width` bits that is added as a number.
#[derive(Clone, Copy, Debug)]
pub struct MachineWord {
    pub width: usize,
    pub is_hex: bool,
}

impl Format for MachineWord {
    type Value = u64;

    fn read(&self, text: &str) -> Reading<u64> {
        let text = value_of(text).to_lowercase().replace([' ', '_'], "");
        let hex = text.strip_prefix("0x").or(text.strip_suffix('h'));
        let is_bits = hex.is_none() && (!self.is_hex || text.len() > self.width / 4 + 1);
        let (digits, radix) =
            if is_bits { (text.trim_start_matches("0b"), 2) } else { (hex.unwrap_or(&text), 16) };
        let value = u64::from_str_radix(digits, radix).ok().filter(|value| *value < 1 << 40);
        value.ok_or_else(|| "write bits, or hexadecimal such as 0x4F".into())
    }

    fn write(&self, word: &u64) -> String {
        match self.is_hex {
            true => format!("0x{word:0digits$X}", digits = self.width / 4),
            false => format!("{word:0digits$b}", digits = self.width),
        }
    }

    fn typed(&self) -> Typed {
        Typed::Text(if self.is_hex { "hexadecimal, or bits" } else { "the bits" }.into())
    }

    fn difference(&self, entered: &u64, right: &u64) -> String {
        let lowest = (entered ^ right).trailing_zeros();
        match self.is_hex {
            true => format!("From the right, digit {} is the first that is wrong.", lowest / 4 + 1),
            false => format!("From the right, bit {} is the first that is wrong.", lowest + 1),
        }
    }

    fn check_size(&self, word: &u64) -> Reading<()> {
        if word >> self.width == 0 {
            Ok(())
        } else {
            Err(format!("a word has only {} bits", self.width))
        }
    }

    fn is_trivial(&self, word: &u64) -> bool {
        *word == 0
    }

    fn spellings(&self, word: &u64) -> Vec<String> {
        let bits = Self { is_hex: false, ..*self }.write(word);
        vec![self.write(word), self.write(word).replace("0x", ""), bits]
    }
}
