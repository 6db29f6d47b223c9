//! Marking a class: flags, resits, overrides, feedback pages and the gradebook.

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, items, perfect_hand_in};

const PAPER: &str = "format: 2
title: Quiz <1>
exam: {minutes: 30, extra: {slow: 15}}
problems:
  - id: crc
    code: {kind: crc, generator: 10011}
    parts: [{task: encode, message: {random: {length: 12}}, marks: 6}]
  - id: why
    parts: [{task: essay, prompt: Why, points: [One, Two], answer: Because, marks: 4}]
";

fn class() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("q.yaml", PAPER);
    sandbox
}

/// Hands in the right answers to `author`'s numbers, with more `fields`.
fn hand_in(sandbox: &Sandbox, file: &str, student: &str, author: &str, fields: Value) {
    let solved = sandbox.line(&format!("solve q.yaml --json --student {author}")).exits(0).json();
    let mut written: Value = serde_yaml::from_str(&perfect_hand_in(student, &solved)).unwrap();
    written.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    sandbox.write(&format!("in/{file}.yaml"), written.to_string());
}

fn sat_for(minutes: u32) -> Value {
    json!({"started": "2027-01-12T10:00:00+01:00", "handed-in": format!("2027-01-12T09:{minutes}:00Z")})
}

fn result<'a>(graded: &'a Value, student: &str) -> &'a Value {
    items(&graded["results"]).find(|result| result["student"] == student).unwrap()
}

#[test]
fn each_flag_is_raised_for_its_own_reason_and_changes_no_mark() {
    let sandbox = class();
    for (student, author, minutes) in [
        ("honest", "honest", 30),
        ("copier", "honest", 20),
        ("late", "late", 40),
        ("slow", "slow", 40),
    ] {
        hand_in(&sandbox, student, student, author, sat_for(minutes));
    }
    hand_in(&sandbox, "again", "again", "again", json!({"attempt": 2}));
    sandbox.write("in/seeded.yaml", "student: seeded\nseed: 5\nanswers: {crc/a/check-bits: 1111}");

    let graded = sandbox.line("grade q.yaml in --json").exits(0).json();
    for (student, flags) in [
        ("honest", json!(["needs-marking"])),
        ("slow", json!(["needs-marking"])),
        ("copier", json!(["fits-another", "needs-marking"])),
        ("late", json!(["late", "needs-marking"])),
        ("again", json!(["resit", "needs-marking"])),
        ("seeded", json!(["other-seed"])),
    ] {
        assert_eq!(result(&graded, student)["flags"], flags, "{student}");
    }
    assert_eq!(result(&graded, "late")["marks"].as_f64(), Some(6.0));
}

#[test]
fn the_policy_chooses_among_attempts_by_when_they_began() {
    let sandbox = class();
    let on = |day: u32| format!("2027-01-0{day}T10:00:00Z");
    hand_in(&sandbox, "a", "s1", "s1", json!({"started": on(2)}));
    for (file, day) in [("b", 3), ("c", 1)] {
        let text = format!("student: s1\nstarted: {}\nanswers: {{crc/a/check-bits: 1}}", on(day));
        sandbox.write(&format!("in/{file}.yaml"), text);
    }

    for (policy, file) in [("first", "c.yaml"), ("best", "a.yaml"), ("last", "b.yaml")] {
        let graded =
            sandbox.line(&format!("grade q.yaml in --json --policy {policy}")).exits(0).json();
        assert_eq!(items(&graded["results"]).count(), 1);
        assert!(result(&graded, "s1")["file"].as_str().unwrap().ends_with(file), "{policy}");
    }
    sandbox.line("grade q.yaml in").exits(1).says(&["--policy first, last or best"]);
}

#[test]
fn a_bad_override_is_reported_by_its_row_and_the_rest_are_applied() {
    let sandbox = class();
    hand_in(&sandbox, "s1", "s1", "s1", json!({}));
    sandbox.write(
        "o.csv",
        "student,step,marks,comment\nnobody,why,1,\ns1,crc/z,1,\ns1,crc,7,\ns1,why,3,<b>Good</b>\n",
    );

    let run = sandbox.line("grade q.yaml in --json --overrides o.csv --feedback pages").exits(1);
    let graded = run.says(&["o.csv:2:", "o.csv:3:", "o.csv:4:", "worth only 6"]).json();
    assert_eq!(result(&graded, "s1")["marks"].as_f64(), Some(9.0));
    assert_eq!(result(&graded, "s1")["flags"], json!([]));

    let page = sandbox.read("pages/s1.html");
    assert!(page.contains("9 of 10 marks") && page.contains("&lt;b&gt;Good"), "{page}");
    assert!(!page.contains("<1>"));
}

#[test]
fn the_sheet_to_mark_comes_back_as_overrides() {
    let sandbox = class();
    hand_in(&sandbox, "s1", "s1", "s1", json!({}));
    let sheet = sandbox.line("grade q.yaml in --to-mark").exits(0).out;
    sandbox.write("o.csv", sheet.replace("why/a/answer,,", "why/a/answer,2.5,"));

    let graded = sandbox.line("grade q.yaml in --json --overrides o.csv").exits(0).json();
    assert_eq!(result(&graded, "s1")["marks"].as_f64(), Some(8.5));
}

#[test]
fn the_gradebook_is_the_roster_with_one_more_column() {
    let sandbox = class();
    hand_in(&sandbox, "a", "70002", "70002", json!({}));
    let rows = [
        ("Student,ID,SIS User ID,Section", "Quiz <1>"),
        ("    Points Possible,,,", "10"),
        ("\"Ash, Kim\",501,70001,EE 101", ""),
        ("\"Lee, Jo\",502,70002,EE 101", "6"),
        ("\"Student, Test\",599,,EE 101", ""),
    ];
    sandbox.write("class.csv", rows.map(|(row, _)| format!("{row}\r\n")).concat());

    let run = sandbox.line("grade q.yaml in --roster class.csv --gradebook").exits(0);
    assert_eq!(run.out, rows.map(|(row, mark)| format!("{row},{mark}\r\n")).concat());
}

#[test]
fn a_key_has_the_results_and_none_of_the_working() {
    let sandbox = Sandbox::new();
    let part = "{task: encode, message: 1101011011}";
    sandbox.write(
        "q.yaml",
        format!("problems: [{{code: {{kind: crc, generator: 10011}}, parts: [{part}]}}]"),
    );

    let key = sandbox.line("export q.yaml --to latex --key").exits(0).out;
    assert!(key.contains("11010110111110") && !key.contains("11010110110000"), "{key}");
}
