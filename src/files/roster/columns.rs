//! Finding a class list's headings, and what each of its columns holds.

use std::collections::HashSet;

use super::words::{self, Holds, folded};
use crate::files::spreadsheet::Row;
use crate::given::{Refusal, Result};

/// A title or notes may stand above the headings, in up to this many rows.
const HEADING_ROWS: usize = 10;
/// Columns past these are taken to be marks.
const MOST_COLUMNS: usize = 256;
/// A shorter number under an unknown heading may be a mark or a row's number.
const SHORTEST_NUMBER: usize = 4;

#[derive(Default)]
pub struct Columns {
    /// The place of the headings among the filled rows.
    pub heading_row: Option<usize>,
    pub headings: Vec<String>,
    /// The columns that may hold the ids, the likeliest first.
    pub ids: Vec<(Holds, usize)>,
    /// The columns that make up a name, in the order in which they are joined.
    pub names: Vec<usize>,
    pub role: Option<usize>,
    /// The column that the user has named.
    pub wanted: Option<usize>,
}

impl Columns {
    /// `rows` are the filled ones. `wanted` is a heading, or a column's number.
    pub fn find(rows: &[&Row], wanted: Option<&str>) -> Result<Self> {
        let mut columns = match heading_row(rows, wanted) {
            Some(index) => Self::under_headings(rows, index),
            None => Self::without_headings(rows, wanted.is_some())?,
        };

        if let Some(wanted) = wanted {
            let column = columns.named(wanted, rows)?;
            columns.wanted = Some(column);
            columns.ids.push((Holds::Unknown, column));
        }
        Ok(columns)
    }

    fn under_headings(rows: &[&Row], index: usize) -> Self {
        let headings: Vec<String> = rows[index].texts().collect();
        let below = &rows[index + 1..];

        let mut known = Vec::new();
        for (column, heading) in headings.iter().enumerate().take(MOST_COLUMNS) {
            let meaning = words::meaning(heading).or_else(|| by_its_cells(below, column));
            let Some((mut holds, rank)) = meaning else { continue };
            if holds == Holds::Student && below.iter().any(|row| row.text(column).contains(' ')) {
                holds = Holds::Name;
            }
            known.push((holds, rank, column));
        }
        known.sort_unstable();

        let first = |wanted| known.iter().find(|known| known.0 == wanted).map(|known| known.2);
        let whole = first(Holds::Name).or(first(Holds::Student));
        // "Nom" beside "Prénom" is the other half of the name.
        let names = match (first(Holds::GivenName), first(Holds::FamilyName)) {
            (Some(_), Some(_)) if whole.is_some() => [whole, None],
            (None, Some(family)) => [whole, Some(family)],
            (given, family) => [given, family.or(whole)],
        };

        // Names stand for ids only in a list that has no column for ids.
        let has_ids = known.first().is_some_and(|known| known.0 < Holds::Name);
        let last = if has_ids { Holds::Unknown } else { Holds::FamilyName };
        let ids = known.iter().filter(|known| known.0 <= last);
        Self {
            heading_row: Some(index),
            ids: ids.map(|&(holds, _, column)| (holds, column)).collect(),
            names: names.into_iter().flatten().collect(),
            role: first(Holds::Role),
            headings,
            wanted: None,
        }
    }

    fn without_headings(rows: &[&Row], is_chosen: bool) -> Result<Self> {
        let has_digit = |row: &&Row| row.text(0).contains(|c: char| c.is_ascii_digit());
        if let [first, rest @ ..] = rows
            && !is_chosen
            && !has_digit(first)
            && rest.len() > 1
            && rest.iter().all(has_digit)
        {
            let help = "head the column of ids `id`, or for a student add --id-column 1";
            return Err(Refusal::new(&first.at, "this row may be a heading or a student", help));
        }

        let starts_with_names = rows.iter().any(|row| row.text(0).contains(' '));
        let numbers = (0..width(rows)).find(|&column| by_its_cells(rows, column).is_some());
        let column = numbers.filter(|_| starts_with_names).unwrap_or(0);
        Ok(Self { ids: vec![(Holds::Unknown, column)], ..Self::default() })
    }

    fn named(&self, wanted: &str, rows: &[&Row]) -> Result<usize> {
        let headed = self.headings.iter().position(|heading| is_same(heading, wanted));
        let number = wanted.trim().parse::<usize>().ok();
        let numbered = number.filter(|number| (1..=width(rows)).contains(number));
        if let Some(column) = headed.or(numbered.map(|number| number - 1)) {
            return Ok(column);
        }

        let known: Vec<&str> = self.headings.iter().map(String::as_str).collect();
        Err(match self.heading_row {
            Some(index) => Refusal::unknown(&rows[index].at, "column", wanted, &known),
            None => Refusal::unknown(&None, "column", wanted, &known)
                .with_help("this list has no headings: give the column's number, as in 1"),
        })
    }
}

fn width(rows: &[&Row]) -> usize {
    let widths = rows.iter().take(HEADING_ROWS).map(|row| row.cells.len());
    widths.max().unwrap_or(0).min(MOST_COLUMNS)
}

fn is_same(heading: &str, wanted: &str) -> bool {
    let wanted_letters = folded(wanted);
    heading == wanted || (!wanted_letters.is_empty() && folded(heading) == wanted_letters)
}

/// The row with the most headings that are known, or else a row of words above a column of ids.
fn heading_row(rows: &[&Row], wanted: Option<&str>) -> Option<usize> {
    let wanted = wanted.filter(|wanted| wanted.trim().parse::<usize>().is_err());
    let is_known = |text: &String| {
        words::meaning(text).is_some() || wanted.is_some_and(|wanted| is_same(text, wanted))
    };

    let top = rows.iter().take(HEADING_ROWS).enumerate();
    let wordy = top.filter(|(_, row)| !row.texts().any(|text| is_email(&text)));
    let counted = wordy.map(|(index, row)| (index, row.texts().filter(is_known).count()));
    let best = counted.rev().max_by_key(|&(_, known)| known).filter(|&(_, known)| known > 0);
    if let Some((index, _)) = best {
        return Some(index);
    }

    let [first, below @ ..] = rows else { return None };
    let is_word = |text: &str| !text.is_empty() && !text.contains(|c: char| c.is_ascii_digit());
    let heads_ids = |column| is_word(&first.text(column)) && by_its_cells(below, column).is_some();
    let is_student = first.texts().any(|text| is_email(&text) || is_number(&text));
    (first.cells.len() > 1 && !is_student && (0..width(rows)).any(heads_ids)).then_some(0)
}

/// Whether a column's cells all differ and all look like ids. Numbers rank before addresses.
fn by_its_cells(rows: &[&Row], column: usize) -> Option<(Holds, usize)> {
    let mut seen = HashSet::new();
    for id in rows.iter().map(|row| row.id(column)).filter(|id| !id.is_empty()) {
        let is_id = is_number(&id) || is_email(&id);
        if !is_id || !seen.insert(id) {
            return None;
        }
    }
    let are_addresses = seen.iter().any(|id| is_email(id));
    (!seen.is_empty()).then_some((Holds::Unknown, usize::from(are_addresses)))
}

fn is_number(text: &str) -> bool {
    let text = text.trim_start_matches('#');
    text.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && text.bytes().filter(u8::is_ascii_digit).count() >= SHORTEST_NUMBER
}

fn is_email(text: &str) -> bool {
    !text.contains(' ') && text.split_once('@').is_some_and(|(_, host)| host.contains('.'))
}
