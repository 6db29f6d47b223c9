//! Sitting an exam in a pseudo-terminal.

use crate::pty::Session;
use crate::sandbox::Sandbox;

const PAPER: &str = "
title: Quiz
exam: {minutes: 30, answer: 1}
problems:
  - id: q1
    parts: [{task: divide, dividend: x^6 + x^5 + x^3, divisor: x^3 + x + 1, marks: 10}]
  - id: q2
    parts: [{task: divide, dividend: x^4, divisor: x^2 + 1, marks: 10}]
";

fn sit(sandbox: &Sandbox) -> Session {
    sandbox.write("paper.yaml", PAPER);
    Session::start(&sandbox.path(""), &["exam", "paper.yaml", "--student", "s7"])
}

#[test]
fn a_killed_exam_resumes_and_its_answer_file_earns_the_same_marks() {
    let sandbox = Sandbox::new();
    let mut session = sit(&sandbox);
    // The dividend is copied wrongly, and the rest is right work on it.
    session
        .wait_for("Enter starts the clock")
        .send("\r\r1100000\r1011\r101110")
        .wait_for("0 1 1 1 0");
    assert!(!session.text().contains(['✓', '✗']));
    session.signal(libc::SIGKILL).exit_status();

    let mut session = sit(&sandbox);
    session.wait_for("3/5").send("\r\x10").wait_for("0 1 1 1").send("01010101000100\rx3+x2+x\rx\r");
    session
        .wait_for("5/5")
        .send("\r10000\x04y")
        .wait_for("8 of 10 marks")
        .wait_for("not among the best");
    sit(&sandbox).wait_for("last marked script").send("m").wait_for("8 of 10 marks");
    let graded = sandbox.line("grade paper.yaml s7-answers.yaml --json").json();
    assert_eq!(graded["results"][0]["marks"].as_f64(), Some(8.0));
    assert_eq!(graded["results"][0]["steps"][2]["verdict"], "follow-through");
}

#[test]
fn time_that_runs_out_hands_in() {
    let sandbox = Sandbox::new();
    let mut session = sit(&sandbox);
    session
        .wait_for("Enter starts the clock")
        .send("\r\r1101000")
        .wait_for("(7 bits)")
        .send("\x03")
        .exit_status();
    let database = rusqlite::Connection::open(sandbox.path("progress.sqlite")).unwrap();
    database.execute("UPDATE exams SET started = started - 30 * 60 + 2", []).unwrap();
    sit(&sandbox).wait_for("Time is up").wait_for("2 of 10 marks");
    assert_eq!(
        database.query_row("SELECT score FROM reviews", [], |row| row.get::<_, f64>(0)),
        Ok(0.2)
    );
    assert!(sandbox.read("s7-answers.yaml").contains("1101000"));
}

#[test]
fn the_home_screen_offers_the_built_in_paper_and_a_generated_one() {
    let sandbox = Sandbox::new();
    let mut session = Session::start(&sandbox.path(""), &[]);
    session
        .wait_for("Ctrl-X menu")
        .send("e\r")
        .wait_for("You have 90 minutes")
        .send("\x03")
        .exit_status();
    let mut session = Session::start(&sandbox.path(""), &[]);
    session.wait_for("Ctrl-X menu").send("e\x1b[B\r\r\r1\x04y").wait_for("of 50 marks");
    let mut files: Vec<String> = std::fs::read_dir(sandbox.path("exams"))
        .unwrap()
        .map(|file| file.unwrap().path().display().to_string())
        .collect();
    files.sort();
    assert_eq!(
        sandbox.run(&["grade", &files[1], &files[0], "--json"]).json()["results"][0]["out-of"]
            .as_f64(),
        Some(50.0)
    );
}
