//! A problem's statement, and a step with its answer, as they stand on paper.

use super::{Filling, Line, RowText, Tone, Typesetter, figure_lines};
use crate::grading::marking::show_marks;
use crate::problem::Instance;
use crate::step::{Exhibit, Layout, Shape, Step, Verdict};

pub fn verdict_sign(verdict: Verdict) -> (&'static str, Tone) {
    match verdict {
        Verdict::Right => ("✓", Tone::Right),
        Verdict::FollowThrough => ("↳", Tone::Right),
        Verdict::Partial => ("◐", Tone::Wrong),
        Verdict::Wrong => ("✗", Tone::Wrong),
        Verdict::Unreadable => ("?", Tone::Wrong),
        Verdict::NeedsMarking => ("•", Tone::Plain),
        Verdict::Blank => ("–", Tone::Faint),
    }
}

impl Filling {
    /// A finished sheet, from its rows with `;` between them.
    pub fn of(rows: &str) -> Self {
        let rows =
            rows.split(';').map(|row| RowText { text: row.trim().into(), verdict: None }).collect();
        Self { rows, cursor: None, late_rows: usize::MAX }
    }
}

impl Typesetter {
    /// The problem's wording and its givens.
    pub fn statement(self, instance: &Instance) -> Vec<Line> {
        let mut lines = self.wrap(&instance.statement(), Tone::Plain);
        lines.extend(instance.code.iter().flat_map(|code| self.exhibits(&code.exhibits)));
        lines
    }

    pub fn conventions(self, instance: &Instance) -> Vec<Line> {
        instance.conventions().iter().flat_map(|line| self.wrap(line, Tone::Faint)).collect()
    }

    /// What a part asks, after its letter if there are several.
    pub fn part(self, instance: &Instance, part: usize, with_marks: bool) -> Vec<Line> {
        let label = instance.part_label(part);
        let marks = if with_marks {
            format!(" [{}]", show_marks(instance.parts[part].marks))
        } else {
            String::new()
        };
        let mut lines =
            self.wrap(&[label, instance.part_statement(part), marks].concat(), Tone::Strong);
        lines.extend(self.exhibits(&instance.parts[part].exercise.exhibits));
        lines
    }

    /// An answer, as printed, in the step's own layout.
    pub fn answer(self, step: &Step, shown: &str) -> Vec<Line> {
        match &step.shape {
            Shape::Sheet(sheet) => self.sheet(sheet, &Filling::of(shown)).lines,
            Shape::Arrange { lines } => {
                let chosen = shown
                    .bytes()
                    .filter(u8::is_ascii_uppercase)
                    .filter_map(|letter| lines.get(usize::from(letter - b'A')));
                chosen
                    .enumerate()
                    .flat_map(|(place, line)| {
                        self.hang(&format!("{}. ", place + 1), Tone::Faint, line, Tone::Plain)
                    })
                    .collect()
            }
            _ => self.hang(&format!("{}: ", step.wording.label), Tone::Plain, shown, Tone::Strong),
        }
    }

    /// What the student wrote, without the columns that would show whether it is right.
    pub fn unmarked(self, step: &Step) -> Vec<Line> {
        match &step.shape {
            Shape::Sheet(sheet) if !matches!(sheet.layout, Layout::Division(_)) => {
                self.sheet(sheet, &Filling { late_rows: 0, ..Filling::of(&step.response.reading) })
                    .lines
            }
            _ => self.answer(step, &step.response.reading),
        }
    }

    /// A step's prompt, with these blocks indented under it.
    pub fn numbered(
        self,
        number: usize,
        step: &Step,
        blocks: impl FnOnce(Typesetter) -> Vec<Vec<Line>>,
    ) -> Vec<Line> {
        let mut lines =
            self.hang(&format!("{number:>2}. "), Tone::Faint, &step.wording.prompt, Tone::Plain);
        let mut after_tall = false;
        for (index, block) in
            blocks(self.narrower(4)).iter().filter(|block| !block.is_empty()).enumerate()
        {
            let is_tall = block.len() > 2;
            lines.extend((after_tall || (is_tall && index > 0)).then(Line::default));
            lines.extend(block.iter().map(|line| line.after(Line::new("    ", Tone::Plain))));
            after_tall = is_tall;
        }
        lines
    }

    /// The solver's answer, under its figure if it has one.
    pub(super) fn worked_answer(self, step: &Step) -> Vec<Line> {
        let figure = step.worked_figure();
        let figure = figure.iter().flat_map(|figure| figure_lines(figure, self.width, self.ascii));
        figure.chain(self.answer(step, &step.shown)).collect()
    }

    /// A step of the worked solution: its prompt, explanation, figure and answer.
    pub fn worked(self, number: usize, step: &Step) -> Vec<Line> {
        self.numbered(number, step, |typesetter| {
            let figure = step.worked_figure().map_or_else(Vec::new, |figure| {
                figure_lines(&figure, typesetter.width, typesetter.ascii)
            });
            // Lines of text repeat earlier steps, which are just above.
            let pictured = step.exhibits.iter().filter(|exhibit| {
                matches!(exhibit, Exhibit::Figure(_))
                    || matches!(exhibit, Exhibit::Table(table) if !table.lit.is_empty())
            });
            let pictured = typesetter.exhibits(&pictured.cloned().collect::<Vec<_>>());
            vec![
                typesetter.exhibits(&step.new_tables),
                typesetter.wrap(&step.wording.working, Tone::Faint),
                pictured,
                figure,
                typesetter.answer(step, &step.shown),
            ]
        })
    }

    /// The statement and each part, with what `step_lines` gives for each step's index and number
    /// in its part.
    pub fn paper(
        self,
        instance: &Instance,
        step_lines: impl FnMut(usize, usize) -> Vec<Line>,
    ) -> Vec<Line> {
        self.paper_up_to(instance, instance.parts.len(), step_lines)
    }

    pub fn paper_up_to(
        self,
        instance: &Instance,
        last_part: usize,
        mut step_lines: impl FnMut(usize, usize) -> Vec<Line>,
    ) -> Vec<Line> {
        let steps = instance.parts.iter().take(last_part + 1).map(|part| part.steps.len()).sum();
        let mut lines = self.paper_heading(instance);
        for index in 0..steps {
            self.add_to_paper(&mut lines, instance, index, |number| step_lines(index, number));
        }
        lines
    }

    pub fn paper_heading(self, instance: &Instance) -> Vec<Line> {
        [self.statement(instance), self.conventions(instance)].concat()
    }

    /// Adds the step at `index`, which `step_lines` lays out given its number in its part. The
    /// first step of a part brings the part's question with it.
    pub fn add_to_paper(
        self,
        lines: &mut Vec<Line>,
        instance: &Instance,
        index: usize,
        step_lines: impl FnOnce(usize) -> Vec<Line>,
    ) {
        let parts = instance.parts.iter().enumerate();
        let mut places = parts
            .flat_map(|(part, ready)| (1..=ready.steps.len()).map(move |number| (part, number)));
        let Some((part, number)) = places.nth(index) else { return };

        if number == 1 {
            lines.extend((!lines.is_empty()).then(Line::default));
            lines.extend(self.part(instance, part, true));
        }

        let step = step_lines(number);
        lines.extend((!step.is_empty()).then(Line::default));
        lines.extend(step);
    }
}
