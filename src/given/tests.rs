//! Codes as papers write them, against the same codes written plainly.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{Fields, read_code};
use crate::algebra::Matrix;
use crate::grading::testing::{answer, problem, try_problem};
use crate::notation::read_matrix;
use crate::property::for_all;

/// G and H of a linear code.
fn matrices(keys: &str) -> (Matrix, Matrix) {
    let instance =
        problem(&format!("code: {{kind: linear, {keys}}}, parts: [{{task: parameters}}]"));
    let code = instance.code.as_ref().unwrap().code.block().unwrap().linear();
    (code.generator.clone(), code.parity_check.clone())
}

fn refusal(code: &str) -> String {
    try_problem(&format!("code: {{{code}}}, parts: [{{task: parameters}}]")).err().unwrap()
}

#[test]
fn equations_on_a_whole_word_are_the_rows_of_h() {
    for equations in [
        "S1 = r1 + r2 + r4; S2 = r1 + r3 + r5",
        "s0 = r0 + r1 + r3, s1 = r0 + r2 + r4",
        "s₂ = y₁ ⊕ y₃ ⊕ y₅ and s₁ = y₁ ⊕ y₂ ⊕ y₄",
        r"$s_{1} &= c_{1} \oplus c_{2} \oplus c_{4} \\ s_{2} &= c_{1} \oplus c_{3} \oplus c_{5}$",
        "z1 = x1 ^ x2 ^ x4; z2 = x1 ^ x3 ^ x5",
        "x1 + x2 + x4 = 0 (mod 2); x1 + x3 + x5 = 0 (mod 2)",
        "0 = c1 + c2 + c4; 0 = c1 + c3 + c5",
        "S1 = r1 + r2 + r4 = 0; S2 = r1 + r3 + r5 = 0",
        "r1 + r2 + r4; r1 + r3 + r5",
        "c1 + c2 = c4; c1 + c3 = c5",
        "c4 = c1 + c2  c5 = c1 + c3",
        "C1 = D1 + D2 + P1; C2 = D1 + D3 + P2",
        "s1 = m1 + m2 + p1; s2 = m1 + m3 + p2",
        "m1 + m2 + c4 = 0; m1 + m3 + c5 = 0",
    ] {
        let expected = (Matrix::of("10011 01010 00101"), Matrix::of("11010 10101"));
        assert_eq!(matrices(&format!("equations: '{equations}'")), expected, "{equations}");
    }
    let settled = matrices("equations: [e1 = b1 + b2 + b4, e2 = b1 + b3 + b5], n: 5");
    assert_eq!(settled.1, Matrix::of("11010 10101"));
}

#[test]
fn equations_from_a_message_give_g() {
    for (keys, generator) in [
        ("equations: [p0 = u0 + u1, p1 = u1]", "1010 0111"),
        ("equations: [p1 = m0 + m1, p2 = m1]", "1010 0111"),
        ("equations: [v0 = u0 + u1, v1 = u1, v2 = u0, v3 = u1]", "1010 1101"),
        ("equations: [m1 + m2 = p1, p2 = 0*m1 + 1*m2]", "1010 0111"),
        ("equations: [p1 = m1 + m2, p2 = p1 + m1]", "1010 0111"),
        ("equations: [p1 = m1 + m2, p2 = m2], k: 3", "10010 01011 00100"),
        ("equations: [p1 = m1 + m2, p2 = m2], n: 5", "10010 01011 00100"),
        ("equations: [c3 = m0 + m1, c4 = m1], k: 3", "10010 01011 00100"),
        ("equations: [c3 = m1 + m2, c4 = m2], k: 3", "10000 01010 00111"),
        ("equations: [s1 = r1 + r2 + r3], k: 3", "1010 0110 0001"),
        (
            "equations: [P1 = D3 + D5 + D7, P2 = D3 + D6 + D7, P4 = D5 + D6 + D7]",
            "1110000 1001100 0101010 1101001",
        ),
    ] {
        let found = matrices(keys).0;
        let expected = Matrix::of(generator);
        assert_eq!(found, expected, "{keys}");
    }
}

#[test]
fn equations_with_two_readings_are_not_guessed() {
    assert!(refusal("kind: linear, equations: [c4 = m0 + m2, c5 = m1]").contains("add k"));
    assert!(refusal("kind: linear, equations: [p1 = m1 + d2]").contains("one letter"));
    assert!(refusal("kind: linear, equations: [p1 = m1 + m2 + 1]").contains("not be linear"));

    let code = "code: {kind: linear, equations: [C1 = b1 + b2 + b4, C2 = b1 + b3 + b5]}";
    let instance = problem(&format!("{code}, parts: [{{task: parameters}}]"));
    assert!(instance.code.unwrap().warnings[0].cause.contains("could be syndromes"));
}

#[test]
fn a_tall_h_is_turned_and_a_span_is_reduced() {
    assert_eq!(matrices("parity-check: [11, 10, 01]").1, Matrix::of("110 101"));
    assert!(
        refusal("kind: linear, parity-check: [110, 011, 101, 110]").contains("not independent")
    );

    problem(
        "code: {kind: linear, spanned-by: [1110, 0111, 1001, 0000]}, parts: [{task: encode, \
         message: 10, expect: {codeword: 1001}}, {task: generator-matrix, expect: {G: 1001; \
         0111}}]",
    );
}

#[test]
fn generators_are_read_however_they_are_listed() {
    let sent = |keys: &str, message: &str| {
        let part = format!("{{task: encode, message: {message}}}");
        let instance = problem(&format!("code: {{kind: convolutional, {keys}}}, parts: [{part}]"));
        answer(&instance, "codeword").replace(' ', "")
    };
    for generators in [
        "1011;1111",
        "'1 0 1 1; 1 1 1 1'",
        "'(1,0,1,1), (1,1,1,1)'",
        "'G = [1011 1111]'",
        "'g2 = (1,1,1,1), g1 = (1,0,1,1)'",
        "'g^(1) = (1 0 1 1) and g^(2) = (1 1 1 1)'",
        "'g₀ = [1011]; g₁ = [1111]'",
        "g1(D) = 1 + D^2 + D^3 g2(D) = 1 + D + D^2 + D^3",
        "'G(D) = [1 + D^2 + D^3, (1 + D)(1 + D^2)]'",
        "[g1 = (1,0,1,1), g2 = (1,1,1,1)]",
        "[(1,0,1,1), (1,1,1,1)]",
        "{g1: [1,0,1,1], g2: 1111}",
        "[[1011], [1111]]",
        "[1011 1111]",
        "[1 0 1 1; 1 1 1 1]",
        "(1011)(1111)",
    ] {
        assert_eq!(sent(&format!("generators: {generators}"), "1"), "11011111", "{generators}");
    }
    for octal in ["'(13, 17)₈'", "13;17", "'g1 = 13, g2 = 17'", "[54, 74], constraint-length: 4"]
    {
        assert_eq!(sent(&format!("octal: {octal}"), "1"), "11011111", "{octal}");
    }
    for generators in [
        "11, 01, 11; 01, 10, 10",
        "[[11, 01, 11], [01, 10, 10]]",
        "g11 = 11, g12 = 01, g13 = 11, g21 = 01, g22 = 10, g23 = 10",
    ] {
        assert_eq!(sent(&format!("generators: '{generators}'"), "01"), "011100", "{generators}");
    }
}

#[test]
fn a_hamming_code_takes_its_size_from_a_word() {
    problem(
        "code: {kind: hamming}, parts: [{task: parameters, expect: {n: 7}}, {task: encode, \
         message: 1011, expect: {codeword: 0110011}}, {task: decode, received: 0110111, expect: \
         {message: 1011}}]",
    );
    problem(
        "code: {kind: hamming, extended: last}, parts: [{task: decode, received: 01100110, \
         expect: {message: 1011}}]",
    )
    .renumbered(2, &Default::default())
    .unwrap();
    assert!(refusal("kind: hamming").contains("`k` is missing"));
}

#[test]
fn a_primitive_polynomial_may_be_an_integer() {
    for (written, cube) in
        [("11", "a + 1"), ("13", "a^2 + 1"), ("0o13", "a + 1"), ("0xD", "a^2 + 1")]
    {
        let code = format!("code: {{kind: bch, t: 1, primitive: {written}}}");
        let generator = format!("x^3 + {}", cube.replace('a', "x"));
        problem(&format!("{code}, parts: [{{task: design, expect: {{generator: {generator}}}}}]"));
    }
    assert!(refusal("kind: bch, t: 1, primitive: 23").contains("write 0o23"));
}

#[test]
fn a_reed_solomon_code_follows_from_any_two_of_n_k_and_t() {
    for size in
        ["n: 15, t: 3", "k: 9, t: 3", "t: 3, primitive: 19", "n: 15, t: 3, primitive: random"]
    {
        let code = format!("code: {{kind: reed-solomon, {size}}}");
        problem(&format!("{code}, parts: [{{task: design, expect: {{k: 9}}}}]"));
    }
    assert!(refusal("kind: reed-solomon, n: 15, k: 9, t: 2").contains("give t = 3"));
    assert!(refusal("kind: reed-solomon, n: 7, t: 4").contains("8 check symbols"));
}

#[test]
fn a_shortened_bch_code_is_the_polynomial_code_of_the_full_generator() {
    let solved = |code: &str, part: &str, step: &str| {
        answer(&problem(&format!("code: {{{code}, n: 12}}, parts: [{{task: {part}}}]")), step)
    };
    for (part, step) in [
        ("distance", "dmin"),
        ("weights", "distribution"),
        ("encode, message: 1011", "codeword"),
        ("decode, received: 110000011100", "codeword"),
        ("decode, received: 110000011100", "message"),
    ] {
        let plain = solved("kind: polynomial, generator: 111010001", part, step);
        assert_eq!(solved("kind: bch, t: 2", part, step), plain, "{part}");
    }
    assert_eq!(
        read_matrix(&solved("kind: bch, k: 4", "generator-matrix", "G")).unwrap().height(),
        4
    );
    assert_eq!(solved("kind: bch, t: 2", "design", "cosets"), "1 2 4 8; 3 6 9 12");
    assert_eq!(solved("kind: bch, t: 2", "design", "k"), "4");

    // This has the syndromes of one error at x¹², which the short word lacks.
    assert_eq!(
        solved("kind: bch, t: 2", "decode, received: 000000111010", "error"),
        "uncorrectable"
    );
}

#[test]
fn no_mix_of_signs_and_bits_causes_a_panic() {
    let pieces =
        "m0 m1 m2 c0 c1 c3 c4 p1 p2 s0 s1 r1 r2 g1 g2 g12 11 0 1 + + + = = ; , ( ) [ ] é _8";
    let pieces: Vec<&str> = pieces.split(' ').chain([" "]).collect();
    let texts = vec(select(pieces), 1..12).prop_map(|pieces| pieces.concat());
    let sum = vec(select(&["m0", "m1", "m3", "c0", "c2", "p1", "r4", "0"][..]), 1..4);
    let equation = (select(&["c0=", "c1=", "c2=", "c4=", "p1=", "p2=", "s1=", "0=", ""][..]), sum);
    let equations = vec(equation.prop_map(|(name, sum)| name.to_owned() + &sum.join("+")), 1..4);
    let texts = prop_oneof![texts, equations.prop_map(|equations| equations.join(";"))];

    for_all(
        3000,
        (texts, select(&["", "1", "3", "4"][..]), any::<bool>()),
        |(text, size, is_n)| {
            for (kind, key) in [("linear", "equations"), ("convolutional", "generators")] {
                let fields = Fields::default().with("kind", kind).with(key, text.as_str());
                let fields = fields.with(if is_n { "n" } else { "k" }, size);
                let Ok(stated) = read_code(&fields, Default::default()) else { continue };
                let Some(code) = stated.code.block().map(|block| block.linear()) else { continue };
                assert!(code.generator.rows().iter().all(|row| code.contains(row)), "{text}");
                assert_eq!(code.generator.rank() + code.parity_check.rank(), code.n(), "{text}");
            }
        },
    );
}
