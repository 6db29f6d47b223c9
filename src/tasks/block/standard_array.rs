//! The standard array: every word of length n, a coset to a row.

use crate::given::random_code::template;
use crate::given::{Dice, Fields, Given, Level, Result};
use crate::tasks::working::decoding::standard_array::Array;
use crate::tasks::working::linear::checks::Checks;
use crate::tasks::working::linear::presentation::any_block_code;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "standard-array",
    skill: "standard-array",
    title: "Standard array",
    topic: Topic::Block,
    needs: &["codebook"],
    keys: &[],
    code: any_block_code(small_code),
    numbers: no_numbers,
    prepare,
};

fn small_code(dice: &mut Dice, level: Level) -> Fields {
    let (n, k) = dice.pick(level.of([&[(4, 2)][..], &[(5, 2), (5, 3)], &[(5, 2), (6, 3)]]));
    template("linear", dice.pick(&["generator", "codewords"])).with("n", n).with("k", k)
}

fn prepare(given: &Given) -> Result<Exercise> {
    let array = Array::new(given, Checks::of(given)?, "syndrome-table")?;
    Ok(Exercise::new("Build a standard array.", move |work| {
        let top = array.ask_top(work);
        let leaders = array.ask_leaders(work, &top);
        array.ask_rows(work, &top, &leaders);
    }))
}
