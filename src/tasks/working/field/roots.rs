//! The step that finds the roots of the locator, and the search that it breaks into.

use std::collections::BTreeSet;

use super::decoding::{GIVEN_UP, gave_up};
use super::evaluation::Evaluation;
use super::view::{ShowsField, lit_table, met_in_evaluating, named, rules, show_sum};
use super::{addition, inversion, locator};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::Decoder;
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::{Format, LonePower, OrUncorrectable, SymbolSet};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

/// The way from a locator to the positions of the errors.
pub struct Search<'a> {
    pub decoder: &'a Decoder,
    pub notation: &'a FieldNotation,
    pub received: &'a FieldPoly,
    pub locator: &'a Option<FieldPoly>,
    /// Other locators that the student may have come to.
    pub others: Vec<FieldPoly>,
    /// Whether decoding fails in the end.
    pub fails: bool,
}

impl Search<'_> {
    pub fn ask_roots(&self, work: &mut Work) -> Option<Vec<Element>> {
        let Self { decoder, notation, locator, fails, .. } = *self;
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

        let tried = |locator| {
            (0..decoder.n)
                .flat_map(move |at| FieldPoly::terms_at(locator, decoder.root_for(at), field))
        };
        let inverses = |roots: &Vec<Element>| set.of(roots.iter().map(|&root| field.pow(root, -1)));

        work.step("roots", OrUncorrectable(set.clone()), roots.clone())
            .shares("locator roots", self.received)
            .wording(|| self.roots_wording(&roots))
            .recalls(|| [locator::exhibit(notation, locator)])
            .shows_field(notation, || locator.iter().flat_map(tried))
            .breaks_down(|_| locator.as_ref().and_then(|locator| self.roots_piece(locator)))
            .ties(|| {
                let found = locator.iter().chain(&self.others).flat_map(found_by_searches);
                found.chain(fails.then_some(None))
            })
            .or_text(|text| {
                roots.as_ref().is_some_and(|roots| lists_exponents(notation, roots, text))
            })
            .slips(Slip::NotInverted, || roots.as_ref().map(|roots| Some(inverses(roots))))
            .explain(|entered| Some(fault(notation, locator.as_ref()?, entered.as_ref()?)))
            .settled_if(settled)
            .ask()
    }

    fn roots_wording(&self, roots: &Option<Vec<Element>>) -> Wording {
        let notation = self.notation;
        let x = notation.convention.variable;

        let working = match (self.locator, roots) {
            (Some(_), Some(roots)) if roots.is_empty() => {
                format!("No power of α makes Λ({x}) zero: none.")
            }
            (Some(locator), Some(roots)) => {
                join(roots.iter().map(|&root| trial(notation, locator, root)), "\n")
            }
            _ => GIVEN_UP.into(),
        };
        Wording::new("roots", format!("Find the roots of Λ({x}).")).hints(
            "Try the field's elements in turn. There are no more roots than the degree.",
            format!("Put 1, α, α², … for {x}, and keep those that give 0. {}", rules(notation)),
            working,
        )
    }

    fn roots_piece(&self, locator: &FieldPoly) -> Option<Breakdown> {
        let Self { decoder, notation, .. } = *self;
        let x = notation.convention.variable;

        match *locator.coefficients() {
            [] | [_] => return None,
            [Element::ONE, first] => {
                let piece = inversion::piece(notation, first)?;
                return Some(Breakdown { title: format!("1 + Λ₁{x} is 0 at 1/Λ₁"), ..piece });
            }
            _ => {}
        }

        // The search can stop once it has as many roots as the degree.
        let mut tried =
            SymbolSet(notation.clone()).of((0..decoder.n).map(|at| decoder.root_for(at)));
        let is_root = |index: &usize| locator.evaluate(tried[*index], &decoder.field).is_zero();
        if let Some(last) = (0..tried.len()).filter(is_root).nth(locator.degree() - 1) {
            tried.truncate(last + 1);
        }

        let statement = format!("Find the roots of Λ({x}) = {}.", notation.show_poly(locator));
        let notation = notation.clone();
        let locator = locator.clone();
        let exercise = Exercise::new(statement, move |work| {
            let values = ask_trials(work, &notation, &locator, &tried);
            ask_zeros(work, &notation, &locator, &tried, &values);
        });
        Some(Breakdown::new("try each element", locator::SKILL, exercise))
    }
}

/// `Λ(α²) = α⁵ + α⁴ + 1 = 0`.
fn trial(notation: &FieldNotation, locator: &FieldPoly, at: Element) -> String {
    format!("Λ({}) = {}", notation.show(at), Evaluation::new(notation, locator, at).outline())
}

fn fault(notation: &FieldNotation, locator: &FieldPoly, entered: &[Element]) -> String {
    let value = |at: Element| locator.evaluate(at, &notation.field);
    match entered.iter().find(|&&at| !value(at).is_zero()) {
        Some(&stray) => {
            let shown = notation.show(stray);
            format!(
                "{shown} is no root: Λ({shown}) comes to {}, not 0.",
                notation.show(value(stray))
            )
        }
        None => "There is a root that you have not found. Go on through the powers of α.".into(),
    }
}

fn ask_trials(
    work: &mut Work,
    notation: &FieldNotation,
    locator: &FieldPoly,
    tried: &[Element],
) -> Vec<Element> {
    let x = notation.convention.variable;
    let evaluation = |&at: &Element| Evaluation::new(notation, locator, at);
    let terms = |at: &Element| evaluation(at).formula().addends();
    let met = || tried.iter().flat_map(|&at| met_in_evaluating(notation, locator, at));
    let values = tried.iter().map(|&at| locator.evaluate(at, &notation.field)).collect();

    work.table("trials", LonePower(notation.clone()), values)
        .wording(|| {
            Wording::new("trials", format!("Put each element for {x}, and add up the terms."))
                .hints(
                    format!("From row to row, the term in {x}ⁱ is multiplied by the same amount."),
                    "XOR the bits of the terms. A sum of 0 shows a root.",
                    join(tried.iter().map(|&at| trial(notation, locator, at)), "\n"),
                )
        })
        .column(&x.to_string(), || tried.iter().map(|&at| notation.show(at)))
        .operand_column("terms", || tried.iter().map(|at| show_sum(notation, &terms(at))))
        .headers(|| [format!("Λ({x})")])
        .shows_field(notation, met)
        .row_shows(|row| {
            [lit_table(notation, met(), &tried.get(row).map(terms).unwrap_or_default())]
        })
        .row_working(|row| join(tried.get(row).map(|at| evaluation(at).formula().working()), ""))
        .breaks_down(|row| tried.get(row).and_then(|at| evaluation(at).piece("Λ")))
        .row_explain(|_, &entered| Some(addition::fault(notation, entered)))
        .ask()
}

fn ask_zeros(
    work: &mut Work,
    notation: &FieldNotation,
    locator: &FieldPoly,
    tried: &[Element],
    values: &[Element],
) {
    let set = SymbolSet(notation.clone());
    let trials = tried.iter().zip(values);
    let roots = set.of(trials.clone().filter(|(_, value)| value.is_zero()).map(|(&at, _)| at));
    let found =
        trials.map(|(&at, &value)| format!("Λ({})={}", notation.show(at), notation.show(value)));

    work.step("roots", set.clone(), roots.clone())
        .result()
        .wording(|| {
            Wording::new("roots", "Which elements gave 0? They are the roots.").hints(
                "A root makes the polynomial 0.",
                "List the elements whose row came to 0, or write none.",
                format!("The roots: {}.", set.show(&roots)),
            )
        })
        .recalls(|| [named(notation, "Λ", locator), Exhibit::Text(join(found, ", "))])
        .explain(|entered| Some(fault(notation, locator, entered)))
        .ask();
}

/// Whether `text` is just the exponents of the roots. One number alone could be meant either way.
fn lists_exponents(notation: &FieldNotation, roots: &[Element], text: &str) -> bool {
    let items = text.split([' ', ',']).filter(|item| !item.is_empty());
    let typed: BTreeSet<Option<usize>> = items.map(|item| item.parse().ok()).collect();
    roots.len() > 1 && typed == roots.iter().map(|&root| notation.field.log(root)).collect()
}
