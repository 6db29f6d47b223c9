use proptest::test_runner::TestRunner;

use crate::algebra::Bits;
use crate::codes::convolutional::ConvolutionalCode;
use crate::given::Dice;
use crate::grading::testing::{answer, any_word, problem, respond, try_problem};
use crate::problem::Instance;
use crate::property;
use crate::step::{Slip, Verdict};
use crate::tasks::working::convolution::names::state_name;

const CODES: [&str; 5] =
    ["111 101", "110 111 101", "1011 1111", "11 01 11; 01 10 10", "1 0 1; 000 111 101"];

fn text(generators: &str, part: &str) -> String {
    format!("code: {{kind: convolutional, generators: '{generators}'}}, parts: [{part}]")
}

fn set(generators: &str, part: &str) -> Instance {
    problem(&text(generators, part))
}

fn verdict(instance: &Instance, answers: &[(&str, &str)]) -> Verdict {
    respond(instance, answers).verdict
}

#[test]
fn the_five_methods_give_the_same_codeword() {
    let cases = any_word(6);
    let mut runner = TestRunner::new(property::config(3));
    let outcome = runner.run(&cases, |message| {
        for (generators, tail) in CODES.iter().flat_map(|code| [(code, true), (code, false)]) {
            let expected = ConvolutionalCode::of(generators).encode(&message, tail);
            for method in ["time", "matrix", "transform", "tree", "trellis"] {
                let part =
                    format!("{{task: encode, message: {message}, tail: {tail}, method: {method}}}");
                assert_eq!(
                    Bits::of(&answer(&set(generators, &part), "codeword")),
                    expected,
                    "{generators} {part}"
                );
            }
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn decoding_accepts_just_the_nearest_codewords() {
    let cases = any_word(32);
    let mut runner = TestRunner::new(property::config(2));
    let outcome = runner.run(&cases, |word| {
        for (generators, tail) in CODES.iter().flat_map(|code| [(code, true), (code, false)]) {
            let code = ConvolutionalCode::of(generators);
            let bits = code.k() + 2;
            let received = word.slice(0..code.clocks(bits, tail) * code.n());
            let instance =
                set(generators, &format!("{{task: decode, received: {received}, tail: {tail}}}"));
            let messages = || (0..1 << bits).map(|value| Bits::from_number(value, bits));
            let distance = |message: &Bits| (&code.encode(message, tail) ^ &received).weight();
            let least = messages().map(|message| distance(&message)).min().unwrap();
            assert_eq!(answer(&instance, "metric"), least.to_string());
            for message in messages().filter(|message| distance(message) <= least + 1) {
                let states = code.path(&message, tail).into_iter().rev();
                let states: Vec<_> =
                    states.map(|branch| state_name(&code, branch.to).to_string()).collect();
                let texts = [
                    states.join(";"),
                    code.encode(&message, tail).to_string(),
                    message.to_string(),
                ];
                let answers =
                    [("trace-back", &*texts[0]), ("codeword", &texts[1]), ("message", &texts[2])];
                for given in [&answers[1..2], &answers[2..], &answers[..2], &answers] {
                    let is_right = verdict(&instance, given) == Verdict::Right;
                    assert_eq!(
                        is_right,
                        distance(&message) == least,
                        "{generators} {received} {given:?}"
                    );
                }
            }
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn a_tie_may_go_either_way_but_must_then_be_kept_to() {
    let instance = set("111 101", "{task: decode, received: 11 00, tail: no}");
    for message in ["10", "11"] {
        assert_eq!(verdict(&instance, &[("message", message)]), Verdict::Right);
    }
    assert_eq!(verdict(&instance, &[("codeword", "11 01"), ("message", "10")]), Verdict::Wrong);
    assert_eq!(
        verdict(&instance, &[("trace-back", "11; 10"), ("codeword", "11 10")]),
        Verdict::Wrong
    );
}

#[test]
fn either_of_two_tied_survivors_is_right() {
    // Both states have metric 1 after 10. Into state 1 come 11 and 00, each 1 away from 01.
    let instance = set("11 11", "{task: decode, received: 10 01, tail: no}");
    for column in ["2 from 0; 2 from 1", "2 1; 2,0"] {
        assert_eq!(verdict(&instance, &[("column-2", column)]), Verdict::Right);
    }
    let instance = set("11 10", "{task: decode, received: 11 10 00}");
    assert_eq!(respond(&instance, &[("column-2", "3 0; 2 1")]).slip, Some(Slip::KeptWorsePath));
}

#[test]
fn wrong_working_is_followed_through() {
    let decode = set("111 101", "{task: decode, received: 11 10 00 10 11}");
    assert_eq!(
        verdict(&decode, &[("column-1", "2; 1"), ("column-2", "3; 1; 3; 3")]),
        Verdict::FollowThrough
    );
    let table = "00 00; 10 11; 00 11; 10 00; 01 01; 11 01; 01 01; 11 10";
    let tree = set("111 101", "{task: encode, message: 1, method: tree}");
    assert_eq!(
        verdict(&tree, &[("table", table), ("codeword", "11 01 11")]),
        Verdict::FollowThrough
    );
    let transform = set("111 101", "{task: encode, message: 1, method: transform}");
    let answers = [("generators", "1 + x; 1 + x^2"), ("codeword", "11 10 01")];
    assert_eq!(verdict(&transform, &answers), Verdict::FollowThrough);
}

#[test]
fn encoding_slips_are_named() {
    let instance = set("111 101", "{task: encode, message: 101}");
    for (wrong, slip) in [
        ("11 10 00", Slip::NoTail),
        ("11011 10001", Slip::NotInterleaved),
        ("11 01 00 01 11", Slip::SwappedOutputs),
    ] {
        assert_eq!(respond(&instance, &[("codeword", wrong)]).slip, Some(slip));
    }
}

#[test]
fn equations_are_read_in_any_textbooks_letters() {
    let instance = set("111 101", "{task: encoder-circuit}");
    for equations in [
        "v1 = m ⊕ S₁ ⊕ S₂; v2 = s2 + m",
        "u0+u1+u2; u0+u2",
        "m(t) + m(t-1) + m(t-2); x[n] + x[n-2]",
        "v1 = m + s1 + s2, v2 = m + s2",
        "m_j + m_{j-1} + m_{j-2}; uₙ + uₙ₋₂",
        "s1 + s2 + s3; M1 + M3",
        "m + s0 + s1; m + s1",
        "input + FF1 + FF2; (input + FF2) mod 2",
    ] {
        assert_eq!(verdict(&instance, &[("equations", equations)]), Verdict::Right, "{equations}");
    }
    set(
        "11 01 11; 01 10 10",
        "{task: encoder-circuit, expect: {equations: [m1 + S1 + S2, S1 + m2, m1 + S1 + m2]}}",
    );
    let counted_from_input = [("equations", "s1 + s2; s1 + s2 + s3")];
    assert_eq!(
        verdict(&set("110 111", "{task: encoder-circuit}"), &counted_from_input),
        Verdict::Right
    );
    let delayed = "u1(t) + u1(t-1) + u2(t-1); u1(t-1) + u2(t); u1 + S1 + u2";
    let two_inputs = set("11 01 11; 01 10 10", "{task: encoder-circuit}");
    assert_eq!(verdict(&two_inputs, &[("equations", delayed)]), Verdict::Right);
    assert_eq!(verdict(&instance, &[("equations", "s1 + s2; s2 + s3")]), Verdict::Wrong);
}

#[test]
fn any_lightest_detour_is_right() {
    let instance = set("1111 1101", "{task: distance, expect: {dfree: 6, catastrophic: no}}");
    for (inputs, expected) in
        [("11", Verdict::Right), ("11000", Verdict::Right), ("1000", Verdict::Wrong)]
    {
        assert_eq!(verdict(&instance, &[("detour", inputs)]), expected);
    }
}

#[test]
fn long_words_and_large_codes_keep_to_a_few_steps() {
    let message = Dice::new(1, "long").bits(40);
    for (generators, steps) in [("111 101", 17), ("1111001 1011011", 3)] {
        let mut received = ConvolutionalCode::of(generators).encode(&message, true);
        received.set(9, !received.get(9));
        let part = format!(
            "{{task: decode, received: {received}, expect: {{metric: 1, message: {message}}}}}"
        );
        assert_eq!(set(generators, &part).parts[0].steps.len(), steps);
    }
}

#[test]
fn impossible_givens_are_refused() {
    let long = format!("{{task: decode, received: {}}}", "1".repeat(200));
    for (generators, part, cause) in [
        ("111 101", "{task: decode, received: 11 10 0}", "each clock takes 2"),
        ("111 101", "{task: decode, received: 11 10}", "the tail alone"),
        ("111 101", "{task: generator-matrix, length: 1000}", "past the limit"),
        ("1000000000011 11", &long, "past the limit"),
        ("1 1", "{task: state-table}", "no delay"),
    ] {
        assert!(try_problem(&text(generators, part)).err().unwrap().contains(cause), "{part}");
    }
}

#[test]
fn a_wrong_soft_metric_is_followed_through() {
    // At clock 1, 00 is 8 from what arrived and 11 is 0. Clock 2 adds 4, 0, 4 and 8.
    let decoding = problem(
        "code: {kind: convolutional, generators: [111, 101]}, parts: [{task: decode, tail: no, \
         received: '1.0, 1.0, 1.0, -1.0'}]",
    );
    assert_eq!(respond(&decoding, &[("column-2", "12; 0; 12; 8")]).verdict, Verdict::Right);

    let followed = respond(&decoding, &[("column-1", "7; 0"), ("column-2", "11; 0; 11; 8")]);
    assert_eq!(followed.verdict, Verdict::FollowThrough);
}

#[test]
fn the_message_of_any_best_soft_path_is_right() {
    // Levels of 0 favour neither bit, so all 32 paths tie.
    let decoding = problem(&format!(
        "code: {{kind: convolutional, generators: [111, 101]}}, parts: [{{task: decode, tail: no, \
         received: '{}'}}]",
        ["0.0"; 10].join(", ")
    ));
    for number in 0..32 {
        let message = Bits::from_number(number, 5).digits();
        assert_eq!(respond(&decoding, &[("message", &message)]).verdict, Verdict::Right);
    }

    let of_another_path = [("codeword", "00 00 00 00 00"), ("message", "11111")];
    assert_ne!(respond(&decoding, &of_another_path).verdict, Verdict::Right);
}

#[test]
fn every_message_that_sends_the_chosen_soft_codeword_is_right() {
    // No output taps the current input, so the last bit of the message is never sent.
    let decoding = problem(
        "code: {kind: convolutional, generators: ['011', '010']}, parts: [{task: decode, tail: \
         no, received: '-1.0, -1.0, 1.0, 1.0'}]",
    );
    for message in ["10", "11"] {
        let answers = [("codeword", "00 11"), ("message", message)];
        assert_eq!(respond(&decoding, &answers).verdict, Verdict::Right, "{message}");
    }
}
