//! Factoring by trial division, as pieces: find a factor, divide it out, and go on with the rest.

use super::{TASK, factors_step};
use crate::algebra::Poly;
use crate::algebra::factor::is_irreducible;
use crate::notation::Convention;
use crate::notation::text::{listed, superscript};
use crate::step::format::{Factors, Format, Polynomial};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};
use crate::tasks::working::polynomial::dividing;
use crate::tasks::working::polynomial::division_faults::{quotient_fault, remainder_fault};
use crate::tasks::working::polynomial::generator::cycle_length;

/// Above this degree there are too many irreducible polynomials to try, so a factor is named.
const TRIED_DEGREE: usize = 5;
/// Nobody divides out more factors than this by hand.
const MOST_FACTORS: usize = 16;

pub struct Search {
    polynomial: Poly,
    factors: Vec<Poly>,
    /// The factors still to be found, ascending.
    wanted: Vec<Poly>,
    /// Whether cosets have told their degrees, and that none is repeated.
    has_cosets: bool,
    convention: Convention,
}

impl Search {
    pub fn new(polynomial: &Poly, factors: &[Poly], convention: Convention) -> Self {
        let has_cosets = cycle_length(polynomial).is_some();
        let mut wanted = factors.to_vec();
        if has_cosets {
            wanted.dedup();
        } else {
            wanted.retain(|factor| factor.degree() > 1);
        }
        Self {
            polynomial: polynomial.clone(),
            factors: factors.to_vec(),
            wanted,
            has_cosets,
            convention,
        }
    }

    /// There is none where nothing is left to try or to divide.
    pub fn piece(self) -> Option<Breakdown> {
        let is_plain = self.wanted.len() < 2 && self.last_candidates().is_empty();
        if is_plain || self.wanted.len() > MOST_FACTORS {
            return None;
        }

        let mut statement =
            format!("Factor {}, one factor at a time.", self.convention.show(&self.left(0)));
        if self.has_cosets {
            let degrees = listed(self.wanted.iter().map(Poly::degree));
            statement += &format!(" The cosets say that the degrees are {degrees}.");
        }
        let exercise = Exercise::new(statement, move |work| self.walk(work));
        Some(Breakdown::new("one factor at a time", TASK.skill, exercise))
    }

    /// What is left once this many of the wanted factors are out.
    fn left(&self, found: usize) -> Poly {
        self.wanted[found..].iter().fold(Poly::one(), |product, factor| &product * factor)
    }

    /// What is tried on the way to one of the wanted factors. That factor comes last.
    fn candidates(&self, index: usize) -> Vec<Poly> {
        let factor = &self.wanted[index];
        if !(2..=TRIED_DEGREE).contains(&factor.degree()) {
            return Vec::new();
        }

        let before = self.wanted[..index].last();
        let is_open = |candidate: &Poly| match self.has_cosets {
            true => candidate.degree() == factor.degree() && Some(candidate) > before,
            false => Some(candidate) >= before,
        };
        irreducibles(factor.degree())
            .filter(|candidate| is_open(candidate) && candidate <= factor)
            .collect()
    }

    /// What must fail to divide the last factor, to show that it is irreducible.
    fn last_candidates(&self) -> Vec<Poly> {
        let Some((last, earlier)) = self.wanted.split_last() else { return Vec::new() };
        if self.has_cosets || last.degree() / 2 > TRIED_DEGREE {
            return Vec::new();
        }
        irreducibles(last.degree() / 2)
            .filter(|candidate| Some(candidate) >= earlier.last())
            .collect()
    }

    fn walk(&self, work: &mut Work) {
        let convention = self.convention;
        let last = self.wanted.len() - 1;

        for (index, factor) in self.wanted[..last].iter().enumerate() {
            let left = self.left(index);
            let candidates = self.candidates(index);
            ask_trials(work, index + 1, &left, &candidates, convention);

            let reason = match factor.degree() {
                1 => "There is an even number of terms, so 1 is a root.",
                _ if candidates.is_empty() => "A long search finds the next factor.",
                _ => "A remainder of 0 shows a factor.",
            };
            ask_quotient(work, index + 1, &left, factor, reason, convention);
        }

        ask_trials(work, last + 1, &self.wanted[last], &self.last_candidates(), convention);

        let whole = convention.show(&self.polynomial);
        let method =
            "What is left is irreducible. Write it beside every factor that was divided out.";

        factors_step(work, &self.polynomial, &self.factors, method, convention)
            .recalls(|| {
                let found = listed(self.wanted.iter().map(|factor| convention.show(factor)));
                [
                    Exhibit::Text(format!("Found: {found}")),
                    Exhibit::value(whole, self.built_from_start()),
                ]
            })
            .ask();
    }

    /// The whole polynomial, in terms of the one that the search began with.
    fn built_from_start(&self) -> String {
        let start = format!("({})", self.convention.show(&self.left(0)));
        let out = self.factors.len() - self.wanted.len();
        match out {
            0 => "the product of those".into(),
            _ if self.has_cosets => start + &superscript(self.factors.len() / self.wanted.len()),
            _ => Factors(self.convention).show(&self.factors[..out].to_vec()) + &start,
        }
    }
}

/// Those from degree 2 up to `degree`, ascending.
fn irreducibles(degree: usize) -> impl Iterator<Item = Poly> {
    (4..2u64 << degree).map(Poly::from_mask).filter(is_irreducible)
}

/// The piece that divides out the factors of degree 1, and ends in what is left.
pub fn linear_piece(
    polynomial: &Poly,
    linear: &[Poly],
    convention: Convention,
) -> Option<Breakdown> {
    if !(1..=MOST_FACTORS).contains(&linear.len()) {
        return None;
    }

    let statement =
        format!("Divide the factors of degree 1 out of {}.", convention.show(polynomial));
    let polynomial = polynomial.clone();
    let linear = linear.to_vec();

    let exercise = Exercise::new(statement, move |work| {
        let mut left = polynomial.clone();
        for (number, factor) in (1..).zip(&linear) {
            let reason = match factor.weight() {
                1 => "There is no constant term, so 0 is a root.",
                _ => "There is an even number of terms, so 1 is a root.",
            };
            ask_quotient(work, number, &left, factor, reason, convention);
            left = left.div_rem(factor).0;
        }
    });
    Some(Breakdown::new("one root at a time", TASK.skill, exercise))
}

fn ask_trials(
    work: &mut Work,
    number: usize,
    left: &Poly,
    candidates: &[Poly],
    convention: Convention,
) {
    let remainders: Vec<Poly> = candidates.iter().map(|candidate| left % candidate).collect();
    let shown = convention.show(left);

    work.table(&format!("trials-{number}"), Polynomial(convention), remainders.clone())
        .wording(|| {
            let prompt =
                format!("Try each irreducible polynomial on {shown}. What is the remainder?");
            Wording::new("trials", prompt).hints(
                "A factor leaves the remainder 0.",
                "Do a long division for each row, and write what is left at the bottom.",
                format!(
                    "The remainders are {}.",
                    listed(remainders.iter().map(|rest| convention.show(rest)))
                ),
            )
        })
        .column("divisor", || candidates.iter().map(|candidate| convention.show(candidate)))
        .headers(|| ["remainder"])
        .row_working(|row| {
            let verdict = if remainders[row].is_zero() { "a factor" } else { "no factor" };
            format!(
                "Dividing by {} leaves {}, so it is {verdict}.",
                convention.show(&candidates[row]),
                convention.show(&remainders[row])
            )
        })
        .breaks_down(|row| dividing::remainder_piece(left, &candidates[row], convention))
        .row_slip(Slip::QuotientForRemainder, |above| [left.div_rem(&candidates[above.len()]).0])
        .row_explain(|row, entered| {
            Some(remainder_fault(entered, &candidates[row], ["the dividend", "the divisor"]))
        })
        .ask();
}

/// `reason` is a sentence that says why `factor` is one.
fn ask_quotient(
    work: &mut Work,
    number: usize,
    left: &Poly,
    factor: &Poly,
    reason: &str,
    convention: Convention,
) {
    let quotient = left.div_rem(factor).0;
    let [dividend, divisor] = [left, factor].map(|poly| convention.show(poly));

    work.step(&format!("quotient-{number}"), Polynomial(convention), quotient.clone())
        .wording(|| {
            let prompt = format!("{reason} Divide {dividend} by {divisor}. What is the quotient?");
            Wording::new(format!("÷ ({divisor})"), prompt).hints(
                "The other factors are all in the quotient.",
                format!(
                    "Do a long division. The quotient has degree {}, and nothing is left over.",
                    quotient.degree()
                ),
                format!("{dividend} = ({divisor})({}).", convention.show(&quotient)),
            )
        })
        .breaks_down(|_| dividing::quotient_piece(left, factor, convention))
        .slip(Slip::QuotientForRemainder, Poly::zero)
        .explain(|entered| Some(quotient_fault(entered, left, factor, convention)))
        .ask();
}
