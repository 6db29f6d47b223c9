//! An exam script, marked.

use super::{Filling, Line, RowText, Tone, Typesetter, verdict_sign};
use crate::grading::marking::{MarkedPaper, show_marks};
use crate::problem::AskedStep;
use crate::step::{Exhibit, Layout, Sheet, Step, Table, Verdict};
use crate::study::Exam;

#[derive(Clone, Copy)]
struct Showing {
    solutions: bool,
    is_attempted: bool,
}

impl Typesetter {
    /// The total, and the marks for each question.
    pub fn totals(self, exam: &Exam, marked_paper: &MarkedPaper) -> Vec<Line> {
        let share = if marked_paper.out_of > 0.0 {
            format!(" ({:.0}%)", 100.0 * marked_paper.marks / marked_paper.out_of)
        } else {
            String::new()
        };
        let mut lines = self.wrap(
            &format!(
                "{} of {} marks{share}",
                show_marks(marked_paper.marks),
                show_marks(marked_paper.out_of)
            ),
            Tone::Lit,
        );
        let rows = exam.questions.iter().zip(&marked_paper.questions).enumerate().map(
            |(index, (instance, marked))| {
                let remark = match (exam.answered(index).0, marked.counted) {
                    (0, _) => "not attempted",
                    _ if marked.steps.iter().any(|asked| asked.step.needs_marking()) => {
                        "needs marking"
                    }
                    (_, false) => "not among the best",
                    _ => "",
                };
                let marks = format!("{} / {}", show_marks(marked.marks), show_marks(marked.out_of));
                vec![
                    format!("{}.", index + 1),
                    self.narrower(38).cut(instance.title()),
                    marks,
                    remark.into(),
                ]
            },
        );
        lines.extend(self.exhibits(&[Exhibit::Table(Table::new(&[], rows))]));
        lines
    }

    /// Every question, with the student's answers marked and the worked
    /// solution wherever marks were lost.
    pub fn marked_paper(self, exam: &Exam, marked_paper: &MarkedPaper) -> Vec<Line> {
        let mut lines = Vec::new();
        for (question, (instance, marked)) in
            exam.questions.iter().zip(&marked_paper.questions).enumerate()
        {
            let number = question + 1;
            let showing = Showing {
                solutions: !exam.paper.exam.withholds_solutions,
                is_attempted: exam.answered(question).0 > 0,
            };
            let heading = format!(
                "Question {number}: {} ({} / {})",
                instance.title(),
                show_marks(marked.marks),
                show_marks(marked.out_of)
            );
            lines.extend([Line::default(), Line::new(self.rule(self.width), Tone::Faint)]);
            lines.extend(self.wrap(&heading, Tone::Lit));
            lines.extend(self.paper(instance, |index, number| {
                self.marked(number, &marked.steps[index], showing)
            }));
        }
        lines
    }

    fn marked(self, number: usize, asked: &AskedStep, showing: Showing) -> Vec<Line> {
        let step = &asked.step;
        let response = &step.response;
        let (sign, tone) = verdict_sign(response.verdict);
        let is_lost = showing.is_attempted && response.credit < 1.0 && asked.marks > 0.0;
        let tone = if is_lost { Tone::Lost } else { tone };

        let slip = response.slip.map_or(String::new(), |slip| format!(" (slip: {})", slip.name()));
        let marks = format!(
            "{sign} {}, {} of {}.",
            response.verdict.name(),
            show_marks(asked.earned()),
            show_marks(asked.marks)
        );

        self.numbered(number, step, |typesetter| {
            let mut blocks = vec![
                typesetter.as_written(step),
                typesetter.lead(&marks, tone, &(response.feedback.clone() + &slip)),
            ];
            if response.verdict != Verdict::Right && showing.solutions {
                blocks.push(typesetter.lead("Solution:", Tone::Lit, &step.wording.working));
                blocks.push(typesetter.answer(step, &step.shown));
            }
            blocks
        })
    }

    fn as_written(self, step: &Step) -> Vec<Line> {
        let response = &step.response;
        if response.verdict == Verdict::Blank {
            return Vec::new();
        }

        // Some layouts hold the solver's numbers, and the student may have worked on others.
        let is_right = response.verdict == Verdict::Right;
        let fits =
            |sheet: &&Sheet| is_right || !matches!(sheet.layout, Layout::Division(_) | Layout::Sum);
        let Some(sheet) = step.shape.sheet().filter(fits).filter(|_| !response.rows.is_empty())
        else {
            return self.hang("You wrote: ", Tone::Plain, &response.reading, Tone::Strong);
        };

        let rows = response
            .rows
            .iter()
            .map(|row| RowText { text: row.text.clone(), verdict: Some(row.verdict) });
        let late_rows = if is_right { usize::MAX } else { 0 };
        self.sheet(sheet, &Filling { rows: rows.collect(), cursor: None, late_rows }).lines
    }
}
