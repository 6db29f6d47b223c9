//! Working one problem in the tutor: the step in hand, the answer being typed, and what was last
//! said about it.

use super::draft::{Draft, Edit};
use super::{RolledProblem, Sitting, Study, Tutor};
use crate::problem::AskedStep;
use crate::step::{Layout, Mode, Step, Verdict};

pub struct Practice {
    pub(super) sitting: Sitting,
    /// The last step stays in hand once it is done.
    index: usize,
    /// The step in hand, as this mode shows it.
    shown: AskedStep,
    pub(super) draft: Draft,
    pub(super) feedback: Option<Feedback>,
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
    /// A later result was given, and is right. With its label.
    RightResult(String),
    /// The step was ended on request, with how its answer is reached.
    Shown {
        working: String,
        answer: String,
    },
    /// One row was filled in on request. It is counted from 1.
    RowShown {
        number: usize,
        working: String,
    },
    /// With the answer.
    Skipped(String),
    Filled(String),
    /// A piece of the step has been worked out, with this result.
    PieceDone(String),
    /// The points of a written answer that were ticked.
    SelfMarked {
        made: usize,
        out_of: usize,
    },
}

impl Feedback {
    /// Whether it stays in view while the next answer is typed.
    fn is_lasting(&self) -> bool {
        !matches!(self, Self::Unfinished(_) | Self::Unreadable(_))
    }
}

impl Practice {
    pub fn new(sitting: Sitting) -> Self {
        let index = sitting.tutor().current().unwrap_or(0);
        let shown = sitting.tutor().steps()[index].clone();
        let mut practice = Self { sitting, index, shown, draft: Draft::default(), feedback: None };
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
        &self.shown
    }

    /// The step in hand with all its help, whatever the mode.
    fn step(&self) -> &Step {
        &self.tutor().steps()[self.index].step
    }

    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.feedback.as_ref()
    }

    pub fn is_finished(&self) -> bool {
        self.tutor().current().is_none()
    }

    /// Whether a step belongs in the list of working. Unaided, those to come would tell the method.
    pub fn lists(&self, index: usize) -> bool {
        let is_begun = index == self.index || self.tutor().outcome(index).is_some();
        match self.tutor().mode() {
            Mode::Answer => is_begun && self.tutor().steps()[index].step.is_result,
            Mode::Unaided => is_begun,
            Mode::Guided | Mode::Watch => true,
        }
    }

    /// The latest hint for the step in hand, and its number.
    pub fn hint(&self) -> Option<(usize, &str)> {
        let given = self.tutor().record(self.index)?.hints;
        let text = *self.step().hints().get(given.checked_sub(1)?)?;
        (!self.is_finished()).then_some((given, text))
    }

    /// Whether the step is a table that can be shown a row at a time.
    pub fn has_rows(&self) -> bool {
        let sheet = self.step().shape.sheet();
        sheet.is_some_and(|sheet| match sheet.layout {
            Layout::Sum => false,
            Layout::Division(_) => true,
            _ => sheet.rows > 1,
        })
    }

    /// Takes a step in hand, with the last answer that was checked.
    pub(super) fn turn_to(&mut self, index: usize) {
        self.index = index;
        self.refresh();
        let text = self
            .sitting
            .tutor()
            .record(index)
            .map_or("", |record| record.operated.as_ref().unwrap_or(&record.text));
        self.draft = Draft::checked(&self.shown.step, text);
        if let (Draft::Sheet(sheet), Some(record)) =
            (&mut self.draft, self.sitting.tutor().record(index))
        {
            sheet.operations.clone_from(&record.operations);
        }
        self.resume_essay();
        self.light_row();
    }

    fn refresh(&mut self) {
        self.shown = self.tutor().steps()[self.index].clone();
        let mode = self.tutor().mode();
        if mode.is_independent() {
            self.shown.step.remove_help();
        }
        if mode == Mode::Answer {
            self.shown.step.withhold();
        }
    }

    fn light_row(&mut self) {
        if self.shown.step.lights_rows {
            let exhibits = self.tutor().close_up(self.index, self.draft.row()).exhibits;
            self.shown.step.exhibits = exhibits;
        }
    }

    /// Every step that is done is left in the same way, at once.
    fn go_on(&mut self) {
        match self.tutor().current() {
            Some(index) if index == self.index => {
                self.refresh();
                self.light_row();
            }
            next => self.turn_to(next.unwrap_or(self.index)),
        }
    }

    /// What has been typed is kept, if the same step stays in hand.
    pub fn set_mode(&mut self, mode: Mode, study: &Study) {
        self.sitting.act(study, |tutor| tutor.set_mode(mode));
        let index = self.tutor().current().unwrap_or(self.index);
        let typed = (index == self.index).then(|| self.draft.saved_text());

        self.turn_to(index);
        match typed {
            Some(typed) if typed != self.draft.saved_text() => {
                self.draft = Draft::typed_over(&self.shown.step, &typed);
            }
            Some(_) => {}
            None => self.feedback = None,
        }
    }

    pub fn edit(&mut self, edit: &Edit) {
        if self.is_finished() && !matches!(edit, Edit::Up | Edit::Down) {
            return;
        }
        self.feedback.take_if(|feedback| !feedback.is_lasting());

        let row = self.draft.row();
        self.draft.edit(edit);
        if self.draft.row() != row {
            self.light_row();
        }
    }

    /// Takes a line for the row in hand or for the whole answer, and checks it once there is
    /// enough to check.
    pub fn enter_line(&mut self, line: &str, study: &Study) {
        if self.is_essay() {
            return self.advance_essay(Some(line), study);
        }
        self.feedback = None;
        if let Some(outcome) = self.draft.take_operation(line) {
            return self.note_operation(outcome, study);
        }
        // On blank paper, an empty line ends the table.
        if line.is_empty() {
            return self.check(study);
        }
        if self.take_result(line, study) {
            return;
        }
        if self.draft.enter_line(line) {
            self.check(study);
            self.turn_to(self.index);
        }
    }

    /// Enter checks the answer, unless the draft has a use for it.
    pub fn press_enter(&mut self, study: &Study) {
        if self.is_finished() || self.take_result(&self.draft.typed_run(), study) {
            return;
        }
        match self.draft.take_enter() {
            Some(outcome) => self.note_operation(outcome, study),
            None => self.check(study),
        }
    }

    /// The matrix and its operations are saved as they go, since no check may follow for long.
    fn note_operation(&mut self, outcome: Result<(), String>, study: &Study) {
        self.feedback = outcome.err().map(Feedback::Unreadable);
        if let Some(operations) =
            self.draft.sheet().map(|sheet| sheet.operations.clone()).filter(|done| !done.is_empty())
        {
            let text = self.draft.text();
            self.sitting.act(study, |tutor| tutor.keep_operations(operations, text));
        }
    }

    pub fn check(&mut self, study: &Study) {
        if self.is_essay() {
            return self.advance_essay(None, study);
        }
        // A result that is typed into a grid runs on over its rows.
        let typed = self.draft.typed_run();
        if self.is_finished() || self.take_result(&typed, study) {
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
            None => Feedback::Right(self.step().wording.working.clone()),
        });
        self.go_on();
    }

    /// Whether the text is a later result, which is then accepted.
    fn take_result(&mut self, text: &str, study: &Study) -> bool {
        let Some(result) = self.tutor().result_given_early(text) else { return false };
        self.sitting.act(study, |tutor| tutor.accept_result(result, text));

        let label = self.tutor().steps()[result].step.wording.label.clone();
        self.turn_to(self.tutor().current().unwrap_or(result));
        self.feedback = Some(Feedback::RightResult(label));
        true
    }

    /// After the last hint comes the row in hand, or the answer.
    pub fn take_hint(&mut self, study: &Study) {
        if self.tutor().are_hints_used_up(self.index) {
            return self.reveal(study);
        }
        self.sitting.act(study, Tutor::hint);
        self.feedback.take_if(|feedback| !matches!(feedback, Feedback::Mistake { .. }));
    }

    /// Shows the row in hand, or the answer of a step that has no rows.
    pub fn reveal(&mut self, study: &Study) {
        if self.is_finished() || self.is_ticking() {
            return;
        }
        if self.is_essay() {
            return self.advance_essay(None, study);
        }
        let wanted = self.draft.row();
        let shown = match self.has_rows() {
            true => self.sitting.act(study, |tutor| tutor.show_row(wanted)),
            false => None,
        };

        self.feedback = Some(match shown {
            Some((row, text)) => {
                let response = self.step().response.clone();
                self.draft.go_to_row(row);
                self.draft.enter_line(&text);
                self.draft.show_marks(&response);
                let working = self.tutor().close_up(self.index, row).working;
                let working = working.unwrap_or_else(|| format!("It is {text}."));
                Feedback::RowShown { number: row + 1, working }
            }
            None => {
                self.sitting.act(study, Tutor::show_answer);
                let step = self.step();
                Feedback::Shown {
                    working: step.wording.working.clone(),
                    answer: step.shown.clone(),
                }
            }
        });
        self.go_on();
    }

    /// Help that costs no marks.
    pub(super) fn note_help(&mut self, study: &Study) {
        self.sitting.act(study, Tutor::note_help);
    }

    /// Brings back the result of a piece, typed in where it can be the answer in hand.
    pub(super) fn take_piece(&mut self, result: &Step) {
        let is_answer = !self.has_rows() && result.answer == self.step().answer;
        let row = self.step().answer.split("; ").nth(self.draft.row());
        if is_answer || (self.has_rows() && row == Some(&result.answer)) {
            self.draft.replace_in_hand(&result.answer);
        }
        self.feedback = Some(Feedback::PieceDone(result.shown.clone()));
    }

    pub fn skip(&mut self, study: &Study) {
        if !self.is_finished() {
            self.sitting.act(study, Tutor::skip);
            self.feedback = Some(Feedback::Skipped(self.step().shown.clone()));
            self.go_on();
        }
    }

    pub fn fill(&mut self, study: &Study) {
        if self.tutor().can_fill() {
            self.sitting.act(study, Tutor::fill);
            self.feedback = Some(Feedback::Filled(self.step().shown.clone()));
            self.go_on();
        }
    }
}
