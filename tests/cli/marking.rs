//! Format 2: the rules of marking, pools and even variants.

use std::collections::HashSet;

use serde_json::Value;

use crate::sandbox::{Sandbox, answer, check, repository, steps};

/// 1101011011 0000 divided by 10011 leaves 1110.
const CRC: &str = "code: {kind: crc, generator: 10011}, parts: [{task: encode, message: 1101011011";

fn marks(head: &str, rest_of_part: &str, answers: &str) -> f64 {
    let sandbox = Sandbox::new();
    sandbox.write("q.yaml", format!("{head}\nproblems: [{{{CRC}, {rest_of_part}}}]}}]"));
    sandbox.write("s.yaml", format!("answers: {{{answers}}}"));
    let report = sandbox.line("grade q.yaml s.yaml --json").exits(0).json();
    report["results"][0]["marks"].as_f64().unwrap()
}

fn variants(file: &str, count: u64) -> Vec<Value> {
    let sandbox = Sandbox::new();
    sandbox.write("q.yaml", file);
    let solve = |seed| sandbox.line(&format!("solve q.yaml --json --seed {seed}")).exits(0).json();
    (1..=count).map(solve).collect()
}

#[test]
fn the_result_holds_half_of_a_part_and_format_1_shares_equally() {
    let result = "1/a/codeword: 11010110111110";
    assert_eq!(marks("format: 2", "marks: 8", result), 4.0);
    assert_eq!(marks("format: 1", "marks: 8", result), 2.0);
    assert_eq!(marks("", "marks: 8", result), 2.0);
    assert_eq!(marks("format: 2\nmarking: {steps: equal}", "marks: 8", result), 2.0);
    assert_eq!(marks("format: 2", "marks: 8, marking: {working: optional}", result), 8.0);
    assert_eq!(marks("format: 1", "marks: {division: 3, codeword: 2}", result), 2.0);
}

#[test]
fn near_follows_a_slip_and_not_a_guess() {
    let slip = "1/a/check-bits: 1111, 1/a/codeword: 11010110111111";
    let guess = "1/a/check-bits: 0011, 1/a/codeword: 11010110110011";

    for (rule, expected) in [("near", [2.0, 0.0]), ("full", [2.0, 2.0]), ("none", [0.0, 0.0])] {
        let part = format!("marks: {{codeword: 2}}, marking: {{follow-through: {rule}}}");
        assert_eq!([slip, guess].map(|answers| marks("format: 2", &part, answers)), expected);
    }
}

#[test]
fn faulty_rules_are_refused_with_a_fix() {
    let with = |rest: &str| check(format!("format: 2\nproblems: [{{{CRC}, {rest}}}]}}]")).exits(1);
    with("marks: {divison: 3}").says(&["did you mean `division`?"]);
    with("marks: {division: lots}").says(&["the marks of `division` cannot be read"]);
    with("marking: {follow-through: nearly}").says(&["did you mean `near`?"]);
    check("format: 3\nproblems: []").exits(1).says(&["upgrade checkbit"]);
}

#[test]
fn a_pool_gives_each_student_one_of_its_problems() {
    let pool = |marks| {
        format!(
            "format: 2\nproblems:\n- id: q\n  pool:\n  - parts: [{{task: reciprocal, polynomial: \
             1011}}]\n  - parts: [{{task: multiply, left: 11, right: 101, marks: {marks}}}]"
        )
    };
    let skill = |solved: &Value| solved["problems"][0]["parts"][0]["skill"].to_string();
    assert_eq!(variants(&pool(5), 10).iter().map(skill).collect::<HashSet<_>>().len(), 2);
    check(pool(7)).exits(1).says(&["worth 7, and the first of its pool 5"]);
}

#[test]
fn every_variant_has_an_error_to_correct_and_a_division_of_one_length() {
    let file = "format: 2\nproblems:
        - {code: {kind: hamming, k: 4}, parts: [{task: decode, received: random}]}
        - {code: {kind: crc, generator: 10011}, parts: [{task: encode, message: {random: {length: \
                8}}}]}";
    let solved = variants(file, 30);
    assert!(solved.iter().all(|variant| answer(variant, "1/a/error").contains('1')));

    let rows = solved.iter().map(|variant| answer(variant, "2/a/division").split(';').count());
    assert!(rows.clone().max().unwrap() - rows.min().unwrap() <= 1);
}

#[test]
fn check_tells_of_the_spread_of_constant_results_and_once_of_format_2() {
    let problem = "problems: [{code: {kind: linear, n: 7, k: 4, generator: random}, parts: \
                   [{task: parameters}]}]";
    let sandbox = Sandbox::new();
    sandbox.write("old/a.yaml", problem).write("old/b.yaml", problem);
    let run = sandbox.line("check old").says(&["take 4 lines", "in every variant", "1/a/n = 7"]);
    assert_eq!(run.err.matches("format: 2").count(), 1);
    assert!(!check(format!("format: 2\n{problem}")).err.contains("format: 2"));
}

/// Hand-ins are marked against these numbers and these marks, so the file is never made again.
#[test]
fn seeds_keep_their_variants_and_marks() {
    let quiz = std::fs::read_to_string(repository("tests/seeds/format-2.yaml")).unwrap();
    let line = |step: &Value| format!("{} {} {}\n", step["id"], step["marks"], step["answer"]);
    let found: String = variants(&quiz, 3).iter().flat_map(steps).map(line).collect();
    insta::assert_snapshot!(found);
}
