//! The chances of an undetected and of an uncorrected error on a binary symmetric channel.

use num_bigint::BigUint;

use crate::codes::weights::{
    Weights, binomials, chances_by_weight, correctable_errors, uncorrected_probability,
};
use crate::given::{Given, Result};
use crate::notation::text::{join, superscript};
use crate::notation::{read_number, write_number};
use crate::step::format::{Format, Real, Tally};
use crate::step::{Breakdown, Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::linear::any_code::{AnyCode, has_odd_parity, varied_code};
use crate::tasks::working::linear::distance::ask_corrects;
use crate::tasks::working::linear::listing::{LISTED_BITS, Listing};
use crate::tasks::working::linear::presentation::any_block_code;
use crate::tasks::working::linear::weights::{ask_by_listing, table, written};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "error-probability",
    skill: "error-probability",
    title: "Error probabilities",
    topic: Topic::Block,
    needs: &["weights", "distance"],
    keys: &[Key::required("p", "The chance that the channel flips a bit")],
    code: any_block_code(varied_code),
    numbers,
    prepare,
};

const CHANCE: Real = Real { tolerance: 0.01, unit: "" };
/// Terms below this share of a sum are left out of the working and of a given table.
const NEGLIGIBLE: f64 = 1e-5;
/// The most terms that the working spells out.
const SHOWN_TERMS: usize = 4;

fn numbers(draw: &mut Draw) {
    let choices = draw.level.of([
        ["0.1", "0.01", "0.2"],
        ["0.01", "0.02", "0.05"],
        ["0.001", "0.005", "0.03"],
    ]);
    let p = draw.dice.pick(&choices);
    draw.set("p", p);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let block = given.block()?;
    let p = given.fields.required("p", "0.01", |text| read_number(text, ""))?.value;

    if p <= 0.0 || p >= 1.0 {
        return Err(given.fields.refuse(
            "p",
            "p must lie between 0 and 1",
            "write a chance such as p: 0.01",
        ));
    }

    let weights = block.weights(given.monitor)?.clone();
    if weights.undetected_probability(p) < 1e-300 {
        let cause = "the chance of an undetected error is below the limit of 1e-300";
        return Err(given.fields.refuse("p", cause, "use a larger p, or a shorter code"));
    }
    let n = block.n;
    let listing = Listing::of(&AnyCode::Linear(block.clone()), LISTED_BITS);
    let mut statement = format!(
        "A channel flips each bit independently with probability p = {}. Find the chance of an \
         undetected error, and the chance of more errors than the code always corrects.",
        if write_number(p).parse() == Ok(p) { write_number(p) } else { p.to_string() }
    );

    let counted = listing.is_none().then(|| {
        statement += match has_odd_parity(&block) {
            true => {
                " With even parity, which has the same distances, the weights that matter are \
                 these."
            }
            false => " The weights that matter are these.",
        };
        let mut kept = significant(&weights.0, 1, p);
        let lightest = weights.minimum_distance();
        kept.extend(lightest);
        table(weights.present().filter(|(weight, _)| kept.contains(weight)))
    });

    let exercise = Exercise::new(statement, move |work| {
        let found = listing.as_ref().map(|listing| {
            work.recall_rows("distribution", &Tally)
                .map_or_else(|| ask_by_listing(work, false, n, listing), Weights)
        });
        let weights = found.as_ref().unwrap_or(&weights);
        ask_undetected(work, weights, found.is_some(), p);
        let distance = weights.minimum_distance().unwrap_or(0);
        let t = ask_corrects(work, false, distance);
        ask_uncorrected(work, n, t, distance, p);
    });
    Ok(exercise.showing(counted))
}

/// The weights from `from` up whose terms matter.
fn significant(counts: &[BigUint], from: usize, p: f64) -> Vec<usize> {
    let chances = chances_by_weight(counts, p);
    let total: f64 = chances.iter().skip(from).sum();
    (from..counts.len()).filter(|&weight| chances[weight] > NEGLIGIBLE * total).collect()
}

/// "7p³q⁴ + 7p⁴q³ + … = 6.724 × 10⁻⁶ + … = 6.792 × 10⁻⁶".
fn worked_sum(counts: &[BigUint], from: usize, p: f64) -> String {
    let chances = chances_by_weight(counts, p);
    let n = counts.len() - 1;
    let shown: Vec<usize> = significant(counts, from, p).into_iter().take(SHOWN_TERMS).collect();
    let has_more =
        counts.iter().skip(from).filter(|count| **count != BigUint::ZERO).count() > shown.len();
    let power = |letter: &str, power: usize| match power {
        0 => String::new(),
        1 => letter.into(),
        _ => format!("{letter}{}", superscript(power)),
    };
    let term = |&weight: &usize| {
        let count =
            if counts[weight] == 1u8.into() { String::new() } else { counts[weight].to_string() };
        [count, power("p", weight), power("q", n - weight)].concat()
    };
    let sum =
        |terms: Vec<String>| join(terms.into_iter().chain(has_more.then(|| "…".into())), " + ");
    let mut sides = vec![
        sum(shown.iter().map(term).collect()),
        sum(shown.iter().map(|&weight| CHANCE.show(&chances[weight])).collect()),
        CHANCE.show(&(chances.iter().skip(from).sum::<f64>() + 0.0)),
    ];
    sides.dedup();
    format!("With q = 1 − p, the chance is {}.", join(sides, "\n= "))
}

/// The sum from weight `from` up, a term at a time.
fn terms_piece(counts: &[BigUint], from: usize, p: f64) -> Option<Breakdown> {
    let n = counts.len() - 1;
    let chances = chances_by_weight(counts, p);
    let weights = significant(counts, from, p);
    let terms: Vec<f64> = weights.iter().map(|&weight| chances[weight]).collect();
    let term = |&weight: &usize| {
        format!("{} × p{} × q{}", counts[weight], superscript(weight), superscript(n - weight))
    };
    let formulas: Vec<String> = weights.iter().map(term).collect();
    let total: f64 = chances.iter().skip(from).sum();

    let statement = format!("Add up the terms, with p = {} and q = 1 − p.", write_number(p));

    let exercise = Exercise::new(statement, move |work| {
        work.table("terms", CHANCE, terms.clone())
            .wording(|| {
                Wording::new("terms", "Work out each term, to three figures.").hints(
                    "A term is the number of patterns of one weight, times the chance of each.",
                    "Each wrong bit gives a factor p, and each right bit a factor q.",
                    format!(
                        "The terms are {}.",
                        join(terms.iter().map(|term| CHANCE.show(term)), ", ")
                    ),
                )
            })
            .column("term", || &formulas)
            .row_working(|row| format!("{} = {}.", formulas[row], CHANCE.show(&terms[row])))
            .ask();
        work.step("total", CHANCE, total)
            .result()
            .wording(|| {
                Wording::new("total", "Add the terms.").hints(
                    "A word has one weight of error at a time, so the chances add.",
                    "Write the terms with the same power of ten first.",
                    format!("They add up to {}.", CHANCE.show(&total)),
                )
            })
            .ask();
    });
    (weights.len() > 1).then(|| Breakdown::new("one term at a time", TASK.skill, exercise))
}

fn ask_undetected(work: &mut Work, weights: &Weights, is_derived: bool, p: f64) {
    let n = weights.0.len() - 1;
    work.step("undetected", CHANCE, weights.undetected_probability(p))
        .result()
        .effort(Effort::Table)
        .breaks_down(|_| terms_piece(&weights.0, 1, p))
        .wording(|| {
            Wording::new("undetected", "What is the chance of an undetected error, to within 1%?")
                .hints(
                    "An error goes unseen exactly when its pattern is a nonzero codeword.",
                    format!(
                        "One pattern of weight i has the chance pⁱ(1 − p)^({n} − i). Multiply by \
                         Aᵢ, and add for i ≥ 1."
                    ),
                    worked_sum(&weights.0, 1, p),
                )
        })
        .shows(|| is_derived.then(|| Exhibit::Text(written(weights))))
        .explain(|entered| {
            let with_zero = chances_by_weight(&weights.0, p).iter().sum();
            CHANCE
                .same(entered, &with_zero)
                .then(|| "Leave out the zero word: it is no error at all.".into())
        })
        .ask();
}

fn ask_uncorrected(work: &mut Work, n: usize, t: usize, distance: usize, p: f64) {
    let chance = uncorrected_probability(n, t, p);
    work.step("uncorrected", CHANCE, chance)
        .result()
        .effort(Effort::Table)
        .breaks_down(|_| terms_piece(&binomials(n).collect::<Vec<_>>(), t + 1, p))
        .wording(|| {
            Wording::new(
                "uncorrected",
                "What is the chance of more than t errors in a word, to within 1%?",
            )
            .hints(
                "The number of errors in a word follows the binomial distribution.",
                format!(
                    "Add C({n},i)·pⁱ(1 − p)^({n} − i) from i = {} up. Or take the other terms \
                     from 1, keeping many figures.",
                    t + 1
                ),
                worked_sum(&binomials(n).collect::<Vec<_>>(), t + 1, p),
            )
        })
        .recalls(|| [Exhibit::value("t", t)])
        .slips(Slip::DetectsForCorrects, || {
            (t == correctable_errors(distance))
                .then(|| uncorrected_probability(n, distance.saturating_sub(1), p))
        })
        .explain(|entered| {
            CHANCE
                .same(entered, &(1.0 - chance))
                .then(|| "That is the chance of t errors or fewer.".into())
        })
        .ask();
}
