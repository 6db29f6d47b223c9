//! Finding n, k, the rate and the size, however the code is given.

use crate::given::{BlockCode, Code, Family, Given, Origin, Result};
use crate::limits;
use crate::notation::Number;
use crate::notation::text::{counted, superscript};
use crate::step::format::{Count, Format, NamedCount, Power, Ratio};
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::Exercise;

const STATEMENT: &str = "Find the length n, the dimension k, the rate and the number of codewords.";

/// A number, with how to find it and the working that does.
pub struct Finding {
    value: usize,
    method: String,
    working: String,
}

pub fn prepare(given: &Given) -> Result<Exercise> {
    let (n, k) = match given.code {
        Some(Code::Words(words)) if !words.len().is_power_of_two() => {
            let n = word_length(words[0].len());
            let size = words.len();
            return Ok(Exercise::new(STATEMENT, move |work| walk_uneven(work, &n, size)));
        }
        Some(Code::Words(words)) => (word_length(words[0].len()), listed_dimension(words.len())),
        _ => given.block().map(|code| (length(&code), dimension(&code)))?,
    };
    Ok(Exercise::new(STATEMENT, move |work| walk(work, &n, &k)))
}

fn word_length(n: usize) -> Finding {
    Finding {
        value: n,
        method: "Count the bits of any one word.".into(),
        working: format!("Each word has n = {n} bits."),
    }
}

fn listed_dimension(words: usize) -> Finding {
    let k = words.ilog2() as usize;
    let working = format!("There are {words} = 2{} words, so k = {k}.", superscript(k));
    Finding { value: k, method: "Count the words. There are 2ᵏ of them.".into(), working }
}

fn length(code: &BlockCode) -> Finding {
    let n = code.n;
    let k = code.k;
    let checks = code.checks();
    let along = code.convention.vector_name();
    let in_two_parts =
        format!("{} and {} make n = {n}.", counted(k, "message bit"), counted(checks, "check bit"));

    let (method, working) = match &code.origin {
        Origin::Codewords(_) => return word_length(n),
        Origin::Generator | Origin::BothMatrices => (
            format!("Each {along} of G is a codeword. Count its bits."),
            format!("A {along} of G has n = {n} bits."),
        ),
        Origin::ParityCheck => {
            ("H has a column for each bit of a codeword.".into(), format!("H has n = {n} columns."))
        }
        Origin::Parity => (
            "One side of P counts the message bits, and the other the check bits.".into(),
            in_two_parts,
        ),
        Origin::Equations | Origin::Hamming(_) => {
            ("Count the message bits and the check bits.".into(), in_two_parts)
        }
        Origin::Polynomial(_, Family::Golay) | Origin::ExtendedGolay(..) => (
            "The Golay code is the perfect code that corrects three errors. An overall parity bit \
             adds one to its length."
                .into(),
            format!("The Golay code has length 23, or 24 when extended. Here n = {n}."),
        ),
        Origin::Repetition | Origin::Polynomial(..) => (
            "The problem says how long a codeword is.".into(),
            format!("A codeword has n = {n} bits."),
        ),
    };
    Finding { value: n, method, working }
}

pub fn dimension(code: &BlockCode) -> Finding {
    let n = code.n;
    let k = code.k;
    let checks = code.checks();
    let along = code.convention.vector_name();
    let x = code.convention.variable;
    let by_matrix = |name| {
        (
            format!("{name} has a {along} for each message bit."),
            format!("{name} has {}, so k = {k}.", counted(k, along)),
        )
    };
    let by_checks = |reason: String| format!("{reason}, so k = {n} − {checks} = {k}.");

    let (method, working) = match &code.origin {
        Origin::Codewords(words) => return listed_dimension(words.len()),
        Origin::Generator | Origin::BothMatrices => by_matrix("G"),
        Origin::Parity => by_matrix("P"),
        Origin::ParityCheck => (
            "H has a row for each check bit. Take their number from n.".into(),
            by_checks(format!("H has {}", counted(checks, "row"))),
        ),
        Origin::Equations | Origin::Hamming(_) => (
            "Count the bits that can be chosen freely. The checks fix the others.".into(),
            by_checks(format!("The checks fix {}", counted(checks, "bit"))),
        ),
        Origin::Repetition => (
            "Ask how many bits are chosen before the repeating starts.".into(),
            "One bit is repeated, so k = 1.".into(),
        ),
        Origin::Polynomial(_, Family::FromCheckPolynomial(_)) => (
            format!("g({x}) has degree n − k, and g({x})h({x}) has degree n."),
            format!("k is the degree of h({x}), which is {k}."),
        ),
        Origin::Polynomial(..) => (
            format!("The degree of g({x}) is the number of check bits, n − k."),
            by_checks(format!("g({x}) has degree {checks}")),
        ),
        Origin::ExtendedGolay(..) => (
            format!(
                "The check bits are as many as the degree of g({x}), and one more for the overall \
                 parity."
            ),
            by_checks(format!("There are {checks} check bits")),
        ),
    };
    Finding { value: k, method, working }
}

/// Asks for `k`, of a code of length `n`.
pub fn ask_dimension(work: &mut Work, k: &Finding, n: usize, is_result: bool) -> usize {
    work.step("k", NamedCount::DIMENSION, k.value)
        .result_if(is_result)
        .shares("dimension k", ())
        .wording(|| {
            Wording::new("k", "What is k, the number of message bits?").hints(
                "Of the n bits of a codeword, k carry the message and n − k are checks.",
                &k.method,
                &k.working,
            )
        })
        .slip(Slip::ChecksForMessage, || n - k.value)
        .ask()
}

/// The student's count, unless it is too wild to follow.
fn plausible(entered: usize, right: usize) -> usize {
    if (1..=2 * limits::CODE_LENGTH).contains(&entered) { entered } else { right }
}

fn ask_length(work: &mut Work, length: &Finding) -> usize {
    let n = work
        .step("n", NamedCount::LENGTH, length.value)
        .result()
        .wording(|| {
            Wording::new("n", "What is n, the length of the code?").hints(
                "n is the number of bits in a codeword, check bits included.",
                &length.method,
                &length.working,
            )
        })
        .ask();
    plausible(n, length.value)
}

fn walk(work: &mut Work, length: &Finding, dimension: &Finding) {
    let n = ask_length(work, length);
    let k = plausible(ask_dimension(work, dimension, length.value, true), dimension.value);
    ask_rate_and_size(work, n, k);
}

/// For a list whose size is no power of 2, so that k is not a whole number.
fn walk_uneven(work: &mut Work, length: &Finding, size: usize) {
    let n = ask_length(work, length);
    let decimal = Ratio { over: 0 };

    let size = work
        .step("size", Count, size)
        .result()
        .wording(|| {
            Wording::new("codewords", "How many codewords, M, are there?").hints(
                "A code need not be linear, so it may have any number of words.",
                "Count the words in the list.",
                format!("The list has M = {size} words."),
            )
        })
        .ask();

    let exact = Number::from((size.max(1) as f64).log2());

    let k = work
        .step("k", decimal, exact)
        .result()
        .wording(|| {
            Wording::new("k", "How many bits of information, k, does a word carry? Give a decimal.")
                .hints(
                    "k bits tell 2ᵏ messages apart. Here k need not be a whole number.",
                    format!("Solve 2ᵏ = {size}."),
                    format!("k = log₂ {size} = {}.", decimal.show(&exact)),
                )
        })
        .ask();

    // A rate is right from the exact k, and from the student's rounded one.
    let carried = if decimal.same(&k, &exact) { exact } else { k };
    let rate = |k: Number| Number::from(k.value / n as f64);

    work.step("rate", decimal, rate(carried))
        .result()
        .wording(|| {
            Wording::new("rate", "What is the rate of the code?").hints(
                "The rate is the information carried by each bit that is sent.",
                format!("Divide k by the length, {n}."),
                format!("k/n = {}/{n} = {}.", decimal.show(&carried), decimal.show(&rate(carried))),
            )
        })
        .synonyms(|| [rate(k)])
        .ask();
}

pub fn ask_rate_and_size(work: &mut Work, n: usize, k: usize) {
    work.step("rate", Ratio { over: n }, Ratio::of(k, n))
        .result()
        .wording(|| {
            Wording::new("rate", "What is the rate of the code?").hints(
                "The rate is the share of the bits sent that carry the message.",
                format!("In every {n} bits, count the message bits: the rate is k/n."),
                format!("k/n = {k}/{n}, or about {:.2}.", k as f64 / n as f64),
            )
        })
        .slip(Slip::ChecksForMessage, || Ratio::of(n.saturating_sub(k), n))
        .explain(|rate| {
            (rate.value > 1.0)
                .then(|| "A rate is never above 1. Is the fraction upside down?".into())
        })
        .ask();

    work.step("size", Power, k as f64)
        .result()
        .shares("number of codewords", ())
        .wording(|| {
            Wording::new("codewords", "How many codewords are there?").hints(
                "Each message has one codeword of its own.",
                format!(
                    "Count the messages of {}: each bit doubles their number.",
                    counted(k, "bit")
                ),
                format!(
                    "There are 2ᵏ messages, and with k = {k} that makes {}.",
                    Power.show(&(k as f64))
                ),
            )
        })
        .slip(Slip::ChecksForMessage, || n.saturating_sub(k) as f64)
        .explain(|&log| {
            (log == n as f64)
                .then(|| "That counts every word of n bits. Only some are codewords.".into())
        })
        .ask();
}
