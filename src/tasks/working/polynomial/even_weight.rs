//! Whether x + 1 divides g(x), so that every codeword has even weight.

use crate::algebra::Poly;
use crate::notation::Convention;
use crate::notation::text::counted;
use crate::step::format::Claim;
use crate::step::{Describe, Wording, Work};

/// Asks whether x + 1 divides g(x).
pub fn ask_has_factor(work: &mut Work, generator: &Poly, convention: Convention) -> bool {
    let x = convention.variable;
    let terms = generator.weight();
    let factor = convention.show(&Poly::cycle(1));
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
        .explain(|&says_yes| {
            Some(match says_yes {
                true => format!(
                    "Then g(1) would be 0, which takes an even number of terms. Count those of \
                     g({x}), the constant included."
                ),
                false => format!(
                    "{factor} need not show among the terms to be a factor. Put {x} = 1, and see \
                     whether the terms cancel in pairs."
                ),
            })
        })
        .ask()
}
