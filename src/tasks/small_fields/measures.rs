//! Size, distance and weights.

use num_bigint::BigUint;

use super::USUAL;
use super::givens::{ANY_WORDS, BY_CHECKS, least_distance};
use crate::codes::weights::correctable_errors;
use crate::figure::{segments, spheres};
use crate::given::{Code, Dice, Fields, Given, Level, Result};
use crate::notation::text::{join, superscript};
use crate::step::format::{Measure, NamedCount, Tally};
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::working::charts::{bar_chart, two_parts};
use crate::tasks::working::symbol_codes::{
    SYMBOL_CODE, ask_distance, random_code, symbol_code, weights,
};
use crate::tasks::{CodeNeed, Exercise, Task};

pub const PARAMETERS: Task = Task {
    name: "parameters",
    skill: "gf-parameters",
    title: "Size of a code over GF(q)",
    needs: &["parameters"],
    code: Some(BY_CHECKS),
    prepare: prepare_parameters,
    ..USUAL
};

pub const DISTANCE: Task = Task {
    name: "distance",
    skill: "gf-distance",
    title: "Distance over GF(q)",
    needs: &["gf-check-matrix", "distance"],
    code: Some(CodeNeed { random: of_any_distance, ..ANY_WORDS }),
    prepare: prepare_distance,
    ..USUAL
};

pub const WEIGHTS: Task = Task {
    name: "weights",
    skill: "gf-weights",
    title: "Weights over GF(q)",
    needs: &["gf-codebook"],
    code: Some(CodeNeed { random: of_any_distance, ..SYMBOL_CODE }),
    prepare: prepare_weights,
    ..USUAL
};

fn of_any_distance(dice: &mut Dice, level: Level) -> Fields {
    let n = dice.within(3..=7);
    random_code(dice, level, "generator").with("n", n).with("k", 2)
}

fn prepare_parameters(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    Ok(Exercise::new("Find n, k, the rate and the number of codewords.", move |work| {
        let n = work
            .step("n", NamedCount::LENGTH, code.n)
            .result()
            .wording(|| {
                Wording::new("n", "What is the length n?").hints(
                    "It is the number of symbols in a word.",
                    "Count the columns of G or of H.",
                    format!("A word has {} symbols.", code.n),
                )
            })
            .ask();
        let k = work
            .step("k", NamedCount::DIMENSION, code.k)
            .result()
            .wording(|| {
                Wording::new("k", "What is the dimension k?").hints(
                    "It is the number of symbols that can be chosen freely.",
                    "Count the independent rows of G. Or take from n the rows of H, or the degree \
                     of g(x).",
                    format!("There are {} checks, so k = {}.", code.n - code.k, code.k),
                )
            })
            .drawn(|| segments(&[two_parts(code.n, code.k, ["k free", "n − k checks"])]))
            .slip(Slip::ChecksForMessage, || code.n - code.k)
            .ask()
            .min(code.n);
        work.step("rate", Measure::NUMBER, k as f64 / n.max(1) as f64)
            .result()
            .effort(Effort::Glance)
            .wording(|| {
                Wording::new("rate", "What is the rate?").hints(
                    "It is the share of a word that is message.",
                    "Divide k by n.",
                    format!("The rate is {k}/{n}."),
                )
            })
            .ask();

        let q = code.field.size();
        let size = BigUint::from(code.field.size()).pow(k as u32);
        work.step("size", Tally, size.clone())
            .result()
            .wording(|| {
                Wording::new("size", "How many codewords are there?").hints(
                    "There is one for each message.",
                    format!("Each of the k symbols has {q} values."),
                    format!("{q}{} = {size}.", superscript(k)),
                )
            })
            .slip(Slip::BitsForSymbols, || BigUint::from(2u8).pow(k as u32))
            .ask();
    }))
}

fn prepare_distance(given: &Given) -> Result<Exercise> {
    let linear = given.code.and_then(Code::symbols).cloned();
    let d = least_distance(given)?;

    let statement = "Find the minimum distance, and how many errors the code detects and corrects.";
    Ok(Exercise::new(statement, move |work| {
        let own = match &linear {
            Some(code) => ask_distance(work, code, d, true),
            None => ask_listed_distance(work, d),
        };
        ask_errors(work, own);
    }))
}

fn ask_listed_distance(work: &mut Work, d: usize) -> usize {
    work.step("dmin", NamedCount::DISTANCE, d)
        .result()
        .effort(Effort::Table)
        .wording(|| {
            Wording::new("d", "What is the minimum distance?").hints(
                "The code may not be linear, so weights are not enough.",
                "For each pair of words, count the places in which they differ.",
                format!("The nearest pair is {d} apart."),
            )
        })
        .ask()
}

fn ask_errors(work: &mut Work, d: usize) {
    let detects = d.saturating_sub(1);
    work.step("detects", NamedCount::DETECTS, detects)
        .result()
        .wording(|| {
            Wording::new("detects", "How many errors are always detected?").hints(
                "It takes d errors to reach another codeword.",
                "Take d − 1.",
                format!("{d} − 1 = {detects}."),
            )
        })
        .ask();

    let corrects = correctable_errors(d);
    work.step("corrects", NamedCount::CORRECTS, corrects)
        .result()
        .wording(|| {
            Wording::new("corrects", "How many errors are always corrected?").hints(
                "The word must stay nearer to its own codeword than to any other.",
                "Take (d − 1)/2, and round down.",
                format!("({d} − 1)/2 rounds down to {corrects}."),
            )
        })
        .drawn(|| spheres(d))
        .slip(Slip::DetectsForCorrects, || detects)
        .ask();
}

fn prepare_weights(given: &Given) -> Result<Exercise> {
    let counts = weights(given, &symbol_code(given))?.0;
    Ok(Exercise::new("Find the weight distribution.", move |work| {
        work.table("distribution", Tally, counts.clone())
            .result()
            .wording(|| {
                Wording::new("A", "How many codewords have each weight?").hints(
                    "A word's weight is the number of its symbols that are not 0.",
                    "List the words whose message starts with a 1, after any zeros. Each has q − \
                     1 multiples of the same weight.",
                    format!("From weight 0, the counts are {}.", join(&counts, ", ")),
                )
            })
            .operand_column("weight", || 0..counts.len())
            .headers(|| ["words"])
            .figure(bar_chart("weight", 0))
            .row_working(|row| format!("The codewords of weight {row} number {}.", counts[row]))
            .ask();
    }))
}
