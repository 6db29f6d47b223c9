//! How many check bits a Hamming code has, and where they go.

use super::positions::from_other_end;
use crate::codes::hamming::HammingCode;
use crate::notation::text::{counted, listed, superscript};
use crate::step::format::{Count, Indices, NamedCount};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

/// The most check bits whose positions are asked for, whatever a student has answered.
const MOST_CHECKS: usize = 16;

/// Asks how many check bits there are and where they go, unless an earlier part has. Returns how
/// many.
pub fn ask_layout(work: &mut Work, code: HammingCode) -> usize {
    if let Some(checks) = work.recall("check-bits", &Count) {
        return checks;
    }

    let right = code.check_bits();
    let checks = work
        .step("check-bits", NamedCount::CHECK_BITS, right)
        .wording(|| count_wording(code))
        .breaks_down(|_| Some(piece(code)))
        .diagnose(|&checks| {
            let is_near = checks.abs_diff(right) == 1;
            is_near.then(|| Slip::CheckWidth.seen_as(count_fault(code, checks)))
        })
        .explain(|&checks| Some(count_fault(code, checks)))
        .ask();
    work.remember("check-bits", &Count, &checks);

    ask_positions(work, code, checks);
    checks
}

fn count_wording(code: HammingCode) -> Wording {
    let r = code.check_bits();
    let k = code.k();
    let last = code.positions;
    let aside = if code.extended.is_some() { " Leave out the overall parity bit." } else { "" };

    let working = match last.is_power_of_two() {
        true => format!("There are {r} powers of 2 up to position {last}, so r = {r}."),
        false => format!(
            "With k = {k}, 2{} ≥ {k} + {r} + 1, but 2{} < {k} + {} + 1. So r = {r}: one check bit \
             for each power of 2 up to {last}.",
            superscript(r),
            superscript(r - 1),
            r - 1
        ),
    };

    Wording::new("r", format!("How many check bits, r, are there?{aside}")).hints(
        "The checks must be able to name every position, and also to say that there is no error.",
        "From k, try r = 2, 3, 4, … until 2ʳ ≥ k + r + 1. From a length, count the powers of 2 up \
         to it.",
        working,
    )
}

/// The most positions that so many check bits can name.
fn longest(checks: usize) -> usize {
    (1 << checks) - 1
}

fn count_fault(code: HammingCode, checks: usize) -> String {
    if checks > MOST_CHECKS {
        return "Each check bit doubles the positions that can be named, so far fewer are enough."
            .into();
    }

    let bits = counted(checks, "check bit");
    let positions = counted(longest(checks), "position");
    let message = counted(longest(checks) - checks, "message bit");
    if checks < code.check_bits() {
        return format!(
            "With {bits} the syndrome can name only {positions}, which leaves room for {message}. \
             This word is longer."
        );
    }

    let is_overall = code.extended.is_some() && checks == code.check_bits() + 1;
    let aside = if is_overall { " Did you count the overall parity bit?" } else { "" };
    format!(
        "With {bits} the code could have {message} in {positions}. Fewer are enough here.{aside}"
    )
}

/// Tries r = 2, 3, … and goes one past the answer, so that the last row does not give it away.
fn piece(code: HammingCode) -> Breakdown {
    let exercise =
        Exercise::new("Find how long a word each number of check bits can serve.", move |work| {
            let tried: Vec<usize> = (2..=code.check_bits() + 1).collect();
            let named = ask_named(work, &tried);
            let room = |(&checks, &named): (&usize, &usize)| {
                let message = named.saturating_sub(checks);
                Exhibit::Text(format!(
                    "r = {checks}: up to {named} positions, {message} for the message"
                ))
            };

            work.step("check-bits", NamedCount::CHECK_BITS, code.check_bits())
                .result()
                .wording(|| {
                    let wording = count_wording(code);
                    let prompt = "Which is the least r with room for the word of your problem?";
                    Wording { prompt: prompt.into(), ..wording }
                })
                .recalls(|| tried.iter().zip(&named).map(room))
                .explain(|&checks| Some(count_fault(code, checks)))
                .ask();
        });
    Breakdown::new("try each r in turn", "hamming-parameters", exercise)
}

fn ask_named(work: &mut Work, tried: &[usize]) -> Vec<usize> {
    let named: Vec<usize> = tried.iter().copied().map(longest).collect();
    work.table("named", Count, named.clone())
        .wording(|| {
            Wording::new("positions", "How many positions can a syndrome of r bits name?").hints(
                "Each syndrome names one position, but the zero syndrome is kept for no error.",
                "There are 2ʳ syndromes. Take one away.",
                format!("They name {}.", listed(&named)),
            )
        })
        .column("r", || tried)
        .headers(|| ["positions"])
        .row_working(|row| format!("2{} − 1 = {}.", superscript(tried[row]), named[row]))
        .row_explain(|row, &count| {
            let is_all = count == named[row] + 1;
            is_all.then(|| "That counts the zero syndrome too, which names no position.".into())
        })
        .ask()
}

fn ask_positions(work: &mut Work, code: HammingCode, checks: usize) {
    let count = checks.clamp(1, MOST_CHECKS);
    let powers: Vec<usize> = (0..count).map(|place| 1 << place).collect();
    let together = |first: usize| (first..first + count).collect();

    work.step("check-positions", Indices(0..=1 << MOST_CHECKS), powers.clone())
        .wording(|| {
            Wording::new("positions", "At which positions do those check bits go?").hints(
                "A check bit's position has a single 1 in binary, so that no other check covers \
                 it.",
                format!("Take the first {checks} powers of 2, starting from 2⁰."),
                format!("The first {checks} powers of 2 are {}.", listed(&powers)),
            )
        })
        .recalls(|| [Exhibit::value("r", checks)])
        .slip(Slip::OffByOne, || powers.iter().map(|position| position - 1).collect())
        .slip(Slip::OffByOne.by("start the powers of 2 at 2¹"), || {
            let doubled = powers.iter().map(|position| position * 2);
            doubled.collect()
        })
        .slips(
            Slip::MisplacedData.seen_as("That keeps the check bits together at one end."),
            || [together(1), together(code.k() + 1)],
        )
        .slips(Slip::WrongEnd.by("count the places from the other end"), || {
            let places = powers.iter().rev().map(|&position| from_other_end(code, position));
            places.collect::<Option<Vec<usize>>>()
        })
        .explain(|positions| Some(positions_fault(positions, count)))
        .ask();
}

fn positions_fault(positions: &[usize], count: usize) -> String {
    match positions.iter().find(|position| !position.is_power_of_two()) {
        Some(0) => "There is no position 0: a syndrome of 0 means that there is no error.".into(),
        Some(position) => format!(
            "Position {position} is {position:b} in binary, so {} checks cover it. A check bit \
             needs a position that only its own check covers.",
            position.count_ones()
        ),
        None if positions.len() != count => {
            format!("That places {}, but r = {count}.", counted(positions.len(), "check bit"))
        }
        None => {
            "Each of those could hold a check bit, but you have passed over a lower one.".into()
        }
    }
}
