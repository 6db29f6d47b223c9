//! Multiplying out (x + root)(x + root)…, one factor at a time.

use super::expansion::Expansion;
use super::view::{ShowsField, lit_table, rules};
use crate::algebra::{Element, FieldPoly};
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::FieldPolynomial;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};

/// A product that lacks only its last factor, x + `root`.
pub struct LastProduct<'a> {
    notation: &'a FieldNotation,
    so_far: FieldPoly,
    root: Element,
}

impl LastProduct<'_> {
    pub fn expansion(&self) -> Expansion {
        let factor = FieldPoly::new([self.root, Element::ONE]);
        Expansion::product(self.notation, &self.so_far, &factor)
    }

    pub fn value(&self) -> FieldPoly {
        &self.so_far.shifted(1) + &self.scaled()
    }

    fn scaled(&self) -> FieldPoly {
        self.so_far.scaled(self.root, &self.notation.field)
    }

    /// Puts the factors in view, and offers the product as a piece. An unaided student has just
    /// `roots`, which is their own earlier answer, and their last row.
    pub fn laid_out<D: Describe>(&self, step: D, roots: &Exhibit) -> D {
        let last_row = Exhibit::value("so far", self.notation.show_poly(&self.so_far));
        let last_row = (self.so_far.degree() > 1).then_some(last_row);

        step.shows(|| [Exhibit::Text(self.expansion().show())])
            .recalls_unaided(|| [roots.clone()].into_iter().chain(last_row))
            .shows_field(self.notation, || self.expansion().met())
            .breaks_down(|_| self.expansion().piece())
    }

    pub fn method(&self) -> String {
        let x = self.notation.convention.variable;
        let root = self.notation.show(self.root);
        format!("Multiply by {x}, then by {root}, and add the two. {}", rules(self.notation))
    }

    pub fn working(&self) -> String {
        let [by_x, by_root, sum] = [self.so_far.shifted(1), self.scaled(), self.value()]
            .map(|poly| self.notation.show_poly(&poly));
        format!("{} = ({by_x}) + ({by_root}) = {sum}.", self.expansion().show())
    }
}

/// Asks for the products of the first two factors, the first three, and so on, but not for the
/// whole. `source` is the earlier answer that gives the roots.
pub fn ask<'a>(
    work: &mut Work,
    notation: &'a FieldNotation,
    roots: &[Element],
    source: &Exhibit,
) -> LastProduct<'a> {
    let (&root, earlier) = roots.split_last().unwrap_or((&Element::ZERO, &[]));
    let (first, middle) = earlier.split_at(earlier.len().min(1));
    let start = FieldPoly::with_roots(first.iter().copied(), &notation.field);
    let next = |above: &[FieldPoly]| {
        let so_far = above.last().unwrap_or(&start).clone();
        Some(LastProduct { notation, so_far, root: *middle.get(above.len())? })
    };

    let mut rows = Vec::new();
    let mut products = Vec::new();
    while let Some(product) = next(&rows) {
        rows.push(product.value());
        products.push(product);
    }
    let expansion = |row: usize| products.get(row).map(LastProduct::expansion);
    let met = || products.iter().flat_map(|product| product.expansion().met());

    let mut rows = work
        .table("products", FieldPolynomial(notation.clone()), rows)
        .operand_column("multiply in", || factors_by_row(notation, earlier))
        .carried()
        .headers(|| ["product so far"])
        .wording(|| wording(notation, &products))
        .recalls_unaided(|| [source.clone()])
        .shows_field(notation, met)
        .row_shows(|row| {
            let added = expansion(row).map(|expansion| expansion.addends());
            [lit_table(notation, met(), &added.unwrap_or_default())]
        })
        .row_working(|row| products.get(row).map(LastProduct::working).unwrap_or_default())
        .breaks_down(|row| expansion(row).and_then(|expansion| expansion.piece()))
        .follows(|above| next(above).as_ref().map(LastProduct::value))
        .row_slip(Slip::AddedPowers, |above| {
            next(above).map(|product| product.expansion().by_adding_powers())
        })
        .row_explain(|row, entered| Some(expansion(row)?.fault(entered)))
        .ask();
    LastProduct { notation, so_far: rows.pop().unwrap_or(start), root }
}

/// The first row has two factors, and each later row one.
fn factors_by_row(notation: &FieldNotation, roots: &[Element]) -> Vec<String> {
    let x = notation.convention.variable;
    let factor = |&root: &Element| format!("({x} + {})", notation.show(root));
    let (first, later) = roots.split_at(roots.len().min(2));
    [join(first.iter().map(factor), "")].into_iter().chain(later.iter().map(factor)).collect()
}

fn wording(notation: &FieldNotation, products: &[LastProduct]) -> Wording {
    let x = notation.convention.variable;
    let prompt = "Multiply the first two factors, lowest powers of α first. Take in one more in \
                  each row, but not the last.";

    Wording::new("products", prompt).hints(
        format!("Each root r gives a factor {x} + r. A row is the row above times its own factor."),
        products.first().map(LastProduct::method).unwrap_or_default(),
        join(products.iter().map(LastProduct::working), "\n"),
    )
}
