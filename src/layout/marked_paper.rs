//! An exam script, marked.

use super::{Filling, Line, RowText, Tone, Typesetter, verdict_sign};
use crate::grading::marking::{MarkedPaper, show_marks};
use crate::problem::AskedStep;
use crate::step::{Exhibit, Layout, Shape, Table, Verdict};
use crate::study::Exam;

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
                    _ if marked.steps.iter().any(|asked| asked.step.needs_marking()) => "needs marking",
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

    /// Every question, those attempted first, with the student's answers marked and the worked
    /// solution wherever marks were lost.
    pub fn marked_paper(self, exam: &Exam, marked_paper: &MarkedPaper) -> Vec<Line> {
        let mut lines = Vec::new();
        let mut order: Vec<usize> = (0..exam.questions.len()).collect();
        order.sort_by_key(|&question| exam.answered(question).0 == 0);
        for question in order {
            let (number, instance, marked) =
                (question + 1, &exam.questions[question], &marked_paper.questions[question]);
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

    fn marked(self, number: usize, asked: &AskedStep) -> Vec<Line> {
        let (step, response) = (&asked.step, &asked.step.response);
        self.numbered(number, step, |typesetter| {
            let (sign, tone) = verdict_sign(response.verdict);
            let slip =
                response.slip.map_or(String::new(), |slip| format!(" (slip: {})", slip.name()));
            let marks = format!(
                "{sign} {}, {} of {}.",
                response.verdict.name(),
                show_marks(asked.earned()),
                show_marks(asked.marks)
            );
            let written = match &step.shape {
                _ if response.verdict == Verdict::Blank => Vec::new(),
                // This layout holds the solver's numbers, and the student may have worked on
                // others.
                Shape::Sheet(sheet)
                    if response.verdict != Verdict::Right
                        && matches!(sheet.layout, Layout::Division(_) | Layout::Sum)
                        || response.rows.is_empty() =>
                {
                    typesetter.hang("You wrote: ", Tone::Plain, &response.reading, Tone::Strong)
                }
                Shape::Sheet(sheet) => {
                    let rows = response
                        .rows
                        .iter()
                        .map(|row| RowText { text: row.text.clone(), verdict: Some(row.verdict) });
                    typesetter
                        .sheet(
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
                _ => typesetter.hang("You wrote: ", Tone::Plain, &response.reading, Tone::Strong),
            };
            let mut blocks =
                vec![written, typesetter.lead(&marks, tone, &(response.feedback.clone() + &slip))];
            if response.verdict != Verdict::Right {
                blocks.extend([
                    typesetter.lead("Solution:", Tone::Lit, &step.wording.working),
                    typesetter.answer(step, &step.shown),
                ]);
            }
            blocks
        })
    }
}
