//! A whole division: from two polynomials to bits, through the rows, and back to polynomials.

use super::division_faults::{quotient_fault, remainder_fault};
use super::long_division::{self, as_integers, as_written, stopped_early};
use super::terms::{Terms, in_order};
use crate::algebra::{Bits, Poly};
use crate::codes::division::Division;
use crate::limits;
use crate::notation::text::listed;
use crate::notation::{Convention, Order};
use crate::step::format::{Polynomial, Word};
use crate::step::{Breakdown, Describe, Effort, Exercise, Slip, Wording, Work};

/// The piece that ends in the quotient.
pub fn quotient_piece(
    dividend: &Poly,
    divisor: &Poly,
    convention: Convention,
) -> Option<Breakdown> {
    piece("quotient", dividend, divisor, convention, ask_quotient)
}

/// The piece that ends in the remainder, as a polynomial.
pub fn remainder_piece(
    dividend: &Poly,
    divisor: &Poly,
    convention: Convention,
) -> Option<Breakdown> {
    piece("remainder", dividend, divisor, convention, ask_remainder)
}

/// The piece that ends in the remainder, as bits in the convention's order.
pub fn remainder_bits_piece(
    dividend: &Poly,
    divisor: &Poly,
    convention: Convention,
) -> Option<Breakdown> {
    piece("remainder", dividend, divisor, convention, |work, dividend, division, convention| {
        ask_remainder(work, dividend, division, convention);
        let word = convention.order.word(&division.rest, division.divisor.degree());
        Terms::of_word(&word, convention).ask_bits(work);
    })
}

fn piece(
    wanted: &str,
    dividend: &Poly,
    divisor: &Poly,
    convention: Convention,
    finish: fn(&mut Work, &Poly, &Division, Convention),
) -> Option<Breakdown> {
    if divisor.degree() == 0 || dividend.degree() < divisor.degree() {
        return None;
    }
    if !limits::table_fits(dividend.div_rem(divisor).0.weight(), dividend.width()) {
        return None;
    }

    let statement = format!(
        "Divide {} by {}, and give the {wanted}.",
        convention.show(dividend),
        convention.show(divisor)
    );
    let dividend = dividend.clone();
    let divisor = divisor.clone();
    let exercise = Exercise::new(statement, move |work| {
        let (dividend, division) = ask_division(work, &dividend, &divisor, convention);
        finish(work, &dividend, &division, convention);
    });
    Some(Breakdown::new("long division", "divide", exercise))
}

/// Asks for both polynomials as bits, and for the rows. Returns the student's dividend too.
pub fn ask_division(
    work: &mut Work,
    dividend: &Poly,
    divisor: &Poly,
    convention: Convention,
) -> (Poly, Division) {
    let dividend = coefficients(work, "dividend", dividend, convention);
    let written = coefficients(work, "divisor", divisor, convention);
    let divisor = if written.is_zero() { divisor } else { &written };

    let division =
        long_division::ask(work, "division", "the dividend by the divisor", &dividend, divisor);
    (dividend, division)
}

pub fn ask_quotient(work: &mut Work, dividend: &Poly, division: &Division, convention: Convention) {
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
        .shows(|| [long_division::on_top(quotient)])
        .breaks_down(|_| Terms::in_division(quotient, convention).polynomial_piece())
        .slip(Slip::QuotientForRemainder, || rest.clone())
        .slips(Slip::IntegerArithmetic, || {
            as_integers(dividend, divisor).map(|(quotient, _)| quotient)
        })
        .slip(Slip::OffByOne.by(format!("take the last bit for {x}¹")), || quotient.shifted(1))
        .explain(|entered| Some(quotient_fault(entered, dividend, divisor, convention)))
        .ask();
}

pub fn ask_remainder(
    work: &mut Work,
    dividend: &Poly,
    division: &Division,
    convention: Convention,
) {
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
        .shows(|| [long_division::at_bottom(rest)])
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
        .effort(Effort::Glance)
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
