//! Peterson's method as a piece of the locator's step: closed formulas for a binary code, and
//! Cramer's rule for any other.

use std::collections::BTreeSet;

use super::formula::Formula;
use super::inversion::Quotient;
use super::locator::{self, Locating};
use super::multiplication::Product;
use super::{forney, syndromes};
use crate::algebra::{Element, FieldPoly};
use crate::notation::FieldNotation;
use crate::notation::text::{counted, join, subscript};
use crate::step::format::{FieldPolynomial, OrUncorrectable};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Wording, Work};

/// Past this, a determinant has too many terms to work by hand.
const MOST_ERRORS: usize = 3;

impl Locating<'_> {
    pub(super) fn peterson_piece(&self) -> Option<Breakdown> {
        if self.decoder.t() > MOST_ERRORS {
            return None;
        }

        let is_binary = self.decoder.binary;
        let method =
            Peterson { notation: self.notation.clone(), syndromes: self.syndromes.to_vec() };
        let statement =
            format!("Find the error locator by Peterson's method, with t = {}.", self.decoder.t());
        let exercise = Exercise::new(statement, move |work| {
            let found =
                if is_binary { method.by_formulas(work) } else { Some(method.by_equations(work)) };
            method.ask_locator(work, found);
        });
        let skill = if is_binary { locator::SKILL } else { forney::SKILL };
        Some(Breakdown::new("Peterson's method", skill, exercise))
    }
}

struct Peterson {
    notation: FieldNotation,
    syndromes: Vec<Element>,
}

fn unknown(number: usize) -> String {
    format!("Λ{}", subscript(number))
}

impl Peterson {
    fn given(&self) -> Exhibit {
        syndromes::exhibit(&self.notation, &self.syndromes)
    }

    fn ask_sum(
        &self,
        work: &mut Work,
        name: &str,
        wording: Wording,
        terms: Vec<Product>,
    ) -> Element {
        let idea = "Put in the syndromes. Products come before sums.";
        Formula::new(&self.notation, terms).ask(work, name, wording, idea, &[self.given()])
    }

    /// Returns Λ₁, Λ₂, …, unless the syndromes fit no pattern of t errors.
    fn by_formulas(&self, work: &mut Work) -> Option<Vec<Element>> {
        let notation = &self.notation;
        let s1 = self.syndromes[0];
        let wording = Wording::new("Λ₁", "In a binary code, Λ₁ = S₁. What is Λ₁?");
        let first = self.ask_sum(work, "coefficient-1", wording, vec![Product::of([s1])]);
        let Some(&s3) = self.syndromes.get(2) else { return Some(vec![first]) };

        let wording = Wording::new("D", "Find D = S₁³ + S₃. It is 0 if there is just one error.");
        let d = self.ask_sum(
            work,
            "determinant",
            wording,
            vec![Product::raised(s1, 3), Product::of([s3])],
        );
        if d.is_zero() {
            return Some(vec![first]);
        }

        let Some(&s5) = self.syndromes.get(4) else {
            if s1.is_zero() {
                return None;
            }
            let wording =
                Wording::new("Λ₂", "D is not 0, so there are two errors. Find Λ₂ = D/S₁.");
            let second =
                Quotient::new(notation, d, s1).question(work, "coefficient-2", wording).ask();
            return Some(vec![first, second]);
        };

        let wording = Wording::new("N", "D is not 0, so go on. Find N = S₁²S₃ + S₅.");
        let top = self.ask_sum(
            work,
            "numerator",
            wording,
            vec![Product::of([s1, s1, s3]), Product::of([s5])],
        );
        let wording = Wording::new("Λ₂", "Find Λ₂ = N/D.");
        let second = Quotient::new(notation, top, d).question(work, "coefficient-2", wording).ask();
        let wording = Wording::new("Λ₃", "Find Λ₃ = D + S₁Λ₂.");
        let third = self.ask_sum(
            work,
            "coefficient-3",
            wording,
            vec![Product::of([d]), Product::of([s1, second])],
        );
        Some(vec![first, second, third])
    }

    /// Returns Λ₁, Λ₂, …, for the most errors whose equations have one solution.
    fn by_equations(&self, work: &mut Work) -> Vec<Element> {
        for errors in (2..=self.syndromes.len() / 2).rev() {
            let lead = format!("Try {}. Find the determinant", counted(errors, "error"));
            let bottom =
                self.ask_determinant(work, &format!("determinant-{errors}"), &lead, errors, None);
            if !bottom.is_zero() {
                return (1..=errors)
                    .map(|number| self.ask_unknown(work, errors, number, bottom))
                    .collect();
            }
        }

        let [s1, s2] = [self.syndromes[0], self.syndromes[1]];
        if s1.is_zero() {
            return Vec::new();
        }
        let wording = Wording::new("Λ₁", "There is at most one error, so S₁Λ₁ = S₂. Find Λ₁.");
        vec![Quotient::new(&self.notation, s2, s1).question(work, "coefficient-1", wording).ask()]
    }

    fn ask_unknown(
        &self,
        work: &mut Work,
        errors: usize,
        number: usize,
        bottom: Element,
    ) -> Element {
        let name = unknown(number);
        let lead = format!("Put the right sides in the column of {name}. Find");
        let top =
            self.ask_determinant(work, &format!("numerator-{number}"), &lead, errors, Some(number));

        let wording = Wording::new(&name, format!("Find {name} = D{}/D.", subscript(number)));
        let step = format!("coefficient-{number}");
        Quotient::new(&self.notation, top, bottom).question(work, &step, wording).ask()
    }

    /// Of the equations for so many errors, with the right sides in the column of one unknown.
    fn ask_determinant(
        &self,
        work: &mut Work,
        step: &str,
        lead: &str,
        errors: usize,
        replaced: Option<usize>,
    ) -> Element {
        let terms = determinant(errors, replaced);
        let label = format!("D{}", replaced.map(subscript).unwrap_or_default());
        let in_symbols =
            |term: &Vec<usize>| join(term.iter().map(|&index| syndromes::name(index)), "");
        let in_numbers =
            |term: &Vec<usize>| Product::of(term.iter().map(|&index| self.syndromes[index]));

        let prompt = format!("{lead} {label} = {}.", join(terms.iter().map(in_symbols), " + "));
        let idea = "By Cramer's rule each unknown is a ratio of determinants. If D is 0, there \
                    are fewer errors.";
        let given: Vec<Exhibit> = equations(errors).chain([self.given()]).collect();
        let formula = Formula::new(&self.notation, terms.iter().map(in_numbers));
        formula.ask(work, step, Wording::new(label, prompt), idea, &given)
    }

    fn ask_locator(&self, work: &mut Work, found: Option<Vec<Element>>) {
        let notation = &self.notation;
        let x = notation.convention.variable;
        let locator = found
            .as_ref()
            .map(|found| FieldPoly::new([Element::ONE].into_iter().chain(found.iter().copied())));
        let listed = |(&value, number)| Exhibit::value(unknown(number), notation.show(value));

        let prompt = match found {
            Some(_) => format!("Write Λ({x}) = 1 + Λ₁{x} + …, with a term for each coefficient."),
            None => {
                "Λ₂ = D/S₁ would divide by 0, so no two errors fit. Answer uncorrectable.".into()
            }
        };
        let working = match &locator {
            Some(locator) => format!("Λ({x}) = {}.", notation.show_poly(locator)),
            None => "S₁ = 0 but D is not: uncorrectable.".into(),
        };

        work.step("locator", OrUncorrectable(FieldPolynomial(notation.clone())), locator)
            .result()
            .wording(|| {
                Wording::new(format!("Λ({x})"), prompt).hints(
                    "The degree of the locator is the number of errors.",
                    format!("The constant term is 1, and Λᵢ goes in front of {x}ⁱ."),
                    working,
                )
            })
            .recalls(|| found.iter().flatten().zip(1..).map(listed))
            .ask();
    }
}

/// `S₂Λ₁ + S₁Λ₂ = S₃` and so on.
fn equations(errors: usize) -> impl Iterator<Item = Exhibit> {
    (0..errors).map(move |row| {
        let term = |number: usize| syndromes::name(row + errors - number) + &unknown(number);
        Exhibit::value(join((1..=errors).map(term), " + "), syndromes::name(row + errors))
    })
}

/// The terms of a determinant, each as the indices of its syndromes. Signs vanish in this field,
/// and equal terms cancel.
fn determinant(errors: usize, replaced: Option<usize>) -> BTreeSet<Vec<usize>> {
    let mut orders: Vec<Vec<usize>> = vec![Vec::new()];
    for number in 1..=errors {
        let inserted =
            |order: &Vec<usize>, at: usize| [&order[..at], &[number], &order[at..]].concat();
        orders =
            orders.iter().flat_map(|order| (0..number).map(|at| inserted(order, at))).collect();
    }

    let index = |(row, number): (usize, usize)| match replaced == Some(number) {
        true => row + errors,
        false => row + errors - number,
    };
    let mut terms = BTreeSet::new();

    for order in orders {
        let mut term: Vec<usize> = order.into_iter().enumerate().map(index).collect();
        term.sort_unstable();
        if !terms.remove(&term) {
            terms.insert(term);
        }
    }
    terms
}
