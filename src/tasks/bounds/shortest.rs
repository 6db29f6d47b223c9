//! The least length that the Hamming bound allows.

use crate::codes::bounds::sphere;
use crate::figure::{bars, segments};
use crate::given::{Given, Result};
use crate::notation::text::{counted, superscript};
use crate::step::format::{Count, NamedCount};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording};
use crate::tasks::working::charts::{Amount, two_parts};
use crate::tasks::working::sums::sphere_piece;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};
use num_bigint::BigUint;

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
    let patterns = move |checks: usize| sphere(k + checks, t, 2);
    let is_enough = |checks: &usize| (patterns(*checks) - 1u8).bits() as usize <= *checks;
    let checks = (1..).find(is_enough).unwrap_or_default();

    let statement = format!(
        "A binary code is to carry {} and correct {}. What is the least length that the Hamming \
         bound allows?",
        counted(k, "bit"),
        counted(t, "error")
    );
    Ok(Exercise::new(statement, move |work| {
        let own = work
            .step("checks", NamedCount::CHECK_BITS, checks)
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("r", "What is the fewest check bits that could do it?").hints(
                    "Every pattern that is to be corrected, no error included, needs a syndrome \
                     of its own.",
                    format!(
                        "Try r = 2, 3, … until 2ʳ is at least the sum of C({k} + r, i) for i from \
                         0 to {t}."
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
            .figure_of(
                || (k, t),
                |&(k, t), own| {
                    let Some(&checks) = own.filter(|&&checks| checks <= MOST_DRAWN) else {
                        return segments(&[two_parts(2, 1, ["k message bits", "r checks"])]);
                    };
                    let count =
                        |name: &str, count: BigUint| (format!("{count} {name}"), count.amount());
                    bars(
                        &[
                            count("syndromes", BigUint::from(2u8).pow(checks as u32)),
                            count("patterns", sphere(k + checks, t, 2)),
                        ],
                        None,
                    )
                },
            )
            .slip(Slip::WrongOperand.by("count errors only in the message bits"), || {
                (sphere(k, t, 2) - 1u8).bits() as usize
            })
            .ask();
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
