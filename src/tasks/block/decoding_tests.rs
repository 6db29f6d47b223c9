//! Marking at the receiver: other right answers, slips, follow-through and refusals.

use crate::algebra::Bits;
use crate::codes::cosets::codewords;
use crate::grading::marking;
use crate::grading::testing::{answer, drills, problem, respond, try_problem};
use crate::problem::{Answers, Instance};
use crate::step::Verdict::{self, FollowThrough, Partial, Right, Wrong};
use crate::step::{Carry, Detail, Exhibit, Slip};
use crate::study::Tutor;

const SIX_THREE: &str = "kind: linear, generator: [100110, 010011, 001101]";
const FOUR_TWO: &str = "kind: linear, codewords: [0000, 0101, 1011, 1110]";
const SEVEN_FOUR: &str = "kind: cyclic, n: 7, generator: x^3 + x + 1";
/// The standard H of the (6,3) code, with its second row added to its first.
const OWN_H: &str = "011110; 110010; 011001";
const OWN_ARRAY: &str =
    "0000 1110 0101 1011; 0001 1111 0100 1010; 1000 0110 1101 0011; 0010 1100 0111 1001";

fn set(code: &str, part: &str) -> Instance {
    problem(&format!("code: {{{code}}}, parts: [{{task: {part}}}]"))
}

fn verdict(instance: &Instance, answers: &[(&str, &str)]) -> Verdict {
    respond(instance, answers).verdict
}

/// The verdict on the last of these answers, whose ids name their part.
fn across_parts(instance: &Instance, answers: &[(&str, &str)]) -> Verdict {
    let handed_in: Answers =
        answers.iter().map(|(id, text)| (format!("q/{id}"), text.to_string())).collect();
    let wanted = format!("q/{}", answers[answers.len() - 1].0);
    let steps = marking::mark(instance, &handed_in, Detail::Marks);
    steps.into_iter().find(|asked| asked.id == wanted).unwrap().step.response.verdict
}

#[test]
fn any_basis_is_an_h_and_its_slips_are_named() {
    let instance = set("kind: linear, parity: [111, 011, 101]", "check-matrix");
    assert_eq!(verdict(&instance, &[("H", "111001; 011110; 110010")]), Right);
    assert_eq!(verdict(&instance, &[("H", "101100; 110010; 011110")]), Partial);
    assert_eq!(
        respond(&instance, &[("H", "111100; 011010; 101001")]).slip,
        Some(Slip::NotTransposed)
    );
    assert_eq!(
        respond(&instance, &[("H", "100101; 010110; 001111")]).slip,
        Some(Slip::OtherLayout)
    );
    let followed = [("transpose", "101; 110; 110"), ("H", "101100; 110010; 110001")];
    assert_eq!(verdict(&instance, &followed), FollowThrough);
}

#[test]
fn a_given_h_is_not_its_own_systematic_form() {
    let instance = set("kind: linear, parity-check: [0001111, 0110011, 1010101]", "check-matrix");
    assert_eq!(verdict(&instance, &[("H", "0111100; 1011010; 1101001")]), Right);
    assert_eq!(verdict(&instance, &[("H", "0001111; 0110011; 1010101")]), Wrong);
}

#[test]
fn a_syndrome_is_right_by_the_students_h_and_by_the_standard_one() {
    let instance = set(SIX_THREE, "check-matrix}, {task: decode, received: 110110");
    assert!(!instance.parts[1].steps.contains(&"H".to_owned()));
    for (syndrome, expected) in [("111", Right), ("011", Right), ("101", Wrong)] {
        assert_eq!(across_parts(&instance, &[("a/H", OWN_H), ("b/syndrome", syndrome)]), expected);
    }
    assert_eq!(across_parts(&instance, &[("b/syndrome", "111")]), Wrong);
    assert_eq!(
        across_parts(&instance, &[("a/H", OWN_H), ("b/syndrome", "111"), ("b/error", "010000")]),
        Right
    );

    // The shifts of the reciprocal of h(x) make an H too.
    let cyclic = set(SEVEN_FOUR, "check-matrix}, {task: syndrome, received: 1000000");
    for syndrome in ["100", "101", "x^2 + 1"] {
        assert_eq!(
            across_parts(
                &cyclic,
                &[("a/H", "1110100; 0111010; 0011101"), ("b/syndrome", syndrome)]
            ),
            Right
        );
    }
}

#[test]
fn drills_decode_to_a_nearest_codeword() {
    for instance in ["decode", "cyclic-decode"].into_iter().flat_map(|skill| drills(skill, 1)) {
        let code = instance.code.as_ref().and_then(|stated| stated.code.block()).unwrap();
        let received = Bits::of(&instance.problem.parts[0].givens.get("received").unwrap().text());
        let words = codewords(&code.linear().generator).unwrap();
        let nearest = words.into_iter().min_by_key(|word| (word ^ &received).weight()).unwrap();
        assert_eq!(answer(&instance, "codeword"), nearest.to_string());
    }
}

#[test]
fn every_tied_leader_is_right_and_so_is_giving_up() {
    let instance = set(SIX_THREE, "decode, received: 100001");
    for (error, codeword, message) in
        [("100001", "000000", "000"), ("010100", "110101", "110"), ("001010", "101011", "101")]
    {
        for alone in [("error", error), ("codeword", codeword), ("message", message)] {
            assert_eq!(verdict(&instance, &[alone]), Right);
        }
    }
    assert_eq!(verdict(&instance, &[("error", "010100"), ("codeword", "000000")]), Wrong);
    assert_eq!(verdict(&instance, &[("error", "uncorrectable"), ("message", "")]), Right);
    assert_eq!(
        verdict(&set(SIX_THREE, "decode, received: 100000"), &[("error", "uncorrectable")]),
        Wrong
    );
}

#[test]
fn more_ties_than_are_listed_are_all_right() {
    let received = Bits::unit(80, 0);
    let instance = set("kind: crc, generator: x + 1", &format!("decode, received: {received}"));
    let error = Bits::unit(80, 75);
    let codeword = &received ^ &error;
    for (step, word) in
        [("error", &error), ("codeword", &codeword), ("message", &codeword.slice(0..79))]
    {
        assert_eq!(verdict(&instance, &[(step, &word.to_string())]), Right, "{step}");
    }
}

#[test]
fn a_wrong_syndrome_is_followed_and_an_uncorrected_word_is_named() {
    let instance = set(SIX_THREE, "decode, received: 110110");
    assert_eq!(verdict(&instance, &[("syndrome", "101"), ("error", "001000")]), FollowThrough);
    for codeword in ["110110", "010000"] {
        assert_eq!(respond(&instance, &[("codeword", codeword)]).slip, Some(Slip::NotCorrected));
    }
}

#[test]
fn the_message_honours_the_form() {
    let code = "kind: linear, generator: [110101, 011110, 001101]";
    assert_eq!(answer(&set(code, "decode, received: 101010"), "message"), "110");
    assert_eq!(answer(&set(code, "decode, received: 101010, form: systematic"), "message"), "101");
    let product = set(SEVEN_FOUR, "decode, received: 1000111, form: non-systematic");
    assert_eq!(answer(&product, "message"), "1011");
    assert_eq!(respond(&product, &[("message", "1000")]).slip, Some(Slip::OtherForm));
}

#[test]
fn four_errors_in_the_extended_golay_code_are_uncorrectable() {
    let error = "110000000000001000000100";
    let instance = set("kind: golay, extended: last", &format!("decode, received: {error}"));
    assert_eq!(answer(&instance, "codeword"), "uncorrectable");
    assert_eq!(verdict(&instance, &[("error", error)]), Right);
}

#[test]
fn golay_working_always_traps_the_errors() {
    for instance in
        drills("golay-decode", 1).filter(|instance| answer(instance, "error") != "uncorrectable")
    {
        let last = &instance.parts[0].steps[instance.parts[0].steps.len() - 4];
        let found = answer(&instance, last);
        let is_trapped = match last.ends_with("weights") {
            true => found.split("; ").any(|weight| weight.parse::<usize>().unwrap() <= 2),
            false => Bits::of(&found).weight() <= 3,
        };
        assert!(is_trapped, "{last}: {found}");
    }
}

#[test]
fn a_table_of_leaders_takes_any_tie_but_nothing_heavier() {
    let instance = set(SIX_THREE, "syndrome-table, errors: all");
    let table = |last| format!("000000; 000001; 000010; 010000; 000100; 001000; 100000; {last}");
    for (last, expected) in
        [("100001", Right), ("001010", Right), ("000111", Partial), ("110000", Partial)]
    {
        assert_eq!(verdict(&instance, &[("leaders", &table(last))]), expected);
    }
}

#[test]
fn any_valid_array_is_right_and_is_then_decoded_in() {
    let instance = set(FOUR_TWO, "standard-array");
    assert_eq!(verdict(&instance, &[("array", OWN_ARRAY)]), Right);
    for (row, spoilt) in [
        ("0001 1111 0100 1010", "1111 0001 1010 0100"),
        ("1000 0110 1101 0011", "1000 1101 0110 0011"),
        ("0010 1100 0111 1001", "0100 1010 0001 1111"),
    ] {
        assert_eq!(
            verdict(&instance, &[("array", &OWN_ARRAY.replace(row, spoilt))]),
            Partial,
            "{spoilt}"
        );
    }
    let both = set(FOUR_TWO, "standard-array}, {task: decode, method: array, received: 1111");
    let own = Answers::from([("q/a/array".into(), OWN_ARRAY.into())]);
    let steps = marking::mark(&both, &own, Detail::Answers);
    assert_eq!(steps.iter().find(|asked| asked.id == "q/b/error").unwrap().step.answer, "0001");
    assert_eq!(answer(&both, "error"), "0100");
}

#[test]
fn a_gate_may_be_simplified_while_it_finds_only_its_own_error() {
    let instance = set(SIX_THREE, "decoder-circuit");
    let gates = |first| format!("{first}; 011; s1 ~s2 s3; s1 s2' s3'; 010; s3 s1' s2'");
    for (first, expected) in
        [("s1 s2 s3'", Right), ("s1 s2", Right), ("s1", Partial), ("s1 s2 s3", Partial)]
    {
        assert_eq!(verdict(&instance, &[("gates", &gates(first))]), expected, "{first}");
    }
}

#[test]
fn meggitt_gives_up_when_its_detector_never_fires() {
    let instance =
        set("kind: cyclic, n: 7, generator: 11101", "decode, method: meggitt, received: 1100000");
    assert_eq!(answer(&instance, "error"), "uncorrectable");
    assert_eq!(verdict(&instance, &[("error", "1100000")]), Right);
    let single = set(SEVEN_FOUR, "decode, method: meggitt, received: 1000000");
    assert_eq!(respond(&single, &[("shifts", "001")]).slip, Some(Slip::NotFedBack));
}

#[test]
fn what_cannot_be_done_is_refused_with_the_reason() {
    for (code, part, cause) in [
        ("kind: hamming, k: 4, parity: odd", "check-matrix", "not linear"),
        ("kind: golay", "standard-array", "`syndrome-table`"),
        ("kind: repetition, n: 200", "syndrome-table, errors: all", "`errors: single`"),
        (FOUR_TWO, "decoder-circuit", "no syndrome of its own"),
        (SIX_THREE, "decode, method: meggitt, received: 100000", "needs a cyclic code"),
        (
            "kind: cyclic, n: 4, generator: x + 1",
            "decode, method: meggitt, received: 1000",
            "corrects no errors",
        ),
    ] {
        let refusal =
            try_problem(&format!("code: {{{code}}}, parts: [{{task: {part}}}]")).err().unwrap();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn a_syndrome_is_right_by_any_basis_that_an_earlier_part_chose() {
    let given_h = "kind: linear, parity-check: [101100, 110010, 011001]";
    let equations = "r2 + r3 + r4 + r5; r1 + r2 + r5; r2 + r3 + r6";
    for (code, task, chosen) in [
        (SIX_THREE, "dual", ("a/G", OWN_H)),
        (SIX_THREE, "syndrome-circuit", ("a/equations", equations)),
        (given_h, "dual", ("a/G", OWN_H)),
    ] {
        let later =
            "{task: decode, received: 110110}, {task: syndrome-table}, {task: decoder-circuit";
        let instance = set(code, &format!("{task}}}, {later}"));
        let table = ("c/syndromes", "010; 111; 101; 100; 110; 001");
        for answer in
            [("b/syndrome", "111"), ("b/syndrome", "011"), table, ("d/equations", equations)]
        {
            assert_eq!(across_parts(&instance, &[chosen, answer]), Right, "{task} {answer:?}");
        }
        assert_eq!(across_parts(&instance, &[chosen, ("b/syndrome", "101")]), Wrong);
        assert_eq!(across_parts(&instance, &[("b/syndrome", "111")]), Wrong);
    }
}

#[test]
fn a_syndrome_is_right_by_the_given_h_and_by_the_students_reduction_of_it() {
    let instance = set(
        "kind: linear, parity-check: [011110, 110010, 011001]",
        "check-matrix}, {task: decode, received: 110110",
    );
    let reduced = ("a/H", "101100; 110010; 011001");
    for (syndrome, expected) in [("111", Right), ("011", Right), ("101", Wrong)] {
        assert_eq!(across_parts(&instance, &[reduced, ("b/syndrome", syndrome)]), expected);
    }
    assert_eq!(across_parts(&instance, &[("b/syndrome", "011")]), Wrong);
}

#[test]
fn an_exam_shows_no_h_that_the_student_has_yet_to_find() {
    let golay = format!("check-matrix}}, {{task: syndrome, received: 11{}", "0".repeat(22));
    for instance in [set(SEVEN_FOUR, "decoder-circuit"), set("kind: golay, extended: last", &golay)]
    {
        for mut asked in instance.run(&Answers::new(), Carry::Readable, Detail::Full) {
            asked.step.withhold();
            let is_h =
                |exhibit: &Exhibit| matches!(exhibit, Exhibit::Matrix { name, .. } if name == "H");
            assert!(!asked.step.exhibits.iter().any(is_h), "{}", asked.id);
        }
    }
}

#[test]
fn a_code_with_no_systematic_form_says_where_its_message_is() {
    let code = "kind: linear, codewords: [0000, 1100, 0011, 1111]";
    for part in ["decode, received: 1100", "codebook"] {
        assert!(
            set(code, part).parts[0].exercise.statement.ends_with("in bits 1 and 3."),
            "{part}"
        );
    }
}

#[test]
fn the_tutor_asks_for_p_once_in_a_problem() {
    let parts = "parts: [{task: generator-matrix}, {task: check-matrix}, {task: dual}]";
    let equations = "equations: [c4 = m1 + m2, c5 = m2 + m3]";
    for vectors in ["rows", "columns"] {
        let yaml = format!(
            "convention: {{vectors: {vectors}}}, code: {{kind: linear, {equations}}}, {parts}"
        );
        let (mut tutor, mut asked) = (Tutor::new(problem(&yaml).into(), Default::default()), 0);
        while let Some(index) = tutor.current() {
            let step = tutor.steps()[index].step.clone();
            asked += usize::from(step.wording.label == "P");
            assert_eq!(tutor.check(&step.answer).verdict, Right);
        }
        assert_eq!(asked, 1);
    }
}
