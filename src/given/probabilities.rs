//! Reading lists and tables of probabilities.

use super::{Fields, Node, Refusal, Result, Value};
use crate::limits;
use crate::notation::text::counted;
use crate::notation::{Fraction, read_fraction, write_number};

/// A sum of rounded decimals may miss 1 by this much at most.
const MOST_ROUNDING: f64 = 0.021;

impl Fields {
    /// The items of a list, or of one line with commas, semicolons or spaces between them.
    pub fn list(&self, key: &str, example: &str, most: usize) -> Result<Vec<String>> {
        let node = self.get(key).ok_or_else(|| self.missing(key, example))?;
        let items = items_of(node, most);
        if items.is_empty() || items.len() > most {
            let cause = format!("`{key}` must have from 1 to {most} items");
            return Err(self.refuse(key, cause, format!("write a list such as {example}")));
        }
        Ok(items)
    }

    pub fn probability(&self, key: &str) -> Result<f64> {
        let read = |text: &str| match crate::notation::read_number(text, "")?.value {
            p @ 0.0..=1.0 => Ok(p),
            _ => Err("a probability is from 0 to 1".into()),
        };
        self.required(key, "0.1", read)
    }
}

/// It stops one past `most`.
fn items_of(node: &Node, most: usize) -> Vec<String> {
    if let Value::List(items) = &node.value {
        return items.iter().take(most + 1).map(Node::text).collect();
    }
    words(&node.text(), most)
}

fn words(line: &str, most: usize) -> Vec<String> {
    let words =
        line.split([',', ';', ' ', '\n', '\t', '[', ']', '{', '}']).filter(|word| !word.is_empty());
    words.take(most + 1).map(str::to_owned).collect()
}

/// A table's cells as they were written.
pub(super) fn table(fields: &Fields, key: &str) -> Result<Vec<Vec<String>>> {
    let example = "[[0.9, 0.1], [0.2, 0.8]]";
    let most = limits::CHANNEL_SYMBOLS;
    let node = fields.get(key).ok_or_else(|| fields.missing(key, example))?;
    let mut rows: Vec<Vec<String>> = match &node.value {
        Value::List(rows) => rows.iter().take(most + 1).map(|row| items_of(row, most)).collect(),
        _ => node.text().split([';', '\n']).take(most + 2).map(|row| words(row, most)).collect(),
    };
    rows.retain(|row| !row.is_empty());

    let width = rows.first().map_or(0, Vec::len);
    if ![rows.len(), width].iter().all(|size| (2..=most).contains(size)) {
        let cause = format!("`{key}` must have from 2 to {most} rows and columns");
        return Err(fields.refuse(key, cause, format!("write a table such as {example}")));
    }
    if let Some(row) = rows.iter().position(|row| row.len() != width) {
        let cause = format!(
            "row {} has {}, but the first has {width}",
            row + 1,
            counted(rows[row].len(), "number")
        );
        return Err(fields.refuse_row(
            key,
            (row, rows.len()),
            cause,
            "write a 0 where there is none",
        ));
    }
    Ok(rows)
}

pub(super) fn fractions(fields: &Fields, key: &str, written: &[String]) -> Result<Vec<Fraction>> {
    let refuse = |cause: String| {
        fields.refuse(key, cause, "write numbers such as 0.25 or 1/4, none below 0")
    };
    written.iter().map(|text| read_fraction(text).map_err(refuse)).collect()
}

/// Numbers that sum to 1, or that miss it only by rounding, which is warned of. `what` names them.
pub(super) fn distribution(
    fields: &Fields,
    key: &str,
    what: &str,
    written: &[String],
    warnings: &mut Vec<Refusal>,
) -> Result<Vec<Fraction>> {
    let fractions = fractions(fields, key, written)?;
    let sum: f64 = fractions.iter().map(|fraction| fraction.value()).sum();
    let decimals = fractions.iter().filter(|fraction| fraction.is_decimal);
    let rounding: f64 = decimals.map(|fraction| 0.5 / fraction.bottom as f64).sum();

    let cause = format!(
        "the sum of {what} is {}, not 1",
        if (sum - 1.0).abs() < 1e-3 {
            format!("{sum:.9}").trim_end_matches('0').to_owned()
        } else {
            write_number(sum)
        }
    );
    match (sum - 1.0).abs() {
        ..1e-12 => {}
        gap if gap <= rounding.min(MOST_ROUNDING) => {
            warnings.push(fields.refuse(
                key,
                cause,
                "they are taken as rounded, and scaled. Fractions such as 1/3 are exact",
            ));
        }
        _ => return Err(fields.refuse(key, cause, "correct them so that they sum to 1")),
    }
    Ok(fractions)
}

pub(super) fn scaled(fractions: &[Fraction]) -> Vec<f64> {
    let sum: f64 = fractions.iter().map(|fraction| fraction.value()).sum();
    fractions.iter().map(|fraction| fraction.value() / sum).collect()
}

/// A table whose every row is a distribution.
pub(super) fn stochastic(
    fields: &Fields,
    key: &str,
    rows: &[Vec<String>],
    noun: &str,
    warnings: &mut Vec<Refusal>,
) -> Result<Vec<Vec<f64>>> {
    let read = |(number, row): (usize, &Vec<String>)| {
        Ok(scaled(&distribution(fields, key, &format!("{noun} {number}"), row, warnings)?))
    };
    (1..).zip(rows).map(read).collect()
}
