//! A minimal polynomial, from its roots.

use super::products;
use crate::algebra::{Element, FieldPoly, Poly};
use crate::notation::FieldNotation;
use crate::notation::text::{counted, join};
use crate::step::format::Polynomial;
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

pub const SKILL: &str = "minimal-polynomial";

/// The minimal polynomial of α^`power` as a piece of a step. `roots` are all its conjugates.
pub fn piece(notation: &FieldNotation, power: usize, roots: Vec<Element>) -> Option<Breakdown> {
    if roots.len() < 2 {
        return None;
    }

    let listed = join(roots.iter().map(|&root| notation.show(root)), ", ");
    let statement = format!("Find the polynomial whose roots are {listed}.");
    let source = Exhibit::value("roots", listed);
    let notation = notation.clone();
    let exercise =
        Exercise::new(statement, move |work| ask(work, &notation, power, &roots, &source));
    Some(Breakdown::new("one factor at a time", SKILL, exercise))
}

/// Asks for `products` and `polynomial`. `source` is the earlier answer that gives the roots.
pub fn ask(
    work: &mut Work,
    notation: &FieldNotation,
    power: usize,
    roots: &[Element],
    source: &Exhibit,
) {
    let last = products::ask(work, notation, roots, source);
    // Wrong working seldom ends in a binary polynomial, and then there is nothing to follow.
    let followed =
        Some(last.value().support()).filter(|binary| FieldPoly::from(binary) == last.value());
    let minimal = followed.unwrap_or_else(|| notation.field.minimal_polynomial(power));

    let step = work
        .step("polynomial", Polynomial(notation.convention), minimal.clone())
        .result()
        .wording(|| {
            Wording::new("polynomial", "Multiply out to get the minimal polynomial.").hints(
                "It has one factor for each member of the coset. Every coefficient must come to 0 \
                 or 1.",
                last.method(),
                last.working(),
            )
        })
        .slip(Slip::EarlierValue.by("give the polynomial of α itself"), || {
            notation.field.primitive().clone()
        })
        .explain(|entered| Some(fault(notation, entered, power)));
    last.laid_out(step, source).ask();
}

/// Why `entered` is not the minimal polynomial of α^`power`.
pub fn fault(notation: &FieldNotation, entered: &Poly, power: usize) -> String {
    let field = &notation.field;
    let root = field.alpha(power as i64);
    let value: Element = entered.powers().map(|term| field.pow(root, term as i64)).sum();
    let shown = notation.show(root);

    if entered.degree() != field.minimal_polynomial(power).degree() {
        let count = counted(entered.degree(), "root");
        return format!("Yours has {count}, but there is one for each member of the coset.");
    }
    format!("{shown} must be a root, but it makes yours {} and not 0.", notation.show(value))
}
