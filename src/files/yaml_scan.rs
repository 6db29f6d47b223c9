//! A quick look over YAML before it is parsed.
//!
//! The parser holds a whole file in memory and takes quadratic time over nested brackets, so the
//! limits are checked here first. The scan knows only enough YAML to tell structure from text.

use std::ops::Range;

use crate::given::{Place, Refusal, Result};
use crate::limits;

/// A shorter list in a list may be something other than a row of a matrix.
const SHORTEST_ROW: usize = 32;
/// No key takes more values than the largest square matrix has.
const MOST_UNDER_A_KEY: usize = (limits::CODE_LENGTH + 2).pow(2);

#[derive(Default)]
pub struct Findings {
    /// Values in a word processor's quotes, with the quotes.
    pub curly: Vec<Range<usize>>,
    /// Where a `#` seems meant as text, but starts a comment.
    pub cut_short: Vec<usize>,
    /// The length of the longest value that the parser will take for a number.
    pub longest_number: usize,
    /// Long rows of a matrix that are written as lists of numbers.
    pub number_rows: Vec<Range<usize>>,
}

pub fn scan(text: &str) -> Result<Findings> {
    let mut scanner = Scanner { text, ..Scanner::default() };
    while scanner.at < text.len() {
        scanner.token()?;
    }
    Ok(scanner.findings)
}

pub fn too_deep(at: &Place) -> Refusal {
    let cause = format!("the nesting is past the limit of {} levels", limits::NESTING);
    Refusal::new(at, cause, "close the brackets, or nest less")
}

/// A list or map that has not ended.
struct Level {
    /// The column of its keys or dashes, and whether they are dashes. `None` inside brackets.
    block: Option<(usize, bool)>,
    entries: usize,
}

#[derive(Default)]
struct Scanner<'t> {
    text: &'t str,
    at: usize,
    line_start: usize,
    levels: Vec<Level>,
    /// The column at which the latest thing that could be a key began.
    key_column: Option<usize>,
    values: usize,
    values_since_key: usize,
    document_has_ended: bool,
    findings: Findings,
}

impl Scanner<'_> {
    /// A line break stands after the end of the text.
    fn byte(&self, at: usize) -> u8 {
        self.text.as_bytes().get(at).copied().unwrap_or(b'\n')
    }

    fn is_gap(&self, at: usize) -> bool {
        matches!(self.byte(at), b' ' | b'\t' | b'\n')
    }

    fn in_brackets(&self) -> bool {
        self.levels.last().is_some_and(|level| level.block.is_none())
    }

    fn refuse(&self, cause: impl Into<String>, help: &str) -> Refusal {
        Refusal::new(&Some(self.at..self.at), cause, help)
    }

    fn token(&mut self) -> Result<()> {
        let column = self.at - self.line_start;
        let rest = &self.text[self.at..];
        let in_brackets = self.in_brackets();
        match self.byte(self.at) {
            b' ' | b'\t' => self.at += 1,
            b'\n' => {
                self.at += 1;
                self.line_start = self.at;
                if !in_brackets {
                    self.key_column = None;
                }
            }
            b'#' => self.skip_line(),
            b'%' if column == 0 => self.skip_line(),
            _ if column == 0
                && (rest.starts_with("---") || rest.starts_with("..."))
                && self.is_gap(self.at + 3) =>
            {
                self.document_has_ended = self.values > 0;
                self.at += 3;
            }
            _ if self.document_has_ended => {
                let help = "remove the --- or ... above, and keep one list of problems or answers \
                            in each file";
                return Err(self.refuse("a second document starts here", help));
            }
            b']' | b'}' if in_brackets => {
                self.levels.pop();
                self.at += 1;
            }
            b',' if in_brackets => self.entry()?,
            b':' | b'?' if in_brackets => {
                self.at += 1;
                self.values_since_key = 0;
            }
            sign @ (b'-' | b'?' | b':') if self.is_gap(self.at + 1) && !in_brackets => {
                let column = self.key_column.take().filter(|_| sign == b':').unwrap_or(column);
                self.block_entry((column, sign == b'-'))?;
            }
            _ => self.value(column)?,
        }
        Ok(())
    }

    fn value(&mut self, column: usize) -> Result<()> {
        self.key_column.get_or_insert(column);
        self.count_value()?;
        match self.byte(self.at) {
            b'[' if let Some(end) = self.number_row_end() => {
                self.findings.number_rows.push(self.at..end);
                self.at = end;
            }
            b'[' | b'{' => {
                self.open(None)?;
                self.at += 1;
            }
            quote @ (b'"' | b'\'') => self.quoted(quote),
            b'!' if self.byte(self.at + 1) != b'!' => {
                return Err(self.refuse(
                    "YAML takes a value that starts with ! for a tag",
                    "put the value in quotes",
                ));
            }
            b'!' | b'&' | b'*' => {
                self.at += 1;
                while !self.is_gap(self.at) && !b",[]{}".contains(&self.byte(self.at)) {
                    self.at += 1;
                }
            }
            b'|' | b'>' if !self.in_brackets() => {
                self.skip_line();
                self.skip_indented_lines();
            }
            _ => match self.curly_end() {
                Some(end) => {
                    self.findings.curly.push(self.at..end);
                    self.at = end;
                }
                None => self.bare(),
            },
        }
        Ok(())
    }

    /// The end of a list of numbers on one line, if one starts here as an item of another list.
    fn number_row_end(&self) -> Option<usize> {
        let before = self.text[..self.at].trim_end().bytes().next_back()?;
        let inside = &self.text.as_bytes()[self.at + 1..];
        let inside =
            &inside[..inside.iter().take_while(|byte| b"0123456789.,/- ".contains(byte)).count()];
        let end = self.at + 1 + inside.len();
        let is_row =
            b"[,-".contains(&before) && self.byte(end) == b']' && inside.len() >= 2 * SHORTEST_ROW;
        let items = || inside.split(|&byte| byte == b',').map(<[u8]>::trim_ascii);
        (is_row
            && items().all(|item| !item.is_empty() && !item.starts_with(b"- ") && item != b"-")
            && (SHORTEST_ROW..limits::ENTRIES).contains(&items().count()))
        .then_some(end + 1)
    }

    fn count_value(&mut self) -> Result<()> {
        self.values += 1;
        self.values_since_key += 1;
        if self.values_since_key > MOST_UNDER_A_KEY {
            let cause = format!("this list is past the limit of {MOST_UNDER_A_KEY} values");
            return Err(self.refuse(cause, "make it shorter"));
        }
        if self.values > limits::VALUES {
            let cause = format!("this file is past the limit of {} values", limits::VALUES);
            return Err(self.refuse(cause, "split it, or write each row of bits as one word"));
        }
        Ok(())
    }

    fn open(&mut self, block: Option<(usize, bool)>) -> Result<()> {
        self.levels.push(Level { block, entries: 0 });
        if self.levels.len() > limits::NESTING {
            return Err(too_deep(&Some(self.at..self.at)));
        }
        Ok(())
    }

    /// A key or a dash. A list may stand at the column of its own key, and so counts as further in.
    fn block_entry(&mut self, block @ (_, is_dash): (usize, bool)) -> Result<()> {
        while self.levels.pop_if(|level| level.block > Some(block)).is_some() {}
        if self.levels.last().is_none_or(|level| level.block != Some(block)) {
            self.open(Some(block))?;
        }
        if !is_dash {
            self.values_since_key = 0;
        }
        // An entry with nothing after it still holds a value.
        if self.byte(self.at + 1) == b'\n' {
            self.count_value()?;
        }
        self.entry()
    }

    fn entry(&mut self) -> Result<()> {
        if let Some(level) = self.levels.last_mut() {
            level.entries += 1;
            if level.entries > limits::ENTRIES {
                let cause =
                    format!("this list or map is past the limit of {} entries", limits::ENTRIES);
                return Err(self.refuse(cause, "make it shorter"));
            }
        }
        self.at += 1;
        Ok(())
    }

    fn skip_line(&mut self) {
        self.at += self.text[self.at..].find('\n').unwrap_or(self.text.len() - self.at);
    }

    /// From the end of a line, passes the lines that carry on its text.
    fn skip_indented_lines(&mut self) {
        let parent =
            self.levels.last().and_then(|level| level.block).map_or(0, |(column, _)| column);
        while self.at < self.text.len() {
            let indent = self.text[self.at + 1..].bytes().take_while(|&byte| byte == b' ').count();
            if indent <= parent && self.byte(self.at + 1 + indent) != b'\n' {
                break;
            }
            self.at += 1;
            self.skip_line();
        }
    }

    fn quoted(&mut self, quote: u8) {
        self.at += 1;
        while self.at < self.text.len() && self.byte(self.at) != quote {
            self.at += if quote == b'"' && self.byte(self.at) == b'\\' { 2 } else { 1 };
        }
        self.at += 1;
    }

    /// The end of a whole value in curly quotes, if one starts here.
    fn curly_end(&self) -> Option<usize> {
        const LONGEST: usize = 2000;
        let rest = &self.text[self.at..];
        let quotes = [['“', '”', '„'], ['‘', '’', '‚']]
            .into_iter()
            .find(|quotes| rest.starts_with(*quotes))?;
        let line =
            rest.char_indices().skip(1).take(LONGEST).take_while(|&(_, symbol)| symbol != '\n');
        let (close, quote) = line.into_iter().find(|(_, symbol)| quotes.contains(symbol))?;
        let end = close + quote.len_utf8();
        let ends_value = match rest[end..].trim_start_matches(' ').bytes().next() {
            None | Some(b'\n' | b'#' | b':') => true,
            Some(next) => self.in_brackets() && b",]}".contains(&next),
        };
        ends_value.then_some(self.at + end)
    }

    /// Text without quotes.
    fn bare(&mut self) {
        let start = self.at;
        let in_brackets = self.in_brackets();
        self.at += 1;
        while self.at < self.text.len() {
            match self.byte(self.at) {
                b':' if self.is_gap(self.at + 1) => break,
                b',' | b'[' | b']' | b'{' | b'}' if in_brackets => break,
                b'\n' if !in_brackets => break,
                b'#' if self.is_gap(self.at - 1) => {
                    if !self.is_gap(self.at + 1) && !self.is_gap(self.at - 2) {
                        self.findings.cut_short.push(self.at);
                    }
                    break;
                }
                _ => self.at += 1,
            }
        }
        let value = self.text[start..self.at].trim_end();
        if value.len() > self.findings.longest_number.max(400) && is_number(value) {
            self.findings.longest_number = value.len();
        }
        if !in_brackets && self.byte(self.at) == b'\n' {
            self.skip_indented_lines();
        }
    }
}

/// For a long value. The parser leaves a long run of digits as text, but not a fraction or a number
/// with a base.
fn is_number(value: &str) -> bool {
    let digits = value.trim_start_matches(['+', '-']);
    ["0x", "0o", "0b"].iter().any(|base| digits.starts_with(base))
        || (value.contains(['.', 'e', 'E']) && value.parse::<f64>().is_ok())
}
