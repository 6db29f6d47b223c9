//! Decoding a received word: its syndrome points to the likeliest error pattern.

use crate::tasks::working::decoding::methods::{KEYS, prepare};
use crate::tasks::working::decoding::received::{self, checked_code};
use crate::tasks::working::linear::presentation::any_block_code;
use crate::tasks::{Draw, Task, Topic};

pub const TASK: Task = Task {
    name: "decode",
    skill: "decode",
    title: "Syndrome decoding",
    topic: Topic::Block,
    needs: &["syndrome", "syndrome-table"],
    keys: KEYS,
    code: any_block_code(checked_code),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    // Only a small array fits beside the problem.
    if draw.given().block().is_ok_and(|code| code.n <= 6) && draw.dice.one_in(3) {
        draw.set("method", "array");
    }
    received::to_decode(draw);
}
