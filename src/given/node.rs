//! What an author wrote, as a tree of text. Nothing in it is a number, so bit strings keep every
//! bit.

use std::ops::Range;

use crate::notation::text::{join, keyword};

/// The bytes of the source that something came from. Generated values have none.
pub type Place = Option<Range<usize>>;

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub value: Value,
    pub at: Place,
}

#[derive(Clone, Debug)]
pub enum Value {
    Text(String),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Default for Value {
    fn default() -> Self {
        Self::Text(String::new())
    }
}

impl Node {
    pub fn list(items: impl IntoIterator<Item: ToString>) -> Self {
        Value::List(items.into_iter().map(|item| item.to_string().into()).collect()).into()
    }

    pub fn scalar(&self) -> Option<&str> {
        if let Value::Text(text) = &self.value { Some(text) } else { None }
    }

    pub fn is_blank(&self) -> bool {
        self.scalar().is_some_and(|text| text.trim().is_empty())
    }

    /// The items of a list. Anything else is a list of one.
    pub fn items(&self) -> &[Node] {
        if let Value::List(items) = &self.value { items } else { std::slice::from_ref(self) }
    }

    /// The place of one row, if the value divides into this many `rows`.
    pub fn row_at(&self, row: usize, rows: usize) -> Place {
        let text = match &self.value {
            Value::List(items) if items.len() == rows => return items.get(row)?.at.clone(),
            Value::Text(text) => text.trim_end(),
            _ => return None,
        };
        let at = self.at.as_ref()?;

        // The source has the indentation of each later line, which the text has lost.
        let lost = at.len().checked_sub(text.len())?;
        let indent = lost.checked_div(text.matches('\n').count()).unwrap_or(0);
        let separators: [&[char]; 3] = [&['\n', ';'], &['\n', ';', ','], &[' ']];
        let pieces = separators.into_iter().map(|separators| {
            let pieces = text.split(separators).map(str::trim);
            pieces.filter(|piece| piece.contains(char::is_alphanumeric)).collect::<Vec<_>>()
        });
        let piece = *pieces.into_iter().find(|pieces| pieces.len() == rows)?.get(row)?;

        let offset = piece.as_ptr() as usize - text.as_ptr() as usize;
        let start = at.start + offset + indent * text[..offset].matches('\n').count();
        Some(start..start + piece.len())
    }

    /// `random`, or `{random: {limits}}`.
    pub fn is_random(&self) -> bool {
        let says_random = |node: &Node| {
            node.scalar().is_some_and(|text| text.len() < 16 && keyword(text) == "random")
        };
        match &self.value {
            Value::Map(pairs) => pairs.iter().any(|(key, _)| says_random(key)),
            _ => says_random(self),
        }
    }

    /// The value as it would be typed: a list has a line for each item, and a list of single bits
    /// is one word.
    pub fn text(&self) -> String {
        let is_bit = |item: &Node| {
            item.scalar().is_some_and(|text| text.chars().count() == 1 && "01０１".contains(text))
        };
        match &self.value {
            Value::List(items) if !items.iter().all(is_bit) => join(
                items.iter().map(|item| if item.is_blank() { ";".into() } else { item.line() }),
                "\n",
            ),
            _ => self.line(),
        }
    }

    fn line(&self) -> String {
        match &self.value {
            Value::Text(text) => text.clone(),
            Value::List(items) => join(items.iter().map(Self::line), " "),
            // YAML reads the word {1011} as a map with no values.
            Value::Map(pairs) => {
                let pair = |(key, value): &(Node, Node)| match value.is_blank() {
                    true => key.line(),
                    false => format!("{}: {}", key.line(), value.line()),
                };
                join(pairs.iter().map(pair), ", ")
            }
        }
    }
}

impl From<Value> for Node {
    fn from(value: Value) -> Self {
        Self { value, at: None }
    }
}

impl From<String> for Node {
    fn from(text: String) -> Self {
        Value::Text(text).into()
    }
}

impl From<&str> for Node {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<usize> for Node {
    fn from(number: usize) -> Self {
        number.to_string().into()
    }
}

impl From<crate::algebra::Bits> for Node {
    fn from(bits: crate::algebra::Bits) -> Self {
        bits.to_string().into()
    }
}
