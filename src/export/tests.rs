//! What the papers promise, checked on the course and on drills of every skill.

use quick_xml::Reader;
use quick_xml::events::Event;

use super::document::{Booklet, Cell, Edition, Frame, PrintedTable};
use super::{html, latex, latex_text};
use crate::given::Level;
use crate::grading::testing::{conventions, course_problems, problem};
use crate::problem::variant::drill;
use crate::problem::{ExamRules, Instance, Paper};
use crate::tasks;

/// The course, and a drill of each skill, in differing levels and conventions.
pub fn samples() -> impl Iterator<Item = Instance> {
    let settings =
        Level::ALL.into_iter().cycle().zip(conventions().collect::<Vec<_>>().into_iter().cycle());
    let drills = tasks::skills()
        .zip(settings)
        .map(|(task, (level, convention))| drill(task, level, convention, 1).unwrap());
    drills.chain(course_problems())
}

/// As HTML and as LaTeX. `name` is both the title and the student.
fn written(name: &str, instances: &[Instance], solutions: bool) -> [String; 2] {
    let exam = ExamRules { minutes: Some(90), answer: Some(2), ..ExamRules::default() };
    let paper = Paper { title: name.into(), exam, ..Paper::default() };
    let edition = if solutions { Edition::Scheme } else { Edition::Questions };
    let booklet = Booklet::new(&paper, &Vec::from_iter(instances), Some((name, "")), edition);
    [
        html::page(name, &html::article(&booklet), None),
        latex::document(&latex::booklet(&booklet), "a4"),
    ]
}

#[test]
fn every_scheme_is_well_formed_and_every_symbol_is_set() {
    let [page, source] = written("Quiz", &samples().collect::<Vec<_>>(), true);
    let mut reader = Reader::from_str(&page);
    while reader.read_event().unwrap() != Event::Eof {}
    assert_eq!(latex_text::unset(&source), [].into());
    assert!(source.is_ascii());
    let bare = source.replace("\\\\", "").replace("\\{", "").replace("\\}", "");
    assert_eq!(bare.matches('{').count(), bare.matches('}').count());
}

#[test]
fn a_paper_has_the_rules_and_options_but_no_answer() {
    let instances = [
        "parts: [{task: divide, dividend: x^9 + x^7 + x^3 + 1, divisor: x^4 + x + 1, marks: 4}]",
        "parts: [{task: choice, prompt: Which?, options: [lark, wren], answer: wren, explanation: \
         Because}]",
        "parts: [{task: fill, prompt: Name it., answer: perfect, marks: 2.5}]",
    ]
    .map(problem);
    for (paper, scheme) in
        written("Quiz", &instances, false).into_iter().zip(written("Quiz", &instances, true))
    {
        for shown in [
            "Time allowed: 90 minutes. Answer any 2 of the 3 questions. Total: 6.5 marks.",
            "lark",
            "highest power",
        ] {
            assert!(paper.contains(shown) && scheme.contains(shown), "{shown}");
        }
        for hidden in ["101111", "Because", "perfect", "Slips to look for: 11001 (reversed)"] {
            assert!(!paper.contains(hidden) && scheme.contains(hidden), "{hidden}");
        }
    }
}

#[test]
fn an_authors_markup_stays_text() {
    let text = r#"'<script>"&\input{x}$^^5c'"#;
    let instance = problem(&format!(
        "title: {text}, text: {text}, parts: [{{task: fill, prompt: {text}, answer: {text}, \
         explanation: {text}}}, {{task: choice, prompt: P, options: [{text}, b], answer: b}}]"
    ));
    let [page, source] = written(text, &[instance], true);
    assert!(!page.contains("<script") && page.matches("&lt;script&gt;&#34;&amp;").count() >= 8);
    assert!(!source.contains(r"\input") && !source.contains("^^"));
    assert!(source.matches(r"\textbackslash{}input\{x\}\$").count() >= 8);
}

#[test]
fn a_large_grid_is_cut_into_pieces_that_lose_nothing() {
    for (frame, rows, columns) in
        [(Frame::Table, 100, 3), (Frame::Table, 3, 90), (Frame::Matrix("G".into()), 60, 200)]
    {
        let row =
            |row: usize| (0..columns).map(|column| Cell::new(row * columns + column)).collect();
        let pieces = PrintedTable::new(frame, row(0), (0..rows).map(row).collect()).pieces();
        assert!(pieces.len() > 1);
        assert!(pieces.iter().all(|piece| piece.rows.len() < 50
            && piece.width() < 180
            && piece.header.len() == piece.columns()));
        let cells = pieces.iter().flat_map(|piece| piece.rows.iter().flatten());
        let mut numbers: Vec<usize> = cells.map(|cell| cell.text.parse().unwrap()).collect();
        numbers.sort_unstable();
        assert!(numbers.into_iter().eq(0..rows * columns));
    }
}
