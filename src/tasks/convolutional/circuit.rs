//! The circuit of a convolutional encoder: its stages, and what each adder sums.

use std::sync::Arc;

use super::connections::Connections;
use super::{Encoder, NEED, encoder, figures, input_name, output_name};
use crate::algebra::Bits;
use crate::given::{Given, Result};
use crate::notation::text::{counted, join, listed};
use crate::step::format::{Count, Format, Word};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "encoder-circuit",
    skill: "convolutional-encoder-circuit",
    title: "Convolutional encoder circuit",
    topic: Topic::Convolutional,
    keys: &[],
    code: Some(NEED),
    numbers: no_numbers,
    prepare,
};

const KEPT: &str = "convolutional connections";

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

/// The encoder as the student has wired it, in an earlier part or else now.
pub fn wired(work: &mut Work, code: &Encoder) -> Encoder {
    let points = code.tap_points().count();
    let rows = match work.recall(KEPT, &Word::new(code.n() * points)) {
        Some(kept) => kept.blocks(points).collect(),
        None => ask_equations(work, code, false),
    };
    code.rewired(&rows).map_or_else(|_| code.clone(), Arc::new)
}

/// `v₁ = m + S₁` for each output.
pub fn equations(code: &Encoder) -> String {
    let format = Connections::of(code);
    join(
        (0..code.n())
            .map(|j| format!("{} = {}", output_name(j), format.show(&code.connections(j)))),
        ", ",
    )
}

fn ask_equations(work: &mut Work, code: &Encoder, is_result: bool) -> Vec<Bits> {
    let (format, drawn) = (Connections::of(code), code.clone());
    let rows: Vec<Bits> = (0..code.n()).map(|output| code.connections(output)).collect();
    let from_the_end = |row: &Bits| {
        let mirrored = |(input, delay): (usize, usize)| (input, code.stages()[input] - delay);
        let points: Vec<_> = code.tap_points().collect();
        row.select(
            points.iter().filter_map(|&point| points.iter().position(|&p| p == mirrored(point))),
        )
    };
    let wired = work
        .table("equations", format.clone(), rows.clone())
        .result_if(is_result)
        .wording(|| {
            let inputs = listed((0..code.k()).map(|input| input_name(code, input)));
            let prompt = format!(
                "Wire the adders. Write each output as a sum of {inputs} and the stages S₁, S₂, …"
            );
            Wording::new("equations", prompt).hints(
                "Each 1 in a generator is a wire to that output's adder.",
                match code.k() {
                    1 => format!(
                        "The bits of a generator stand for {}, in that order.",
                        listed(format.names())
                    ),
                    _ => format!(
                        "Read one output's generators down the lines. The bits stand for {}.",
                        listed(format.names())
                    ),
                },
                format!("{}.", equations(code)),
            )
        })
        .shows(|| {
            (code.k() > 1).then(|| {
                Exhibit::Text("The stages are numbered on from one register to the next.".into())
            })
        })
        .column("output", || (0..code.n()).map(output_name))
        .headers(|| ["sum"])
        .figure(move |rows, _| figures::circuit(&drawn, rows))
        .slip(Slip::SwappedOutputs, || rows.iter().rev().cloned().collect())
        .slip(Slip::WrongEnd, || rows.iter().map(from_the_end).collect())
        .ask();
    let kept: Bits = wired.iter().flat_map(Bits::iter).collect();
    work.remember(KEPT, &Word::new(kept.len()), &kept);
    wired
}
