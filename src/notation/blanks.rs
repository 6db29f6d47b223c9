//! Words with blanks where their check bits will go: `_ _ 1 _ 0 1 1`, or `p1 p2 1 p4 0 1 1`.

use super::Reading;
use crate::algebra::Bits;

/// Reads a word that may have a blank wherever `open` has a 1, with 0 for each blank. `None` if
/// this is no word with blanks.
pub fn read_with_blanks(text: &str, open: &Bits) -> Option<Reading<Bits>> {
    // In `pp1p011` the letters have no subscripts, and in `p1p21p4011` they have. The length tells.
    let readings = [true, false].map(|subscripts| cells(text, subscripts));
    let mut readings = readings.into_iter().flatten().filter(|cells| cells.contains(&None));
    let first = readings.next()?;
    let cells = readings.find(|cells| cells.len() == open.len()).unwrap_or(first);

    let stray = (0..cells.len()).find(|&index| cells[index].is_none() && !open.get(index));
    Some(match stray.filter(|_| cells.len() == open.len()) {
        Some(index) => {
            Err(format!("bit {} from the left is blank, but no check bit goes there", index + 1))
        }
        None => Ok(cells.into_iter().map(Option::unwrap_or_default).collect()),
    })
}

fn cells(text: &str, subscripts: bool) -> Option<Vec<Option<bool>>> {
    let mut cells = Vec::new();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        match c.to_ascii_lowercase() {
            '0' | '1' => cells.push(Some(c == '1')),
            ' ' | ',' | ';' | '|' | '&' | '(' | ')' | '[' | ']' | '{' | '}' => {}
            '_' | '?' | '-' | '*' | '.' | '□' | 'x' => cells.push(None),
            'p' | 'r' | 'c' | 'h' | 'k' => {
                cells.push(None);
                if subscripts {
                    rest = after_subscript(rest);
                }
            }
            _ => return None,
        }
    }
    Some(cells)
}

fn after_subscript(text: &str) -> &str {
    let digits = text.trim_start_matches(['_', '{']);
    let long = ["128", "64", "32", "16"].iter().find_map(|number| digits.strip_prefix(number));
    long.or_else(|| digits.strip_prefix(|c: char| c.is_ascii_digit())).unwrap_or(text)
}
