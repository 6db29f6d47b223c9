//! The parser's errors, reworded to name the likely cause and its fix.

use crate::given::Refusal;
use crate::notation::text::excerpt;

const QUOTE: &str = "put the whole text in single quotes";

pub fn explain(error: &serde_yaml::Error, text: &str) -> Refusal {
    let failure = Failure::new(error, text);
    failure
        .in_layout()
        .or_else(|| failure.in_quoting())
        .or_else(|| failure.in_brackets())
        .or_else(|| failure.in_block())
        .unwrap_or_else(|| failure.unexplained())
}

/// What the parser said, and the place in the text that it is about.
struct Failure<'a> {
    message: String,
    text: &'a str,
    at: usize,
}

impl<'a> Failure<'a> {
    fn new(error: &serde_yaml::Error, text: &'a str) -> Self {
        let at = text.floor_char_boundary(error.location().map_or(0, |location| location.index()));
        let mut failure = Self { message: error.to_string(), text, at };

        // The parser notices these only later, and names their start last.
        let is_open_quote =
            failure.says("while scanning a quoted scalar") && !failure.says("escape");
        if is_open_quote || failure.says("simple key") {
            failure.at = context(&failure.message, text).unwrap_or(at);
        }
        failure
    }

    fn says(&self, words: &str) -> bool {
        self.message.contains(words)
    }

    fn found(&self) -> Option<char> {
        self.text[self.at..].chars().next()
    }

    fn line_start(&self) -> usize {
        self.text[..self.at].rfind('\n').map_or(0, |end| end + 1)
    }

    /// The line up to the place of the failure.
    fn before(&self) -> &str {
        &self.text[self.line_start()..self.at]
    }

    fn refuse(&self, cause: &str, help: &str) -> Refusal {
        Refusal::new(&Some(self.at..self.at), cause, help)
    }

    /// Tabs, indentation and the colons of keys.
    fn in_layout(&self) -> Option<Refusal> {
        let line = self.text[self.line_start()..].lines().next().unwrap_or_default();
        let indent = &line[..line.len() - line.trim_start().len()];
        let is_stray_colon = self.says("mapping values are not allowed");

        let (cause, help) = if indent.contains('\t') || self.found() == Some('\t') {
            ("YAML does not allow a tab here", "use spaces: two for each level of indentation")
        } else if is_stray_colon && self.before().contains(": ") {
            (
                "this colon starts a second key on the line",
                "if it is part of the text, put the whole text in single quotes",
            )
        } else if is_stray_colon || self.says("block sequence entries are not allowed") {
            (
                "this does not fit under the line above",
                "line it up with the other keys, and check that the key above has a colon and a \
                 space after it",
            )
        } else if self.says("simple key") {
            ("this line has no key", "write key: value, with a space after the colon")
        } else {
            return None;
        };
        Some(self.refuse(cause, help))
    }

    /// Quotes that are wrong, or are needed.
    fn in_quoting(&self) -> Option<Refusal> {
        let (cause, help) = if self.says("escape") || self.says("hexadecimal") {
            ("in double quotes a backslash starts an escape".into(), "use single quotes")
        } else if self.says("quoted scalar") {
            ("this quote is never closed".into(), "add the closing quote")
        } else if self.says("anchor") || self.says("alias") {
            ("YAML takes * and & at the start of a value for a reference".into(), QUOTE)
        } else if self.says("cannot start any token")
            && let Some(symbol) = self.found()
        {
            (format!("a value cannot start with {symbol} unless it is quoted"), QUOTE)
        } else {
            return None;
        };
        Some(self.refuse(&cause, help))
    }

    fn in_brackets(&self) -> Option<Refusal> {
        if !self.says("flow") {
            return None;
        }

        let opened = context(&self.message, self.text).unwrap_or(self.at);
        Some(match self.found() {
            Some(':') if opened >= self.line_start() => self.refuse(
                "this colon starts a second key in one entry",
                "add a comma before the key, or put the text in single quotes",
            ),
            Some(symbol @ ('{' | '[' | '?')) => {
                let cause = format!("inside brackets, {symbol} cannot be part of bare text");
                self.refuse(&cause, QUOTE)
            }
            _ => Refusal::new(
                &Some(opened..opened),
                "this bracket is not closed, or a comma is missing inside it",
                "close it, and quote any text inside that has , : [ or {",
            ),
        })
    }

    /// A block of lines, keys or items that does not go on as it began.
    fn in_block(&self) -> Option<Refusal> {
        let is_unexpected = self.says("did not find expected");
        let (cause, help) = if self.says("block scalar") {
            ("YAML takes | and > at the start of a value for a block of lines", QUOTE)
        } else if is_unexpected && !self.before().trim().is_empty() {
            ("the value goes on after its closing quote or bracket", QUOTE)
        } else if is_unexpected {
            (
                "this line is not lined up with those above",
                "indent the keys of one item alike, with a dash before each item of a list",
            )
        } else {
            return None;
        };
        Some(self.refuse(cause, help))
    }

    fn unexplained(&self) -> Refusal {
        let without_place = self.message.split(" at line ").next().unwrap_or_default();
        let gist = without_place.rsplit(": ").next().unwrap_or_default();
        let cause = format!("this is not valid YAML: {}", excerpt(gist));
        self.refuse(&cause, "check the indentation, brackets and quotes")
    }
}

/// The place that a message such as "…, while parsing a flow mapping at line 3 column 9" ends with.
fn context(message: &str, text: &str) -> Option<usize> {
    let (line, column) = message.rsplit_once(" at line ")?.1.split_once(" column ")?;
    let (line, column): (usize, usize) = (line.parse().ok()?, column.parse().ok()?);
    let start: usize = text.split_inclusive('\n').take(line.checked_sub(1)?).map(str::len).sum();
    Some(start + text[start..].char_indices().nth(column.checked_sub(1)?)?.0)
}
