//! The problem and the list of working, beside the step in hand.

use ratatui::layout::Rect;

use super::canvas::{Canvas, split_top};
use super::step_view::StepView;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::problem::AskedStep;

impl StepView<'_> {
    pub(super) fn draw_side(&self, canvas: &mut Canvas, pane: Rect) {
        let room = canvas.pane(pane, "Problem");
        let typesetter = canvas.typesetter(room);
        let height = usize::from(room.height);
        let (working, focus) = self.working_list(typesetter);

        let available = height.saturating_sub(1 + working.height().min(3));
        let sections = self.problem_sections(typesetter, available);
        let is_airy = length(&sections) + sections.len() + working.height() <= height;
        let problem = if is_airy { sections.join(&Line::default()) } else { sections.concat() };

        let (upper, lower) = split_top(room, problem.len().min(available));
        canvas.window(upper, &problem.into(), (0, 0));
        canvas.divider(Rect { x: pane.x, width: pane.width, ..lower }, "Your working");
        canvas.following(split_top(lower, 1).1, &working, focus);
    }

    /// The question and the conventions matter most, so the statement's opening words give way
    /// first.
    fn problem_sections(&self, typesetter: Typesetter, rows: usize) -> Vec<Vec<Line>> {
        let mut sections = vec![
            typesetter.statement(self.instance),
            typesetter.part(self.instance, self.asked.part, false),
            typesetter.conventions(self.instance),
        ];
        sections.retain(|section| !section.is_empty());

        let excess = length(&sections).saturating_sub(rows);
        if let Some(statement) = sections.first_mut()
            && (1..statement.len()).contains(&excess)
        {
            statement.splice(..=excess, [typesetter.line("… Ctrl-W shows it all", Tone::Faint)]);
        }
        sections
    }

    /// The steps of this part and of those before it, and the line of the current one.
    fn working_list(&self, typesetter: Typesetter) -> (Block, usize) {
        let part = self.asked.part;
        let steps = &self.steps[..self.steps.partition_point(|asked| asked.part <= part)];
        let label = |asked: &AskedStep| typesetter.with_width(13).cut(&asked.step.wording.label);

        let listed = steps.iter().enumerate().filter(|(index, _)| (self.working)(*index).is_some());
        let widths = listed.map(|(_, asked)| Line::new(label(asked), Tone::Plain).width());
        let column = 3 + widths.max().unwrap_or(0);

        let mut lines = Vec::new();
        let mut focus = 0;
        for (index, asked) in steps.iter().enumerate() {
            if part > 0 && (index == 0 || steps[index - 1].part != asked.part) {
                let id = &self.instance.problem.parts[asked.part].id;
                let title = self.instance.parts[asked.part].task.title;
                lines.push(Line::new(typesetter.cut(&format!("({id}) {title}")), Tone::Faint));
            }

            let Some((sign, tone, value)) = (self.working)(index) else { continue };
            let is_current = index == self.current;
            if is_current {
                focus = lines.len();
            }

            let mut line = if is_current && self.is_active {
                typesetter.line("▸", Tone::Lit)
            } else {
                typesetter.line(sign, tone)
            };
            line.push(
                format!(" {}", label(asked)),
                if is_current { Tone::Strong } else { Tone::Plain },
            );
            line.pad_to(column);
            lines.push(line.with(typesetter.narrower(column).cut(&value), Tone::Plain));
        }
        (lines.into(), focus)
    }
}

fn length(sections: &[Vec<Line>]) -> usize {
    sections.iter().map(Vec::len).sum()
}
