//! The entropy of a Markov source.

use super::entropy::{SYMBOL_RATE, ask_rate, numbers, symbol_rate};
use crate::codes::information::{entropy, transposed};
use crate::figure::channel;
use crate::given::{Code, Given, Markov, Result, random_code};
use crate::notation::text::join;
use crate::notation::write_number;
use crate::step::format::{Format, Measure};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::entropies::{
    self, carried, dot, entropy_piece, in_other_bases, weighted_sum,
};
use crate::tasks::working::lists::shortened;
use crate::tasks::working::sums::weighted_piece;
use crate::tasks::{CodeNeed, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "entropy",
    skill: "markov-entropy",
    title: "Entropy of a Markov source",
    topic: Topic::Information,
    needs: &["entropy"],
    keys: &[SYMBOL_RATE],
    code: Some(CodeNeed {
        phrase: "a Markov source",
        fits: |code| matches!(code, Code::Markov(_)),
        random: |_, _| random_code::template("source", "transitions"),
    }),
    numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let Some(Code::Markov(source)) = given.code.cloned() else {
        unreachable!("the task fits its code")
    };
    let (rate, asked) = symbol_rate(given)?;

    let statement =
        format!("Find the stationary probabilities, and the entropy of a symbol.{asked}");
    Ok(Exercise::new(statement, move |work| {
        let shares = carried(&ask_stationary(work, &source), &source.stationary);
        let of_states = ask_states(work, &source);
        let total = dot(&shares, &of_states);

        let own = work
            .step("entropy", Measure::BITS, total)
            .result()
            .wording(|| {
                Wording::new("H", "Find the entropy of the source, in bits a symbol.").hints(
                    "It is the mean of the states' entropies, weighted by the time spent in each.",
                    "Multiply each state's entropy by its stationary probability, and add.",
                    format!("{} = {}.", weighted_sum(&shares, &of_states), write_number(total)),
                )
            })
            .shows(|| {
                [
                    Exhibit::value("stationary", entropies::numbers(&shares)),
                    Exhibit::value("entropies", entropies::numbers(&of_states)),
                ]
            })
            .breaks_down(|_| weighted_piece(&shares, &of_states, TASK.skill))
            .slip(Slip::WrongOperand.by("take the entropy of the stationary probabilities"), || {
                entropy(&shares)
            })
            .slips(Slip::Unweighted, || {
                let sum: f64 = of_states.iter().sum();
                [sum, sum / of_states.len() as f64]
            })
            .slips(Slip::WrongBase, || in_other_bases(total))
            .ask();
        ask_rate(work, Measure::BITS.carried(own, total), rate);
    }))
}

fn ask_stationary(work: &mut Work, source: &Markov) -> Vec<f64> {
    let balance = |state: usize| {
        let ways =
            transposed(&source.transitions).swap_remove(state).into_iter().zip(&source.names);
        let terms = ways
            .filter(|(p, _)| *p > 0.0)
            .map(|(p, from)| format!("{} P({from})", write_number(p)));
        format!("P({}) = {}", source.names[state], shortened(terms, " + "))
    };
    work.table("stationary", Measure::NUMBER, source.stationary.clone())
        .result()
        .wording(|| {
            Wording::new(
                "stationary",
                "In the long run, what share of the time is spent in each state?",
            )
            .hints(
                "Each state is entered as often as it is left, so one more step changes no \
                 probability.",
                format!(
                    "Read down a column: {}. Use all such equations but one, and that the shares \
                     sum to 1.",
                    balance(0)
                ),
                format!(
                    "{} and the sum of 1 give {}.",
                    join((1..source.names.len().min(4)).map(balance), ", "),
                    entropies::numbers(&source.stationary)
                ),
            )
        })
        .column("state", || &source.names)
        .headers(|| ["P"])
        .figure_of(
            || channel(&source.names, &source.names, &source.transitions),
            |arrows, _, _| arrows.clone(),
        )
        .row_working(|row| {
            format!("{}, which comes to {}.", balance(row), write_number(source.stationary[row]))
        })
        .ask()
}

fn ask_states(work: &mut Work, source: &Markov) -> Vec<f64> {
    let exact: Vec<f64> = source.transitions.iter().map(|row| entropy(row)).collect();
    let own = work
        .table("state-entropies", Measure::BITS, exact.clone())
        .wording(|| {
            Wording::new("entropies", "Find the entropy of the next symbol, from each state.")
                .hints(
                    "While it is in one state, the source is an ordinary one.",
                    "Add up p log₂(1/p) along that state's row.",
                    format!("The rows give {}.", entropies::numbers(&exact)),
                )
        })
        .column("state", || &source.names)
        .headers(|| ["H"])
        .row_working(|row| {
            format!(
                "The entropy of {} is {}.",
                entropies::numbers(&source.transitions[row]),
                write_number(exact[row])
            )
        })
        .breaks_down(|row| entropy_piece(&source.transitions[row]))
        .row_slip(Slip::WrongBase, |above| in_other_bases(exact[above.len()]))
        .ask();
    carried(&own, &exact)
}
