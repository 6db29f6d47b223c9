//! Which working the parts of a problem share.

use std::collections::BTreeSet;

use crate::grading::testing::{course_problems, problem, respond, try_problem};
use crate::problem::{Answers, Instance};
use crate::step::{Carry, Detail, Verdict};

/// Each repeat as `b/taps = a/taps`. The later step must accept the answer to the earlier.
fn repeats(instance: &Instance) -> Vec<String> {
    let steps = instance.solution(Detail::Answers);
    let name = |index: usize| steps[index].id.split_once('/').unwrap().1;
    let pairs: Vec<(usize, usize)> = (0..steps.len())
        .filter_map(|later| Some((later, instance.repeated_step(later)?)))
        .collect();

    let copied: Answers = pairs
        .iter()
        .map(|&(later, earlier)| (steps[later].id.clone(), steps[earlier].step.answer.clone()))
        .collect();
    let marked = instance.run(&copied, Carry::Right, Detail::Marks);
    for &(later, earlier) in &pairs {
        assert_eq!(
            marked[later].step.response.verdict,
            Verdict::Right,
            "{} from {}: {}",
            steps[later].id,
            name(earlier),
            instance.statement()
        );
    }

    pairs
        .into_iter()
        .map(|(later, earlier)| format!("{} = {}", name(later), name(earlier)))
        .collect()
}

fn hamming(first: &str, second: &str) -> Instance {
    problem(&format!(
        "code: {{kind: hamming, k: 4}}, parts: [{{task: {first}}}, {{task: {second}}}]"
    ))
}

#[test]
fn values_that_are_equal_by_chance_are_worked_again() {
    let instance = hamming("decode, received: 0010000", "decode, received: 1101111");
    let answers = instance.model_answers();
    assert_eq!(answers["q/a/checks"], answers["q/b/checks"]);
    assert_eq!(repeats(&instance), [""; 0]);
}

#[test]
fn the_checks_of_one_word_are_worked_once() {
    let instance = hamming("syndrome, received: 0010000", "decode, received: 0010000");
    assert_eq!(repeats(&instance), ["b/checks = a/checks", "b/position = a/position"]);
}

#[test]
fn a_decoder_takes_its_equations_from_the_syndrome_circuit_but_no_part_is_skipped() {
    assert_eq!(
        repeats(&hamming("syndrome-circuit", "decoder-circuit")),
        ["b/equations = a/equations"]
    );
    assert_eq!(repeats(&hamming("decoder-circuit", "syndrome-circuit")), [""; 0]);
}

#[test]
fn the_course_repeats_just_this_working() {
    let mut found = Vec::new();
    for instance in course_problems() {
        found.extend(
            repeats(&instance).iter().map(|repeat| format!("{}: {repeat}", instance.problem.id)),
        );
    }
    assert_eq!(
        found,
        [
            "build-g: b/k = a/k",
            "xor-circuits: c/equations = b/equations",
            "from-codewords: b/k = a/k",
            "products: d/message-polynomial = b/message-polynomial",
            "cyclic-encoder: b/stages = a/stages",
            "cyclic-encoder: b/taps = a/taps",
            "bursts: d/stages = c/stages",
            "bursts: d/taps = c/taps",
            "even-weights: c/h = b/h",
            "longer-syndromes: c/stages = b/stages",
            "longer-syndromes: c/taps = b/taps",
            "convolutional-matrix: b/impulse-response = a/impulse-response",
            "convolutional-matrix: b/G = a/G",
            "what-the-leaders-tell: b/leaders = a/leaders",
            "paper-4: b/stages = a/stages",
            "paper-4: b/taps = a/taps"
        ]
    );
}

#[test]
fn shared_working_can_be_copied_between_any_tasks_of_a_code() {
    let codes = [
        ("linear, generator: [110100, 011010, 101001]", "101", "110101"),
        ("linear, parity-check: [110100, 011010, 101001]", "101", "110101"),
        ("linear, codewords: [00000, 10110, 01011, 11101]", "11", "11010"),
        ("linear, generator: [11010, 00111]", "11", "11011"),
        ("hamming, k: 4", "1011", "1101111"),
        ("cyclic, n: 7, check-polynomial: x^4 + x^2 + x + 1", "1101", "1101101"),
        ("cyclic, n: 7, generator: x^3 + x + 1", "1011", "1101101"),
        ("crc, generator: x^3 + x + 1", "1101", "1101101"),
        ("convolutional, generators: [111, 101]", "1011", "111000010111"),
        ("reed-solomon, n: 7, k: 3", "1 a 1", "1 a 0 0 a^2 1 1"),
    ];
    let mut shared = BTreeSet::new();
    for (code, message, word) in codes {
        // A G written in rows is no G where vectors are columns.
        let other = if code.starts_with("linear, generator") {
            "{layout: parity-first}"
        } else {
            "{order: low-first, vectors: columns}"
        };
        for convention in ["{}", other] {
            let yaml = |parts: &str| {
                format!("convention: {convention}, code: {{kind: {code}}}, parts: [{parts}]")
            };
            let mut parts = every_part(message, word);
            parts.retain(|part| try_problem(&yaml(part)).is_ok());
            for _ in ["forwards", "backwards"] {
                for repeat in repeats(&problem(&yaml(&parts.join(", ")))) {
                    shared.insert(repeat.split(['/', ' ']).nth(1).unwrap().to_owned());
                }
                parts.reverse();
            }
        }
    }

    let expected = "G P basis check-bits checks clear-1 codewords corrects division equations g \
                    generators h has-factor impulse-response input k leaders message-polynomial \
                    padded parity placed position remainder rows shifted stages syndromes taps \
                    weights";
    for step in expected.split(' ') {
        assert!(shared.contains(step), "{step} is never shared");
    }
}

fn every_part(message: &str, word: &str) -> Vec<String> {
    let plain = "parameters generator-matrix codebook encoder-circuit check-matrix syndrome-table \
                 standard-array syndrome-circuit decoder-circuit distance weights dual \
                 check-polynomial even-subcode bursts";
    let mut parts: Vec<String> = plain.split(' ').map(str::to_owned).collect();
    parts.extend([
        "generator-matrix, length: 4".into(),
        "codebook, form: systematic".into(),
        "syndrome-table, errors: all".into(),
        "error-probability, p: 0.01".into(),
        format!("encoder-trace, message: {message}"),
        format!("divider-trace, input: {word}"),
        format!("syndrome, received: {word}"),
        format!("decode, received: {word}"),
        format!("encode, message: {message}"),
    ]);
    for option in ["form: systematic", "method: matrix", "method: transform", "method: tree"] {
        parts.push(format!("encode, message: {message}, {option}"));
    }
    parts.iter().map(|part| format!("{{task: {part}}}")).collect()
}

#[test]
fn a_row_of_a_division_may_have_its_next_bit_brought_down() {
    let division = problem("parts: [{task: divide, dividend: 1101000, divisor: 1011}]");
    let verdict = |rows| respond(&division, &[("division", rows)]).verdict;

    assert_eq!(verdict("0110; 0111; 0101; 0001"), Verdict::Right);
    assert_eq!(verdict("0110; 1110; 0101; 0001"), Verdict::Right);
    assert_ne!(verdict("0110; 0011; 0101; 0001"), Verdict::Right);
}

#[test]
fn roots_may_be_given_by_their_exponents() {
    // Errors at x³ and x¹⁰ make α¹² and α⁵ the locator's roots.
    let decoding =
        problem("code: {kind: bch, n: 15, t: 2}, parts: [{task: decode, received: x^10 + x^3}]");
    for (roots, verdict) in
        [("5 12", Verdict::Right), ("a^12, a^5", Verdict::Right), ("3 10", Verdict::Wrong)]
    {
        assert_eq!(respond(&decoding, &[("roots", roots)]).verdict, verdict, "{roots}");
    }
}
