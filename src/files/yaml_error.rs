//! The parser's errors, reworded to name the likely cause and its fix.

use crate::given::Refusal;
use crate::notation::text::excerpt;

const QUOTE: &str = "put the whole text in single quotes";

pub fn explain(error: &serde_yaml::Error, text: &str) -> Refusal {
    let message = error.to_string();
    let says = |words: &str| message.contains(words);
    let mut at = text.floor_char_boundary(error.location().map_or(0, |location| location.index()));
    // The parser notices these only later, and names their start last.
    if says("while scanning a quoted scalar") && !says("escape") || says("simple key") {
        at = context(&message, text).unwrap_or(at);
    }
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    let (before, line) = (&text[start..at], text[start..].lines().next().unwrap_or_default());
    let indent = &line[..line.len() - line.trim_start().len()];
    let (cause, help): (String, &str) = match text[at..].chars().next() {
        found if indent.contains('\t') || found == Some('\t') => (
            "YAML does not allow a tab here".into(),
            "use spaces: two for each level of indentation",
        ),
        _ if says("mapping values are not allowed") && before.contains(": ") => (
            "this colon starts a second key on the line".into(),
            "if it is part of the text, put the whole text in single quotes",
        ),
        _ if says("mapping values are not allowed")
            || says("block sequence entries are not allowed") =>
        {
            (
                "this does not fit under the line above".into(),
                "line it up with the other keys, and check that the key above has a colon and a \
                 space after it",
            )
        }
        _ if says("simple key") => {
            ("this line has no key".into(), "write key: value, with a space after the colon")
        }
        _ if says("escape") || says("hexadecimal") => {
            ("in double quotes a backslash starts an escape".into(), "use single quotes")
        }
        _ if says("quoted scalar") => {
            ("this quote is never closed".into(), "add the closing quote")
        }
        _ if says("anchor") || says("alias") => {
            ("YAML takes * and & at the start of a value for a reference".into(), QUOTE)
        }
        Some(symbol) if says("cannot start any token") => {
            (format!("a value cannot start with {symbol} unless it is quoted"), QUOTE)
        }
        Some(':')
            if says("flow") && context(&message, text).is_none_or(|opened| opened >= start) =>
        {
            (
                "this colon starts a second key in one entry".into(),
                "add a comma before the key, or put the text in single quotes",
            )
        }
        Some(symbol @ ('{' | '[' | '?')) if says("flow") => {
            (format!("inside brackets, {symbol} cannot be part of bare text"), QUOTE)
        }
        _ if says("flow") => {
            at = context(&message, text).unwrap_or(at);
            (
                "this bracket is not closed, or a comma is missing inside it".into(),
                "close it, and quote any text inside that has , : [ or {",
            )
        }
        _ if says("block scalar") => {
            ("YAML takes | and > at the start of a value for a block of lines".into(), QUOTE)
        }
        _ if says("did not find expected") && !before.trim().is_empty() => {
            ("the value goes on after its closing quote or bracket".into(), QUOTE)
        }
        _ if says("did not find expected") => (
            "this line is not lined up with those above".into(),
            "indent the keys of one item alike, with a dash before each item of a list",
        ),
        _ => {
            let gist = message
                .split(" at line ")
                .next()
                .unwrap_or_default()
                .rsplit(": ")
                .next()
                .unwrap_or_default();
            (
                format!("this is not valid YAML: {}", excerpt(gist)),
                "check the indentation, brackets and quotes",
            )
        }
    };
    Refusal::new(&Some(at..at), cause, help)
}

/// The place that a message such as "…, while parsing a flow mapping at line 3 column 9" ends with.
fn context(message: &str, text: &str) -> Option<usize> {
    let (line, column) = message.rsplit_once(" at line ")?.1.split_once(" column ")?;
    let (line, column): (usize, usize) = (line.parse().ok()?, column.parse().ok()?);
    let start: usize = text.split_inclusive('\n').take(line.checked_sub(1)?).map(str::len).sum();
    Some(start + text[start..].char_indices().nth(column.checked_sub(1)?)?.0)
}
