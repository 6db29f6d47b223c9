//! The syndrome of a received word.

use crate::tasks::working::decoding::received::{self, RECEIVED, checked_code};
use crate::tasks::working::decoding::syndrome::prepare;
use crate::tasks::working::linear::presentation::any_block_code;
use crate::tasks::{Task, Topic};

pub const TASK: Task = Task {
    name: "syndrome",
    skill: "syndrome",
    title: "Syndrome",
    topic: Topic::Block,
    needs: &["vector-times-matrix", "check-matrix"],
    keys: &[RECEIVED],
    code: any_block_code(checked_code),
    numbers: received::to_check,
    prepare,
};
