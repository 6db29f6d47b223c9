//! YAML to a tree of text.
//!
//! serde_yaml turns an unquoted `1011` into a number unless it is asked for a string, and it can be asked
//! for one only where a scalar is known to come. So one pass finds the outline and a second reads the text.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use crate::given::{Node, Refusal, Result, Value};
use crate::limits;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token {
    Scalar,
    List,
    Map,
    End,
}

pub fn parse(text: &str) -> Result<Node> {
    check_depth(text)?;
    let refuse = |error: serde_yaml::Error| {
        let at = error.location().map(|location| location.index()..location.index());
        Refusal::new(
            &at,
            format!("this is not valid YAML: {error}"),
            "check the indentation, brackets and quotes on this line",
        )
    };
    let mut outline = Outline { tokens: Vec::new(), size: 0, depth: 0 };
    let Some(document) = serde_yaml::Deserializer::from_str(text).next() else { return Ok(Node::default()) };
    (&mut outline).deserialize(document).map_err(refuse)?;
    let mut reader = Reader { text, tokens: outline.tokens.into_iter() };
    let document = serde_yaml::Deserializer::from_str(text).next();
    document.map_or(Ok(Node::default()), |document| (&mut reader).deserialize(document).map_err(refuse))
}

/// The parser takes quadratic time over nested brackets, so they are counted first.
fn check_depth(text: &str) -> Result<()> {
    let mut depth = 0usize;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > limits::NESTING {
            return Err(Refusal::new(&Some(at..at + 1), too_deep(), "close some brackets"));
        }
    }
    Ok(())
}

fn too_deep() -> String {
    format!("the nesting is past the limit of {} levels", limits::NESTING)
}

struct Outline {
    tokens: Vec<Token>,
    /// Roughly the bytes that the file would have with its aliases written out.
    size: usize,
    depth: usize,
}

impl Outline {
    fn push<E: Error>(&mut self, token: Token, bytes: usize) -> std::result::Result<(), E> {
        self.tokens.push(token);
        self.size += bytes + 1;
        self.depth = match token {
            Token::List | Token::Map => self.depth + 1,
            Token::End => self.depth - 1,
            Token::Scalar => self.depth,
        };
        match self {
            Self { depth, .. } if *depth > limits::NESTING => Err(E::custom(too_deep())),
            Self { size, .. } if *size > limits::FILE_BYTES => {
                Err(E::custom("its aliases expand past the limit of 16 MiB"))
            }
            _ => Ok(()),
        }
    }
}

impl<'de> DeserializeSeed<'de> for &mut Outline {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> std::result::Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident($($kind:ty)?)),*) => {
        $(fn $visit<E: Error>(self $(, _: $kind)?) -> std::result::Result<(), E> {
            self.push(Token::Scalar, 1)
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
}

impl<'de> DeserializeSeed<'de> for &mut Reader<'de> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> std::result::Result<Node, D::Error> {
        match self.tokens.next() {
            Some(Token::List) => deserializer.deserialize_seq(self),
            Some(Token::Map) => deserializer.deserialize_map(self),
            _ if self.text.trim().is_empty() => Ok(Node::default()),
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
        Ok(text.into())
    }

    /// Text that is borrowed from the source knows its own place in it.
    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> std::result::Result<Node, E> {
        let start = (text.as_ptr() as usize).checked_sub(self.text.as_ptr() as usize);
        let at = start.map(|start| start..start + text.len()).filter(|at| at.end <= self.text.len());
        Ok(Node { at, ..text.into() })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> std::result::Result<Node, A::Error> {
        let items: Vec<Node> = std::iter::from_fn(|| source.next_element_seed(&mut *self).transpose())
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
