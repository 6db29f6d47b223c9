//! Marks that a person has given, from a spreadsheet.

use super::spreadsheet::{Row, Spreadsheet};
use crate::given::{Place, Refusal, Result};
use crate::notation::read_number;
use crate::notation::text::{excerpt, keyword};

/// The columns in their usual order, each with the headings that it may have.
const COLUMNS: [&[&str]; 4] = [
    &["student", "id", "student-id"],
    &["step", "step-id", "question", "part", "problem"],
    &["marks", "mark", "score", "points"],
    &["comment", "comments", "feedback", "note"],
];

pub struct Override {
    pub student: String,
    /// The id of a step, a part or a problem.
    pub target: String,
    /// `None` leaves the marks, and only adds the comment.
    pub marks: Option<f64>,
    pub comment: String,
    pub at: Place,
}

/// The rows that can be read, and a refusal for each of the others.
pub fn read(sheet: &Spreadsheet) -> (Vec<Override>, Vec<Refusal>) {
    let mut rows = sheet.filled_rows().map(|(_, row)| row).peekable();
    let headed = rows.peek().map(|first| {
        COLUMNS.map(|names| first.texts().position(|text| names.contains(&keyword(&text).as_str())))
    });
    let columns = match headed {
        Some([Some(student), Some(step), Some(marks), comment]) => {
            rows.next();
            [student, step, marks, comment.unwrap_or(usize::MAX)]
        }
        _ => [0, 1, 2, 3],
    };

    let mut overrides = Vec::new();
    let mut faults = Vec::new();
    for row in rows {
        match read_row(row, columns) {
            Ok(entry) if entry.marks.is_none() && entry.comment.is_empty() => {}
            Ok(entry) => overrides.push(entry),
            Err(fault) => faults.push(fault),
        }
    }
    (overrides, faults)
}

fn read_row(row: &Row, [student, step, marks, comment]: [usize; 4]) -> Result<Override> {
    let refuse = |cause: String| {
        Refusal::new(
            &row.at,
            cause,
            "a row is a student, a step id, the marks and any comment, as in s1024,q1/a/codeword,2",
        )
    };
    if row.id(student).is_empty() || row.text(step).is_empty() {
        return Err(refuse("this row lacks a student or a step".into()));
    }

    let written = row.text(marks);
    let marks = match read_number(&written.replace(',', "."), "") {
        _ if written.is_empty() => None,
        Ok(number) if number.value >= 0.0 => Some(number.value),
        _ => return Err(refuse(format!("`{}` is no number of marks", excerpt(&written)))),
    };
    Ok(Override {
        student: row.id(student),
        target: row.text(step),
        marks,
        comment: row.text(comment),
        at: row.at.clone(),
    })
}
