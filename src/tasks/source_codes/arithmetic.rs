//! Arithmetic coding: each symbol narrows an interval.

use super::ranges::{check_width, ranges, shown_ranges};
use super::{arithmetic_decoding, message};
use crate::figure::nested_intervals;
use crate::given::{Given, Result, random_code};
use crate::notation::write_number;
use crate::step::format::{End, Format, Interval};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::entropies::SOURCE;
use crate::tasks::working::lists::{shortened, unfolded};
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

const WHOLE: (f64, f64) = (0.0, 1.0);

/// A symbol of the message, and its part of [0, 1).
type Pick = (String, (f64, f64));

pub const TASK: Task = Task {
    name: "arithmetic",
    skill: "arithmetic",
    title: "Arithmetic coding",
    topic: Topic::SourceCodes,
    needs: &[],
    keys: &[
        Key::optional("message", "The symbols to encode"),
        Key::optional("received", "In place of `message`: a number to decode"),
        Key::optional("length", "How many symbols that number holds"),
    ],
    code: Some(CodeNeed {
        random: |_, _| random_code::template("source", "probabilities").with("n", 3),
        ..SOURCE
    }),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    if draw.fields.has("received") {
        let tag = format!("0.{:03}", draw.dice.within(1..=999));
        draw.set("received", tag);
        return draw.set("length", 4);
    }
    message::roll(draw, draw.level.of([3, 4, 4]));
}

fn narrowed((low, high): (f64, f64), (from, to): (f64, f64)) -> (f64, f64) {
    (low + (high - low) * from, low + (high - low) * to)
}

fn working((low, high): (f64, f64), share: f64) -> String {
    let end = End { width: (high - low) / 10.0 };
    format!(
        "{} + {} × {} = {}",
        end.write(&low),
        end.write(&(high - low)),
        write_number(share),
        end.write(&(low + (high - low) * share))
    )
}

fn prepare(given: &Given) -> Result<Exercise> {
    let source = message::source(given)?;
    if given.fields.has("received") {
        return arithmetic_decoding::prepare(given, source);
    }

    let message = message::read(given, &source.names)?
        .ok_or_else(|| given.fields.missing("message", "CAB"))?;
    let ranges = ranges(&source);
    let picks: Vec<Pick> =
        message.iter().map(|&symbol| (source.names[symbol].clone(), ranges[symbol])).collect();
    let width = picks.iter().map(|(_, (from, to))| to - from).product();
    check_width(given, width, "message", "use a shorter message")?;

    let ranges = shown_ranges(&source, &ranges);
    let statement = format!(
        "Find the interval that arithmetic coding gives {}. The symbols share [0, 1) in the order \
         given.",
        message::written(&source.names, &message)
    );
    Ok(Exercise::new(statement, move |work| {
        let before = ask_intervals(work, &picks, &ranges);
        ask_ends(work, before, &picks[picks.len() - 1], &ranges);
    }))
}

/// Returns the interval that the last symbol narrows.
fn ask_intervals(work: &mut Work, picks: &[Pick], ranges: &Exhibit) -> (f64, f64) {
    let next = |above: &[(f64, f64)]| {
        Some(narrowed(*above.last().unwrap_or(&WHOLE), picks.get(above.len())?.1))
    };
    let mut rows = unfolded(next);
    // The ends of the last interval are steps of their own.
    rows.pop();
    let drawn = picks.to_vec();

    let own = work
        .table("intervals", Interval, rows.clone())
        .wording(|| {
            Wording::new("intervals", "Give the interval after each symbol but the last.").hints(
                "Each symbol takes the same part of the present interval as it has of [0, 1).",
                "Each new end is low + width × that end of the symbol's range.",
                format!("They are {}.", shortened(rows.iter().map(|row| Interval.show(row)), ", ")),
            )
        })
        .shows(|| [ranges.clone()])
        .column("symbol", || picks[..rows.len()].iter().map(|(name, _)| name))
        .headers(|| ["low, high"])
        .row_working(|row| {
            let before = row.checked_sub(1).map_or(WHOLE, |above| rows[above]);
            let (from, to) = picks[row].1;
            format!("{}, and {}.", working(before, from), working(before, to))
        })
        .follows(next)
        .row_slip(
            Slip::WrongOperand.by("give the symbol's own range, without scaling it"),
            |above| [picks[above.len()].1],
        )
        .figure(move |rows, _| {
            let before = [WHOLE].into_iter().chain(rows.iter().copied());
            let row = |((name, part), before): (&Pick, (f64, f64))| {
                (name.clone(), *part, Interval.show(&before))
            };
            nested_intervals(&Vec::from_iter(drawn.iter().zip(before).map(row)))
        })
        .ask();
    own.last().zip(rows.last()).map_or(WHOLE, |(own, exact)| Interval.carried(*own, *exact))
}

fn ask_ends(work: &mut Work, before: (f64, f64), (name, part): &Pick, ranges: &Exhibit) {
    let (low, high) = narrowed(before, *part);
    for (step, value, share) in [("low", low, part.0), ("high", high, part.1)] {
        work.step(step, End { width: (high - low).abs() }, value)
            .result()
            .wording(|| {
                Wording::new(step, format!("Find the {step} end of the last interval.")).hints(
                    "The last symbol narrows the interval as the others did.",
                    format!(
                        "Add width × {} to the old low end, since that is the {step} end of \
                         {name}.",
                        write_number(share)
                    ),
                    format!("{}.", working(before, share)),
                )
            })
            .shows(|| [ranges.clone(), Exhibit::value("so far", Interval.show(&before))])
            .ask();
    }
}
