use crate::algebra::Bits;
use crate::grading::testing::{answer, drills, problem, respond};
use crate::step::{Slip, Verdict};

#[test]
fn textbook_words_are_encoded_and_corrected() {
    problem(
        "code: {kind: hamming, k: 8}, parts: [{task: parameters, expect: {n: 12, k: 8, rate: 2/3, \
         size: 256}},
         {task: encode, message: 10011010, expect: {codeword: 011100101010}},
         {task: decode, received: 001101110101, expect: {syndrome: 1000, error: 000000010000}}]",
    );
    problem(
        "code: {kind: hamming, k: 7, first-bit: right}, parts: [
         {task: encode, message: 1001101, expect: {codeword: 10011100101}},
         {task: decode, received: 10010100101, expect: {syndrome: 0111, message: 1001101}}]",
    );
}

#[test]
fn every_drilled_codeword_meets_its_checks_by_the_definition() {
    for instance in drills("hamming-encode", 2) {
        let code = *instance.code.as_ref().unwrap().code.block().unwrap().hamming().unwrap();
        let word = Bits::of(&answer(&instance, "codeword"));
        let ones = word.ones().filter_map(|index| code.position_at(index));
        let failing = if code.odd { (1 << code.check_bits()) - 1 } else { 0 };
        assert_eq!(ones.fold(0, |sum, position| sum ^ position), failing);
        assert!(code.extended.is_none() || (word.weight() % 2 == 1) == code.odd);
    }
}

#[test]
fn a_double_error_and_a_missing_position_are_uncorrectable() {
    let double = problem(
        "code: {kind: hamming, k: 4, extended: last}, parts: [{task: decode, received: 10100110}]",
    );
    assert_eq!(respond(&double, &[("codeword", "uncorrectable")]).verdict, Verdict::Right);
    assert_eq!(
        respond(&double, &[("error", "uncorrectable"), ("message", "")]).verdict,
        Verdict::Right
    );
    let shortened =
        problem("code: {kind: hamming, k: 8}, parts: [{task: decode, received: 100000000001}]");
    assert_eq!(
        [answer(&shortened, "position"), answer(&shortened, "message")],
        ["13", "uncorrectable"]
    );
}

#[test]
fn slips_are_named_and_either_way_to_list_a_cover_is_right() {
    let instance = problem("code: {kind: hamming, k: 4}, parts: [{task: encode, message: 1011}]");
    assert_eq!(respond(&instance, &[("codeword", "1010101")]).slip, Some(Slip::WrongEnd));
    assert_eq!(respond(&instance, &[("codeword", "1011011")]).slip, Some(Slip::OtherParity));
    let covers = ("covers", "3 5 7; 2 3 6 7; 5 6 7");
    assert_eq!(respond(&instance, &[covers]).verdict, Verdict::Right);
    assert_eq!(respond(&instance, &[covers, ("checks", "0; 1; 0")]).verdict, Verdict::Right);
    let followed = respond(&instance, &[("checks", "1; 1; 0"), ("codeword", "1110011")]);
    assert_eq!(followed.verdict, Verdict::FollowThrough);
}

#[test]
fn a_wrong_layout_is_explained_by_what_it_would_lead_to() {
    let instance = problem("code: {kind: hamming, k: 4}, parts: [{task: encode, message: 1011}]");
    for (step, wrong, reason) in [
        ("check-bits", "4", "could have 11 message bits in 15 positions"),
        ("check-bits", "2", "only 3 positions, which leaves room for 1 message bit."),
        ("check-positions", "5 6 7", "Position 5 is 101 in binary, so 2 checks cover it."),
        ("placed", "1011000", "keep the message bits together"),
        ("placed", "0010110", "your word reads 1110"),
        ("covers", "1 3 5 6; 2 3 6 7; 4 5 6 7", "6 is 110 in binary"),
        ("checks", "0; 1; 1", "The 1s at 5, 6 and 7, together with your 1"),
    ] {
        let feedback = respond(&instance, &[(step, wrong)]).feedback;
        assert!(feedback.contains(reason), "{step} {wrong}: {feedback}");
    }
}

#[test]
fn each_way_to_flip_the_wrong_bit_is_named() {
    // The codeword 011100101010, with position 10 wrong.
    let instance =
        problem("code: {kind: hamming, k: 8}, parts: [{task: decode, received: 011100101110}]");
    for (step, wrong, slip) in [
        ("syndrome", "0011", Slip::WrongEnd),
        ("position", "3", Slip::WrongEnd),
        ("position", "5", Slip::Reversed),
        ("error", "001000000000", Slip::WrongEnd),
        ("codeword", "011110101110", Slip::Reversed),
        ("codeword", "011110101110", Slip::OtherParity),
        ("codeword", "011100101100", Slip::OffByOne),
        ("message", "01110010", Slip::MisplacedData),
    ] {
        let slips = respond(&instance, &[(step, wrong)]).slips();
        assert!(slips.contains(&slip), "{step} {wrong}: {slips:?}");
    }

    let feedback = respond(&instance, &[("codeword", "011100001110")]).feedback;
    assert_eq!(feedback, "With position 7 flipped, check 1 fails.");
}
