//! A student at the keyboard, in a pseudo-terminal.

use crate::pty::Session;
use crate::sandbox::Sandbox;

const FOUR_KINDS: &str = "
problems:
  - code: {kind: linear, parity: [111, 011, 110]}
    parts: [{task: generator-matrix}]
  - code: {kind: linear, parity-check: [1011100, 1110010, 0111001]}
    parts: [{task: syndrome, received: 1101011}]
  - parts: [{task: divide, dividend: x^6 + x^5 + x^3, divisor: x^3 + x + 1}]
  - convention: {order: low-first}
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts: [{task: encoder-trace, message: 1011}]
";

/// Opens the problem that is so many places down the list.
fn open(sandbox: &Sandbox, place: usize) -> Session {
    sandbox.write("quiz.yaml", FOUR_KINDS);
    let mut session = Session::start(&sandbox.path(""), &["quiz.yaml"]);
    session.wait_for("Ctrl-X menu").send(&"j".repeat(place)).send("\r").wait_for("Step 1 of");
    session
}

/// Types a wrong answer, reads its feedback and a hint, and types the rest up to the summary and
/// new numbers.
fn finish(session: &mut Session, wrong: &str, feedback: &str, rest: &str) {
    session.send(wrong).wait_for(feedback).send("?\r").wait_for("Hint 1:");
    session
        .send(rest)
        .wait_for("Summary")
        .wait_for("1 wrong answer and 1 hint")
        .wait_for("Worked solution");
    session.send("\x0e").wait_for("Step 1 of").wait_for("seed ").wait_for("new numbers. Ctrl-O");
}

#[test]
fn a_matrix_is_typed_into_a_grid() {
    let sandbox = Sandbox::new();
    let mut session = open(&sandbox, 0);
    session.send("3\r").wait_for("G = ");
    finish(&mut session, "111100011010110001\r", "on the other side", "100111010011001110\r\r");
}

#[test]
fn a_syndrome_is_added_up_in_columns() {
    let sandbox = Sandbox::new();
    let mut session = open(&sandbox, 1);
    session.send("110011101010001\r").wait_for("Step 2 of");
    finish(&mut session, "110\r", "other end", "011\r\r");
}

#[test]
fn a_long_division_is_checked_row_by_row() {
    let sandbox = Sandbox::new();
    let mut session = open(&sandbox, 2);
    session.send("1101000\r1011\r0110\r").wait_for("0 1 1 0 0");
    finish(&mut session, "0001\r", "ordinary arithmetic", "0111\r0101\r0001\rx3+x2+x+1\r1\r\r");
}

#[test]
fn a_register_trace_is_filled_in_beside_its_circuit() {
    let sandbox = Sandbox::new();
    let mut session = open(&sandbox, 3);
    session.send("3\r0 1\r110\r").wait_for("│ 1 │─▶⊕─▶│ 1 │");
    finish(&mut session, "011\r", "plain shift", "101100100\r100\r\x13\x13");
}

#[test]
fn homework_goes_in_through_the_form_and_can_be_saved() {
    let sandbox = Sandbox::new();
    let mut session = Session::start(&sandbox.path(""), &[]);
    session
        .wait_for("Ctrl-X menu")
        .send("o\x1b[200~1 0 0 1 1 0\n0 1 0 0 1 1\n0 0 1 1 0 1\n\x1b[201~\r\re\r101");
    session
        .wait_for("Encode the message 101")
        .send("\x13")
        .wait_for("Saved.")
        .send("\x07")
        .wait_for("Step 1 of");
    sandbox.run(&["solve", "my-problem.yaml"]).prints(&["101011"]);
}
