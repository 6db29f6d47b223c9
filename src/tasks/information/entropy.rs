//! The entropy of a source without memory.

use crate::codes::information::information;
use crate::given::{Code, Given, Result};
use crate::notation::{read_number, write_number};
use crate::step::format::Measure;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::entropies::{ENTROPY, SOURCE, ask_entropy, redundancy_slip};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub(super) const SYMBOL_RATE: Key =
    Key::optional("symbol-rate", "Symbols each second, for the information rate");

pub const TASK: Task = Task {
    name: ENTROPY,
    skill: ENTROPY,
    title: "Entropy of a source",
    topic: Topic::Information,
    needs: &["information"],
    keys: &[SYMBOL_RATE],
    code: Some(SOURCE),
    numbers,
    prepare,
};

pub(super) fn numbers(draw: &mut Draw) {
    if draw.level.number() > 1 || !draw.is_drill {
        let rate = 100 * draw.dice.within(2..=90);
        draw.set("symbol-rate", rate);
    }
}

/// The rate if it is given, and the words that end the statement.
pub(super) fn symbol_rate(given: &Given) -> Result<(Option<f64>, String)> {
    let rate = given.fields.optional("symbol-rate", "3000", |text| {
        match read_number(text, "")?.value {
            rate @ 1e-6..=1e15 => Ok(rate),
            _ => Err("it must be above 0, and at most 10^15".into()),
        }
    })?;
    let asked = rate.map(|rate| {
        format!(" Find the information rate at {} symbols a second.", write_number(rate))
    });
    Ok((rate, asked.unwrap_or_default()))
}

fn prepare(given: &Given) -> Result<Exercise> {
    let Some(Code::Source(source)) = given.code.cloned() else {
        unreachable!("the task fits its code")
    };
    let (rate, asked) = symbol_rate(given)?;
    let unit = if source.extension > 1 { "block" } else { "symbol" };

    let statement = format!("Find the entropy of a {unit}, and the source's efficiency.{asked}");
    Ok(Exercise::new(statement, move |work| {
        let entropy = ask_entropy(work, &source.names, &source.probabilities());
        ask_efficiency(work, entropy, source.names.len());
        ask_rate(work, entropy / source.extension as f64, rate);
    }))
}

fn ask_efficiency(work: &mut Work, entropy: f64, count: usize) {
    let most = information(1.0 / count as f64);
    work.step("efficiency", Measure::EFFICIENCY, entropy / most)
        .result()
        .wording(|| {
            Wording::new("efficiency", "Find the efficiency of the source.").hints(
                "It compares the entropy with the most that so many symbols can have, when all \
                 are equally likely.",
                format!("Divide H by log₂ {count}."),
                format!(
                    "{} / {} = {}.",
                    write_number(entropy),
                    write_number(most),
                    write_number(entropy / most)
                ),
            )
        })
        .shows(|| [Exhibit::value("H", write_number(entropy))])
        .slip(
            Slip::WrongOperand.by("divide by the number of symbols, and not its logarithm"),
            || entropy / count as f64,
        )
        .slip(redundancy_slip(), || 1.0 - entropy / most)
        .ask();
}

/// `entropy` is that of one symbol.
pub(super) fn ask_rate(work: &mut Work, entropy: f64, rate: Option<f64>) {
    let Some(rate) = rate else { return };
    work.step("information-rate", Measure::BIT_RATE, rate * entropy)
        .result()
        .wording(|| {
            Wording::new("R", "Find the information rate, in bit/s.").hints(
                "It is the bits in a symbol times the symbols in a second.",
                format!("Multiply the entropy of one symbol by {}.", write_number(rate)),
                format!(
                    "{} × {} = {}.",
                    write_number(entropy),
                    write_number(rate),
                    write_number(rate * entropy)
                ),
            )
        })
        .shows(|| [Exhibit::value("H of a symbol", write_number(entropy))])
        .ask();
}
