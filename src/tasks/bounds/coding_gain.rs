//! What a code saves in power, at a high signal-to-noise ratio.

use super::codes::LINEAR;
use crate::codes::free_distance::free_distance;
use crate::codes::weights::correctable_errors;
use crate::figure::{Figure, Graph};
use crate::given::{Code, Given, Result};
use crate::notation::write_number;
use crate::step::format::{NamedCount, Real};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

const DECIBELS: Real = Real { tolerance: 0.02, unit: "dB" };

pub const TASK: Task = Task {
    name: "coding-gain",
    skill: "coding-gain",
    title: "Coding gain",
    topic: Topic::Bounds,
    needs: &["distance"],
    keys: &[],
    code: Some(CodeNeed {
        phrase: "a linear block code, or a convolutional code",
        fits: |code| matches!(code, Code::Convolutional(_)) || (LINEAR.fits)(code),
        ..LINEAR
    }),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let (n, k) = given.code.and_then(Code::size).unwrap_or((1, 1));
    let (d, name) = match given.code {
        Some(Code::Convolutional(code)) => (free_distance(code).0, "free"),
        _ => (given.block()?.weights(given.monitor)?.minimum_distance().unwrap_or(1), "minimum"),
    };

    let statement = "Find the asymptotic coding gain with soft decisions, and with hard ones.";
    Ok(Exercise::new(statement, move |work| {
        let d = ask_distance(work, name, d).max(1);
        let size = Size { n, k, d };
        ask_gain(work, size, "soft", d, "d");
        ask_gain(work, size, "hard", correctable_errors(d) + 1, "(t + 1)");
    }))
}

#[derive(Clone, Copy)]
struct Size {
    n: usize,
    k: usize,
    d: usize,
}

/// `name` is "minimum" or "free".
fn ask_distance(work: &mut Work, name: &str, d: usize) -> usize {
    work.step("distance", NamedCount::DISTANCE, d)
        .wording(|| {
            Wording::new("d", format!("What is the {name} distance?")).hints(
                "At a high signal-to-noise ratio, only the nearest codewords matter.",
                "Find the lightest codeword that is not zero.",
                format!("It has weight {d}."),
            )
        })
        .ask()
}

fn decibels(ratio: f64) -> f64 {
    10.0 * ratio.log10()
}

/// The gain is the rate times `factor`, whose formula is `rule`.
fn ask_gain(work: &mut Work, Size { n, k, d }: Size, step: &str, factor: usize, rule: &str) {
    let ratio = (k * factor) as f64 / n as f64;
    work.step(step, DECIBELS, decibels(ratio))
        .result()
        .effort(Effort::Line)
        .wording(|| {
            Wording::new(step, format!("Find the gain with {step} decisions, in dB.")).hints(
                "The code spreads its words apart, but each of its bits gets only R of the energy.",
                format!("Take 10 log₁₀ of R·{rule}."),
                format!(
                    "{k}/{n} × {factor} = {}, which is {} dB.",
                    write_number(ratio),
                    write_number(decibels(ratio))
                ),
            )
        })
        .recalls(|| [Exhibit::value("d", d)])
        .figure_of(|| ratio, |&ratio, own| graph(ratio, own.copied()))
        .slip(Slip::AmplitudeDecibels, || 2.0 * decibels(ratio))
        .slip(Slip::Incomplete.by("give the ratio, and not its decibels"), || ratio)
        .slip(Slip::WrongOperand.by("leave out the rate"), || decibels(factor as f64))
        .ask();
}

fn graph(ratio: f64, own: Option<f64>) -> Figure {
    let graph = Graph {
        function: |ratio| decibels(ratio).max(-4.0),
        across: (0.0, 4.0 * (ratio / 3.0).ceil()),
        x_title: "ratio",
        y_title: "dB",
    };
    graph.marking(ratio, own)
}
