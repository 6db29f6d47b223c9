//! A gradebook for the terminal.

use super::percent;
use crate::grading::gradebook::{Gradebook, Marked, QuestionMark};
use crate::grading::marking::show_marks;
use crate::layout::{Line, Typesetter};
use crate::notation::text::{counted, excerpt, join};
use crate::step::{Table, Verdict};

/// How many steps and slips the table names.
const MOST_NAMED: usize = 5;
/// Past this many problems the table gives only totals.
const MOST_COLUMNS: usize = 12;

pub fn table(book: &Gradebook, typesetter: Typesetter) -> String {
    let missed = book.missed().into_iter().take(MOST_NAMED).map(|tally| {
        let counts = [tally.wrong, tally.blank, tally.attempts].map(|count| count.to_string());
        [tally.id.into()].into_iter().chain(counts).collect()
    });
    let slips = book.slips().into_iter().take(MOST_NAMED);
    let slips = slips.map(|(slip, count)| vec![slip.name().into(), count.to_string()]);
    let tables = [
        marks_table(book),
        Table::new(&["most missed", "wrong", "blank", "out of"], missed),
        Table::new(&["commonest slips", "students"], slips),
    ];

    let typesetter = typesetter.with_width(usize::MAX / 2);
    let tables = tables.iter().filter(|table| !table.rows.is_empty());
    let tables = tables.map(|table| join(typesetter.table(table).iter().map(Line::text), "\n"));
    join(tables.chain([summary(book)]), "\n\n") + "\n"
}

fn marks_table(book: &Gradebook) -> Table {
    let problems = &book.paper.problems;
    let shown = if problems.len() > MOST_COLUMNS { 0 } else { problems.len() };
    let has_flags = book.results.iter().any(|marked| !marked.flag_names().is_empty());

    let mut headers = vec!["student", "marks", "%"];
    headers.extend(problems[..shown].iter().map(|problem| problem.id.as_str()));
    if has_flags {
        headers.push("flags");
    }

    let row = |marked: &Marked| {
        let total = format!("{} / {}", show_marks(marked.marks), show_marks(marked.out_of));
        let mut row = vec![excerpt(&marked.student), total, format!("{:.0}", percent(marked))];
        row.extend(marked.questions[..shown].iter().map(question_cell));
        if has_flags {
            row.push(marked.flag_names().join(" "));
        }
        row
    };
    Table::new(&headers, book.results.iter().map(row))
}

fn question_cell(question: &QuestionMark) -> String {
    match (question.is_attempted(), question.counted) {
        (false, _) => "-".into(),
        (true, true) => show_marks(question.marks),
        (true, false) => format!("({})", show_marks(question.marks)),
    }
}

fn summary(book: &Gradebook) -> String {
    let mut lines = vec![format!("Marked {}.", counted(book.results.len(), "hand-in"))];
    let mut marks: Vec<f64> = book.results.iter().map(|marked| marked.marks).collect();
    marks.sort_by(f64::total_cmp);
    if let count @ 2.. = marks.len() {
        let mean = marks.iter().sum::<f64>() / count as f64;
        let median = marks[(count - 1) / 2].midpoint(marks[count / 2]);
        lines[0] +=
            &format!(" The mean is {} and the median {}.", show_marks(mean), show_marks(median));
    }
    if let Some(best) = book.paper.exam.answer.filter(|&best| best < book.paper.problems.len()) {
        lines.push(format!(
            "Only the best {best} count. Any others that were attempted are in brackets."
        ));
    }
    let steps = book.results.iter().flat_map(Marked::steps);
    if let waiting @ 1.. = steps.filter(|step| step.verdict == Verdict::NeedsMarking).count() {
        lines.push(format!(
            "For a person to mark, and counted as 0: {}.",
            counted(waiting, "written answer")
        ));
    }
    let fitting =
        book.results.iter().filter_map(|marked| Some((&marked.student, marked.fits.as_ref()?)));
    lines.extend(fitting.map(|(student, other)| {
        format!("The answers of {} fit the numbers of {}.", excerpt(student), excerpt(other))
    }));
    if !book.passed_over.is_empty() {
        lines.push(format!("Other attempts, not counted: {}", book.passed_over.join(", ")));
    }
    if !book.unmarked.is_empty() {
        lines.push(format!(
            "Not marked: {}",
            join(book.unmarked.iter().map(|unmarked| &unmarked.file), ", ")
        ));
    }
    if !book.missing.is_empty() {
        lines.push(format!("No result: {}", book.missing.join(", ")));
    }
    lines.join("\n")
}
