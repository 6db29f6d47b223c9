//! The minimum distance, and the errors that it lets a code detect and correct.

use crate::algebra::Bits;
use crate::codes::weights::correctable_errors;
use crate::given::random_code::template;
use crate::given::{BlockCode, Dice, Fields, Given, Level, Result};
use crate::notation::text::counted;
use crate::step::format::{Count, NamedCount, Pair};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::linear::any_code::{AnyCode, any_code, varied_code};
use crate::tasks::working::linear::distance::{Distance, ask_corrects};
use crate::tasks::working::linear::listing::{LISTED_BITS, Listing};
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "distance",
    skill: "distance",
    title: "Minimum distance",
    topic: Topic::Block,
    needs: &["codebook"],
    keys: &[],
    code: any_code(random),
    numbers: no_numbers,
    prepare,
};

fn random(dice: &mut Dice, level: Level) -> Fields {
    match dice.below(6) {
        0 => template("words", "codewords").with("level", level.of([1, 1, 2])),
        1 if level.number() == 3 => {
            template("cyclic", "generator").with("n", 15).with("k", dice.within(10..=11))
        }
        _ => varied_code(dice, level),
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = AnyCode::for_distances(given)?;
    let distance = Distance::of(&code, given)?;
    let listing = code.block().and_then(|_| Listing::of(&code, LISTED_BITS));
    let statement =
        "Find the minimum distance, and how many errors the code can detect and correct.";

    Ok(Exercise::new(statement, move |work| {
        let (value, evidence) = match (&listing, &code, &distance.closest) {
            (Some(listing), ..) => {
                let weighed = listing.ask(work);
                (
                    weighed.weights().filter(|&weight| weight > 0).min().unwrap_or(0),
                    Some(weighed.exhibit()),
                )
            }
            (_, AnyCode::Words(_), Some(pair)) => ask_closest(work, &code, pair, &distance),
            (_, AnyCode::Linear(block), closest) => match (block.bch(), closest) {
                (Some(bch), _) if distance.value == 2 * bch.t + 1 => ask_roots(work, block, bch.t),
                (_, Some([_, word])) => ask_lightest(work, &code, word, &distance),
                _ => (distance.value, None),
            },
            _ => (distance.value, None),
        };
        let distance = distance.ask(work, true, value, evidence);
        ask_detects(work, distance);
        ask_corrects(work, true, distance);
    }))
}

/// The distance that a step's answer points to, and that answer as an exhibit.
type Evidence = (usize, Option<Exhibit>);

fn ask_closest(work: &mut Work, code: &AnyCode, pair: &[Bits; 2], distance: &Distance) -> Evidence {
    let [a, b] = work
        .step("closest-pair", Pair(code.n()), pair.clone())
        .wording(|| {
            Wording::new("closest", "Give two codewords that are as close together as any.").hints(
                "The distance between two words is the number of places in which they differ.",
                &distance.method,
                &distance.working,
            )
        })
        .test(|[a, b]| {
            code.require(a).and(code.require(b))?;
            match (a ^ b).weight() {
                0 => Err("Choose two different words.".into()),
                apart if apart > distance.value => Err("There is a closer pair.".into()),
                _ => Ok(()),
            }
        })
        .ask();
    ((&a ^ &b).weight(), Some(Exhibit::Text(format!("Closest: {a} and {b}"))))
}

fn ask_lightest(work: &mut Work, code: &AnyCode, word: &Bits, distance: &Distance) -> Evidence {
    let word = work
        .step("lightest-word", code.word_format(), word.clone())
        .wording(|| {
            Wording::new("lightest", "Give a nonzero codeword with as few 1s as possible.").hints(
                "There are too many words to list, but one light word and a reason why none is \
                 lighter will do.",
                &distance.method,
                &distance.working,
            )
        })
        .test(|word| {
            code.require(word)?;
            match word.weight() {
                0 => Err("The zero word does not count.".into()),
                weight if weight > distance.value => {
                    Err("That is a codeword, but there is a lighter one.".into())
                }
                _ => Ok(()),
            }
        })
        .ask();
    (word.weight(), Some(Exhibit::Text(format!("Lightest codeword: {word}"))))
}

fn ask_roots(work: &mut Work, code: &BlockCode, t: usize) -> Evidence {
    let roots = work
        .step("consecutive-roots", Count, 2 * t)
        .wording(|| {
            let n = code.n;
            let x = code.convention.variable;
            let prompt = format!(
                "Let β have order {n}. How many of β, β², β³, … in a row are roots of g({x})?"
            );
            Wording::new("roots", prompt).hints(
                "The BCH bound: a run of consecutive roots makes d at least one more than its \
                 length.",
                format!(
                    "Take the cosets {{1, 2, 4, …}}, {{3, 6, …}}, … mod {n} until they hold n − k \
                     = {} powers. Find the first power left out.",
                    code.checks()
                ),
                format!(
                    "The cosets hold 1 to {} but not {}, so the run has {0} roots.",
                    2 * t,
                    2 * t + 1
                ),
            )
        })
        .ask();
    (roots + 1, Some(Exhibit::Text(format!("Consecutive roots: {roots}"))))
}

fn ask_detects(work: &mut Work, distance: usize) {
    let detects = distance.saturating_sub(1);
    work.step("detects", NamedCount::DETECTS, detects)
        .result()
        .explain(|&entered| {
            (entered >= distance).then(|| {
                format!(
                    "{} can turn one codeword into another, and then nothing looks wrong.",
                    counted(distance, "error")
                )
            })
        })
        .wording(|| {
            Wording::new(
                "detects",
                "Up to how many errors are always detected, if none is corrected?",
            )
            .hints(
                "Errors go unseen only when they turn one codeword into another.",
                format!("That takes at least d = {distance} errors. Any fewer are seen."),
                format!("d − 1 = {distance} − 1 = {detects}."),
            )
        })
        .recalls(|| [Exhibit::value("d", distance)])
        .slip(Slip::DetectsForCorrects, || correctable_errors(distance))
        .ask();
}
