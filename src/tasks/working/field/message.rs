//! The last step of an algebraic decoder, which reads the message out of the codeword.

use super::alphabet::Alphabet;
use super::decoding::{Decoding, GIVEN_UP, Message, gave_up};
use super::division::FieldDivision;
use super::view::{ShowsField, met_in_dividing, named};
use crate::algebra::{FieldPoly, Poly};
use crate::notation::Convention;
use crate::notation::text::counted;
use crate::step::format::{OrUncorrectable, Polynomial};
use crate::step::{Breakdown, Describe, Exercise, Slip, Wording, Work};
use crate::tasks::working::polynomial::long_division::{self, as_written};

impl<A: Alphabet> Decoding<A> {
    pub(super) fn read_message(&self, work: &mut Work, codeword: &Option<FieldPoly>) {
        let Self { alphabet, notation, decoder, k, .. } = self;
        let checks = decoder.n - k;
        let settled = gave_up(work, "codeword", codeword);
        let written = |message: FieldPoly| Some(alphabet.written(&message, *k));
        let message = codeword.as_ref().and_then(|word| written(self.message_of(word)));
        let (slip, mistaken_lowest) = match self.message {
            Message::From(lowest) => (Slip::OtherLayout, checks - lowest),
            Message::Quotient(_) => (Slip::OtherForm, checks),
        };

        let mut step = work
            .step("message", OrUncorrectable(alphabet.format(*k)), message)
            .result()
            .wording(|| self.message_wording(codeword))
            .recalls(|| [self.word_exhibit("c", codeword.as_ref())]);

        if let Message::Quotient(generator) = &self.message {
            step = step.recalls(|| [named(notation, "g", generator)]).breaks_down(|_| {
                codeword.as_ref().and_then(|word| self.division_piece(word, generator))
            });
            if !decoder.binary {
                let met = |word| met_in_dividing(notation, word, generator);
                step = step.shows_field(notation, || codeword.iter().flat_map(met));
            }
        }

        step.slips(Slip::NotCorrected, || [written(self.message_of(&self.received))])
            .slips(slip, || codeword.iter().map(|word| written(self.slice(word, mistaken_lowest))))
            .explain(|entered| {
                entered.as_ref().and(codeword.as_ref()).map(|_| self.message_fault())
            })
            .settled_if(settled)
            .ask();
    }

    /// The k coefficients from `lowest` up.
    fn slice(&self, word: &FieldPoly, lowest: usize) -> FieldPoly {
        FieldPoly::new((lowest..lowest + self.k).map(|power| word.coefficient(power)))
    }

    fn message_of(&self, word: &FieldPoly) -> FieldPoly {
        match &self.message {
            Message::From(lowest) => self.slice(word, *lowest),
            Message::Quotient(generator) => word.div_rem(generator, &self.notation.field).0,
        }
    }

    fn message_fault(&self) -> String {
        let x = self.notation.convention.variable;
        match self.message {
            Message::From(_) => format!(
                "Those are not the {}s at the message's end of the corrected word. Copy them as \
                 they stand.",
                A::NOUN
            ),
            Message::Quotient(_) => {
                format!("That times g({x}) is not the corrected word. Go over the division again.")
            }
        }
    }

    fn message_wording(&self, codeword: &Option<FieldPoly>) -> Wording {
        let convention = self.notation.convention;
        let x = convention.variable;

        let (idea, method) = match self.message {
            Message::From(lowest) => {
                let leftmost = convention.order.power_at(0, self.decoder.n);
                let end = if leftmost.abs_diff(lowest) < self.k { "first" } else { "last" };
                (
                    "A systematic codeword holds its message unchanged.".into(),
                    format!("Take the {end} {}.", counted(self.k, A::NOUN)),
                )
            }
            Message::Quotient(_) => (
                format!("The codeword is m({x})·g({x})."),
                format!("Divide c({x}) by g({x}). The quotient is the message."),
            ),
        };

        let working = codeword.as_ref().map_or(GIVEN_UP.into(), |word| {
            format!("{method} That gives {}.", self.alphabet.shown(&self.message_of(word), self.k))
        });
        Wording::new("message", "What was the message?").hints(idea, method, working)
    }

    fn division_piece(&self, codeword: &FieldPoly, generator: &FieldPoly) -> Option<Breakdown> {
        let notation = self.notation.clone();
        if self.decoder.binary {
            return binary_quotient(codeword.support(), generator.support(), notation.convention);
        }
        FieldDivision { notation, dividend: codeword.clone(), generator: generator.clone() }
            .quotient_piece()
    }
}

fn binary_quotient(codeword: Poly, generator: Poly, convention: Convention) -> Option<Breakdown> {
    if codeword.is_zero() {
        return None;
    }

    let what = format!("{} by {}", as_written(&codeword), as_written(&generator));
    let statement = format!("Divide {what}. The highest power is on the left.");

    let exercise = Exercise::new(statement, move |work| {
        let quotient = long_division::ask(work, "division", &what, &codeword, &generator).quotient;
        work.step("quotient", Polynomial(convention), quotient.clone())
            .result()
            .wording(|| {
                Wording::new("quotient", "Write the quotient as a polynomial.").hints(
                    "The quotient is the row of bits on top of the division.",
                    "Count powers from 0 at the right, and write a term for each 1.",
                    long_division::read_off(&quotient, convention),
                )
            })
            .shows(|| [long_division::on_top(&quotient)])
            .ask();
    });
    Some(Breakdown::new("long division", "divide", exercise))
}
