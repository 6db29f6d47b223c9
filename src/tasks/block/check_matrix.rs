//! The parity-check matrix of a linear code.

use crate::given::random_code::template;
use crate::given::{Dice, Fields, Level};
use crate::tasks::working::linear::check_matrix::prepare;
use crate::tasks::working::linear::presentation::{any_block_code, any_presentation};
use crate::tasks::{Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "check-matrix",
    skill: "check-matrix",
    title: "Parity-check matrix",
    topic: Topic::Block,
    needs: &["generator-matrix"],
    keys: &[],
    code: any_block_code(matrix_code),
    numbers: no_numbers,
    prepare,
};

/// A code given in one of the ways that leave H to be found.
fn matrix_code(dice: &mut Dice, level: Level) -> Fields {
    let code = any_presentation(dice, level);
    if code.has("parity-check") { template("linear", "codewords") } else { code }
}
