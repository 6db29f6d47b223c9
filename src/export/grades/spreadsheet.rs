//! A gradebook, and the answers that wait for a person, as CSV.

use super::percent;
use crate::files::spreadsheet::text_cell;
use crate::grading::gradebook::{Gradebook, Marked};
use crate::grading::marking::show_marks;
use crate::step::Verdict;

pub fn csv(book: &Gradebook) -> String {
    let mut header: Vec<String> =
        ["student", "marks", "out-of", "percent"].map(String::from).into();
    for problem in &book.paper.problems {
        header.push(text_cell(&format!("problem {}", problem.id)));
    }
    header.extend(["flags", "attempt", "started", "handed-in"].map(String::from));

    let columns = header.len();
    let missing = book.missing.iter().map(|id| {
        let mut row = vec![text_cell(id)];
        row.resize(columns, String::new());
        row
    });
    spreadsheet([header].into_iter().chain(book.results.iter().map(result_row)).chain(missing))
}

fn result_row(marked: &Marked) -> Vec<String> {
    let mut row = vec![text_cell(&marked.student)];
    row.extend([marked.marks, marked.out_of, percent(marked)].map(show_marks));
    row.extend(marked.questions.iter().map(|question| show_marks(question.marks)));
    row.push(marked.flag_names().join(" "));
    row.push(marked.attempt.number.map(|number| number.to_string()).unwrap_or_default());
    row.extend(marked.attempt.times().map(Option::unwrap_or_default));
    row
}

/// The written answers that wait for a person, as a sheet to fill in for `--overrides`.
pub fn to_mark(book: &Gradebook) -> String {
    let mut rows =
        vec![["student", "step", "marks", "comment", "out-of", "answer"].map(String::from).into()];
    for marked in &book.results {
        for step in marked.steps().filter(|step| step.verdict == Verdict::NeedsMarking) {
            let answer = marked.answers.get(&step.id).map_or("", String::as_str);
            let cells = [&marked.student, &step.id, "", "", &show_marks(step.out_of), answer];
            rows.push(cells.map(text_cell).into());
        }
    }
    spreadsheet(rows)
}

fn spreadsheet(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let text: String = rows.into_iter().map(|row| row.join(",") + "\r\n").collect();
    // Without a byte-order mark, Excel reads UTF-8 as the local code page.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}
