//! Saved progress, as the tutor and `stats` show it.

use crate::pty::Session;
use crate::sandbox::{Sandbox, items};

const QUIZ: &str =
    "problems: [{id: long, parts: [{task: divide, dividend: 1101000, divisor: 1011}]}]";

fn quiz() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("quiz.yaml", QUIZ);
    sandbox
}

fn tutor(sandbox: &Sandbox) -> Session {
    let home = sandbox.path(".home");
    let mut session = Session::start_with(
        &sandbox.path(""),
        &["quiz.yaml"],
        &[("CHECKBIT_HOME", home.to_str().unwrap())],
    );
    session.wait_for("Ctrl-X menu");
    session
}

/// Reverses the dividend, corrects it, and is killed.
fn slip_once(sandbox: &Sandbox) {
    tutor(sandbox).send("\r0001011\r\x151101000\r").wait_for("Step 2 of 5");
}

#[test]
fn a_problem_resumes_until_its_numbers_are_edited() {
    let sandbox = quiz();
    slip_once(&sandbox);
    sandbox.write(
        "quiz.yaml",
        format!("# A comment\n{}", QUIZ.replace("parts:", "title: Renamed, parts:")),
    );
    tutor(&sandbox)
        .wait_for("◐ Renamed")
        .wait_for("step 2/5")
        .send("\r")
        .wait_for("✓ dividend  1101000");
    sandbox.write("quiz.yaml", QUIZ.replace("1011", "1101"));
    tutor(&sandbox).send("\r").wait_for("Step 1 of 5");
}

#[test]
fn new_numbers_outlast_a_kill() {
    let sandbox = quiz();
    let before =
        tutor(&sandbox).send("\r\x0e\x13").wait_for("Step 2 of 5").wait_for("– dividend").text();
    let seed = before.split("seed ").nth(1).unwrap().split(' ').next().unwrap();
    let bits = before.split("– dividend").nth(1).unwrap().split_whitespace().next().unwrap();
    tutor(&sandbox).send("\r").wait_for("Step 2 of 5").wait_for(seed).wait_for(bits);
}

#[test]
fn stats_count_slips_and_reset_only_when_told_to() {
    let sandbox = quiz();
    sandbox.line("stats").exits(0).prints(&["checkbit drill"]);
    slip_once(&sandbox);
    tutor(&sandbox).send("\r1011\r\x13\x13\x13").wait_for("1.5 of 5 marks");
    assert!(
        sandbox
            .line("stats --ascii")
            .prints(&["reversed", "Long division", "30% over 1 part"])
            .out
            .is_ascii()
    );

    sandbox.line("stats --reset").exits(1).says(&["nothing was reset", "--yes"]);
    sandbox.line("stats --reset short --yes").exits(1).says(&["nothing is saved for `short`"]);
    let stats = sandbox.line("stats --json").json();
    assert_eq!(
        (&stats["problems"][0]["best"], &stats["slips"][0]["slip"]),
        (&0.3.into(), &"reversed".into())
    );

    sandbox.line("stats --reset quiz.yaml#long --yes").exits(0);
    let stats = sandbox.line("stats --json").json();
    assert_eq!(items(&stats["problems"]).chain(items(&stats["slips"])).count(), 0);
}

#[test]
fn the_home_screen_resets_a_problem_after_asking() {
    let sandbox = quiz();
    slip_once(&sandbox);
    let mut session = tutor(&sandbox);
    session.send("r").wait_for("cannot be undone").send("n").wait_for("step 2/5");
    session.send("ry\r").wait_for("Step 1 of 5");
}

#[test]
fn a_folder_that_cannot_be_made_gives_a_warning_and_practice_goes_on() {
    let sandbox = quiz();
    sandbox.write(".home", "a file is in the way");
    let mut session = tutor(&sandbox);
    session
        .wait_for("not being saved")
        .send("\r1101000\r")
        .wait_for("Step 2 of 5")
        .wait_for("? help me");
    assert!(!session.text().contains("not being saved"));
}

#[test]
fn a_bad_skill_or_date_is_wrong_usage() {
    let sandbox = Sandbox::new();
    sandbox.line("drill divde").exits(2).says(&["did you mean `divide`?"]);
    sandbox.line("drill --exam-date 2001-01-01").exits(2).says(&["has passed"]);
}
