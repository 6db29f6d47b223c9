//! The dual's weights, from the code's.

use num_bigint::BigUint;

use super::codes::{OVER_ANY_FIELD, length_and_alphabet};
use crate::codes::weights::{dual_distribution, krawtchouk};
use crate::given::{Code, Given, Refusal, Result};
use crate::notation::text::{join, superscript};
use crate::step::format::Tally;
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::charts::bar_chart;
use crate::tasks::working::lists::shortened;
use crate::tasks::working::symbol_codes;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

const LONGEST: usize = 64;

pub const TASK: Task = Task {
    name: "macwilliams",
    skill: "macwilliams",
    title: "The MacWilliams identity",
    topic: Topic::Bounds,
    needs: &["weights", "dual"],
    keys: &[],
    code: Some(OVER_ANY_FIELD),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let (n, q) = length_and_alphabet(given);
    if n > LONGEST {
        let cause = format!("this task takes codes of up to {LONGEST} bits");
        return Err(Refusal::new(
            &given.fields.at,
            cause,
            "use a shorter code, or ask for `weights`",
        ));
    }
    let mut counts = match given.code.and_then(Code::symbols) {
        Some(code) => symbol_codes::weights(given, code)?.0,
        None => given.block()?.weights(given.monitor)?.0.clone(),
    };
    counts.resize(n + 1, BigUint::ZERO);

    let statement = "Find the weight distribution of the dual code, by the MacWilliams identity.";
    Ok(Exercise::new(statement, move |work| {
        let own = work
            .table("weights", Tally, counts.clone())
            .wording(|| {
                Wording::new("A", "How many words of the code itself have each weight?").hints(
                    "The identity starts from the code's own weight enumerator.",
                    "List the codewords, and weigh each.",
                    format!("From weight 0, the counts are {}.", join(&counts, ", ")),
                )
            })
            .column("weight", || 0..counts.len())
            .headers(|| ["words"])
            .row_working(|row| format!("The codewords of weight {row} number {}.", counts[row]))
            .ask();
        ask_dual(work, &own, q);
    }))
}

fn ask_dual(work: &mut Work, counts: &[BigUint], q: usize) {
    let rest = if q == 2 { "(1 + z)".into() } else { format!("(1 + {}z)", q - 1) };
    let n = counts.len() - 1;
    let dual = dual_distribution(counts, q);
    let size: BigUint = counts.iter().sum();
    let present = || counts.iter().enumerate().filter(|(_, count)| **count != BigUint::ZERO);
    let term = |(weight, count): (usize, &BigUint)| {
        format!("{count}(1 − z){}{rest}{}", superscript(weight), superscript(n - weight))
    };

    work.table("distribution", Tally, dual.clone())
        .result()
        .wording(|| {
            Wording::new("B", "How many words of the dual have each weight?").hints(
                format!(
                    "Each codeword of weight w adds (1 − z)ʷ{rest}ⁿ⁻ʷ. The mean of these counts \
                     the dual's words, by powers of z."
                ),
                format!("Expand {}, and divide by {size}.", shortened(present().map(term), " + ")),
                format!("From z⁰, the coefficients are {}.", join(&dual, ", ")),
            )
        })
        .recalls(|| [Exhibit::value("A", join(counts, ", "))])
        .column("weight", || 0..=n)
        .figure(bar_chart("weight", 0))
        .headers(|| ["words"])
        .row_working(|row| {
            let product = |(weight, count): (usize, &BigUint)| {
                format!("{count} × {}", krawtchouk(n, weight, q)[row])
            };
            format!(
                "For z{}, ({}) / {size} = {}.",
                superscript(row),
                shortened(present().map(product), " + "),
                dual[row]
            )
        })
        .ask();
}
