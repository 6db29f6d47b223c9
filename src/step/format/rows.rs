//! Cutting a table's text into rows, and putting labelled rows in their places.

use super::Format;
use crate::algebra::Bits;
use crate::limits;
use crate::notation::prose::without_heading;
use crate::notation::text::{assignments, excerpt, value_of};
use crate::notation::{Reading, plain_maths, read_bits, split_label, split_rows, spread_labels};

/// The text and value of a row of a table, or `None` for a blank one.
pub type ReadRow<F> = Option<(String, Reading<<F as Format>::Value>)>;

pub fn read_rows<F: Format>(format: &F, text: &str, wanted: usize) -> Vec<ReadRow<F>> {
    let rows = match format.rows(text, wanted) {
        Ok(rows) => rows,
        Err(why) => return vec![Some((excerpt(text), Err(why)))],
    };
    let format = format.for_rows(&rows);
    let read = |row: String| {
        let reading = format.read(&row);
        (row, reading)
    };
    rows.into_iter().map(|row| (!row.is_empty()).then(|| read(row))).collect()
}

/// The rows in the order typed.
pub fn as_typed<F: Format>(format: &F, text: &str, wanted: usize) -> Vec<String> {
    let mut rows = split_rows(without_heading(text));
    rows.truncate(limits::TABLE_ROWS + 1);
    while rows.last().is_some_and(String::is_empty) {
        rows.pop();
    }
    if wanted == 1 && rows.len() > 1 && rows.iter().all(|row| row.len() == 1) {
        return vec![rows.join(" ")];
    }
    let [line] = rows.as_slice() else { return rows };
    if wanted < 2 {
        return rows;
    }

    let signed = line.replace(':', "=");
    let named = assignments(&signed);
    if named.len() > 1 {
        return named.into_iter().take(limits::TABLE_ROWS + 1).map(str::to_owned).collect();
    }
    let keyed: Vec<&str> = line.split(',').take(limits::TABLE_ROWS + 1).map(str::trim).collect();
    if keyed.len() > 1 && keyed.iter().all(|row| row.contains([':', '=', '→', '>'])) {
        return keyed.into_iter().map(str::to_owned).collect();
    }
    if fills_a_row(format, line) {
        return rows;
    }
    let unnamed = split_rows(&value_of(line)).join(" ").replace(" and ", ", ");
    rows_of_line(format, &unnamed, wanted).unwrap_or(rows)
}

/// Whether the text is one whole row, with no zeros to be added or dropped.
fn fills_a_row<F: Format>(format: &F, text: &str) -> bool {
    let cells = format.entry().cells();
    let is_resized = cells > 0 && read_bits(text).is_ok_and(|bits| bits.len() != cells);
    !is_resized && format.read_usable(text).is_some()
}

/// A table typed on one line, with commas, spaces or nothing between its rows.
fn rows_of_line<F: Format>(format: &F, line: &str, wanted: usize) -> Option<Vec<String>> {
    let by = |separator: char| -> Vec<String> {
        let rows = line.split(separator).map(str::trim).filter(|row| !row.is_empty());
        rows.take(limits::TABLE_ROWS + 1).map(str::to_owned).collect()
    };
    let cuts = [by(','), by(' ')];
    let cut = |is_good: &dyn Fn(&[String]) -> bool| cuts.iter().find(|rows| is_good(rows)).cloned();
    let is_readable = |row: &String| format.read_usable(row).is_some();
    let run_together = || {
        let cells = format.entry().cells();
        let bits = read_bits(line).ok().filter(|bits| bits.len() == cells * wanted)?;
        Some(bits.blocks(cells).map(|row| row.to_string()).collect())
    };

    cut(&|rows| rows.len() > 1 && rows.iter().all(|row| fills_a_row(format, row)))
        .or_else(run_together)
        .or_else(|| cut(&|rows| rows.len() > 1 && rows.iter().all(is_readable)))
        .or_else(|| cut(&|rows| rows.len() == wanted))
}

/// The subscript and value of each row, if all have a label. `A3 = A4 = 7` counts as two rows while
/// there is room for them.
pub fn subscripted<F: Format>(
    format: &F,
    text: &str,
    wanted: usize,
) -> Option<Vec<(usize, String)>> {
    if !text.contains(char::is_alphabetic) {
        return None;
    }
    if let Some(items) = spread_labels(text).filter(|items| items.len() == wanted) {
        return Some(items.into_iter().map(|(label, value)| (label.number, value)).collect());
    }

    let rows = as_typed(format, text, wanted);
    let stem = split_label(rows.first()?)?.0.stem;
    let mut labelled = Vec::new();
    for row in &rows {
        let (label, mut value) = split_label(row).filter(|(label, _)| label.stem == stem)?;
        let mut numbers = vec![label.number];
        while let Some((next, rest)) = split_label(value).filter(|(next, _)| next.stem == stem)
            && rows.len() < wanted
            && numbers.len() < wanted
        {
            numbers.push(next.number);
            value = rest;
        }
        labelled.extend(numbers.into_iter().map(|number| (number, value.to_owned())));
    }
    Some(labelled)
}

/// The rows in the order of their subscripts, if all are there and have one. Otherwise as typed.
pub fn by_subscript<F: Format>(format: &F, text: &str, wanted: usize) -> Reading<Vec<String>> {
    let Some(mut rows) = subscripted(format, text, wanted).filter(|rows| rows.len() == wanted)
    else {
        return Ok(as_typed(format, text, wanted));
    };
    rows.sort_by_key(|(number, _)| *number);
    match rows.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        Some(pair) => Err(format!("two rows are numbered {}: give each once", pair[0].0)),
        None => Ok(rows.into_iter().map(|(_, row)| row).collect()),
    }
}

/// Puts each row at its index, and leaves the others blank.
pub fn placed(rows: Vec<(usize, String)>, wanted: usize) -> Reading<Vec<String>> {
    let mut table = vec![String::new(); wanted];
    for (index, row) in rows {
        let place = table.get_mut(index).ok_or("a label names a row that this table lacks")?;
        if !std::mem::replace(place, row).is_empty() {
            return Err("two rows have the same label: give each once".into());
        }
    }
    Ok(table)
}

/// The key and value of each row, if all start with `width` bits, as in `011 → 0000100`.
pub fn keyed<F: Format>(format: &F, rows: &[String], width: usize) -> Option<Vec<(Bits, String)>> {
    let split = |row: &String| {
        let row = plain_maths(row).replace("->", "→").replace("=>", "→");
        let last = row.match_indices(['0', '1']).nth(width.checked_sub(1)?)?.0;
        let (key, rest) = row.split_at(last + 1);
        let value =
            rest.trim_start_matches([' ', ')', ']', ':', '=', '→', '|', '&', ',', '-', '/']);
        let key = read_bits(&key.replace('/', " ")).ok()?;

        // Without a sign, `011 1` may be one row in two groups.
        let has_sign = rest[..rest.len() - value.len()].contains([':', '=', '→']);
        let is_parted = value.len() < rest.len() && (has_sign || fills_a_row(format, value));
        is_parted.then(|| (key, value.to_owned()))
    };
    rows.iter().filter(|row| !row.is_empty()).map(split).collect()
}

/// Places rows that start with their own index in binary. Others stay as they are.
pub fn by_counting<F: Format>(
    format: &F,
    rows: Vec<String>,
    wanted: usize,
) -> Reading<Vec<String>> {
    match keyed(format, &rows, wanted.max(1).ilog2() as usize) {
        Some(keyed) => {
            placed(keyed.into_iter().map(|(key, row)| (key.number(), row)).collect(), wanted)
        }
        None => Ok(rows),
    }
}
