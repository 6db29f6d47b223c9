//! Dividing and multiplying polynomials over a small field, as pieces of a step.

use crate::algebra::{SmallField, Symbols, trimmed};
use crate::step::format::SymbolPolynomial;
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Wording};
use crate::tasks::working::lists::shortened;

const SKILL: &str = "gf-check-polynomial";

/// Long division, ending in the quotient.
pub fn division_piece(field: SmallField, dividend: &[u8], divisor: &[u8]) -> Option<Breakdown> {
    let quotient = field.div_rem(dividend, divisor).0;
    let divisor = divisor.to_vec();

    // For each term of the quotient: what it is taken from, the term, and what is left.
    let mut rows: Vec<[Symbols; 3]> = Vec::new();
    let mut rest = dividend.to_vec();
    for (power, &factor) in quotient.iter().enumerate().rev().filter(|(_, factor)| **factor != 0) {
        let before = trimmed(rest.clone());
        field.add_multiple(&mut rest[power..], field.negative(factor), &divisor);
        rows.push([before, [vec![0; power], vec![factor]].concat(), trimmed(rest.clone())]);
    }

    let statement =
        format!("Divide {} by g(x) = {}.", field.show_poly(dividend), field.show_poly(&divisor));
    let exercise = Exercise::new(statement, move |work| {
        let line = |row: usize| {
            let [before, term, left] = rows[row].each_ref().map(|poly| field.show_poly(poly));
            format!("Taking {term} × g(x) from {before} leaves {left}.")
        };
        let terms = || rows.iter().map(|[_, term, _]| field.show_poly(term));
        work.table(
            "rests",
            SymbolPolynomial(field),
            rows.iter().map(|[.., left]| left.clone()).collect(),
        )
        .wording(|| {
            Wording::new("rests", "Take each multiple of g(x) away in turn. What is left?").hints(
                "Each multiple is chosen to cancel the highest term that is left.",
                format!("Multiply g(x) by the term, and subtract. {}", field.rule()),
                line(0),
            )
        })
        .operand_column("take away", || terms().map(|term| format!("{term} × g(x)")))
        .headers(|| ["left"])
        .row_working(line)
        .ask();

        work.step("quotient", SymbolPolynomial(field), quotient.clone())
            .result()
            .wording(|| {
                Wording::new("quotient", "Write the quotient.").hints(
                    "It says how many times g(x) was taken away.",
                    "Add the terms by which g(x) was multiplied.",
                    format!("They make {}.", field.show_poly(&quotient)),
                )
            })
            .shows(|| [Exhibit::value("terms", shortened(terms(), ", "))])
            .ask();
    });
    Some(Breakdown::new("by long division", SKILL, exercise))
}

/// The product of those `factors` that make `whole`, multiplied in one at a time.
pub fn product_piece(field: SmallField, whole: &[u8], factors: &[Symbols]) -> Option<Breakdown> {
    let mut used: Vec<Symbols> = Vec::new();
    let mut rest = whole.to_vec();
    for factor in factors {
        while let (quotient, left) = field.div_rem(&rest, factor)
            && left.is_empty()
        {
            used.push(factor.clone());
            rest = quotient;
        }
    }
    if used.len() < 2 {
        return None;
    }

    let bracketed = used.iter().map(|factor| format!("({})", field.show_poly(factor)));
    let statement = format!("Multiply out {}.", shortened(bracketed, ""));
    let exercise = Exercise::new(statement, move |work| {
        let mut so_far = used[0].clone();
        for (number, factor) in used.iter().enumerate().skip(1) {
            let product = field.product(&so_far, factor);
            let operands = format!("({})({})", field.show_poly(&so_far), field.show_poly(factor));
            work.step(&format!("product-{number}"), SymbolPolynomial(field), product.clone())
                .result_if(number + 1 == used.len())
                .wording(|| {
                    Wording::new("product", format!("Multiply out {operands}.")).hints(
                        "Each term of one meets each term of the other.",
                        format!("Collect the terms that have the same power. {}", field.rule()),
                        format!("That gives {}.", field.show_poly(&product)),
                    )
                })
                .ask();
            so_far = product;
        }
    });
    Some(Breakdown::new("a factor at a time", SKILL, exercise))
}
