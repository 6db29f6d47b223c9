//! The state table as a step, and the encoder that runs on the student's own.

use std::sync::Arc;

use super::figures;
use super::formats::Transition;
use super::givens::Encoder;
use super::names::{output_name, state_name};
use super::wiring::equations;
use crate::algebra::Bits;
use crate::codes::convolutional::Branch;
use crate::notation::text::join;
use crate::step::format::{Format, Word};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};

const KEPT: &str = "state table";

/// The longest table that is asked for on the way to something else.
const WORKING_ROWS: usize = 16;

/// The encoder that runs on the student's table from an earlier part, if there is one.
pub fn recalled(work: &mut Work, code: &Encoder) -> Option<Encoder> {
    let width = code.state_bits() + code.n();
    let kept = work.recall(KEPT, &Word::new(code.branch_count() * width))?;
    Some(running_on(code, &kept.blocks(width).collect::<Vec<_>>()))
}

/// As [`recalled`], but asks for the table if it is missing and short.
pub fn tabulated(work: &mut Work, code: &Encoder) -> Encoder {
    match recalled(work, code) {
        Some(own) => own,
        None if code.branch_count() <= WORKING_ROWS => {
            running_on(code, &ask_table(work, code, false))
        }
        None => code.clone(),
    }
}

fn running_on(code: &Encoder, rows: &[Bits]) -> Encoder {
    let table = branches(code, rows);
    if code.state_table().eq(table.iter().cloned()) {
        code.clone()
    } else {
        Arc::new(code.with_table(table))
    }
}

fn branches(code: &Encoder, rows: &[Bits]) -> Vec<Branch> {
    let branch = |(index, row): (usize, &Bits)| {
        let (to, output) = Transition::of(code).split(row);
        Branch { from: index >> code.k(), input: index % (1 << code.k()), to, output }
    };
    rows.iter().enumerate().map(branch).collect()
}

pub fn ask_table(work: &mut Work, code: &Encoder, is_result: bool) -> Vec<Bits> {
    let format = Transition::of(code);
    let drawn = code.clone();
    let table: Vec<Branch> = code.state_table().collect();
    let rows_by = |row: &dyn Fn(&Branch) -> Bits| table.iter().map(row).collect::<Vec<_>>();
    let rows = rows_by(&|branch| format.row(branch.to, &branch.output));
    let input = |branch: &Branch| Bits::from_number(branch.input, code.k());
    let mirrored = |state: usize| state_name(code, state).reversed().number();
    let oldest_first = |branch: &Branch| {
        let Branch { to, output, .. } = code.branch(mirrored(branch.from), branch.input);
        format.row(mirrored(to), &output)
    };
    let filled = work
        .table("table", format.clone(), rows.clone())
        .result_if(is_result)
        .row_working(|row| clock_working(code, &table[row]))
        .wording(|| {
            let example = &table[table.len() / 2 + 1];
            Wording::new(
                "state table",
                "For each state and input, give the next state and the output.",
            )
            .hints(
                "The output comes from the input and the present state. Only then do the bits \
                 shift.",
                format!(
                    "Put the state's bits, S₁ first, into {}. Then shift the input in from the \
                     left.",
                    equations(code)
                ),
                format!(
                    "From {}, input {} sends {} and leads to {}. The rows are {}.",
                    state_name(code, example.from),
                    input(example),
                    example.output,
                    state_name(code, example.to),
                    join(rows.iter().map(|row| format.write(row)), "; ")
                ),
            )
        })
        .shows(|| is_result.then(|| Exhibit::Text(equations(code))))
        .column("state", || table.iter().map(|branch| state_name(code, branch.from)))
        .column("in", || table.iter().map(input))
        .headers(|| ["next", "out"])
        .figure(move |rows, row| {
            figures::machine_of(&drawn, branches(&drawn, rows)).state_diagram(|index| index == row)
        })
        .slip(Slip::SwappedOutputs, || {
            rows_by(&|branch| format.row(branch.to, &branch.output.reversed()))
        })
        .slip(Slip::WrongEnd, || rows_by(&oldest_first))
        .row_slip(Slip::SwappedOutputs, |above| {
            table.get(above.len()).map(|branch| format.row(branch.to, &branch.output.reversed()))
        })
        .ask();
    let kept: Bits = filled.iter().flat_map(Bits::iter).collect();
    work.remember(KEPT, &Word::new(kept.len()), &kept);
    filled
}

/// One clock of the encoder: each adder's sum, and then the shift.
pub fn clock_working(code: &Encoder, branch: &Branch) -> String {
    let state = state_name(code, branch.from);
    let input = Bits::from_number(branch.input, code.k());
    let mut stages = state.iter();
    let held = |(line, delay): (usize, usize)| {
        if delay == 0 { input.get(line) } else { stages.next() == Some(true) }
    };
    let points: Bits = code.tap_points().map(held).collect();

    let sum = |output: usize| {
        let terms =
            join(code.connections(output).ones().map(|point| u8::from(points.get(point))), " ⊕ ");
        format!("{} = {terms}", output_name(output))
    };
    format!(
        "In {state} with input {input}: {}, so it sends {}. The input then shifts in, to give {}.",
        join((0..code.n()).map(sum), ", "),
        branch.output,
        state_name(code, branch.to)
    )
}
