//! The state table, with the state diagram drawn as it is filled in.

use crate::given::{Given, Result};
use crate::tasks::working::convolution::givens::{ANY_ENCODER, encoder};
use crate::tasks::working::convolution::state_table::ask_table;
use crate::tasks::working::convolution::wiring::wired;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "state-table",
    skill: "state-table",
    title: "State table and diagram",
    topic: Topic::Convolutional,
    needs: &["xor", "convolutional-encoder-circuit"],
    keys: &[],
    code: Some(ANY_ENCODER),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    given.table_fits(code.branch_count(), code.state_bits() + code.n(), "encode")?;
    Ok(Exercise::new("Make the state table, and draw the state diagram.", move |work| {
        let code = wired(work, &code);
        ask_table(work, &code, true);
    }))
}
