//! The phrases of a message, and references to a dictionary of them.

use super::Format;
use crate::codes::lempel_ziv::Token;
use crate::notation::Reading;
use crate::notation::text::join;
use crate::step::Typed;

const MOST_PIECES: usize = 8192;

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
        let pieces: Vec<String> = pieces.take(MOST_PIECES).map(str::to_owned).collect();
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
