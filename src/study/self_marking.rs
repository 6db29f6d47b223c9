//! A written answer in the tutor: the student writes or thinks it, sees the model answer, and ticks
//! the points that they made.

use std::collections::BTreeSet;

use super::draft::Draft;
use super::{Feedback, Practice, Study, Tutor};
use crate::progress::Outcome;

impl Tutor {
    /// Keeps the text of the written answer in hand, until its model has been seen.
    fn write(&mut self, text: String) {
        let Some(index) = self.current() else { return };
        let record = self.record_mut(index);
        if record.ticked.is_none() {
            record.text = text;
        }
    }

    fn show_model(&mut self) {
        if let Some(index) = self.current() {
            self.record_mut(index).ticked.get_or_insert_default();
            self.run();
        }
    }

    fn mark_own(&mut self, ticked: BTreeSet<usize>, out_of: usize) {
        let Some(index) = self.current() else { return };
        let mode = self.mode();

        let record = self.record_mut(index);
        record.credit = ticked.len() as f64 / out_of as f64;
        record.ticked = Some(ticked);
        record.mode.get_or_insert(mode);
        record.outcome = Some(Outcome::SelfMarked);
    }
}

impl Practice {
    /// Saves a written answer as it stands, since it may be long.
    pub fn keep_writing(&mut self, study: &Study) {
        if let Draft::Essay(essay) = &self.draft
            && essay.ticks.is_none()
            && !self.is_finished()
        {
            self.sitting.act(study, |tutor| tutor.write(essay.text()));
            self.leave_if_done_elsewhere();
        }
    }

    /// Goes on from writing to ticking, or from ticking to the next step. `line` is what was
    /// entered for that, if it was not typed into the draft.
    pub(super) fn advance_essay(&mut self, line: Option<&str>, study: &Study) {
        let is_finished = self.is_finished();
        let Draft::Essay(essay) = &mut self.draft else { return };
        if is_finished {
            return;
        }
        if let Some(Err(why)) = line.map(|line| essay.enter_line(line)) {
            self.feedback = Some(Feedback::Unreadable(why));
            return;
        }

        self.feedback = match &essay.ticks {
            None => {
                self.sitting.act(study, |tutor| {
                    tutor.write(essay.text());
                    tutor.show_model();
                });
                None
            }
            Some(ticks) => {
                let ticked = BTreeSet::from_iter(ticks.chosen.iter().copied());
                let made = ticked.len();
                let out_of = ticks.options.len();
                self.sitting.act(study, |tutor| tutor.mark_own(ticked, out_of));
                Some(Feedback::SelfMarked { made, out_of })
            }
        };
        self.turn_to(self.tutor().current().unwrap_or(self.index()));
    }

    /// Brings the model answer into view, if the student has got that far.
    pub(super) fn resume_essay(&mut self) {
        let tutor = self.sitting.tutor();
        let index = self.index();
        let ticked = tutor.record(index).and_then(|record| record.ticked.as_ref());

        if let Draft::Essay(essay) = &mut self.draft
            && let Some(points) = tutor.steps()[index].step.points()
            && let Some(ticked) = ticked
        {
            essay.start_ticking(points, ticked);
        }
    }

    /// Or else the next key would be saved as the answer to the step after.
    fn leave_if_done_elsewhere(&mut self) {
        let current = self.tutor().current();
        if current != Some(self.index()) {
            self.turn_to(current.unwrap_or(self.index()));
        }
    }

    pub fn is_essay(&self) -> bool {
        matches!(self.draft, Draft::Essay(_))
    }

    /// Whether the model of the written answer in hand is in view.
    pub fn is_ticking(&self) -> bool {
        matches!(&self.draft, Draft::Essay(essay) if essay.ticks.is_some())
    }
}
