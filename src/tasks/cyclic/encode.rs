//! Encoding with g(x): by division for the systematic form, and by multiplication for the other.

use super::generator::{Generator, PHRASE, by_either_polynomial, has_generator};
use crate::algebra::{Bits, Poly};
use crate::codes::division::Division;
use crate::codes::golay::extend_word;
use crate::codes::linear::Side;
use crate::given::random_code::template;
use crate::given::{BlockCode, Code, Family, Given, Origin, Result};
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::{counted, listed};
use crate::step::format::{Polynomial, Word};
use crate::step::{Describe, Exhibit, Question, Slip, Wording, Work};
use crate::tasks::encoding::{FORM, Form, MESSAGE, joined, place_name, roll_form, roll_message};
use crate::tasks::long_division::{self, as_integers, as_written, stopped_early};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, long_multiplication};

pub const TASK: Task = Task {
    name: "encode",
    skill: "cyclic-encode",
    title: "Encode with g(x)",
    topic: Topic::Cyclic,
    keys: &[MESSAGE, FORM],
    code: Some(CodeNeed {
        phrase: PHRASE,
        fits: |code| {
            has_generator(code) || code.block().is_some_and(|code| overall_side(code).is_some())
        },
        random: by_either_polynomial,
    }),
    numbers: |draw| {
        roll_message(draw);
        roll_form(draw);
    },
    prepare,
};

pub const CRC_TASK: Task = Task {
    skill: "crc-encode",
    title: "Send a frame with its CRC",
    topic: Topic::Crc,
    code: Some(CodeNeed {
        phrase: PHRASE,
        fits: |code| matches!(code, Code::Crc(_)) || code.block().is_some_and(|code| is_crc(code)),
        random: |_, _| template("crc", "generator"),
    }),
    numbers: roll_message,
    ..TASK
};

fn is_crc(code: &BlockCode) -> bool {
    matches!(code.origin, Origin::Polynomial(_, Family::Polynomial))
}

fn overall_side(code: &BlockCode) -> Option<Side> {
    if let Origin::ExtendedGolay(_, side) = code.origin { Some(side) } else { None }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let ((code, message), form) =
        (given.block_with_message(MESSAGE.name)?, Form::of(given)?.unwrap_or_default());
    if code.n > limits::DEGREE + 1 {
        let cause = format!(
            "the codeword would have {} bits, which is past the limit of {}",
            code.n,
            limits::DEGREE + 1
        );
        return Err(given.fields.refuse(MESSAGE.name, cause, "use a shorter message"));
    }
    let statement = match form {
        Form::Systematic if is_crc(&code) => {
            format!("Find the check bits of the message {message}, and the codeword that is sent.")
        }
        _ => format!("Encode the message {message} in {} form.", form.name()),
    };
    let generator = Generator::of(&code);
    Ok(Exercise::new(statement, move |work| {
        let (generator, overall) = (generator.find(work), overall_side(&code));
        let encoder = Encoder {
            message: &message,
            generator,
            convention: code.convention,
            is_last: overall.is_none(),
        };
        let word = match form {
            Form::NonSystematic => encoder.multiply(work),
            Form::Systematic if is_crc(&code) => encoder.append_checks(work),
            Form::Systematic => encoder.divide(work),
        };
        if let Some(side) = overall {
            extend(work, &word, side);
        }
    }))
}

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

    fn divide(&self, work: &mut Work) -> Bits {
        let (convention, checks) = (self.convention, self.checks());
        let (x, message) = (convention.variable, self.ask_message(work));
        let (name, right) =
            (format!("{}m({x})", convention.power(checks)), message.shifted(checks));
        let entered = work
            .step("shifted", Polynomial(convention), right.clone())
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
            .shows(|| [Exhibit::value(format!("m({x})"), convention.show(&message))])
            .slip(Slip::NoShift, || message.clone())
            .explain(|entered| {
                (*entered == message.shifted(self.message.len()))
                    .then(|| "That shifts by k. The check bits need n − k places.".into())
            })
            .ask();
        let shifted = self.followed(entered, right);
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

    /// The same division as networking courses set it, in bits.
    fn append_checks(&self, work: &mut Work) -> Bits {
        let (convention, checks, message) = (self.convention, self.checks(), self.message);
        let (order, side, x) = (convention.order, convention.message_side, convention.variable);
        let zeros = Bits::zeros(checks);
        let padded = work
            .step(
                "padded",
                Word::new(self.n()).or_polynomial(convention),
                side.place(message, &zeros),
            )
            .wording(|| {
                Wording::new(
                    "with zeros",
                    "Write the message with a 0 in the place of each check bit.",
                )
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
            .ask();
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
            .step("check-bits", Word::new(checks).or_polynomial(convention), right.clone())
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

    fn multiply(&self, work: &mut Work) -> Bits {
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

fn extend(work: &mut Work, word: &Bits, side: Side) {
    let codeword = extend_word(word, side);
    work.step("codeword", Word::new(codeword.len()), codeword.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Add the overall parity bit, and write the whole codeword.")
                .hints(
                    "The overall parity bit makes the number of 1s even.",
                    format!("Count the 1s in {word}. The new bit goes {}.", place_name(side)),
                    format!(
                        "The weight is {}, so the bit is {} and the codeword is {codeword}.",
                        word.weight(),
                        word.weight() % 2
                    ),
                )
        })
        .shows(|| [Exhibit::value("unextended", word)])
        .slip(Slip::OtherLayout, || extend_word(word, side.opposite()))
        .ask();
}
