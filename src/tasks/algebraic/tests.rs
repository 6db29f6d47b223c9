use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::TestRunner;

use crate::algebra::{Bits, Poly};
use crate::grading::marking;
use crate::grading::testing::{ErrorPlaces, answer, drills, problem, respond, try_problem};
use crate::notation::read_bits;
use crate::problem::{Answers, Instance};
use crate::property;
use crate::step::{Detail, Exhibit, Slip, Verdict};

const BCH: &str = "code: {kind: bch, n: 15, t: 2}";
const RS: &str = "code: {kind: reed-solomon, n: 7, k: 3}";

fn part(code: &str, keys: &str) -> Instance {
    problem(&format!("{code}, parts: [{{{keys}}}]"))
}

fn verdict(instance: &Instance, answers: &[(&str, &str)]) -> Verdict {
    respond(instance, answers).verdict
}

#[test]
fn the_field_table_follows_the_order_and_the_students_rows() {
    let keys = "task: field-table, primitive: x^3 + x + 1";
    part(
        "convention: {order: low-first}",
        &format!("{keys}, expect: {{elements: [100, 010, 001, 110, 011, 111, 101]}}"),
    );
    let table = part(
        "title: t",
        &format!(
            "{keys}, expect: {{reduction: a + 1, elements: [001, 010, 100, 011, 110, 111, 101]}}"
        ),
    );
    let response = respond(&table, &[("elements", "001; 010; 100; 011; 110; 100; 011")]);
    assert_eq!(
        (response.rows[5].slip, response.rows[6].verdict),
        (Some(Slip::NoFeedback), Verdict::FollowThrough)
    );
}

#[test]
fn a_minimal_polynomial_is_the_least_with_its_root() {
    let primitive = Poly::from_mask(0b11001);
    for power in 0..17 {
        let has_root = |poly: &Poly| {
            primitive.divides(
                &poly.powers().fold(Poly::zero(), |sum, p| &sum + &Poly::monomial(p * power)),
            )
        };
        let least = (2..32).find(|&mask| has_root(&Poly::from_mask(mask))).unwrap();
        part(
            "title: t",
            &format!(
                "task: minimal-polynomial, primitive: 11001, power: {power}, expect: \
                 {{polynomial: {least:b}}}"
            ),
        );
    }
}

#[test]
fn designs_match_the_published_generators() {
    for (size, octal, k) in [
        ("n: 15, t: 3", 0o2467, 5),
        ("n: 31, t: 4", 0o5423325, 11),
        ("n: 255, k: 239", 0o267543, 239),
    ] {
        part(
            &format!("code: {{kind: bch, {size}}}"),
            &format!("task: design, expect: {{generator: {octal:b}, k: {k}}}"),
        );
    }
    part(RS, "task: design, expect: {generator: x^4 + a^3 x^3 + x^2 + a x + a^3, k: 3}");
    // The generator of a QR code's seven check symbols.
    part(
        "code: {kind: reed-solomon, n: 26, k: 19, first-root: 0, primitive: 100011101}",
        "task: design, expect: {generator: 1 a^87 a^229 a^146 a^149 a^238 a^102 a^21}",
    );
}

#[test]
fn any_member_stands_for_its_coset_but_only_once() {
    let design = part(BCH, "task: design");
    assert_eq!(verdict(&design, &[("root-powers", "4 9")]), Verdict::Right);
    assert_eq!(
        verdict(&design, &[("root-powers", "4 9"), ("cosets", "1 2 4 8; 3 6 12 9")]),
        Verdict::Right
    );
    assert_eq!(verdict(&design, &[("root-powers", "1 2 3")]), Verdict::Wrong);
    assert_eq!(
        respond(&design, &[("generator", "(x^4+x+1)^3 (x^4+x^3+x^2+x+1)")]).slip,
        Some(Slip::RepeatedFactor)
    );
}

#[test]
fn reed_solomon_codes_count_symbols() {
    let code = "code: {kind: reed-solomon, n: 255, k: 223}";
    let parameters =
        part(code, "task: parameters, expect: {n: 255, k: 223, rate: 0.875, size: 256^223}");
    assert_eq!(respond(&parameters, &[("size", "2^223")]).slip, Some(Slip::BitsForSymbols));
    part(code, "task: distance, expect: {dmin: 33, detects: 32, corrects: 16}");
}

#[test]
fn a_shortened_code_encodes_in_either_order() {
    let code = "code: {kind: reed-solomon, n: 11, k: 5}";
    part(
        code,
        "task: encode, message: [0, 0, 0, 0, 1], expect: {codeword: [0, 0, 0, 0, 1, 7, 9, 3, 12, \
         10, 12]}",
    );
    part(
        &format!("convention: {{order: low-first}}, {code}"),
        "task: encode, form: non-systematic, message: x, expect: {codeword: 0 12 10 12 3 9 7 1 0 \
         0 0}",
    );
}

#[test]
fn every_encoded_drill_has_zero_syndromes_and_decodes_to_its_message() {
    for drill in drills("rs-encode", 1) {
        let (mut problem, codeword) = (drill.problem.clone(), answer(&drill, "codeword"));
        let message = problem.parts[0].givens.take("message").unwrap().text();
        problem.parts[0].task = "decode".into();
        problem.parts[0].givens.set("received", codeword);
        let decoding = problem.instance(1, &Default::default()).unwrap();
        assert!(answer(&decoding, "syndromes").split("; ").all(|syndrome| syndrome == "0"));
        assert_eq!(answer(&decoding, "message"), message);
    }
}

#[test]
fn bch_decoding_agrees_with_a_search_for_the_nearest_codeword() {
    let cases = (any::<Index>(), ErrorPlaces::any(31));
    let mut runner = TestRunner::new(property::config(6));
    let outcome = runner.run(&cases, |(sent, places)| {
        for (n, t, generator) in
            [(7, 1, 0o13), (15, 2, 0o721), (15, 3, 0o2467), (31, 7, 0o313365047)]
        {
            let generator = Poly::from_mask(generator);
            let k = n - generator.degree();
            let word = |message| {
                Bits::from_ones(n, (&Poly::from_mask(message) * &generator).powers()).reversed()
            };
            let codewords: Vec<Bits> = (0..1 << k).map(word).collect();
            for errors in 0..=t + 2 {
                let received = sent.get(&codewords) ^ &places.pattern(n, errors);
                let nearest =
                    codewords.iter().find(|codeword| (*codeword ^ &received).weight() <= t);
                let [codeword, message] = [n, k].map(|len| {
                    nearest.map_or("uncorrectable".into(), |word| word.slice(0..len).to_string())
                });
                part(
                    &format!("code: {{kind: bch, n: {n}, t: {t}}}"),
                    &format!(
                        "task: decode, received: {received}, expect: {{codeword: {codeword}, \
                         message: {message}}}"
                    ),
                );
            }
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn symbol_errors_are_found_exactly_when_there_are_at_most_t() {
    let cases = (vec(1..=7u8, 70), ErrorPlaces::any(70));
    let mut runner = TestRunner::new(property::config(6));
    let outcome = runner.run(&cases, |(values, places)| {
        for (n, k, first_root) in
            [(7, 6, 1), (7, 5, 0), (7, 2, 1), (6, 2, 5), (11, 5, 1), (70, 62, 120)]
        {
            let code =
                format!("code: {{kind: reed-solomon, n: {n}, k: {k}, first-root: {first_root}}}");
            for errors in 0..=(n - k) / 2 + 1 {
                let symbol = |(wrong, value): (bool, &u8)| {
                    if wrong { value.to_string() } else { "0".into() }
                };
                let pattern = places.pattern(n, errors);
                let error = pattern.iter().zip(&values).map(symbol).collect::<Vec<_>>().join(" ");
                let decoding = part(&code, &format!("task: decode, received: {error}"));
                assert_eq!(
                    verdict(&decoding, &[("error", &error)]) == Verdict::Right,
                    2 * errors <= n - k,
                    "{code} {error}"
                );
                assert!(
                    decoding.solution(Detail::Full).iter().all(|asked| !asked
                        .step
                        .wording
                        .working
                        .is_empty())
                );
            }
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn golay_codes_correct_three_errors_and_the_extended_one_notices_four() {
    let cases = ErrorPlaces::any(24);
    let mut runner = TestRunner::new(property::config(3));
    let outcome = runner.run(&cases, |places| {
        for (extended, sent) in
            [("no", "10000000010111100000100"), ("last", "100000000101111000001001")]
        {
            let sent = read_bits(sent).unwrap();
            for errors in 0..=4 {
                let received = &sent ^ &places.pattern(sent.len(), errors);
                let code = format!("code: {{kind: golay, extended: {extended}}}");
                let decoding = part(&code, &format!("task: decode, received: {received}"));
                match (errors, extended) {
                    (..4, _) => assert_eq!(answer(&decoding, "codeword"), sent.to_string()),
                    (_, "last") => {
                        assert_eq!(
                            verdict(&decoding, &[("codeword", "uncorrectable")]),
                            Verdict::Right
                        )
                    }
                    _ => {
                        let decoded = read_bits(&answer(&decoding, "codeword")).unwrap();
                        assert_eq!((&decoded ^ &sent).weight(), 7);
                    }
                }
            }
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn a_clean_or_hopeless_word_of_symbols_has_the_same_steps_as_any_other() {
    let [clean, one_error, hopeless] = ["0 0 0 0 0 0 0", "a x^2", "x^2 + a^4 x + a^3"]
        .map(|word| part(RS, &format!("task: decode, received: {word}")));
    assert!(
        [&clean, &hopeless].iter().all(|other| other.parts[0].steps == one_error.parts[0].steps)
    );
    assert_eq!(
        [&clean, &one_error, &hopeless].map(|decoding| answer(decoding, "values")),
        ["none", "a", "uncorrectable"]
    );
}

#[test]
fn the_message_is_read_where_the_layout_and_the_form_put_it() {
    let received = "task: decode, received: 000000111010011";
    part(BCH, &format!("{received}, expect: {{message: 0000001}}"));
    part(BCH, &format!("{received}, form: non-systematic, expect: {{message: 0000001}}"));
    part(
        "code: {kind: bch, n: 15, t: 2, layout: parity-first}",
        &format!("{received}, expect: {{message: 1010001}}"),
    );
}

#[test]
fn a_named_method_decodes_without_the_field() {
    let decoding =
        part(BCH, "task: decode, method: table, received: x^8 + 1, expect: {error: x^8 + 1}");
    assert!(decoding.parts[0].steps.iter().all(|step| step != "locator"));
}

#[test]
fn a_bch_generator_is_in_view_unless_it_is_asked_for() {
    let exhibits = |keys| part(BCH, keys).code.unwrap().exhibits;
    assert!(
        matches!(&exhibits("task: check-matrix")[..], [Exhibit::Text(g)] if g == "g(x) = x⁸ + x⁷ + x⁶ + x⁴ + 1")
    );
    assert!(exhibits("task: design").is_empty());
}

#[test]
fn the_decoders_slips_are_named() {
    // r(x) = 1 + x⁸ is two errors on the zero codeword.
    let decoding = part(
        BCH,
        "task: decode, received: x^8 + 1, expect: {syndromes: a^2 a^4 a^7 a^8, roots: 1 a^7}",
    );
    assert_eq!(verdict(&decoding, &[("locator", "(1 + x)(1 + a^8 x)")]), Verdict::Right);
    for (step, text, slip) in [
        ("locator", "(x + 1)(x + a^8)", Slip::ReciprocalLocator),
        ("roots", "a^8, 1", Slip::NotInverted),
        ("positions", "0 7", Slip::NotInverted),
        ("positions", "6 14", Slip::WrongEnd),
        ("codeword", "x^8 + 1", Slip::NotCorrected),
    ] {
        assert_eq!(respond(&decoding, &[(step, text)]).slip, Some(slip), "{text}");
    }
    assert_eq!(verdict(&decoding, &[("locator", "uncorrectable")]), Verdict::Wrong);
    assert_eq!(
        verdict(&decoding, &[("locator", "1 + a^2 x"), ("roots", "a^13")]),
        Verdict::FollowThrough
    );
}

#[test]
fn a_failed_decoder_may_stop_at_any_step_and_by_any_method() {
    // S₁ = 0 and S₃ = α⁵. Berlekamp–Massey goes on to 1 + S₃x³.
    let decoding = part(BCH, "task: decode, received: x^4 + x + 1, expect: {syndromes: 0 0 a^5 0}");
    assert_eq!(verdict(&decoding, &[("locator", "1 + a^5 x^3")]), Verdict::Right);
    assert_eq!(verdict(&decoding, &[("locator", "1 + a x")]), Verdict::Wrong);
    assert_eq!(verdict(&decoding, &[("roots", "none")]), Verdict::Right);
    for step in ["locator", "roots", "positions", "error"] {
        let answers = Answers::from([(decoding.step_id(0, step), "uncorrectable".into())]);
        let marked = marking::mark(&decoding, &answers, Detail::Marks);
        let mut rest = marked.iter().skip_while(|asked| asked.step.name != step);
        assert!(rest.all(|asked| asked.step.response.verdict == Verdict::Right), "{step}");
    }
}

#[test]
fn the_table_of_a_large_field_is_cut_down_to_fit() {
    let product = part(
        "title: t",
        "task: minimal-polynomial, primitive: x^8 + x^4 + x^3 + x^2 + 1, power: 17",
    );
    let last = product.solution(Detail::Full).pop().unwrap().step;
    let Some(Exhibit::Table(table)) = last.exhibits.last() else { panic!() };
    assert!(
        table.rows.len() <= 4 && table.rows.iter().all(|row| row.join("  ").chars().count() <= 46)
    );
}

#[test]
fn refusals_name_the_nearest_that_exists() {
    for (yaml, help) in [
        (
            "parts: [{task: field-table, primitive: 11111}]",
            "repeat after 5 steps; the nearest that is: x^4 + x + 1",
        ),
        (
            "parts: [{task: field-table, primitive: x^3 + x}]",
            "has factors; the nearest that is: x^3 + x + 1",
        ),
        ("parts: [{task: field-table, primitive: x^9 + x^4 + 1}]", "use a degree from 2 to 8"),
        ("code: {kind: bch, n: 15, k: 9}, parts: [{task: design}]", "k: 11 (t: 1) or k: 7 (t: 2)"),
        ("code: {kind: bch, n: 15, t: 8}, parts: [{task: design}]", "k: 1 (t: 7)"),
        ("code: {kind: bch, n: 256, t: 2}, parts: [{task: design}]", "the nearest length is 255"),
        (
            "code: {kind: reed-solomon, n: 9, k: 5, primitive: 1011}, parts: [{task: design}]",
            "use n: 7 or less",
        ),
        (
            "code: {kind: reed-solomon, n: 7, k: 3}, parts: [{task: encode, message: 1 2}]",
            "write exactly 3",
        ),
    ] {
        let refusal = try_problem(yaml).err().unwrap();
        assert!(refusal.contains(help), "{refusal}");
    }
}

#[test]
fn each_item_of_a_list_may_have_its_own_name() {
    let instance = part(RS, "task: decode, received: a^2 a 1 0 a^2 a^3 a");
    for answer in [
        ("syndromes", "S1=a^3 S2=a^6 S3=a^3 S4=a"),
        ("syndromes", "S1 = r(a) = a + 1, S2 = a^6, S3 = S1 = a^3 and S4 = a"),
        ("syndromes", "S = (a^3, a^6, a^3, a)"),
        ("roots", "x = a, x = a^5"),
        ("positions", "i1 = 6 and i2 = 2"),
        ("codeword", "c = r + e = 0 a 1 0 a^3 a^3 a"),
    ] {
        assert_eq!(verdict(&instance, &[answer]), Verdict::Right, "{answer:?}");
    }
    assert_eq!(verdict(&instance, &[("roots", "x = 1, x = a, x = a^5")]), Verdict::Wrong);
    part(RS, "task: parameters, expect: {size: (2^3)^3}");
    part(
        "title: t",
        "task: field-table, primitive: 111, expect: {elements: [1, alpha, alpha + 1]}",
    );
}

#[test]
fn unlabelled_error_values_may_run_from_either_end() {
    let instance = part(RS, "task: decode, received: a^2 a 1 0 a^2 a^3 a");
    let backwards = ("values", "a^2; a^5");
    assert_eq!(verdict(&instance, &[backwards]), Verdict::Right);
    assert_eq!(verdict(&instance, &[backwards, ("error", "a^2 x^6 + a^5 x^2")]), Verdict::Right);
    assert_eq!(verdict(&instance, &[("positions", "2 6"), backwards]), Verdict::Wrong);
}
