//! The worked solution as plain text.

use crate::layout::{Line, Tone, Typesetter};
use crate::problem::Instance;
use crate::step::Detail;

pub fn solution(instance: &Instance, width: usize, ascii: bool) -> String {
    let typesetter = Typesetter { width, ascii };
    let steps = instance.solution(Detail::Full);
    let seed = instance.seed.map_or(String::new(), |seed| format!(" (seed {seed})"));
    let mut lines = typesetter
        .wrap(&format!("{}: {}{seed}", instance.problem.id, instance.title()), Tone::Strong);
    lines.push(Line::new(
        typesetter.rule(lines.iter().map(Line::width).max().unwrap_or(0)),
        Tone::Faint,
    ));
    lines.extend(
        typesetter.paper(instance, |index, number| typesetter.worked(number, &steps[index].step)),
    );
    joined(&lines)
}

pub fn joined(lines: &[Line]) -> String {
    lines.iter().map(|line| line.text() + "\n").collect()
}
