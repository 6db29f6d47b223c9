//! The steps from a message and g(x) to the codeword, by division or by multiplication.

mod codeword;

use super::division_faults::remainder_fault;
use super::long_division::{self, as_integers, stopped_early};
use super::raising;
use super::terms::Terms;
use crate::algebra::{Bits, Poly};
use crate::codes::division::Division;
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::{counted, listed};
use crate::step::format::{Polynomial, Word};
use crate::step::{Cause, Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::encoding::{joined, place_name};

const ONE_TOO_MANY: &str = "append one zero too many";
const ONE_TOO_FEW: &str = "append one zero too few";

/// One message and the g(x) that encodes it.
pub struct Encoder<'m> {
    pub message: &'m Bits,
    pub generator: Poly,
    pub convention: Convention,
    /// False when an overall parity bit is still to be added.
    pub is_last: bool,
}

impl Encoder<'_> {
    fn checks(&self) -> usize {
        self.generator.degree()
    }

    fn n(&self) -> usize {
        self.message.len() + self.checks()
    }

    fn polynomial(&self) -> Poly {
        self.convention.order.poly(self.message)
    }

    /// The student's polynomial, unless it is too long to be worth following.
    fn followed(&self, entered: Poly, right: Poly) -> Poly {
        if entered.degree() <= 2 * self.n() { entered } else { right }
    }

    fn ask_message(&self, work: &mut Work) -> Poly {
        let convention = self.convention;
        let message = self.message;
        let right = self.polynomial();
        let x = convention.variable;

        let entered = work
            .step("message-polynomial", Polynomial(convention), right.clone())
            .shares("message polynomial", message)
            .effort(Effort::Glance)
            .wording(|| {
                let ends = [0, message.len() - 1]
                    .map(|index| convention.power(convention.order.power_at(index, message.len())));
                Wording::new(
                    format!("m({x})"),
                    format!("Write the message {message} as a polynomial m({x})."),
                )
                .hints(
                    format!("Each bit is the coefficient of one power of {x}."),
                    format!(
                        "The leftmost bit goes with {} and the rightmost with {}.",
                        ends[0], ends[1]
                    ),
                    format!(
                        "Powers with a 1: {}. So m({x}) = {}.",
                        listed(right.powers()),
                        convention.show(&right)
                    ),
                )
            })
            .slip(Slip::Reversed, || convention.order.poly(&message.reversed()))
            .breaks_down(|_| Terms::of_word(message, convention).polynomial_piece())
            .explain(|entered| Some(Terms::of_word(message, convention).polynomial_fault(entered)))
            .ask();
        self.followed(entered, right)
    }

    pub fn divide(&self, work: &mut Work) -> Bits {
        let convention = self.convention;
        let checks = self.checks();
        let x = convention.variable;
        let message = self.ask_message(work);
        let shifted = self.ask_shifted(work, &message);

        let division = long_division::ask(
            work,
            "division",
            &format!("the shifted message by g({x})"),
            &shifted,
            &self.generator,
        );

        let rest = &division.rest;

        let question = work
            .step("remainder", Polynomial(convention), rest.clone())
            .shares("remainder", self.message)
            .wording(|| {
                Wording::new("remainder", "Write the remainder as a polynomial.").hints(
                    format!(
                        "The remainder is what is left when g({x}) no longer fits. It gives the \
                         check bits."
                    ),
                    format!(
                        "Its degree is below {checks}. Read the last row from the right, starting \
                         at {x}⁰."
                    ),
                    long_division::read_off(rest, convention),
                )
            })
            .shows(|| self.bottom_row(&shifted, &division))
            .breaks_down(|_| Terms::in_division(rest, convention).polynomial_piece())
            .explain(|entered| Some(self.remainder_fault(entered, "the shifted message")));

        let remainder = self
            .mistakes(&shifted)
            .into_iter()
            .fold(question, |question, (slip, wrong)| question.slips(slip, || wrong))
            .ask();

        self.ask_codeword(
            work,
            &convention.order.word(&remainder, checks),
            Exhibit::value("remainder", convention.show(&remainder)),
            Some(&shifted),
        )
    }

    fn ask_shifted(&self, work: &mut Work, message: &Poly) -> Poly {
        let convention = self.convention;
        let checks = self.checks();
        let x = convention.variable;
        let name = format!("{}m({x})", convention.power(checks));
        let right = message.shifted(checks);

        let entered = work
            .step("shifted", Polynomial(convention), right.clone())
            .shares("shifted message", self.message)
            .effort(Effort::Glance)
            .wording(|| {
                Wording::new("shifted", format!("Make room for the check bits: find {x}ⁿ⁻ᵏm({x})."))
                    .hints(
                        format!(
                            "There are n − k check bits, as many as the degree of g({x}). They \
                             take the lowest powers."
                        ),
                        format!("Here n − k = {checks}. Add that to every power in m({x})."),
                        format!("{name} = {}.", convention.show(&right)),
                    )
            })
            .recalls(|| [Exhibit::value(format!("m({x})"), convention.show(message))])
            .breaks_down(|_| raising::piece(message, checks, convention))
            .slip(Slip::NoShift, || message.clone())
            .slip(Slip::CheckWidth.by("shift one place too far"), || message.shifted(checks + 1))
            .slip(Slip::CheckWidth.by("shift one place too few"), || {
                message.shifted(checks.saturating_sub(1))
            })
            .explain(|entered| {
                Some(match *entered == message.shifted(self.message.len()) {
                    true => "That shifts by k. The check bits need n − k places.".into(),
                    false => raising::fault(entered, message, checks, convention),
                })
            })
            .ask();
        self.followed(entered, right)
    }

    /// The same division as networking courses set it, in bits.
    pub fn append_checks(&self, work: &mut Work) -> Bits {
        let convention = self.convention;
        let checks = self.checks();
        let order = convention.order;
        let x = convention.variable;

        let padded = self.ask_padded(work);

        let shifted = order.poly(&padded);

        let division = long_division::ask(
            work,
            "division",
            &format!("that word by g({x})"),
            &shifted,
            &self.generator,
        );

        let right = order.word(&division.rest, checks);

        let question = work
            .step("check-bits", Word::remainder(checks, convention), right.clone())
            .shares("check bits", self.message)
            .wording(|| {
                Wording::new(
                    "check bits",
                    format!("Write the check bits, {}.", convention.order_phrase()),
                )
                .hints(
                    format!(
                        "The check bits are the remainder of the padded message on division by \
                         g({x})."
                    ),
                    format!(
                        "Write exactly {}, keeping any zeros at the ends.",
                        counted(checks, "bit")
                    ),
                    format!(
                        "The remainder is {}. As {} it is {right}.",
                        convention.show(&division.rest),
                        counted(checks, "bit")
                    ),
                )
            })
            .shows(|| self.bottom_row(&shifted, &division))
            .explain(|entered| {
                Some(self.remainder_fault(&order.poly(entered), "the padded message"))
            });

        let as_word = |wrong: Poly| order.word(&wrong, wrong.width().max(checks));
        let mistakes = self.mistakes(&shifted).into_iter();
        let bits = mistakes
            .fold(question, |question, (slip, wrong)| question.slips(slip, || wrong.map(as_word)))
            .ask();

        self.ask_codeword(work, &bits, Exhibit::value("check bits", &bits), Some(&shifted))
    }

    fn ask_padded(&self, work: &mut Work) -> Bits {
        let Self { message, convention, .. } = *self;
        let checks = self.checks();
        let side = convention.message_side;
        let x = convention.variable;
        let zeros = Bits::zeros(checks);

        work.step(
            "padded",
            Word::new(self.n()).or_polynomial(convention),
            side.place(message, &zeros),
        )
        .shares("padded message", message)
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("with zeros", "Write the message with a 0 in the place of each check bit.")
                .hints(
                    format!(
                        "There are as many check bits as the degree of g({x}). They take the \
                         lowest powers."
                    ),
                    format!(
                        "g({x}) has degree {checks}, so {} go {}.",
                        counted(checks, "zero"),
                        place_name(side.opposite())
                    ),
                    joined(side, message, &zeros),
                )
        })
        .slip(Slip::NoShift, || message.clone())
        .slip(Slip::OtherLayout, || side.opposite().place(message, &zeros))
        .slip(Slip::CheckWidth.by(ONE_TOO_MANY), || side.place(message, &Bits::zeros(checks + 1)))
        .slips(Slip::CheckWidth.by(ONE_TOO_FEW), || {
            (checks > 1).then(|| side.place(message, &Bits::zeros(checks - 1)))
        })
        .slip(Slip::CheckWidth.by("append a zero for each message bit"), || {
            side.place(message, &Bits::zeros(message.len()))
        })
        .explain(|_| {
            Some(format!(
                "The message is copied as it is, and goes {}. Every other bit is 0 for now.",
                place_name(side)
            ))
        })
        .ask()
    }

    /// What the division left, if it was short enough to be written out.
    fn bottom_row(&self, dividend: &Poly, division: &Division) -> Option<Exhibit> {
        limits::table_fits(division.quotient.weight(), dividend.width())
            .then(|| long_division::at_bottom(&division.rest))
    }

    fn remainder_fault(&self, entered: &Poly, dividend_name: &str) -> String {
        let divisor_name = format!("g({})", self.convention.variable);
        remainder_fault(entered, &self.generator, [dividend_name, &divisor_name])
    }

    /// The remainders that the usual slips give.
    fn mistakes(&self, dividend: &Poly) -> Vec<(Cause, Option<Poly>)> {
        let generator = &self.generator;
        let with_zeros = |zeros: usize| Some(&self.polynomial().shifted(zeros) % generator);
        let integer = as_integers(dividend, generator).map(|(_, remainder)| remainder);
        vec![
            (Slip::NoShift.into(), with_zeros(0)),
            (Slip::QuotientForRemainder.into(), Some(dividend.div_rem(generator).0)),
            (Slip::StoppedEarly.into(), stopped_early(dividend, generator)),
            (Slip::IntegerArithmetic.into(), integer),
            (Slip::CheckWidth.by(ONE_TOO_MANY), with_zeros(self.checks() + 1)),
            (Slip::CheckWidth.by(ONE_TOO_FEW), with_zeros(self.checks().saturating_sub(1))),
            (Slip::NotDivided.into(), Some(dividend + generator)),
        ]
    }
}
