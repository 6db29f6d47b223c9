//! Asking and marking a step whose answer is one value.

use std::fmt::Debug;
use std::sync::Arc;

use super::format::Format;
use super::verdict::sentence;
use super::work::Carried;
use super::{
    Carry, Column, Detail, Exhibit, Layout, Response, Shape, SharedWorking, Sheet, Slip, Step,
    Verdict, Work,
};
use crate::figure::Figure;

#[derive(Clone, Debug, Default)]
pub struct Wording {
    /// A few characters for the list of working, such as "m(x)".
    pub label: String,
    /// It may quote the problem's givens but never an earlier answer: those go in exhibits.
    pub prompt: String,
    pub idea: String,
    pub method: String,
    pub extra_hints: Vec<String>,
    /// How the answer is reached. It is the last hint, and the text of the worked solution.
    pub working: String,
}

impl Wording {
    pub fn new(label: impl Into<String>, prompt: impl Into<String>) -> Self {
        Self { label: label.into(), prompt: prompt.into(), ..Self::default() }
    }

    /// The three hints: the idea, the method with this problem's numbers, and the working.
    pub fn hints(
        self,
        idea: impl Into<String>,
        method: impl Into<String>,
        working: impl Into<String>,
    ) -> Self {
        Self { idea: idea.into(), method: method.into(), working: working.into(), ..self }
    }
}

/// What can be said of any step. The closures run only when someone will read the result.
pub trait Describe: Sized {
    /// The step being built, and whether it is wanted in full.
    fn draft(&mut self) -> (&mut Step, bool);

    fn described(mut self, describe: impl FnOnce(&mut Step)) -> Self {
        if let (step, true) = self.draft() {
            describe(step);
        }
        self
    }

    /// Marks the step as one of the task's results.
    fn result(self) -> Self {
        self.result_if(true)
    }

    fn result_if(mut self, is_result: bool) -> Self {
        self.draft().0.is_result = is_result;
        self
    }

    /// Names the working that this step is, and the `operands` that it depends on besides the
    /// problem's code. A later part that names the same does not ask for it again, unless as a
    /// result.
    ///
    /// The operands are givens, or follow from them one to one: values that are equal by chance
    /// would skip real work. The student's text is copied across, so the later step must accept any
    /// right answer to the earlier.
    fn shares(self, working: &'static str, operands: impl Debug) -> Self {
        self.described(|step| {
            step.shared = Some(SharedWorking { name: working, operands: format!("{operands:?}") })
        })
    }

    /// Marks a result that the task only passes on the way to another, so that it is shared as
    /// working is.
    fn interim_if(self, is_interim: bool) -> Self {
        self.described(|step| step.is_interim = is_interim)
    }

    fn wording(self, wording: impl FnOnce() -> Wording) -> Self {
        self.described(|step| step.wording = wording())
    }

    /// After a test: whether the answers listed for the step are in fact all that pass it.
    fn listed_if(self, is_complete: impl FnOnce() -> bool) -> Self {
        self.described(|step| step.open_ended &= !is_complete())
    }

    /// Says which of many right answers is the solver's. See [`Step::pin`].
    fn pinned(self, pin: impl FnOnce() -> Option<String>) -> Self {
        self.described(|step| step.pin = pin())
    }

    /// Puts what the step needs in view.
    fn shows<E: IntoIterator<Item = Exhibit>>(self, exhibits: impl FnOnce() -> E) -> Self {
        self.described(|step| step.exhibits.extend(exhibits()))
    }
}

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
}

enum State {
    /// Not found right so far. It holds the slip and the objection met, if any.
    Open(Option<Slip>, Option<String>),
    /// Right, and the task goes on with the student's value.
    Right,
    /// Right, but another way to write the solver's value.
    Synonym,
}

impl<F: Format> Describe for Question<'_, '_, F> {
    fn draft(&mut self) -> (&mut Step, bool) {
        (&mut self.step, self.work.detail == Detail::Full)
    }
}

impl<'w, 'a, F: Format> Question<'w, 'a, F> {
    pub(super) fn new(work: &'w mut Work<'a>, name: &str, format: F, answer: F::Value) -> Self {
        let text = work.answer_to(name);
        let entered = text.and_then(|text| format.read(text).ok());
        let state = match (&entered, text) {
            (Some(entered), _) if format.same(entered, &answer) => State::Right,
            (Some(entered), Some(text)) => State::Open(
                format.is_reversal(text, entered, &answer).then_some(Slip::Reversed),
                None,
            ),
            _ => State::Open(None, None),
        };
        let mut step = Step { name: name.to_owned(), ..Step::default() };
        if work.detail == Detail::Full {
            step.shape = format.shape(&answer);
            step.accepted = format.spellings(&answer);
            step.slips.extend(
                format.reversed(&answer).map(|value| (Slip::Reversed, format.write(&value))),
            );
        }
        Self { work, step, format, answer, text, entered, state }
    }

    /// The student's value, while it is well formed and not yet found right.
    fn doubtful(&self) -> Option<&F::Value> {
        let open = matches!(self.state, State::Open(..));
        self.entered.as_ref().filter(|entered| open && self.format.check_size(entered).is_ok())
    }

    /// Accepts any value that passes, and goes on with it. The error is the feedback for one that
    /// fails.
    pub fn test(mut self, test: impl Fn(&F::Value) -> Result<(), String>) -> Self {
        self.step.open_ended = true;
        // A slip that happens to pass is no mistake.
        let format = &self.format;
        let passes = |value: F::Value| format.check_size(&value).is_ok() && test(&value).is_ok();
        self.step.slips.retain(|(_, wrong)| !format.read(wrong).is_ok_and(passes));

        match (self.doubtful().map(test), &mut self.state) {
            (Some(Ok(())), _) => self.state = State::Right,
            (Some(Err(why)), State::Open(_, objection)) => *objection = Some(why),
            _ => {}
        }
        self
    }

    /// Gives better feedback on a wrong value than "where it first differs".
    pub fn explain(mut self, explain: impl FnOnce(&F::Value) -> Option<String>) -> Self {
        if let (Some(Some(why)), State::Open(_, objection)) =
            (self.doubtful().map(explain), &mut self.state)
        {
            *objection = Some(why);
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

    fn accept<I: IntoIterator<Item = F::Value>>(
        mut self,
        values: impl FnOnce() -> I,
        found: State,
    ) -> Self {
        let full = self.work.detail == Detail::Full;
        if full || self.doubtful().is_some() {
            let values: Vec<F::Value> = values().into_iter().collect();
            if self
                .doubtful()
                .is_some_and(|entered| values.iter().any(|value| self.format.same(entered, value)))
            {
                self.state = found;
            }
            if full {
                self.step
                    .accepted
                    .extend(values.iter().flat_map(|value| self.format.spellings(value)));
            }
        }
        self
    }

    /// Names `slip` if the student's answer is what that mistake gives. The first match is
    /// reported.
    pub fn slip(self, slip: Slip, mistaken: impl FnOnce() -> F::Value) -> Self {
        self.slips(slip, || [mistaken()])
    }

    /// As [`Self::slip`], for a mistake that can give several answers, or none.
    pub fn slips<I: IntoIterator<Item = F::Value>>(
        mut self,
        slip: Slip,
        mistaken: impl FnOnce() -> I,
    ) -> Self {
        let full = self.work.detail == Detail::Full;
        if !full && (self.entered.is_none() || !matches!(self.state, State::Open(None, _))) {
            return self;
        }
        for value in mistaken() {
            if self.format.same(&value, &self.answer) {
                continue;
            }

            if let (Some(entered), State::Open(found @ None, _)) = (&self.entered, &mut self.state)
                && self.format.same(entered, &value)
            {
                *found = Some(slip);
            }
            if full {
                self.list_slip(slip, &value);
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
        if !self.step.slips.iter().any(|(_, other)| is_near(other)) {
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
        let read = move |text: &str| {
            format.read(text).ok().filter(|value| format.check_size(value).is_ok())
        };
        self.described(|step| {
            step.illustration = Some(Arc::new(move |text, _| draw(read(text).as_ref())))
        })
    }

    /// Has the answer typed in cells under these labelled rows, as a column sum.
    pub fn under(self, label: &str, addends: impl FnOnce() -> Vec<(String, String)>) -> Self {
        let entry = self.format.entry();
        self.described(|step| {
            let (mut cells, preset): (Vec<String>, Vec<String>) = addends().into_iter().unzip();
            cells.push(label.to_owned());
            let columns =
                vec![Column { header: String::new(), cells, late: false, carried: false }];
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
            (self.step.settled, self.entered, self.state) =
                (true, Some(self.answer.clone()), State::Right);
        }
        self
    }

    /// Marks the step and returns the value to go on with.
    pub fn ask(self) -> F::Value {
        let mut response = self.response();
        let Self { work, mut step, format, answer, text, entered, state } = self;
        if work.detail != Detail::Marks {
            step.answer = format.write(&answer);
        }
        if work.detail == Detail::Full {
            response.reading = entered
                .as_ref()
                .map_or(text.unwrap_or_default().into(), |value| format.show(value));
            step.shown = format.show(&answer);
            step.slips.retain(|(_, wrong)| !step.accepted.contains(wrong));
            let format = format.clone();
            step.echo = Some(Arc::new(move |text| format.echo(text)));
        }
        step.response = response;
        let entered = entered.filter(|entered| format.check_size(entered).is_ok());
        let (value, carried) = match (state, entered) {
            (State::Right, Some(entered)) => (entered, Carried::Own { trivial: false }),
            (State::Synonym, _) => (answer, Carried::Own { trivial: false }),
            (_, Some(entered)) if work.carry == Carry::Readable => {
                let trivial = format.is_trivial(&entered);
                (entered, Carried::Own { trivial })
            }
            _ => (answer, Carried::Solver),
        };
        work.record(step, carried);
        value
    }

    fn response(&self) -> Response {
        let State::Open(slip, objection) = &self.state else {
            return Response::new(Verdict::Right, String::new());
        };
        let Some(text) = self.text else { return Response::default() };
        let Some(entered) = &self.entered else {
            return Response::new(
                Verdict::Unreadable,
                sentence(&self.format.read(text).err().unwrap_or_default()),
            );
        };
        let notes = self.work.notes.feedback.get(&self.step.name).into_iter().flatten();
        let mut notes = notes.filter(|(wrong, _)| {
            self.format.read(wrong).is_ok_and(|v| self.format.same(entered, &v))
        });
        let known = notes
            .next()
            .map(|(_, note)| note.clone())
            .or(slip.map(|slip| slip.advice().to_owned()));
        let feedback = match (known, self.format.check_size(entered)) {
            (Some(known), _) => known,
            (None, Err(cause)) => return Response::new(Verdict::Unreadable, sentence(&cause)),
            (None, Ok(())) => {
                objection.clone().unwrap_or_else(|| self.format.difference(entered, &self.answer))
            }
        };
        Response { slip: *slip, ..Response::new(Verdict::Wrong, feedback) }
    }
}
