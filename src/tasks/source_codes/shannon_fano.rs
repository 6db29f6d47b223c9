//! The Shannon–Fano code, split by split.

use super::assigned::{Assignment, MESSAGE, numbers};
use super::{decoding, message};
use crate::codes::source_codes::Source;
use crate::figure::{Segment, segments};
use crate::given::{Given, Result};
use crate::notation::write_number;
use crate::step::format::Count;
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::entropies::SOURCE;
use crate::tasks::working::lists::shortened;
use crate::tasks::{Exercise, Task, Topic};

/// With more symbols, the ways in which ties can fall are too many to go through.
const MOST_SEARCHED: usize = 32;

pub const TASK: Task = Task {
    name: "shannon-fano",
    skill: "shannon-fano",
    title: "Shannon–Fano code",
    topic: Topic::SourceCodes,
    needs: &["entropy", "prefix-code"],
    keys: &[MESSAGE, decoding::RECEIVED],
    code: Some(SOURCE),
    numbers: |draw| {
        decoding::roll(draw, |given| Ok(message::source(given)?.shannon_fano_code()));
        numbers(draw)
    },
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    if given.fields.has("received") {
        return decoding::with_code(given, message::source(given)?.shannon_fano_code(), 2);
    }

    let assignment = Assignment::read(given, 2)?;
    let source = assignment.source.clone();
    let ranked = source.ranked();
    let code = source.shannon_fano_code();
    let costs = if ranked.len() <= MOST_SEARCHED {
        Vec::from_iter(source.shannon_fano_costs(&ranked))
    } else {
        Vec::new()
    };

    Ok(Exercise::new(assignment.statement("a Shannon–Fano code", ""), move |work| {
        ask_split(work, &source, &ranked);
        let judge = |own: &[String]| match source.is_shannon_fano(own, &ranked, 0) {
            true => Ok(()),
            false => Err("Some split is not the most even one. Keep the symbols in order, and \
                          split until each is alone."
                .into()),
        };
        let own = assignment
            .codewords(work, &code, judge)
            .wording(|| {
                Wording::new(
                    "codewords",
                    "Give each symbol's codeword. Either half may be called 0.",
                )
                .hints(
                    "Each split gives one more digit to all the symbols in it.",
                    "Give one group 0 and the other 1. Then split each group in the same way.",
                    format!("One such code is {}.", assignment.listing(&code)),
                )
            })
            .shows(|| [in_order(&source, &ranked)])
            .row_working(|row| {
                format!(
                    "With 0 for each upper group and 1 for each lower, {} gets {}.",
                    source.names[row], code[row]
                )
            })
            .ask();
        assignment.ask_measures(work, &own, &costs);
        assignment.ask_encoded(work, &own);
    }))
}

fn in_order(source: &Source, ranked: &[usize]) -> Exhibit {
    let symbol = |&symbol: &usize| {
        format!("{} {}", source.names[symbol], write_number(source.share(source.weights[symbol])))
    };
    Exhibit::Text(format!("In order: {}", shortened(ranked.iter().map(symbol), ", ")))
}

fn ask_split(work: &mut Work, source: &Source, ranked: &[usize]) {
    let sizes = source.even_splits(ranked);
    let upper = source.share(ranked[..sizes[0]].iter().map(|&symbol| source.weights[symbol]).sum());
    work.step("first-split", Count, sizes[0])
        .wording(|| {
            Wording::new(
                "first split",
                "Put the likeliest symbols first, and split them in two. How many are in the \
                 upper group?",
            )
            .hints(
                "A digit tells most when its two values are equally likely.",
                "Add the probabilities from the top, and stop where the sum is nearest to a half.",
                format!(
                    "After {}, the groups have {} and {}.",
                    sizes[0],
                    write_number(upper),
                    write_number(1.0 - upper)
                ),
            )
        })
        .shows(|| [in_order(source, ranked)])
        .figure_of(
            || {
                let symbol = |&symbol: &usize| {
                    (source.names[symbol].clone(), source.share(source.weights[symbol]))
                };
                Vec::from_iter(ranked.iter().map(symbol))
            },
            |symbols, own| {
                let upper = own.copied().unwrap_or(0);
                let symbol = |(place, (name, p)): (usize, &(String, f64))| Segment {
                    is_lit: place < upper,
                    ..Segment::new(name, *p)
                };
                segments(&[
                    symbols.iter().enumerate().map(symbol).collect(),
                    [0.5; 2].map(|half| Segment::new("half", half)).into(),
                ])
            },
        )
        .ties(|| sizes.clone())
        .ask();
}
