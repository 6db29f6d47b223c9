//! Sharing a part's marks among its steps.

use super::marking::Steps;
use super::notes::{given_twice, step_named};
use super::paper::Marks;
use crate::given::{Node, Result, all_of};
use crate::step::Step;

/// The amounts that a step's marks may be a multiple of, roundest first, each with how far
/// rounding may move a step's marks, as a share of them.
const UNITS: [(f64, f64); 5] = [(1.0, 0.15), (0.5, 0.15), (0.25, 1.5), (0.1, 1.5), (0.05, 1.5)];

/// Each step's marks. `usual` is what a part is worth if its author has not said.
pub fn of_steps(
    marks: Option<&Marks>,
    usual: f64,
    rule: Steps,
    steps: &[Step],
) -> Result<Vec<f64>> {
    if let Some(Marks::ByStep(named)) = marks {
        return as_named(named, steps);
    }

    let total = marks.map_or(usual, Marks::total);
    Ok(match rule {
        Steps::Equal => vec![total / steps.len() as f64; steps.len()],
        Steps::Weighted => weighted(total, steps),
    })
}

/// A step that is not named earns nothing.
fn as_named(named: &[(Node, f64)], steps: &[Step]) -> Result<Vec<f64>> {
    let names: Vec<String> = steps.iter().map(|step| step.name.clone()).collect();
    let found = all_of(named.iter().map(|(name, _)| step_named(&names, name)))?;
    if let Some(repeat) = (1..found.len()).find(|&index| found[..index].contains(&found[index])) {
        return Err(given_twice(&named[repeat].0));
    }

    let marks = |name: &String| {
        found.iter().position(|found| *found == name).map_or(0.0, |index| named[index].1)
    };
    Ok(names.iter().map(marks).collect())
}

/// By effort, except that the results hold at least half.
fn weighted(total: f64, steps: &[Step]) -> Vec<f64> {
    let weights = |is_result: bool| -> Vec<f64> {
        let weight =
            |step: &Step| if step.is_result == is_result { step.effort.weight() } else { 0.0 };
        steps.iter().map(weight).collect()
    };
    let groups = [weights(true), weights(false)];
    let [results, working]: [f64; 2] = groups.each_ref().map(|weights| weights.iter().sum());
    if results + working == 0.0 {
        return vec![total / steps.len() as f64; steps.len()];
    }

    let share = if results == 0.0 { 0.0 } else { (results / (results + working)).max(0.5) };
    let exact =
        added(&scaled(&groups[0], total * share), &scaled(&groups[1], total * (1.0 - share)));

    let rounded = |(unit, leeway): (f64, f64)| {
        let units = total / unit;
        let for_results = (units * share).round();
        // Where the results hold just half, rounding must not tip that either way.
        if !is_whole(units) || (share == 0.5 && !is_whole(units * share)) {
            return None;
        }

        let of_results = apportioned(&groups[0], for_results as usize)?;
        let of_working = apportioned(&groups[1], (units.round() - for_results) as usize)?;
        let per_mark = unit.recip().round();
        let marks: Vec<f64> =
            added(&of_results, &of_working).iter().map(|units| units / per_mark).collect();
        let is_near =
            marks.iter().zip(&exact).all(|(marks, exact)| (marks - exact).abs() <= leeway * exact);
        is_near.then_some(marks)
    };
    UNITS.into_iter().find_map(rounded).unwrap_or(exact)
}

fn is_whole(number: f64) -> bool {
    (number - number.round()).abs() < 1e-9
}

fn added(left: &[f64], right: &[f64]) -> Vec<f64> {
    left.iter().zip(right).map(|(left, right)| left + right).collect()
}

fn scaled(weights: &[f64], total: f64) -> Vec<f64> {
    let sum: f64 = weights.iter().sum();
    weights.iter().map(|weight| if sum > 0.0 { total * weight / sum } else { 0.0 }).collect()
}

/// Whole units in proportion to the weights, with at least one for each that is not zero.
fn apportioned(weights: &[f64], units: usize) -> Option<Vec<f64>> {
    let wanted = scaled(weights, units as f64);
    let least =
        |(weight, wanted): (&f64, &f64)| if *weight > 0.0 { wanted.floor().max(1.0) } else { 0.0 };
    let mut given: Vec<f64> = weights.iter().zip(&wanted).map(least).collect();

    loop {
        let shortfall = |index: &usize| wanted[*index] - given[*index];
        let by_shortfall = |a: &usize, b: &usize| shortfall(a).total_cmp(&shortfall(b));
        let marked = (0..weights.len()).filter(|&index| weights[index] > 0.0);

        let (index, change) = match (given.iter().sum::<f64>() as usize).cmp(&units) {
            std::cmp::Ordering::Equal => return Some(given),
            std::cmp::Ordering::Less => (marked.max_by(by_shortfall)?, 1.0),
            std::cmp::Ordering::Greater => {
                (marked.filter(|&index| given[index] > 1.0).min_by(by_shortfall)?, -1.0)
            }
        };
        given[index] += change;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::step::Effort::{self, *};

    fn step((effort, is_result): (Effort, bool)) -> Step {
        let mut step = Step::default();
        (step.effort, step.is_result) = (effort, is_result);
        step
    }

    #[test]
    fn counting_is_worth_little_and_marks_are_round() {
        let steps = [(Glance, false), (Table, false), (Unasked, false), (Line, true)].map(step);
        assert_eq!(weighted(5.0, &steps), [0.25, 2.25, 0.0, 2.5]);
        assert_eq!(weighted(5.0, &[(Glance, true); 4].map(step)), [1.25; 4]);
        assert_eq!(weighted(6.0, &[(Line, false), (Line, true), (Line, true)].map(step)), [2.0; 3]);
    }

    proptest! {
        #![proptest_config(crate::property::config(300))]

        #[test]
        fn the_total_is_kept_and_results_hold_half(
            quarters in 0..200u32,
            working in prop::collection::vec((prop::sample::select(&[Unasked, Glance, Line, Table][..]), any::<bool>()), 0..14),
        ) {
            let total = f64::from(quarters) / 4.0;
            let steps: Vec<Step> = working.into_iter().chain([(Glance, true)]).map(step).collect();
            let marks = weighted(total, &steps);

            let of_results: f64 = steps.iter().zip(&marks).filter(|(step, _)| step.is_result).map(|(_, marks)| marks).sum();
            prop_assert!((marks.iter().sum::<f64>() - total).abs() < 1e-9);
            prop_assert!(of_results >= total / 2.0 - 1e-9);
            for (step, marks) in steps.iter().zip(marks) {
                prop_assert_eq!(marks > 0.0, step.effort != Unasked && total > 0.0);
            }
        }
    }
}
