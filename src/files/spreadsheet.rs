//! A table saved as text. It keeps every byte, so that it can be written back as it came.

use std::path::Path;

use super::encoding::{self, SavedAs};
use crate::given::{Place, Result};
use crate::notation::text::is_unprintable;
use crate::problem::Source;

/// Where as many lines have one as another, the later one separates the cells.
const SEPARATORS: [char; 4] = [',', '|', ';', '\t'];
const SAMPLED_LINES: usize = 200;
const LINE_ENDS: [char; 2] = ['\r', '\n'];
const FORMULA_SIGNS: &str = "=+-@＝＋－＠";

pub struct Spreadsheet {
    pub source: Source,
    /// Comments and empty rows too.
    pub rows: Vec<Row>,
    pub separator: char,
    saved_as: SavedAs,
}

#[derive(Clone)]
pub struct Row {
    /// As written, with their quotes.
    pub cells: Vec<String>,
    /// The row's first line in the source.
    pub at: Place,
    /// Its line end, and any empty lines after it.
    ending: String,
}

impl Spreadsheet {
    pub fn read(path: &Path) -> Result<Self> {
        Self::decode(path.display().to_string(), &encoding::read_bytes(path)?)
    }

    pub fn decode(name: String, bytes: &[u8]) -> Result<Self> {
        let (text, guess) = encoding::text_of(&name, bytes)?;
        let saved_as = SavedAs::of(bytes, &text, guess);
        let text = text.trim_start_matches('\u{feff}');

        let source = Source::new(name, text).guessed_as(guess.map(|encoding| encoding.name()));
        let separator = separator_of(text);
        let rows = rows_of(text, separator, &source);
        Ok(Self { source, rows, separator, saved_as })
    }

    /// The rows that hold anything but a comment, each with its index.
    pub fn filled_rows(&self) -> impl Iterator<Item = (usize, &Row)> {
        self.rows.iter().enumerate().filter(|(_, row)| {
            let first = row.text(0);
            let is_comment = ["# ", "```", "sep="].iter().any(|start| first.starts_with(start));
            !is_comment && row.texts().any(|text| !text.is_empty())
        })
    }

    /// Other rows, in this file's separator and encoding.
    pub fn write(&self, rows: &[Row]) -> Vec<u8> {
        let separator = self.separator.to_string();
        let text: String =
            rows.iter().map(|row| row.cells.join(&separator) + &row.ending).collect();
        self.saved_as.encode(&text)
    }
}

impl Row {
    /// What a cell says. It is empty past the end of the row.
    pub fn text(&self, column: usize) -> String {
        let written = self.cells.get(column).map_or("", |cell| cell.trim());
        let quoted = written.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let text = quoted.map_or_else(|| written.to_owned(), |text| text.replace("\"\"", "\""));
        Source::new("", &text).text.trim().to_owned()
    }

    pub fn texts(&self) -> impl Iterator<Item = String> {
        (0..self.cells.len()).map(|column| self.text(column))
    }

    /// Whether the first cell starts with spaces that are there on purpose.
    pub(super) fn is_indented(&self) -> bool {
        self.cells[0].trim_start_matches('"').starts_with("  ")
    }

    /// A cell that holds an id. Spreadsheets keep leading zeros as `="007"` or `'007`.
    pub fn id(&self, column: usize) -> String {
        let text = self.text(column);
        let text = text.strip_prefix('=').filter(|rest| rest.starts_with('"')).unwrap_or(&text);
        text.trim_matches(['"', '\'', '“', '”']).trim().to_owned()
    }
}

/// Text that a spreadsheet neither splits nor runs as a formula, whichever separator it expects.
pub fn text_cell(text: &str) -> String {
    let mut cell = String::new();
    let mut starts_cell = true;
    for symbol in text.chars().map(|c| if is_unprintable(c) || c == '\n' { ' ' } else { c }) {
        if starts_cell && FORMULA_SIGNS.contains(symbol) {
            cell.push('\'');
        }
        starts_cell = symbol == ';' || (starts_cell && (symbol.is_whitespace() || symbol == '"'));
        cell.push(symbol);
    }

    if cell.contains(SEPARATORS) || cell.contains('"') { quoted(&cell) } else { cell }
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// Whether a spreadsheet would run this cell. A dash, a signed number and `="007"` are harmless.
pub fn is_formula(text: &str) -> bool {
    let Some(rest) = text.strip_prefix(|sign| FORMULA_SIGNS.contains(sign)) else { return false };
    let is_number = rest.chars().all(|c| c.is_ascii_digit() || " .,%".contains(c));
    let inside = rest.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let is_literal = inside.is_some_and(|inside| !inside.contains('"'));
    let is_harmless = if text.starts_with('=') { is_literal } else { is_number };
    !is_harmless
}

fn separator_of(text: &str) -> char {
    // Excel names its separator on a first line of its own.
    let declared = text.strip_prefix("sep=").and_then(|rest| rest.chars().next());
    if let Some(declared) = declared.filter(|c| c.is_ascii() && !LINE_ENDS.contains(c)) {
        return declared;
    }

    let lines = text.split(LINE_ENDS).filter(|line| !line.is_empty()).take(SAMPLED_LINES);
    let unquoted: Vec<String> = lines.map(|line| line.split('"').step_by(2).collect()).collect();
    let lines_with = |mark: &char| unquoted.iter().filter(|line| line.contains(*mark)).count();
    SEPARATORS.into_iter().filter(|mark| lines_with(mark) > 0).max_by_key(lines_with).unwrap_or(',')
}

fn rows_of(mut text: &str, separator: char, source: &Source) -> Vec<Row> {
    let mut places = source.text.split('\n').scan(0, |start, line| {
        let place = *start..*start + line.len();
        *start = place.end + 1;
        Some(place)
    });

    let mut rows = Vec::new();
    while !text.is_empty() {
        let (cells, rest) = cells_of(text, separator);
        let next = rest.trim_start_matches(LINE_ENDS);
        let ending = rest[..rest.len() - next.len()].to_owned();
        rows.push(Row { cells, at: places.next(), ending });

        let whole = &text[..text.len() - next.len()];
        let lines = whole.matches(LINE_ENDS).count() - whole.matches("\r\n").count();
        places.by_ref().take(lines.saturating_sub(1)).for_each(drop);
        text = next;
    }
    rows
}

/// The cells of the first row, and the text from its line end on.
fn cells_of(mut text: &str, separator: char) -> (Vec<String>, &str) {
    let stops = [separator, '\r', '\n'];
    let mut cells = Vec::new();
    loop {
        let quoted = quoted_length(text, &stops);
        let length = text[quoted..].find(stops).map_or(text.len(), |more| quoted + more);
        cells.push(text[..length].to_owned());

        match text[length..].strip_prefix(separator) {
            Some(rest) => text = rest,
            None => return (cells, &text[length..]),
        }
    }
}

/// Zero unless the text starts with a quoted cell. A stray quote must not swallow the next rows.
fn quoted_length(text: &str, stops: &[char]) -> usize {
    let Some(mut rest) = text.strip_prefix('"') else { return 0 };
    while let Some((_, after)) = rest.split_once('"') {
        if let Some(after_doubled) = after.strip_prefix('"') {
            rest = after_doubled;
            continue;
        }
        let next = after.trim_start_matches(' ');
        let ends_cell = next.is_empty() || next.starts_with(stops);
        return if ends_cell { text.len() - after.len() } else { 0 };
    }
    0
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn sheet(bytes: &[u8]) -> Spreadsheet {
        Spreadsheet::decode("a.csv".into(), bytes).unwrap()
    }

    #[test]
    fn a_row_knows_its_line_after_a_cell_of_several_lines() {
        let sheet = sheet(b"a,\"b\r\n\"\"c\"\"\"\r\n\r\n\"d,e\r\nf,\"g\"\r\n");
        let texts: Vec<Vec<String>> = sheet.rows.iter().map(|row| row.texts().collect()).collect();
        assert_eq!(texts, [["a", "b\n\"c\""], ["\"d", "e"], ["f", "g"]]);
        assert_eq!(&sheet.source.text[sheet.rows[2].at.clone().unwrap()], "f,\"g\"");
    }

    proptest! {
        #![proptest_config(crate::property::config(128))]

        #[test]
        fn any_table_is_written_back_byte_for_byte(text in "a[a1é,;\t\"\r\n #]{0,40}") {
            let marked = format!("\u{feff}{text}");
            let encodings: [Vec<u8>; 5] = [
                text.bytes().collect(),
                marked.bytes().collect(),
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().map(|c| c as u8).collect(),
            ];
            for bytes in encodings {
                let sheet = sheet(&bytes);
                prop_assert_eq!(sheet.write(&sheet.rows), bytes);
            }
        }
    }
}
