//! The working of an algebraic decoder, from the syndromes to the message.

use super::alphabet::Alphabet;
use super::error_values;
use super::locator::Locating;
use super::roots::Search;
use super::syndromes::Syndromes;
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::{Decoder, Failure};
use crate::notation::FieldNotation;
use crate::notation::text::counted;
use crate::step::Work;

pub const GIVEN_UP: &str = "The word is uncorrectable, so there is nothing to find.";

/// Where the message is in a codeword.
pub enum Message {
    /// At this power and the k − 1 above it.
    From(usize),
    /// It is the quotient by this generator.
    Quotient(FieldPoly),
}

pub struct Decoding<A> {
    pub alphabet: A,
    pub decoder: Decoder,
    pub received: FieldPoly,
    pub message: Message,
    pub(super) notation: FieldNotation,
    pub(super) k: usize,
    /// The word's true syndromes, if no codeword is within t of it.
    hopeless: Option<Vec<Element>>,
}

/// Whether the student has answered an earlier step with "uncorrectable".
pub fn gave_up<T>(work: &Work, step: &str, value: &Option<T>) -> bool {
    value.is_none() && work.is_own(step)
}

impl<A: Alphabet> Decoding<A> {
    pub fn new(
        alphabet: A,
        decoder: Decoder,
        notation: FieldNotation,
        received: FieldPoly,
        k: usize,
        message: Message,
    ) -> Self {
        let hopeless = decoder.decode(&received).is_err().then(|| decoder.syndromes(&received));
        Self { alphabet, decoder, received, message, notation, k, hopeless }
    }

    pub fn walk(&self, work: &mut Work) {
        let Self { decoder, notation, received, .. } = self;
        let syndromes = Syndromes::new(decoder, notation, received).table(work, "syndromes").ask();
        let fails = self.hopeless.as_ref() == Some(&syndromes);

        let locating = Locating { decoder, notation, syndromes: &syndromes };
        let locator = locating.ask(work, fails);
        // With the locator left blank, the student may have used any method.
        let others =
            if fails && !work.is_own("locator") { locating.by_every_method() } else { Vec::new() };

        let search = Search { decoder, notation, received, locator: &locator, others, fails };
        let roots = search.ask_roots(work);
        let positions = search.ask_positions(work, &roots);

        let error = match (&locator, &positions) {
            (Some(locator), Some(at)) if decoder.binary && !fails => {
                Some(decoder.error_at(at, &syndromes, locator))
            }
            _ if decoder.binary => None,
            (Some(locator), Some(at)) if !fails && !at.is_empty() => {
                Some(error_values::ask(work, &locating, locator, at))
            }
            _ => error_values::ask_for_none(work, &locating, &locator, &positions, fails),
        };

        let error = self.error(work, &positions, error);
        let codeword = self.codeword(work, &error);
        self.read_message(work, &codeword);
    }
}

pub fn reason(failure: Failure, t: usize) -> String {
    let cause = match failure {
        Failure::TooManyErrors { degree } => {
            format!("The locator has degree {degree}, which is more than t = {t}")
        }
        Failure::MissingRoots { degree, roots } => {
            format!(
                "The locator has degree {degree}, but its roots give {} in the word",
                counted(roots, "position")
            )
        }
        Failure::NotACodeword => {
            "Errors at these positions cannot account for all the syndromes".into()
        }
    };
    format!("{cause}. So there are more errors than the code corrects: uncorrectable.")
}
