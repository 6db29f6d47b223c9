//! The generator matrix for a message of a given length.

use crate::given::{Given, Result};
use crate::limits;
use crate::notation::text::counted;
use crate::step::format::Count;
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::working::convolution::generator_matrix::{
    Size, ask_matrix, ask_responses, matrix_fits,
};
use crate::tasks::working::convolution::givens::{Encoder, NEED, encoder, whole_clocks};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "generator-matrix",
    skill: "convolutional-generator-matrix",
    title: "Convolutional generator matrix",
    topic: Topic::Convolutional,
    needs: &["convolutional-encoder-circuit"],
    keys: &[Key::required("length", "The number of message bits")],
    code: Some(NEED),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Ok(code) = encoder(&draw.given()) else { return };
    let before =
        draw.before().and_then(|given| given.fields.count("length", 1..=limits::DEGREE).ok()?);
    let usual = draw.dice.within(draw.level.of([2..=3, 3..=4, 4..=5]));
    let length = draw.limit("length").or(before).unwrap_or(usual).max(1);
    draw.set("length", length.next_multiple_of(code.k()));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    let convention = given.convention;
    let length = given.fields.count("length", 1..=limits::DEGREE)?;
    let length = length.ok_or_else(|| given.fields.missing("length", "4"))?;
    whole_clocks(given, "length", length, code.k())?;
    matrix_fits(given, &code, length, true)?;
    let statement = format!(
        "Write the generator matrix for a message of {}, with the tail.",
        counted(length, "bit")
    );
    Ok(Exercise::new(statement, move |work| {
        let responses = ask_responses(work, &code);
        ask_code_length(work, &code, length);
        let size = Size { length, tail: true, is_result: true };
        ask_matrix(work, &code, &responses, size, convention);
    }))
}

fn ask_code_length(work: &mut Work, code: &Encoder, length: usize) {
    let n = code.n();
    let clocks = code.clocks(length, false);
    let memory = code.memory();
    work.step("code-length", Count, (clocks + memory) * n)
        .effort(Effort::Unasked)
        .wording(|| {
            Wording::new("length", "How many bits has the codeword, with its tail?").hints(
                "The encoder runs on after the message, until its stages are empty.",
                format!(
                    "The message takes {} and the tail {memory}. Each sends n bits.",
                    counted(clocks, "clock")
                ),
                format!("({clocks} + {memory}) × {n} = {}.", (clocks + memory) * n),
            )
        })
        .slip(Slip::NoTail, || clocks * n)
        .ask();
}
