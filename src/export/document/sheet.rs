//! A step's table, matrix, sum or division, filled in.

use super::{Cell, Frame, Look, PrintedTable};
use crate::codes::division::Division;
use crate::step::{Column, Entry, Layout, Sheet};

/// A table with more headed cells than this reads better with its bits together.
const MOST_HEADED_CELLS: usize = 20;

/// `shown` has the rows, with `;` between them.
pub(super) fn filled(sheet: &Sheet, shown: &str) -> PrintedTable {
    let is_labelled = !sheet.columns.is_empty() || !sheet.headers.is_empty();
    let frame = match &sheet.layout {
        Layout::Division(start) => return division(start),
        Layout::Matrix(name) if !is_labelled => Frame::Matrix(name.clone()),
        Layout::Sum => Frame::Bare,
        _ => Frame::Table,
    };
    if let Some(grid) = in_numbers(sheet, shown) {
        return grid;
    }

    let (headers, mut rows) = entries(sheet, shown, &frame);
    let is_sum = frame == Frame::Bare;
    if is_sum {
        for cell in rows.iter_mut().skip(sheet.preset.len()).flatten() {
            cell.rule_above = true;
            cell.look = Look::Strong;
        }
    }

    let mut grid = labelled_rows(frame, &sheet.columns.iter().collect::<Vec<_>>(), &headers, rows);
    if is_sum {
        // A label such as "row 1" would run into the bits.
        for row in grid.rows.iter_mut().filter(|row| !row[0].text.is_empty()) {
            row[0].text += ":\u{a0}";
        }
    }
    grid
}

/// The headers and the rows, with a cell for each bit, for each group or for the whole row.
fn entries(sheet: &Sheet, shown: &str, frame: &Frame) -> (Vec<String>, Vec<Vec<Cell>>) {
    let groups: &[usize] = if let Entry::Cells(groups) = &sheet.entry { groups } else { &[] };
    let by_cell = *frame != Frame::Table
        || (sheet.headers.len() == sheet.entry.cells() && sheet.headers.len() <= MOST_HEADED_CELLS);
    let sizes = if by_cell { vec![1; sheet.entry.cells()] } else { groups.to_vec() };
    let is_split = by_cell || sheet.headers.is_empty() || sheet.headers.len() == groups.len();

    let mut rows = Vec::new();
    for text in sheet.preset.iter().map(String::as_str).chain(shown.split(';')) {
        let cells = if is_split { split(text, &sizes) } else { None };
        let mut cells = cells.unwrap_or_else(|| vec![Cell::new(text.trim())]);
        if by_cell
            && let [first_group, _] = *groups
            && let Some(cell) = cells.get_mut(first_group)
        {
            cell.bar_before = true;
        }
        rows.push(cells);
    }

    let headers = match &sheet.headers[..] {
        headers if is_split && !sizes.is_empty() => headers.to_vec(),
        [first, .., last] if sheet.headers.len() > MOST_HEADED_CELLS => {
            vec![format!("{first} … {last}")]
        }
        headers => vec![headers.join(" ")],
    };
    (headers, rows)
}

/// A column for each number, where the header is a row of numbers and every row has as many.
fn in_numbers(sheet: &Sheet, shown: &str) -> Option<PrintedTable> {
    let ([header], Entry::Text(_), []) = (&sheet.headers[..], &sheet.entry, &sheet.preset[..])
    else {
        return None;
    };
    let headers: Vec<String> = header.split(' ').map(str::to_owned).collect();
    let rows: Vec<Vec<Cell>> =
        shown.split(';').map(|row| row.split_whitespace().map(Cell::new).collect()).collect();
    let are_numbers = headers.iter().all(|word| word.bytes().all(|byte| byte.is_ascii_digit()));
    (are_numbers && rows.iter().all(|row| row.len() == headers.len())).then(|| {
        labelled_rows(Frame::Table, &sheet.columns.iter().collect::<Vec<_>>(), &headers, rows)
    })
}

/// `entries` under their `headers`, to the right of the printed `columns`.
pub fn labelled_rows(
    frame: Frame,
    columns: &[&Column],
    headers: &[String],
    entries: Vec<Vec<Cell>>,
) -> PrintedTable {
    let is_barred = frame == Frame::Table && !columns.is_empty();
    let row = |(index, mut entry): (usize, Vec<Cell>)| {
        entry.iter_mut().take(1).for_each(|first| first.bar_before = is_barred);
        let label = |column: &&Column| column.cells.get(index).map(Cell::new).unwrap_or_default();
        columns.iter().map(label).chain(entry).collect()
    };
    let rows = entries.into_iter().enumerate().map(row).collect();
    let header =
        columns.iter().map(|column| &column.header).chain(headers).map(Cell::new).collect();
    let mut grid = PrintedTable::new(frame, header, rows);
    if let Some(first) = grid.rows.first() {
        grid.header
            .iter_mut()
            .zip(first)
            .for_each(|(head, cell)| head.bar_before = cell.bar_before);
    }
    grid
}

/// A cell for each of `sizes`, if the text is just so many bits.
fn split(text: &str, sizes: &[usize]) -> Option<Vec<Cell>> {
    let bits = text.replace(' ', "");
    let fits = bits.len() == sizes.iter().sum::<usize>()
        && bits.bytes().all(|bit| matches!(bit, b'0' | b'1'));
    let mut bits = bits.chars();
    fits.then(|| {
        sizes.iter().map(|&size| Cell::new(bits.by_ref().take(size).collect::<String>())).collect()
    })
}

/// The quotient on top, the divisor on the left, and each subtraction under its leading 1.
fn division(start: &Division) -> PrintedTable {
    let top = start.rest.degree();
    let divisor = start.divisor_row();
    let column = |power: usize| divisor.len() + top - power;
    let asked = |at: usize, cells: Vec<Cell>| [vec![Cell::default(); at], cells].concat();
    let ruled = |bit| Cell { rule_above: true, ..Cell::bit(bit) };
    let written: Vec<Cell> = divisor.iter().map(Cell::bit).collect();
    let dividend = (0..=top)
        .rev()
        .map(|power| Cell { bar_before: power == top, ..ruled(start.rest.coefficient(power)) });
    let mut rows = vec![Vec::new(), written.iter().cloned().chain(dividend).collect()];
    let mut division = start.clone();
    while let Some((shift, row)) = division.shift().zip(division.next_row()) {
        let left = column(division.rest.degree());
        division.write(&row);
        let brought = (division.shift().unwrap_or(0)..shift)
            .rev()
            .map(|power| Cell::bit(start.rest.coefficient(power)));
        rows.extend([
            asked(left, written.clone()),
            asked(left, row.iter().map(ruled).chain(brought).collect()),
        ]);
    }
    let remainder =
        rows.last_mut().into_iter().flat_map(|row| row.iter_mut().rev().take(divisor.len() - 1));
    remainder.for_each(|cell| cell.look = Look::Strong);
    let highest = start.shift().unwrap_or(0);
    let quotient = (0..=highest)
        .rev()
        .map(|power| Cell::bit(division.quotient.coefficient(power)).looking(Look::Strong));
    rows[0] = asked(column(highest), quotient.collect());
    PrintedTable::new(Frame::Bare, Vec::new(), rows)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Poly;

    #[test]
    fn a_division_stands_as_on_paper() {
        let grid = division(&Division::new(&Poly::from_mask(0b110_1000), &Poly::from_mask(0b1011)));
        let line =
            |row: &Vec<Cell>| row.iter().map(|cell| format!("{:1}", cell.text)).collect::<String>();
        let expected = [
            "       1111",
            "10111101000",
            "    1011   ",
            "    01100  ",
            "     1011  ",
            "     01110 ",
            "      1011 ",
            "      01010",
            "       1011",
            "       0001",
        ];
        assert_eq!(grid.rows.iter().map(line).collect::<Vec<_>>(), expected);
    }
}
