//! The size of a Hamming code.

use crate::codes::hamming::HammingCode;
use crate::codes::linear::Side;
use crate::given::{Dice, Fields, Given, Level, Result};
use crate::step::format::NamedCount;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::by_position::checks::ask_layout;
use crate::tasks::working::by_position::givens::{CODE, code_of};
use crate::tasks::working::linear::parameters::ask_rate_and_size;
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "parameters",
    skill: "hamming-parameters",
    title: "Size of a Hamming code",
    topic: Topic::Hamming,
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
    let (r, overall) = (ask_layout(work, code), usize::from(code.extended.is_some()));
    let (plus, minus) = if overall == 1 { (" + 1", " − 1") } else { ("", "") };
    let length = code.k() + r + overall;
    let n = work
        .step("n", NamedCount::LENGTH, length)
        .result()
        .wording(|| {
            Wording::new("n", "How many bits, n, has a whole codeword?").hints(
                "A codeword holds the message and all the check bits.",
                format!("n = k + r{plus}, with r = {r}."),
                format!("n = {} + {r}{plus} = {length}.", code.k()),
            )
        })
        .shows(|| [Exhibit::value("r", r)])
        .explain(|&n| {
            (overall == 1 && n + 1 == length).then(|| "Count the overall parity bit too.".into())
        })
        .ask();
    let message = n.saturating_sub(r + overall);
    let k = work
        .step("k", NamedCount::DIMENSION, message)
        .result()
        .shares("dimension k", ())
        .wording(|| {
            Wording::new("k", "How many of them, k, are message bits?").hints(
                "The message fills every position that no check bit takes.",
                format!("k = n − r{minus}, with n = {n} and r = {r}."),
                format!("k = {n} − {r}{minus} = {message}."),
            )
        })
        .shows(|| [Exhibit::value("n", n), Exhibit::value("r", r)])
        .slip(Slip::ChecksForMessage, || r + overall)
        .ask();
    ask_rate_and_size(work, n.max(1), k);
}
