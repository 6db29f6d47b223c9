//! A skill's lesson, with an example that the solver has worked.

use super::{Line, Tone, Typesetter};
use crate::problem::Instance;
use crate::step::Detail;
use crate::tasks::Task;

/// Longer lines of prose are hard to read.
const WIDEST_PROSE: usize = 80;

impl Typesetter {
    /// The lesson, and the line of the item that teaches `step`. The example's version of that step
    /// stands under it.
    pub fn lesson(
        self,
        task: &Task,
        step: Option<&str>,
        example: Option<&Instance>,
    ) -> (Vec<Line>, usize) {
        let prose = self.with_width(self.width.min(WIDEST_PROSE));
        let lesson = task.lesson();
        let solution = example.map(|example| example.solution(Detail::Full)).unwrap_or_default();
        let in_hand =
            lesson.method.iter().position(|item| step.is_some_and(|step| item.teaches(step)));

        let mut lines = prose.note(lesson.before);
        let mut focus = 0;
        lines.extend((!lesson.method.is_empty()).then(Line::default));
        for (index, item) in lesson.method.iter().enumerate() {
            if Some(index) != in_hand {
                lines.extend(prose.method_item(item.text, "• ", Tone::Plain));
                continue;
            }

            focus = lines.len();
            lines.extend(prose.method_item(item.text, "▸ ", Tone::Strong));
            let worked = solution.iter().find(|asked| Some(&*asked.step.name) == step);
            if let (Some(example), Some(asked)) = (example, worked) {
                let inset = self.narrower(4);
                let mut block = inset.wrap("For example:", Tone::Faint);
                block.extend(inset.statement(example));
                block.extend(inset.part(example, 0, false));
                block.extend(inset.wrap(&asked.step.wording.working, Tone::Plain));
                block.extend(inset.worked_answer(&asked.step));
                let bar = self.line("  │ ", Tone::Faint);
                lines.extend(block.iter().map(|line| line.after(bar.clone())));
            }
        }
        lines.push(Line::default());
        lines.extend(prose.note(lesson.after));

        if let Some(example) = example {
            lines.extend([
                Line::default(),
                Line::new("A worked example", Tone::Lit),
                Line::default(),
            ]);
            lines.extend(
                self.paper(example, |index, number| self.worked(number, &solution[index].step)),
            );
        }
        (lines, focus)
    }

    /// Its first paragraph hangs from a bullet, and any lines set apart stand under that.
    fn method_item(self, text: &str, bullet: &str, tone: Tone) -> Vec<Line> {
        let (first, rest) = text.split_once("\n\n").unwrap_or((text, ""));
        let first = first.split_whitespace().collect::<Vec<_>>().join(" ");
        let mut lines = self.hang(bullet, Tone::Lit, &first, tone);
        lines.extend(self.note(rest));
        lines
    }
}
