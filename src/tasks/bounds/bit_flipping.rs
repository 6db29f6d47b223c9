//! Gallager's bit flipping, on the Tanner graph of H.

use std::sync::Arc;

use super::codes::LINEAR;
use super::message::ask_message;
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::LinearCode;
use crate::figure::tanner_graph;
use crate::given::random_code::template;
use crate::given::{Code, Given, Refusal, Result};
use crate::notation::text::{join, keyword};
use crate::step::format::{Digits, OrUncorrectable, Word};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::lists::shortened;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

const MOST_ROUNDS: usize = 6;
/// So that each count is one digit.
const MOST_CHECKS_ON_A_BIT: usize = 9;

pub const TASK: Task = Task {
    name: "bit-flipping",
    skill: "bit-flipping",
    title: "LDPC bit flipping",
    topic: Topic::Bounds,
    needs: &["syndrome"],
    keys: &[
        Key::required("received", "The received word"),
        Key::option("method", "With this, `decode` means the same", &["bit-flipping"])
            .taking_over("decode", |method| keyword(method) == "bit-flipping"),
    ],
    code: Some(CodeNeed {
        fits: |code| matches!(code, Code::Ldpc(_)) || (LINEAR.fits)(code),
        random: |_, _| template("ldpc", "parity-check"),
        ..LINEAR
    }),
    numbers,
    prepare,
};

/// The checks as given, and the code that they make.
fn checks(given: &Given) -> Result<(Matrix, LinearCode)> {
    if let Some(Code::Ldpc(checks)) = given.code {
        let code = LinearCode::from_parity_check(checks.reduced(), given.convention.message_side);
        return Ok((Matrix::clone(checks), code));
    }
    let code = given.block()?.linear().clone();
    Ok((code.parity_check.clone(), code))
}

fn numbers(draw: &mut Draw) {
    let Ok((_, code)) = checks(&draw.given()) else { return };
    let error = draw.dice.pattern(code.n(), draw.limit("errors").unwrap_or(1));
    let received = &code.generator.combine_rows(&draw.dice.message(code.k())) ^ &error;
    draw.set("received", received);
}

/// How many of the failed checks each bit is in.
fn counts(checks: &Matrix, failed: &Bits) -> Vec<usize> {
    (0..checks.width())
        .map(|bit| failed.ones().filter(|&check| checks.rows()[check].get(bit)).count())
        .collect()
}

fn flipped(word: &Bits, counts: &[usize]) -> Bits {
    let most = counts.iter().max().filter(|&&most| most > 0);
    word ^ &counts.iter().map(|count| Some(count) == most).collect()
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (checks, code) = checks(given)?;
    let received = given.word("received", checks.width())?;
    if checks.transposed().rows().iter().any(|column| column.weight() > MOST_CHECKS_ON_A_BIT) {
        return Err(Refusal::new(
            &given.fields.at,
            format!("a bit is in more than {MOST_CHECKS_ON_A_BIT} checks"),
            "use a sparse H",
        ));
    }
    let mut tried = Vec::new();
    let mut word = received.clone();
    while !code.contains(&word) && !tried.contains(&word) && tried.len() < MOST_ROUNDS {
        let next = flipped(&word, &counts(&checks, &checks.dot_rows(&word)));
        tried.push(std::mem::replace(&mut word, next));
    }
    let codeword = code.contains(&word).then_some(word);
    let statement = format!(
        "Decode {received} by bit flipping. In each round, flip every bit that is in the most \
         failed checks. It is uncorrectable if a word comes again, or after {MOST_ROUNDS} rounds."
    );

    Ok(Exercise::new(statement, move |work| {
        for (round, word) in (1..).zip(&tried) {
            ask_round(work, round, &checks, word);
        }
        let outcome = codeword
            .as_ref()
            .map_or("The checks are never all met, so it is uncorrectable.".into(), |word| {
                format!("{word} meets every check.")
            });
        let own = work
            .step("codeword", OrUncorrectable(Word::new(code.n())), codeword.clone())
            .result()
            .wording(|| {
                Wording::new("codeword", "What is the decoded word?").hints(
                    "The bit in the most failed checks is the likeliest to be wrong.",
                    "Flip the bits with the highest count, and test the checks again.",
                    outcome,
                )
            })
            .slip(Slip::NotCorrected, || Some(received.clone()))
            .ask();
        ask_message(work, &code, own.as_ref());
    }))
}

fn ask_round(work: &mut Work, round: usize, checks: &Matrix, word: &Bits) {
    let failed = checks.dot_rows(word);
    let graph = |lit: Option<Bits>| {
        let checks = checks.clone();
        let word = word.clone();
        move |entered: Option<&Bits>| {
            tanner_graph(&checks, &word, entered.or(lit.as_ref()).unwrap_or(&Bits::default()))
        }
    };
    let covered = |row: &Bits| word.select(row.ones()).to_string();
    let own = work
        .step(&format!("checks-{round}"), Word::new(checks.height()), failed.clone())
        .wording(|| {
            Wording::new(
                "checks",
                format!(
                    "Round {round}: write 1 for each check that fails, and 0 for each that holds."
                ),
            )
            .hints(
                "A check is a row of H, joined to the bits in which it has a 1.",
                "It fails if an odd number of its bits are 1.",
                format!(
                    "The checks see {}, which gives {failed}.",
                    shortened(checks.rows().iter().map(covered), ", ")
                ),
            )
        })
        .figure(graph(None))
        .ask();

    let tally = counts(checks, &own);
    let draw = graph(Some(own.clone()));
    work.step(
        &format!("counts-{round}"),
        Digits { radix: 10, names: Arc::default() },
        join(&tally, ""),
    )
    .wording(|| {
        Wording::new("counts", "For each bit in turn, how many failed checks is it in?").hints(
            "Each failed check blames all of its bits.",
            "Take the rows of H that fail, and count the 1s down each column.",
            format!(
                "The counts are {}, so the word becomes {}.",
                join(&tally, " "),
                flipped(word, &tally)
            ),
        )
    })
    .recalls(|| [Exhibit::value("failed", &own)])
    .explain(|_| {
        Some(
            "Give a digit for every bit. Follow its wire down, and count the dots that are on \
             failed checks."
                .into(),
        )
    })
    .figure(move |_| draw(None))
    .ask();
}
