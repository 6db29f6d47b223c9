//! Recognising a part's result when it is given at an earlier step.

use super::Tutor;
use crate::grading::diagnosis::diagnose;
use crate::problem::AskedStep;
use crate::progress::Outcome;
use crate::step::{CONVINCING, Carry, Detail, Mode, Shape, Slip, Typed, Verdict, evidence};

/// A result with fewer bits than this could be guessed, and so is not looked for at other steps.
const SHORTEST_RECOGNISED: usize = 3;

impl Tutor {
    /// The later result of this part that `text` is right for, if it is wrong for the current step.
    pub fn result_given_early(&self, text: &str) -> Option<usize> {
        let index = self.current()?;
        let results = self.later_results_right_for(index, text);
        if results.is_empty() {
            return None;
        }

        let least = self.evidence_needed(index, text)?;
        let is_telling = |&later: &usize| {
            // A rounded number says no more than its own figures do.
            let step = &self.steps[later].step;
            let is_real = matches!(step.shape, Shape::Line(Typed::Number { .. }));
            evidence(if is_real { text } else { &step.answer }) >= least
        };
        results.into_iter().rev().find(is_telling)
    }

    fn later_results_right_for(&self, index: usize, text: &str) -> Vec<usize> {
        let open = self.open_results(self.steps[index].part);
        let mut results: Vec<usize> =
            open.filter(|&later| later > index && self.could_fill(later, text)).collect();
        if results.is_empty() {
            return results;
        }

        let mut answers = self.answers();
        for &later in &results {
            answers.insert(self.steps[later].id.clone(), self.fitted_to(later, text));
        }
        let tried = self.instance.run(&answers, Carry::Right, Detail::Marks);
        results.retain(|&later| tried[later].step.response.verdict == Verdict::Right);
        results
    }

    /// A quick test, which spares most answers a run of the task.
    fn could_fill(&self, index: usize, text: &str) -> bool {
        let step = &self.steps[index].step;
        let fits = if step.response.rows.is_empty() {
            step.could_take(&self.fitted_to(index, text))
        } else {
            !step.is_long_and_fixed() || text.len() >= step.extent.rows
        };
        fits && evidence(&step.answer) >= SHORTEST_RECOGNISED
    }

    /// How hard to guess a result must be for `text` to count as it. `None` if the text makes sense
    /// as an answer to the step at `index`.
    fn evidence_needed(&self, index: usize, text: &str) -> Option<usize> {
        let mut answers = self.answers();
        answers.insert(self.steps[index].id.clone(), text.into());
        let mut steps = self.instance.run(&answers, Carry::Right, Detail::Marks);
        diagnose(&self.instance, &mut steps);

        let here = &steps[index].step.response;
        if here.credit > 0.0 || here.slips().contains(&Slip::EarlierValue) {
            return None;
        }

        // A short answer of the right kind for this step was meant for it.
        match here.fault()? {
            Verdict::Unreadable => Some(SHORTEST_RECOGNISED),
            _ => Some(CONVINCING),
        }
    }

    /// Rows run together, for a step that has none.
    fn fitted_to(&self, index: usize, text: &str) -> String {
        match self.steps[index].step.response.rows.is_empty() {
            true => text.replace(';', " "),
            false => text.into(),
        }
    }

    /// Takes `text` as the right answer to a later result. Only the other results are then asked.
    pub fn accept_result(&mut self, index: usize, text: &str) {
        let is_helped = |asked: &AskedStep| {
            let record = self.records.get(&asked.id);
            asked.part == self.steps[index].part
                && record.is_some_and(|record| record.mode == Some(Mode::Guided))
        };
        let is_helped = !self.mode.is_independent() || self.steps.iter().any(is_helped);

        let text = self.fitted_to(index, text);
        let record = self.record_mut(index);
        record.text = text;
        record.mode = Some(if is_helped { Mode::Guided } else { Mode::Answer });
        self.run();

        self.mode = Mode::Answer;
        self.close(index, Outcome::Right);
    }
}
