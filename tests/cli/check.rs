//! `checkbit check`

use crate::sandbox::{Sandbox, check, repository};

const CYCLIC: &str = "code: {kind: cyclic, n: 7, generator: x^3 + x + 1}";

#[test]
fn the_cases_and_the_course_pass() {
    Sandbox::new()
        .run(&["check", &repository("tests/cases"), &repository("problems")])
        .exits(0)
        .prints(&["no errors"]);
}

#[test]
fn each_changed_key_fails_with_the_right_value() {
    let text = std::fs::read_to_string(repository("tests/cases/first-steps.yaml")).unwrap();
    let mut changed = 0;
    for (start, _) in text.match_indices("expect: {") {
        let line = text[start..].lines().next().unwrap();
        for (colon, _) in line.match_indices(": ").skip(1) {
            let from = start + colon + 2;
            let closers: &[char] = if text[from..].starts_with('[') { &[']'] } else { &[',', '}'] };
            let to = from + text[from..].find(closers).unwrap();
            let other = if text[..to].ends_with('0') { '1' } else { '0' };
            let run = check(format!("{}{other}{}", &text[..to - 1], &text[to..]))
                .exits(1)
                .prints(&["1 error"]);
            let name = line[..colon].rsplit([' ', '{']).next().unwrap();
            let right = text[from..to].trim_start_matches('[').replace(", ", "; ");
            let named = |value: &str| {
                run.err.contains(&format!("/{name} is wrong: the answer is {value}\n"))
            };
            assert!(named(&right) || (name == "rate" && named("1/2")), "{name}: {}", run.err);
            changed += 1;
        }
    }
    assert_eq!(changed, 20);
}

#[test]
fn all_five_wrong_keys_are_named() {
    Sandbox::new()
        .run(&["check", &repository("tests/wrong-keys.yaml")])
        .exits(1)
        .prints(&["5 errors"])
        .says(&[
            "slip-in-product/a/codeword is wrong: the answer is 1100101",
            "slip-in-product/b/codeword is wrong: the answer is 1101000",
            "another-codes-h/a/syndrome is wrong: the answer is 101",
            "wrong-power/a/codeword is wrong: the answer is 1110100",
            "wrong-next-state/a/table is wrong: the answer is 00 00; 10 11; 00 11; 10 00;",
        ]);
}

#[test]
fn every_fault_is_reported_in_one_run_with_its_place() {
    let text = format!(
        "titel: Quiz
problems:
  - {CYCLIC}
    parts:
      - {{task: encode, mesage: 1101}}
      - {{task: encode, message: 110}}
      - {{task: encode, message: 1101, marks: lots}}
      - {{task: encode, message: 1101, expect: {{codeword: 1001011}}}}
  - code: {{kind: cyclic, n: 7, k: 3, generator: x^3 + x + 1}}
    parts: [{{task: parameters}}, {{task: check-matrix}}]
"
    );
    check(text).exits(1).prints(&["6 errors"]).says(&[
        "q.yaml:1:1",
        "did you mean `title`?",
        "q.yaml:5:24",
        "did you mean `message`?",
        "q.yaml:6:33",
        "q.yaml:7:46",
        "q.yaml:8:58",
        "the slip `reversed`",
        "q.yaml:9:35",
        "gives k = 4, not 3",
    ]);
}

#[test]
fn one_bad_file_does_not_hide_the_others() {
    let sandbox = Sandbox::new();
    let with_key = |key| {
        format!("problems: [{{{CYCLIC}, parts: [{{task: parameters, expect: {{k: {key}}}}}]}}]")
    };
    sandbox
        .write("d/a.yaml", "problems: [")
        .write("d/b.YML", with_key(3))
        .write("d/e/c.yml", with_key(4));
    sandbox.write("d/notes.txt", "[").write("d/.#a.yaml", "[");
    sandbox.line("check d lost.yaml").exits(1).prints(&["3 files", "3 errors"]).says(&[
        "a.yaml:",
        "b.YML:1",
        "no file lost.yaml",
    ]);
}

#[test]
fn a_warning_does_not_fail_the_file() {
    let text = "problems: [{code: {kind: cyclic, n: 6, generator: x^3 + x + 1}, parts: [{task: \
                parameters}]}]";
    check(text).exits(0).says(&["warning"]).prints(&["no errors, 1 warning"]);
}

#[test]
fn a_newer_format_asks_for_an_upgrade() {
    check("format: 2\nnew-key: 1\n").exits(1).says(&["upgrade checkbit"]).prints(&["1 error"]);
}

#[test]
fn an_authors_notes_must_name_steps_and_wrong_answers() {
    let with = |notes| {
        check(format!(
            "problems: [{{{CYCLIC}, parts: [{{task: encode, message: 1101, {notes}}}]}}]"
        ))
    };
    with("hints: {Codeword: [One., Two.]}, feedback: {codeword: {1101000: Not yet.}}")
        .exits(0)
        .prints(&["no errors."]);
    with("hints: {codword: Divide.}")
        .exits(1)
        .says(&["unknown step `codword`", "did you mean `codeword`?"]);
    with("feedback: {sum: {1: No.}}").exits(1).says(&["unknown step `sum`"]);
    with("feedback: {codeword: No.}").exits(1).says(&["keys and values are expected"]);
    with("feedback: {codeword: {1101001: No.}}")
        .exits(0)
        .says(&["is right, so its feedback is never shown"]);
}
