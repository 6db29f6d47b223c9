//! A problem's statement, and a step with its answer, as they stand on paper.

use super::{Filling, Line, Pen, RowText, Tone, figure_lines};
use crate::attempt::script::show_marks;
use crate::problem::Instance;
use crate::step::{Shape, Step, Verdict};

pub fn verdict_sign(verdict: Verdict) -> (&'static str, Tone) {
    match verdict {
        Verdict::Right => ("✓", Tone::Right),
        Verdict::FollowThrough => ("↳", Tone::Right),
        Verdict::Partial => ("◐", Tone::Wrong),
        Verdict::Wrong => ("✗", Tone::Wrong),
        Verdict::Unreadable => ("?", Tone::Wrong),
        Verdict::Blank => ("–", Tone::Faint),
    }
}

/// A, B, … for options and lines.
pub fn letter(index: usize) -> char {
    char::from(b'A' + (index % 26) as u8)
}

impl Filling {
    /// A finished sheet, from its rows with `;` between them.
    pub fn of(rows: &str) -> Self {
        let rows = rows.split(';').map(|row| RowText { text: row.trim().into(), verdict: None }).collect();
        Self { rows, cursor: None, late_rows: usize::MAX }
    }
}

impl Pen {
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
        let label = if instance.parts.len() > 1 {
            format!("({}) ", instance.problem.parts[part].id)
        } else {
            String::new()
        };
        let marks =
            if with_marks { format!(" [{}]", show_marks(instance.parts[part].marks)) } else { String::new() };
        let mut lines = self.wrap(&[label, instance.part_statement(part), marks].concat(), Tone::Strong);
        lines.extend(self.exhibits(&instance.parts[part].exercise.exhibits));
        lines
    }

    /// The options or lines of a step that has them, each after its letter.
    pub fn options(self, step: &Step) -> Vec<Line> {
        let (Shape::Choice { options, .. } | Shape::Arrange { lines: options }) = &step.shape else {
            return Vec::new();
        };
        let option = |(index, text): (usize, &String)| {
            self.hang(&format!("{}  ", letter(index)), Tone::Strong, text, Tone::Plain)
        };
        options.iter().enumerate().flat_map(option).collect()
    }

    /// An answer in the step's own layout. `shown` is as printed, and `typed` as typed.
    pub fn answer(self, step: &Step, shown: &str, typed: &str) -> Vec<Line> {
        match &step.shape {
            Shape::Sheet(sheet) => self.sheet(sheet, &Filling::of(shown)).lines,
            Shape::Arrange { lines } => {
                let chosen = typed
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

    /// A step of the worked solution: its prompt, figure, answer and explanation.
    pub fn worked(self, number: usize, step: &Step) -> Vec<Line> {
        let mut lines = self.hang(&format!("{number:>2}. "), Tone::Faint, &step.wording.prompt, Tone::Plain);
        let pen = self.narrower(4);
        let mut body = pen.wrap(&step.wording.working, Tone::Faint);
        let figure = step.worked_figure().map(|figure| figure_lines(&figure, pen.width, pen.ascii));
        for block in figure.into_iter().chain([pen.answer(step, &step.shown, &step.answer)]) {
            body.extend((block.len() > 1 || body.len() > 4).then(Line::default));
            body.extend(block);
        }
        lines.extend(body.iter().map(|line| line.after(Line::new("    ", Tone::Plain))));
        lines
    }

    /// The statement and each part, with what `step_lines` gives for each step under it.
    pub fn paper(
        self,
        instance: &Instance,
        mut step_lines: impl FnMut(usize, usize) -> Vec<Line>,
    ) -> Vec<Line> {
        let mut lines = self.statement(instance);
        lines.extend(self.conventions(instance));
        let mut index = 0;
        for (part, ready) in instance.parts.iter().enumerate() {
            lines.extend((!lines.is_empty()).then(Line::default));
            lines.extend(self.part(instance, part, true));
            for number in 1..=ready.steps.len() {
                let step = step_lines(index, number);
                lines.extend((!step.is_empty()).then(Line::default));
                lines.extend(step);
                index += 1;
            }
        }
        lines
    }
}
