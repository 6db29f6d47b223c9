//! The line-by-line tutor, through a pipe.

use crate::sandbox::{Run, Sandbox};

fn piped(sandbox: &Sandbox, arguments: &str, input: &str) -> Run {
    sandbox.write("input", input);
    let mut command = sandbox.command(env!("CARGO_BIN_EXE_checkbit"));
    Run::of(
        command
            .args(arguments.split(' '))
            .stdin(std::fs::File::open(sandbox.path("input")).unwrap()),
    )
    .exits(0)
}

#[test]
fn a_problem_is_worked_row_by_row() {
    let input = "1101000\n1101\n?\n1011\n0110\n0001\n0111\n0101\n:fill\nx3+x2+x+1\n1\n";
    let said = [
        "Wrong. Read as 1101",
        "Hint 1:",
        "Row 2: 1100 XOR 1011?",
        "ordinary arithmetic",
        "Finished. 4.38 of 5 marks",
    ];
    piped(&Sandbox::new(), "ask divide dividend=1101000 divisor=1011 --plain", input).prints(&said);
}

#[test]
fn the_course_a_drill_and_an_exam_run_through_a_pipe() {
    let sandbox = Sandbox::new();
    piped(&sandbox, "--plain", "1\n:skip\n:note\n:again\n:back\n:quit\n")
        .prints(&["Step 2 of", "Skipped."]);
    piped(&sandbox, "drill divide --plain", &":skip\n".repeat(7))
        .prints(&["Finished. 0 of 5 marks"]);
    sandbox
        .write("paper.yaml", "problems: [{parts: [{task: divide, dividend: 100, divisor: 11}]}]");
    piped(&sandbox, "exam paper.yaml --plain", "\n1\n100\n11\n01\n01\nx+1\n1\n:hand-in\n")
        .prints(&["5 of 5 marks"]);
}
