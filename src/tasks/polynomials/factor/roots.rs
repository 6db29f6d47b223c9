//! The steps before the factors of any polynomial but xⁿ + 1: those of degree 1 come out first.

use super::{Lead, search};
use crate::algebra::Poly;
use crate::notation::Convention;
use crate::notation::text::{counted, listed};
use crate::step::format::{Factors, Format, Indices, Polynomial};
use crate::step::{Describe, Effort, Exhibit, Wording, Work};

pub fn ask(work: &mut Work, polynomial: &Poly, factors: &[Poly], convention: Convention) -> Lead {
    let linear: Vec<Poly> = factors.iter().filter(|factor| factor.degree() == 1).cloned().collect();
    let rest = linear.iter().fold(polynomial.clone(), |rest, factor| rest.div_rem(factor).0);
    ask_roots(work, polynomial, convention);
    let entered = ask_rest(work, polynomial, &linear, &rest, convention);

    let method = match rest.degree() {
        0..=3 => "What is left has no root and its degree is below 4, so it splits no further. \
                  Put back what you divided out."
            .into(),
        degree => format!(
            "Try the irreducible polynomials of degree up to {} on what is left, starting with {}.",
            degree / 2,
            convention.show(&Poly::from_mask(0b111))
        ),
    };
    let shown = vec![Exhibit::value("left", convention.show(&entered))];
    Lead { method, recalled: shown.clone(), shown }
}

fn ask_roots(work: &mut Work, polynomial: &Poly, convention: Convention) {
    let x = convention.variable;
    let plus_one = convention.show(&Poly::cycle(1));
    let values = [polynomial.coefficient(0), polynomial.weight() % 2 == 1];
    let roots: Vec<usize> = (0..2).filter(|&root| !values[root]).collect();

    work.step("roots", Indices(0..=1), roots.clone())
        .effort(Effort::Glance)
        .wording(|| {
            let [at_zero, at_one] = values.map(u8::from);
            Wording::new("roots", "Which of 0 and 1 are roots? Type none if neither is.").hints(
                format!("The root 0 gives the factor {x}, and the root 1 gives {plus_one}."),
                format!(
                    "At 0 only a constant term is left. At 1, each of the {} is 1.",
                    counted(polynomial.weight(), "term")
                ),
                format!(
                    "The value is {at_zero} at 0 and {at_one} at 1. Roots: {}.",
                    listed(&roots)
                ),
            )
        })
        .explain(|entered| {
            Some(match entered.contains(&0) == roots.contains(&0) {
                true => format!(
                    "Put {x} = 1. Every term is then 1, and they cancel only if their number is \
                     even."
                ),
                false => format!(
                    "Put {x} = 0. Every term vanishes but a constant, so 0 is a root only if \
                     there is none."
                ),
            })
        })
        .ask();
}

/// Asks for `rest`, which is `polynomial` without its `linear` factors.
fn ask_rest(
    work: &mut Work,
    polynomial: &Poly,
    linear: &[Poly],
    rest: &Poly,
    convention: Convention,
) -> Poly {
    let x = convention.variable;
    let plus_one = convention.show(&Poly::cycle(1));

    work.step("rest", Polynomial(convention), rest.clone())
        .wording(|| {
            let working = match linear.is_empty() {
                true => "There is no root, so the whole polynomial is left.".into(),
                false => format!(
                    "Dividing by {} leaves {}.",
                    Factors(convention).show(&linear.to_vec()),
                    convention.show(rest)
                ),
            };
            Wording::new(
                "rest",
                format!("Divide out {x} and {plus_one} as often as they go. What is left?"),
            )
            .hints(
                "A factor may be repeated, so test the quotient for roots again.",
                format!(
                    "Divide by {x} while there is no constant term, and by {plus_one} while the \
                     number of terms is even."
                ),
                working,
            )
        })
        .breaks_down(|_| search::linear_piece(polynomial, linear, convention))
        .explain(|entered| Some(rest_fault(entered, polynomial, convention)))
        .ask()
}

fn rest_fault(entered: &Poly, polynomial: &Poly, convention: Convention) -> String {
    if entered.is_zero() {
        return "That is the remainder. What is left is the quotient, which is 1 if all divides \
                out."
            .into();
    }
    if !entered.divides(polynomial) {
        return "What is left must divide the polynomial, and that does not. Multiply back to \
                check each division."
            .into();
    }
    if !entered.coefficient(0) || entered.weight().is_multiple_of(2) {
        return "That still has a root, so it can be divided again.".into();
    }
    format!(
        "That has lost a factor of higher degree too. Divide only by {} and {}.",
        convention.variable,
        convention.show(&Poly::cycle(1))
    )
}
