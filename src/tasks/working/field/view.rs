//! The field's table and arithmetic, as the student sees them.

use crate::algebra::{Element, FieldPoly};
use crate::notation::text::{join, superscript};
use crate::notation::{FieldNotation, Order};
use crate::step::{Describe, Exhibit, Lookup, Table};

/// The width of a step's pane on the smallest screen.
const WIDTH: usize = 46;
/// Fields up to GF(2^this) fit on the screen whole.
const SHOWN_WHOLE: usize = 5;

/// Puts the field's table under a step.
pub trait ShowsField: Describe {
    /// See [`table_for`]. An extract points at the answer, so an unaided student gets the whole.
    fn shows_field<E: IntoIterator<Item = Element>>(
        self,
        notation: &FieldNotation,
        needed: impl FnOnce() -> E,
    ) -> Self {
        let is_cut_down = notation.field.degree() > SHOWN_WHOLE;
        self.shows(|| [table_for(notation, needed())])
            .recalls_unaided(|| is_cut_down.then(|| whole_table(notation)))
    }
}

impl<D: Describe> ShowsField for D {}

/// Every power of α with its bits.
pub fn whole_table(notation: &FieldNotation) -> Exhibit {
    table(notation, (0..notation.field.period()).collect(), Lookup::Whole, &[])
}

/// The table for a step whose sums involve only `needed`. A large field is cut down to those.
pub fn table_for(notation: &FieldNotation, needed: impl IntoIterator<Item = Element>) -> Exhibit {
    lit_table(notation, needed, &[])
}

/// As [`table_for`], with the entries of the `lit` elements standing out.
pub fn lit_table(
    notation: &FieldNotation,
    needed: impl IntoIterator<Item = Element>,
    lit: &[Element],
) -> Exhibit {
    let field = &notation.field;
    if field.degree() <= SHOWN_WHOLE {
        return table(notation, (0..field.period()).collect(), Lookup::Whole, lit);
    }
    let powers = needed.into_iter().filter_map(|element| field.log(element));
    let powers: std::collections::BTreeSet<usize> = powers.chain([0]).collect();
    table(notation, powers.into_iter().collect(), Lookup::Extract, lit)
}

/// The elements met in finding the value of `poly` at `x`.
pub fn met_in_evaluating(notation: &FieldNotation, poly: &FieldPoly, x: Element) -> Vec<Element> {
    let mut terms = poly.terms_at(x, &notation.field);
    terms.push(terms.iter().copied().sum());
    terms
}

/// The elements met in a long division.
pub fn met_in_dividing(
    notation: &FieldNotation,
    dividend: &FieldPoly,
    divisor: &FieldPoly,
) -> Vec<Element> {
    let rows = dividend.division_rows(divisor, &notation.field).into_iter();
    coefficients(rows.flat_map(|row| [row.subtracted, row.rest]).chain([dividend.clone()]))
        .collect()
}

/// The elements in these polynomials.
pub fn coefficients(polys: impl IntoIterator<Item = FieldPoly>) -> impl Iterator<Item = Element> {
    polys.into_iter().flat_map(|poly| poly.coefficients().to_vec())
}

fn table(notation: &FieldNotation, powers: Vec<usize>, lookup: Lookup, lit: &[Element]) -> Exhibit {
    let field = &notation.field;
    let digits = (field.period() - 1).to_string().len();
    let columns = (WIDTH / (digits + field.degree() + 4)).min(4);
    let height = powers.len().div_ceil(columns);
    let cell = |&power: &usize| {
        format!("α{:<digits$} {}", superscript(power), notation.bits(field.powers()[power]))
    };
    let row = |row| {
        let cell_in = |column| powers.get(column * height + row).map(cell).unwrap_or_default();
        (0..powers.len().div_ceil(height)).map(cell_in).collect()
    };

    let is_lit = |index: &usize| lit.contains(&field.powers()[powers[*index]]);
    let lit = (0..powers.len()).filter(is_lit).map(|index| (index % height, index / height));
    Table { lit: lit.collect(), ..Table::new(&[], (0..height).map(row)) }.for_lookup(lookup).into()
}

/// The nonzero terms as power and coefficient, in the order in which they are written.
pub fn written_terms(notation: &FieldNotation, poly: &FieldPoly) -> Vec<(usize, Element)> {
    match notation.convention.order {
        Order::HighFirst => poly.terms().rev().collect(),
        Order::LowFirst => poly.terms().collect(),
    }
}

/// `α⁵ + α + 1`.
pub fn show_sum(notation: &FieldNotation, terms: &[Element]) -> String {
    match terms {
        [] => "0".into(),
        _ => join(terms.iter().map(|&term| notation.show(term)), " + "),
    }
}

/// `g(x) = x² + α⁴x + α³`.
pub fn named(notation: &FieldNotation, name: &str, poly: &FieldPoly) -> Exhibit {
    Exhibit::value(format!("{name}({})", notation.convention.variable), notation.show_poly(poly))
}

/// How to reckon in the field.
pub fn rules(notation: &FieldNotation) -> String {
    format!(
        "To multiply, add powers mod {}. To add, XOR the bits in the table.",
        notation.field.period()
    )
}
