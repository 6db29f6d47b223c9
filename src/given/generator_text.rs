//! The ways that papers list the generators of a convolutional code.

use super::{Node, Value};
use crate::notation::Reading;
use crate::notation::text::{join, tidy};

/// Far more than the most generators within the limits need.
const LONGEST_TEXT: usize = 1 << 16;
/// Inputs, outputs and bits, with room for spare brackets.
const DEEPEST: usize = 8;

/// The text of each generator, in a row for each input.
pub(super) fn generator_rows(node: &Node) -> Reading<Vec<Vec<String>>> {
    let tree = match &node.value {
        // Inside [ ], YAML splits `g1 = (1,1,1)` at every comma.
        Value::List(items) if items.iter().any(is_fragment) => {
            parse(&join(items.iter().map(|item| item.text().replace('\n', ", ")), ", "))?
        }
        Value::List(items) => match &items[..] {
            [only] if only.scalar().is_some() => parse(&only.text())?,
            _ => node.clone(),
        },
        Value::Text(_) | Value::Map(_) => parse(&node.text())?,
    };

    // A list of single bits is one generator, since an input with no delay at all is no
    // convolutional code.
    let is_generator = |item: &Node| {
        matches!(item.items(), [only] if only.scalar().is_some())
            || item.items().iter().all(|bit| matches!(bit.scalar(), Some("0" | "1")))
    };
    let texts = |row: &Node| row.items().iter().map(Node::text).collect();
    if tree.items().iter().all(is_generator) {
        return Ok(vec![texts(&tree)]);
    }
    Ok(tree.items().iter().map(texts).collect())
}

fn is_fragment(item: &Node) -> bool {
    let is_open = |text: &str| text.matches('(').count() != text.matches(')').count();
    match &item.value {
        Value::Text(text) => text.contains(['=', ';']) || is_open(text),
        Value::Map(_) => item.text().contains(':'),
        Value::List(_) => false,
    }
}

fn parse(text: &str) -> Reading<Node> {
    if text.len() > LONGEST_TEXT {
        return Err("this is too long for a list of generators".into());
    }
    let text = tidy(text).replace(':', "=").replace(" and ", ", ").replace("\\\\", ";");
    if text.matches(['(', '[', '{']).count() != text.matches([')', ']', '}']).count() {
        return Err("a bracket is not closed".into());
    }
    tree(&text, 0)
}

fn tree(text: &str, depth: usize) -> Reading<Node> {
    if depth > DEEPEST {
        return Err("it has too many brackets or labels".into());
    }
    let text = text.trim_matches([' ', '\n', ',', ';']);
    if let Some(inside) = inside_brackets(text) {
        return tree(inside, depth + 1);
    }

    let lines = split_outside_brackets(text, &[';', '\n']);
    let has_one_label_a_line = lines.iter().all(|line| line.matches('=').count() < 2);
    if text.contains('=') && (lines.len() == 1 || has_one_label_a_line) {
        return labelled(text, depth);
    }

    let is_algebra =
        text.contains(|c: char| c == '+' || c.is_alphabetic()) && !text.starts_with("0o");
    let spaced = text.replace(")(", ") (").replace("][", "] [");
    let by_spaces = if is_algebra { vec![text] } else { split_outside_brackets(&spaced, &[' ']) };
    let splits = [lines, split_outside_brackets(text, &[',', '&']), by_spaces];
    match splits.into_iter().find(|pieces| pieces.len() > 1) {
        Some(pieces) => {
            let items = pieces.into_iter().map(|piece| tree(piece, depth + 1));
            Ok(Value::List(items.collect::<Reading<_>>()?).into())
        }
        None => Ok(text.into()),
    }
}

/// `g1 = 111, g2 = 101`, in the order of the labels. In `g12` the input comes first.
fn labelled(text: &str, depth: usize) -> Reading<Node> {
    let pieces: Vec<&str> = text.split('=').collect();
    let mut label = pieces[0];
    let mut entries = Vec::new();
    for (index, piece) in pieces.iter().enumerate().skip(1) {
        let end = if index + 1 == pieces.len() { Some(piece.len()) } else { label_start(piece) };
        let (value, next) = piece.split_at(end.ok_or("give each generator one label and one =")?);
        let digits: String = label.chars().filter(char::is_ascii_digit).collect();
        entries.push((digits, tree(value, depth + 1)?));
        label = next;
    }
    if entries.len() == 1 {
        return Ok(entries.remove(0).1);
    }

    entries.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
    if entries.windows(2).any(|pair| pair[0].0 == pair[1].0 && !pair[0].0.is_empty()) {
        return Err("two generators have the same number".into());
    }
    let list = |entries: &[(String, Node)]| -> Node {
        Value::List(entries.iter().map(|(_, value)| value.clone()).collect()).into()
    };
    if entries.iter().any(|(digits, _)| digits.len() != 2) {
        return Ok(list(&entries));
    }
    let mut inputs: Vec<Node> = entries.chunk_by(|a, b| a.0[..1] == b.0[..1]).map(list).collect();
    Ok(if inputs.len() == 1 { inputs.remove(0) } else { Value::List(inputs).into() })
}

/// Where the label that ends this text begins: at its last word that starts with a letter.
fn label_start(text: &str) -> Option<usize> {
    let gaps = text.rmatch_indices([' ', ',', ';', '\n']).map(|(gap, _)| gap + 1);
    gaps.into_iter().find(|&start| text[start..].starts_with(char::is_alphabetic))
}

/// What one pair of brackets encloses, if that is the whole text. `(7, 5)₈` only names its base.
fn inside_brackets(text: &str) -> Option<&str> {
    let text = text.strip_suffix("_8").or(text.strip_suffix('8')).unwrap_or(text);
    let inside = text.strip_prefix(['(', '[', '{'])?.strip_suffix([')', ']', '}'])?;
    depths(inside).all(|(_, _, depth)| depth >= 0).then_some(inside)
}

fn split_outside_brackets<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for (at, symbol, depth) in depths(text) {
        if depth == 0 && separators.contains(&symbol) {
            pieces.push(&text[start..at]);
            start = at + 1;
        }
    }
    pieces.push(&text[start..]);
    pieces.retain(|piece| !piece.trim().is_empty());
    pieces
}

/// Each character with its index, and how many brackets are open after it.
fn depths(text: &str) -> impl Iterator<Item = (usize, char, isize)> {
    text.char_indices().scan(0, |depth, (at, symbol)| {
        *depth += isize::from("([{".contains(symbol)) - isize::from(")]}".contains(symbol));
        Some((at, symbol, *depth))
    })
}
