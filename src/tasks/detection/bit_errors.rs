//! The chance of so many errors in a word.

use std::ops::RangeInclusive;

use crate::codes::information::binomial_chance;
use crate::given::{Given, Result};
use crate::notation::text::{counted, superscript};
use crate::notation::write_number;
use crate::step::format::Measure;
use crate::step::{Breakdown, Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::bar_chart;
use crate::tasks::working::entropies::{self, carried};
use crate::tasks::working::lists::shortened;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const LONGEST: usize = 100_000;
/// A longer sum is left to a calculator.
const MOST_TERMS: usize = 8;
const COUNTS: [&str; 3] = ["exactly", "at-least", "at-most"];

pub const TASK: Task = Task {
    name: "bit-errors",
    skill: "bit-errors",
    title: "The chance of errors",
    topic: Topic::Detection,
    needs: &[],
    keys: &[
        Key::required("n", "The bits in the word"),
        Key::required("p", "The chance that one bit is wrong"),
        Key::optional("exactly", "The number of errors"),
        Key::optional("at-least", "In place of `exactly`: the fewest errors"),
        Key::optional("at-most", "In place of `exactly`: the most errors"),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let n = draw.dice.within(6..=20);
    let hundredths = draw.dice.within(2..=25);
    let count = draw.dice.within(1..=3);
    draw.set("n", n);
    draw.set("p", write_number(hundredths as f64 / 100.0));
    let key = COUNTS
        .into_iter()
        .find(|key| draw.fields.has(key))
        .unwrap_or(draw.level.of(["exactly", "at-most", "at-least"]));
    draw.set(key, if key == "exactly" { count } else { 2 });
}

#[derive(Clone, Copy)]
struct Link {
    n: usize,
    p: f64,
}

impl Link {
    fn chance(self, errors: usize) -> f64 {
        binomial_chance(self.n, errors, self.p)
    }

    fn one_pattern(self, errors: usize) -> f64 {
        self.p.powi(errors as i32) * (1.0 - self.p).powi((self.n - errors) as i32)
    }

    fn product(self, errors: usize) -> String {
        let [wrong, right] = [self.p, 1.0 - self.p].map(write_number);
        format!(
            "C({}, {errors}) × {wrong}{} × {right}{}",
            self.n,
            superscript(errors),
            superscript(self.n - errors)
        )
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let fields = given.fields;
    let n = fields.count("n", 1..=LONGEST)?.ok_or_else(|| fields.missing("n", "8"))?;
    let link = Link { n, p: fields.probability("p")? };
    let key =
        fields.one_of(&COUNTS, "says how many")?.ok_or_else(|| fields.missing("exactly", "2"))?;
    let count = fields.count(key, 0..=n)?.unwrap_or(0);

    let statement = format!(
        "Each of {} is wrong with probability {}, whatever the others are. Find the probability \
         of {} {}.",
        counted(n, "bit"),
        write_number(link.p),
        key.replace('-', " "),
        counted(count, "error")
    );
    let wanted = match key {
        "exactly" => count..=count,
        "at-least" => count..=n,
        _ => 0..=count,
    };
    let total: f64 = wanted.clone().map(|errors| link.chance(errors)).sum();
    Ok(Exercise::new(statement, move |work| walk(work, link, &wanted, total)))
}

fn walk(work: &mut Work, link: Link, wanted: &RangeInclusive<usize>, exact: f64) {
    let fewest = *wanted.start();
    let most = *wanted.end();
    // For "at least", the counts that are too few may be quicker to add up.
    let is_by_rest = most == link.n && (1..=most - fewest).contains(&fewest);
    let counts = if is_by_rest { 0..=fewest - 1 } else { wanted.clone() };
    let counts = Vec::from_iter(counts.take(MOST_TERMS + 1));
    let is_asked = counts.len() <= MOST_TERMS && fewest < most;

    let terms: Vec<f64> = counts.iter().map(|&errors| link.chance(errors)).collect();
    let own = if is_asked { ask_terms(work, link, &counts, &terms) } else { terms.clone() };
    let from = |terms: &[f64]| {
        if is_by_rest { 1.0 - terms.iter().sum::<f64>() } else { terms.iter().sum() }
    };
    let carried = carried(&own, &terms);
    let total = if carried == terms { exact } else { from(&carried) };

    let sum = shortened(counts.iter().map(|&errors| link.product(errors)), " + ");
    work.step("probability", Measure::NUMBER, total)
        .result()
        .wording(|| {
            Wording::new("probability", "Find the probability that is asked for.").hints(
                "Exactly k errors can fall in C(n, k) ways, each with probability pᵏ(1 − p)ⁿ⁻ᵏ.",
                if is_by_rest {
                    "Add up the counts that are too few, and take that from 1. Keep many figures."
                } else {
                    "Work that out for each count that is wanted, and add."
                },
                format!(
                    "{} = {}.",
                    if is_by_rest { format!("1 − ({sum})") } else { sum },
                    write_number(total)
                ),
            )
        })
        .recalls(|| is_asked.then(|| Exhibit::value("terms", entropies::numbers(&own))))
        .synonyms(|| {
            is_asked.then(|| from(&own)).filter(|rounded| (rounded - exact).abs() < 0.1 * exact)
        })
        .breaks_down(|_| term_piece(link, most).filter(|_| fewest == most))
        .slips(Slip::OnePattern, || (fewest == most).then(|| link.one_pattern(most)))
        .slip(Slip::WrongOperand.by("give the chance of the opposite"), || 1.0 - total)
        .ask();
}

fn ask_terms(work: &mut Work, link: Link, counts: &[usize], terms: &[f64]) -> Vec<f64> {
    work.table("terms", Measure::NUMBER, terms.to_vec())
        .wording(|| {
            Wording::new(
                "terms",
                "Find the probability of exactly each of these numbers of errors.",
            )
            .hints(
                "Count the ways to place the errors, and multiply by the chance of one way.",
                "Use C(n, k) × pᵏ × (1 − p)ⁿ⁻ᵏ.",
                format!("They are {}.", entropies::numbers(terms)),
            )
        })
        .column("errors", || counts)
        .headers(|| ["probability"])
        .row_working(|row| format!("{} = {}.", link.product(counts[row]), write_number(terms[row])))
        .row_slip(Slip::OnePattern, |above| [link.one_pattern(counts[above.len()])])
        .figure(bar_chart("k =", counts[0]))
        .breaks_down(|row| term_piece(link, counts[row]))
        .ask()
}

/// C(n, k) pᵏ (1 − p)ⁿ⁻ᵏ, a factor at a time, where a calculator can hold those.
fn term_piece(link: Link, errors: usize) -> Option<Breakdown> {
    let one = link.one_pattern(errors);
    let chance = link.chance(errors);
    let ways = (chance / one).round();
    let exercise = Exercise::new(format!("Work out {}.", link.product(errors)), move |work| {
        let steps = [
            (
                "ways",
                "In how many ways can the errors be placed?",
                "C(n, k) is n(n − 1)…, with k factors, divided by k!.",
                ways,
            ),
            (
                "pattern",
                "How likely is one such pattern?",
                "Multiply p for each wrong bit, and 1 − p for each right one.",
                one,
            ),
            (
                "probability",
                "How likely is it that one of them occurs?",
                "Multiply the last two answers.",
                chance,
            ),
        ];
        for (step, prompt, method, value) in steps {
            work.step(step, Measure::NUMBER, value)
                .result_if(step == "probability")
                .wording(|| {
                    Wording::new(step, prompt).hints(
                        "Every pattern with that many errors is as likely as any other.",
                        method,
                        format!("That is {}.", write_number(value)),
                    )
                })
                .ask();
        }
    });
    (one > 1e-100).then(|| Breakdown::new("a factor at a time", TASK.skill, exercise))
}
