//! Cyclotomic cosets, by doubling.

use super::minimal::SKILL;
use crate::algebra::field::cyclotomic_coset;
use crate::notation::text::join;
use crate::step::format::{Count, Indices};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

pub fn sorted_coset(power: usize, modulus: usize) -> Vec<usize> {
    let mut coset = cyclotomic_coset(power, modulus);
    coset.sort_unstable();
    coset
}

/// `3 → 6 → 12 → 9 → 3`.
pub fn doubling(power: usize, modulus: usize) -> String {
    let coset = cyclotomic_coset(power, modulus);
    join(coset.iter().chain(coset.first()), " → ")
}

/// The coset as [`Slip::WrongModulus`] gives it: the doubling runs into 0.
pub fn by_wrong_modulus(power: usize, modulus: usize) -> Option<Vec<usize>> {
    let coset = sorted_coset(power, modulus + 1);
    ((modulus + 1).is_power_of_two() && !coset.contains(&modulus)).then_some(coset)
}

/// Why `entered` is not the coset of `power`.
pub fn fault(entered: &[usize], power: usize, modulus: usize) -> String {
    let coset = cyclotomic_coset(power, modulus);
    if let Some(stray) = entered.iter().find(|member| !coset.contains(member)) {
        return format!("Doubling {power} again and again, mod {modulus}, never gives {stray}.");
    }
    match entered.iter().find(|&&member| !entered.contains(&(2 * member % modulus))) {
        Some(last) => format!("The double of {last}, mod {modulus}, belongs too."),
        None => format!("A coset is never empty. Start from {power} itself."),
    }
}

/// The coset of `power` as a piece of a step.
pub fn piece(power: usize, modulus: usize) -> Option<Breakdown> {
    let coset = cyclotomic_coset(power, modulus);
    if coset.len() < 2 {
        return None;
    }
    let statement = format!("Find the cyclotomic coset of {power}, mod {modulus}.");
    let exercise = Exercise::new(statement, move |work| ask_by_doubling(work, &coset, modulus));
    Some(Breakdown::new("one doubling at a time", SKILL, exercise))
}

/// `coset` is in the order of doubling.
fn ask_by_doubling(work: &mut Work, coset: &[usize], modulus: usize) {
    let start = coset[0];
    let double = |member: &usize| 2 * member % modulus;
    let next = |above: &[usize]| double(above.last().unwrap_or(&start));
    let line = |member: &usize| {
        format!("2·{member} = {}, which is {} mod {modulus}.", 2 * member, double(member))
    };

    work.table("doublings", Count, coset.iter().map(double).collect())
        .preset(&start)
        .headers(|| [format!("doubled, mod {modulus}")])
        .wording(|| {
            Wording::new("doublings", "Double the row above, until you are back at the start.")
                .hints(
                    "Squaring an element doubles its power.",
                    format!("Whenever the double reaches {modulus}, take {modulus} away."),
                    doubling(start, modulus),
                )
        })
        .row_working(|row| coset.get(row).map(line).unwrap_or_default())
        .follows(|above| Some(next(above)))
        .row_slip(Slip::WrongModulus, |above| [2 * above.last().unwrap_or(&start) % (modulus + 1)])
        .row_explain(|_, &entered| {
            Some(match entered >= modulus {
                true => format!("Every member is below {modulus}. Take {modulus} away."),
                false => format!("That is not twice the row above, mod {modulus}."),
            })
        })
        .ask();

    work.step("coset", Indices(0..=modulus - 1), sorted_coset(start, modulus))
        .result()
        .wording(|| {
            Wording::new("coset", "List the coset.").hints(
                "The coset holds every number that the doubling passed through.",
                "Write each one once, in any order.",
                format!("They are {}.", join(coset, ", ")),
            )
        })
        .recalls(|| [Exhibit::Text(doubling(start, modulus))])
        .explain(|entered| Some(fault(entered, start, modulus)))
        .ask();
}
