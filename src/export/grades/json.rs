//! A gradebook as JSON. Keys may be added, but never renamed or removed.

use serde::Serialize;
use serde_json::{Value, json};

use crate::export::json::document;
use crate::files::FORMAT;
use crate::grading::gradebook::{Gradebook, Marked, StepMark};
use crate::problem::Paper;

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

pub fn json(book: &Gradebook) -> String {
    let missed = book.missed().into_iter().map(|step| {
        json!({"id": step.id, "wrong": step.wrong, "blank": step.blank, "attempts": step.attempts})
    });
    let slips = book.slips().into_iter();
    let slips = slips.map(|(slip, students)| json!({"slip": slip.name(), "students": students}));
    let unmarked =
        book.unmarked.iter().map(|file| json!({"file": file.file, "reason": file.reason}));

    document(&Report {
        format: FORMAT,
        paper: book.paper.fingerprint(),
        results: book.results.iter().map(|marked| student_result(book.paper, marked)).collect(),
        most_missed: missed.collect(),
        slips: slips.collect(),
        unmarked: unmarked.collect(),
        missing: &book.missing,
    })
}

fn student_result<'a>(paper: &'a Paper, marked: &'a Marked) -> StudentResult<'a> {
    let questions = paper.problems.iter().zip(&marked.questions);
    let problems = questions.map(|(problem, question)| ProblemResult {
        id: &problem.id,
        marks: question.marks,
        out_of: question.out_of,
        counted: question.counted,
    });
    let [started, handed_in] = marked.attempt.times();

    StudentResult {
        student: &marked.student,
        file: &marked.file,
        seed: marked.seed,
        marks: marked.marks,
        out_of: marked.out_of,
        problems: problems.collect(),
        steps: marked.steps().map(step_result).collect(),
        flags: marked.flag_names(),
        fits: marked.fits.as_deref(),
        attempt: marked.attempt.number,
        started,
        handed_in,
    }
}

fn step_result(step: &StepMark) -> StepResult<'_> {
    StepResult {
        id: &step.id,
        verdict: step.verdict.name(),
        marks: step.marks,
        out_of: step.out_of,
        slip: step.slips.first().map(|slip| slip.name()),
        slips: step.slips.iter().map(|slip| slip.name()).collect(),
        feedback: &step.feedback,
        comment: (step.is_overridden || !step.comment.is_empty()).then_some(&step.comment),
    }
}
