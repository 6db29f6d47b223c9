//! The sum that each of an encoder's adders makes.

use std::sync::Arc;

use super::connections::Connections;
use super::figures;
use super::givens::Encoder;
use super::names::{input_name, output_name};
use crate::algebra::Bits;
use crate::notation::text::{join, listed};
use crate::step::format::{Format, Word};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};

const KEPT: &str = "convolutional connections";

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

pub fn ask_equations(work: &mut Work, code: &Encoder, is_result: bool) -> Vec<Bits> {
    let format = Connections::of(code);
    let drawn = code.clone();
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
        .row_working(|row| {
            format!(
                "Its taps are {}, which stand for {}. The 1s give {}.",
                rows[row],
                listed(format.names()),
                format.show(&rows[row])
            )
        })
        .keeps_figure()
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
        .recalls(|| {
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
