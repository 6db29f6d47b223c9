//! What a task can say of any step: its words, what it shows in each mode, and its help.

use super::CloseUp;
use std::fmt::Debug;

use super::{Breakdown, Effort, Exhibit, SharedWorking, Step};

#[derive(Clone, Debug, Default)]
pub struct Wording {
    /// A few characters for the list of working, such as "m(x)".
    pub label: String,
    /// It may quote the problem's givens but never an earlier answer: those go in exhibits.
    pub prompt: String,
    /// The prompt for a student who is shown no operands, and may have typed no earlier step.
    pub unaided_prompt: Option<String>,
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

    /// For a prompt that tells the method, or that points at something which only `guided` shows.
    pub fn unaided(self, prompt: impl Into<String>) -> Self {
        Self { unaided_prompt: Some(prompt.into()), ..self }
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

    /// Whether the student has given an answer that is not the solver's.
    fn is_doubted(&self) -> bool;

    fn described(mut self, describe: impl FnOnce(&mut Step)) -> Self {
        if let (step, true) = self.draft() {
            describe(step);
        }
        self
    }

    fn in_close_up(mut self, add: impl FnOnce(&mut CloseUp)) -> Self {
        if let Some(close_up) = &mut self.draft().0.close_up {
            add(close_up);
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

    /// For a step that is more or less work than the kind of its answer suggests.
    fn effort(mut self, effort: Effort) -> Self {
        self.draft().0.effort = effort;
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

    /// Feedback on a wrong answer may quote the idea, so such a step is always worded.
    fn wording(mut self, wording: impl FnOnce() -> Wording) -> Self {
        let is_doubted = self.is_doubted();
        let (step, is_full) = self.draft();
        if is_full || is_doubted {
            step.wording = wording();
        }
        self
    }

    /// After a test: whether the answers listed for the step are in fact all that pass it.
    fn listed_if(self, is_complete: impl FnOnce() -> bool) -> Self {
        self.described(|step| {
            step.has_ties = true;
            step.open_ended &= !is_complete()
        })
    }

    /// Says which of many right answers is the solver's. See [`Step::pin`].
    fn pinned(self, pin: impl FnOnce() -> Option<String>) -> Self {
        self.described(|step| step.pin = pin())
    }

    /// Puts operands in view that an unaided student must find alone. A whole look-up table stays
    /// in every mode.
    fn shows<E: IntoIterator<Item = Exhibit>>(self, exhibits: impl FnOnce() -> E) -> Self {
        self.described(|step| step.exhibits.extend(exhibits()))
    }

    /// Puts givens or earlier answers in view, just as they were written. They stay when unaided.
    fn recalls<E: IntoIterator<Item = Exhibit>>(self, exhibits: impl FnOnce() -> E) -> Self {
        self.described(|step| {
            for exhibit in exhibits() {
                step.exhibits.push(exhibit.clone());
                step.recalled.push(exhibit);
            }
        })
    }

    /// As [`Self::recalls`], where [`Self::shows`] has the same with help added.
    fn recalls_unaided<E: IntoIterator<Item = Exhibit>>(
        self,
        exhibits: impl FnOnce() -> E,
    ) -> Self {
        self.described(|step| step.recalled.extend(exhibits()))
    }

    /// Says that the figure draws only givens and what was typed, and so stays when unaided.
    fn keeps_figure(self) -> Self {
        self.described(|step| step.keeps_figure = true)
    }

    /// How one row of a table is reached, with its operands and its value, in a sentence or two.
    fn row_working(self, working: impl FnOnce(usize) -> String) -> Self {
        self.described(|step| step.explains_rows = true)
            .in_close_up(|close_up| close_up.working = Some(working(close_up.row)))
    }

    /// The step's exhibits again, with the operands of one row lit. They keep their size.
    fn row_shows<E: IntoIterator<Item = Exhibit>>(self, exhibits: impl FnOnce(usize) -> E) -> Self {
        self.described(|step| step.lights_rows = true).in_close_up(|close_up| {
            close_up.exhibits = exhibits(close_up.row).into_iter().collect()
        })
    }

    /// Offers the step, or one row of it, as a small problem of its own. A step that is no table
    /// is row 0. Give several for several methods, and none where the row is too small to split.
    fn breaks_down<B: IntoIterator<Item = Breakdown>>(self, ways: impl FnOnce(usize) -> B) -> Self {
        self.in_close_up(|close_up| close_up.breakdowns.extend(ways(close_up.row)))
    }
}
