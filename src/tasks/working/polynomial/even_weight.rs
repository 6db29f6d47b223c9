//! Whether x + 1 divides g(x), so that every codeword has even weight.

use crate::algebra::Poly;
use crate::notation::Convention;
use crate::notation::text::counted;
use crate::step::format::Claim;
use crate::step::{Describe, Wording, Work};

/// Asks whether x + 1 divides g(x).
pub fn ask_has_factor(work: &mut Work, generator: &Poly, convention: Convention) -> bool {
    let (x, terms, factor) =
        (convention.variable, generator.weight(), convention.show(&Poly::cycle(1)));
    let divides = terms.is_multiple_of(2);
    work.step("has-factor", Claim::that("factor divi"), divides)
        .shares("factor x + 1", generator)
        .wording(|| {
            let verdict = if divides { "is" } else { "is not" };
            Wording::new(&factor, format!("Is {factor} a factor of g({x})?")).hints(
                format!("{factor} divides a polynomial exactly when {x} = 1 is a root of it."),
                format!(
                    "Put {x} = 1 into {}. Every term becomes 1, and 1 + 1 = 0.",
                    convention.show(generator)
                ),
                format!(
                    "g({x}) has {}, so g(1) = {} and {factor} {verdict} a factor.",
                    counted(terms, "term"),
                    terms % 2
                ),
            )
        })
        .ask()
}
