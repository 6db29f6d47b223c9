//! What a code saves in power, at a high signal-to-noise ratio.

use super::codes::LINEAR;
use crate::codes::free_distance::free_distance;
use crate::codes::weights::correctable_errors;
use crate::figure::Graph;
use crate::given::{Code, Given, Result};
use crate::notation::write_number;
use crate::step::format::{NamedCount, Real};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording};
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
    Ok(Exercise::new(
        "Find the asymptotic coding gain with soft decisions, and with hard ones.",
        move |work| {
            let d = work
                .step("distance", NamedCount::DISTANCE, d)
                .wording(|| {
                    Wording::new("d", format!("What is the {name} distance?")).hints(
                        "At a high signal-to-noise ratio, only the nearest codewords matter.",
                        "Find the lightest codeword that is not zero.",
                        format!("It has weight {d}."),
                    )
                })
                .ask()
                .max(1);
            for (step, factor, rule) in
                [("soft", d, "d"), ("hard", correctable_errors(d) + 1, "(t + 1)")]
            {
                let ratio = (k * factor) as f64 / n as f64;
                work.step(step, DECIBELS, 10.0 * ratio.log10())
                    .result()
                    .effort(Effort::Line)
                    .wording(|| {
                        Wording::new(step, format!("Find the gain with {step} decisions, in dB."))
                            .hints(
                                "The code spreads its words apart, but each of its bits gets only \
                                 R of the energy.",
                                format!("Take 10 log₁₀ of R·{rule}."),
                                format!(
                                    "{k}/{n} × {factor} = {}, which is {} dB.",
                                    write_number(ratio),
                                    write_number(10.0 * ratio.log10())
                                ),
                            )
                    })
                    .recalls(|| [Exhibit::value("d", d)])
                    .figure_of(
                        || ratio,
                        |&ratio, own| {
                            let across = (0.0, 4.0 * (ratio / 3.0).ceil());
                            Graph {
                                function: |ratio| (10.0 * ratio.log10()).max(-4.0),
                                across,
                                x_title: "ratio",
                                y_title: "dB",
                            }
                            .marking(ratio, own.copied())
                        },
                    )
                    .slip(Slip::AmplitudeDecibels, || 20.0 * ratio.log10())
                    .slip(Slip::Incomplete.by("give the ratio, and not its decibels"), || ratio)
                    .slip(Slip::WrongOperand.by("leave out the rate"), || {
                        10.0 * (factor as f64).log10()
                    })
                    .ask();
            }
        },
    ))
}
