//! Drills in a pseudo-terminal.

use crate::pty::Session;

#[test]
fn a_killed_drill_resumes_with_every_checked_answer() {
    let home = tempfile::tempdir().unwrap();
    let mut first =
        Session::start(home.path(), &["drill", "divide", "--level", "1", "--seed", "42"]);
    first.wait_for("Your course").send("\r").wait_for("Divide x⁶ + x⁵ + x³ + x + 1");
    // A wrong answer, two right answers, and the first row of the division.
    first
        .send("1101001\r")
        .wait_for("✗")
        .send("\x151101011\r1111\r0010\r")
        .wait_for("0 0 1 0 0 1    ✓");
    first.signal(libc::SIGKILL).exit_status();

    let mut second = Session::start(home.path(), &["drill"]);
    for kept in [
        "level 1  seed 42   1.5 / 5",
        "Step 3 of 5",
        "✓ dividend  1101011",
        "✓ divisor   1111",
        "0 0 1 0 0 1    ✓",
    ] {
        second.wait_for(kept);
    }
    second
        .send("0110\r0010\r\rx^3+x+1\rx\r\r")
        .wait_for("4.5 of 5 marks")
        .wait_for("Long division: level 1");
    second.send("\r").wait_for("Drill 2 of 10");
    assert!(!second.text().contains("seed 42 "));
}

#[test]
fn conventions_are_asked_for_once_and_flags_change_them() {
    let home = tempfile::tempdir().unwrap();
    let mut session = Session::start(home.path(), &[]);
    session
        .wait_for("d drill")
        .send("d")
        .wait_for("due or weakest")
        .send("\r")
        .wait_for("Your course");
    session
        .send(" \t\t\tD\tsoon\r")
        .wait_for("not a date")
        .send("\x15\r")
        .wait_for("Drill 1 of 10 › ");
    drop(session);
    Session::start(home.path(), &["drill", "divide"]).wait_for("Bits: D⁰ first");
    Session::start(home.path(), &["drill", "divide", "--variable", "p"]).wait_for("Bits: p⁰ first");
    Session::start(home.path(), &["drill", "divide"]).wait_for("Bits: p⁰ first");
}
