//! Long division of one polynomial by another.

use crate::algebra::{Bits, Poly};
use crate::codes::division::Division;
use crate::given::{Given, Result};
use crate::notation::text::listed;
use crate::notation::{Convention, Order};
use crate::step::format::{Polynomial, Word};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::polynomial::division_faults::{quotient_fault, remainder_fault};
use crate::tasks::working::polynomial::long_division::{
    self, as_integers, as_written, stopped_early,
};
use crate::tasks::working::polynomial::terms::{Terms, in_order};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "divide",
    skill: "divide",
    title: "Long division",
    topic: Topic::Polynomials,
    needs: &["xor"],
    keys: &[
        Key::required("dividend", "The polynomial to divide"),
        Key::required("divisor", "The polynomial to divide by"),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let dividend_degree = draw.degree("dividend", [5..=6, 7..=9, 10..=13]);
    // A limit on the degree is the dividend's, so the divisor keeps below it.
    let degree =
        draw.degree("divisor", [2..=3, 3..=4, 4..=6]).min(dividend_degree.saturating_sub(2)).max(1);
    let dividend = &Poly::monomial(dividend_degree)
        + &Poly::from_powers(draw.dice.message(dividend_degree).ones());
    let divisor = draw.dice.generator(degree);
    draw.set("dividend", draw.convention.write(&dividend));
    draw.set("divisor", draw.convention.write(&divisor));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (dividend, divisor, convention) =
        (given.polynomial("dividend")?, given.polynomial("divisor")?, given.convention);
    if divisor.is_zero() {
        return Err(given.fields.refuse(
            "divisor",
            "the divisor is zero",
            "divide by a polynomial such as x + 1",
        ));
    }
    let statement = format!(
        "Divide {} by {} over GF(2).",
        convention.show(&dividend),
        convention.show(&divisor)
    );
    Ok(Exercise::new(statement, move |work| walk(work, &dividend, &divisor, convention)))
}

fn walk(work: &mut Work, dividend: &Poly, divisor: &Poly, convention: Convention) {
    let dividend = &coefficients(work, "dividend", dividend, convention);
    let written = coefficients(work, "divisor", divisor, convention);
    let divisor = if written.is_zero() { divisor } else { &written };

    let division =
        long_division::ask(work, "division", "the dividend by the divisor", dividend, divisor);
    ask_quotient(work, dividend, &division, convention);
    ask_remainder(work, dividend, &division, convention);
}

fn ask_quotient(work: &mut Work, dividend: &Poly, division: &Division, convention: Convention) {
    let Division { divisor, quotient, rest } = division;
    let x = convention.variable;

    work.step("quotient", Polynomial(convention), quotient.clone())
        .result()
        .wording(|| {
            Wording::new("quotient", "Write the quotient as a polynomial.").hints(
                "The quotient is the row of bits on top of the division.",
                format!(
                    "Its last bit is {x}⁰, the one before it {x}¹, and so on. Each 1 is a term."
                ),
                long_division::read_off(quotient, convention),
            )
        })
        .shows(|| [Exhibit::Text(format!("On top of the division: {}", as_written(quotient)))])
        .breaks_down(|_| Terms::in_division(quotient, convention).polynomial_piece())
        .slip(Slip::QuotientForRemainder, || rest.clone())
        .slips(Slip::IntegerArithmetic, || {
            as_integers(dividend, divisor).map(|(quotient, _)| quotient)
        })
        .slip(Slip::OffByOne.by(format!("take the last bit for {x}¹")), || quotient.shifted(1))
        .explain(|entered| Some(quotient_fault(entered, dividend, divisor, convention)))
        .ask();
}

fn ask_remainder(work: &mut Work, dividend: &Poly, division: &Division, convention: Convention) {
    let Division { divisor, quotient, rest } = division;
    let x = convention.variable;

    work.step("remainder", Polynomial(convention), rest.clone())
        .result()
        .wording(|| {
            Wording::new("remainder", "Write the remainder as a polynomial.").hints(
                "The remainder is what is left when the divisor no longer fits.",
                format!(
                    "Its degree is below {}. Read the last row from the right, starting at {x}⁰.",
                    divisor.degree()
                ),
                long_division::read_off(rest, convention),
            )
        })
        .shows(|| [Exhibit::Text(format!("Left at the bottom: {}", as_written(rest)))])
        .breaks_down(|_| Terms::in_division(rest, convention).polynomial_piece())
        .slip(Slip::QuotientForRemainder, || quotient.clone())
        .slips(Slip::StoppedEarly, || stopped_early(dividend, divisor))
        .slips(Slip::IntegerArithmetic, || as_integers(dividend, divisor).map(|(_, rest)| rest))
        .explain(|entered| Some(remainder_fault(entered, divisor, ["the dividend", "the divisor"])))
        .ask();
}

/// Asks for a polynomial as the bits that go into the division.
fn coefficients(work: &mut Work, role: &str, poly: &Poly, convention: Convention) -> Poly {
    let bits = as_written(poly);
    let terms = || Terms::in_division(poly, convention);

    let written = work
        .step(&format!("{role}-bits"), Word::new(bits.len()), bits.clone())
        .wording(|| {
            let prompt = format!(
                "Write the {role}, {}, as bits. In a division the highest power comes first.",
                convention.show(poly)
            );
            let present = listed(in_order(poly, Order::HighFirst));
            Wording::new(role, prompt).hints(
                "Each power gets one bit: 1 if its term is there, and 0 if it is missing.",
                format!(
                    "Go from {} down to the constant. That makes {} bits.",
                    convention.power(poly.degree()),
                    bits.len()
                ),
                format!("The powers present are {present}, which gives {bits}."),
            )
        })
        .breaks_down(|_| terms().word_piece())
        .slips(
            Slip::Incomplete.seen_as("A power that is missing needs a 0 to hold its place."),
            || (poly.weight() > 1).then(|| Bits::from_ones(poly.weight(), 0..poly.weight())),
        )
        .explain(|entered| Some(terms().word_fault(entered)))
        .ask();
    Order::HighFirst.poly(&written)
}
