//! An exam script, marked.

use super::{Filling, Line, Pen, RowText, Tone, verdict_sign};
use crate::grading::marking::{Script, show_marks};
use crate::problem::Placed;
use crate::step::{Exhibit, Layout, Shape, Table, Verdict};
use crate::study::exam::Exam;

impl Pen {
    /// The total, and the marks for each question.
    pub fn totals(self, exam: &Exam, script: &Script) -> Vec<Line> {
        let share = if script.out_of > 0.0 {
            format!(" ({:.0}%)", 100.0 * script.marks / script.out_of)
        } else {
            String::new()
        };
        let mut lines = self.wrap(
            &format!("{} of {} marks{share}", show_marks(script.marks), show_marks(script.out_of)),
            Tone::Lit,
        );
        let rows = exam.questions.iter().zip(&script.questions).enumerate().map(
            |(index, (instance, marked))| {
                let remark = match (exam.answered(index).0, marked.counted) {
                    (0, _) => "not attempted",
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

    /// Every question, those attempted first, with the student's answers marked and the worked solution wherever marks were lost.
    pub fn script(self, exam: &Exam, script: &Script) -> Vec<Line> {
        let mut lines = Vec::new();
        let mut order: Vec<usize> = (0..exam.questions.len()).collect();
        order.sort_by_key(|&question| exam.answered(question).0 == 0);
        for question in order {
            let (number, instance, marked) =
                (question + 1, &exam.questions[question], &script.questions[question]);
            let heading = format!(
                "Question {number}: {} ({} / {})",
                instance.title(),
                show_marks(marked.marks),
                show_marks(marked.out_of)
            );
            lines.extend([Line::default(), Line::new(self.rule(self.width), Tone::Faint)]);
            lines.extend(self.wrap(&heading, Tone::Lit));
            lines.extend(
                self.paper(instance, |index, number| self.marked(number, &marked.steps[index])),
            );
        }
        lines
    }

    fn marked(self, number: usize, placed: &Placed) -> Vec<Line> {
        let (step, response) = (&placed.step, &placed.step.response);
        self.numbered(number, step, |pen| {
            let (sign, tone) = verdict_sign(response.verdict);
            let slip =
                response.slip.map_or(String::new(), |slip| format!(" (slip: {})", slip.name()));
            let marks = format!(
                "{sign} {}, {} of {}.",
                response.verdict.name(),
                show_marks(placed.earned()),
                show_marks(placed.marks)
            );
            let written = match &step.shape {
                _ if response.verdict == Verdict::Blank => Vec::new(),
                // This layout holds the solver's numbers, and the student may have worked on others.
                Shape::Sheet(sheet)
                    if response.verdict != Verdict::Right
                        && matches!(sheet.layout, Layout::Division(_) | Layout::Sum)
                        || response.rows.is_empty() =>
                {
                    pen.hang("You wrote: ", Tone::Plain, &response.reading, Tone::Strong)
                }
                Shape::Sheet(sheet) => {
                    let rows = response
                        .rows
                        .iter()
                        .map(|row| RowText { text: row.text.clone(), verdict: Some(row.verdict) });
                    pen.sheet(
                        sheet,
                        &Filling {
                            rows: rows.collect(),
                            cursor: None,
                            late_rows: if response.verdict == Verdict::Right {
                                usize::MAX
                            } else {
                                0
                            },
                        },
                    )
                    .lines
                }
                _ => pen.hang("You wrote: ", Tone::Plain, &response.reading, Tone::Strong),
            };
            let mut blocks =
                vec![written, pen.lead(&marks, tone, &(response.feedback.clone() + &slip))];
            if response.verdict != Verdict::Right {
                blocks.extend([
                    pen.lead("Solution:", Tone::Lit, &step.wording.working),
                    pen.answer(step, &step.shown),
                ]);
            }
            blocks
        })
    }
}
