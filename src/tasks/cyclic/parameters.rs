//! The length, dimension, rate and size of a code built from g(x).

use crate::tasks::working::linear::parameters;
use crate::tasks::working::polynomial::generator::{PHRASE, by_either_polynomial, has_generator};
use crate::tasks::{CodeNeed, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "parameters",
    skill: "cyclic-parameters",
    title: "Parameters from g(x)",
    topic: Topic::Cyclic,
    needs: &[],
    keys: &[],
    code: Some(CodeNeed { phrase: PHRASE, fits: has_generator, random: by_either_polynomial }),
    numbers: no_numbers,
    prepare: parameters::prepare,
};
