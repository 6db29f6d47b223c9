//! The steps from a message and g(x) to the codeword, by division or by multiplication.

use super::long_division::{self, as_integers, as_written, stopped_early};
use super::long_multiplication;
use crate::algebra::{Bits, Poly};
use crate::codes::division::Division;
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::{counted, listed};
use crate::step::format::{Polynomial, Word};
use crate::step::{Describe, Exhibit, Question, Slip, Wording, Work};
use crate::tasks::working::encoding::{joined, place_name};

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

    fn with_remainder(&self, remainder: &Poly) -> Bits {
        self.convention
            .message_side
            .place(self.message, &self.convention.order.word(remainder, self.checks()))
    }

    fn ask_message(&self, work: &mut Work) -> Poly {
        let (convention, message, right) = (self.convention, self.message, self.polynomial());
        let x = convention.variable;
        let entered = work
            .step("message-polynomial", Polynomial(convention), right.clone())
            .shares("message polynomial", message)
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
            .shows(|| self.bottom_row(&shifted, &division));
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
            .shows(|| [Exhibit::value(format!("m({x})"), convention.show(message))])
            .slip(Slip::NoShift, || message.clone())
            .explain(|entered| {
                (*entered == message.shifted(self.message.len()))
                    .then(|| "That shifts by k. The check bits need n − k places.".into())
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
            .shows(|| self.bottom_row(&shifted, &division));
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
        .ask()
    }

    /// What the division left, if it was short enough to be written out.
    fn bottom_row(&self, dividend: &Poly, division: &Division) -> Option<Exhibit> {
        limits::table_fits(division.quotient.weight(), dividend.width())
            .then(|| Exhibit::Text(format!("Left at the bottom: {}", as_written(&division.rest))))
    }

    /// The remainders that the usual slips give.
    fn mistakes(&self, dividend: &Poly) -> [(Slip, Option<Poly>); 4] {
        let generator = &self.generator;
        [
            (Slip::NoShift, Some(&self.polynomial() % generator)),
            (Slip::QuotientForRemainder, Some(dividend.div_rem(generator).0)),
            (Slip::StoppedEarly, stopped_early(dividend, generator)),
            (
                Slip::IntegerArithmetic,
                as_integers(dividend, generator).map(|(_, remainder)| remainder),
            ),
        ]
    }

    fn codeword_step<'w, 'a>(
        &self,
        work: &'w mut Work<'a>,
        codeword: &Bits,
    ) -> Question<'w, 'a, Word> {
        let name = if self.is_last { "codeword" } else { "unextended" };
        work.step(name, Word::new(self.n()).or_polynomial(self.convention), codeword.clone())
            .result_if(self.is_last)
    }

    fn codeword_wording(&self) -> Wording {
        match self.is_last {
            true => Wording::new("codeword", "Write the codeword."),
            false => Wording::new("unextended", "Write the codeword before it is extended."),
        }
    }

    /// Asks for the message joined to `checks`, which `exhibit` puts in view. A student who divided
    /// a wrong `dividend` may add the checks to that.
    pub fn ask_codeword(
        &self,
        work: &mut Work,
        checks: &Bits,
        exhibit: Exhibit,
        dividend: Option<&Poly>,
    ) -> Bits {
        let (convention, message, polynomial) = (self.convention, self.message, self.polynomial());
        let (order, side) = (convention.order, convention.message_side);
        let shifted = polynomial.shifted(self.checks());
        let question = self
            .codeword_step(work, &side.place(message, checks))
            .wording(|| {
                self.codeword_wording().hints(
                    format!(
                        "The codeword is the message together with the remainder, which makes it \
                         a multiple of g({}).",
                        convention.variable
                    ),
                    format!(
                        "{message} goes {}. The remainder takes {}, {}.",
                        place_name(side),
                        counted(checks.len(), "bit"),
                        convention.order_phrase()
                    ),
                    joined(side, message, checks),
                )
            })
            .shows(|| [exhibit])
            .ties(|| {
                dividend
                    .filter(|&dividend| *dividend != shifted)
                    .map(|dividend| order.word(&(dividend + &order.poly(checks)), self.n()))
            })
            .slip(Slip::OtherLayout, || side.opposite().place(message, checks))
            .slip(Slip::OtherForm, || order.word(&(&polynomial * &self.generator), self.n()));
        let joined_to_message = |wrong: Poly| {
            side.place(message, &order.word(&wrong, wrong.width().max(self.checks())))
        };
        self.mistakes(&shifted)
            .into_iter()
            .fold(question, |question, (slip, wrong)| {
                question.slips(slip, || wrong.map(joined_to_message))
            })
            .slip(Slip::WrongEnd, || {
                self.with_remainder(
                    &(&order.poly(&message.reversed()).shifted(self.checks()) % &self.generator),
                )
            })
            .slip(Slip::Reversed, || side.place(message, &checks.reversed()))
            .ask()
    }

    pub fn multiply(&self, work: &mut Work) -> Bits {
        let (convention, n, message) = (self.convention, self.n(), self.ask_message(work));
        let (order, x) = (convention.order, convention.variable);
        let (left, right) = (format!("m({x})"), format!("g({x})"));
        let product = long_multiplication::ask(
            work,
            (&left, &message),
            (&right, &self.generator),
            convention,
            false,
        );
        let codeword = order.word(&product, n);
        self.codeword_step(work, &codeword)
            .wording(|| {
                self.codeword_wording().hints(
                    format!("The codeword is the coefficients of m({x})g({x})."),
                    format!(
                        "Write {n} bits, {}, with a 0 for each missing power.",
                        convention.order_phrase()
                    ),
                    format!("{} is {codeword}.", convention.show(&product)),
                )
            })
            .shows(|| [Exhibit::value(format!("c({x})"), convention.show(&product))])
            .slip(Slip::OtherForm, || {
                self.with_remainder(&(&self.polynomial().shifted(self.checks()) % &self.generator))
            })
            .slips(Slip::OrForXor, || {
                [order.word(&long_multiplication::uncancelled(&message, &self.generator), n)]
            })
            .slips(Slip::IntegerArithmetic, || {
                long_multiplication::as_integers(&message, &self.generator)
                    .map(|wrong| order.word(&wrong, n.max(wrong.width())))
            })
            .ask()
    }
}
