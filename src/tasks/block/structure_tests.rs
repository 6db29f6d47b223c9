//! The tasks on a code's structure, against brute force and known codes.

use std::collections::BTreeSet;

use crate::algebra::Bits;
use crate::given::Code;
use crate::grading::testing::{answer, drills, problem, respond, try_problem};
use crate::problem::Instance;
use crate::step::{Slip, Verdict};

const SIX_THREE: &str = "code: {kind: linear, generator: [100110, 010011, 001101]}";

fn words(instance: &Instance) -> Vec<Bits> {
    match &instance.code.as_ref().unwrap().code {
        Code::Words(words) => words.to_vec(),
        code => crate::codes::cosets::codewords(&code.block().unwrap().linear().generator).unwrap(),
    }
}

fn verdict(instance: &Instance, step: &str, text: &str) -> Verdict {
    respond(instance, &[(step, text)]).verdict
}

#[test]
fn classification_follows_the_definitions() {
    let mut seen = BTreeSet::new();
    for instance in drills("classify", 3) {
        let words = words(&instance);
        let (n, pairs) =
            (words[0].len(), || words.iter().flat_map(|a| words.iter().map(move |b| a ^ b)));
        let distance = pairs().map(|sum| sum.weight()).filter(|&weight| weight > 0).min().unwrap();
        let linear = pairs().all(|sum| words.contains(&sum));
        let cyclic = linear && words.iter().all(|word| words.contains(&word.rotated_right(1)));
        let is_near = |word: Bits| words.iter().any(|near| 2 * (near ^ &word).weight() < distance);
        let perfect = (0..1 << n).all(|number| is_near(Bits::from_number(number, n)));
        let hamming = linear && perfect && distance == 3;
        assert_eq!(answer(&instance, "dmin"), distance.to_string());
        for (step, truth) in
            [("linear", linear), ("cyclic", cyclic), ("perfect", perfect), ("hamming", hamming)]
        {
            assert_eq!(answer(&instance, step) == "yes", truth, "{step}: {words:?}");
            seen.insert((step, truth));
        }
    }
    assert_eq!(seen.len(), 8, "drills should meet every verdict");
}

#[test]
fn any_witness_is_accepted() {
    let list = problem(
        "code: {kind: words, codewords: [111, 100, 001, 010]}, parts: [{task: classify, expect: \
         {linear: no, cyclic: no}}]",
    );
    for (step, text, expected) in [
        ("missing-sum", "100 + 001", Verdict::Right),
        ("missing-sum", "000", Verdict::Right),
        ("missing-sum", "110 001", Verdict::Wrong),
        ("missing-sum", "none", Verdict::Wrong),
        ("missing-shift", "none", Verdict::Right),
        ("missing-shift", "100", Verdict::Wrong),
    ] {
        assert_eq!(verdict(&list, step, text), expected, "{step}: {text}");
    }
    let code = problem(&format!("{SIX_THREE}, parts: [{{task: classify}}]"));
    assert_eq!(verdict(&code, "missing-shift", "111000"), Verdict::Right);
}

#[test]
fn large_codes_get_short_working() {
    let golay = problem(
        "code: {kind: golay}, parts: [{task: distance, expect: {dmin: 7, detects: 6, corrects: \
         3}},
         {task: classify, expect: {sphere: 2048, perfect: yes, hamming: no, cyclic: yes}}, {task: \
         weights}]",
    );
    assert!(
        answer(&golay, "distribution")
            .starts_with("1; 0; 0; 0; 0; 0; 0; 253; 506; 0; 0; 1288; 1288;")
    );
    assert!(golay.parts.iter().all(|part| !part.steps.contains(&"codewords".into())));
    problem("code: {kind: bch, n: 31, k: 11}, parts: [{task: distance, expect: {corrects: 5}}]");
    problem(
        "code: {kind: hamming, k: 11}, parts: [{task: weights, expect: {distribution: 1 0 0 35 \
         105 168 280 435 435 280 168 105 35 0 0 1}}]",
    );
}

#[test]
fn codewords_in_any_order_carry_into_the_weights() {
    let instance =
        problem("code: {kind: linear, generator: [10110, 01011]}, parts: [{task: distance}]");
    let listed = ("codewords", "11101; 00000; 10110; 01011");
    assert_eq!(respond(&instance, &[listed, ("weights", "4 0 3 3")]).verdict, Verdict::Right);
    assert_eq!(respond(&instance, &[("corrects", "2")]).slip, Some(Slip::DetectsForCorrects));
    assert_eq!(
        respond(&instance, &[("dmin", "4"), ("detects", "3")]).verdict,
        Verdict::FollowThrough
    );
}

#[test]
fn a_codebook_is_not_asked_for_twice() {
    let instance =
        problem(&format!("{SIX_THREE}, parts: [{{task: codebook}}, {{task: distance}}]"));
    assert_eq!(instance.parts[1].steps, ["dmin", "detects", "corrects"]);
}

#[test]
fn probabilities_match_a_sum_over_every_error_pattern() {
    for instance in drills("error-probability", 1) {
        let (words, givens) = (words(&instance), &instance.problem.parts[0].givens);
        let (n, p) = (words[0].len(), givens.get("p").unwrap().text().parse::<f64>().unwrap());
        let t = (words[1..].iter().map(Bits::weight).min().unwrap() - 1) / 2;
        let chance = |error: &Bits| {
            p.powi(error.weight() as i32) * (1.0 - p).powi((n - error.weight()) as i32)
        };
        let heavy = (0..1 << n)
            .map(|number| Bits::from_number(number, n))
            .filter(|error| error.weight() > t);
        let sums: [f64; 2] =
            [words[1..].iter().map(chance).sum(), heavy.map(|error| chance(&error)).sum()];
        for (step, sum) in ["undetected", "uncorrected"].into_iter().zip(sums) {
            assert_eq!(verdict(&instance, step, &(sum * 1.009).to_string()), Verdict::Right);
            assert_eq!(verdict(&instance, step, &(sum * 1.02).to_string()), Verdict::Wrong);
        }
    }
}

#[test]
fn any_basis_of_the_dual_is_right() {
    let instance = problem(&format!("{SIX_THREE}, parts: [{{task: dual}}]"));
    assert_eq!(verdict(&instance, "G", "011110; 101100; 011001"), Verdict::Right);
    assert_eq!(verdict(&instance, "G", "011110; 101100; 110010"), Verdict::Partial);
    let columns = problem(
        "convention: {vectors: columns}, code: {kind: repetition, n: 3}, parts: [{task: dual}]",
    );
    assert_eq!(verdict(&columns, "G", "10; 11; 01"), Verdict::Right);
    for instance in drills("dual", 1) {
        let basis = crate::notation::read_matrix(&answer(&instance, "G")).unwrap();
        let (basis, words) = (instance.problem.convention.oriented(&basis), words(&instance));
        assert!(words.iter().all(|word| basis.dot_rows(word).is_zero()));
        assert_eq!(words.len() << basis.rank(), 1 << basis.width());
    }
}

#[test]
fn a_permutation_is_right_in_either_direction() {
    let instance = problem(
        "code: {kind: linear, generator: [1000, 0110]}, parts: [{task: equivalence, other: {kind: \
         linear, generator: [0100, 0011]}, expect: {same: no, equivalent: yes}}]",
    );
    for (order, expected) in [
        ("4 1 2 3", Verdict::Right),
        ("2 3 4 1", Verdict::Right),
        ("1234", Verdict::Wrong),
        ("1 1 3 3", Verdict::Unreadable),
    ] {
        assert_eq!(verdict(&instance, "permutation", order), expected, "{order}");
    }
    let verdicts =
        |instance: Instance| [answer(&instance, "same"), answer(&instance, "equivalent")];
    assert_eq!(drills("equivalence", 2).map(verdicts).collect::<BTreeSet<_>>().len(), 3);
}

#[test]
fn odd_parity_keeps_its_distances_and_is_refused_where_linearity_matters() {
    let odd = |part: &str| {
        format!("code: {{kind: hamming, k: 4, parity: odd}}, parts: [{{task: {part}}}]")
    };
    problem(&odd("distance, expect: {dmin: 3}"));
    for task in ["weights", "classify", "dual", "equivalence, other: {kind: hamming, k: 4}"] {
        assert!(
            try_problem(&odd(task)).is_err_and(|refusal| refusal.contains("odd parity")),
            "{task}"
        );
    }
}
