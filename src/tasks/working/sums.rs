//! Long sums of numbers, as pieces that are worked a term at a time.

use num_bigint::BigUint;

use super::entropies::numbers;
use super::lists::shortened;
use crate::codes::bounds::shells;
use crate::notation::write_number;
use crate::step::format::{Measure, Tally};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Wording};

const MOST_TERMS: usize = 32;

/// Σ weight × value. `skill` is that of the task which asks for it.
pub fn weighted_piece(weights: &[f64], values: &[f64], skill: &'static str) -> Option<Breakdown> {
    let pairs = || weights.iter().zip(values);
    let terms: Vec<f64> = pairs().map(|(weight, value)| weight * value).collect();
    let labels = pairs()
        .map(|(&weight, &value)| format!("{} × {}", write_number(weight), write_number(value)));
    terms_piece(labels.collect(), terms, skill)
}

/// The sum of `terms`, each of which is written as its label.
pub fn terms_piece(labels: Vec<String>, terms: Vec<f64>, skill: &'static str) -> Option<Breakdown> {
    if terms.len() > MOST_TERMS {
        return None;
    }

    let statement = format!("Find {}.", shortened(labels.clone(), " + "));
    let exercise = Exercise::new(statement, move |work| {
        let own = work
            .table("terms", Measure::DIFFERENCE, terms.clone())
            .wording(|| {
                Wording::new("terms", "Work out each term.").hints(
                    "A long sum is easier a term at a time.",
                    "Keep three figures or more.",
                    format!("The terms are {}.", numbers(&terms)),
                )
            })
            .column("term", || &labels)
            .row_working(|row| format!("{} = {}.", labels[row], write_number(terms[row])))
            .ask();

        let total: f64 = terms.iter().sum();
        work.step("sum", Measure::NUMBER, total)
            .result()
            .wording(|| adding(write_number(total)))
            .recalls(|| [Exhibit::value("terms", numbers(&own))])
            .ask();
    });
    Some(Breakdown::new("one term at a time", skill, exercise))
}

/// The words within `radius` of one word of length n, over q symbols.
pub fn sphere_piece(n: usize, radius: usize, q: usize) -> Option<Breakdown> {
    let counts = shells(n, radius, q);
    let term = move |i: usize| match q {
        2 => format!("C({n}, {i})"),
        _ => format!("C({n}, {i}) × {}^{i}", q - 1),
    };

    let statement = format!("Count the words of length {n} within {radius} of one word.");
    let exercise = Exercise::new(statement, move |work| {
        let listed = || shortened(counts.iter().map(BigUint::to_string), ", ");
        work.table("shells", Tally, counts.clone())
            .wording(|| {
                Wording::new("shells", "How many words are at each distance?").hints(
                    "Choose the places that differ, and then the symbol in each.",
                    "C(n, i) is n × (n − 1) × … with i factors, divided by 1 × 2 × … × i.",
                    format!("The counts are {}.", listed()),
                )
            })
            .column("distance", || 0..counts.len())
            .operand_column("", || (0..counts.len()).map(term))
            .row_working(|row| format!("{} = {}.", term(row), counts[row]))
            .ask();

        let total: BigUint = counts.iter().sum();
        work.step("sphere", Tally, total.clone())
            .result()
            .wording(|| adding(total.to_string()))
            .recalls(|| [Exhibit::value("terms", listed())])
            .ask();
    });
    (radius < MOST_TERMS).then(|| Breakdown::new("one distance at a time", "bounds", exercise))
}

fn adding(total: String) -> Wording {
    Wording::new("sum", "Add the terms.").hints(
        "Every term counts once.",
        "Add them as ordinary numbers.",
        format!("The sum is {total}."),
    )
}
