//! The systematic encoder's shift register, clock by clock.

use crate::algebra::{Bits, Poly};
use crate::codes::register::{Feed, Register};
use crate::given::{Given, Result};
use crate::notation::Convention;
use crate::notation::text::{counted, listed};
use crate::step::format::Word;
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::encoding::{MESSAGE, roll_message};
use crate::tasks::working::polynomial::encoder::Encoder;
use crate::tasks::working::polynomial::generator::{Generator, WITH_GENERATOR};
use crate::tasks::working::polynomial::register::{
    ask_circuit, live_circuit, stage_name, stage_names, stage_order,
};
use crate::tasks::working::polynomial::trace;
use crate::tasks::{Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "encoder-trace",
    skill: "encoder-trace",
    title: "Encoder trace",
    topic: Topic::Cyclic,
    needs: &["cyclic-encoder-circuit"],
    keys: &[MESSAGE],
    code: Some(WITH_GENERATOR),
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
    let convention = generator.convention;
    let polynomial = generator.find(work);
    let register = ask_circuit(work, &polynomial, Feed::High, convention, false);
    let rows = trace::ask(work, &register, &convention.order.highest_first(message), convention);
    let parity = ask_parity(work, &register, message, &rows, convention);
    ask_shift_out(work, &register, &parity, message.len(), convention);

    let encoder = Encoder { message, generator: register.generator, convention, is_last: true };
    encoder.ask_codeword(work, &parity, Exhibit::value("check bits", &parity), None);
}

fn ask_parity(
    work: &mut Work,
    register: &Register,
    message: &Bits,
    rows: &[Bits],
    convention: Convention,
) -> Bits {
    let Convention { order, variable: x, .. } = convention;
    let stages = register.stages();
    let right = rows.last().cloned().unwrap_or_else(|| Bits::zeros(stages));
    let held = order.poly(&right);
    let remainder = |dividend: Poly| order.word(&(&dividend % &register.generator), stages);
    let drawn = register.clone();

    work.step("parity", Word::remainder(stages, convention), right.clone())
        .result()
        .effort(Effort::Glance)
        .wording(|| {
            let prompt = format!(
                "The message is in. What are the check bits, {}?",
                convention.order_phrase()
            );
            Wording::new("parity", prompt).hints(
                format!(
                    "The register now holds the remainder, with the coefficient of {x}ⁱ in Rᵢ."
                ),
                format!(
                    "Read the stages after clock {} in the order {}.",
                    message.len(),
                    listed(stage_names(stages, convention))
                ),
                format!("They hold {right}, which is the remainder {}.", convention.show(&held)),
            )
        })
        .figure(move |_| live_circuit(&drawn, &held, Bits::default(), true))
        .recalls_unaided(|| [trace::exhibit(rows)])
        .slip(Slip::WrongEnd, || remainder(order.poly(&message.reversed()).shifted(stages)))
        .slip(Slip::NoShift, || remainder(order.poly(message)))
        .explain(|entered| Some(trace::reading_fault(entered, rows, rows.len())))
        .ask()
}

/// Asks for the clocks after the message. Each row is the bit sent and then what is left.
fn ask_shift_out(
    work: &mut Work,
    register: &Register,
    parity: &Bits,
    clocks_done: usize,
    convention: Convention,
) {
    let order = convention.order;
    let stages = register.stages();
    let last = stage_name(stages - 1);
    let start = order.poly(parity);

    let contents = move |row: &Bits| order.poly(&row.slice(1..stages + 1));
    let before = |above: &[Bits]| above.last().map_or(start.clone(), contents);
    let row = |state: &Poly, next: Poly| {
        Bits::from_iter([state.coefficient(stages - 1)]).concat(&order.word(&next, stages))
    };
    let next = |above: &[Bits]| row(&before(above), register.shift(&before(above), false));
    let mut rows = Vec::new();
    for _ in 0..stages {
        rows.push(next(&rows));
    }

    let drawn = register.clone();
    let held = start.clone();

    work.table("shift-out", Word::new(stages + 1).divided(Some(1)), rows.clone())
        .effort(Effort::Line)
        .wording(|| shift_out_wording(parity, convention))
        .column("clock", || clocks_done + 1..=clocks_done + stages)
        .headers(|| std::iter::once("out".to_owned()).chain(stage_names(stages, convention)))
        .figure(move |rows, cursor| {
            let state = rows[..rows.len().min(cursor + 1)].last().map_or(held.clone(), contents);
            live_circuit(&drawn, &state, Bits::default(), false)
        })
        .recalls_unaided(|| [Exhibit::value("check bits", parity)])
        .row_working(|index| {
            format!(
                "{last} sends its {}. The rest of {} moves up a stage and R₀ takes a 0, which \
                 leaves {}.",
                rows[index].slice(0..1),
                order.word(&before(&rows[..index]), stages),
                rows[index].slice(1..stages + 1)
            )
        })
        .follows(|above| Some(next(above)))
        .row_slip(Slip::GateLeftOpen, |above| {
            Some(row(&before(above), register.clock(&before(above), false)))
        })
        .row_explain(|index, entered| {
            Some(match entered.get(0) == rows[index].get(0) {
                true => "The bit sent is right. The others each move up one stage, and R₀ takes a \
                         0."
                .into(),
                false => format!("The bit sent is the one that {last} held before this clock."),
            })
        })
        .ask();
}

fn shift_out_wording(parity: &Bits, convention: Convention) -> Wording {
    let prompt = "The gate shuts. Give the bit sent at each clock, and what the stages then hold";
    Wording::new("shift out", format!("{prompt}."))
        .unaided(format!("{prompt}, {}.", stage_order(convention)))
        .hints(
            "With the gate shut there is no feedback, so the register only shifts.",
            format!(
                "At each clock the bit in {} goes out, the others move up one stage, and R₀ takes \
                 a 0.",
                stage_name(parity.len() - 1)
            ),
            format!(
                "The check bits leave highest power first, as {}. After {} the register is clear.",
                convention.order.highest_first(parity),
                counted(parity.len(), "clock")
            ),
        )
}
