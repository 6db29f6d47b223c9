//! The size of a Hamming code.

use crate::codes::hamming::HammingCode;
use crate::codes::linear::Side;
use crate::given::{Dice, Fields, Given, Level, Result};
use crate::notation::text::counted;
use crate::step::format::NamedCount;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::by_position::givens::{CODE, code_of};
use crate::tasks::working::by_position::layout::ask_layout;
use crate::tasks::working::linear::parameters::ask_rate_and_size;
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "parameters",
    skill: "hamming-parameters",
    title: "Size of a Hamming code",
    topic: Topic::Hamming,
    needs: &[],
    keys: &[],
    code: Some(CodeNeed { random, ..CODE }),
    numbers: no_numbers,
    prepare,
};

fn random(dice: &mut Dice, level: Level) -> Fields {
    let mut code = HammingCode::for_message(dice.within(level.of([3..=11, 8..=32, 26..=128])));
    let mut fields = Fields::default().with("kind", "hamming");
    if level.number() == 3 && dice.one_in(2) {
        code.extended = Some(Side::Right);
        fields.set("extended", "last");
    }
    if level.number() > 1 && dice.one_in(3) {
        fields.with("n", code.n())
    } else {
        fields.with("k", code.k())
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = code_of(given)?;
    let statement = "Find the check bits, then n, k, the rate and the number of codewords.";
    Ok(Exercise::new(statement, move |work| walk(work, code)))
}

fn walk(work: &mut Work, code: HammingCode) {
    let r = ask_layout(work, code);
    let n = ask_length(work, code, r);
    let k = ask_dimension(work, code, n, r);
    ask_rate_and_size(work, n.max(1), k);
}

fn ask_length(work: &mut Work, code: HammingCode, r: usize) -> usize {
    let overall = usize::from(code.extended.is_some());
    let length = code.k() + r + overall;

    work.step("n", NamedCount::LENGTH, length)
        .result()
        .wording(|| {
            let plus = if overall == 1 { " + 1" } else { "" };
            Wording::new("n", "How many bits, n, has a whole codeword?").hints(
                "A codeword holds the message and all the check bits.",
                format!("n = k + r{plus}, with r = {r}."),
                format!("n = {} + {r}{plus} = {length}.", code.k()),
            )
        })
        .recalls(|| [Exhibit::value("r", r)])
        .explain(|&n| {
            Some(match n {
                _ if overall == 1 && n + 1 == length => "Count the overall parity bit too.".into(),
                _ if n + 1 == (1 << code.check_bits()) + overall => {
                    "That is the longest word that these check bits can serve. This one is \
                     shortened to fit its message."
                        .into()
                }
                _ => left_for_message(n, r + overall),
            })
        })
        .ask()
}

fn left_for_message(n: usize, checks: usize) -> String {
    let left = counted(n.saturating_sub(checks), "bit");
    format!("Once the check bits have their places, a word of {n} has {left} left for the message.")
}

fn ask_dimension(work: &mut Work, code: HammingCode, n: usize, r: usize) -> usize {
    let overall = usize::from(code.extended.is_some());
    let message = n.saturating_sub(r + overall);

    work.step("k", NamedCount::DIMENSION, message)
        .result()
        .shares("dimension k", ())
        .wording(|| {
            let minus = if overall == 1 { " − 1" } else { "" };
            Wording::new("k", "How many of them, k, are message bits?").hints(
                "The message fills every position that no check bit takes.",
                format!("k = n − r{minus}, with n = {n} and r = {r}."),
                format!("k = {n} − {r}{minus} = {message}."),
            )
        })
        .recalls(|| [Exhibit::value("n", n), Exhibit::value("r", r)])
        .slip(Slip::ChecksForMessage, || r + overall)
        .explain(|&k| {
            Some(match k {
                _ if overall == 1 && k == message + 1 => {
                    "The overall parity bit is no part of the message.".into()
                }
                _ => format!(
                    "With the check bits, that would make a word of {} bits.",
                    k + r + overall
                ),
            })
        })
        .ask()
}
