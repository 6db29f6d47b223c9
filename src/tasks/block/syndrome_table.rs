//! The decoding table: the syndrome of each single error, or a coset leader for each syndrome.

use crate::tasks::working::decoding::received::checked_code;
use crate::tasks::working::decoding::syndrome_table::{KEYS, numbers, prepare};
use crate::tasks::working::linear::presentation::any_block_code;
use crate::tasks::{Task, Topic};

pub const TASK: Task = Task {
    name: "syndrome-table",
    skill: "syndrome-table",
    title: "Syndrome table",
    topic: Topic::Block,
    needs: &["syndrome"],
    keys: KEYS,
    code: any_block_code(checked_code),
    numbers,
    prepare,
};
