//! Working one problem in the tutor: the step in hand, the answer being typed, and what was last
//! said about it.

use super::draft::{Draft, Edit};
use super::{RolledProblem, Sitting, Study, Tutor};
use crate::problem::AskedStep;
use crate::progress::Outcome;
use crate::step::{Shape, Verdict};

pub struct Practice {
    sitting: Sitting,
    /// A step that is done stays in hand until the student goes on, if there is something to see.
    index: usize,
    draft: Draft,
    feedback: Option<Feedback>,
}

/// What came of the student's last action. Each front end has its own words for these.
#[derive(Clone, Debug, PartialEq)]
pub enum Feedback {
    /// Why there is nothing to check yet.
    Unfinished(&'static str),
    Unreadable(String),
    Mistake {
        reading: String,
        why: String,
    },
    /// The rows of a table that were checked are right, and more are wanted.
    RightSoFar,
    /// With how the answer is reached.
    Right(String),
    /// With the answer.
    Skipped(String),
    Filled(String),
}

pub enum Hint<'a> {
    /// Counted from 1.
    Numbered(usize, &'a str),
    /// The last hint, which has ended the step.
    Answer(&'a str),
}

impl Practice {
    pub fn new(sitting: Sitting) -> Self {
        let index = sitting.tutor().current().unwrap_or(0);
        let mut practice = Self { sitting, index, draft: Draft::default(), feedback: None };
        practice.turn_to(index);
        practice
    }

    pub fn sitting(&self) -> &Sitting {
        &self.sitting
    }

    pub fn rolled(&self) -> &RolledProblem {
        self.sitting.rolled()
    }

    pub fn tutor(&self) -> &Tutor {
        self.sitting.tutor()
    }

    pub fn index(&self) -> usize {
        self.index
    }

    pub fn asked(&self) -> &AskedStep {
        &self.tutor().steps()[self.index]
    }

    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.feedback.as_ref()
    }

    pub fn is_step_done(&self) -> bool {
        self.tutor().outcome(self.index).is_some()
    }

    pub fn is_finished(&self) -> bool {
        self.tutor().current().is_none()
    }

    /// The latest hint for the step in hand.
    pub fn hint(&self) -> Option<Hint<'_>> {
        let given = self.hints_given();
        let text = *self.asked().step.hints().get(given.checked_sub(1)?)?;
        match self.tutor().outcome(self.index) {
            None => Some(Hint::Numbered(given, text)),
            Some(Outcome::Shown) => Some(Hint::Answer(text)),
            Some(_) => None,
        }
    }

    pub fn next_hint_is_answer(&self) -> bool {
        self.hints_given() + 1 >= self.asked().step.hints().len()
    }

    fn hints_given(&self) -> usize {
        self.tutor().record(self.index).map_or(0, |record| record.hints)
    }

    /// Takes a step in hand, with the last answer that was checked.
    fn turn_to(&mut self, index: usize) {
        let tutor = self.sitting.tutor();
        let Some(asked) = tutor.steps().get(index) else { return };
        self.draft =
            Draft::checked(&asked.step, tutor.record(index).map_or("", |record| &record.text));
        self.index = index;
    }

    /// Leaves a step that is done for the next one, if there is one.
    pub fn go_on(&mut self) {
        if let Some(index) = self.tutor().current().filter(|&index| index != self.index) {
            self.feedback = None;
            self.turn_to(index);
        }
    }

    pub fn edit(&mut self, edit: &Edit) {
        let is_typing = matches!(edit, Edit::Type(_) | Edit::Paste(_));
        if is_typing {
            // Whoever types on from a step that is done means it for the next.
            self.go_on();
        }

        if matches!(edit, Edit::Up | Edit::Down) && matches!(self.draft, Draft::Sheet(_)) {
            self.draft.edit(edit);
        } else if !self.is_step_done() {
            // A correction is made with its feedback in view. Anything else has done its job.
            self.feedback.take_if(|feedback| !matches!(feedback, Feedback::Mistake { .. }));
            self.draft.edit(edit);
        }
    }

    /// Takes a line for the row in hand or for the whole answer, and checks it once there is
    /// enough to check.
    pub fn enter_line(&mut self, line: &str, study: &Study) {
        self.feedback = None;
        if self.draft.enter_line(line) {
            self.check(study);
            if !self.is_step_done() {
                self.turn_to(self.index);
            }
        }
    }

    pub fn check(&mut self, study: &Study) {
        if self.is_step_done() {
            return;
        }
        if let Some(reason) = self.draft.unfinished() {
            self.feedback = Some(Feedback::Unfinished(reason));
            return;
        }

        let text = self.draft.text();
        let response = self.sitting.act(study, |tutor| tutor.check(&text));
        self.draft.show_marks(&response);

        self.feedback = Some(match response.fault() {
            Some(Verdict::Unreadable) => Feedback::Unreadable(response.feedback),
            Some(_) => Feedback::Mistake { reading: response.reading, why: response.feedback },
            None if response.verdict != Verdict::Right => Feedback::RightSoFar,
            None => Feedback::Right(self.asked().step.wording.working.clone()),
        });
        if response.verdict == Verdict::Right {
            self.pass_plain_answer();
        }
    }

    /// A plain answer moves straight on. A finished table stays to be looked at.
    fn pass_plain_answer(&mut self) {
        let is_plain = matches!(self.asked().step.shape, Shape::Line(_) | Shape::Choice { .. });
        if is_plain && let Some(index) = self.tutor().current() {
            self.turn_to(index);
        }
    }

    pub fn take_hint(&mut self, study: &Study) {
        if self.is_step_done() {
            return;
        }
        self.sitting.act(study, Tutor::hint);
        self.feedback = None;
        if self.is_step_done() {
            self.turn_to(self.index);
        }
    }

    pub fn skip(&mut self, study: &Study) {
        if self.is_step_done() {
            return;
        }
        self.sitting.act(study, Tutor::skip);
        let answer = self.asked().step.shown.clone();
        self.go_on();
        self.feedback = Some(Feedback::Skipped(answer));
    }

    pub fn can_fill(&self) -> bool {
        !self.is_step_done() && self.tutor().can_fill()
    }

    pub fn fill(&mut self, study: &Study) {
        if self.can_fill() {
            self.sitting.act(study, Tutor::fill);
            self.turn_to(self.index);
            self.feedback = Some(Feedback::Filled(self.asked().step.shown.clone()));
        }
    }
}
