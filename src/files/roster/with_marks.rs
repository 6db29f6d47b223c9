//! A class list written back with a column of marks, for the website that it came from.

use super::{Roster, words};
use crate::files::spreadsheet::{Row, is_formula, quoted, text_cell};
use crate::notation::text::excerpt;

/// What the websites add to an assignment's name: Canvas, Blackboard, Brightspace and Moodle.
const SUFFIXES: [&str; 4] = [" (", " [", " Points Grade", " <"];

pub struct WithMarks {
    pub bytes: Vec<u8>,
    /// Where the marks went.
    pub summary: String,
}

/// Where the marks go, and how the file writes its cells.
struct MarksColumn {
    index: usize,
    is_new: bool,
    is_quoted: bool,
    has_decimal_comma: bool,
}

impl Roster {
    /// `marks` has one for each student, with a decimal point, or `None` to leave the cell alone.
    /// A column that is named after the `title` is filled, or else one is added.
    pub fn with_marks(&self, title: &str, out_of: &str, marks: &[Option<String>]) -> WithMarks {
        let filled: Vec<usize> = self.sheet.filled_rows().map(|(index, _)| index).collect();
        let table = &filled[self.columns.heading_row.unwrap_or(0)..];
        let column = self.marks_column(title, &self.sheet.rows[table[0]]);

        let mut rows = self.sheet.rows.clone();
        for &index in table {
            self.defuse(&mut rows[index]);
            column.make_room(&mut rows[index]);
        }
        for (student, mark) in self.students.iter().zip(marks) {
            if let Some(mark) = mark {
                rows[student.row].cells[column.index] = column.number(mark);
            }
        }

        if column.is_new && self.columns.heading_row.is_some() {
            rows[table[0]].cells[column.index] = column.cell(&self.heading(title, out_of));
            let above_students = table[1..].iter().take_while(|&&row| row < self.students[0].row);
            for &index in above_students {
                if is_points_row(&rows[index]) {
                    rows[index].cells[column.index] = column.number(out_of);
                }
            }
        }

        let place = match self.columns.headings.get(column.index) {
            Some(heading) if !column.is_new => {
                format!("replace those in the column `{}`", excerpt(heading))
            }
            _ => "are in a new column".into(),
        };
        let summary = format!("The marks are out of {out_of}, and {place}.");
        WithMarks { bytes: self.sheet.write(&rows), summary }
    }

    fn marks_column(&self, title: &str, first: &Row) -> MarksColumn {
        let is_free = |column: usize| {
            let is_id = self.columns.ids.iter().any(|&(_, id_column)| id_column == column);
            !is_id && !self.columns.names.contains(&column)
        };
        let mut headings = self.columns.headings.iter().enumerate();
        let existing = headings.find(|(column, heading)| is_free(*column) && names(heading, title));
        let end = first.cells.len() - usize::from(self.has_end_of_line_column());

        let cells = || self.sheet.rows.iter().flat_map(Row::texts);
        MarksColumn {
            index: existing.map_or(end, |(column, _)| column),
            is_new: existing.is_none(),
            is_quoted: first.cells.iter().all(|cell| cell.starts_with('"')),
            has_decimal_comma: cells().any(|text| is_decimal(&text, ','))
                && !cells().any(|text| is_decimal(&text, '.')),
        }
    }

    /// Brightspace ends each row with `#`, which must stay last.
    fn has_end_of_line_column(&self) -> bool {
        let Some(last) = self.columns.headings.len().checked_sub(1) else { return false };
        self.students.iter().all(|student| self.sheet.rows[student.row].text(last) == "#")
    }

    fn heading(&self, title: &str, out_of: &str) -> String {
        if self.has_end_of_line_column() {
            return format!("{title} Points Grade <Numeric MaxPoints:{out_of}>");
        }
        title.into()
    }

    /// Students choose their own names. Their ids must still match the website's.
    fn defuse(&self, row: &mut Row) {
        for column in (0..row.cells.len()).filter(|&column| column != self.id_column) {
            let text = row.text(column);
            if is_formula(&text) {
                row.cells[column] = text_cell(&text);
            }
        }
    }
}

impl MarksColumn {
    fn make_room(&self, row: &mut Row) {
        let needed = self.index + usize::from(!self.is_new);
        if row.cells.len() < needed {
            row.cells.resize(needed, self.cell(""));
        }
        if self.is_new {
            row.cells.insert(self.index, self.cell(""));
        }
    }

    fn cell(&self, text: &str) -> String {
        let cell = text_cell(text);
        if self.is_quoted && !cell.starts_with('"') { quoted(&cell) } else { cell }
    }

    fn number(&self, number: &str) -> String {
        if self.has_decimal_comma {
            self.cell(&number.replace('.', ","))
        } else {
            self.cell(number)
        }
    }
}

/// Whether a heading is this assignment's, as in `Quiz 1 (901)` or `Assignment: Quiz 1 (Real)`.
fn names(heading: &str, title: &str) -> bool {
    let heading = heading.to_lowercase();
    let title = title.trim().to_lowercase();
    let starts_with_title = |text: &str| {
        let Some(rest) = text.strip_prefix(&title) else { return false };
        let is_one_suffix = rest.matches(['(', '[']).count() <= 1;
        let has_suffix = SUFFIXES.iter().any(|suffix| rest.starts_with(&suffix.to_lowercase()));
        rest.is_empty() || (has_suffix && is_one_suffix)
    };

    let without_kind = heading.split_once(": ").filter(|(kind, _)| !kind.contains(' '));
    starts_with_title(&heading) || without_kind.is_some_and(|(_, name)| starts_with_title(name))
}

/// Canvas indents its label, in any language.
fn is_points_row(row: &Row) -> bool {
    words::is_points_label(&row.text(0)) || (row.is_indented() && !row.text(0).is_empty())
}

fn is_decimal(text: &str, point: char) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    text.split_once(point).is_some_and(|(whole, part)| is_digits(whole) && is_digits(part))
}
