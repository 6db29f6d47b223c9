//! The XOR gates that make a block code's check bits.

use crate::given::{Given, Result};
use crate::step::format::Count;
use crate::step::{Describe, Wording};
use crate::tasks::working::encoding::Form;
use crate::tasks::working::linear::check_equations::ask_equations;
use crate::tasks::working::linear::presentation::{
    any_block_code, any_presentation, check_positions, linear_code, reduction_for,
    systematic_encoder,
};
use crate::tasks::working::matrix_step::MatrixStep;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "encoder-circuit",
    skill: "encoder-circuit",
    title: "Encoder circuit",
    topic: Topic::Block,
    needs: &["encode"],
    keys: &[],
    code: any_block_code(|dice, level| {
        // Equations would be their own answer.
        std::iter::repeat_with(|| any_presentation(dice, level))
            .find(|code| !code.has("equations"))
            .unwrap_or_default()
    }),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = linear_code(given)?;
    given.table_fits(code.checks(), code.k, "encode")?;
    let reduction = reduction_for(&code, Some(Form::Systematic));

    Ok(Exercise::new(
        "Wire up the systematic encoder by giving the equation of each check bit.",
        move |work| {
            let (generator, places) = systematic_encoder(work, &code, reduction.as_ref());
            let n = code.n;
            let k = code.k;
            let checks = code.checks();
            work.step("check-count", Count, checks)
                .wording(|| {
                    Wording::new("check bits", "How many check bits must the encoder make?").hints(
                        "The message bits go straight through. Every other bit of the codeword is \
                         a check bit.",
                        format!("A codeword has {n} bits. Take away the message bits."),
                        format!("n − k = {n} − {k} = {checks}."),
                    )
                })
                .ask();
            let equations = generator.select_columns(&check_positions(n, &places)).transposed();
            let exhibit = reduction
                .as_ref()
                .map(|_| MatrixStep::new("G", code.convention).exhibit(&generator));
            ask_equations(work, &code, &equations, &places, exhibit, true);
        },
    ))
}
