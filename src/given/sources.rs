//! Sources of information, with memory and without.

use std::sync::Arc;

use super::probabilities::{distribution, fractions, stochastic, table};
use super::{Code, Fields, Result, StatedCode};
use crate::codes::information::stationary;
use crate::codes::source_codes::Source;
use crate::limits;
use crate::notation::text::{counted, subscript};
use crate::notation::{Convention, Fraction};
use crate::step::{Exhibit, Table};

const GIVENS: [&str; 4] = ["probabilities", "counts", "text", "transitions"];
pub(super) const KEYS: &[&str] =
    &["probabilities", "counts", "text", "transitions", "symbols", "extension"];
/// Weights stay far enough below 2¹²⁸ to be multiplied by lengths.
const LARGEST_TOTAL: u128 = 1 << 96;
const SYMBOLS_ACROSS: usize = 4;

/// A source whose next symbol depends on its last.
#[derive(Debug)]
pub struct Markov {
    pub names: Vec<String>,
    pub transitions: Vec<Vec<f64>>,
    pub stationary: Vec<f64>,
}

/// A space would be lost in a list of symbols.
pub fn with_visible_spaces(text: &str) -> String {
    text.replace(char::is_whitespace, "_")
}

pub(super) fn read(fields: &Fields, _: Convention) -> Result<StatedCode> {
    let key = match fields.one_of(&GIVENS, "gives the source")? {
        None => return Err(fields.missing("probabilities", "[0.5, 0.25, 0.25]")),
        Some("transitions") => return markov(fields),
        Some(key) => key,
    };

    let mut warnings = Vec::new();
    let (names, written, mut statement) = match key {
        "text" => counted_text(fields)?,
        _ => {
            let written = fields.list(key, "[0.5, 0.25, 0.25]", limits::SOURCE_SYMBOLS)?;
            (
                names(fields, written.len())?,
                written,
                format!("A source sends its symbols independently, with these {key}."),
            )
        }
    };
    let shares = match key {
        "probabilities" => distribution(fields, key, "the probabilities", &written, &mut warnings)?,
        _ => fractions(fields, key, &written)?,
    };
    if shares.iter().filter(|share| share.top > 0).count() < 2 {
        return Err(fields.refuse(key, "a source needs two symbols that can occur", "add another"));
    }

    let exhibits = Vec::from_iter((key != "text").then(|| listing(&names, key, &written)));
    let source = extended(fields, key, names, &shares)?;
    if source.extension > 1 {
        statement += &format!(" They are taken in blocks of {}.", source.extension);
    }
    Ok(StatedCode::new(Code::Source(Arc::new(source)), statement, Vec::new())
        .showing(exhibits)
        .warning(warnings))
}

/// The symbols, their counts and the statement.
fn counted_text(fields: &Fields) -> Result<(Vec<String>, Vec<String>, String)> {
    let text =
        with_visible_spaces(&fields.required("text", "ABRACADABRA", |text| Ok(text.to_owned()))?);
    let mut counts: Vec<(char, usize)> = Vec::new();
    for (place, symbol) in text.chars().enumerate() {
        match counts.iter_mut().find(|(seen, _)| *seen == symbol) {
            Some((_, count)) => *count += 1,
            None => counts.push((symbol, 1)),
        }
        if counts.len() > limits::SOURCE_SYMBOLS || place >= limits::TEXT_SYMBOLS {
            let cause = format!(
                "`text` is past the limit of {} characters, of {} kinds",
                limits::TEXT_SYMBOLS,
                limits::SOURCE_SYMBOLS
            );
            return Err(fields.refuse("text", cause, "give its `counts` instead"));
        }
    }

    let (names, counts) =
        counts.iter().map(|(symbol, count)| (symbol.to_string(), count.to_string())).unzip();
    Ok((names, counts, format!("A source sends symbols as often as they occur in {text}.")))
}

fn names(fields: &Fields, count: usize) -> Result<Vec<String>> {
    if !fields.has("symbols") {
        let name = |index: usize| {
            if count <= 26 {
                char::from(b'A' + index as u8).to_string()
            } else {
                format!("s{}", subscript(index + 1))
            }
        };
        return Ok((0..count).map(name).collect());
    }

    let mut names = fields.list("symbols", "[a, b, c]", limits::SOURCE_SYMBOLS)?;
    if names.len() == 1 {
        names = names[0].chars().take(count + 1).map(String::from).collect();
    }
    let is_repeated =
        |(place, name): (usize, &String)| name.is_empty() || names[..place].contains(name);
    if names.len() != count || names.iter().enumerate().any(is_repeated) {
        let cause = format!("`symbols` must be {}", counted(count, "different name"));
        return Err(fields.refuse("symbols", cause, "give one for each probability"));
    }
    Ok(names.iter().map(|name| with_visible_spaces(name)).collect())
}

fn listing(names: &[String], key: &str, written: &[String]) -> Exhibit {
    let label = if key == "counts" { "count" } else { "p" };
    let row = |label: &str, cells: &[String]| [&[label.to_owned()], cells].concat();
    let bands = names.chunks(SYMBOLS_ACROSS).zip(written.chunks(SYMBOLS_ACROSS));
    let mut rows: Vec<Vec<String>> =
        bands.flat_map(|(names, cells)| [row("", names), row(label, cells)]).collect();
    let width = rows[0].len();
    rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    Table::new(&[], rows).into()
}

fn extended(fields: &Fields, key: &str, names: Vec<String>, shares: &[Fraction]) -> Result<Source> {
    let length = fields.count("extension", 1..=8)?.unwrap_or(1);
    if names.len().checked_pow(length as u32).is_none_or(|blocks| blocks > limits::SOURCE_SYMBOLS) {
        let cause =
            format!("this extension is past the limit of {} blocks", limits::SOURCE_SYMBOLS);
        return Err(fields.refuse("extension", cause, "use shorter blocks"));
    }

    let weights = whole_weights(shares).filter(|weights| {
        let total = weights.iter().try_fold(0u128, |sum, weight| sum.checked_add(*weight));
        total
            .and_then(|total| total.checked_pow(length as u32))
            .is_some_and(|total| total <= LARGEST_TOTAL)
    });
    let weights = weights.ok_or_else(|| {
        fields.refuse(key, "these have too many figures to work with exactly", "round them")
    })?;
    Ok(Source { names, weights, extension: 1 }.extended(length))
}

/// The tops of the fractions over their least common denominator.
fn whole_weights(shares: &[Fraction]) -> Option<Vec<u128>> {
    let common_factor = |mut a: u128, mut b: u128| {
        while b > 0 {
            (a, b) = (b, a % b);
        }
        a
    };
    let bottom = shares.iter().try_fold(1u128, |bottom, share| {
        bottom.checked_mul(share.bottom / common_factor(bottom, share.bottom))
    })?;
    shares.iter().map(|share| share.top.checked_mul(bottom / share.bottom)).collect()
}

fn markov(fields: &Fields) -> Result<StatedCode> {
    let key = "transitions";
    let written = table(fields, key)?;
    if written.len() != written[0].len() {
        return Err(fields.refuse(
            key,
            "the table is not square",
            "give a row and a column for each state",
        ));
    }
    if fields.has("extension") {
        return Err(fields.refuse(
            "extension",
            "a Markov source cannot be extended here",
            "remove it",
        ));
    }

    let mut warnings = Vec::new();
    let names = names(fields, written.len())?;
    let transitions = stochastic(fields, key, &written, "row", &mut warnings)?;
    let stationary = stationary(&transitions).ok_or_else(|| {
        fields.refuse(
            key,
            "where this source settles depends on where it starts",
            "let every state lead to the others",
        )
    })?;

    let shown = labelled("from", &names, &names, &written);
    let code = Code::Markov(Arc::new(Markov { names, transitions, stationary }));
    let statement = "A Markov source goes from the state of each row to that of each column with \
                     this probability.";
    Ok(StatedCode::new(code, statement.into(), Vec::new()).showing([shown]).warning(warnings))
}

pub(super) fn labelled(
    corner: &str,
    rows: &[String],
    columns: &[String],
    cells: &[Vec<String>],
) -> Exhibit {
    let headers = [&[corner.to_owned()], columns].concat();
    let rows =
        rows.iter().zip(cells).map(|(name, cells)| [std::slice::from_ref(name), cells].concat());
    Table { headers, rows: rows.collect(), ..Table::default() }.into()
}
