//! The least length that the Hamming bound allows.

use num_bigint::BigUint;

use crate::codes::bounds::sphere;
use crate::figure::{Figure, bars, segments};
use crate::given::{Given, Result};
use crate::notation::text::{counted, superscript};
use crate::step::format::{Count, NamedCount};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::{Amount, two_parts};
use crate::tasks::working::sums::sphere_piece;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

/// The most check bits whose syndromes are drawn.
const MOST_DRAWN: usize = 40;

pub const TASK: Task = Task {
    name: "shortest-code",
    skill: "shortest-code",
    title: "The shortest possible code",
    topic: Topic::Bounds,
    needs: &["bounds"],
    keys: &[Key::required("k", "The message bits"), Key::required("t", "The errors to correct")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let k = draw.dice.within(draw.level.of([2..=60, 2..=24, 2..=16]));
    draw.set("k", k);
    draw.set("t", draw.level.number());
}

fn prepare(given: &Given) -> Result<Exercise> {
    let fields = given.fields;
    let k = fields
        .count("k", 1..=crate::limits::CODE_LENGTH)?
        .ok_or_else(|| fields.missing("k", "8"))?;
    let t = fields.count("t", 1..=32)?.ok_or_else(|| fields.missing("t", "2"))?;
    let is_enough = |&checks: &usize| bits_to_number(sphere(k + checks, t, 2)) <= checks;
    let checks = (1..).find(is_enough).unwrap_or_default();

    let statement = format!(
        "A binary code is to carry {} and correct {}. What is the least length that the Hamming \
         bound allows?",
        counted(k, "bit"),
        counted(t, "error")
    );
    Ok(Exercise::new(statement, move |work| {
        let own = ask_checks(work, k, t, checks);
        work.step("n", Count, k + own)
            .result()
            .wording(|| {
                Wording::new("n", "What is the least length?").hints(
                    "A codeword is the message and the check bits.",
                    "Add r to k.",
                    format!("{k} + {own} = {}.", k + own),
                )
            })
            .recalls(|| [Exhibit::value("r", own)])
            .ask();
    }))
}

/// The least r with 2ʳ ≥ `count`.
fn bits_to_number(count: BigUint) -> usize {
    (count - 1u8).bits() as usize
}

fn ask_checks(work: &mut Work, k: usize, t: usize, checks: usize) -> usize {
    let patterns = |checks: usize| sphere(k + checks, t, 2);
    work.step("checks", NamedCount::CHECK_BITS, checks)
        .effort(Effort::Table)
        .wording(|| {
            Wording::new("r", "What is the fewest check bits that could do it?").hints(
                "Every pattern that is to be corrected, no error included, needs a syndrome of \
                 its own.",
                format!(
                    "Try r = 2, 3, … until 2ʳ is at least the sum of C({k} + r, i) for i from 0 \
                     to {t}."
                ),
                format!(
                    "With r = {} there are {} patterns, which is too many. With r = {checks} \
                     there are {}, which is at most 2{}.",
                    checks - 1,
                    patterns(checks - 1),
                    patterns(checks),
                    superscript(checks)
                ),
            )
        })
        .breaks_down(|_| sphere_piece(k + 2 * t, t, 2))
        .figure_of(|| (k, t), |&(k, t), own| figure(k, t, own.copied()))
        .slip(Slip::WrongOperand.by("count errors only in the message bits"), || {
            bits_to_number(sphere(k, t, 2))
        })
        .ask()
}

/// The syndromes that the student's check bits give, against the patterns that need one.
fn figure(k: usize, t: usize, checks: Option<usize>) -> Figure {
    let Some(checks) = checks.filter(|&checks| checks <= MOST_DRAWN) else {
        return segments(&[two_parts(2, 1, ["k message bits", "r checks"])]);
    };
    let bar = |name: &str, count: BigUint| (format!("{count} {name}"), count.amount());
    let syndromes = bar("syndromes", BigUint::from(2u8).pow(checks as u32));
    let patterns = bar("patterns", sphere(k + checks, t, 2));
    bars(&[syndromes, patterns], None)
}
