//! Extending, puncturing and shortening a code.

use super::codes::LINEAR;
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::{LinearCode, Side};
use crate::codes::weights::Weights;
use crate::given::{Given, Refusal, Result};
use crate::step::format::NamedCount;
use crate::step::{Describe, Effort, Exhibit, Wording, Work};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

/// A larger G is not worth printing.
const MOST_SHOWN: usize = 8;

pub const TASK: Task = Task {
    name: "modify",
    skill: "modify",
    title: "Extend, puncture or shorten",
    topic: Topic::Bounds,
    needs: &["distance"],
    keys: &[
        Key::option("by", "What is done to the code", &["extend", "puncture", "shorten"]),
        Key::optional("position", "Where, from 1 on the left. By default the last"),
    ],
    code: Some(LINEAR),
    numbers,
    prepare,
};

#[derive(Clone, Copy)]
enum Change {
    Extend,
    Puncture,
    Shorten,
}

fn numbers(draw: &mut Draw) {
    let by = draw.dice.pick(&["extend", "puncture", "shorten"]);
    draw.set("by", by);
    let position = draw.dice.within(1..=draw.given().block().map_or(1, |code| code.n));
    draw.set("position", position);
}

/// Words that span the new code.
fn changed(generator: &Matrix, change: Change, place: usize) -> Matrix {
    let others = Vec::from_iter((0..generator.width()).filter(|&column| column != place));
    match change {
        Change::Extend => {
            let extended = |row: &Bits| row.iter().chain([row.weight() % 2 == 1]).collect();
            Matrix::new(generator.width() + 1, generator.rows().iter().map(extended))
        }
        Change::Puncture => generator.select_columns(&others),
        Change::Shorten => {
            let pivot = generator.rows().iter().find(|row| row.get(place));
            let cleared = |row: &Bits| {
                pivot.filter(|_| row.get(place)).map_or(row.clone(), |pivot| row ^ pivot)
            };
            let rows = generator.rows().iter().map(cleared).filter(|row| !row.is_zero());
            Matrix::new(generator.width(), rows).select_columns(&others)
        }
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let old = given.block()?;
    let changes =
        [("extend", Change::Extend), ("puncture", Change::Puncture), ("shorten", Change::Shorten)];
    let change = given.fields.choice("by", &changes)?.unwrap_or(Change::Extend);
    let position = given.fields.count("position", 1..=old.n)?.unwrap_or(old.n);

    let rows = changed(&old.linear().generator, change, position - 1);
    if rows.rank() == 0 {
        return Err(Refusal::new(
            &given.fields.at,
            "that leaves only the zero word",
            "start from a code with more message bits",
        ));
    }
    let code = LinearCode::spanned_by(&rows, Side::Left);
    let weights = Weights::of(&code, given.monitor).map_err(|_| {
        Refusal::new(
            &given.fields.at,
            "the new code is too large to find its distance",
            "use a smaller code",
        )
    })?;
    let (n, k, d) = (code.n(), code.k(), weights.minimum_distance().unwrap_or(0));

    let (asked, method) = match change {
        Change::Extend => (
            "Extend the code with an overall parity bit.".into(),
            "Add a bit to each row of G that makes its weight even.",
        ),
        Change::Puncture => (
            format!("Puncture the code at position {position}, from 1 on the left."),
            "Strike that column out of G.",
        ),
        Change::Shorten => (
            format!("Shorten the code at position {position}, from 1 on the left."),
            "Keep only the codewords with a 0 there, and strike that place out.",
        ),
    };
    Ok(Exercise::new(format!("{asked} Find n, k and d for the new code."), move |work| {
        ask_size(work, (old.n, old.k), (n, k), method);
        work.step("dmin", NamedCount::DISTANCE, d)
            .result()
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("d", "What is the new minimum distance?").hints(
                    "It is the least weight of a nonzero word of the new code.",
                    format!("{method} Then look for the lightest word."),
                    format!("The lightest nonzero words have weight {d}."),
                )
            })
            .explain(|_| {
                Some(format!(
                    "{method} Then weigh the new code's words, the sums of rows included."
                ))
            })
            .shows(|| (rows.height() <= MOST_SHOWN).then(|| Exhibit::matrix("new G", &rows)))
            .ask();
    }))
}

fn ask_size(work: &mut Work, (old_n, old_k): (usize, usize), (n, k): (usize, usize), method: &str) {
    work.step("n", NamedCount::LENGTH, n)
        .result()
        .wording(|| {
            Wording::new("n", "What is the new length?").hints(
                "One place is added or struck out.",
                method,
                format!("The length goes from {} to {n}.", old_n),
            )
        })
        .ask();

    work.step("k", NamedCount::DIMENSION, k)
        .result()
        .wording(|| {
            Wording::new("k", "What is the new dimension?").hints(
                "It falls only if codewords are dropped, or become equal.",
                method,
                format!("The dimension was {}, and is now {k}.", old_k),
            )
        })
        .ask();
}
