//! The steps of an algebraic decoder that correct the word: the error pattern and the codeword.

use super::alphabet::Alphabet;
use super::decoding::{Decoding, GIVEN_UP, gave_up, reason};
use super::expansion::Expansion;
use super::view::ShowsField;
use crate::algebra::FieldPoly;
use crate::codes::algebraic::Failure;
use crate::notation::text::{counted, join};
use crate::step::format::{Format, OrUncorrectable};
use crate::step::{Breakdown, Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::xor;

impl<A: Alphabet> Decoding<A> {
    /// A word of the code's length as an earlier step took it, which may be "uncorrectable".
    pub(super) fn word_exhibit(&self, name: &str, word: Option<&FieldPoly>) -> Exhibit {
        let n = self.decoder.n;
        let word = word.map(|word| self.alphabet.written(word, n));
        Exhibit::value(name, OrUncorrectable(self.alphabet.format(n)).show(&word))
    }

    pub(super) fn error(
        &self,
        work: &mut Work,
        positions: &Option<Vec<usize>>,
        error: Option<FieldPoly>,
    ) -> Option<FieldPoly> {
        let alphabet = &self.alphabet;
        let n = self.decoder.n;
        let settled = gave_up(work, "positions", positions);
        let written = error.as_ref().map(|error| alphabet.written(error, n));

        work.step("error", OrUncorrectable(alphabet.format(n)), written)
            .result()
            .wording(|| self.error_wording(positions.is_some(), &error))
            .recalls(|| self.errors_found(positions, &error))
            .explain(|entered| {
                Some(self.error_fault(&alphabet.polynomial(entered.as_ref()?), error.as_ref()?))
            })
            .settled_if(settled)
            .ask()
            .map(|word| alphabet.polynomial(&word))
    }

    fn errors_found(
        &self,
        positions: &Option<Vec<usize>>,
        error: &Option<FieldPoly>,
    ) -> Vec<Exhibit> {
        let line = |name: &str, items: Option<String>| match items.as_deref() {
            None => Exhibit::Text(format!("{name}: uncorrectable")),
            Some("") => Exhibit::Text(format!("{name}: none")),
            Some(items) => Exhibit::Text(format!("{name}: {items}")),
        };
        let values = positions.as_ref().zip(error.as_ref()).map(|(positions, error)| {
            join(positions.iter().map(|&at| self.notation.show(error.coefficient(at))), ", ")
        });

        let mut lines = vec![line("Positions", positions.as_ref().map(|at| join(at, ", ")))];
        lines.extend((!self.decoder.binary).then(|| line("Values", values)));
        lines
    }

    fn error_wording(&self, has_positions: bool, error: &Option<FieldPoly>) -> Wording {
        let notation = &self.notation;
        let x = notation.convention.variable;
        let n = self.decoder.n;

        let working = match error {
            Some(error) => format!(
                "e({x}) = {}, which is {}.",
                notation.show_poly(error),
                self.alphabet.shown(error, n)
            ),
            None if has_positions => reason(Failure::NotACodeword, self.decoder.t()),
            None => GIVEN_UP.into(),
        };

        Wording::new("error", format!("Write the error pattern e({x}).")).hints(
            "It has a term at each error's position, and it must account for every syndrome.",
            format!(
                "Write it as a polynomial, or as {}, {}.",
                counted(n, A::NOUN),
                notation.convention.order_phrase()
            ),
            working,
        )
    }

    fn error_fault(&self, entered: &FieldPoly, error: &FieldPoly) -> String {
        let convention = self.notation.convention;
        let power = (entered + error).degree();
        let leftmost = convention.power(convention.order.power_at(0, self.decoder.n));
        let misplaced = entered.terms().find(|&(at, _)| error.coefficient(at).is_zero());

        match misplaced {
            Some((at, _)) => format!(
                "You have an error at {}, which is not one of the positions. The leftmost {} is \
                 {leftmost}.",
                convention.power(at),
                A::NOUN
            ),
            None if entered.coefficient(power).is_zero() => {
                "One of the positions has no error in your pattern.".into()
            }
            None => format!(
                "The term at {} must carry that error's own value.",
                convention.power(power)
            ),
        }
    }

    pub(super) fn codeword(&self, work: &mut Work, error: &Option<FieldPoly>) -> Option<FieldPoly> {
        let Self { alphabet, notation, received, decoder, .. } = self;
        let codeword = error.as_ref().map(|error| received + error);
        let settled = gave_up(work, "error", error);
        let written = |word: &FieldPoly| Some(alphabet.written(word, decoder.n));
        let symbol_sum = error
            .as_ref()
            .filter(|_| !decoder.binary)
            .map(|error| Expansion::sum(notation, [received.clone(), error.clone()]));

        let format = OrUncorrectable(alphabet.format(decoder.n));

        let mut step = work
            .step("codeword", format, codeword.as_ref().and_then(written))
            .result()
            .wording(|| self.codeword_wording(&codeword))
            .recalls(|| {
                [self.word_exhibit("r", Some(received)), self.word_exhibit("e", error.as_ref())]
            });

        if let Some(sum) = &symbol_sum {
            step = step.shows_field(notation, || sum.met());
        }

        step.breaks_down(|_| match &symbol_sum {
            Some(sum) => sum.piece(),
            None => error.as_ref().and_then(|error| self.xor_piece(error)),
        })
        .slips(Slip::NotCorrected, || error.iter().chain([received]).map(written))
        .slips(Slip::AddedPowers, || symbol_sum.iter().map(|sum| written(&sum.by_adding_powers())))
        .explain(|entered| {
            Some(self.codeword_fault(&alphabet.polynomial(entered.as_ref()?), error.as_ref()?))
        })
        .settled_if(settled)
        .ask()
        .map(|word| alphabet.polynomial(&word))
    }

    fn xor_piece(&self, error: &FieldPoly) -> Option<Breakdown> {
        let convention = self.notation.convention;
        xor::piece(
            [&self.received, error].map(|word| convention.written(word, self.decoder.n)).into(),
        )
    }

    fn codeword_wording(&self, codeword: &Option<FieldPoly>) -> Wording {
        let method = match self.decoder.binary {
            true => "Flip each received bit at which e has a 1.",
            false => {
                "Where e is not zero, XOR the bits of its symbol with those of the received one."
            }
        };
        let working = codeword.as_ref().map_or(GIVEN_UP.into(), |word| {
            format!("r + e = {}.", self.alphabet.shown(word, self.decoder.n))
        });

        Wording::new("codeword", "Write the corrected codeword.").hints(
            "Adding an error again removes it: c = r + e.",
            method,
            working,
        )
    }

    fn codeword_fault(&self, entered: &FieldPoly, error: &FieldPoly) -> String {
        let changes = entered + &self.received;
        let power = (&changes + error).degree();
        let place = format!("{} at {}", A::NOUN, self.notation.convention.power(power));

        if error.coefficient(power).is_zero() {
            format!("You changed the {place}, where e is 0. It stays as it was received.")
        } else if changes.coefficient(power).is_zero() {
            format!("The {place} is still as it was received, although e has an error there.")
        } else {
            format!("The {place} is not r + e. XOR the bits of the two symbols.")
        }
    }
}
