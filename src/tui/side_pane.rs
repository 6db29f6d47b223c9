//! The problem and the list of working, beside the step in hand.

use ratatui::layout::Rect;

use super::canvas::{Canvas, split_top};
use super::step_view::StepView;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::problem::AskedStep;

impl StepView<'_> {
    pub(super) fn draw_side(&self, canvas: &mut Canvas, pane: Rect) {
        let room = canvas.pane(pane, "Problem");
        let (typesetter, part, height) =
            (canvas.typesetter(room), self.asked().part, usize::from(room.height));
        let working = self.working_list(typesetter);
        let mut sections = vec![
            typesetter.statement(self.instance),
            typesetter.part(self.instance, part, false),
            typesetter.conventions(self.instance),
        ];
        sections.retain(|section| !section.is_empty());
        let available = height.saturating_sub(1 + working.0.height().min(3));
        let length = |sections: &[Vec<Line>]| sections.iter().map(Vec::len).sum::<usize>();
        // The question and the conventions matter most, so the statement's opening words give way
        // first.
        let excess = length(&sections).saturating_sub(available);
        if let Some(statement) =
            sections.first_mut().filter(|statement| excess > 0 && excess < statement.len())
        {
            statement.splice(..=excess, [typesetter.line("… Ctrl-W shows it all", Tone::Faint)]);
        }
        let is_airy = length(&sections) + sections.len() + working.0.height() <= height;
        let problem: Block = sections.join(&vec![Line::default(); usize::from(is_airy)][..]).into();
        let (upper, lower) = split_top(room, problem.height().min(available));
        canvas.window(upper, &problem, (0, 0));
        canvas.divider(Rect { x: pane.x, width: pane.width, ..lower }, "Your working");
        canvas.following(split_top(lower, 1).1, &working.0, working.1);
    }

    /// The steps of this part and of those before it, and the line of the current one.
    fn working_list(&self, typesetter: Typesetter) -> (Block, usize) {
        let part = self.asked().part;
        let steps = &self.steps[..self.steps.partition_point(|asked| asked.part <= part)];
        let label = |asked: &AskedStep| typesetter.with_width(13).cut(&asked.step.wording.label);
        let listed = steps.iter().enumerate().filter(|(index, _)| (self.working)(*index).is_some());
        let column = 3 + listed
            .map(|(_, asked)| Line::new(label(asked), Tone::Plain).width())
            .max()
            .unwrap_or(0);
        let (mut lines, mut focus) = (Vec::new(), 0);
        for (index, asked) in steps.iter().enumerate() {
            if part > 0 && (index == 0 || steps[index - 1].part != asked.part) {
                let heading = format!(
                    "({}) {}",
                    self.instance.problem.parts[asked.part].id,
                    self.instance.parts[asked.part].task.title
                );
                lines.push(Line::new(typesetter.cut(&heading), Tone::Faint));
            }
            let Some((mut sign, mut tone, value)) = (self.working)(index) else { continue };
            if index == self.current {
                focus = lines.len();
                (sign, tone) = if self.is_active { ("▸", Tone::Lit) } else { (sign, tone) };
            }
            let mut line = typesetter.line(sign, tone).with(
                format!(" {}", label(asked)),
                if index == self.current { Tone::Strong } else { Tone::Plain },
            );
            line.pad_to(column);
            lines.push(line.with(typesetter.narrower(column).cut(&value), Tone::Plain));
        }
        (lines.into(), focus)
    }
}
