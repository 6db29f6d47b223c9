//! Whether a code meets the Singleton bound.

use super::codes::OVER_ANY_FIELD;
use crate::figure::segments;
use crate::given::random_code::template;
use crate::given::{Code, Given, Result};
use crate::step::format::{Count, YesNo};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::two_parts;
use crate::tasks::working::linear::any_code::AnyCode;
use crate::tasks::working::linear::distance::Distance;
use crate::tasks::working::symbol_codes;
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "mds",
    skill: "mds",
    title: "Is it MDS?",
    topic: Topic::Bounds,
    needs: &["distance"],
    keys: &[],
    code: Some(CodeNeed {
        // The only binary ones that are worth asking about.
        random: |dice, level| {
            if dice.one_in(3) {
                template("repetition", "n")
            } else {
                (OVER_ANY_FIELD.random)(dice, level)
            }
        },
        ..OVER_ANY_FIELD
    }),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let (n, k) = given.code.and_then(Code::size).unwrap_or_default();
    let ask_distance: Box<dyn Fn(&mut Work) -> usize + Send + Sync> =
        match given.code.and_then(Code::symbols).cloned() {
            Some(code) => {
                let d = symbol_codes::distance(given, &code)?;
                Box::new(move |work| symbol_codes::ask_distance(work, &code, d, false))
            }
            None => {
                let distance = Distance::of(&AnyCode::for_distances(given)?, given)?;
                Box::new(move |work| distance.recall_or_ask(work))
            }
        };

    Ok(Exercise::new("Is the code maximum distance separable?", move |work| {
        let d = ask_distance(work);
        let most = work
            .step("singleton", Count, n - k + 1)
            .wording(|| {
                Wording::new(
                    "bound",
                    "What is the greatest d that the Singleton bound allows for this n and k?",
                )
                .hints(
                    "A message with a single 1 gives a codeword with that 1 and at most all the \
                     check symbols.",
                    "d ≤ n − k + 1.",
                    format!("{n} − {k} + 1 = {}.", n - k + 1),
                )
            })
            .drawn(|| segments(&[two_parts(n, k, ["1 0 … 0", "n − k checks"])]))
            .slip(Slip::WrongOperand.by("leave out the 1"), || n - k)
            .ask();
        work.step("mds", YesNo, d == most)
            .result()
            .wording(|| {
                Wording::new("MDS", "Is the code MDS?").hints(
                    "An MDS code has as great a distance as its n and k allow.",
                    "Compare d with n − k + 1.",
                    format!("d = {d}, and the bound is {most}."),
                )
            })
            .recalls(|| [Exhibit::value("d", d), Exhibit::value("bound", most)])
            .explain(|_| Some("It is MDS exactly when d = n − k + 1.".into()))
            .ask();
    }))
}
