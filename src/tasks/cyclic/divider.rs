//! The register that divides by g(x): its circuit, which computes syndromes, and a trace of it.

use crate::algebra::{Bits, Poly};
use crate::codes::register::Feed;
use crate::given::{Code, Given, Result};
use crate::notation::Convention;
use crate::notation::text::counted;
use crate::step::format::{Claim, Word};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::polynomial::generator::{Generator, WITH_GENERATOR, cycle_length};
use crate::tasks::working::polynomial::register::ask_circuit;
use crate::tasks::working::polynomial::trace;
use crate::tasks::{Draw, Exercise, Key, Task, Topic, no_numbers};

pub const SYNDROME_CIRCUIT: Task = Task {
    name: "syndrome-circuit",
    skill: "cyclic-syndrome-circuit",
    title: "Syndrome register",
    topic: Topic::Cyclic,
    needs: &["cyclic-syndrome"],
    keys: &[],
    code: Some(WITH_GENERATOR),
    numbers: no_numbers,
    prepare: prepare_circuit,
};

pub const TRACE: Task = Task {
    name: "divider-trace",
    skill: "divider-trace",
    title: "Divider trace",
    topic: Topic::Cyclic,
    needs: &["cyclic-syndrome-circuit"],
    keys: &[Key::required("input", "The word or polynomial to divide")],
    code: Some(WITH_GENERATOR),
    numbers,
    prepare: prepare_trace,
};

fn prepare_circuit(given: &Given) -> Result<Exercise> {
    let generator = Generator::of_any(given.code, given.convention);
    let statement =
        "Draw the shift register that computes the syndrome. The received word enters at R₀.";
    let walk = move |work: &mut Work| {
        let polynomial = generator.find(work);
        ask_circuit(work, &polynomial, Feed::Low, generator.convention, true);
    };
    Ok(Exercise::new(statement, walk))
}

fn numbers(draw: &mut Draw) {
    let order = draw.convention.order;
    let degree = draw.code.and_then(Code::generator_polynomial).map_or(0, Poly::degree);
    let before = draw.before().and_then(|given| given.polynomial("input").ok());
    let was_cycle = before.as_ref().and_then(cycle_length);
    let n = draw
        .code
        .and_then(Code::size)
        .map(|(n, _)| n)
        .filter(|_| draw.is_drill && draw.dice.one_in(3));
    if let Some(n) = was_cycle.or(n) {
        return draw.set("input", draw.convention.write(&Poly::cycle(n)));
    }
    let len = draw.length("input", [3, 4, 6].map(|more| degree + more..=degree + more + 1));
    let mut input = draw.dice.message(len);
    input.set(order.power_at(len - 1, len), true);
    draw.set("input", input);
}

fn prepare_trace(given: &Given) -> Result<Exercise> {
    let generator = Generator::of_any(given.code, given.convention);
    let convention = given.convention;
    let word = given.bits("input")?;
    let degree = generator.polynomial.degree();
    given.table_fits(word.len(), degree, "divide")?;
    let input = convention.order.poly(&word);
    let x = convention.variable;
    let cycle = cycle_length(&input).filter(|&n| n >= degree && n + 1 == word.len());
    let named = if cycle.is_some() { convention.show(&input) } else { word.to_string() };
    let statement = format!(
        "Trace the register that divides by g({x}), as {named} enters at R₀, highest power first."
    );

    let walk = move |work: &mut Work| {
        let generator = generator.find(work);
        let register = ask_circuit(work, &generator, Feed::Low, convention, false);
        let rows = trace::ask(work, &register, &convention.order.highest_first(&word), convention);
        let remainder = ask_remainder(work, &rows, &input, &generator, convention);
        if let Some(n) = cycle {
            ask_divides(work, &remainder, &named, x);
            ask_single_error(work, &rows, n - 1, convention);
        }
    };
    Ok(Exercise::new(statement, walk))
}

fn ask_remainder(
    work: &mut Work,
    rows: &[Bits],
    input: &Poly,
    generator: &Poly,
    convention: Convention,
) -> Bits {
    let last = rows.last().cloned().unwrap_or_default();
    let order = convention.order;
    let quotient = input.div_rem(generator).0;

    work.step("remainder", Word::remainder(last.len(), convention), last.clone())
        .result()
        .wording(|| {
            Wording::new("remainder", "What is the remainder?").hints(
                "After each clock the register holds the remainder of the input so far.",
                format!(
                    "Read it after all {} have entered. Rᵢ holds the coefficient of {}ⁱ.",
                    counted(rows.len(), "bit"),
                    convention.variable
                ),
                format!(
                    "The register ends at {last}, which is {}.",
                    convention.show(&order.poly(&last))
                ),
            )
        })
        .effort(Effort::Glance)
        .recalls(|| [trace::exhibit(rows)])
        .explain(|entered| Some(trace::reading_fault(entered, rows, rows.len())))
        .slip(Slip::QuotientForRemainder, || {
            order.word(&quotient, last.len().max(quotient.width()))
        })
        .slip(Slip::WrongEnd, || {
            order.word(
                &(&order.poly(&order.word(input, rows.len()).reversed()) % generator),
                last.len(),
            )
        })
        .ask()
}

fn ask_divides(work: &mut Work, remainder: &Bits, cycle: &str, x: char) {
    work.step(
        "divides",
        Claim { yes: "divi multiple codeword valid", no: "" },
        remainder.is_zero(),
    )
    .wording(|| {
        let working = match remainder.is_zero() {
            true => format!(
                "The remainder is zero, so g({x}) divides {cycle} and generates a cyclic code of \
                 that length."
            ),
            false => format!(
                "{remainder} is left, so g({x}) does not divide {cycle}, and its code of that \
                 length is not cyclic."
            ),
        };
        Wording::new("divides", format!("Does g({x}) divide {cycle}?")).hints(
            "One polynomial divides another when nothing is left over.",
            format!("Ask whether a multiple of g({x}) could leave {remainder}."),
            working,
        )
    })
    .effort(Effort::Unasked)
    .recalls(|| [Exhibit::value("remainder", remainder)])
    .explain(|&says_yes| {
        Some(match says_yes {
            true => "A divisor leaves nothing over, but there is a 1 in the remainder.".into(),
            false => "A register of zeros means that nothing is left over.".into(),
        })
    })
    .ask();
}

/// Until the last bit of xⁿ + 1 the input is a lone 1, so the rows are the syndromes of single
/// errors.
fn ask_single_error(work: &mut Work, rows: &[Bits], power: usize, convention: Convention) {
    let Some(syndrome) = rows.get(power) else { return };
    let error = convention.power(power);
    let x = convention.variable;

    work.step("single-error", Word::remainder(syndrome.len(), convention), syndrome.clone())
        .wording(|| {
            Wording::new(
                "single error",
                format!(
                    "The trace lists the syndromes of single errors. Which is that of an error at \
                     {error}?"
                ),
            )
            .hints(
                format!(
                    "Until the last bit, the input so far is a single power of {x}, and the \
                     register holds its remainder."
                ),
                format!(
                    "After clock 1 the input so far is 1, and after clock 2 it is {x}. Count on \
                     to {error}."
                ),
                format!(
                    "After clock i + 1 the register holds {x}ⁱ mod g({x}), the syndrome of an \
                     error at {x}ⁱ. So clock {} gives {syndrome}.",
                    power + 1
                ),
            )
        })
        .effort(Effort::Unasked)
        .recalls(|| [trace::exhibit(rows)])
        .explain(|entered| Some(trace::reading_fault(entered, rows, power + 1)))
        .slips(Slip::OffByOne, || rows[..power].last().cloned())
        .ask();
}
