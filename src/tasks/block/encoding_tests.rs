//! The encoding tasks of block codes, against the definitions.

use crate::algebra::{Bits, Matrix};
use crate::given::BlockCode;
use crate::grading::testing::{answer, drills, problem, respond, try_problem};
use crate::notation::{read_matrix, read_sum};
use crate::problem::Instance;
use crate::step::{Slip, Verdict};

fn code(instance: &Instance) -> &BlockCode {
    instance.code.as_ref().unwrap().code.block().unwrap()
}

fn matrix(instance: &Instance, step: &str) -> Matrix {
    read_matrix(&answer(instance, step)).unwrap()
}

fn message_part(code: &BlockCode, word: &Bits) -> Bits {
    let mut places: Vec<usize> = code.convention.message_side.inward(code.n).take(code.k).collect();
    places.sort_unstable();
    word.select(places)
}

const MIXED: &str = "code: {kind: linear, generator: [110101, 011110, 100110]}";

#[test]
fn the_size_is_the_number_of_words_that_pass_every_check() {
    for instance in drills("parameters", 1) {
        let code = code(&instance);
        let count = (0..1 << code.n)
            .filter(|&word| code.linear().contains(&Bits::from_number(word, code.n)))
            .count();
        assert_eq!(answer(&instance, "size"), count.to_string());
        assert_eq!(answer(&instance, "rate"), format!("{}/{}", count.ilog2(), code.n));
    }
}

#[test]
fn each_row_of_g_is_the_codeword_of_a_unit_message() {
    for instance in drills("generator-matrix", 2) {
        let code = code(&instance);
        let generator = code.convention.oriented(&matrix(&instance, "G"));
        assert_eq!(generator.height(), code.k);
        for (index, row) in generator.rows().iter().enumerate() {
            assert!(code.linear().contains(row));
            assert_eq!(message_part(code, row), Bits::unit(code.k, index));
        }
    }
}

#[test]
fn any_route_through_the_row_operations_is_right() {
    let instance = problem(&format!(
        "{MIXED}, parts: [{{task: generator-matrix, expect: {{G: [100110, 010011, 001101]}}}}]"
    ));
    let stage = |rows| respond(&instance, &[("clear-1", rows)]);
    assert_eq!(stage("110101; 011110; 010011").verdict, Verdict::Right);
    assert_eq!(stage("010011; 011110; 100110").verdict, Verdict::Right);
    assert!(stage("110101; 011110; 011110").feedback.contains("not independent"));
    assert!(stage("110101; 011110; 010010").feedback.contains("row 3"));
    assert!(stage("110101; 011110; 100110").feedback.contains("column 1"));
    let followed = respond(
        &instance,
        &[
            ("clear-1", "110101; 011110; 010010"),
            ("clear-2", "101011; 011110; 001100"),
            ("G", "100111; 010010; 001100"),
        ],
    );
    assert_eq!(followed.verdict, Verdict::FollowThrough);
}

#[test]
fn a_large_reduction_has_at_most_eight_stages() {
    let rows: Vec<String> =
        (0..20).map(|row| Bits::from_ones(24, row..row + 5).to_string()).collect();
    let instance = problem(&format!(
        "code: {{kind: linear, generator: [{}]}}, parts: [{{task: generator-matrix}}]",
        rows.join(", ")
    ));
    assert!((2..=8).contains(&instance.parts[0].steps.len()));
    assert_eq!(matrix(&instance, "G").select_columns(&Vec::from_iter(0..20)), Matrix::identity(20));
}

#[test]
fn without_a_systematic_form_any_swap_of_columns_is_right() {
    let instance = problem(
        "code: {kind: linear, generator: [01001, 01110]}, parts: [{task: generator-matrix}]",
    );
    let is_right = |rows| respond(&instance, &[("G", rows)]).verdict == Verdict::Right;
    assert!(
        ["10001; 01011", "10100; 01110", "01001; 00111", "10110; 01010"].into_iter().all(is_right)
    );
    assert!(
        !is_right("10111; 01011") && !is_right("01001; 01110; 00000") && !is_right("00000; 00000")
    );
}

#[test]
fn named_codes_have_their_textbook_matrices() {
    problem(
        "code: {kind: repetition, n: 4}, parts: [{task: generator-matrix, expect: {G: [1111]}}]",
    );
    problem(
        "code: {kind: hamming, k: 4}, parts: [{task: generator-matrix, expect: {G: [1110000, \
         1001100, 0101010, 1101001]}},
         {task: encoder-circuit, expect: {equations: [m1 + m2 + m4, m1 + m3 + m4, m2 + m3 + m4]}}]",
    );
    let golay = matrix(
        &problem("code: {kind: golay, extended: last}, parts: [{task: generator-matrix}]"),
        "G",
    );
    assert_eq!(golay.rank(), 12);
    assert!(golay.rows().iter().all(|row| row.weight() % 4 == 0 && golay.dot_rows(row).is_zero()));
}

#[test]
fn a_codeword_passes_every_check_and_holds_its_message() {
    for instance in drills("encode", 2) {
        let (code, givens) = (code(&instance), &instance.problem.parts[0].givens);
        let (message, codeword) = (
            Bits::of(&givens.get("message").unwrap().text()),
            Bits::of(&answer(&instance, "codeword")),
        );
        assert!(code.linear().contains(&codeword));
        match givens.has("form") {
            true => assert_eq!(message_part(code, &codeword), message),
            false => assert_eq!(code.linear().generator.solve(&codeword), Some(message)),
        }
    }
}

#[test]
fn a_given_g_encodes_as_given_unless_systematic_is_asked() {
    let given = problem(&format!(
        "{MIXED}, parts: [{{task: encode, message: 110, expect: {{codeword: 101011}}}}]"
    ));
    let slip = |instance, word| respond(instance, &[("codeword", word)]).slip;
    assert_eq!(slip(&given, "111111"), Some(Slip::OrForXor));
    assert_eq!(slip(&given, "010011"), Some(Slip::IntegerArithmetic));
    let reduced = problem(&format!(
        "{MIXED}, parts: [{{task: generator-matrix}}, {{task: encode, message: 100, form: \
         systematic, expect: {{codeword: 100110}}}}]"
    ));
    assert_eq!(reduced.parts[1].steps, ["rows", "check-bits", "codeword"]);
    assert_eq!(slip(&reduced, "110101"), Some(Slip::OtherForm));
    assert_eq!(slip(&reduced, "110100"), Some(Slip::OtherLayout));
}

#[test]
fn equations_for_every_bit_keep_the_message_where_they_put_it() {
    problem(
        "code: {kind: linear, equations: [c1 = m1 + m2, c2 = m2, c3 = m1 + m2, c4 = m1]},
         parts: [{task: encode, message: 10, expect: {codeword: 1011}}, {task: generator-matrix, \
         expect: {G: [1011, 1110]}}]",
    );
}

#[test]
fn the_codebook_lists_each_message_with_a_word_that_passes_every_check() {
    for instance in drills("codebook", 1) {
        let (code, words) = (code(&instance), matrix(&instance, "codewords"));
        assert_eq!(words.height(), 1 << code.k);
        for (number, word) in words.rows().iter().enumerate() {
            assert!(code.linear().contains(word) && message_part(code, word).number() == number);
        }
    }
}

#[test]
fn the_circuits_equations_hold_for_every_row_of_g() {
    for instance in drills("encoder-circuit", 1) {
        let (code, equations) = (code(&instance), answer(&instance, "equations"));
        for row in code.linear().generator.rows() {
            let message = message_part(code, row);
            let check = |sum| {
                read_sum(sum).unwrap().into_iter().filter(|bit| message.get(bit - 1)).count() % 2
                    == 1
            };
            assert_eq!(
                code.convention
                    .message_side
                    .place(&message, &equations.split(';').map(check).collect()),
                *row
            );
        }
    }
}

#[test]
fn odd_parity_is_listed_but_has_no_matrix_or_circuit() {
    let odd = "code: {kind: hamming, k: 1, parity: odd}";
    problem(&format!("{odd}, parts: [{{task: codebook, expect: {{codewords: [110, 001]}}}}]"));
    for task in ["generator-matrix", "encoder-circuit"] {
        assert!(
            try_problem(&format!("{odd}, parts: [{{task: {task}}}]"))
                .err()
                .unwrap()
                .contains("not linear")
        );
    }
}

#[test]
fn a_codebook_past_the_limit_is_refused() {
    for code in ["{kind: golay}", "{kind: hamming, k: 120}"] {
        assert!(
            try_problem(&format!("code: {code}, parts: [{{task: codebook}}]"))
                .err()
                .unwrap()
                .contains("`encode`")
        );
    }
}

#[test]
fn a_list_of_three_words_carries_a_fraction_of_a_bit() {
    let part = "{task: parameters, expect: {n: 5, size: 3, k: 1.585, rate: 0.317}}";
    let instance = problem(&format!(
        "code: {{kind: words, codewords: [00000, 11100, 00111]}}, parts: [{part}]"
    ));
    for rate in ["0.317", "0.32", "1.6/5"] {
        assert_eq!(
            respond(&instance, &[("k", "1.6"), ("rate", rate)]).verdict,
            Verdict::Right,
            "{rate}"
        );
    }
    assert_eq!(respond(&instance, &[("k", "2")]).verdict, Verdict::Wrong);
    assert_eq!(respond(&instance, &[("k", "2"), ("rate", "2/5")]).verdict, Verdict::FollowThrough);
}

#[test]
fn slips_are_named_in_a_result_that_has_no_working() {
    let code = "code: {kind: linear, generator: [100110, 010011, 001101]}";
    for (part, step, entered, slip) in [
        ("encode, message: 110", "codeword", "111001", Slip::IntegerArithmetic),
        ("encode, message: 110", "codeword", "011110", Slip::WrongEnd),
        ("dual", "G", "110100; 011010; 101001", Slip::NotTransposed),
        ("dual", "G", "100101; 010110; 001011", Slip::OtherLayout),
        ("encoder-circuit", "equations", "m1 + m2; m2 + m3; m1 + m3", Slip::NotTransposed),
        (
            "syndrome-circuit",
            "equations",
            "r1 + r2 + r4; r2 + r3 + r5; r1 + r3 + r6",
            Slip::NotTransposed,
        ),
    ] {
        let instance = problem(&format!("{code}, parts: [{{task: {part}}}]"));
        assert_eq!(respond(&instance, &[(step, entered)]).slip, Some(slip), "{part}");
    }
}
