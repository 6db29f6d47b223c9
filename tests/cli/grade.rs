//! `checkbit grade`

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, items, perfect_hand_in, repository};

const PAPER: &str = "convention: {order: low-first}
problems:
  - id: Encoder
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts:
      - {task: encoder-trace, message: 1011, marks: 6, feedback: {parity: {111: Look at the last \
                     row.}}}
  - id: word
    parts: [{task: fill, prompt: Seven?, answer: 7, as: number, marks: 4}]
";

fn class(hand_ins: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, text) in hand_ins {
        sandbox.write(&format!("in/{name}"), text);
    }
    sandbox.write("q.yaml", PAPER);
    sandbox
}

fn step<'a>(result: &'a Value, id: &str) -> &'a Value {
    items(&result["steps"]).find(|step| step["id"] == id).unwrap()
}

#[test]
fn the_solvers_answers_earn_full_marks_on_every_case() {
    let sandbox = Sandbox::new();
    for entry in std::fs::read_dir(repository("tests/cases")).unwrap() {
        sandbox.write("q.yaml", std::fs::read(entry.unwrap().path()).unwrap());
        sandbox.write(
            "a.yaml",
            perfect_hand_in("s1", &sandbox.line("solve q.yaml --json").exits(0).json()),
        );
        let result = &sandbox.line("grade q.yaml a.yaml --json").exits(0).json()["results"][0];
        assert!(items(&result["steps"]).all(|step| step["verdict"] == "right"), "{result}");
        assert_eq!(result["marks"], result["out-of"]);
    }
}

#[test]
fn typed_hand_ins_are_read_in_any_case_and_shape() {
    for answers in [
        "  encoder/a/registers: [110, 101, 100, 100]\n  encoder/a/codeword: 100 1011",
        "  ENCODER / A / Registers: 110; 101; 100; 100\n  Encoder/a/CODEWORD: [1, 0, 0, 1, 0, 1, \
         1]",
        "  encoder:\n    a:\n      registers:\n        - [1, 1, 0]\n        - 101\n        - \
         100\n        - 100\n      codeword: {1001011}",
        "  - encoder/a/registers: |\n      110\n      101\n      100\n      100\n  - \
         encoder/a/codeword: “１００１０１１”",
    ] {
        let sandbox = class(&[("a.yaml", &format!("Student: 007\nAnswers:\n{answers}"))]);
        let run = sandbox.line("grade q.yaml in --json").exits(0);
        let result = &run.json()["results"][0];
        assert_eq!((&result["student"], run.err.as_str()), (&json!("007"), ""));
        for id in ["Encoder/a/registers", "Encoder/a/codeword"] {
            assert_eq!(step(result, id)["verdict"], "right", "{answers}");
        }
    }
}

#[test]
fn two_hundred_unquoted_bits_keep_every_bit() {
    // A single parity bit: 100 ones need a 0.
    let message = "0011".repeat(50);
    let sandbox = Sandbox::new();
    let part = format!("{{task: encode, message: {message}, expect: {{codeword: {message}0}}}}");
    sandbox.write(
        "q.yaml",
        format!("problems: [{{code: {{kind: crc, generator: 11}}, parts: [{part}]}}]"),
    );
    sandbox.line("check q.yaml").exits(0);
    for (check_bit, verdict) in [(0, "right"), (1, "wrong")] {
        sandbox
            .write("a.yaml", format!("student: s\nanswers:\n  1/a/codeword: {message}{check_bit}"));
        let report = sandbox.line("grade q.yaml a.yaml --json").exits(0).json();
        assert_eq!(step(&report["results"][0], "1/a/codeword")["verdict"], verdict);
    }
}

#[test]
fn faulty_hand_ins_are_named_and_the_rest_are_marked() {
    let sandbox = class(&[
        ("a.yaml", "student: ann\nmarks: 10\nanswers: {word/a/answer: 7, word/a/anser: 7}"),
        ("broken.yaml", "student: [\n"),
        ("copy.yaml", "student: ANN\nanswers: {word/a/answer: 8}"),
        ("elsewhere.yaml", "student: eve\nanswers: {q1/a/n: 7}"),
        ("old.yaml", "student: oli\npaper: p0\nanswers: {word/a/answer: 7}"),
        ("photo.jpg", ""),
        ("twice.yaml", "student: tim\nanswers: {word/a/answer: 7, WORD/a/answer: 8}"),
        ("zoe.yml", "answers:"),
    ]);
    sandbox.write("class.csv", "name,id\nAnn,ann\nBo,bo\n");
    let run = sandbox.line("grade q.yaml in --json --roster class.csv").exits(1).says(&[
        "did you mean `word/a/answer`?",
        "broken.yaml",
        "duplicate hand-in",
        "elsewhere.yaml",
        "for another paper",
        "photo.jpg",
        "twice.yaml",
        "`zoe` is not on the roster",
    ]);
    let report = run.json();
    let marks: Vec<Value> = items(&report["results"])
        .map(|result| json!([result["student"], result["marks"]]))
        .collect();
    assert_eq!(marks, [json!(["ann", 4.0]), json!(["zoe", 0.0])]);
    assert_eq!((items(&report["unmarked"]).count(), &report["missing"]), (5, &json!(["bo"])));
    sandbox.line("grade q.yaml in/old.yaml --any-paper").exits(0).prints(&["4 / 10"]);
}

#[test]
fn a_papers_fingerprint_follows_its_numbers_and_not_its_wording() {
    let sandbox = class(&[("a.yaml", "student: a\nanswers:")]);
    let fingerprint = |text: &str| {
        sandbox.write("q.yaml", text).line("grade q.yaml in --json").json()["paper"].clone()
    };
    let original = fingerprint(PAPER);
    assert_eq!(
        fingerprint(&PAPER.replace("marks: 6", "marks: 8, text: Trace it.").replace(" + ", "+")),
        original
    );
    assert_ne!(fingerprint(&PAPER.replace("1011", "1101")), original);
    assert_ne!(fingerprint(&PAPER.replace("low-first", "high-first")), original);
}

#[test]
fn the_report_has_feedback_missed_steps_and_slips() {
    let sandbox = class(&[
        ("a.yaml", "student: a\nanswers: {encoder/a/codeword: 1101001, word/a/answer: 7}"),
        ("b.yaml", "student: b\nanswers: {encoder/a/codeword: 1101001}"),
        ("c.yaml", "student: c\nanswers: {encoder/a/parity: 111}"),
    ]);
    let report = sandbox.line("grade q.yaml in --json").exits(0).json();
    assert_eq!(
        report["most-missed"][0],
        json!({"id": "Encoder/a/codeword", "wrong": 2, "blank": 1, "attempts": 3})
    );
    assert_eq!(report["slips"][0], json!({"slip": "reversed", "students": 2}));
    assert_eq!(
        step(&report["results"][2], "Encoder/a/parity")["feedback"],
        "Look at the last row."
    );
    sandbox.line("grade q.yaml in").exits(0).prints(&[
        "4 / 10",
        "Encoder/a/codeword",
        "reversed",
        "Marked 3 hand-ins",
    ]);
}

#[test]
fn only_the_best_answers_count_where_the_paper_says_so() {
    let sandbox = class(&[]);
    sandbox.write("q.yaml", format!("exam: {{answer: 1}}\n{PAPER}"));
    sandbox.write("a.yaml", perfect_hand_in("a", &sandbox.line("solve q.yaml --json").json()));
    sandbox.line("grade q.yaml a.yaml").exits(0).prints(&["6 / 6", "(4)"]);
}

#[test]
fn csv_keeps_names_whole_and_defuses_formulas() {
    let names = ["=1+1", "@SUM(A1)", "\\t-2", "Zoë \\\"Z\\\", Jr", "a;=1"];
    let sandbox = class(&[]);
    for (index, name) in names.iter().enumerate() {
        sandbox.write(
            &format!("in/{index}.yaml"),
            format!("student: \"{name}\"\nanswers: {{word/a/answer: 7}}"),
        );
    }
    let text = sandbox.line("grade q.yaml in --csv").exits(0).out;
    assert!(
        text.starts_with(
            "\u{feff}student,marks,out-of,percent,problem Encoder,problem word,flags,"
        )
    );
    let rows: Vec<csv::StringRecord> =
        csv::Reader::from_reader(text.as_bytes()).records().map(Result::unwrap).collect();
    assert_eq!(
        rows.iter().map(|row| &row[0]).collect::<Vec<_>>(),
        ["'=1+1", "'@SUM(A1)", "'-2", "Zoë \"Z\", Jr", "a;'=1"]
    );
    assert!(rows.iter().all(|row| row.iter().skip(1).take(5).eq(["4", "10", "40", "0", "4"])));
}
