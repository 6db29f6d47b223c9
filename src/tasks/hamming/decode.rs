//! The tasks that start from a received word.

use super::correction::correct;
use super::syndrome::ask_position;
use crate::given::{Given, Result};
use crate::tasks::working::by_position::givens::{CODE, code_of};
use crate::tasks::working::decoding::methods;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const RECEIVED: Key = Key::required("received", "The word that arrives");

pub const SYNDROME: Task = Task {
    name: "syndrome",
    skill: "hamming-syndrome",
    title: "Hamming syndrome",
    topic: Topic::Hamming,
    needs: &["hamming-encode"],
    keys: &[RECEIVED],
    code: Some(CODE),
    numbers,
    prepare: prepare_syndrome,
};

pub const DECODE: Task = Task {
    name: "decode",
    skill: "hamming-decode",
    title: "Hamming decoding",
    needs: &["hamming-syndrome"],
    keys: &[
        RECEIVED,
        Key::option("form", "The message bits always stand in the word", &["systematic"]),
        Key::option(
            "method",
            "How to find the error, if not by position",
            &["position", "table", "array"],
        ),
    ],
    prepare: prepare_decode,
    ..SYNDROME
};

fn numbers(draw: &mut Draw) {
    let Ok(code) = code_of(&draw.given()) else { return };
    let usual: &[usize] = match (code.extended, draw.level.number()) {
        (Some(_), _) => &[1, 1, 1, 2, 2, 0],
        (None, 1) => &[1],
        (None, _) => &[1, 1, 1, 1, 1, 0],
    };
    let errors = draw.limit("errors").unwrap_or_else(|| draw.dice.pick(usual));
    let received =
        &code.encode(&draw.dice.message(code.k())) ^ &draw.dice.pattern(code.n(), errors);
    draw.set("received", received);
}

fn prepare_syndrome(given: &Given) -> Result<Exercise> {
    let code = code_of(given)?;
    let received = given.word("received", code.n())?;
    let statement =
        format!("The word {received} arrives. Find its syndrome, and the position that it names.");
    Ok(Exercise::new(statement, move |work| {
        ask_position(work, code, &received);
    }))
}

fn prepare_decode(given: &Given) -> Result<Exercise> {
    let code = code_of(given)?;
    given.fields.choice("form", &[("systematic", ())])?;
    if given.fields.choice("method", &[("position", false), ("table", true), ("array", true)])?
        == Some(true)
    {
        return methods::prepare(given);
    }
    let received = given.word("received", code.n())?;
    let statement = format!(
        "The word {received} arrives. Correct it if that can be done, and read the message."
    );
    Ok(Exercise::new(statement, move |work| correct(work, code, &received)))
}
