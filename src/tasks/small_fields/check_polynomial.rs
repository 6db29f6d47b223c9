//! The check polynomial h(x) of a cyclic code.

use super::USUAL;
use super::givens::CYCLIC;
use super::polynomials::division_piece;
use crate::codes::symbol_code::Start;
use crate::figure::{Segment, segments};
use crate::given::{Given, Result};
use crate::notation::text::superscript;
use crate::step::format::SymbolPolynomial;
use crate::step::{Describe, Effort, Wording};
use crate::tasks::working::charts::two_parts;
use crate::tasks::working::symbol_codes::symbol_code;
use crate::tasks::{Exercise, Task};

pub const TASK: Task = Task {
    name: "check-polynomial",
    skill: "gf-check-polynomial",
    title: "h(x) over GF(q)",
    needs: &["gf-encode", "check-polynomial"],
    code: Some(CYCLIC),
    prepare,
    ..USUAL
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let Start::Polynomial(generator, _) = code.start.clone() else {
        unreachable!("the task fits its code")
    };
    let field = code.field;
    let n = code.n;
    let check = field.div_rem(&field.cycle(n), &generator).0;
    Ok(Exercise::new("Find the check polynomial.", move |work| {
        work.step("h", SymbolPolynomial(field), check.clone())
            .result()
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("h(x)", "Find h(x).").hints(
                    "g(x)h(x) = xⁿ − 1, with a minus sign.",
                    format!(
                        "Divide x{} − 1 by g(x), subtracting at each row. {}",
                        superscript(n),
                        field.rule()
                    ),
                    format!("The quotient is {}, with nothing left.", field.show_poly(&check)),
                )
            })
            .breaks_down(|_| division_piece(field, &field.cycle(n), &generator))
            .drawn(|| {
                segments(&[
                    two_parts(n, generator.len() - 1, ["g(x)", "h(x)"]),
                    vec![Segment::new(format!("degree {n}"), n as f64)],
                ])
            })
            .explain(|entered| {
                Some(format!(
                    "That times g(x) is {}, and not x{} − 1.",
                    field.show_poly(&field.product(entered, &generator)),
                    superscript(n)
                ))
            })
            .ask();
    }))
}
