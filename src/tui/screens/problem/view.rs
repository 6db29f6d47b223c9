//! What the problem screen shows.

use ratatui::layout::Rect;

use super::ProblemScreen;
use crate::layout::{Tone, verdict_sign};
use crate::progress::Outcome;
use crate::step::Verdict;
use crate::study::{Demonstration, Feedback};
use crate::tui::canvas::Canvas;
use crate::tui::remark::{Remark, RemarkKind};
use crate::tui::step_view::StepView;

impl ProblemScreen {
    pub(super) fn draw_practice(&self, canvas: &mut Canvas, area: Rect) {
        let practice = self.tutorial.practice();
        let tutor = practice.tutor();
        let working = |index: usize| {
            let (sign, tone) = match tutor.outcome(index) {
                None => return practice.lists(index).then(|| (" ", Tone::Plain, String::new())),
                Some(Outcome::Right) => verdict_sign(Verdict::Right),
                Some(Outcome::SelfMarked) => verdict_sign(Verdict::NeedsMarking),
                Some(_) => verdict_sign(Verdict::Blank),
            };
            let reading = &tutor.steps()[index].step.response.reading;
            practice.lists(index).then(|| (sign, tone, reading.clone()))
        };
        let hint =
            practice.hint().map(|(number, text)| Remark::new(RemarkKind::Hint(number), text));
        let remarks: Vec<Remark> = self.feedback().into_iter().chain(hint).collect();

        let view = StepView {
            instance: tutor.instance(),
            steps: tutor.steps(),
            current: practice.index(),
            asked: practice.asked(),
            counts_steps: !tutor.mode().is_independent(),
            working: &working,
            draft: practice.draft(),
            is_active: !practice.is_finished(),
            remarks: &remarks,
            scroll: &self.scroll,
        };
        view.draw(canvas, area);
    }

    pub(super) fn draw_demonstration(
        &self,
        shown: &Demonstration,
        canvas: &mut Canvas,
        area: Rect,
    ) {
        let working = |index: usize| {
            let response = &shown.steps()[index].step.response;
            Some(match response.verdict {
                Verdict::Right => ("✓", Tone::Right, response.reading.clone()),
                _ => (" ", Tone::Plain, String::new()),
            })
        };
        let note = self.opening_note().map(|note| Remark::new(RemarkKind::Aside, note));
        let remarks = Vec::from_iter(
            note.into_iter().chain([Remark::new(RemarkKind::Reason, shown.remark())]),
        );
        let view = StepView {
            instance: shown.instance(),
            steps: shown.steps(),
            current: shown.index(),
            asked: shown.asked(),
            counts_steps: true,
            working: &working,
            draft: shown.draft(),
            is_active: true,
            remarks: &remarks,
            scroll: &self.scroll,
        };
        view.draw(canvas, area);
        canvas.cursor = None;
    }

    /// Why a drill or the plan has set this problem.
    fn opening_note(&self) -> Option<&String> {
        let turn = self.tutorial.problem().rolled().turn.as_ref();
        turn.filter(|_| self.is_untouched)?.note.as_ref()
    }

    fn feedback(&self) -> Option<Remark> {
        use RemarkKind::{Answer, Aside, Mistake, Right, Skipped, Unreadable};
        let practice = self.tutorial.practice();
        if let Some(note) = self.opening_note() {
            return Some(Remark::new(Aside, note));
        }
        if self.is_untouched && practice.rolled().as_written().is_some() {
            let reminder = "These are new numbers. Ctrl-O goes back to the problem's own.";
            return Some(Remark::new(Aside, reminder));
        }

        Some(match practice.feedback()? {
            Feedback::Unfinished(reason) => Remark::new(Aside, *reason),
            Feedback::Unreadable(why) => {
                Remark::new(Unreadable, format!("{why} That costs no try."))
            }
            Feedback::Mistake { why, .. } => Remark::new(Mistake, why),
            Feedback::RightSoFar if practice.tutor().can_fill() => {
                Remark::new(Right, "Right so far. Ctrl-L fills in the rest.")
            }
            Feedback::RightSoFar => Remark::new(Right, "Right so far."),
            Feedback::Right(working) => Remark::new(Right, format!("Right. {working}")),
            Feedback::RightResult(label) => {
                let next =
                    if practice.is_finished() { "" } else { " Only the results are left to give." };
                Remark::new(Right, format!("That is the {label} already, and it is right.{next}"))
            }
            Feedback::Shown { working, .. } => Remark::new(Answer, working),
            Feedback::RowShown { number, working } => {
                Remark::new(Answer, format!("row {number}. {working}"))
            }
            Feedback::Filled(_) => Remark::new(Right, "The rest is filled in. Ctrl-W shows it."),
            Feedback::Skipped(_) => Remark::new(Skipped, "Skipped. Its answer is in your working."),
            Feedback::SelfMarked { made, out_of } => {
                Remark::new(Aside, format!("Points made: {made} of {out_of}."))
            }
            Feedback::PieceDone(result) => {
                Remark::new(Right, format!("That piece gives {result}."))
            }
        })
    }
}
