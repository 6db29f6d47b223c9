//! The step that turns the locator's roots into the positions of the errors.

use super::decoding::{GIVEN_UP, gave_up, reason};
use super::roots::Search;
use super::{inversion, locator};
use crate::algebra::Element;
use crate::codes::algebraic::{Decoder, Failure};
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::{Format, Indices, LonePower, OrUncorrectable, SymbolSet};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

impl Search<'_> {
    pub fn ask_positions(
        &self,
        work: &mut Work,
        roots: &Option<Vec<Element>>,
    ) -> Option<Vec<usize>> {
        let Self { decoder, notation, locator, fails, .. } = *self;
        let n = decoder.n;
        // A shortened word lacks the highest positions, but a root may still point at one.
        let full = Decoder { n: decoder.full_length(), ..decoder.clone() };

        let found = roots.as_ref().map(|roots| decoder.positions(roots));
        let failure = locator
            .as_ref()
            .zip(found.as_ref())
            .and_then(|(locator, found)| decoder.shortfall(locator, found));
        let positions = found.filter(|_| failure.is_none());
        let settled = gave_up(work, "roots", roots);

        let mapped = |map: &dyn Fn(usize) -> usize| {
            let mut moved: Vec<usize> = positions.as_ref()?.iter().map(|&at| map(at)).collect();
            moved.sort_unstable();
            Some(Some(moved))
        };
        let others = self.others.iter().map(|locator| locator.roots(&decoder.field));
        let listed =
            |roots: Vec<Element>| [decoder.positions(&roots), full.positions(&roots)].map(Some);

        work.step("positions", OrUncorrectable(Indices(0..=full.n - 1)), positions.clone())
            .shares("error positions", self.received)
            .wording(|| self.positions_wording(&positions, failure))
            .recalls(|| {
                let roots = OrUncorrectable(SymbolSet(notation.clone())).show(roots);
                [locator::exhibit(notation, locator), Exhibit::Text(format!("Roots: {roots}"))]
            })
            .breaks_down(|_| positions.as_ref().and_then(|at| piece(decoder, notation, at)))
            .ties(|| {
                let any_roots = roots.iter().cloned().chain(others);
                any_roots.flat_map(listed).chain([None]).filter(|_| fails)
            })
            .slips(Slip::NotInverted, || mapped(&|position| (full.n - position) % full.n))
            .slips(Slip::WrongEnd, || mapped(&|position| n - 1 - position))
            .slips(Slip::OffByOne, || mapped(&|position| position + 1))
            .explain(|entered| {
                Some(fault(decoder, notation, entered.as_ref()?, positions.as_deref()))
            })
            .settled_if(settled)
            .ask()
            .map(|positions| positions.into_iter().filter(|&position| position < n).collect())
    }

    fn positions_wording(
        &self,
        positions: &Option<Vec<usize>>,
        failure: Option<Failure>,
    ) -> Wording {
        let Self { decoder, notation, .. } = *self;
        let x = notation.convention.variable;
        let base = base(decoder);

        let inverted = |&position: &usize| {
            let inverse = inversion::working(notation, decoder.root_for(position));
            format!("{inverse}, so position {position}.")
        };

        let working = match (failure, positions) {
            (Some(failure), _) => reason(failure, decoder.t()),
            (None, Some(positions)) if positions.is_empty() => {
                "There are no roots, so no positions: none.".into()
            }
            (None, Some(positions)) => join(positions.iter().map(inverted), "\n"),
            (None, None) => GIVEN_UP.into(),
        };

        let prompt =
            format!("Which powers of {x} hold the errors? Give their exponents, or uncorrectable.");

        Wording::new("positions", prompt).hints(
            format!(
                "An error at {x}ⁱ gives the root {base}⁻ⁱ. With fewer such roots than the degree \
                 of Λ({x}), the word is uncorrectable."
            ),
            format!("A root {base}ʲ stands for position {0} − j, mod {0}.", decoder.full_length()),
            working,
        )
    }
}

/// The letter of the element whose powers stand for positions.
fn base(decoder: &Decoder) -> char {
    if decoder.base == decoder.field.alpha(1) { 'α' } else { 'β' }
}

fn fault(
    decoder: &Decoder,
    notation: &FieldNotation,
    entered: &[usize],
    right: Option<&[usize]>,
) -> String {
    let x = notation.convention.variable;
    let Some(right) = right else {
        return format!("First compare the number of roots with the degree of Λ({x}), and with t.");
    };
    match entered.iter().find(|position| !right.contains(position)) {
        Some(&stray) => format!(
            "An error at {} would give the root {}, and that is not one of the roots.",
            notation.convention.power(stray),
            notation.show(decoder.root_for(stray))
        ),
        None => "Each root gives a position, so one is missing. The root 1 gives one too.".into(),
    }
}

fn piece(decoder: &Decoder, notation: &FieldNotation, positions: &[usize]) -> Option<Breakdown> {
    if positions.is_empty() {
        return None;
    }
    let roots = SymbolSet(notation.clone()).of(positions.iter().map(|&at| decoder.root_for(at)));
    let listed = SymbolSet(notation.clone()).show(&roots);

    let decoder = decoder.clone();
    let notation = notation.clone();
    let statement = format!("Find the positions that these roots stand for: {listed}.");
    let exercise = Exercise::new(statement, move |work| {
        let locations = ask_locations(work, &notation, &roots);
        ask_exponents(work, &decoder, &notation, &roots, &locations);
    });
    Some(Breakdown::new("one root at a time", locator::SKILL, exercise))
}

fn ask_locations(work: &mut Work, notation: &FieldNotation, roots: &[Element]) -> Vec<Element> {
    let field = &notation.field;
    let line = |&root: &Element| format!("{}.", inversion::working(notation, root));
    let inverses = roots.iter().map(|&root| field.pow(root, -1)).collect();

    work.table("locations", LonePower(notation.clone()), inverses)
        .wording(|| {
            Wording::new("inverses", "Find the inverse of each root.").hints(
                "The locator is built so that each root is the inverse of an error's location.",
                format!("Take each root's power from {}.", field.period()),
                join(roots.iter().map(line), "\n"),
            )
        })
        .column("root", || roots.iter().map(|&root| notation.show(root)))
        .headers(|| ["inverse"])
        .row_working(|row| roots.get(row).map(line).unwrap_or_default())
        .breaks_down(|row| roots.get(row).and_then(|&root| inversion::piece(notation, root)))
        .row_explain(|row, &entered| Some(inversion::fault(notation, roots[row], entered)))
        .ask()
}

fn ask_exponents(
    work: &mut Work,
    decoder: &Decoder,
    notation: &FieldNotation,
    roots: &[Element],
    locations: &[Element],
) {
    let x = notation.convention.variable;
    let base = base(decoder);
    let positions = decoder.positions(roots);
    let inverses = SymbolSet(notation.clone()).show(&locations.to_vec());

    work.step("positions", Indices(0..=decoder.full_length() - 1), positions.clone())
        .result()
        .wording(|| {
            let prompt = format!("The inverse {base}ⁱ means an error at {x}ⁱ. List each i.");
            Wording::new("positions", prompt).hints(
                "An error's location is a power, and the exponent is its position.",
                format!("Read off each exponent of {base}. 1 is {base}⁰."),
                format!("The positions: {}.", join(&positions, ", ")),
            )
        })
        .recalls(|| [Exhibit::Text(format!("Inverses: {inverses}"))])
        .recalls(|| (base != 'α').then(|| Exhibit::value(base, notation.show(decoder.base))))
        .explain(|entered| Some(fault(decoder, notation, entered, Some(&positions))))
        .ask();
}
