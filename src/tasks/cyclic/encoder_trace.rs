//! The systematic encoder's shift register, clock by clock.

use crate::algebra::{Bits, Poly};
use crate::codes::register::{Feed, Register};
use crate::given::{Given, Result};
use crate::notation::Convention;
use crate::notation::text::{counted, listed, subscript};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::encoding::{MESSAGE, roll_message};
use crate::tasks::working::polynomial::encoder::Encoder;
use crate::tasks::working::polynomial::generator::{
    Generator, PHRASE, by_generator, has_generator,
};
use crate::tasks::working::polynomial::register::{
    ask_circuit, ask_trace, live_circuit, stage_names,
};
use crate::tasks::{CodeNeed, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "encoder-trace",
    skill: "encoder-trace",
    title: "Encoder trace",
    topic: Topic::Cyclic,
    keys: &[MESSAGE],
    code: Some(CodeNeed { phrase: PHRASE, fits: has_generator, random: by_generator }),
    numbers: roll_message,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, message) = given.block_with_message(MESSAGE.name)?;
    given.table_fits(code.k, code.checks(), "encode")?;
    let statement = format!(
        "Trace the shift-register encoder with the message {message}, highest power fed first."
    );
    let generator = Generator::of(&code);
    Ok(Exercise::new(statement, move |work| walk(work, &generator, &message)))
}

fn walk(work: &mut Work, generator: &Generator, message: &Bits) {
    let (convention, polynomial) = (generator.convention, generator.find(work));
    let (order, inputs) = (convention.order, convention.order.highest_first(message));
    let register = ask_circuit(work, &polynomial, Feed::High, convention, false);
    let last = ask_trace(work, &register, &inputs, convention).pop().unwrap_or_default();
    let (stages, drawn, held) = (register.stages(), register.clone(), last.clone());
    let right = order.word(&last, stages);
    let parity = work
        .step("parity", Word::remainder(stages, convention), right.clone())
        .result()
        .wording(|| {
            Wording::new(
                "parity",
                format!(
                    "The message is in. What are the check bits, {}?",
                    convention.order_phrase()
                ),
            )
            .hints(
                format!(
                    "The register now holds the remainder, with the coefficient of {}ⁱ in Rᵢ.",
                    convention.variable
                ),
                format!(
                    "Read the stages after clock {} in the order {}.",
                    message.len(),
                    listed(stage_names(stages, convention))
                ),
                format!("They hold {right}, which is the remainder {}.", convention.show(&last)),
            )
        })
        .figure(move |_| live_circuit(&drawn, &held, Bits::default(), true))
        .slip(Slip::WrongEnd, || {
            order.word(&register.trace(inputs.iter().rev()).pop().unwrap_or_default(), stages)
        })
        .slip(Slip::NoShift, || order.word(&(&order.poly(message) % &register.generator), stages))
        .ask();
    shift_out(work, &register, &order.poly(&parity), message.len(), convention);
    let encoder = Encoder { message, generator: register.generator, convention, is_last: true };
    encoder.ask_codeword(work, &parity, Exhibit::value("check bits", &parity), None);
}

/// Asks for the clocks after the message. Each row is the bit sent and then what is left.
fn shift_out(
    work: &mut Work,
    register: &Register,
    start: &Poly,
    clocks_done: usize,
    convention: Convention,
) {
    let (order, stages) = (convention.order, register.stages());
    let contents = move |row: &Bits| order.poly(&row.slice(1..stages + 1));
    let before = |above: &[Bits]| above.last().map_or(start.clone(), contents);
    let row = |state: &Poly, next: Poly| {
        Bits::from_iter([state.coefficient(stages - 1)]).concat(&order.word(&next, stages))
    };
    let next = |above: &[Bits]| row(&before(above), register.shift(&before(above), false));
    let mut rows = Vec::new();
    (0..stages).for_each(|_| rows.push(next(&rows)));
    let (drawn, held) = (register.clone(), start.clone());
    work.table("shift-out", Word::new(stages + 1).divided(Some(1)), rows)
        .wording(|| {
            let (last, sent) =
                (subscript(stages - 1), order.highest_first(&order.word(start, stages)));
            Wording::new(
                "shift out",
                "The gate shuts. Give the bit sent at each clock, and what the stages then hold.",
            )
            .hints(
                "With the gate shut there is no feedback, so the register only shifts.",
                format!(
                    "At each clock the bit in R{last} goes out, the others move up one stage, and \
                     R₀ takes a 0."
                ),
                format!(
                    "The check bits leave highest power first, as {sent}. After {} the register \
                     is clear.",
                    counted(stages, "clock")
                ),
            )
        })
        .column("clock", || clocks_done + 1..=clocks_done + stages)
        .headers(|| std::iter::once("out".to_owned()).chain(stage_names(stages, convention)))
        .figure(move |rows, cursor| {
            let state = rows[..rows.len().min(cursor + 1)].last().map_or(held.clone(), contents);
            live_circuit(&drawn, &state, Bits::default(), false)
        })
        .follows(|above| Some(next(above)))
        .row_slip(Slip::GateLeftOpen, |above| {
            Some(row(&before(above), register.clock(&before(above), false)))
        })
        .ask();
}
