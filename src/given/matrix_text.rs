//! Matrices and lists of words as an author writes them, with each fault placed on its row.

use super::code_keys::within_length;
use super::fields::MOST_FAULTS;
use super::{Fields, Node, Refusal, Result};
use crate::algebra::Matrix;
use crate::limits;
use crate::notation::text::{counted, excerpt, listed};
use crate::notation::{read_bits, read_matrix, split_rows};

pub(super) fn matrix(fields: &Fields, key: &str) -> Result<Matrix> {
    let text = text_within_size(fields, key, limits::CODE_LENGTH)?;
    let matrix = read(fields, key, &text, "[100110, 010011, 001101]")?;
    within_length(fields, key, matrix.width().max(matrix.height()))?;
    Ok(matrix)
}

/// A list of words, as the rows of a matrix.
pub(super) fn word_rows(fields: &Fields, key: &str, most_rows: usize) -> Result<Matrix> {
    let mut text = text_within_size(fields, key, most_rows)?;
    // No word has spaces in it if the whole list is on one line.
    if !text.trim().contains(['\n', ';', ',']) {
        text = text.split_whitespace().collect::<Vec<_>>().join(";");
    }
    let words = read(fields, key, &text, "[000, 011, 101, 110]")?;
    within_length(fields, key, words.width())?;
    Ok(words)
}

/// Refuses a text with more bits or rows than any within the limits, before the slower work of
/// reading it.
fn text_within_size(fields: &Fields, key: &str, most_rows: usize) -> Result<String> {
    let text = fields.get(key).map(Node::text).unwrap_or_default();
    let count = |wanted: &[u8]| text.bytes().filter(|byte| wanted.contains(byte)).count();
    // One row too many, or one column, is left for a message that can name the size.
    if count(b"01") <= (most_rows + 1) * (limits::CODE_LENGTH + 1) && count(b";\n") <= 4 * most_rows
    {
        return Ok(text);
    }
    let cause =
        format!("this is past the limit of {most_rows} rows of {} bits", limits::CODE_LENGTH);
    Err(fields.refuse(key, cause, "use a smaller code"))
}

fn read(fields: &Fields, key: &str, text: &str, example: &str) -> Result<Matrix> {
    fields.required(key, example, |_| read_matrix(text)).or_else(|whole| {
        let rows = split_rows(text);
        let refuse = |(row, why)| {
            let cause = format!("`{key}` cannot be read: {why}");
            fields.refuse_row(key, (row, rows.len()), cause, &whole.help)
        };
        if rows.len() > 1 {
            Refusal::any(faulty_rows(&rows).into_iter().take(MOST_FAULTS).map(refuse))?;
        }
        Err(whole)
    })
}

/// Each row that cannot be read, or whose length is not the commonest, with the reason.
fn faulty_rows(rows: &[String]) -> Vec<(usize, String)> {
    let lengths: Vec<_> = rows.iter().map(|row| read_bits(row).map(|bits| bits.len())).collect();
    let readable = lengths
        .iter()
        .enumerate()
        .filter_map(|(row, length)| length.as_ref().ok().map(|&length| (row, length)));
    let mut counts = std::collections::HashMap::new();
    for (_, length) in readable.clone() {
        *counts.entry(length).or_insert(0usize) += 1;
    }
    let (model, usual) = readable.rev().max_by_key(|(_, length)| counts[length]).unwrap_or((0, 0));

    let mut faults = Vec::new();
    for (row, length) in lengths.iter().enumerate() {
        let why = match length {
            Ok(length) if *length == usual => continue,
            Ok(length) => {
                let bits = counted(*length, "bit");
                format!("row {} has {bits}, but row {} has {usual}", row + 1, model + 1)
            }
            Err(why) => format!("row {}: {why}", row + 1),
        };
        faults.push((row, why));
    }
    faults
}

/// Refuses a matrix whose rows, each called a `noun`, depend on one another.
pub(super) fn independent(
    fields: &Fields,
    key: &str,
    matrix: Matrix,
    noun: &str,
) -> Result<Matrix> {
    let Some((row, others)) = matrix.first_dependent_row() else { return Ok(matrix) };
    let fault = match &others[..] {
        [] => "is all zeros".into(),
        [other] => format!("repeats {noun} {}", other + 1),
        _ => format!(
            "is the sum of {noun}s {}",
            excerpt(&listed(others.iter().map(|other| other + 1)))
        ),
    };
    let cause = format!("the {noun}s are not independent: {noun} {} {fault}", row + 1);

    let help = match key {
        "generator" if matrix.height() > matrix.width() => {
            "the matrix may be transposed: check the convention `vectors`".into()
        }
        "generator" => format!("correct that {noun}, remove it, or give the words as `spanned-by`"),
        _ => format!("correct that {noun}, or remove it"),
    };
    if noun == "column" {
        return Err(fields.refuse(key, cause, help));
    }
    Err(fields.refuse_row(key, (row, matrix.height()), cause, help))
}
