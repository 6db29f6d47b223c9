//! The shift register of g(x) as steps: its stages and taps, and a trace of its contents.

use crate::algebra::{Bits, Poly};
use crate::codes::register::{Feed, Register};
use crate::figure::{Figure, RegisterCircuit, RegisterState};
use crate::notation::Convention;
use crate::notation::text::{counted, listed, subscript};
use crate::step::format::{Count, Indices, RowLabels, Word};
use crate::step::{Describe, Slip, Wording, Work};

/// Asks for `stages` and `taps`, and returns the register that the student has described. Its
/// length may differ from the degree of `generator`, but it is at least 1.
pub fn ask_circuit(
    work: &mut Work,
    generator: &Poly,
    feed: Feed,
    convention: Convention,
    is_result: bool,
) -> Register {
    let right = Register { generator: generator.clone(), feed };
    let degree = right.stages();
    let x = convention.variable;
    let stages = ask_stages(work, &right, convention, is_result);

    let taps = work
        .step("taps", Indices(0..=degree.max(stages)), right.taps())
        .result_if(is_result)
        .shares("register taps", generator)
        .wording(|| {
            let prompt =
                "Which stages does the feedback enter? Give their numbers, counting from R₀.";
            let terms = listed(right.taps().into_iter().map(|power| convention.power(power)));
            Wording::new("taps", prompt).hints(
                format!(
                    "The feedback enters Rᵢ wherever g({x}) has the term {x}ⁱ. The top term is \
                     the feedback itself."
                ),
                format!(
                    "Leave out the top term of {}, and list the powers of the rest.",
                    convention.show(generator)
                ),
                format!("Terms below the top: {terms}. So the taps are: {}.", listed(right.taps())),
            )
        })
        .slip(Slip::WrongEnd, || {
            generator
                .powers()
                .filter(|&power| power > 0)
                .map(|power| degree - power)
                .collect::<Vec<_>>()
                .into_iter()
                .rev()
                .collect()
        })
        .slip(Slip::OffByOne, || right.taps().into_iter().map(|tap| tap + 1).collect())
        .explain(|entered| {
            entered.contains(&degree).then(|| {
                format!("The top term of g({x}) has no stage: it is where the feedback comes from.")
            })
        })
        .figure(move |taps| circuit(stages, taps.cloned().unwrap_or_default(), feed, None))
        .ask();

    let powers = taps.into_iter().filter(|&tap| tap < stages).chain([stages]);
    Register { generator: Poly::from_powers(powers), feed }
}

/// Returns the student's count, unless it is too wild to follow.
fn ask_stages(work: &mut Work, right: &Register, convention: Convention, is_result: bool) -> usize {
    let Register { ref generator, feed } = *right;
    let degree = right.stages();
    let x = convention.variable;

    let counted_stages = work
        .step("stages", Count, degree)
        .result_if(is_result)
        .shares("register stages", generator)
        .wording(|| {
            Wording::new("stages", "How many stages (flip-flops) does the register have?").hints(
                format!(
                    "The register holds a remainder after division by g({x}), one bit in each \
                     stage."
                ),
                format!(
                    "A remainder has a bit for every power below the top of {}, the constant \
                     included.",
                    convention.show(generator)
                ),
                format!(
                    "g({x}) has degree {degree}, so the register has {}.",
                    counted(degree, "stage")
                ),
            )
        })
        .explain(|&entered| match entered {
            _ if entered == degree + 1 => {
                Some(format!("That counts every coefficient of g({x}). A remainder is shorter."))
            }
            _ if entered == generator.weight() => {
                Some(format!("That counts the terms of g({x}). Look at its degree."))
            }
            _ => None,
        })
        .figure(move |stages| circuit(stages.copied().unwrap_or(0), Vec::new(), feed, None))
        .ask();

    if (1..=2 * degree + 1).contains(&counted_stages) { counted_stages } else { degree }
}

/// Asks for `registers`, the contents after each of `inputs`, which are in feeding order.
pub fn ask_trace(
    work: &mut Work,
    register: &Register,
    inputs: &Bits,
    convention: Convention,
) -> Vec<Poly> {
    let (order, stages) = (convention.order, register.stages());
    let written = |state: &Poly| order.word(state, stages);
    let table = |states: &[Poly]| states.iter().map(written).collect::<Vec<_>>();
    let states = register.trace(inputs.iter());
    // The state and the input bit that the next row starts from.
    let start = |above: &[Bits]| {
        (above.last().map(|row| order.poly(row)).unwrap_or_default(), inputs.get(above.len()))
    };
    let plain_shift = |above: &[Bits], with_feedback: bool| {
        let (state, input) = start(above);
        let entering = (register.feed == Feed::Low && input)
            ^ (with_feedback && register.feedback(&state, input));
        Some(written(&register.shift(&state, entering)))
    };
    let (drawn, waiting) = (register.clone(), inputs.clone());
    let rows = work
        .table(
            "registers",
            Word::new(stages).numbered_in(order).labelled(RowLabels::Clocks),
            table(&states),
        )
        .result()
        .wording(|| trace_wording(register, inputs, &states, convention))
        .preset(&Bits::zeros(stages))
        .column("clock", || 0..=inputs.len())
        .column("in", || after_reset(inputs.iter()))
        .late_column("feedback", || after_reset(feedback_bits(register, inputs, &states)))
        .headers(|| stage_names(stages, convention))
        .figure(move |rows, cursor| {
            let clocks = rows.len().min(cursor + 1);
            let state = rows[..clocks].last().map(|row| order.poly(row)).unwrap_or_default();
            live_circuit(&drawn, &state, waiting.slice(clocks..waiting.len()), true)
        })
        .follows(|above| {
            let (state, input) = start(above);
            Some(written(&register.clock(&state, input)))
        })
        .slip(Slip::WrongEnd, || table(&register.trace(inputs.iter().rev())))
        .row_slip(Slip::NoFeedback, |above| plain_shift(above, false))
        .row_slip(Slip::NoFeedback, |above| plain_shift(above, true))
        .row_slip(Slip::NoFeedback, |above| {
            let (state, input) = start(above);
            Some(written(&register.shift(&state, input)))
        })
        .ask();
    rows.iter().map(|row| order.poly(row)).collect()
}

/// R₀, R₁, … in the order that the contents are written.
pub fn stage_names(stages: usize, convention: Convention) -> impl Iterator<Item = String> {
    (0..stages)
        .map(move |index| format!("R{}", subscript(convention.order.power_at(index, stages))))
}

/// The circuit holding `state`, with the input still to come.
pub fn live_circuit(register: &Register, state: &Poly, waiting: Bits, gate_open: bool) -> Figure {
    let contents = (0..register.stages()).map(|stage| Some(state.coefficient(stage))).collect();
    circuit(
        register.stages(),
        register.taps(),
        register.feed,
        Some(RegisterState { contents, waiting, gate_open }),
    )
}

fn circuit(stages: usize, taps: Vec<usize>, feed: Feed, live: Option<RegisterState>) -> Figure {
    RegisterCircuit { stages, taps, feed, live }.figure()
}

/// A column of bits under a first row in which nothing has been clocked.
pub fn after_reset(bits: impl IntoIterator<Item = bool>) -> impl Iterator<Item = &'static str> {
    std::iter::once("–").chain(bits.into_iter().map(|bit| if bit { "1" } else { "0" }))
}

fn feedback_bits(register: &Register, inputs: &Bits, states: &[Poly]) -> Vec<bool> {
    let reset = Poly::zero();
    let before = std::iter::once(&reset).chain(states);
    before.zip(inputs.iter()).map(|(state, input)| register.feedback(state, input)).collect()
}

fn trace_wording(
    register: &Register,
    inputs: &Bits,
    states: &[Poly],
    convention: Convention,
) -> Wording {
    let last = format!("R{}", subscript(register.stages().saturating_sub(1)));
    let taps = listed(register.taps().into_iter().map(|tap| format!("R{}", subscript(tap))));
    let (feedback, entering) = match register.feed {
        Feed::High => (format!("the input ⊕ {last}"), "0"),
        Feed::Low => (last, "the input"),
    };
    let bits = feedback_bits(register, inputs, states);
    let clocks: Vec<usize> =
        (1..).zip(bits).filter(|(_, bit)| *bit).map(|(clock, _)| clock).collect();
    let active = match clocks.len() {
        0 => "at no clock".into(),
        1 => format!("at clock {}", clocks[0]),
        _ => format!("at clocks {}", listed(clocks)),
    };
    let end = convention.order.word(&states.last().cloned().unwrap_or_default(), register.stages());
    Wording::new("registers", "What do the stages hold after each clock?").hints(
        "At each clock every bit moves up one stage, and the feedback bit is added in at the taps.",
        format!(
            "The feedback is {feedback}, taken before the clock. Shift, with {entering} entering \
             R₀. If the feedback is 1, flip the taps: {taps}."
        ),
        format!(
            "The feedback is {feedback}. It flips the taps {active}, and the register ends at \
             {end}."
        ),
    )
}
