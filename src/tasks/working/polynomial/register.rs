//! The shift register of g(x) as steps: its stages and its taps.

use crate::algebra::{Bits, Poly};
use crate::codes::register::{Feed, Register};
use crate::figure::{Figure, RegisterCircuit, RegisterState};
use crate::notation::text::{counted, listed, subscript};
use crate::notation::{Convention, Order};
use crate::step::format::{Count, Indices};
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
            let above_constant = generator.powers().filter(|&power| power > 0);
            let mut mirrored: Vec<usize> = above_constant.map(|power| degree - power).collect();
            mirrored.reverse();
            mirrored
        })
        .slip(Slip::OffByOne, || right.taps().into_iter().map(|tap| tap + 1).collect())
        .explain(|entered| Some(taps_fault(entered, generator, convention)))
        .keeps_figure()
        .figure(move |taps| circuit(stages, taps.cloned().unwrap_or_default(), feed, None))
        .ask();

    let powers = taps.into_iter().filter(|&tap| tap < stages).chain([stages]);
    Register { generator: Poly::from_powers(powers), feed }
}

fn taps_fault(entered: &[usize], generator: &Poly, convention: Convention) -> String {
    let x = convention.variable;
    if entered.contains(&generator.degree()) {
        return format!(
            "The top term of g({x}) has no stage: it is where the feedback comes from."
        );
    }
    if let Some(&stray) = entered.iter().find(|&&tap| !generator.coefficient(tap)) {
        return format!(
            "A tap at {} stands for the term {}, which g({x}) does not have.",
            stage_name(stray),
            convention.power(stray)
        );
    }
    if generator.coefficient(0) && !entered.contains(&0) {
        return format!("The term 1 of g({x}) is {x}⁰, and it has a tap like any other.");
    }
    format!("A tap is missing. Each term of g({x}) below the top has one.")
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
            _ => Some(format!(
                "{} would hold the remainders of a divisor of degree {entered}. Look at the \
                 degree of g({x}).",
                counted(entered, "stage")
            )),
        })
        .keeps_figure()
        .figure(move |stages| circuit(stages.copied().unwrap_or(0), Vec::new(), feed, None))
        .ask();

    if (1..=2 * degree + 1).contains(&counted_stages) { counted_stages } else { degree }
}

pub fn stage_name(stage: usize) -> String {
    format!("R{}", subscript(stage))
}

/// How the contents are written, for a student who is shown no headers.
pub fn stage_order(convention: Convention) -> &'static str {
    if convention.order == Order::LowFirst {
        "with R₀ on the left"
    } else {
        "with R₀ on the right"
    }
}

/// The circuit with nothing in it.
pub fn bare_circuit(register: &Register) -> Figure {
    circuit(register.stages(), register.taps(), register.feed, None)
}

/// R₀, R₁, … in the order that the contents are written.
pub fn stage_names(stages: usize, convention: Convention) -> impl Iterator<Item = String> {
    (0..stages).map(move |index| stage_name(convention.order.power_at(index, stages)))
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
