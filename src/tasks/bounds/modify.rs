//! Extending, puncturing and shortening a code.

use super::codes::OVER_ANY_FIELD;
use crate::algebra::{Bits, Matrix, SymbolMatrix, Symbols};
use crate::codes::golay::extend_word;
use crate::codes::linear::{LinearCode, Side};
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::codes::weights::Weights;
use crate::figure::{Figure, Segment, segments};
use crate::given::{Code, Given, Refusal, Result};
use crate::step::format::NamedCount;
use crate::step::{Describe, Effort, Exhibit, Wording, Work};
use crate::tasks::working::symbol_codes;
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
    code: Some(OVER_ANY_FIELD),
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
    let position = draw.dice.within(1..=draw.code.and_then(Code::size).map_or(1, |(n, _)| n));
    draw.set("position", position);
}

/// Words that span the new code.
fn changed(generator: &Matrix, change: Change, place: usize) -> Matrix {
    let others = Vec::from_iter((0..generator.width()).filter(|&column| column != place));
    match change {
        Change::Extend => {
            let extended = |row: &Bits| extend_word(row, Side::Right);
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

fn changed_symbols(generator: &SymbolMatrix, change: Change, place: usize) -> SymbolMatrix {
    let field = generator.field;
    let width = generator.width;
    let others = Vec::from_iter((0..width).filter(|&column| column != place));
    match change {
        Change::Extend => {
            let extended = |row: &Symbols| {
                [&row[..], &[field.negative(field.dot(row, &vec![1; width]))]].concat()
            };
            SymbolMatrix {
                field,
                width: width + 1,
                rows: generator.rows.iter().map(extended).collect(),
            }
        }
        Change::Puncture => generator.select_columns(&others),
        Change::Shorten => {
            let mut cleared =
                generator.reduced_on([place].into_iter().chain(others.iter().copied())).0;
            cleared.rows.retain(|row| row[place] == 0);
            cleared.select_columns(&others)
        }
    }
}

struct NewCode {
    n: usize,
    k: usize,
    /// `None` if it has no word but zero.
    d: Option<usize>,
    /// Rows that span it.
    rows: Exhibit,
}

fn new_code(given: &Given, change: Change, place: usize) -> Result<NewCode> {
    if let Some(old) = given.code.and_then(Code::symbols) {
        let rows = changed_symbols(&old.generator, change, place);
        let code = SymbolCode::spanned_by(&rows, Side::Left, Start::Name);
        let d = symbol_codes::weights(given, &code)?.minimum_distance();
        return Ok(NewCode { n: code.n, k: code.k, d, rows: Exhibit::symbols("new G", &rows) });
    }

    let rows = changed(&given.block()?.linear().generator, change, place);
    let k = rows.rank();
    let d = if k > 0 { distance_of_span(given, &rows)? } else { None };
    Ok(NewCode { n: rows.width(), k, d, rows: Exhibit::matrix("new G", &rows) })
}

fn distance_of_span(given: &Given, rows: &Matrix) -> Result<Option<usize>> {
    let Ok(weights) = Weights::of(&LinearCode::spanned_by(rows, Side::Left), given.monitor) else {
        let cause = "the new code is too large to find its distance";
        return Err(Refusal::new(&given.fields.at, cause, "use a smaller code"));
    };
    Ok(weights.minimum_distance())
}

fn prepare(given: &Given) -> Result<Exercise> {
    let old = given.code.and_then(Code::size).unwrap_or_default();
    let changes =
        [("extend", Change::Extend), ("puncture", Change::Puncture), ("shorten", Change::Shorten)];
    let change = given.fields.choice("by", &changes)?.unwrap_or(Change::Extend);
    let position = given.fields.count("position", 1..=old.0)?.unwrap_or(old.0);

    let NewCode { n, k, d, rows } = new_code(given, change, position - 1)?;
    let Some(d) = d else {
        let help = "start from a code with more message bits";
        return Err(Refusal::new(&given.fields.at, "that leaves only the zero word", help));
    };

    let (asked, method) = match change {
        Change::Extend => (
            "Extend the code with an overall check.".into(),
            "Add a symbol to each row of G that makes its sum 0.",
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
        ask_size(work, old, (n, k), method, || figure(change, old.0, position));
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
            .shows(|| (k <= MOST_SHOWN).then(|| rows.clone()))
            .ask();
    }))
}

/// A word of the old length `n`, and the place that changes.
fn figure(change: Change, n: usize, position: usize) -> Figure {
    let (before, name, after) = match change {
        Change::Extend => (n, "new check", 0),
        Change::Puncture => (position - 1, "struck out", n - position),
        Change::Shorten => (position - 1, "0, struck out", n - position),
    };
    let kept = |size: usize| Segment::new(format!("{size} kept"), size as f64);
    segments(&[vec![kept(before), Segment::new(name, 1.0).lit(), kept(after)]])
}

fn ask_size(
    work: &mut Work,
    (old_n, old_k): (usize, usize),
    (n, k): (usize, usize),
    method: &str,
    figure: impl FnOnce() -> Figure,
) {
    work.step("n", NamedCount::LENGTH, n)
        .result()
        .wording(|| {
            Wording::new("n", "What is the new length?").hints(
                "One place is added or struck out.",
                method,
                format!("The length goes from {old_n} to {n}."),
            )
        })
        .drawn(figure)
        .ask();

    work.step("k", NamedCount::DIMENSION, k)
        .result()
        .wording(|| {
            Wording::new("k", "What is the new dimension?").hints(
                "It falls only if codewords are dropped, or become equal.",
                method,
                format!("The dimension was {old_k}, and is now {k}."),
            )
        })
        .ask();
}
