//! What holds for every kind of block code, checked through the tasks as a student meets them.

use proptest::collection::vec;
use proptest::test_runner::TestRunner;

use crate::algebra::{Bits, Poly};
use crate::codes::cosets::codewords;
use crate::grading::testing::{ErrorPlaces, answer, any_word, problem};
use crate::notation::{Order, read_matrix};
use crate::problem::Instance;
use crate::property;

/// Each code with its k, and the number of errors that the textbooks say it corrects.
const CODES: [(&str, usize, usize); 19] = [
    ("kind: linear, generator: [110101, 011110, 001101]", 3, 1),
    ("kind: linear, generator: [0100110, 0011101]", 2, 1),
    ("kind: linear, parity-check: [0001111, 0110011, 1010101]", 4, 1),
    ("kind: linear, generator: [10110, 01011], parity-check: [10100, 11010, 11101]", 2, 1),
    ("kind: linear, parity: [111, 011, 110]", 3, 1),
    ("kind: linear, codewords: [00000, 01011, 10110, 11101]", 2, 1),
    ("kind: linear, equations: [c4 = m1 + m3, c5 = m1 + m2, c6 = m2 + m3]", 3, 1),
    ("kind: repetition, n: 5", 1, 2),
    ("kind: hamming, k: 5, first-bit: right", 5, 1),
    ("kind: hamming, k: 4, extended: first", 4, 1),
    ("kind: cyclic, n: 7, generator: x^3 + x + 1", 4, 1),
    ("kind: cyclic, n: 7, generator: x^3 + x^2 + 1, layout: parity-first", 4, 1),
    ("kind: cyclic, n: 7, check-polynomial: x^3 + x + 1", 3, 1),
    ("kind: polynomial, n: 10, generator: x^4 + x^3 + 1", 6, 1),
    ("kind: bch, n: 15, t: 2", 7, 2),
    ("kind: golay", 12, 3),
    ("kind: golay, generator: x^11 + x^9 + x^7 + x^6 + x^5 + x + 1", 12, 3),
    ("kind: golay, extended: last", 12, 3),
    ("kind: golay, extended: first", 12, 3),
];
const CONVENTIONS: [&str; 2] = ["{order: high-first}", "{order: low-first, layout: parity-first}"];

struct Subject {
    yaml: String,
    k: usize,
    corrects: usize,
}

impl Subject {
    fn all() -> impl Iterator<Item = Self> {
        CODES.into_iter().flat_map(|(code, k, corrects)| {
            CONVENTIONS.map(|convention| Self {
                yaml: format!("convention: {convention}, code: {{{code}}}"),
                k,
                corrects,
            })
        })
    }

    fn ask(&self, parts: &str) -> Instance {
        problem(&format!("{}, parts: [{parts}]", self.yaml))
    }

    fn solve(&self, part: &str, step: &str) -> String {
        answer(&self.ask(&format!("{{task: {part}}}")), step)
    }

    /// g(x) and the order of its words, if the code is built from one.
    fn polynomial(&self) -> Option<(Poly, Order, usize)> {
        let instance = self.ask("{task: check-matrix}");
        let code = instance.code.as_ref()?.code.block()?;
        Some((code.generator_polynomial()?.clone(), code.convention.order, code.n))
    }
}

#[test]
fn g_and_h_are_orthogonal_and_of_full_rank() {
    for subject in Subject::all() {
        let instance = subject.ask("{task: check-matrix}");
        let g = &instance
            .code
            .as_ref()
            .and_then(|stated| stated.code.block())
            .unwrap()
            .linear()
            .generator;
        let h = read_matrix(&answer(&instance, "H")).unwrap();
        assert!(g.rows().iter().all(|row| h.dot_rows(row).is_zero()), "{}", subject.yaml);
        assert_eq!((g.rank(), h.rank()), (subject.k, g.width() - subject.k), "{}", subject.yaml);
        let distance = codewords(g).unwrap().iter().skip(1).map(Bits::weight).min().unwrap();
        assert_eq!((distance - 1) / 2, subject.corrects, "{}", subject.yaml);
    }
}

/// Every pattern of up to `most` errors in a short word, and a sample of them in a long one.
fn patterns(n: usize, most: usize, places: &[ErrorPlaces]) -> Vec<Bits> {
    match n {
        0..=10 => (0..1 << n)
            .map(|value| Bits::from_number(value, n))
            .filter(|e| e.weight() <= most)
            .collect(),
        _ => places
            .iter()
            .zip([0, 1, 2, most, most, most])
            .map(|(places, weight)| places.pattern(n, weight))
            .collect(),
    }
}

#[test]
fn every_method_of_decoding_undoes_every_correctable_error() {
    let cases = (any_word(12), vec(ErrorPlaces::any(24), 6));
    let mut runner = TestRunner::new(property::config(2));
    let outcome = runner.run(&cases, |(bits, places)| {
        for subject in Subject::all() {
            let message = bits.slice(0..subject.k);
            let codeword =
                Bits::of(&subject.solve(&format!("encode, message: {message}"), "codeword"));
            let is_cyclic =
                subject.polynomial().is_some_and(|(g, _, n)| g.divides(&Poly::cycle(n)));
            let methods = [("table", true), ("array", codeword.len() < 8), ("meggitt", is_cyclic)];
            let mut parts = Vec::new();
            for error in patterns(codeword.len(), subject.corrects, &places) {
                let keys = format!("error: {error}, codeword: {codeword}, message: {message}");
                let part = |method| {
                    format!(
                        "{{task: decode, received: {}, method: {method}, expect: {{{keys}}}}}",
                        &codeword ^ &error
                    )
                };
                parts.extend(
                    methods.iter().filter(|(_, applies)| *applies).map(|(method, _)| part(method)),
                );
            }
            // Setting the problem verifies its keys.
            assert_eq!(subject.ask(&parts.join(", ")).parts.len(), parts.len());
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn traces_and_syndromes_agree_with_division() {
    let cases = (any_word(23), any_word(12));
    let mut runner = TestRunner::new(property::config(2));
    let outcome = runner.run(&cases, |(word, message)| {
        for subject in Subject::all() {
            let Some((generator, order, n)) = subject.polynomial() else { continue };
            let remainder =
                |poly: &Poly| order.word(&(poly % &generator), generator.degree()).to_string();
            let word = word.slice(0..n);
            let message = message.slice(0..subject.k);
            assert_eq!(
                subject.solve(&format!("divider-trace, input: {word}"), "remainder"),
                remainder(&order.poly(&word))
            );
            assert_eq!(
                subject.solve(&format!("syndrome, received: {word}"), "syndrome"),
                remainder(&order.poly(&word))
            );
            let shifted = order.poly(&message).shifted(generator.degree());
            assert_eq!(
                subject.solve(&format!("encoder-trace, message: {message}"), "parity"),
                remainder(&shifted)
            );
            let singles: Vec<String> =
                (0..n).map(|bit| remainder(&order.poly(&Bits::unit(n, bit)))).collect();
            assert_eq!(subject.solve("syndrome-table", "syndromes"), singles.join("; "));
        }
        Ok(())
    });
    outcome.unwrap();
}
