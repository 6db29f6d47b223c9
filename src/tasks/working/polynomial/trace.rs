//! The contents of the shift register of g(x), clock by clock.

use super::clock::{Clock, feedback_source};
use super::register::{bare_circuit, live_circuit, stage_name, stage_names, stage_order};
use crate::algebra::{Bits, Poly};
use crate::codes::register::{Feed, Register};
use crate::notation::Convention;
use crate::notation::text::listed;
use crate::step::format::{RowLabels, Word};
use crate::step::{Describe, Exhibit, Slip, Table, Wording, Work};

/// Asks for `registers`, the contents after each of `inputs`, which are in feeding order.
pub fn ask(
    work: &mut Work,
    register: &Register,
    inputs: &Bits,
    convention: Convention,
) -> Vec<Bits> {
    let order = convention.order;
    let stages = register.stages();
    let table =
        |states: Vec<Poly>| Vec::from_iter(states.iter().map(|state| order.word(state, stages)));
    let right = table(register.trace(inputs.iter()));
    let clock = |above: &[Bits]| Clock {
        register: register.clone(),
        state: above.last().map(|row| order.poly(row)).unwrap_or_default(),
        input: inputs.get(above.len()),
        convention,
    };
    let feedback = || (0..right.len()).map(|row| clock(&right[..row]).feedback());

    let drawn = register.clone();
    let waiting = inputs.clone();
    let format = Word::new(stages).numbered_in(order).labelled(RowLabels::Clocks);

    work.table("registers", format, right.clone())
        .result()
        .wording(|| wording(register, feedback().collect(), &right, convention))
        .preset(&Bits::zeros(stages))
        .column("clock", || 0..=inputs.len())
        .operand_column("in", || after_reset(inputs.iter()))
        .late_column("feedback", || after_reset(feedback()))
        .headers(|| stage_names(stages, convention))
        .figure(move |rows, cursor| {
            let clocks = rows.len().min(cursor + 1);
            let state = rows[..clocks].last().map(|row| order.poly(row)).unwrap_or_default();
            live_circuit(&drawn, &state, waiting.slice(clocks..waiting.len()), true)
        })
        .recalls_unaided(|| [Exhibit::Figure(bare_circuit(register))])
        .row_working(|row| clock(&right[..row]).working())
        .breaks_down(|row| [clock(&right[..row]).piece()])
        .follows(|above| Some(clock(above).next()))
        .slip(Slip::WrongEnd, || table(register.trace(inputs.iter().rev())))
        .row_slip(Slip::NoFeedback, |above| clock(above).plain_shifts())
        .row_slip(Slip::WrongEnd.by("shift towards R₀"), |above| {
            [clock(above).shifted_backwards()]
        })
        .row_explain(|row, entered| Some(clock(&right[..row]).fault(entered)))
        .ask()
}

/// The rows in two columns, so that a long trace stays in view.
pub fn exhibit(rows: &[Bits]) -> Exhibit {
    let down = rows.len().div_ceil(2);
    let entry = |index: usize| [(index + 1).to_string(), rows[index].to_string()];
    let row = |first| (first..rows.len()).step_by(down).flat_map(entry).collect();
    Table::new(&["clock", "register"].repeat(2), (0..down).map(row)).into()
}

/// Why `entered` is not the row of this clock. The first clock is 1.
pub fn reading_fault(entered: &Bits, rows: &[Bits], clock: usize) -> String {
    let others = (1..).zip(rows).filter(|(at, row)| *row == entered && *at != clock);
    match others.last() {
        Some((at, _)) => {
            format!("The register holds that after clock {at}. Which bits have entered by then?")
        }
        None => "The register never holds that. Nothing new is worked out here: read it off the \
                 trace."
            .into(),
    }
}

/// A column of bits under a first row in which nothing has been clocked.
fn after_reset(bits: impl IntoIterator<Item = bool>) -> impl Iterator<Item = &'static str> {
    std::iter::once("–").chain(bits.into_iter().map(|bit| if bit { "1" } else { "0" }))
}

fn wording(register: &Register, feedback: Bits, rows: &[Bits], convention: Convention) -> Wording {
    let source = feedback_source(register);
    let taps = listed(register.taps().into_iter().map(stage_name));
    let entering = if register.feed == Feed::High { "0" } else { "the input" };
    let clocks = listed(feedback.ones().map(|index| index + 1));
    let active = match feedback.weight() {
        0 => "at no clock".into(),
        1 => format!("at clock {clocks}"),
        _ => format!("at clocks {clocks}"),
    };
    let end = rows.last().cloned().unwrap_or_default();

    Wording::new("registers", "What do the stages hold after each clock?")
        .unaided(format!(
            "Write what the stages hold after each clock, {}.",
            stage_order(convention)
        ))
        .hints(
            "At each clock every bit moves up one stage, and the feedback bit is added in at the \
             taps.",
            format!(
                "The feedback is {source}, taken before the clock. Shift, with {entering} \
                 entering R₀. If the feedback is 1, flip the taps: {taps}."
            ),
            format!(
                "The feedback is {source}. It flips the taps {active}, and the register ends at \
                 {end}."
            ),
        )
}
