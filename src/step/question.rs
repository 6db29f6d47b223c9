//! Asking and marking a step whose answer is one value.

use std::sync::Arc;

use super::format::Format;
use super::illustration::illustration;
use super::shape::Typed;
use super::verdict::sentence;
use super::work::Carried;
use super::{
    Cause, Column, Describe, Detail, Diagnosis, Extent, Layout, Response, Shape, Sheet, Slip, Step,
    Verdict, Work,
};
use crate::figure::Figure;

const NEAR_SLIPS: usize = 8;

#[must_use = "a step is asked with `.ask()`"]
pub struct Question<'w, 'a, F: Format> {
    work: &'w mut Work<'a>,
    step: Step,
    format: F,
    answer: F::Value,
    text: Option<&'a str>,
    /// What the student wrote, if it can be read. Its size may be wrong.
    entered: Option<F::Value>,
    state: State,
    diagnosis: Diagnosis,
}

#[derive(PartialEq)]
enum State {
    /// Not found right so far.
    Open,
    /// Right, and the task goes on with the student's value.
    Right,
    /// Right, but another way to write the solver's value.
    Synonym,
}

impl<F: Format> Describe for Question<'_, '_, F> {
    fn draft(&mut self) -> (&mut Step, bool) {
        (&mut self.step, self.work.detail == Detail::Full)
    }

    fn is_doubted(&self) -> bool {
        self.open_value().is_some()
    }
}

impl<'w, 'a, F: Format> Question<'w, 'a, F> {
    pub(super) fn new(work: &'w mut Work<'a>, name: &str, format: F, answer: F::Value) -> Self {
        let text = work.answer_to(name);
        let entered = text.and_then(|text| format.read(text).ok());
        let is_right = entered.as_ref().is_some_and(|entered| format.same(entered, &answer));
        let state = if is_right { State::Right } else { State::Open };

        let mut step = work.begin(name);
        step.effort = F::EFFORT;
        if work.detail == Detail::Full {
            step.shape = format.shape(&answer);
            step.accepted = format.spellings(&answer);
            step.slips.extend(
                format.reversed(&answer).map(|value| (Slip::Reversed, format.write(&value))),
            );
        }
        Self { work, step, format, answer, text, entered, state, diagnosis: Diagnosis::default() }
    }

    /// The student's value, of any size, while it is not yet found right.
    fn open_value(&self) -> Option<&F::Value> {
        self.entered.as_ref().filter(|_| self.state == State::Open)
    }

    /// The same, if it is also well formed.
    fn doubtful(&self) -> Option<&F::Value> {
        self.open_value().filter(|entered| self.format.check_size(entered).is_ok())
    }

    /// Accepts any value that passes, and goes on with it. The error is the feedback for one that
    /// fails.
    pub fn test(mut self, test: impl Fn(&F::Value) -> Result<(), String>) -> Self {
        self.step.open_ended = true;
        // A slip that happens to pass is no mistake.
        let format = &self.format;
        let passes = |value: F::Value| format.check_size(&value).is_ok() && test(&value).is_ok();
        self.step.slips.retain(|(_, wrong)| !format.read(wrong).is_ok_and(passes));

        match self.doubtful().map(test) {
            Some(Ok(())) => self.state = State::Right,
            Some(Err(why)) => self.diagnosis.objection = Some(why),
            None => {}
        }
        self
    }

    /// Says what is wrong with a value in the subject's terms, for when no slip gives it.
    pub fn explain(mut self, explain: impl FnOnce(&F::Value) -> Option<String>) -> Self {
        if let Some(why) = self.doubtful().and_then(explain) {
            self.diagnosis.objection = Some(why);
        }
        self
    }

    /// Names a cause that is seen in a wrong value, where too many values have it to list them.
    pub fn diagnose(mut self, cause: impl FnOnce(&F::Value) -> Option<Cause>) -> Self {
        if let Some(cause) = self.doubtful().and_then(cause) {
            self.diagnosis.add(cause);
        }
        self
    }

    /// Accepts these other right answers, and goes on with the one chosen.
    pub fn ties<I: IntoIterator<Item = F::Value>>(self, values: impl FnOnce() -> I) -> Self {
        self.accept(values, State::Right)
    }

    /// Accepts these answers too, but goes on with the solver's.
    pub fn synonyms<I: IntoIterator<Item = F::Value>>(self, values: impl FnOnce() -> I) -> Self {
        self.accept(values, State::Synonym)
    }

    /// Takes text that passes for the solver's answer, though the format reads it otherwise.
    pub fn or_text(mut self, means_answer: impl FnOnce(&str) -> bool) -> Self {
        if self.state == State::Open && self.text.is_some_and(means_answer) {
            self.entered = Some(self.answer.clone());
            self.state = State::Right;
        }
        self
    }

    fn accept<I: IntoIterator<Item = F::Value>>(
        mut self,
        values: impl FnOnce() -> I,
        found: State,
    ) -> Self {
        let full = self.work.detail == Detail::Full;
        if !full && self.doubtful().is_none() {
            return self;
        }

        let values: Vec<F::Value> = values().into_iter().collect();
        self.step.has_ties |= found == State::Right && !values.is_empty();
        if let Some(entered) = self.doubtful()
            && values.iter().any(|value| self.format.same(entered, value))
        {
            self.state = found;
        }
        if full {
            let spellings = values.iter().flat_map(|value| self.format.spellings(value));
            self.step.accepted.extend(spellings);
        }
        self
    }

    /// Names `slip` if the student's answer, whatever its size, is what that mistake gives.
    pub fn slip(self, slip: impl Into<Cause>, mistaken: impl FnOnce() -> F::Value) -> Self {
        self.slips(slip, || [mistaken()])
    }

    /// As [`Self::slip`], for a mistake that can give several answers, or none.
    pub fn slips<I: IntoIterator<Item = F::Value>>(
        mut self,
        slip: impl Into<Cause>,
        mistaken: impl FnOnce() -> I,
    ) -> Self {
        let full = self.work.detail == Detail::Full;
        if !full && !self.is_doubted() {
            return self;
        }

        let cause = slip.into();
        for value in mistaken() {
            if self.format.same(&value, &self.answer) {
                continue;
            }
            if self.open_value().is_some_and(|entered| self.format.same(entered, &value)) {
                self.diagnosis.add(cause.clone());
            }
            if full {
                self.list_slip(cause.slip, &value);
            }
        }
        self
    }

    /// Leaves out a value that is only within the tolerance of an earlier slip's, which would be
    /// named in its place.
    fn list_slip(&mut self, slip: Slip, value: &F::Value) {
        let wrong = self.format.write(value);
        let is_near = |other: &str| {
            other != wrong
                && self.format.read(other).is_ok_and(|other| self.format.same(value, &other))
        };
        // Only real numbers have a tolerance, and they have few slips.
        let is_real = matches!(self.step.shape, Shape::Line(Typed::Number { .. }));
        if !is_real || !self.step.slips.iter().take(NEAR_SLIPS).any(|(_, other)| is_near(other)) {
            self.step.slips.push((slip, wrong));
        }
    }

    /// Draws a figure that follows what the student has typed. It is given `None` until that can be
    /// read.
    pub fn figure(
        self,
        draw: impl Fn(Option<&F::Value>) -> Figure + Send + Sync + 'static,
    ) -> Self {
        let format = self.format.clone();
        let read = move |text: &str| format.read_usable(text);
        let format = self.format.clone();
        let key = move |value: &Option<F::Value>| {
            format!("{:?}", value.as_ref().map(|value| format.write(value)))
        };
        self.described(|step| {
            step.illustration = Some(illustration(read, key, move |value, _| draw(value.as_ref())))
        })
    }

    /// As [`Self::figure`], with operands that are copied only if the figure is wanted.
    pub fn figure_of<D: Send + Sync + 'static>(
        mut self,
        operands: impl FnOnce() -> D,
        draw: fn(&D, Option<&F::Value>) -> Figure,
    ) -> Self {
        if !self.draft().1 {
            return self;
        }
        let operands = operands();
        self.figure(move |value| draw(&operands, value))
    }

    /// A figure that does not follow the answer.
    pub fn drawn(self, figure: impl FnOnce() -> Figure) -> Self {
        self.figure_of(figure, |figure, _| figure.clone())
    }

    /// Has the answer typed in cells under these labelled rows, as a column sum.
    pub fn under(self, label: &str, addends: impl FnOnce() -> Vec<(String, String)>) -> Self {
        let entry = self.format.entry();
        self.described(|step| {
            let (mut cells, preset): (Vec<String>, Vec<String>) = addends().into_iter().unzip();
            cells.push(label.to_owned());
            let columns = vec![Column::new("", cells)];
            step.shape = Shape::Sheet(Sheet {
                columns,
                preset,
                checked_whole: true,
                ..Sheet::new(Layout::Sum, entry, 1)
            });
        })
    }

    /// When `settled`, the student's earlier answer has left only the solver's, so a blank is
    /// right.
    pub fn settled_if(mut self, settled: bool) -> Self {
        if settled && self.text.is_none() {
            self.step.settled = true;
            self.entered = Some(self.answer.clone());
            self.state = State::Right;
        }
        self
    }

    /// Marks the step and returns the value to go on with.
    pub fn ask(mut self) -> F::Value {
        let mut response = self.response();
        let Self { work, mut step, format, answer, text, entered, state, .. } = self;
        if work.detail != Detail::Marks {
            step.answer = format.write(&answer);
            step.extent = Extent::of(&format, std::slice::from_ref(&answer));
        }
        if work.detail == Detail::Full {
            response.reading = match &entered {
                Some(value) => format.show(value),
                None => text.unwrap_or_default().into(),
            };
            step.shown = format.show(&answer);
            step.slips.retain(|(_, wrong)| !step.accepted.contains(wrong));

            let form = format.clone();
            step.form = Some(Arc::new(move |text| form.read_usable(text).is_some()));
            let echo = format.clone();
            step.echo = Some(Arc::new(move |text| echo.echo(text)));
        }
        step.response = response;

        let entered = entered.filter(|entered| format.check_size(entered).is_ok());
        let (value, carried) = match (state, entered) {
            (State::Right, Some(entered)) => (entered, Carried::Own { trivial: false }),
            (State::Synonym, _) => (answer, Carried::Own { trivial: false }),
            (_, Some(entered)) if work.carries(&step) => {
                let trivial = format.is_trivial(&entered);
                (entered, Carried::Own { trivial })
            }
            _ => (answer, Carried::Solver),
        };
        work.record(step, carried);
        value
    }

    fn response(&mut self) -> Response {
        if self.state != State::Open {
            return Response::new(Verdict::Right, String::new());
        }
        let Some(text) = self.text else { return Response::default() };
        let Some(entered) = &self.entered else {
            let cause = self.format.read(text).err().unwrap_or_default();
            return Response::new(Verdict::Unreadable, sentence(&cause));
        };

        let format = &self.format;
        let mut diagnosis = std::mem::take(&mut self.diagnosis);
        diagnosis.compare(format, text, entered, &self.answer);
        diagnosis.idea.clone_from(&self.step.wording.idea);
        diagnosis.note = self.work.note_on(&self.step.name, |wrong| {
            format.read(wrong).is_ok_and(|value| format.same(entered, &value))
        });

        let response = match format.check_size(entered) {
            Err(cause) => Response::new(Verdict::Unreadable, sentence(&cause)),
            Ok(()) => {
                let difference = format.difference(entered, &self.answer);
                Response::new(Verdict::Wrong, diagnosis.with_idea(&difference))
            }
        };
        response.with_diagnosis(diagnosis)
    }
}
