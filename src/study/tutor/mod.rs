//! Walking through one problem, and being told right or wrong at once.

mod early_result;

use std::collections::BTreeMap;
use std::sync::Arc;

use super::step_list::StepList;

use crate::problem::{Answers, AskedStep, Instance};
use crate::progress::{Outcome, Record, Records};
use crate::step::{CloseUp, Layout, Mode, Response, Sheet, Slip, Step, Verdict};

/// The share of its marks that a step, or a row, keeps after a wrong try or a hint.
const WITH_HELP: f64 = 0.5;
/// The right rows after which the tutor offers to finish a table.
const ROWS_BEFORE_FILLING: usize = 3;

#[derive(Clone)]
pub struct Tutor {
    instance: Arc<Instance>,
    records: Records,
    steps: StepList,
    mode: Mode,
    /// The parts whose skill the student meets for the first time, in which hints are free.
    first_meetings: Vec<usize>,
}

impl Tutor {
    /// `records` resume an earlier sitting.
    pub fn new(instance: Arc<Instance>, records: Records) -> Self {
        let mut tutor = Self {
            instance,
            records,
            steps: StepList::default(),
            mode: Mode::Guided,
            first_meetings: Vec::new(),
        };
        tutor.run();
        tutor
    }

    pub fn meeting_first(self, parts: Vec<usize>) -> Self {
        Self { first_meetings: parts, ..self }
    }

    pub(super) fn replace_records(&mut self, records: Records) {
        self.records = records;
        self.run();
    }

    fn answers(&self) -> Answers {
        self.records.iter().map(|(id, record)| (id.clone(), record.text.clone())).collect()
    }

    pub(super) fn run(&mut self) {
        self.steps = StepList::new(&self.instance, &self.answers());
    }

    fn mark(&mut self, index: usize) {
        let answers = self.answers();
        self.steps.update(&self.instance, &answers, Some(index));
    }

    fn describe_current(&mut self) {
        let answers = self.answers();
        let current = self.current();
        self.steps.update(&self.instance, &answers, current);
    }

    pub fn instance(&self) -> &Arc<Instance> {
        &self.instance
    }

    /// Every step, marked with the last answer checked. Those with none hold the solver's values.
    pub fn steps(&self) -> &[AskedStep] {
        &self.steps
    }

    pub fn close_up(&self, index: usize, row: usize) -> CloseUp {
        self.instance.close_up(&self.answers(), &self.steps[index], row)
    }

    pub fn records(&self) -> &Records {
        &self.records
    }

    pub fn record(&self, index: usize) -> Option<&Record> {
        self.records.get(&self.steps.get(index)?.id)
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// The mode in which the last finished step was worked, if that was without help.
    pub fn latest_mode(&self) -> Option<Mode> {
        let finished = (0..self.steps.len())
            .filter_map(|index| self.record(index))
            .filter(|record| record.outcome.is_some());
        finished.filter_map(|record| record.mode).next_back().filter(|mode| mode.is_independent())
    }

    /// A step that has been seen with its operands does not count as done alone.
    pub fn set_mode(&mut self, mode: Mode) {
        let was_independent = self.mode.is_independent();
        self.mode = mode;
        if was_independent && !mode.is_independent() {
            self.note_help();
        }
        if mode == Mode::Answer {
            self.pass_working();
        }
        self.describe_current();
    }

    /// Help that costs no marks still keeps the step from counting towards mastery.
    pub fn note_help(&mut self) {
        if let Some(index) = self.current() {
            self.record_mut(index).mode = Some(Mode::Guided);
        }
    }

    pub fn are_hints_free(&self, index: usize) -> bool {
        let asked = &self.steps[index];
        self.first_meetings.contains(&asked.part) || asked.step.points().is_some()
    }

    /// A step that an earlier answer has settled counts as right.
    pub fn outcome(&self, index: usize) -> Option<Outcome> {
        let settled = self.steps.get(index)?.step.settled.then_some(Outcome::Right);
        self.record(index).and_then(|record| record.outcome).or(settled)
    }

    /// The step to ask next, or `None` when the problem is finished.
    pub fn current(&self) -> Option<usize> {
        let first = self.open_steps().next()?;
        match self.mode {
            Mode::Answer => self.open_results(self.steps[first].part).next().or(Some(first)),
            _ => Some(first),
        }
    }

    fn open_steps(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.steps.len()).filter(|&index| self.outcome(index).is_none())
    }

    fn open_results(&self, part: usize) -> impl Iterator<Item = usize> + '_ {
        self.open_steps().filter(move |&index| self.is_result_of(part, index))
    }

    fn is_result_of(&self, part: usize, index: usize) -> bool {
        self.steps[index].part == part && self.steps[index].step.is_result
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
        let names = self.records.values().flat_map(|record| &record.slips);
        let mut counts = BTreeMap::new();
        for slip in names.filter_map(|name| Slip::named(name)) {
            *counts.entry(slip).or_default() += 1;
        }
        counts
    }

    pub(super) fn record_mut(&mut self, index: usize) -> &mut Record {
        self.records.entry(self.steps[index].id.clone()).or_default()
    }

    /// Marks an answer to the current step. Unreadable text, rows left blank and a repeated answer
    /// cost nothing.
    pub fn check(&mut self, text: &str) -> Response {
        let Some(index) = self.current() else { return Response::default() };
        let before = std::mem::replace(&mut self.record_mut(index).text, text.to_owned());
        self.mark(index);
        let response = self.steps[index].step.response.clone();

        let mode = self.mode;
        let record = self.record_mut(index);
        record.mode = Some(record.mode.map_or(mode, |before| before.min(mode)));
        record.operated = None;
        if before != text {
            count_mistakes(record, &response);
        }

        if response.verdict == Verdict::Right {
            self.close(index, Outcome::Right);
            self.carry_over();
        }
        response
    }

    pub(super) fn keep_operations(&mut self, operations: Vec<String>, matrix: String) {
        if let Some(index) = self.current() {
            let record = self.record_mut(index);
            record.operations = operations;
            record.operated = Some(matrix);
        }
    }

    /// Working that the student has got right in an earlier part is not asked for again.
    fn carry_over(&mut self) {
        let Some(index) = self.current() else { return };
        let Some(earlier) = self.instance.repeated_step(index) else { return };

        let was_shown = self.record(earlier).is_some_and(|record| !record.shown_rows.is_empty());
        if self.outcome(earlier) == Some(Outcome::Right) && !was_shown {
            let answer = self.steps[index].step.answer.clone();
            self.check(&answer);
        }
    }

    /// Once the results of the part in hand are in, its working is worth what they were.
    fn pass_working(&mut self) {
        let Some(part) = self.open_steps().next().map(|first| self.steps[first].part) else {
            return;
        };
        let results = (0..self.steps.len()).filter(|&index| self.is_result_of(part, index));
        let credits: Vec<f64> = results.map(|index| self.credit(index)).collect();
        if credits.is_empty() || self.open_results(part).next().is_some() {
            return;
        }

        let credit = credits.iter().sum::<f64>() / credits.len() as f64;
        let working = self.open_steps().filter(|&index| self.steps[index].part == part);
        for index in working.collect::<Vec<_>>() {
            let most = self.most_for_passing(index);
            let record = self.record_mut(index);
            record.credit = credit.min(most);
            record.outcome = Some(Outcome::Passed);
        }
    }

    /// Passing over a step does not take back its wrong tries, or the help that was had with it.
    fn most_for_passing(&self, index: usize) -> f64 {
        let Some(record) = self.record(index) else { return 1.0 };
        let is_hinted = record.hints > 0 && !self.are_hints_free(index);
        let worth = if record.wrong_tries > 0 || is_hinted { WITH_HELP } else { 1.0 };

        let rows = self.steps[index].step.response.rows.len().max(1);
        let own_rows = rows.saturating_sub(record.shown_rows.len());
        worth * own_rows as f64 / rows as f64
    }

    /// Whether [`Self::hint`] has nothing left to give but the answer, or a row of it.
    pub fn are_hints_used_up(&self, index: usize) -> bool {
        let given = self.record(index).map_or(0, |record| record.hints);
        given + 1 >= self.steps[index].step.hints().len()
    }

    pub fn hint(&mut self) {
        if let Some(index) = self.current().filter(|&index| !self.are_hints_used_up(index)) {
            self.note_help();
            self.record_mut(index).hints += 1;
        }
    }

    /// Ends the step with its answer and its working, for no marks but those of its right rows.
    pub fn show_answer(&mut self) {
        if let Some(index) = self.current() {
            self.note_help();
            self.close(index, Outcome::Shown);
        }
    }

    /// Fills in a row of a table, which then earns nothing, and returns it. It is `wanted` where
    /// rows do not depend on each other's choices, and otherwise the first that is not right.
    pub fn show_row(&mut self, wanted: usize) -> Option<(usize, String)> {
        let index = self.current()?;
        let step = &self.steps[index].step;
        let solved: Vec<&str> = step.answer.split("; ").collect();
        let is_whole = step.shape.sheet()?.checked_whole;

        let own = |row: usize| {
            let mark = step.response.rows.get(row).filter(|mark| mark.verdict == Verdict::Right);
            let is_kept = !is_whole || self.record(index)?.shown_rows.contains(&row);
            mark.filter(|_| is_kept).map(|mark| mark.text.as_str())
        };
        let first = (0..solved.len()).find(|&row| own(row).is_none())?;
        let is_free = !step.open_ended && wanted < solved.len() && own(wanted).is_none();
        let row = if is_free { wanted } else { first };

        let text = |at: usize| if at == row { solved[at] } else { own(at).unwrap_or_default() };
        let table = (0..solved.len()).map(text).collect::<Vec<_>>().join("; ");
        let shown = solved[row].to_owned();

        self.note_help();
        self.record_mut(index).shown_rows.insert(row);
        self.check(&table);
        Some((row, shown))
    }

    pub fn skip(&mut self) {
        if let Some(index) = self.current() {
            self.close(index, Outcome::Skipped);
        }
    }

    /// Whether the student has shown, on a long table, that they can do the rest.
    pub fn can_fill(&self) -> bool {
        let Some(index) = self.current() else { return false };
        let step = &self.steps[index].step;
        let right = step.response.rows.iter().filter(|row| row.verdict == Verdict::Right).count();
        let shown = self.record(index).map_or(0, |record| record.shown_rows.len());

        let is_long = |sheet: &Sheet| match sheet.layout {
            // How many rows are left is the student's to find.
            Layout::Division(_) => true,
            _ => !sheet.checked_whole && sheet.rows > ROWS_BEFORE_FILLING + 1,
        };
        right >= ROWS_BEFORE_FILLING + shown && step.shape.sheet().is_some_and(is_long)
    }

    /// Finishes the table at no cost.
    pub fn fill(&mut self) {
        if let Some(index) = self.current().filter(|_| self.can_fill()) {
            let answer = self.steps[index].step.answer.clone();
            self.check(&answer);
        }
    }

    fn close(&mut self, index: usize, outcome: Outcome) {
        let are_hints_free = self.are_hints_free(index);
        let record = self.records.entry(self.steps[index].id.clone()).or_default();
        let step = &self.steps[index].step;
        record.credit = credit_on_closing(record, step, outcome, are_hints_free);
        record.outcome = Some(outcome);

        if outcome != Outcome::Right && step.points().is_none() {
            // The student has now seen this value, so later steps must go on from it.
            // A long table with one right answer does so without a copy of it.
            let is_implied = step.is_long_and_fixed();
            record.text = if is_implied { String::new() } else { step.answer.clone() };
            self.steps.give_answer(index);
        }
        if self.mode == Mode::Answer {
            self.pass_working();
        }
        self.describe_current();
    }
}

fn credit_on_closing(record: &Record, step: &Step, outcome: Outcome, are_hints_free: bool) -> f64 {
    let is_hinted = record.hints > 0 && !are_hints_free;
    let worth = |is_missed: bool| if is_missed || is_hinted { WITH_HELP } else { 1.0 };
    let rows = &step.response.rows;
    if rows.is_empty() {
        return if outcome == Outcome::Right { worth(record.wrong_tries > 0) } else { 0.0 };
    }

    // A wrong try that no row is to blame for counts against them all.
    let is_unplaced = record.wrong_tries > 0 && record.missed_rows.is_empty();
    let mut earned = 0.0;
    for (index, row) in rows.iter().enumerate() {
        if row.verdict == Verdict::Right && !record.shown_rows.contains(&index) {
            earned += worth(is_unplaced || record.missed_rows.contains(&index));
        }
    }

    // A division that a wrong row ended early still has all the solver's rows to earn.
    let solver_rows = step.shape.sheet().map_or(0, |sheet| sheet.rows);
    earned / rows.len().max(solver_rows) as f64
}

fn count_mistakes(record: &mut Record, response: &Response) {
    let rows = response.rows.iter().enumerate();
    let wrong: Vec<usize> =
        rows.filter(|(_, row)| row.verdict == Verdict::Wrong).map(|(index, _)| index).collect();
    if response.verdict != Verdict::Wrong && wrong.is_empty() {
        return;
    }

    record.wrong_tries += 1;
    record.missed_rows.extend(wrong);
    let of_rows = response.rows.iter().filter_map(|row| row.slip);
    for slip in response.slip.into_iter().chain(of_rows) {
        if !record.slips.iter().any(|name| name == slip.name()) {
            record.slips.push(slip.name().into());
        }
    }
}
