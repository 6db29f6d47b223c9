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
