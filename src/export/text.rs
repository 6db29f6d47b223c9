//! The worked solution as plain text.

use crate::problem::Instance;
use crate::step::Detail;

pub fn solution(instance: &Instance, _width: usize, _ascii: bool) -> String {
    let steps = instance
        .solution(Detail::Full)
        .into_iter()
        .map(|placed| format!("{}: {}\n  {}\n", placed.id, placed.step.wording.prompt, placed.step.shown));
    format!("{}\n{}", instance.statement(), steps.collect::<String>())
}
