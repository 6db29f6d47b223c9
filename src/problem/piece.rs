//! A piece of a step as a problem of its own.

use super::instance::ReadyPart;
use super::{Instance, Part, Problem};
use crate::step::Breakdown;
use crate::tasks;

impl Instance {
    /// `None` if the piece has nothing to ask, or is too large to be written out.
    pub fn of_piece(breakdown: Breakdown, whole: &Self) -> Option<Self> {
        let task = tasks::skill(breakdown.skill)?;
        let ready = ReadyPart::without_givens(task, breakdown.exercise)?;
        let problem = Problem {
            id: "piece".into(),
            title: Some(breakdown.title),
            convention: whole.problem.convention,
            parts: vec![Part { id: "a".into(), task: task.name.into(), ..Part::default() }],
            ..Problem::default()
        };
        Some(Self::assembled(problem, None, vec![ready], None))
    }
}
