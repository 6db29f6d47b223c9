//! Spellings, marked as the steps of real problems. Each list has ` ¦ ` between its answers.

use crate::grading::testing::{problem, respond};
use crate::step::Verdict::{self, Partial, Right, Unreadable, Wrong};

const CRC: &str =
    "code: {kind: crc, generator: 10011}, parts: [{task: encode, message: 1010101010}]";
const HAMMING_DECODE: &str =
    "code: {kind: hamming, n: 7}, parts: [{task: decode, received: 0110001}]";
const LINEAR: &str = "code: {kind: linear, generator: [100110, 010011, 001101]}";
const CONVOLUTIONAL: &str = "code: {kind: convolutional, generators: [111, 101]}";

#[track_caller]
fn assert_marks(yaml: &str, cases: &[(&str, Verdict, &str)]) {
    let instance = problem(yaml);
    let mut misjudged = Vec::new();
    for (step, verdict, texts) in cases {
        for text in texts.split(" ¦ ") {
            let response = respond(&instance, &[(step, text)]);
            if response.verdict != *verdict {
                misjudged
                    .push(format!("{step}: {text}: {:?} {}", response.verdict, response.feedback));
            }
        }
    }
    assert!(misjudged.is_empty(), "{misjudged:#?}");
}

fn part(code: &str, part: &str) -> String {
    format!("{code}, parts: [{{task: {part}}}]")
}

#[test]
fn a_remainder_is_a_number_and_a_frame_is_not() {
    assert_marks(
        CRC,
        &[
            (
                "check-bits",
                Right,
                "100 ¦ 00100 ¦ 0x4 ¦ 0x04 ¦ 4h ¦ R = 4 ¦ remainder 4 ¦ 0100₂ ¦ (0100)_2 ¦ CRC: \
                 0100 ¦ The remainder is 0100. ¦ CRC or FCS = 0100 ¦ 0100 (4) ¦ 4 (0100) ¦ R(x) = \
                 x^2 = 0100 ¦ 0100 or x^2 ¦ x^2 (0100) ¦ 0100 (4 bits) ¦ **0100** ¦ 3x^2 + 2 ¦ \
                 $\\boxed{\\mathbf{0100}}$ ¦ r0 = 0, r2 = 1, r1 = 0, r3 = 0 ¦ r0 r1 r2 r3 = 0010 \
                 ¦ 0100, so the frame is 10101010100100 ¦ 0100 is the remainder",
            ),
            ("check-bits", Wrong, "10 ¦ 01000 ¦ R = 5 ¦ R = 10 ¦ x^2 + 3"),
            (
                "check-bits",
                Unreadable,
                "4 ¦ 0100 or 0010 ¦ 0010/0100 ¦ 0000, 0100 ¦ 0010 = 0100 ¦ x = 1 or x^2 ¦ not \
                 0100 ¦ 0100 (5) ¦ 0100 (or 0010) ¦ x + 1 = 0100 ¦ R = 0010, R = 0100 ¦ ·100 ¦ \
                 0100 reversed ¦ 0010 and maybe 0100",
            ),
            (
                "codeword",
                Right,
                "1010101010 + 0100 ¦ 0x2AA4 ¦ 2AA4 ¦ 2AA4₁₆ ¦ Transmitted frame: 1010101010 0100 \
                 ¦ T = 10101010100000 + 0100 = 10101010100100 ¦ 1010101010 (0100)",
            ),
            ("codeword", Wrong, "010101010100100 ¦ 1010101010100"),
            ("codeword", Unreadable, "1010101010 + 0010 = 10101010100100"),
        ],
    );
}

#[test]
fn missing_zeros_are_at_the_high_end() {
    let code = "convention: {order: low-first}, code: {kind: cyclic, n: 7, generator: 1 + x + x^3}";
    assert_marks(
        &part(code, "syndrome, received: 0001000"),
        &[
            (
                "syndrome",
                Right,
                "11 ¦ 1100 ¦ s = (1, 1, 0)^T ¦ s2 = 0, s1 = 1, s0 = 1 ¦ 1 + x (mod 2)",
            ),
            ("syndrome", Wrong, "011"),
            ("syndrome", Unreadable, "s = 3 ¦ s = 6 ¦ 0111"),
        ],
    );
}

#[test]
fn a_hamming_error_is_named_in_many_ways() {
    assert_marks(
        HAMMING_DECODE,
        &[
            (
                "position",
                Right,
                "6th bit ¦ bit 6 is in error ¦ The error is in the sixth position ¦ D6 ¦ bit no. \
                 6 ¦ #6 ¦ 110 = 6 ¦ 6 (110) ¦ 110₂ ¦ 6^{th} ¦ 2nd bit from the right ¦ 4 + 2 = 6 \
                 ¦ syndrome = 110, so bit 6 is wrong ¦ 110 → 6",
            ),
            ("position", Wrong, "no error ¦ 6th bit from the right"),
            (
                "position",
                Unreadable,
                "5 or 6 ¦ bit 5 and bit 6 ¦ 5, 6 ¦ 101 = 6 ¦ not bit 6 ¦ 5 (6) ¦ 6? ¦ bit 6 or 5 \
                 ¦ bit 6 is not in error ¦ position 5, bit 6",
            ),
            (
                "syndrome",
                Right,
                "C1 = 0, C2 = 1, C4 = 1 ¦ C1C2C4 = 011 ¦ s = 110 = 6 ¦ 0110 ¦ s1s2s3 = 110",
            ),
            ("syndrome", Wrong, "C1 = 1, C2 = 1, C4 = 0"),
            (
                "checks",
                Right,
                "P4 = 1, P2 = 1, P1 = 0 ¦ c3: 1; c1: 0; c2: 1 ¦ pass, fail, fail ¦ P4P2P1 = 110 ¦ \
                 P1 = 0, P2 = P4 = 1 ¦ Checks: P1 = 0 + 1 + 0 + 1 = 0, P2 = 1 and P4 = 1",
            ),
            ("checks", Partial, "P4 = 0, P2 = 1, P1 = 1"),
            ("checks", Unreadable, "P1 = 0, P2 = 1, P2 = 1"),
            ("covers", Right, "P4: 4-7; P1: 1, 3, 5, 7; P2: bits 2, 3, 6 and 7"),
            ("error", Right, "e_6 ¦ bit 6"),
            ("error", Wrong, "no error ¦ Double error detected, cannot be corrected"),
            ("codeword", Right, "0x33 ¦ Corrected word: 0110011 ¦ 0110001 → 0110011"),
            ("codeword", Wrong, "110011"),
            (
                "codeword",
                Unreadable,
                "0110011 or uncorrectable ¦ uncorrectable or c = 0110011 ¦ 0110011, uncorrectable",
            ),
        ],
    );
}

#[test]
fn check_bits_may_be_left_blank() {
    assert_marks(
        "code: {kind: hamming, k: 4}, parts: [{task: encode, message: 1011}]",
        &[
            (
                "placed",
                Right,
                "_ _ 1 _ 0 1 1 ¦ __1_011 ¦ ??1?011 ¦ xx1x011 ¦ p1 p2 1 p4 0 1 1 ¦ P1P21P4011 ¦ \
                 pp1p011 ¦ [p_1, p_2, 1, p_3, 0, 1, 1] ¦ 0010_011 ¦ - - 1 - 0 1 1",
            ),
            ("placed", Unreadable, "_ _ 1 _ _ 1 1 ¦ ???????"),
            (
                "check-bits",
                Right,
                "three ¦ 2^r >= 8, p = 3 ¦ 3 parity bits ¦ 2^3 >= 4 + 3 + 1, so r = 3 ¦ r = 3, n \
                 = 7",
            ),
            ("check-positions", Right, "positions 1, 2 and 4 ¦ 2^0, 2^1, 2^2 ¦ 1st, 2nd, 4th"),
            ("check-positions", Unreadable, "1, 2 or 4"),
        ],
    );
}

#[test]
fn a_count_is_picked_out_by_its_name() {
    let both = "d = 3 so it corrects 1 ¦ d_{\\min} = 3, t = 1 ¦ t = 1 and d = 3";
    assert_marks(
        &part(LINEAR, "distance"),
        &[
            ("dmin", Right, both),
            ("corrects", Right, both),
            (
                "corrects",
                Right,
                "one error ¦ single-bit errors ¦ t = (3 - 1)/2 = 1 ¦ up to 1 error ¦ corrects 1 \
                 and detects 2 ¦ 1 (since d = 3) ¦ 1 because d = 3",
            ),
            ("detects", Unreadable, "corrects 2"),
            ("detects", Right, "2 errors ¦ detects 2, corrects 1 ¦ 2 or fewer errors ¦ d - 1 = 2"),
            (
                "dmin",
                Unreadable,
                "d = 4 / d = 3 ¦ 3 or 4 ¦ d = 4, d = 3 ¦ d = 4 = 3 ¦ more than 3 ¦ 3 or more ¦ 4 \
                 or d = 3",
            ),
        ],
    );
    assert_marks(
        &part(LINEAR, "parameters"),
        &[
            ("n", Right, "n = 6, k = 3"),
            (
                "rate",
                Right,
                "R = k/n = 3/6 = 0.5 ¦ \\dfrac{1}{2} ¦ ½ ¦ 50 percent ¦ 1/2 (50%) ¦ The rate is \
                 1/2",
            ),
            ("rate", Unreadable, "2/3 = 0.5 ¦ 1/2 or 1/3"),
            ("size", Right, "2^k = 2^3 = 8 codewords ¦ There are 8"),
            ("size", Unreadable, "2^4 = 8"),
        ],
    );
}

#[test]
fn yes_and_no_are_said_in_the_questions_words() {
    assert_marks(
        "code: {kind: crc, generator: 1101}, parts: [{task: syndrome, received: 1101}]",
        &[
            (
                "accepted",
                Right,
                "accepted ¦ No error detected ¦ Yes, no errors ¦ error-free ¦ The frame is \
                 accepted since the remainder is 0 ¦ no error, so accept it ¦ not corrupted ¦ \
                 error not detected ¦ accepted without error",
            ),
            (
                "accepted",
                Wrong,
                "rejected ¦ No, error detected ¦ not accepted ¦ invalid ¦ no it isn't",
            ),
            (
                "accepted",
                Unreadable,
                "yes or no ¦ yes/no ¦ yes no ¦ Yes, there is an error ¦ accepted, rejected ¦ no \
                 idea",
            ),
            ("syndrome", Right, "0 ¦ zero ¦ all zeros ¦ no remainder ¦ 000, so it is a codeword"),
        ],
    );
    assert_marks(
        &part(LINEAR, "classify"),
        &[
            ("linear", Right, "linear but not cyclic ¦ Yes, it is linear"),
            ("cyclic", Right, "linear but not cyclic ¦ non-cyclic ¦ cyclic: no"),
            ("missing-shift", Wrong, "there is no such word ¦ None."),
        ],
    );
}

#[test]
fn labelled_rows_go_to_their_places() {
    assert_marks(
        &part(LINEAR, "encoder-circuit"),
        &[
            (
                "equations",
                Right,
                "p3 = m2 + m3; p1 = m1 + m3; p2 = m1 + m2 ¦ b_0 = u_0 \\oplus u_2, b_1 = u_0 \
                 \\oplus u_1, b_2 = u_1 \\oplus u_2 ¦ m1 + m3 (mod 2); m1 + m2; m2 + m3",
            ),
            ("equations", Partial, "p3 = m1 + m3; p2 = m1 + m2; p1 = m2 + m3"),
            ("equations", Partial, "m0 + m3; m1 + m2; m2 + m3"),
        ],
    );
    assert_marks(
        &part(LINEAR, "syndrome-table, errors: single"),
        &[
            (
                "syndromes",
                Right,
                "000 110 011 101 100 010 001 ¦ 110; 11; 101; 100; 10; 1 ¦ 000000 → 000; 000001 → \
                 001; 000010 → 010; 000100 → 100; 001000 → 101; 010000 → 011; 100000 → 110 ¦ \
                 100000 110; 010000 011; 001000 101; 000100 100; 000010 010; 000001 001",
            ),
            (
                "syndromes",
                Wrong,
                "000001: 110; 000010: 011; 000100: 101; 001000: 100; 010000: 010; 100000: 001",
            ),
        ],
    );
    assert_marks(
        &part(LINEAR, "weights"),
        &[
            (
                "distribution",
                Right,
                "A0 = 1, A3 = 4, A4 = 3 ¦ A(z) = 1 + 4z^3 + 3z^4 ¦ 1 0 0 4 3 0 0",
            ),
            ("distribution", Partial, "A0 = 1, A4 = 4, A3 = 3"),
        ],
    );
    assert_marks(
        "code: {kind: linear, generator: [101, 011]}, parts: [{task: codebook}]",
        &[(
            "codewords",
            Right,
            "11 -> 110, 00 -> 000, 10 -> 101, 01 -> 011 ¦ C = \\{000, 011, 101, 110\\} ¦ The \
             codewords are 000, 011, 101 and 110 ¦ 00|0; 01|1; 10|1; 11|0",
        )],
    );
    assert_marks(
        "code: {kind: linear, generator: [111]}, parts: [{task: dual}]",
        &[(
            "G",
            Right,
            "span{110, 011} ¦ \\langle (1,1,0), (0,1,1) \\rangle ¦ [1; 1; 0], [0; 1; 1]",
        )],
    );
}

#[test]
fn named_states_are_numbered_as_the_table_shows() {
    assert_marks(
        &part(CONVOLUTIONAL, "state-table"),
        &[
            (
                "table",
                Right,
                "a 00; b 11; a 11; b 00; c 10; d 01; c 01; d 10 ¦ S0/00; S2/11; S0/11; S2/00; \
                 S1/10; S3/01; S1/01; S3/10 ¦ S0 0 → S0 00; S0 1 → S1 11; S1 0 → S2 10; S1 1 → S3 \
                 01; S2 0 → S0 11; S2 1 → S1 00; S3 0 → S2 01; S3 1 → S3 10",
            ),
            ("table", Unreadable, "a 00; b 11; c 10; d 01; a 11; b 00; c 01; d 10"),
        ],
    );
    assert_marks(
        &part(CONVOLUTIONAL, "decode, received: 11 10 11, tail: yes"),
        &[("trace-back", Right, "S0 ← S2 ← S1 ¦ a, b, c ¦ 00 01 10")],
    );
}

#[test]
fn a_permutation_may_be_in_cycles() {
    let code = "code: {kind: linear, generator: [1100]}";
    assert_marks(
        &part(code, "equivalence, other: {kind: linear, generator: [0110]}"),
        &[
            (
                "permutation",
                Right,
                "(1 3) ¦ (13) ¦ (1 2 3) ¦ (1,3)(2)(4) ¦ swap columns 1 and 3 ¦ (3 2 1 4)",
            ),
            ("permutation", Wrong, "(1 2)(3 4) ¦ identity"),
            ("permutation", Unreadable, "(1 2)(2 3) ¦ (1 5)"),
        ],
    );
}

#[test]
fn numbers_have_groups_and_units() {
    assert_marks(
        "parts: [{task: bpsk-error-rate, ebn0-db: 9.6}]",
        &[(
            "probability",
            Right,
            "0.000 009 74 ¦ P_b \\approx 9.74 \\times 10^{-6} ¦ about 9.74e-6",
        )],
    );
    assert_marks(
        "parts: [{task: bpsk-bandwidth, bit-rate: 46 kbit/s}]",
        &[
            (
                "bandwidth",
                Right,
                "92 kilohertz ¦ B = 2 × 46 = 92\\,\\text{kHz} ¦ 92 000 Hz (92 kHz)",
            ),
            ("bandwidth", Unreadable, "92000 kbps ¦ 46 kHz = 92 kHz"),
        ],
    );
    let fill = |key: &str| format!("parts: [{{task: fill, prompt: Well?, answer: {key}}}]");
    assert_marks(&fill("6.8e-6"), &[("answer", Right, "0.0000068 ¦ 6.8E-6")]);
    assert_marks(
        &fill("1000"),
        &[("answer", Right, "10^3 ¦ 1,000 ¦ 1 0 0 0"), ("answer", Wrong, "01000 ¦ 8")],
    );
    assert_marks(&fill("0110"), &[("answer", Wrong, "110")]);
}

#[test]
fn field_elements_and_options_take_labels() {
    let code = "code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, first-root: 1, n: 6, k: 4}";
    assert_marks(
        &part(code, "syndrome, received: a^3 a^2 a^3 1 a^3 a^4"),
        &[
            (
                "syndrome",
                Right,
                "S_2 = \\alpha^2, S_1 = \\alpha^6 ¦ S1 = r(a) = a^6 = 110; S2 = a^2 (100)",
            ),
            ("syndrome", Wrong, "S2 = a^6, S1 = a^2"),
        ],
    );
    assert_marks(
        "parts: [{task: choice, prompt: Well?, options: [red, green], answer: green}]",
        &[
            ("answer", Right, "Option B ¦ (b) green ¦ The answer is B."),
            ("answer", Unreadable, "(a) green ¦ A or B"),
        ],
    );
}

#[test]
fn codewords_named_with_colons_come_in_any_order() {
    let format = super::Digits { radix: 2, names: ["A", "B", "C"].map(String::from).into() };
    for text in
        ["B: 10; A: 0; C: 11", "C: 11, B: 10, A: 0", "B = 10\nA = 0\nC = 11", "C: 0, 10, 11"]
    {
        let rows = super::read_rows(&format, text, 3).into_iter();
        let words: Vec<String> = rows.map(|row| row.unwrap().1.unwrap()).collect();
        assert_eq!(words, ["0", "10", "11"], "{text}");
    }
}
