//! `random` in problem files.

use std::collections::HashSet;

use serde_json::Value;

use crate::sandbox::{Sandbox, answer, check, perfect_hand_in};

fn file(code: &str, parts: &str) -> String {
    format!("problems: [{{code: {code}, parts: [{parts}]}}]")
}

fn variants(code: &str, parts: &str) -> Vec<Value> {
    let sandbox = Sandbox::new();
    sandbox.write("q.yaml", file(code, parts));
    (1..=8)
        .map(|seed| sandbox.line(&format!("solve q.yaml --json --seed {seed}")).exits(0).json())
        .collect()
}

#[test]
fn any_code_may_be_random() {
    let block = "{task: encode, message: random}, {task: syndrome, received: random}";
    for (code, parts) in [
        ("random", block),
        ("random", "{task: encode, message: 1011}, {task: encoder-trace, message: random}"),
        ("random", "{task: parameters}, {task: state-table}"),
        ("{random: {kind: hamming}}", block),
        ("{random: {kind: Reed_Solomon, level: 1}}", "{task: decode, received: random}"),
        ("{kind: linear, parity-check: random}", block),
        ("{kind: linear, equations: random, level: 3}", block),
        ("{kind: linear, codewords: random}", "{task: decode, received: random, method: random}"),
        (
            "{kind: cyclic, n: 15, generator: random}",
            "{task: encode, message: random, form: random}",
        ),
        ("{kind: crc, generator: random, degree: 5}", block),
        ("{kind: hamming, k: random, parity: random, extended: random}", block),
        ("{kind: bch, n: 15, t: random, primitive: random}", "{task: decode, received: random}"),
        (
            "{kind: convolutional, generators: random, memory: 2}",
            "{task: decode, received: random}",
        ),
    ] {
        Sandbox::new()
            .write("q.yaml", file(code, parts))
            .line("check q.yaml --variants 12")
            .exits(0)
            .prints(&["12 variants"]);
    }
}

#[test]
fn limits_hold_in_every_variant() {
    let parts = "{task: parameters}, {task: decode, received: {random: {errors: 1}}}";
    for code in [
        "{random: {n: 9, k: 5}}",
        "{kind: linear, n: 9, k: 5, generator: random}",
        "{kind: linear, parity: {random: {n: 9, k: 5}}}",
    ] {
        let solved = variants(code, parts);
        for variant in &solved {
            assert_eq!([answer(variant, "1/a/n"), answer(variant, "1/a/k")], ["9", "5"]);
            assert_eq!(answer(variant, "1/b/error").matches('1').count(), 1);
        }
        assert!(
            solved
                .iter()
                .map(|variant| answer(variant, "1/b/codeword"))
                .collect::<HashSet<_>>()
                .len()
                > 4
        );
    }
    for variant in
        variants("{kind: bch, n: 15, t: 3}", "{task: decode, received: {random: {errors: 2}}}")
    {
        assert_eq!(answer(&variant, "1/a/error").matches('1').count(), 2);
    }
    for variant in variants(
        "{kind: crc, generator: random, degree: 4}",
        "{task: encode, message: {random: {length: 9}}}",
    ) {
        assert_eq!(answer(&variant, "1/a/codeword").len(), 13);
    }
}

#[test]
fn a_bare_random_code_is_of_one_kind_for_the_whole_class() {
    let solved = variants("random", "{task: encode, message: random}");
    assert!(solved.iter().all(|variant| variant["problems"][0]["parts"][0]["skill"] == "encode"));
}

#[test]
fn impossible_or_useless_limits_are_refused() {
    let with = |code, parts| check(file(code, parts)).exits(1);
    with("{kind: cyclic, n: 7, k: 5, generator: random}", "{task: parameters}")
        .says(&["no (7,5) cyclic code"]);
    with("{kind: linear, n: 4, k: 6, generator: random}", "{task: parameters}")
        .says(&["n = 4 and k = 6"]);
    with("{kind: linear, generator: random, memory: 2}", "{task: parameters}")
        .says(&["`memory` is no limit"]);
    with("{kind: hamming, k: 4}", "{task: decode, received: {random: {eror: 1}}}")
        .says(&["did you mean `errors`?"]);
}

#[test]
fn a_key_must_hold_in_every_variant() {
    let with = |key| {
        check(file(
            "{kind: cyclic, n: 7, generator: random}",
            &format!("{{task: parameters, expect: {{{key}}}}}"),
        ))
    };
    with("n: 7").exits(0);
    with("k: 4").exits(1).says(&["the answer is 3 (with --seed "]);
}

#[test]
fn each_student_is_marked_against_their_own_variant() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "q.yaml",
        file("random", "{task: encode, message: random}, {task: decode, received: random}"),
    );
    let solve =
        |option: &str| sandbox.line(&format!("solve q.yaml --json {option}")).exits(0).json();
    // FNV-1a of "foobar" is 0x85944171f73967e8.
    assert_eq!(
        solve("--student FooBar"),
        solve(&format!("--seed {}", 0x8594_4171_u32 ^ 0xf739_67e8))
    );
    sandbox.write("in/a.yaml", perfect_hand_in("ann", &solve("--student ann")));
    sandbox.write("in/b.yaml", perfect_hand_in("copier", &solve("--student ann")));
    sandbox.write("in/c.yaml", format!("seed: 7\n{}", perfect_hand_in("cy", &solve("--seed 7"))));
    let full_marks = |option: &str| {
        let report = sandbox
            .line(&format!("grade q.yaml in --json{option}"))
            .says(&["names variant 7"])
            .json();
        [0, 1, 2].map(|index| report["results"][index]["marks"] == 10.0)
    };
    assert_eq!(full_marks(""), [true, false, true]);
    assert_eq!(full_marks(" --student ann"), [true, true, false]);
}
