//! The encoding tasks of polynomial codes, against the definitions.

use crate::algebra::{Bits, Poly};
use crate::grading::testing::{answer, drills, problem, respond, try_problem};
use crate::notation::read_matrix;
use crate::problem::Instance;
use crate::step::{Slip, Verdict};

const HAMMING: &str = "code: {kind: cyclic, n: 7, generator: x^3 + x + 1}";

fn generator(instance: &Instance) -> &Poly {
    instance.code.as_ref().unwrap().code.generator_polynomial().unwrap()
}

fn polynomial(instance: &Instance, step: &str) -> Poly {
    instance.problem.convention.read_poly(&answer(instance, step)).unwrap()
}

/// Asserts that `word` encodes `message` in the form that the instance asks for.
fn assert_encodes(instance: &Instance, message: &Bits, word: &Bits) {
    let (order, generator) = (instance.problem.convention.order, generator(instance));
    let (quotient, remainder) = order.poly(word).div_rem(generator);
    assert!(remainder.is_zero() && word.len() == message.len() + generator.degree());
    match instance.problem.parts[0].givens.has("form") {
        true => assert_eq!(quotient, order.poly(message)),
        false => assert_eq!(
            order.highest_first(word).slice(0..message.len()),
            order.highest_first(message)
        ),
    }
}

#[test]
fn every_way_of_encoding_gives_a_multiple_of_g_that_holds_the_message() {
    for instance in ["cyclic-encode", "crc-encode", "encoder-trace"]
        .into_iter()
        .flat_map(|skill| drills(skill, 1))
    {
        let message = Bits::of(&instance.problem.parts[0].givens.get("message").unwrap().text());
        assert_encodes(&instance, &message, &Bits::of(&answer(&instance, "codeword")));
    }
}

#[test]
fn the_rows_of_g_and_of_the_codebook_encode_their_messages() {
    for instance in drills("cyclic-generator-matrix", 1) {
        let matrix =
            instance.problem.convention.oriented(&read_matrix(&answer(&instance, "G")).unwrap());
        for (index, row) in matrix.rows().iter().enumerate() {
            assert_encodes(&instance, &Bits::unit(matrix.height(), index), row);
        }
    }
    for instance in drills("cyclic-codebook", 1) {
        let words = read_matrix(&answer(&instance, "codewords")).unwrap();
        for (number, word) in words.rows().iter().enumerate() {
            assert_encodes(
                &instance,
                &Bits::from_number(number, words.height().ilog2() as usize),
                word,
            );
        }
    }
}

#[test]
fn slips_in_systematic_encoding_are_named() {
    let instance = problem(&format!(
        "{HAMMING}, parts: [{{task: encode, message: 1001, expect: {{codeword: x^6 + x^3 + x^2 + \
         x}}}}]"
    ));
    for (step, text, slip) in [
        ("shifted", "x^3 + 1", Slip::NoShift),
        ("remainder", "x", Slip::NoShift),
        ("remainder", "x^3 + x", Slip::QuotientForRemainder),
        ("remainder", "x^4", Slip::StoppedEarly),
        ("codeword", "1010011", Slip::OtherForm),
        ("codeword", "1101001", Slip::OtherLayout),
    ] {
        assert_eq!(respond(&instance, &[(step, text)]).slip, Some(slip), "{step} {text}");
    }
    assert_eq!(
        respond(&instance, &[("remainder", "x + 1"), ("codeword", "1001011")]).verdict,
        Verdict::FollowThrough
    );
}

#[test]
fn a_layout_of_the_codes_own_rotates_the_word() {
    problem(
        "code: {kind: cyclic, n: 7, generator: x^3 + x + 1, layout: parity-first}, parts: [
         {task: encode, message: 1001, expect: {codeword: 1101001}},
         {task: encoder-trace, message: 1001, expect: {parity: 110, codeword: 1101001}},
         {task: generator-matrix, expect: {G: [1011000, 1110100, 1100010, 0110001]}}]",
    );
}

#[test]
fn g_is_found_from_h_by_one_division_in_a_problem() {
    let instance = problem(
        "code: {kind: cyclic, n: 7, check-polynomial: x^4 + x^2 + x + 1}, parts: [
         {task: encoder-circuit, expect: {g: x^3 + x + 1, taps: 0 1}}, {task: encode, message: \
         1101, expect: {codeword: 1101001}}]",
    );
    assert_eq!(instance.parts[0].steps[..2], ["cycle-division", "g"]);
    assert_eq!(instance.parts[1].steps[..2], ["g", "message-polynomial"]);
}

#[test]
fn the_extended_golay_code_adds_its_parity_bit_last() {
    let message = "000000000001";
    problem(&format!(
        "code: {{kind: golay, extended: last}}, parts: [{{task: encode, message: {message}, \
         expect: {{codeword: {message}100011101011}}}}]"
    ));
}

#[test]
fn a_trace_names_its_slips_and_follows_a_wrong_row() {
    let instance = problem(&format!(
        "convention: {{order: low-first}}, {HAMMING}, parts: [{{task: encoder-trace, message: \
         1011,
         expect: {{registers: [110, 101, 100, 100], shift-out: [0010, 0001, 1000]}}}}]"
    ));
    let trace = |rows| respond(&instance, &[("registers", rows)]);
    assert_eq!(trace("110; 011; 001; 000").slip, Some(Slip::WrongEnd));
    let slipped = trace("100; 100; 010; 111");
    assert_eq!(slipped.slip, Some(Slip::NoFeedback));
    assert_eq!(slipped.credit, 0.75);
    assert_eq!(
        respond(&instance, &[("shift-out", "0010; 0001; 1110")]).slip,
        Some(Slip::GateLeftOpen)
    );
}

#[test]
fn the_traces_figure_clocks_with_the_cursor() {
    let instance = problem(&format!("{HAMMING}, parts: [{{task: encoder-trace, message: 1101}}]"));
    let steps = instance.solution(crate::step::Detail::Full);
    let step = &steps.iter().find(|asked| asked.step.name == "registers").unwrap().step;
    let shown = |rows, cursor| step.figure(rows, cursor).unwrap().description.clone();
    assert_eq!(shown("011; 101", 0), shown("011", 3));
    assert_ne!(shown("011; 101", 0), shown("011; 101", 1));
    assert_ne!(shown("", 0), shown("011", 0));
}

#[test]
fn stages_and_taps_rebuild_g_and_h_is_its_cofactor() {
    for instance in drills("cyclic-encoder-circuit", 1) {
        let powers = format!("{} {}", answer(&instance, "taps"), answer(&instance, "stages"));
        assert_eq!(
            Poly::from_powers(powers.split(' ').map(|power| power.parse().unwrap())),
            *generator(&instance)
        );
    }
    for instance in drills("check-polynomial", 1) {
        let (n, _) = instance.code.as_ref().unwrap().code.size().unwrap();
        assert_eq!(&polynomial(&instance, "h") * generator(&instance), Poly::cycle(n));
    }
    let not_cyclic = try_problem(
        "code: {kind: polynomial, n: 6, generator: 1011}, parts: [{task: check-polynomial}]",
    );
    assert!(not_cyclic.err().unwrap().contains("not cyclic"));
}

#[test]
fn the_subcodes_generator_is_the_least_codeword_of_even_weight() {
    for instance in drills("even-subcode", 1) {
        let multiples = (1..16).map(|mask| &Poly::from_mask(mask) * generator(&instance));
        assert_eq!(
            multiples.filter(|word| word.weight() % 2 == 0).min(),
            Some(polynomial(&instance, "generator"))
        );
    }
}

#[test]
fn claims_about_bursts_match_a_search_of_all_errors() {
    for mask in 2..32u64 {
        let instance = problem(&format!(
            "code: {{kind: polynomial, n: 8, generator: {mask:b}}}, parts: [{{task: bursts}}]"
        ));
        let missed =
            (1..256u64).filter(|&error| generator(&instance).divides(&Poly::from_mask(error)));
        let longest =
            missed.clone().map(|error| error.ilog2() - error.trailing_zeros()).min().unwrap();
        assert_eq!(answer(&instance, "longest"), longest.to_string());
        assert_eq!(
            answer(&instance, "odd") == "no",
            missed.into_iter().any(|error| error.count_ones() % 2 == 1)
        );
    }
}

#[test]
fn any_shift_of_g_is_a_shortest_missed_burst() {
    let instance = problem(&format!("{HAMMING}, parts: [{{task: bursts}}]"));
    let verdict = |error| respond(&instance, &[("missed-burst", error)]).verdict;
    assert_eq!(verdict("x^5 + x^3 + x^2"), Verdict::Right);
    assert_eq!(
        ["x^4 + x^3 + x^2 + 1", "x^7 + x^5 + x^4", "x + 1", "0"].map(verdict),
        [Verdict::Wrong; 4]
    );
}

#[test]
fn a_misread_message_is_followed_into_the_codeword() {
    let instance = problem(
        "code: {kind: cyclic, n: 7, generator: 1011}, parts: [{task: encode, message: 1100}]",
    );
    for codeword in ["0011101", "1100101"] {
        let answers = [("message-polynomial", "x + 1"), ("codeword", codeword)];
        assert_eq!(respond(&instance, &answers).verdict, Verdict::FollowThrough, "{codeword}");
    }
    assert_eq!(respond(&instance, &[("codeword", "0011101")]).verdict, Verdict::Wrong);
}

#[test]
fn working_from_the_other_end_is_named() {
    for (part, step, entered, slip) in [
        ("divider-trace, input: 110010", "remainder", "101", Slip::WrongEnd),
        (
            "generator-matrix, form: non-systematic",
            "G",
            "1101000; 0110100; 0011010; 0001101",
            Slip::Reversed,
        ),
    ] {
        let instance = problem(&format!(
            "code: {{kind: cyclic, n: 7, generator: 1011}}, parts: [{{task: {part}}}]"
        ));
        assert_eq!(respond(&instance, &[(step, entered)]).slip, Some(slip), "{part}");
    }
}

#[test]
fn a_part_does_not_show_the_generator_of_a_bch_code() {
    let instance = problem(
        "code: {kind: bch, n: 15, t: 2}, parts: [{task: design}, {task: encode, message: 1100101}]",
    );
    assert!(instance.parts[1].exercise.exhibits.is_empty());
}

#[test]
fn encoding_by_matrix_follows_the_convention() {
    let instance = problem(&format!(
        "convention: {{vectors: columns, variable: p}}, {HAMMING}, parts: [{{task: encode, \
         method: matrix, form: non-systematic, message: 1100, expect: {{codeword: 1110100}}}}]"
    ));
    let shifts = "1000; 0100; 1010; 1101; 0110; 0011; 0001";
    assert_eq!(respond(&instance, &[("G", shifts)]).verdict, Verdict::Right);
    assert!(instance.part_statement(0).contains("columns are the shifts of g(p)"));
}
