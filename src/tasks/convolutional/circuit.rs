//! The circuit of a convolutional encoder: its stages, and what each adder sums.

use crate::given::{Given, Result};
use crate::notation::text::{counted, join, listed};
use crate::step::format::Count;
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::working::convolution::givens::{ANY_ENCODER, Encoder, encoder};
use crate::tasks::working::convolution::wiring::ask_equations;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "encoder-circuit",
    skill: "convolutional-encoder-circuit",
    title: "Convolutional encoder circuit",
    topic: Topic::Convolutional,
    needs: &["convolutional-parameters"],
    keys: &[],
    code: Some(ANY_ENCODER),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    Ok(Exercise::new("Draw the encoder.", move |work| walk(work, &code)))
}

fn walk(work: &mut Work, code: &Encoder) {
    let stages = code.state_bits();
    work.step("stages", Count, stages)
        .result()
        .wording(|| {
            let lengths = || code.stages().iter().map(|stages| stages + 1);
            let sum = join(lengths().map(|length| format!("({length} − 1)")), " + ");
            Wording::new(
                "stages",
                "How many delay stages has the encoder in all? The current input needs none.",
            )
            .hints(
                "A generator's first bit taps the input. Each later bit taps one stage.",
                format!(
                    "Each input has one register. Its generators have {} bits.",
                    listed(lengths())
                ),
                format!("{sum} gives {}.", counted(stages, "stage")),
            )
        })
        .slip(Slip::InputAsStage, || stages + code.k())
        .ask();
    work.step("adders", Count, code.n())
        .effort(Effort::Unasked)
        .wording(|| {
            Wording::new("outputs", "How many outputs does the commutator visit at each clock?")
                .hints(
                    "Each output is one modulo-2 sum of the input and the stages.",
                    "A line has one generator for each output. Count them.",
                    format!(
                        "A line has {}, so the commutator has as many contacts.",
                        counted(code.n(), "generator")
                    ),
                )
        })
        .ask();
    ask_equations(work, code, true);
}
