//! The length, dimension, rate and size of a code built from g(x).

use crate::tasks::working::linear::parameters;
use crate::tasks::working::polynomial::generator::{WITH_GENERATOR, by_either_polynomial};
use crate::tasks::{CodeNeed, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "parameters",
    skill: "cyclic-parameters",
    title: "Parameters from g(x)",
    topic: Topic::Cyclic,
    needs: &[],
    keys: &[],
    code: Some(CodeNeed { random: by_either_polynomial, ..WITH_GENERATOR }),
    numbers: no_numbers,
    prepare: parameters::prepare,
};
