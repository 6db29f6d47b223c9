//! Forney's formula for the value of one error, as a piece of a step.

use super::evaluation::Evaluation;
use super::expansion::Expansion;
use super::formula::Formula;
use super::inversion::Quotient;
use super::locator::Locating;
use super::multiplication::Product;
use super::view::{ShowsField, named, rules};
use super::{inversion, syndromes};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::Decoder;
use crate::notation::FieldNotation;
use crate::notation::text::superscript;
use crate::step::format::{FieldPolynomial, LonePower};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Wording, Work};

pub const SKILL: &str = "rs-decode";

/// What the ratio Ω(z)/Λ′(z) is multiplied by, as in `z⁻¹·`.
pub fn scale(decoder: &Decoder) -> String {
    match decoder.first_root {
        0 => "z⁻¹·".into(),
        1 => String::new(),
        first => format!("z{}·", superscript(first - 1)),
    }
}

/// After the first error, Ω and Λ′ need not be found again.
pub fn pieces(
    locating: &Locating,
    locator: &FieldPoly,
    position: usize,
    is_first: bool,
) -> Vec<Breakdown> {
    let Locating { decoder, notation, syndromes } = *locating;
    let statement = format!(
        "Find the value of the error at {}. It is {}Ω(z)/Λ′(z), where z is that error's root.",
        notation.convention.power(position),
        scale(decoder)
    );

    let error = ErrorValue {
        decoder: decoder.clone(),
        notation: notation.clone(),
        syndromes: syndromes.to_vec(),
        locator: locator.clone(),
        position,
    };

    let piece = |title: &str, from_start: bool| {
        let error = error.clone();
        let exercise = Exercise::new(&statement, move |work| error.ask(work, from_start));
        Breakdown::new(title, SKILL, exercise)
    };
    let mut pieces = vec![piece("Forney's formula", true)];
    pieces.extend((!is_first).then(|| piece("the same, given Ω and Λ′", false)));
    pieces
}

#[derive(Clone)]
struct ErrorValue {
    decoder: Decoder,
    notation: FieldNotation,
    syndromes: Vec<Element>,
    locator: FieldPoly,
    position: usize,
}

impl ErrorValue {
    fn ask(&self, work: &mut Work, from_start: bool) {
        let Self { decoder, notation, syndromes, locator, position } = self;
        if from_start {
            self.ask_evaluator(work);
            self.ask_derivative(work);
        }

        let evaluator = decoder.evaluator(syndromes, locator);
        let root = self.ask_root(work);
        let top = self.ask_at_root(work, "top", "Ω", &evaluator, root);
        let bottom = self.ask_at_root(work, "bottom", "Λ′", &locator.derivative(), root);

        let is_scaled = decoder.first_root != 1;
        let wording = Wording::new("ratio", "Find Ω(z)/Λ′(z).");
        let ratio = Quotient::new(notation, top, bottom)
            .question(work, "ratio", wording)
            .result_if(!is_scaled)
            .ask();
        if !is_scaled {
            return;
        }

        let factor = match decoder.first_root {
            0 => Product::of([decoder.location(*position)]),
            first => Product::raised(root, first - 1),
        };
        let wording = Wording::new("value", format!("Find the value: {}ratio.", scale(decoder)));
        let idea = "Where the roots of g start at αᵇ, the ratio is multiplied by zᵇ⁻¹.";
        let given = [Exhibit::value("z", notation.show(root))];
        Formula::new(notation, [factor.scaled(ratio)]).ask(work, "value", wording, idea, &given);
    }

    fn ask_evaluator(&self, work: &mut Work) {
        let Self { decoder, notation, syndromes, locator, .. } = self;
        let x = notation.convention.variable;
        let series = FieldPoly::new(syndromes.iter().copied());
        let prompt = format!(
            "Find Ω({x}) = S({x})·Λ({x}), where S({x}) = S₁ + S₂{x} + … Drop {} and higher powers.",
            notation.convention.power(decoder.checks)
        );
        let idea = "The high terms cancel, so Ω has a lower degree than Λ.";
        let given = [syndromes::exhibit(notation, syndromes), named(notation, "Λ", locator)];

        Expansion::product(notation, locator, &series)
            .below(decoder.checks)
            .question(work, "evaluator", Wording::new(format!("Ω({x})"), prompt), idea, &given)
            .ask();
    }

    fn ask_derivative(&self, work: &mut Work) {
        let Self { notation, locator, .. } = self;
        let x = notation.convention.variable;
        let derivative = locator.derivative();
        let lowered = FieldPoly::new(locator.coefficients().iter().skip(1).copied());

        work.step("derivative", FieldPolynomial(notation.clone()), derivative.clone())
            .wording(|| {
                Wording::new(format!("Λ′({x})"), format!("Find the derivative Λ′({x}).")).hints(
                    format!("{x}ⁱ becomes i·{x}ⁱ⁻¹, and here an even i counts as 0."),
                    "Drop the terms with even powers. Lower each odd power by 1.",
                    format!("Λ′({x}) = {}.", notation.show_poly(&derivative)),
                )
            })
            .recalls(|| [named(notation, "Λ", locator)])
            .explain(|entered| {
                Some(match *entered == lowered {
                    true => "The even powers drop out, since they bring down 1 + 1 = 0.".into(),
                    false => "Keep just the odd powers, each with its coefficient and lowered by \
                              1."
                    .into(),
                })
            })
            .ask();
    }

    fn ask_root(&self, work: &mut Work) -> Element {
        let notation = &self.notation;
        let location = self.decoder.location(self.position);
        let prompt = format!("Which root z stands for position {}?", self.position);

        work.step("root", LonePower(notation.clone()), self.decoder.root_for(self.position))
            .wording(|| {
                Wording::new("z", prompt).hints(
                    "A root of the locator is the inverse of an error's location.",
                    format!("The location is {}. Invert it.", notation.show(location)),
                    format!("{}.", inversion::working(notation, location)),
                )
            })
            .breaks_down(|_| inversion::piece(notation, location))
            .explain(|&entered| Some(inversion::fault(notation, location, entered)))
            .ask()
    }

    fn ask_at_root(
        &self,
        work: &mut Work,
        step: &str,
        name: &str,
        poly: &FieldPoly,
        root: Element,
    ) -> Element {
        let notation = &self.notation;
        let evaluation = Evaluation::new(notation, poly, root);
        let formula = evaluation.formula();

        work.step(step, LonePower(notation.clone()), formula.value())
            .wording(|| {
                Wording::new(format!("{name}(z)"), format!("Find {name}(z).")).hints(
                    "Put z for the variable in each term. A constant stays as it is.",
                    rules(notation),
                    format!("{}.", formula.working()),
                )
            })
            .recalls(|| [named(notation, name, poly), Exhibit::value("z", notation.show(root))])
            .shows_field(notation, || formula.met())
            .breaks_down(|_| evaluation.piece(name))
            .explain(|&entered| Some(formula.fault(entered)))
            .ask()
    }
}
