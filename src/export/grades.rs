//! A gradebook as a table, as CSV and as JSON.

use serde::Serialize;
use serde_json::{Value, json};

use super::json::document;
use crate::files::FORMAT;
use crate::files::spreadsheet::text_cell;
use crate::grading::gradebook::{Gradebook, Marked, QuestionMark, StepMark};
use crate::grading::marking::show_marks;
use crate::layout::{Line, Typesetter};
use crate::notation::text::{counted, excerpt, join};
use crate::step::{Table, Verdict};

/// How many steps and slips the table names.
const MOST_NAMED: usize = 5;
/// Past this many problems the table gives only totals.
const MOST_COLUMNS: usize = 12;

fn percent(marked: &Marked) -> f64 {
    if marked.out_of > 0.0 { 100.0 * marked.marks / marked.out_of } else { 0.0 }
}

pub fn table(book: &Gradebook, typesetter: Typesetter) -> String {
    let problems = &book.paper.problems;
    let shown = if problems.len() > MOST_COLUMNS { 0 } else { problems.len() };
    let ids = problems[..shown].iter().map(|problem| problem.id.as_str());
    let has_flags = book.results.iter().any(|marked| !marked.flag_names().is_empty());
    let headers: Vec<&str> = ["student", "marks", "%"]
        .into_iter()
        .chain(ids)
        .chain(has_flags.then_some("flags"))
        .collect();
    let cell = |question: &QuestionMark| match (question.is_attempted(), question.counted) {
        (false, _) => "-".into(),
        (true, true) => show_marks(question.marks),
        (true, false) => format!("({})", show_marks(question.marks)),
    };
    let row = |marked: &Marked| {
        let total = format!("{} / {}", show_marks(marked.marks), show_marks(marked.out_of));
        let head = [excerpt(&marked.student), total, format!("{:.0}", percent(marked))];
        head.into_iter()
            .chain(marked.questions[..shown].iter().map(cell))
            .chain(has_flags.then(|| marked.flag_names().join(" ")))
            .collect()
    };
    let missed = book.missed().into_iter().take(MOST_NAMED).map(|tally| {
        vec![
            tally.id.into(),
            tally.wrong.to_string(),
            tally.blank.to_string(),
            tally.attempts.to_string(),
        ]
    });
    let slips = book.slips().into_iter().take(MOST_NAMED);
    let tables = [
        Table::new(&headers, book.results.iter().map(row)),
        Table::new(&["most missed", "wrong", "blank", "out of"], missed),
        Table::new(
            &["commonest slips", "students"],
            slips.map(|(slip, count)| vec![slip.name().into(), count.to_string()]),
        ),
    ];
    let typesetter = typesetter.with_width(usize::MAX / 2);
    let tables = tables.iter().filter(|table| !table.rows.is_empty());
    let tables = tables.map(|table| join(typesetter.table(table).iter().map(Line::text), "\n"));
    join(tables.chain([summary(book)]), "\n\n") + "\n"
}

fn summary(book: &Gradebook) -> String {
    let mut lines = vec![format!("Marked {}.", counted(book.results.len(), "hand-in"))];
    let mut marks: Vec<f64> = book.results.iter().map(|marked| marked.marks).collect();
    marks.sort_by(f64::total_cmp);
    if let count @ 2.. = marks.len() {
        let (mean, median) = (
            marks.iter().sum::<f64>() / count as f64,
            marks[(count - 1) / 2].midpoint(marks[count / 2]),
        );
        lines[0] +=
            &format!(" The mean is {} and the median {}.", show_marks(mean), show_marks(median));
    }
    if let Some(best) = book.paper.exam.answer.filter(|&best| best < book.paper.problems.len()) {
        lines.push(format!(
            "Only the best {best} count. Any others that were attempted are in brackets."
        ));
    }
    let steps = book
        .results
        .iter()
        .flat_map(|marked| &marked.questions)
        .flat_map(|question| &question.steps);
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

pub fn csv(book: &Gradebook) -> String {
    let ids =
        book.paper.problems.iter().map(|problem| text_cell(&format!("problem {}", problem.id)));
    let header: Vec<String> = ["student", "marks", "out-of", "percent"]
        .map(String::from)
        .into_iter()
        .chain(ids)
        .chain(["flags", "attempt", "started", "handed-in"].map(String::from))
        .collect();
    let columns = header.len();
    let marked = book.results.iter().map(|marked| {
        let totals = [marked.marks, marked.out_of, percent(marked)];
        let numbers =
            totals.into_iter().chain(marked.questions.iter().map(|question| question.marks));
        let [started, handed_in] = marked.attempt.times();
        let attempt = [marked.attempt.number.map(|number| number.to_string()), started, handed_in];
        let cells = [text_cell(&marked.student)].into_iter().chain(numbers.map(show_marks));
        cells
            .chain([marked.flag_names().join(" ")])
            .chain(attempt.map(Option::unwrap_or_default))
            .collect()
    });
    let missing = book
        .missing
        .iter()
        .map(|id| [vec![text_cell(id)], vec![String::new(); columns - 1]].concat());
    spreadsheet([header].into_iter().chain(marked).chain(missing))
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

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
struct Report<'a> {
    format: usize,
    paper: String,
    results: Vec<StudentResult<'a>>,
    most_missed: Vec<Value>,
    slips: Vec<Value>,
    unmarked: Vec<Value>,
    missing: &'a [String],
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
struct StudentResult<'a> {
    student: &'a str,
    file: &'a str,
    seed: Option<u64>,
    marks: f64,
    out_of: f64,
    problems: Vec<ProblemResult<'a>>,
    steps: Vec<StepResult<'a>>,
    flags: Vec<&'a str>,
    fits: Option<&'a str>,
    attempt: Option<usize>,
    started: Option<String>,
    handed_in: Option<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
struct ProblemResult<'a> {
    id: &'a str,
    marks: f64,
    out_of: f64,
    counted: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
struct StepResult<'a> {
    id: &'a str,
    verdict: &'a str,
    marks: f64,
    out_of: f64,
    slip: Option<&'a str>,
    slips: Vec<&'a str>,
    feedback: &'a str,
    /// Only where a person gave the marks, or left one.
    #[serde(skip_serializing_if = "Option::is_none")]
    comment: Option<&'a str>,
}

pub fn json<'a>(book: &'a Gradebook) -> String {
    let step = |step: &'a StepMark| StepResult {
        id: &step.id,
        verdict: step.verdict.name(),
        marks: step.marks,
        out_of: step.out_of,
        slip: step.slips.first().map(|slip| slip.name()),
        slips: step.slips.iter().map(|slip| slip.name()).collect(),
        feedback: &step.feedback,
        comment: (step.is_overridden || !step.comment.is_empty()).then_some(&step.comment),
    };
    let result = |marked: &'a Marked| {
        let problems =
            book.paper.problems.iter().zip(&marked.questions).map(|(problem, question)| {
                ProblemResult {
                    id: &problem.id,
                    marks: question.marks,
                    out_of: question.out_of,
                    counted: question.counted,
                }
            });
        let [started, handed_in] = marked.attempt.times();
        StudentResult {
            flags: marked.flag_names(),
            fits: marked.fits.as_deref(),
            attempt: marked.attempt.number,
            started,
            handed_in,
            student: &marked.student,
            file: &marked.file,
            seed: marked.seed,
            marks: marked.marks,
            out_of: marked.out_of,
            problems: problems.collect(),
            steps: marked.questions.iter().flat_map(|question| &question.steps).map(step).collect(),
        }
    };
    let missed = book.missed().into_iter().map(|step| {
        json!({"id": step.id, "wrong": step.wrong, "blank": step.blank, "attempts": step.attempts})
    });
    let slips = book
        .slips()
        .into_iter()
        .map(|(slip, students)| json!({"slip": slip.name(), "students": students}));
    let unmarked =
        book.unmarked.iter().map(|file| json!({"file": file.file, "reason": file.reason}));

    document(&Report {
        format: FORMAT,
        paper: book.paper.fingerprint(),
        results: book.results.iter().map(result).collect(),
        most_missed: missed.collect(),
        slips: slips.collect(),
        unmarked: unmarked.collect(),
        missing: &book.missing,
    })
}
