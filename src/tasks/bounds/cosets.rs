//! What the weights of the coset leaders tell: the covering radius, and how often decoding fails.

use num_bigint::BigUint;

use super::codes::{OVER_ANY_FIELD, length_and_alphabet};
use crate::algebra::weight;
use crate::codes::bounds::leader_counts;
use crate::codes::information::binomial_chance;
use crate::codes::weights::binomials;
use crate::given::{Code, Given, Refusal, Result};
use crate::notation::text::{counted, join, superscript};
use crate::notation::write_number;
use crate::step::format::{Count, Measure};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::{Amount, bar_chart};
use crate::tasks::working::symbol_codes;
use crate::tasks::{Draw, Exercise, Key, Task, Topic, no_numbers};

const MOST_CHECKS: usize = 16;

pub const RADIUS: Task = Task {
    name: "covering-radius",
    skill: "covering-radius",
    title: "Covering radius",
    topic: Topic::Bounds,
    needs: &["standard-array"],
    keys: &[],
    code: Some(OVER_ANY_FIELD),
    numbers: no_numbers,
    prepare: prepare_radius,
};

pub const DECODER_ERROR: Task = Task {
    name: "decoder-error",
    skill: "decoder-error",
    title: "How often decoding fails",
    topic: Topic::Bounds,
    needs: &["standard-array", "bit-errors"],
    keys: &[Key::required("p", "The chance that one bit is wrong")],
    code: Some(OVER_ANY_FIELD),
    numbers,
    prepare: prepare_error,
};

fn numbers(draw: &mut Draw) {
    let p = write_number(draw.dice.within(2..=20) as f64 / 100.0);
    draw.set("p", p);
}

fn leaders(given: &Given) -> Result<Vec<usize>> {
    if let Some(code) = given.code.and_then(Code::symbols) {
        let weights: Vec<usize> =
            symbol_codes::cosets(given, code)?.iter().map(|coset| weight(&coset.leader)).collect();
        let counts = (0..).map(|wanted| weights.iter().filter(|&&weight| weight == wanted).count());
        return Ok(counts.take_while(|&count| count > 0).collect());
    }
    let code = given.block()?;
    if code.checks() > MOST_CHECKS {
        let cause =
            format!("this task lists every coset, and takes up to {MOST_CHECKS} check bits");
        return Err(Refusal::new(&given.fields.at, cause, "use a smaller code"));
    }
    Ok(leader_counts(&code.linear().systematic_check()))
}

/// Returns a count for each weight from 0.
fn ask_leaders(work: &mut Work, counts: &[usize]) -> Vec<usize> {
    let cosets: usize = counts.iter().sum();
    let own = work
        .table("leaders", Count, counts[1..].to_vec())
        .shares("leader weights", ())
        .wording(|| {
            Wording::new("leaders", "How many coset leaders have weight 1, weight 2, and so on?")
                .hints(
                    "Each syndrome has one leader: the lightest pattern that gives it.",
                    format!(
                        "Count the different columns of H, with their multiples. Then count the \
                         new syndromes that two columns give, and so on, until all {cosets} are \
                         found."
                    ),
                    format!("With the zero word, {} = {cosets}.", join(counts, " + ")),
                )
        })
        .operand_column("weight", || 1..counts.len())
        .headers(|| ["leaders"])
        .figure(bar_chart("weight", 1))
        .row_working(|row| {
            format!(
                "Combinations of {} of H give {} that fewer do not.",
                counted(row + 1, "column"),
                counted(counts[row + 1], "syndrome")
            )
        })
        .row_explain(|row, &entered| {
            Some(match entered > counts[row + 1] {
                true => "A pattern leads a coset only if no other has taken its syndrome. Count \
                         the new syndromes, and not the patterns."
                    .into(),
                false => "More syndromes are reached at this weight. Try every choice of places, \
                          and over GF(q) every size of error too."
                    .into(),
            })
        })
        .ask();
    [vec![1], own].concat()
}

fn shown_leaders(counts: &[usize]) -> Exhibit {
    Exhibit::value("leaders from weight 1", join(&counts[1..], ", "))
}

fn prepare_radius(given: &Given) -> Result<Exercise> {
    let counts = leaders(given)?;
    Ok(Exercise::new("Find the covering radius of the code.", move |work| {
        let own = ask_leaders(work, &counts);
        let radius = own.iter().rposition(|&count| count > 0).unwrap_or(0);
        work.step("radius", Count, radius)
            .result()
            .wording(|| {
                Wording::new("radius", "What is the covering radius?").hints(
                    "It is the furthest that any word is from the code.",
                    "A word is as far from the code as its coset's leader is heavy. Take the \
                     heaviest leader.",
                    format!("The heaviest leader has weight {radius}."),
                )
            })
            .recalls(|| [shown_leaders(&own)])
            .ask();
    }))
}

/// The chance of a pattern that is no leader. Adding those keeps the figures that 1 − P would lose.
fn failure((n, q): (usize, usize), p: f64, leaders: &[usize]) -> f64 {
    let missed = |(weight, all): (usize, BigUint)| {
        let all = all.amount() * (q as f64 - 1.0).powi(weight as i32);
        (1.0 - *leaders.get(weight).unwrap_or(&0) as f64 / all) * binomial_chance(n, weight, p)
    };
    binomials(n).enumerate().map(missed).sum()
}

fn prepare_error(given: &Given) -> Result<Exercise> {
    let counts = leaders(given)?;
    let p = given.fields.probability("p")?;
    let (n, q) = length_and_alphabet(given);
    let (unit, each) =
        if q == 2 { ("bit", "p".into()) } else { ("symbol", format!("(p/{})", q - 1)) };
    let statement = format!(
        "Each {unit} is wrong with probability {}. How likely is decoding by coset leaders to \
         give a wrong word?",
        write_number(p)
    );

    Ok(Exercise::new(statement, move |work| {
        let own = ask_leaders(work, &counts);
        let chance = failure((n, q), p, &own);
        let term = |(weight, count): (usize, &usize)| {
            format!(
                "{count} × {}{} × {}{}",
                write_number(p / (q - 1) as f64),
                superscript(weight),
                write_number(1.0 - p),
                superscript(n - weight)
            )
        };
        work.step("probability", Measure::NUMBER, chance)
            .result()
            .effort(Effort::Line)
            .wording(|| {
                Wording::new("probability", "Find the probability of a wrong word.").hints(
                    "Decoding is right exactly when the error is a coset leader.",
                    format!(
                        "A leader of weight w has probability {each}ʷ(1 − p)ⁿ⁻ʷ. Add these up, \
                         and take the sum from 1."
                    ),
                    format!(
                        "1 − ({}) = {}.",
                        join(own.iter().enumerate().map(term), " + "),
                        write_number(chance)
                    ),
                )
            })
            .recalls(|| [shown_leaders(&own)])
            .slip(Slip::WrongOperand.by("give the chance that it is right"), || 1.0 - chance)
            .slip(Slip::Incomplete.by("leave out the heaviest leaders"), || {
                failure((n, q), p, &own[..own.len() - 1])
            })
            .ask();
    }))
}
