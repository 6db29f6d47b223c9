//! Multiplying out (x + root)(x + root)…, one factor at a time.

use super::view::{coefficients, rules, table_for};
use crate::algebra::{Element, FieldPoly};
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::FieldPolynomial;
use crate::step::{Describe, Exhibit, Wording, Work};

/// A product that lacks only its last factor, x + `root`.
pub struct LastProduct<'a> {
    notation: &'a FieldNotation,
    so_far: FieldPoly,
    root: Element,
}

impl LastProduct<'_> {
    pub fn value(&self) -> FieldPoly {
        &self.so_far.shifted(1) + &self.scaled()
    }

    fn scaled(&self) -> FieldPoly {
        self.so_far.scaled(self.root, &self.notation.field)
    }

    fn elements(&self) -> impl Iterator<Item = Element> + use<> {
        coefficients([self.so_far.clone(), self.scaled(), self.value()])
    }

    fn written(&self) -> String {
        match self.so_far.degree() {
            0 => factor(self.notation, self.root),
            _ => format!(
                "({}){}",
                self.notation.show_poly(&self.so_far),
                factor(self.notation, self.root)
            ),
        }
    }

    pub fn exhibits(&self) -> [Exhibit; 2] {
        [Exhibit::Text(self.written()), table_for(self.notation, self.elements())]
    }

    pub fn method(&self) -> String {
        let (x, root) = (self.notation.convention.variable, self.notation.show(self.root));
        format!("Multiply by {x}, then by {root}, and add the two. {}", rules(self.notation))
    }

    pub fn working(&self) -> String {
        let [by_x, by_root, sum] = [self.so_far.shifted(1), self.scaled(), self.value()]
            .map(|poly| self.notation.show_poly(&poly));
        format!("{} = ({by_x}) + ({by_root}) = {sum}.", self.written())
    }
}

fn factor(notation: &FieldNotation, root: Element) -> String {
    format!("({} + {})", notation.convention.variable, notation.show(root))
}

/// Asks for the products of the first two factors, the first three, and so on, but not for the
/// whole.
pub fn ask<'a>(work: &mut Work, notation: &'a FieldNotation, roots: &[Element]) -> LastProduct<'a> {
    let (&root, earlier) = roots.split_last().unwrap_or((&Element::ZERO, &[]));
    let (first, middle) = earlier.split_at(earlier.len().min(1));
    let first = FieldPoly::with_roots(first.iter().copied(), &notation.field);
    let mut products: Vec<LastProduct> = Vec::new();
    for &root in middle {
        let so_far = products.last().map_or_else(|| first.clone(), LastProduct::value);
        products.push(LastProduct { notation, so_far, root });
    }
    let mut rows = work
        .table(
            "products",
            FieldPolynomial(notation.clone()),
            products.iter().map(LastProduct::value).collect(),
        )
        .preset(&first)
        .column("times", || earlier.iter().map(|&root| factor(notation, root)))
        .carried()
        .headers(|| ["product so far"])
        .wording(|| {
            let x = notation.convention.variable;
            Wording::new(
                "products",
                "Multiply in one factor at a time, lowest power of α first. Leave out the last.",
            )
            .hints(
                format!(
                    "Each root r gives a factor {x} + r. A row is the row above times its own \
                     factor."
                ),
                products.first().map(LastProduct::method).unwrap_or_default(),
                join(products.iter().map(LastProduct::working), "\n"),
            )
        })
        .shows(|| [table_for(notation, products.iter().flat_map(LastProduct::elements))])
        .follows(|above| {
            Some(
                LastProduct {
                    notation,
                    so_far: above.last()?.clone(),
                    root: *middle.get(above.len())?,
                }
                .value(),
            )
        })
        .ask();
    LastProduct { notation, so_far: rows.pop().unwrap_or(first), root }
}
