//! Walking through one problem, and being told right or wrong at once.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::grading::diagnosis::diagnose;
use crate::progress::{Outcome, Record};

use crate::problem::{Answers, AskedStep, Instance};
use crate::step::{Carry, Detail, Layout, Response, Slip, Verdict};

/// The share of its marks that a step, or a row, keeps after a wrong try or a hint.
const WITH_HELP: f64 = 0.5;
/// The right rows after which the tutor offers to finish a table.
const ROWS_BEFORE_FILLING: usize = 3;

pub struct Tutor {
    instance: Arc<Instance>,
    records: BTreeMap<String, Record>,
    steps: Vec<AskedStep>,
}

impl Tutor {
    /// `records`, by step id, resume an earlier sitting.
    pub fn new(instance: Arc<Instance>, records: BTreeMap<String, Record>) -> Self {
        let mut tutor = Self { instance, records, steps: Vec::new() };
        tutor.run();
        tutor
    }

    fn run(&mut self) {
        let answers: Answers =
            self.records.iter().map(|(id, record)| (id.clone(), record.text.clone())).collect();
        self.steps = self.instance.run(&answers, Carry::Right, Detail::Full);
        diagnose(&self.instance, &mut self.steps);
    }

    pub fn instance(&self) -> &Arc<Instance> {
        &self.instance
    }

    /// Every step, marked with the last answer checked. Those after the current one hold the
    /// solver's values.
    pub fn steps(&self) -> &[AskedStep] {
        &self.steps
    }

    pub fn records(&self) -> &BTreeMap<String, Record> {
        &self.records
    }

    pub fn record(&self, index: usize) -> Option<&Record> {
        self.records.get(&self.steps.get(index)?.id)
    }

    /// A step that an earlier answer has settled counts as right.
    pub fn outcome(&self, index: usize) -> Option<Outcome> {
        let settled = self.steps.get(index)?.step.settled.then_some(Outcome::Right);
        self.record(index).and_then(|record| record.outcome).or(settled)
    }

    /// The first step that is not done, or `None` when the problem is finished.
    pub fn current(&self) -> Option<usize> {
        (0..self.steps.len()).find(|&index| self.outcome(index).is_none())
    }

    /// The share of a step's marks that is earned so far.
    pub fn credit(&self, index: usize) -> f64 {
        if self.steps[index].step.settled {
            1.0
        } else {
            self.record(index).map_or(0.0, |record| record.credit)
        }
    }

    pub fn marks(&self) -> f64 {
        self.steps.iter().enumerate().map(|(index, asked)| asked.marks * self.credit(index)).sum()
    }

    /// Each slip made, with the number of steps at which it was.
    pub fn slips(&self) -> BTreeMap<Slip, usize> {
        let mut counts = BTreeMap::new();
        for slip in self
            .records
            .values()
            .flat_map(|record| &record.slips)
            .filter_map(|name| Slip::named(name))
        {
            *counts.entry(slip).or_default() += 1;
        }
        counts
    }

    fn record_mut(&mut self, index: usize) -> &mut Record {
        self.records.entry(self.steps[index].id.clone()).or_default()
    }

    /// Marks an answer to the current step. Unreadable text, rows left blank and a repeated answer
    /// cost nothing.
    pub fn check(&mut self, text: &str) -> Response {
        let Some(index) = self.current() else { return Response::default() };
        let before = std::mem::replace(&mut self.record_mut(index).text, text.to_owned());
        self.run();
        let response = self.steps[index].step.response.clone();
        let wrong_rows =
            || (0..response.rows.len()).filter(|&row| response.rows[row].verdict == Verdict::Wrong);
        let record = self.record_mut(index);
        if before != text && (response.verdict == Verdict::Wrong || wrong_rows().next().is_some()) {
            record.wrong_tries += 1;
            record.missed_rows.extend(wrong_rows());
            for slip in response.rows.iter().filter_map(|row| row.slip).chain(response.slip) {
                if !record.slips.iter().any(|name| name == slip.name()) {
                    record.slips.push(slip.name().into());
                }
            }
        }
        if response.verdict == Verdict::Right {
            self.close(index, Outcome::Right);
            self.carry_over();
        }
        response
    }

    /// Working that the student has got right in an earlier part is not asked for again.
    fn carry_over(&mut self) {
        let is_known = |&index: &usize| {
            self.instance.repeated_step(index).and_then(|earlier| self.outcome(earlier))
                == Some(Outcome::Right)
        };
        if let Some(index) = self.current().filter(is_known) {
            let answer = self.steps[index].step.answer.clone();
            self.check(&answer);
        }
    }

    /// Gives the next hint. The last one is the answer, and ends the step.
    pub fn hint(&mut self) {
        let Some(index) = self.current() else { return };
        let available = self.steps[index].step.hints().len();
        self.record_mut(index).hints += 1;
        if self.record_mut(index).hints >= available {
            self.close(index, Outcome::Shown);
        }
    }

    pub fn skip(&mut self) {
        if let Some(index) = self.current() {
            self.close(index, Outcome::Skipped);
        }
    }

    /// Whether the student has shown, on a long table, that they can do the rest.
    pub fn can_fill(&self) -> bool {
        let Some(step) = self.current().map(|index| &self.steps[index].step) else { return false };
        let right = step.response.rows.iter().filter(|row| row.verdict == Verdict::Right).count();
        let is_long = |sheet: &crate::step::Sheet| match sheet.layout {
            // How many rows are left is the student's to find.
            Layout::Division(_) => true,
            _ => !sheet.checked_whole && sheet.rows > ROWS_BEFORE_FILLING + 1,
        };
        right >= ROWS_BEFORE_FILLING && step.shape.sheet().is_some_and(is_long)
    }

    /// Finishes the table at no cost.
    pub fn fill(&mut self) {
        if let Some(index) = self.current().filter(|_| self.can_fill()) {
            let answer = self.steps[index].step.answer.clone();
            self.check(&answer);
        }
    }

    fn close(&mut self, index: usize, outcome: Outcome) {
        let step = &self.steps[index].step;
        let (rows, answer) = (step.response.rows.clone(), step.answer.clone());
        let record = self.record_mut(index);
        let worth = |missed: bool| if missed || record.hints > 0 { WITH_HELP } else { 1.0 };
        let right_rows = (0..rows.len()).filter(|&row| rows[row].verdict == Verdict::Right);
        let unexplained = record.wrong_tries > 0 && record.missed_rows.is_empty();
        record.credit = match (outcome, rows.len()) {
            (Outcome::Right, 0) => worth(record.wrong_tries > 0),
            (_, 0) => 0.0,
            (_, count) => {
                right_rows
                    .map(|row| worth(unexplained || record.missed_rows.contains(&row)))
                    .sum::<f64>()
                    / count as f64
            }
        };
        record.outcome = Some(outcome);
        if outcome != Outcome::Right {
            // The student has now seen this value, so later steps must go on from it.
            record.text = answer;
            self.run();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grading::testing::problem;

    /// Five steps of one mark each. The division has the rows 0110, 0111, 0101 and 0001.
    fn tutor() -> Tutor {
        Tutor::new(
            problem("parts: [{task: divide, dividend: 1101000, divisor: 1011}]").into(),
            BTreeMap::new(),
        )
    }

    #[test]
    fn a_wrong_try_halves_a_step_and_unreadable_text_costs_nothing() {
        let mut tutor = tutor();
        assert_eq!(tutor.check("11o1").verdict, Verdict::Unreadable);
        tutor.check("1101000");
        assert_eq!(tutor.check("1101").slip, Some(Slip::Reversed));
        tutor.check("1011");
        assert_eq!((tutor.marks(), tutor.current()), (1.5, Some(2)));
        assert_eq!(tutor.slips(), BTreeMap::from([(Slip::Reversed, 1)]));
    }

    #[test]
    fn a_table_is_checked_row_by_row_and_can_be_filled_in() {
        let mut tutor = tutor();
        tutor.skip();
        (0..3).for_each(|_| tutor.hint());
        assert_eq!((tutor.outcome(1), tutor.marks()), (Some(Outcome::Shown), 0.0));
        tutor.check("0110");
        assert_eq!(tutor.check("0110; 0001").slip, Some(Slip::IntegerArithmetic));
        assert!(!tutor.can_fill());
        tutor.check("0110; 0111; 0101");
        tutor.fill();
        assert_eq!((tutor.marks(), tutor.current()), (3.5 / 4.0, Some(3)));
    }

    #[test]
    fn working_from_an_earlier_part_is_not_asked_again() {
        let parts = "code: {kind: cyclic, n: 7, generator: 1011}, parts: [{task: \
                     encoder-circuit}, {task: encoder-trace, message: 1101}]";
        let mut tutor = Tutor::new(problem(parts).into(), BTreeMap::new());
        tutor.check("3");
        tutor.check("0 1");
        assert_eq!(
            (tutor.steps()[tutor.current().unwrap()].id.as_str(), tutor.marks()),
            ("q/b/registers", 4.0)
        );
    }

    #[test]
    fn records_resume_at_the_same_step() {
        let mut first = tutor();
        first.check("1101000");
        first.hint();
        let resumed = Tutor::new(first.instance.clone(), first.records.clone());
        assert_eq!(
            (resumed.current(), resumed.marks(), resumed.record(1).unwrap().hints),
            (Some(1), 1.0, 1)
        );
    }
}
