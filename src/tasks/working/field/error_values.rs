//! The step that finds by how much each wrong symbol is wrong.

use super::decoding::{GIVEN_UP, gave_up, reason};
use super::locator::Locating;
use super::syndromes;
use super::view::{coefficients, met_in_evaluating, named, table_for};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::Failure;
use crate::notation::text::{join, superscript};
use crate::step::format::{OrUncorrectable, Symbol, SymbolSet};
use crate::step::{Describe, Exhibit, Wording, Work};

const PROMPT: &str = "Find the value of each error.";
const IDEA: &str = "Each syndrome is a sum with one term for each error. Solve those equations, \
                    or use Forney's formula.";

/// Returns e(x).
pub fn ask(
    work: &mut Work,
    locating: &Locating,
    locator: &FieldPoly,
    positions: &[usize],
) -> FieldPoly {
    let Locating { decoder, notation, syndromes } = *locating;
    let error = decoder.error_at(positions, syndromes, locator);
    let right: Vec<Element> = positions.iter().map(|&at| error.coefficient(at)).collect();
    // With no positions of the student's own to label the rows, they may run from either end.
    let is_labelled = work.is_own("positions");
    let is_backwards = |values: &[Element]| !is_labelled && values.iter().rev().eq(&right);

    let values = work
        .table("values", Symbol(notation.clone()), right.clone())
        .column("position", || positions)
        .carried()
        .pinned(|| Some("Give a row for each error, from the lowest power up.".into()))
        .headers(|| ["value"])
        .wording(|| wording(locating, locator, positions, &error))
        .shows(|| {
            [
                syndromes::exhibit(notation, syndromes),
                named(notation, "Λ", locator),
                table(locating, locator, positions),
            ]
        })
        .or_any(is_backwards)
        .ask();

    if is_backwards(&values) {
        return error;
    }
    positions
        .iter()
        .zip(values)
        .fold(FieldPoly::default(), |sum, (&at, value)| &sum + &FieldPoly::term(value, at))
}

fn wording(
    locating: &Locating,
    locator: &FieldPoly,
    positions: &[usize],
    error: &FieldPoly,
) -> Wording {
    let Locating { decoder, notation, syndromes } = *locating;
    let x = notation.convention.variable;
    let evaluator = decoder.evaluator(syndromes, locator);
    let show = |element| notation.show(element);

    let line = |&position: &usize| {
        let forney = decoder.forney(&evaluator, locator, position);
        let scale = if forney.scale == Element::ONE {
            String::new()
        } else {
            format!("{}·", show(forney.scale))
        };
        let top = show(forney.numerator);
        let bottom = show(forney.denominator);
        let value = show(error.coefficient(position));
        format!(
            "At {position}, z = {}: {scale}{top}/{bottom} = {value}.",
            show(decoder.root_for(position))
        )
    };
    let scale = match decoder.first_root {
        0 => "z⁻¹·".into(),
        1 => String::new(),
        first => format!("z{}·", superscript(first - 1)),
    };
    let [evaluator_shown, derivative] =
        [&evaluator, &locator.derivative()].map(|poly| notation.show_poly(poly));

    Wording::new("values", PROMPT).hints(
        IDEA,
        format!(
            "Find Ω({x}) = (S₁ + S₂{x} + …)·Λ({x}) mod {}. The error with root z has the value \
             {scale}Ω(z)/Λ′(z). In Λ′ the even powers of Λ drop out.",
            notation.convention.power(decoder.checks)
        ),
        format!(
            "Ω({x}) = {evaluator_shown} and Λ′({x}) = {derivative}. The value at the root z is \
             {scale}Ω(z)/Λ′(z).\n{}",
            join(positions.iter().map(line), "\n")
        ),
    )
}

/// The field's table, with at least the elements that Forney's formula adds up.
fn table(locating: &Locating, locator: &FieldPoly, positions: &[usize]) -> Exhibit {
    let Locating { decoder, notation, syndromes } = *locating;
    let (evaluator, derivative) = (decoder.evaluator(syndromes, locator), locator.derivative());
    let products = syndromes.iter().map(|&syndrome| locator.scaled(syndrome, &decoder.field));
    let at_roots = positions.iter().flat_map(|&position| {
        [&evaluator, &derivative]
            .map(|poly| met_in_evaluating(notation, poly, decoder.root_for(position)))
    });
    table_for(notation, coefficients(products.chain([evaluator.clone()])).chain(at_roots.flatten()))
}

/// The step for a word that is right already, or past correcting. Leaving it out would tell the
/// student so.
pub fn ask_for_none(
    work: &mut Work,
    locating: &Locating,
    locator: &Option<FieldPoly>,
    positions: &Option<Vec<usize>>,
    fails: bool,
) -> Option<FieldPoly> {
    let Locating { decoder, notation, syndromes } = *locating;
    let (set, is_clean) = (SymbolSet(notation.clone()), !fails && positions.is_some());
    let settled = gave_up(work, "positions", positions) || (is_clean && work.is_own("positions"));
    // The failure may show only when these values are checked against the last syndrome.
    let unchecked = locator.as_ref().zip(positions.as_ref()).map(|(locator, positions)| {
        let error = decoder.error_at(positions, syndromes, locator);
        Some(set.of(positions.iter().map(|&position| error.coefficient(position))))
    });
    work.step("values", OrUncorrectable(set), is_clean.then(Vec::new))
        .wording(|| {
            let working = match positions {
                _ if is_clean => "There are no errors: none.".into(),
                Some(_) => reason(Failure::NotACodeword, decoder.t()),
                None => GIVEN_UP.into(),
            };
            Wording::new("values", PROMPT).hints(
                IDEA,
                "See whether the errors found can give every syndrome.",
                working,
            )
        })
        .shows(|| {
            [
                syndromes::exhibit(notation, syndromes),
                table_for(notation, syndromes.iter().copied()),
            ]
        })
        .described(|step| step.stands_for_table = true)
        .synonyms(|| unchecked)
        .settled_if(settled)
        .ask();
    is_clean.then(FieldPoly::default)
}
