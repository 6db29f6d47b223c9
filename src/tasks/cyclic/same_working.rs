//! Block-code tasks whose working also serves a code built from g(x), as skills of their own.

use super::generator::{PHRASE, by_either_polynomial, has_generator};
use crate::tasks::block::parameters;
use crate::tasks::{CodeNeed, Task, Topic};

pub const PARAMETERS: Task = Task {
    skill: "cyclic-parameters",
    title: "Parameters from g(x)",
    topic: Topic::Cyclic,
    code: Some(CodeNeed { phrase: PHRASE, fits: has_generator, random: by_either_polynomial }),
    ..parameters::TASK
};
