//! The line-by-line tutor, through a pipe.

use crate::sandbox::{Run, Sandbox};

fn piped(sandbox: &Sandbox, arguments: &str, input: &str) -> Run {
    fed(sandbox, arguments, input).exits(0)
}

fn fed(sandbox: &Sandbox, arguments: &str, input: &str) -> Run {
    sandbox.write("input", input);
    let mut command = sandbox.command(env!("CARGO_BIN_EXE_checkbit"));
    Run::of(
        command
            .args(arguments.split(' '))
            .stdin(std::fs::File::open(sandbox.path("input")).unwrap()),
    )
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

const PAPER: &str = "problems:
  - {id: sum, parts: [{task: divide, dividend: 1101000, divisor: 1011}]}
  - {id: pick, parts: [{task: choice, prompt: How many, options: [3 errors, 4 errors], answer: B}]}";

fn with_paper() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("paper.yaml", PAPER);
    sandbox
}

#[test]
fn retyping_one_row_of_a_table_keeps_the_others() {
    let sandbox = with_paper();
    let first = "\n1\n1101000\n1011\n0010\n1111\n0100\n0011\n:back\n";
    let again = "1\n\n\n0110\n:row 2\n0111\n\n:back\n:hand-in\n";
    piped(&sandbox, "exam paper.yaml --plain", &[first, again].concat());
    assert!(
        sandbox.read("paper-answers.yaml").contains("division: 0110; 0111; 0100"),
        "{}",
        sandbox.read("paper-answers.yaml")
    );
}

#[test]
fn a_hand_in_is_marked_after_a_rewording_and_a_real_change_is_named() {
    let sandbox = with_paper();
    piped(&sandbox, "exam paper.yaml --plain", "\n2\n4 errors\n:hand-in\n");
    let grade = |paper: String| {
        sandbox.write("paper.yaml", paper).line("grade paper.yaml paper-answers.yaml --json")
    };

    let reworded = grade(PAPER.replace("4 errors", "four errors")).exits(0);
    assert_eq!(reworded.json()["results"][0]["marks"].as_f64(), Some(1.0));
    grade(PAPER.replace("1011", "1101")).exits(1).says(&["another paper, which differs in `sum`"]);
}

#[test]
fn an_exam_goes_on_after_its_file_is_removed() {
    let sandbox = with_paper();
    piped(&sandbox, "exam paper.yaml --plain", "\n2\nb\n");
    std::fs::remove_file(sandbox.path("paper.yaml")).unwrap();
    piped(&sandbox, "exam paper.yaml --plain", ":hand-in\n")
        .says(&["its own copy"])
        .prints(&["1 of 6 marks"]);
}

#[test]
fn with_no_folder_to_write_in_another_is_asked_for_or_the_answers_are_printed() {
    let sandbox = with_paper();
    sandbox.write(".home", "a file is in the way").write("blocked", "and here too");
    let sit = |input: &str| {
        fed(&sandbox, "exam paper.yaml --plain -o blocked/s.yaml", &format!("\n2\nb\n{input}"))
    };

    for input in [":hand-in\n\n", ":hand-in\n", ":quit\n"] {
        sit(input).exits(1).prints(&["pick/a/answer: b"]).says(&["could not be written"]);
    }
    sit(":hand-in\nstick/s.yaml\n").exits(0).prints(&["Type another folder", "1 of 6 marks"]);
    assert!(sandbox.read("stick/s.yaml").contains("pick/a/answer: b"));
}

#[test]
fn nothing_is_made_outside_the_folder_named() {
    let sandbox = Sandbox::new();
    piped(&sandbox, "exam --plain -o my-answers/s.yaml", "\n:hand-in\n");
    let names = |folder: &str| {
        let entries = std::fs::read_dir(sandbox.path(folder)).unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name()).collect();
        names.sort();
        names
    };
    assert_eq!(names(""), [".home", "input", "my-answers"]);
    assert_eq!(names("my-answers"), ["s-paper.yaml", "s.yaml"]);
}

#[test]
fn a_repair_is_reported_even_if_nothing_is_typed() {
    for (contents, warning) in
        [("rubbish".repeat(99), "was damaged"), (String::new(), "found empty")]
    {
        for command in ["--plain", "exam --plain", "drill --plain", "stats"] {
            let sandbox = Sandbox::new();
            sandbox.write(".home/progress.sqlite", &contents);
            piped(&sandbox, command, "").says(&[warning]);
        }
    }
}
