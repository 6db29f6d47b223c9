//! Multiplying a polynomial by one power of x.

use super::long_multiplication::SKILL;
use super::terms::in_order;
use crate::algebra::Poly;
use crate::notation::Convention;
use crate::notation::text::{counted, listed};
use crate::step::format::{Count, Polynomial};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Wording, Work};

/// x^`places` times `poly` as a piece of a step.
pub fn piece(poly: &Poly, places: usize, convention: Convention) -> Option<Breakdown> {
    if places == 0 || poly.is_zero() {
        return None;
    }
    let statement = format!("Multiply {} by {}.", convention.show(poly), convention.power(places));
    let poly = poly.clone();
    let exercise = Exercise::new(statement, move |work| walk(work, &poly, places, convention));
    Some(Breakdown::new("one term at a time", SKILL, exercise))
}

pub fn working(poly: &Poly, places: usize, convention: Convention) -> String {
    let product = convention.show(&poly.shifted(places));
    match places {
        0 => format!("Multiplying by 1 changes nothing, so this is {product}."),
        _ => format!(
            "{}·({}) = {product}: each power goes up by {places}.",
            convention.power(places),
            convention.show(poly)
        ),
    }
}

/// Why `entered` is not x^`places` times `poly`.
pub fn fault(entered: &Poly, poly: &Poly, places: usize, convention: Convention) -> String {
    let x = convention.variable;
    let unraised_constant = &poly.shifted(places) + &Poly::from_powers([0, places]);
    let moved_by = entered.degree().checked_sub(poly.degree());

    if let Some(moved_by) = moved_by.filter(|&by| *entered == poly.shifted(by)) {
        let term = convention.power(moved_by);
        return format!("That is the product with {term}. Which term is it multiplied by here?");
    }
    if places > 0 && poly.powers().map(|power| power * places).eq(entered.powers()) {
        return format!("You multiplied the powers. They add: {x}ⁱ·{x}ʲ = {x}ⁱ⁺ʲ.");
    }
    if poly.coefficient(0) && *entered == unraised_constant {
        return format!("The term 1 is multiplied too: it is {x}⁰, and its power goes up.");
    }
    if entered.weight() != poly.weight() {
        return format!(
            "You have {}. Multiplying by one term moves every term, and none is gained or lost.",
            counted(entered.weight(), "term")
        );
    }
    "Your terms have not all gone up by the same power. The gaps between them stay as they were."
        .into()
}

fn walk(work: &mut Work, poly: &Poly, places: usize, convention: Convention) {
    let x = convention.variable;
    let powers = in_order(poly, convention.order);
    let raised: Vec<usize> = powers.iter().map(|power| power + places).collect();
    let pair =
        |row: usize| format!("{}·{}", convention.power(places), convention.power(powers[row]));

    work.table("raised-powers", Count, raised.clone())
        .wording(|| {
            Wording::new("powers", format!("Which power of {x} is each of these products?")).hints(
                format!("Powers add: {x}ⁱ·{x}ʲ = {x}ⁱ⁺ʲ."),
                format!(
                    "Add {places} to each power. The term {x} has power 1, and the term 1 has \
                     power 0."
                ),
                format!("The powers are {}.", listed(&raised)),
            )
        })
        .column("product", || (0..powers.len()).map(pair))
        .headers(|| ["power"])
        .row_working(|row| {
            format!(
                "In {}, the powers add: {places} + {} = {}.",
                pair(row),
                powers[row],
                raised[row]
            )
        })
        .row_explain(|row, &entered| {
            Some(match entered == places * powers[row] {
                true => "You multiplied the two powers. They add.".into(),
                false => format!(
                    "Add the two powers. The term {x} has power 1, and the term 1 has power 0."
                ),
            })
        })
        .ask();

    let product = poly.shifted(places);

    work.step("product", Polynomial(convention), product.clone())
        .result()
        .wording(|| {
            Wording::new("product", "Write those terms as one polynomial.").hints(
                "The product has a term for each of the new powers.",
                format!("Write {x} to each power, with + between them."),
                working(poly, places, convention),
            )
        })
        .recalls(|| [Exhibit::Text(format!("Powers: {}", listed(&raised)))])
        .explain(|entered| Some(fault(entered, poly, places, convention)))
        .ask();
}
