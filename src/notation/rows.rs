//! Matrices and tables.

use super::prose::split_outside;
use super::text::counted;
use super::{Reading, plain_maths, read_bits};
use crate::algebra::{Bits, Matrix};

/// The rows of a matrix or table. A row left empty between two `;` is kept, as a blank.
pub fn split_rows(text: &str) -> Vec<String> {
    let text = without_span(plain_maths(&without_latex(text)));
    // `G = [...]` has a name to drop. `c4 = m1 + m3` is a row.
    let text = match text.split_once('=') {
        Some((_, value)) if !value.contains(|c: char| c == '=' || c.is_alphabetic()) => {
            value.trim()
        }
        _ => &text,
    };
    let inner = without_outer_brackets(text);
    let is_grouped = has_bracketed_rows(inner);

    let lines = inner.lines().map(str::trim).filter(|line| !line.is_empty());
    let rows = lines.flat_map(|line| {
        let line = line.strip_suffix(';').unwrap_or(line);
        if is_grouped {
            split_outside(line, &[";"], |_, _| true)
        } else {
            line.split(';').collect()
        }
    });
    rows.flat_map(bracketed_rows).map(|row| row.trim().to_owned()).collect()
}

/// The first and last brackets of `[1 0][0 1]` are no pair, and stay.
fn without_outer_brackets(text: &str) -> &str {
    let opened = text.strip_prefix(['[', '(', '{']);
    let Some(inner) = opened.and_then(|rest| rest.strip_suffix([']', ')', '}'])) else {
        return text;
    };
    match inner.chars().find(|c| "[](){}".contains(*c)) {
        Some(']' | ')' | '}') => text,
        _ => inner,
    }
}

/// Writes `⟨101, 011⟩` and `span{101, 011}` as a list in braces.
fn without_span(text: String) -> String {
    let (name, value) = text.split_at(text.find('=').map_or(0, |sign| sign + 1));
    let value = value.trim_start();
    let spanned = ["span", "Span"].iter().find_map(|word| value.strip_prefix(word));
    let value = spanned.unwrap_or(value).trim_start();
    match value.strip_prefix(['<', '⟨']).and_then(|rest| rest.strip_suffix(['>', '⟩'])) {
        Some(rows) => format!("{name}{{{rows}}}"),
        None if spanned.is_some() => format!("{name}{value}"),
        None => text,
    }
}

/// Whether every row is in brackets of its own, so that a `;` inside them parts its entries.
fn has_bracketed_rows(text: &str) -> bool {
    let mut rows = split_outside(text, &[";", "\n", ","], |_, _| true);
    rows.retain(|row| !row.is_empty());
    rows.len() > 1
        && rows.iter().all(|row| row.starts_with(['(', '[', '{']) && row.ends_with([')', ']', '}']))
}

/// `[1,0],[0,1]` is two rows. `(x+1)(x+1)` is one.
fn bracketed_rows(text: &str) -> Vec<&str> {
    let closed = text.trim_end_matches([' ', ',']).ends_with([']', ')', '}']);
    if !closed || text.contains(char::is_alphabetic) {
        return vec![text];
    }
    let rows = text.split_inclusive([']', ')', '}']).map(|row| row.trim_start_matches([' ', ',']));
    rows.filter(|row| !row.is_empty()).collect()
}

fn without_latex(text: &str) -> String {
    let Some((_, body)) = text.split_once("\\begin{") else { return text.replace("\\\\", ";") };
    let (environment, mut body) = body.split_once('}').unwrap_or_default();
    if environment == "array" {
        body = body.split_once('}').unwrap_or_default().1;
    }
    let body = body.split("\\end").next().unwrap_or_default();
    body.replace("\\\\", "\n").replace("\\hline", "").replace("\\vline", "").replace("\\mid", "")
}

/// Reads a given matrix. One line such as `110, 011` or `110 011` is taken as a list of rows only
/// when commas divide it.
pub fn read_matrix(text: &str) -> Reading<Matrix> {
    let mut rows = split_rows(text);
    if let [line] = rows.as_slice()
        && line.split(',').all(|part| part.matches(['0', '1']).count() > 1)
    {
        rows = line.split(',').map(str::to_owned).collect();
    }
    let read = |(index, row): (usize, &String)| {
        read_bits(row).map_err(|why| format!("row {}: {why}", index + 1))
    };
    let rows: Vec<Bits> = rows.iter().enumerate().map(read).collect::<Reading<_>>()?;
    let width = rows.first().ok_or("the matrix has no rows")?.len();
    match rows.iter().position(|row| row.len() != width) {
        Some(odd) => Err(format!(
            "row {} has {}, but row 1 has {width}",
            odd + 1,
            counted(rows[odd].len(), "bit")
        )),
        None => Ok(Matrix::new(width, rows)),
    }
}
