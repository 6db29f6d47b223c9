//! The stages and taps of the encoder's shift register.

use crate::codes::register::Feed;
use crate::given::random_code::template;
use crate::given::{Given, Result};
use crate::tasks::working::polynomial::generator::{Generator, WITH_GENERATOR};
use crate::tasks::working::polynomial::register::ask_circuit;
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "encoder-circuit",
    skill: "cyclic-encoder-circuit",
    title: "Shift-register encoder",
    topic: Topic::Cyclic,
    needs: &["cyclic-encode"],
    keys: &[],
    code: Some(CodeNeed {
        random: |dice, _| template(dice.pick(&["cyclic", "crc"]), "generator"),
        ..WITH_GENERATOR
    }),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let generator = Generator::of_any(given.code, given.convention);
    Ok(Exercise::new(
        "Draw the shift-register encoder by giving its stages and taps.",
        move |work| {
            let polynomial = generator.find(work);
            ask_circuit(work, &polynomial, Feed::High, generator.convention, true);
        },
    ))
}
