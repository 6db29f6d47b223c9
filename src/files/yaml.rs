//! YAML to a tree of text.
//!
//! serde_yaml turns an unquoted `1011` into a number unless it is asked for a string, and it can be
//! asked for one only where a scalar is known to come. So one pass finds the outline and a second
//! reads the text.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::yaml_error::explain;
use super::yaml_scan::{scan, too_deep};
use crate::given::{Node, Place, Refusal, Result, Value};
use crate::limits;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token {
    Scalar,
    List,
    Map,
    End,
}

pub struct Parsed {
    pub root: Node,
    pub warnings: Vec<Refusal>,
}

/// Curly quotes around a value are first straightened in `text`, so that places still point into
/// it.
pub fn parse(text: &mut String) -> Result<Parsed> {
    let mut findings = scan(text)?;
    if !findings.curly.is_empty() {
        *text = straightened(text, &findings.curly);
        findings = scan(text)?;
    }
    let text = &*with_rows_joined(text, &findings.number_rows);

    let tokens = read_outline(text, findings.longest_number)?;
    // A file that is empty, or only a word, has no keys to read.
    if tokens.len() < 2 {
        return Ok(Parsed { root: Node::default(), warnings: Vec::new() });
    }
    let warnings = findings.cut_short.into_iter().map(cut_short).collect();
    Ok(Parsed { root: read_nodes(text, tokens)?, warnings })
}

/// The first pass.
fn read_outline(text: &str, longest_number: usize) -> Result<Vec<Token>> {
    let mut outline = Outline { number_size: longest_number.max(1), ..Outline::default() };
    if let Some(document) = serde_yaml::Deserializer::from_str(text).next()
        && let Err(error) = (&mut outline).deserialize(document)
    {
        return Err(match outline.passed_limit {
            Some(refusal) => refusal,
            None if error.to_string().contains("repetition limit") => too_large(),
            None => explain(&error, text),
        });
    }
    Ok(outline.tokens)
}

/// The second pass.
fn read_nodes(text: &str, tokens: Vec<Token>) -> Result<Node> {
    let Some(document) = serde_yaml::Deserializer::from_str(text).next() else {
        return Ok(Node::default());
    };
    let mut reader = Reader { text, tokens: tokens.into_iter(), size: 0, read_to: 0 };
    match (&mut reader).deserialize(document) {
        Ok(root) => Ok(root),
        Err(_) if reader.size > limits::FILE_BYTES => Err(too_large()),
        Err(error) => Err(explain(&error, text)),
    }
}

fn cut_short(at: usize) -> Refusal {
    let cause = "this # starts a comment, so the value ends before it";
    let help =
        "if it is part of the text, put the whole text in quotes. If not, add a space after it";
    Refusal::new(&Some(at..at + 1), cause, help)
}

/// Blanks the commas, so that the parser holds one value for each row, and every place stays put.
fn with_rows_joined<'t>(text: &'t str, rows: &[Range<usize>]) -> Cow<'t, str> {
    let mut joined = Cow::Borrowed(text);
    for row in rows {
        joined.to_mut().replace_range(row.clone(), &text[row.clone()].replace(',', " "));
    }
    joined
}

fn straightened(text: &str, quoted: &[Range<usize>]) -> String {
    let mut straight = String::with_capacity(text.len());
    let mut done = 0;
    for range in quoted {
        let mut inside = text[range.clone()].chars();
        inside.next();
        inside.next_back();
        straight.extend([&text[done..range.start], "'", &inside.as_str().replace('\'', "''"), "'"]);
        done = range.end;
    }
    straight + &text[done..]
}

fn too_large() -> Refusal {
    let cause = format!(
        "its aliases expand past the limit of {} MiB and {} values",
        limits::FILE_BYTES >> 20,
        limits::VALUES
    );
    Refusal::new(&None, cause, "repeat less with * and &")
}

#[derive(Default)]
struct Outline {
    tokens: Vec<Token>,
    /// Roughly the bytes and the values that the file would have with its aliases written out.
    size: usize,
    values: usize,
    depth: usize,
    /// What a number is taken to weigh, since its text is not seen in this pass.
    number_size: usize,
    passed_limit: Option<Refusal>,
}

impl Outline {
    fn push<E: Error>(&mut self, token: Token, bytes: usize) -> std::result::Result<(), E> {
        self.tokens.push(token);
        self.size += bytes;
        self.values += usize::from(token != Token::End);
        self.depth = match token {
            Token::List | Token::Map => self.depth + 1,
            Token::End => self.depth - 1,
            Token::Scalar => self.depth,
        };

        if self.depth > limits::NESTING {
            self.passed_limit = Some(too_deep(&None));
        } else if self.size > limits::FILE_BYTES || self.values > limits::VALUES {
            self.passed_limit = Some(too_large());
        } else {
            return Ok(());
        }
        Err(E::custom("past a limit"))
    }
}

impl<'de> DeserializeSeed<'de> for &mut Outline {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(
        self,
        deserializer: D,
    ) -> std::result::Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident($($kind:ty)?)),*) => {
        $(fn $visit<E: Error>(self $(, _: $kind)?) -> std::result::Result<(), E> {
            self.push(Token::Scalar, self.number_size)
        })*
    };
}

impl<'de> Visitor<'de> for &mut Outline {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("text, a list or a map, without a ! tag")
    }

    scalars!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_f64(f64),
        visit_unit(),
        visit_none()
    );

    fn visit_str<E: Error>(self, text: &str) -> std::result::Result<(), E> {
        self.push(Token::Scalar, text.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<(), A::Error> {
        self.push(Token::List, 0)?;
        while items.next_element_seed(&mut *self)?.is_some() {}
        self.push(Token::End, 0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut pairs: A) -> std::result::Result<(), A::Error> {
        self.push(Token::Map, 0)?;
        while pairs.next_key_seed(&mut *self)?.is_some() {
            pairs.next_value_seed(&mut *self)?;
        }
        self.push(Token::End, 0)
    }
}

struct Reader<'t> {
    text: &'t str,
    tokens: std::vec::IntoIter<Token>,
    size: usize,
    /// The end of the latest text, or of the file if its place is not known.
    read_to: usize,
}

impl Reader<'_> {
    fn scalar<E: Error>(&mut self, text: &str, at: Place) -> std::result::Result<Node, E> {
        self.size += text.len();
        if self.size > limits::FILE_BYTES {
            return Err(E::custom("past a limit"));
        }
        self.read_to = at.as_ref().map_or(self.text.len(), |at| at.end);
        Ok(Node { at, ..text.into() })
    }

    /// The place of a block of lines, which the parser hands over without their indentation.
    fn block_at(&self, block: &str) -> Place {
        let after_key = self.text.get(self.read_to..)?.strip_prefix(": |")?;
        let (_, body) = after_key.split_once('\n')?;

        let start = self.text.len() - body.trim_start().len();
        let mut rest = body;
        for line in block.lines() {
            rest = rest.trim_start().strip_prefix(line.trim())?;
        }
        Some(start..(self.text.len() - rest.len()).max(start))
    }
}

impl<'de> DeserializeSeed<'de> for &mut Reader<'de> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(
        self,
        deserializer: D,
    ) -> std::result::Result<Node, D::Error> {
        match self.tokens.next() {
            Some(Token::List) => deserializer.deserialize_seq(self),
            Some(Token::Map) => deserializer.deserialize_map(self),
            _ => deserializer.deserialize_str(self),
        }
    }
}

impl<'de> Visitor<'de> for &mut Reader<'de> {
    type Value = Node;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("text, a list or a map")
    }

    fn visit_str<E: Error>(self, text: &str) -> std::result::Result<Node, E> {
        let at = self.block_at(text);
        self.scalar(text, at)
    }

    /// Text that is borrowed from the source knows its own place in it.
    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> std::result::Result<Node, E> {
        let start = (text.as_ptr() as usize).checked_sub(self.text.as_ptr() as usize);
        let at =
            start.map(|start| start..start + text.len()).filter(|at| at.end <= self.text.len());
        self.scalar(text, at)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> std::result::Result<Node, A::Error> {
        let items: Vec<Node> =
            std::iter::from_fn(|| source.next_element_seed(&mut *self).transpose())
                .collect::<std::result::Result<_, _>>()?;
        self.tokens.next();
        Ok(Node { at: items.iter().find_map(|item| item.at.clone()), value: Value::List(items) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut source: A) -> std::result::Result<Node, A::Error> {
        let mut pairs: Vec<(Node, Node)> = Vec::new();
        while let Some(key) = source.next_key_seed(&mut *self)? {
            pairs.push((key, source.next_value_seed(&mut *self)?));
        }
        self.tokens.next();
        Ok(Node { at: pairs.iter().find_map(|(key, _)| key.at.clone()), value: Value::Map(pairs) })
    }
}
