//! The working of an algebraic decoder, from the syndromes to the message.

use super::alphabet::Alphabet;
use super::locator::Locating;
use super::view::{coefficients, evaluation, met_in_dividing, named, rules, table_for};
use super::{error_values, syndromes};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::{Decoder, Failure};
use crate::notation::FieldNotation;
use crate::notation::text::{counted, join, listed};
use crate::step::format::{Format, Indices, OrUncorrectable, SymbolSet};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};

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
    notation: FieldNotation,
    k: usize,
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
        let Self { decoder, notation, .. } = self;
        let syndromes = syndromes::ask(work, "syndromes", decoder, notation, &self.received);
        let fails = self.hopeless.as_ref() == Some(&syndromes);
        let locating = Locating { decoder, notation, syndromes: &syndromes };
        let locator = locating.ask(work, fails);
        // With the locator left blank, the student may have used any method.
        let others =
            if fails && !work.is_own("locator") { locating.by_every_method() } else { Vec::new() };
        let roots = self.roots(work, &locator, &others, fails);
        let positions = self.positions(work, &locator, &roots, &others, fails);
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

    fn roots(
        &self,
        work: &mut Work,
        locator: &Option<FieldPoly>,
        others: &[FieldPoly],
        fails: bool,
    ) -> Option<Vec<Element>> {
        let Self { decoder, notation, .. } = self;
        let field = &decoder.field;
        let set = SymbolSet(notation.clone());
        let roots = locator.as_ref().map(|locator| locator.roots(field));
        let settled = gave_up(work, "locator", locator);

        // A search of a short word's positions misses the roots that stand for none.
        let found_by_searches = |locator: &FieldPoly| {
            let all = locator.roots(field);
            let in_word =
                decoder.positions(&all).into_iter().map(|position| decoder.root_for(position));
            [Some(set.of(in_word)), Some(all)]
        };

        work.step("roots", OrUncorrectable(set.clone()), roots.clone())
            .shares("locator roots", &self.received)
            .wording(|| self.roots_wording(locator, &roots))
            .shows(|| {
                let tried = |locator| {
                    (0..decoder.n).flat_map(move |at| {
                        FieldPoly::terms_at(locator, decoder.root_for(at), field)
                    })
                };
                let table = table_for(notation, locator.iter().flat_map(tried));
                locator.iter().map(|locator| named(notation, "Λ", locator)).chain([table])
            })
            .ties(|| {
                locator
                    .iter()
                    .chain(others)
                    .flat_map(found_by_searches)
                    .chain(fails.then_some(None))
            })
            .slips(Slip::NotInverted, || {
                roots
                    .as_ref()
                    .map(|roots| Some(set.of(roots.iter().map(|&root| field.pow(root, -1)))))
            })
            .settled_if(settled)
            .ask()
    }

    fn roots_wording(&self, locator: &Option<FieldPoly>, roots: &Option<Vec<Element>>) -> Wording {
        let notation = &self.notation;
        let x = notation.convention.variable;

        let working = match (locator, roots) {
            (Some(_), Some(roots)) if roots.is_empty() => {
                format!("No power of α makes Λ({x}) zero: none.")
            }
            (Some(locator), Some(roots)) => {
                let check = |&root: &Element| {
                    format!("Λ({}) = {}", notation.show(root), evaluation(notation, locator, root))
                };
                join(roots.iter().map(check), "\n")
            }
            _ => GIVEN_UP.into(),
        };
        Wording::new("roots", format!("Find the roots of Λ({x}).")).hints(
            "Try the field's elements in turn. There are no more roots than the degree.",
            format!("Put 1, α, α², … for {x}, and keep those that give 0. {}", rules(notation)),
            working,
        )
    }

    fn positions(
        &self,
        work: &mut Work,
        locator: &Option<FieldPoly>,
        roots: &Option<Vec<Element>>,
        others: &[FieldPoly],
        fails: bool,
    ) -> Option<Vec<usize>> {
        let Self { decoder, notation, .. } = self;
        let field = &decoder.field;
        let n = decoder.n;

        // A shortened word lacks the highest positions, but a root may still point at one.
        let full = Decoder { n: decoder.full_length(), ..decoder.clone() };

        let found = roots.as_ref().map(|roots| decoder.positions(roots));
        let failure = locator
            .as_ref()
            .zip(found.as_ref())
            .and_then(|(locator, found)| decoder.shortfall(locator, found));
        let positions = found.clone().filter(|_| failure.is_none());
        let settled = gave_up(work, "roots", roots);

        let mapped = |map: &dyn Fn(usize) -> usize| {
            let mut moved: Vec<usize> =
                positions.as_ref()?.iter().map(|&position| map(position)).collect();
            moved.sort_unstable();
            Some(Some(moved))
        };
        let any_roots =
            || roots.iter().cloned().chain(others.iter().map(|locator| locator.roots(field)));

        work.step("positions", OrUncorrectable(Indices(0..=full.n - 1)), positions.clone())
            .shares("error positions", &self.received)
            .wording(|| self.positions_wording(&positions, failure, full.n))
            .shows(|| {
                let roots = roots.iter().map(|roots| {
                    Exhibit::Text(format!("Roots: {}", SymbolSet(notation.clone()).show(roots)))
                });
                locator.iter().map(|locator| named(notation, "Λ", locator)).chain(roots)
            })
            .ties(|| {
                let listed = any_roots().flat_map(|roots| {
                    [decoder.positions(&roots), full.positions(&roots)].map(Some)
                });
                listed.chain([None]).filter(|_| fails)
            })
            .slips(Slip::NotInverted, || mapped(&|position| (full.n - position) % full.n))
            .slips(Slip::WrongEnd, || mapped(&|position| n - 1 - position))
            .slips(Slip::OffByOne, || mapped(&|position| position + 1))
            .settled_if(settled)
            .ask()
            .map(|positions| positions.into_iter().filter(|&position| position < n).collect())
    }

    /// `period` is the length of the word before any shortening.
    fn positions_wording(
        &self,
        positions: &Option<Vec<usize>>,
        failure: Option<Failure>,
        period: usize,
    ) -> Wording {
        let Self { decoder, notation, .. } = self;
        let x = notation.convention.variable;
        let base = if decoder.base == decoder.field.alpha(1) { 'α' } else { 'β' };

        let inverted = |&position: &usize| {
            let root = decoder.root_for(position);
            let location = decoder.location(position);
            format!(
                "1/{} = {}, so position {position}.",
                notation.show(root),
                notation.show(location)
            )
        };
        let working = match (failure, positions) {
            (Some(failure), _) => reason(failure, decoder.t()),
            (None, Some(positions)) if positions.is_empty() => {
                "There are no roots, so no positions: none.".into()
            }
            (None, Some(positions)) => join(positions.iter().map(inverted), "\n"),
            (None, None) => GIVEN_UP.into(),
        };
        Wording::new(
            "positions",
            format!("Which powers of {x} hold the errors? Give their exponents."),
        )
        .hints(
            format!(
                "An error at {x}ⁱ gives the root {base}⁻ⁱ. With fewer such roots than the degree \
                 of Λ({x}), the word is uncorrectable."
            ),
            format!("A root {base}ʲ stands for position {0} − j, mod {0}.", period),
            working,
        )
    }

    fn error(
        &self,
        work: &mut Work,
        positions: &Option<Vec<usize>>,
        error: Option<FieldPoly>,
    ) -> Option<FieldPoly> {
        let (Self { alphabet, notation, .. }, n) = (self, self.decoder.n);
        let x = notation.convention.variable;
        let settled = gave_up(work, "positions", positions);
        work.step(
            "error",
            OrUncorrectable(alphabet.format(n)),
            error.as_ref().map(|error| alphabet.written(error, n)),
        )
        .result()
        .wording(|| {
            let working = match (&error, positions) {
                (Some(error), _) => {
                    format!(
                        "e({x}) = {}, which is {}.",
                        notation.show_poly(error),
                        alphabet.shown(error, n)
                    )
                }
                (None, Some(_)) => reason(Failure::NotACodeword, self.decoder.t()),
                (None, None) => GIVEN_UP.into(),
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
        })
        .shows(|| {
            let at = |&position: &usize| match &error {
                Some(error) if !self.decoder.binary => {
                    format!("{position} (value {})", notation.show(error.coefficient(position)))
                }
                _ => position.to_string(),
            };
            positions.as_ref().map(|positions| {
                Exhibit::Text(format!("Positions: {}", listed(positions.iter().map(at))))
            })
        })
        .settled_if(settled)
        .ask()
        .map(|word| alphabet.polynomial(&word))
    }

    fn codeword(&self, work: &mut Work, error: &Option<FieldPoly>) -> Option<FieldPoly> {
        let (Self { alphabet, notation, received, .. }, n) = (self, self.decoder.n);
        let (codeword, settled) =
            (error.as_ref().map(|error| received + error), gave_up(work, "error", error));
        work.step(
            "codeword",
            OrUncorrectable(alphabet.format(n)),
            codeword.as_ref().map(|word| alphabet.written(word, n)),
        )
        .result()
        .wording(|| {
            let method = match self.decoder.binary {
                true => "Flip each received bit at which e has a 1.",
                false => {
                    "Where e is not zero, XOR the bits of its symbol with those of the received \
                     one."
                }
            };
            let working = codeword
                .as_ref()
                .map_or(GIVEN_UP.into(), |word| format!("r + e = {}.", alphabet.shown(word, n)));
            Wording::new("codeword", "Write the corrected codeword.").hints(
                "Adding an error again removes it: c = r + e.",
                method,
                working,
            )
        })
        .shows(|| {
            let words = error.iter().flat_map(|error| [("r", received), ("e", error)]);
            let added = error.iter().chain(&codeword).chain([received]).cloned();
            let table = (error.is_some() && !self.decoder.binary)
                .then(|| table_for(notation, coefficients(added)));
            words.map(|(name, word)| Exhibit::value(name, alphabet.shown(word, n))).chain(table)
        })
        .slips(Slip::NotCorrected, || {
            error.iter().chain([received]).map(|word| Some(alphabet.written(word, n)))
        })
        .settled_if(settled)
        .ask()
        .map(|word| alphabet.polynomial(&word))
    }

    fn read_message(&self, work: &mut Work, codeword: &Option<FieldPoly>) {
        let (Self { alphabet, notation, k, .. }, n) = (self, self.decoder.n);
        let (x, settled) = (notation.convention.variable, gave_up(work, "codeword", codeword));
        let from = |word: &FieldPoly, lowest: usize| {
            FieldPoly::new((lowest..lowest + k).map(|power| word.coefficient(power)))
        };
        let message_of = |word: &FieldPoly| match &self.message {
            Message::From(lowest) => from(word, *lowest),
            Message::Quotient(generator) => word.div_rem(generator, &notation.field).0,
        };
        let written = |message: FieldPoly| Some(alphabet.written(&message, *k));
        let mistaken = codeword.as_ref().map(|word| match self.message {
            Message::From(lowest) => (Slip::OtherLayout, from(word, n - k - lowest)),
            Message::Quotient(_) => (Slip::OtherForm, from(word, n - k)),
        });
        let slip = mistaken.as_ref().map_or(Slip::OtherForm, |(slip, _)| *slip);
        work.step(
            "message",
            OrUncorrectable(alphabet.format(*k)),
            codeword.as_ref().and_then(|word| written(message_of(word))),
        )
        .result()
        .wording(|| {
            let (idea, method) = match self.message {
                Message::From(lowest) => {
                    let is_left = notation.convention.order.power_at(0, n).abs_diff(lowest) < *k;
                    let end = if is_left { "first" } else { "last" };
                    (
                        "A systematic codeword holds its message unchanged.".into(),
                        format!("Take the {end} {}.", counted(*k, A::NOUN)),
                    )
                }
                Message::Quotient(_) => (
                    format!("The codeword is m({x})·g({x})."),
                    format!("Divide c({x}) by g({x}). The quotient is the message."),
                ),
            };
            let working = codeword.as_ref().map_or(GIVEN_UP.into(), |word| {
                format!("{method} That gives {}.", alphabet.shown(&message_of(word), *k))
            });
            Wording::new("message", "What was the message?").hints(idea, method, working)
        })
        .shows(|| {
            let mut shown: Vec<Exhibit> =
                codeword.iter().map(|word| Exhibit::value("c", alphabet.shown(word, n))).collect();
            if let Message::Quotient(generator) = &self.message {
                shown.push(named(notation, "g", generator));
                let met =
                    codeword.iter().flat_map(|word| met_in_dividing(notation, word, generator));
                shown.extend((!self.decoder.binary).then(|| table_for(notation, met)));
            }
            shown
        })
        .slips(Slip::NotCorrected, || [written(message_of(&self.received))])
        .slips(slip, || mistaken.map(|(_, message)| written(message)))
        .settled_if(settled)
        .ask();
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
