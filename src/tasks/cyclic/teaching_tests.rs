//! What the cyclic tasks say to a wrong answer, what they hide, and how they break down.

use crate::grading::testing::{drills, problem, respond};
use crate::problem::{Answers, Instance};
use crate::step::{Detail, Slip, Verdict};

fn hamming(part: &str) -> Instance {
    problem(&format!("code: {{kind: cyclic, n: 7, generator: 1011}}, parts: [{{task: {part}}}]"))
}

#[test]
fn a_wrong_answer_is_explained_in_the_subjects_terms() {
    for (part, step, entered, said) in [
        (
            "encoder-circuit",
            "taps",
            "1 2",
            "Did you count from the other start? Check whether the count begins at 0 or at 1.",
        ),
        (
            "encoder-circuit",
            "taps",
            "1",
            "The term 1 of g(x) is x⁰, and it has a tap like any other.",
        ),
        (
            "encoder-trace, message: 1101",
            "registers",
            "011; 001; 001; 001",
            "Row 2: Look at R₂. It takes the old R₁ alone, since it has no tap.",
        ),
        (
            "bursts",
            "longest",
            "4",
            "g(x) itself is a burst that is missed, and it fits within 4 bits.",
        ),
        ("bursts", "odd", "yes", "Try g(x) itself as the error. It is missed, so count its terms."),
        (
            "even-subcode",
            "generator",
            "x^4 + 1",
            "A subcode's generator is itself a codeword, but g(x) does not divide yours.",
        ),
        (
            "decode, method: meggitt, received: 1101101",
            "detector",
            "111",
            "That is the syndrome of an error at x⁵, but x⁶ leaves first.",
        ),
    ] {
        assert_eq!(respond(&hamming(part), &[(step, entered)]).feedback, said, "{part}");
    }
}

#[test]
fn shifting_towards_the_first_stage_is_named() {
    let response =
        respond(&hamming("divider-trace, input: 110010"), &[("registers", "001; 011; 001")]);
    assert_eq!(response.rows[2].slip, Some(Slip::WrongEnd));
}

#[test]
fn the_shifts_of_a_miscopied_first_row_are_followed() {
    let rows = "1001000; 0100100; 0010010; 0001001";
    let response = respond(&hamming("generator-matrix, form: non-systematic"), &[("G", rows)]);
    assert_eq!(response.rows[0].verdict, Verdict::Wrong);
    assert!(response.rows[1..].iter().all(|row| row.verdict == Verdict::FollowThrough));
}

#[test]
fn an_unaided_crc_shows_nothing_beside_the_question_for_the_check_bits() {
    let crc = problem(
        "code: {kind: crc, generator: 10011}, parts: [{task: encode, message: 1101011011}]",
    );
    let steps = crc.solution(Detail::Full);
    let mut step = steps.into_iter().find(|asked| asked.step.name == "check-bits").unwrap().step;
    assert!(!step.exhibits.is_empty());

    step.remove_help();
    assert!(step.exhibits.is_empty());
}

#[test]
fn the_piece_of_a_row_ends_in_that_row() {
    for (skill, name) in [
        ("encoder-trace", "registers"),
        ("divider-trace", "registers"),
        ("cyclic-decode", "shifts"),
        ("cyclic-generator-matrix", "remainders"),
        ("golay-decode", "weights"),
    ] {
        let mut pieces = 0;
        for instance in drills(skill, 1) {
            let steps = instance.solution(Detail::Full);
            let Some(asked) = steps.iter().find(|asked| asked.step.name == name) else { continue };

            for (row, right) in asked.step.answer.split("; ").enumerate().step_by(2) {
                for piece in instance.close_up(&Answers::new(), asked, row).breakdowns {
                    let solved =
                        Instance::of_piece(piece, &instance).unwrap().solution(Detail::Full);
                    assert_eq!(solved.last().unwrap().step.answer, right, "{}", asked.id);
                    pieces += 1;
                }
            }
        }
        assert!(pieces > 0, "{skill}");
    }
}
