//! `solve`, `ask`, `new`, `list`, `completions`, and what all commands share.

use std::process::Stdio;

use crate::sandbox::{BINARY, Sandbox, answer, items, repository, steps};

fn first_steps() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("q.yaml", std::fs::read(repository("tests/cases/first-steps.yaml")).unwrap());
    sandbox
}

#[test]
fn solve_prints_text_or_json_for_all_problems_or_one() {
    let sandbox = first_steps();
    assert_eq!(
        answer(&sandbox.line("solve q.yaml --json").exits(0).json(), "registers/a/codeword"),
        "1001011"
    );
    let one = sandbox.line("solve q.yaml --json --problem Long_Division").json();
    assert!(steps(&one).all(|step| step["id"].as_str().unwrap().starts_with("long-division/")));
    assert!(!sandbox.line("solve q.yaml").exits(0).prints(&["1101001"]).out.is_ascii());
    assert!(sandbox.line("--ascii solve q.yaml").exits(0).out.is_ascii());
    sandbox.line("solve q.yaml --problem register").exits(2).says(&["did you mean `registers`?"]);
}

#[test]
fn wrong_usage_exits_with_2() {
    let sandbox = first_steps();
    for line in [
        "solve",
        "solve q.yaml --seed 1 --student s1",
        "--seed 1 solve q.yaml",
        "generate --level 4",
        "generate nonsense",
        "grade q.yaml a.yaml --json --csv",
        "ask encode message",
        "slove q.yaml",
    ] {
        assert_eq!(sandbox.line(line).exits(2).out, "", "{line}");
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(BINARY);
    command.args(["generate", "--count", "1000000"]).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let sandbox = Sandbox::new();
    let hostile = r#""a\e[2J\x9b\x7f\a\r\u202eb""#;
    sandbox.write(
        "q.yaml",
        format!(
            "problems: [{{title: {hostile}, parts: [{{task: fill, prompt: {hostile}, answer: \
             {hostile}}}]}}]"
        ),
    );
    sandbox.write(
        "bad.yaml",
        format!("{hostile}: \u{1b}[2J\nproblems: [{{parts: [{{task: {hostile}}}]}}]"),
    );
    sandbox.write(
        "a.yaml",
        format!("student: {hostile}\nanswers: {{1/a/answer: {hostile}, {hostile}: 1}}"),
    );
    for line in [
        "solve q.yaml",
        "solve q.yaml --json",
        "check bad.yaml",
        "grade q.yaml a.yaml",
        "grade q.yaml a.yaml --json",
        "grade q.yaml a.yaml --csv",
    ] {
        let run = sandbox.line(line);
        let printed = (run.out + &run.err).replace("\r\n", "\n");
        assert!(printed.contains("[2J"), "{line}: {printed}");
        assert!(
            !printed.contains(|c: char| (c.is_control() && c != '\n') || c == '\u{202e}'),
            "{line}: {printed:?}"
        );
    }
}

#[test]
fn ask_sorts_its_keys_and_infers_the_kind() {
    let sandbox = Sandbox::new();
    for (line, step, right) in [
        ("divide dividend=x^6+x^5+x^3 divisor=1011", "divide/a/remainder", "1"),
        (
            "encode n=7 generator=1+x+x^3 message=1011 order=low-first",
            "encode/a/codeword",
            "1001011",
        ),
        ("encode n=7 g=1011 m=1101 layout=parity-first", "encode/a/codeword", "0011101"),
        ("encode g=1011 m=11010011101100", "encode/a/codeword", "11010011101100100"),
        ("encode P=111;011;110 m=101", "encode/a/codeword", "101001"),
        (
            "syndrome generator=[1000110,0100011,0010111,0001101] r=1101011",
            "syndrome/a/syndrome",
            "011",
        ),
        ("encode generators=111,101 m=101", "encode/a/codeword", "1110001011"),
        ("hamming-encode k=4 m=1011", "encode/a/codeword", "0110011"),
    ] {
        let solved = sandbox.line(&format!("ask {line} --json")).exits(0).json();
        assert_eq!(
            answer(&solved, step).replace(' ', "").trim_start_matches('0'),
            right.trim_start_matches('0'),
            "{line}"
        );
    }
    sandbox.line("ask encode n=7 k=4 m=1011 --solve").exits(1).says(&["what kind of code"]);
    sandbox.line("ask encode g=1011 mesage=1 --solve").exits(1).says(&["did you mean `message`?"]);
    sandbox
        .run(&["ask", "parameters", "generator=1011 0110"])
        .exits(1)
        .says(&["a matrix or a polynomial"]);
}

#[test]
fn ask_saves_any_text_so_that_it_reads_back() {
    let sandbox = Sandbox::new();
    let texts = [
        "a: b # c",
        "[x, {y}]",
        "!tag &a *b",
        "\"it's\" \\n",
        "two\nlines\t\u{85}\u{feff}é",
        "- 0011",
        "null",
        "“q”",
    ];
    for text in texts {
        let prompt = format!("prompt={text}");
        let asked = sandbox.run(&[
            "ask",
            "fill",
            &prompt,
            "answer=0011",
            "--save",
            "s.yaml",
            "--force",
            "--json",
        ]);
        assert_eq!(
            asked.exits(0).json(),
            sandbox.line("solve s.yaml --json").exits(0).json(),
            "{text}"
        );
    }
    assert!(sandbox.read("s.yaml").contains("answer: 0011\n"));
    sandbox.line("ask fill prompt=a answer=b --save s.yaml").exits(1).says(&["exists already"]);
}

#[test]
fn new_writes_a_sound_file_and_overwrites_only_by_force() {
    let sandbox = Sandbox::new();
    sandbox.write("quiz.yaml", "mine");
    sandbox.line("new").exits(1).says(&["--force"]);
    assert_eq!(sandbox.read("quiz.yaml"), "mine");
    sandbox.line("new --force").exits(0);
    sandbox.line("check quiz.yaml").exits(0).prints(&["no errors."]);
}

#[test]
fn list_names_each_skill_under_its_topic() {
    let sandbox = Sandbox::new();
    let listed = sandbox.line("list").exits(0).prints(&["Polynomials\n"]);
    for skill in items(&sandbox.line("list --json").json()["skills"]) {
        assert!(
            listed.out.contains(&format!("\n  {} ", skill["skill"].as_str().unwrap())),
            "{skill}"
        );
    }
}

#[test]
fn help_has_examples_and_completions_know_the_commands() {
    let sandbox = Sandbox::new();
    for command in
        ["", "solve ", "check ", "grade ", "generate ", "ask ", "new ", "list ", "completions "]
    {
        sandbox.line(&format!("{command}--help")).exits(0).prints(&["Examples:\n  checkbit"]);
    }
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        sandbox.run(&["completions", shell]).exits(0).prints(&["generate", "roster"]);
    }
}
