//! The length, dimension, rate and size of a block code.

use crate::given::Code;
use crate::tasks::working::linear::parameters::prepare;
use crate::tasks::working::linear::presentation::any_presentation;
use crate::tasks::{CodeNeed, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "parameters",
    skill: "parameters",
    title: "Length, rate and size",
    topic: Topic::Block,
    needs: &[],
    keys: &[],
    code: Some(CodeNeed {
        phrase: "a block code",
        fits: |code| matches!(code, Code::Block(_) | Code::Words(_)),
        random: any_presentation,
    }),
    numbers: no_numbers,
    prepare,
};
