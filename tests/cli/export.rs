//! `checkbit export`

use crate::sandbox::{Sandbox, answer};

const RANDOM: &str = "title: Week 7\nproblems:\n  - id: q\n    parts: [{task: divide, dividend: \
                      random, divisor: random}]\n";
const FIXED: &str = "problems:\n  - id: sum\n    parts: [{task: divide, dividend: 1101000, \
                     divisor: 1011}]\n  - id: name\n    parts: [{task: fill, prompt: Name it., \
                     answer: perfect}]\n";

fn with_paper(paper: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("q.yaml", paper);
    sandbox
}

#[test]
fn each_student_on_a_roster_gets_the_variant_that_solve_gives_them() {
    let sandbox = with_paper(RANDOM);
    sandbox.write("class.csv", "Name,Student ID\nKim Ash,s1\nJo Lee,s2\n");
    let dividends = ["s1", "s2"].map(|id| {
        let solved = sandbox.line(&format!("solve q.yaml --json --student {id}")).json();
        answer(&solved, "q/a/dividend-bits").to_owned()
    });
    assert_ne!(dividends[0], dividends[1]);
    for (format, page) in [("html", "<article "), ("latex", "\n\\booklet{")] {
        let run = sandbox
            .line(&format!("export q.yaml --to {format} --solutions --roster class.csv"))
            .exits(0);
        let pages: Vec<&str> = run.out.split(page).skip(1).collect();
        assert_eq!(pages.len(), 2);
        for ((page, name), dividend) in
            pages.iter().zip(["Kim Ash (s1)", "Jo Lee (s2)"]).zip(&dividends)
        {
            assert!(page.contains(name) && page.contains(dividend), "{page}");
        }
        let paper = sandbox.line(&format!("export q.yaml --to {format} --student s1")).exits(0);
        assert!(paper.out.contains("s1") && !paper.out.contains(&dividends[0]));
    }
}

#[test]
fn a_bank_has_a_category_of_different_variants_for_each_problem() {
    let counts = |paper: &str| {
        let run = with_paper(paper).line("export q.yaml --to moodle --variants 5").exits(0);
        let categories = run.out.split("<question type=\"category\">").skip(1);
        categories
            .map(|category| category.matches("<question type=\"cloze\">").count())
            .collect::<Vec<_>>()
    };
    assert_eq!(counts(RANDOM), [5]);
    assert_eq!(counts(FIXED), [5, 1]);
}

#[test]
fn a_file_is_replaced_only_with_force() {
    let sandbox = with_paper(FIXED);
    sandbox.write("out.html", "mine");
    sandbox
        .line("export q.yaml --to html --output out.html")
        .exits(1)
        .says(&["exists already", "--force"]);
    assert_eq!(sandbox.read("out.html"), "mine");
    let run = sandbox.line("export q.yaml --to html --output out.html --force").exits(0);
    assert!(run.out.is_empty() && sandbox.read("out.html").starts_with("<!DOCTYPE html>"));
    sandbox
        .line("export q.yaml --to html --output missing/out.html")
        .exits(1)
        .says(&["cannot write"]);
}

#[test]
fn a_faulty_problem_stops_the_export() {
    let sandbox = with_paper(&FIXED.replace("divisor: 1011", "divisor: 0"));
    for format in ["html", "latex", "moodle"] {
        sandbox
            .line(&format!("export q.yaml --to {format} --output out"))
            .exits(1)
            .says(&["the divisor is zero"]);
        assert!(!sandbox.path("out").exists());
    }
}

#[test]
fn options_that_do_not_go_together_are_wrong_usage() {
    let sandbox = with_paper(FIXED);
    for options in [
        "--to html --variants 2",
        "--to html --roster r --seed 1",
        "--to moodle --variants 0",
        "--solutions",
    ] {
        sandbox.line(&format!("export q.yaml {options}")).exits(2);
    }
}

#[test]
fn what_a_format_cannot_do_is_named_in_a_warning() {
    let sandbox = with_paper(&FIXED.replace("Name it.", "Name 漢."));
    sandbox.line("export q.yaml --to latex").exits(0).says(&["U+6F22"]);
    assert_eq!(sandbox.line("export q.yaml --to html").prints(&["漢"]).err, "");
    with_paper(
        "problems: [{id: q, code: {kind: convolutional, generators: [111, 101]}, parts: [{task: \
         distance}]}]",
    )
    .line("export q.yaml --to moodle")
    .exits(0)
    .says(&["no blank", "q/a/detour"]);
}

#[test]
fn a_folder_or_the_course_makes_one_document() {
    let sandbox = with_paper(FIXED);
    sandbox.write("more/r.yaml", RANDOM);
    assert_eq!(sandbox.line("export . --to html").exits(0).out.matches("<article ").count(), 2);
    let course = sandbox.line("export --to html").exits(0).out;
    assert!(course.matches("<article ").count() > 5);
    assert!(!course.contains("href=") && !course.contains("src=") && !course.contains("<script"));
}
