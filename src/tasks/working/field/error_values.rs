//! The step that finds by how much each wrong symbol is wrong.

use super::decoding::{GIVEN_UP, gave_up, reason};
use super::locator::{self, Locating};
use super::view::{ShowsField, coefficients, met_in_evaluating, named};
use super::{forney, syndromes};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::Failure;
use crate::notation::text::join;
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
        .wording(|| wording(locating, locator, positions))
        .recalls(|| [syndromes::exhibit(notation, syndromes), named(notation, "Λ", locator)])
        .shows(|| {
            [Exhibit::value("value", format!("{}Ω(z)/Λ′(z) at its root z", forney::scale(decoder)))]
        })
        .shows_field(notation, || met(locating, locator, positions))
        .row_working(|row| join(positions.get(row).map(|&at| line(locating, locator, at)), ""))
        .breaks_down(|row| {
            let pieces = |&at: &usize| forney::pieces(locating, locator, at, row == 0);
            positions.get(row).map(pieces).unwrap_or_default()
        })
        .or_any(is_backwards)
        .row_explain(|row, &entered| Some(fault(locating, locator, positions[row], entered)))
        .ask();

    if is_backwards(&values) {
        return error;
    }
    positions
        .iter()
        .zip(values)
        .fold(FieldPoly::default(), |sum, (&at, value)| &sum + &FieldPoly::term(value, at))
}

/// Forney's formula at one position, with its numbers.
fn line(locating: &Locating, locator: &FieldPoly, position: usize) -> String {
    let Locating { decoder, notation, syndromes } = *locating;
    let forney = decoder.forney(&decoder.evaluator(syndromes, locator), locator, position);
    let value = forney.value.unwrap_or_default();
    let [root, top, bottom, value] =
        [decoder.root_for(position), forney.numerator, forney.denominator, value]
            .map(|element| notation.show(element));
    let factor = match forney.scale {
        Element::ONE => String::new(),
        scale => format!("{}·", notation.show(scale)),
    };
    format!(
        "At {position}, z = {root}: {}Ω(z)/Λ′(z) = {factor}{top}/{bottom} = {value}.",
        forney::scale(decoder)
    )
}

fn fault(locating: &Locating, locator: &FieldPoly, position: usize, entered: Element) -> String {
    let Locating { decoder, syndromes, .. } = *locating;
    let forney = decoder.forney(&decoder.evaluator(syndromes, locator), locator, position);
    let ratio = |top, bottom| decoder.field.div(top, bottom) == Some(entered);

    if entered.is_zero() {
        "An error of 0 would be no error, but the locator has a root for this position.".into()
    } else if ratio(forney.numerator, forney.denominator) {
        "Did you stop at Ω(z)/Λ′(z)? The roots of g do not start at α, so a power of z multiplies \
         it."
        .into()
    } else if ratio(forney.denominator, forney.numerator) {
        "Did you divide the other way round? Ω(z) goes on top.".into()
    } else {
        "That value does not give the syndromes. Check that z is the root, which is the inverse of \
         the location, and that Λ′ keeps only the odd powers."
            .into()
    }
}

fn wording(locating: &Locating, locator: &FieldPoly, positions: &[usize]) -> Wording {
    let Locating { decoder, notation, syndromes } = *locating;
    let x = notation.convention.variable;
    let scale = forney::scale(decoder);
    let [evaluator, derivative] = [decoder.evaluator(syndromes, locator), locator.derivative()]
        .map(|poly| notation.show_poly(&poly));

    Wording::new("values", PROMPT).hints(
        IDEA,
        format!(
            "Find Ω({x}) = (S₁ + S₂{x} + …)·Λ({x}) mod {}. The error with root z has the value \
             {scale}Ω(z)/Λ′(z). In Λ′ the even powers of Λ drop out.",
            notation.convention.power(decoder.checks)
        ),
        format!(
            "Ω({x}) = {evaluator} and Λ′({x}) = {derivative}.\n{}",
            join(positions.iter().map(|&at| line(locating, locator, at)), "\n")
        ),
    )
}

/// The elements that Forney's formula adds up.
fn met(locating: &Locating, locator: &FieldPoly, positions: &[usize]) -> Vec<Element> {
    let Locating { decoder, notation, syndromes } = *locating;
    let evaluator = decoder.evaluator(syndromes, locator);
    let derivative = locator.derivative();
    let products = syndromes.iter().map(|&syndrome| locator.scaled(syndrome, &decoder.field));
    let at_roots = positions.iter().flat_map(|&position| {
        [&evaluator, &derivative]
            .map(|poly| met_in_evaluating(notation, poly, decoder.root_for(position)))
    });
    coefficients(products.chain([evaluator.clone()])).chain(at_roots.flatten()).collect()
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
    let set = SymbolSet(notation.clone());
    let is_clean = !fails && positions.is_some();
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
        .recalls(|| [syndromes::exhibit(notation, syndromes), locator::exhibit(notation, locator)])
        .shows_field(notation, || syndromes.iter().copied())
        .described(|step| step.stands_for_table = true)
        .synonyms(|| unchecked)
        .settled_if(settled)
        .ask();
    is_clean.then(FieldPoly::default)
}
