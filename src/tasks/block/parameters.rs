//! The length, dimension, rate and size of a block code.

use crate::tasks::working::linear::any_code::any_code;
use crate::tasks::working::linear::parameters::prepare;
use crate::tasks::working::linear::presentation::any_presentation;
use crate::tasks::{Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "parameters",
    skill: "parameters",
    title: "Length, rate and size",
    topic: Topic::Block,
    needs: &[],
    keys: &[],
    code: any_code(any_presentation),
    numbers: no_numbers,
    prepare,
};
