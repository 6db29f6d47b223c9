//! Steps, answers, verdicts and marks.
//!
//! A task asks its steps of a [`Work`], which marks whatever answer it holds for each and hands
//! back the value to go on with. What is left behind is a list of [`Step`]s: plain data for the
//! front ends.

mod cause;
mod describe;
mod effort;
mod essay;
mod exercise;
mod exhibit;
pub mod format;
mod gist;
mod illustration;
mod likeness;
mod marking;
mod mode;
mod question;
mod shape;
mod slip;
mod table;
mod unaided;
mod verdict;
mod work;

use illustration::Illustration;
use std::sync::Arc;

pub use cause::{CONVINCING, Cause, Diagnosis};
pub use describe::{Describe, Wording};
pub use effort::{Effort, Extent};
pub use essay::ModelAnswer;
pub use exercise::{Breakdown, CloseUp, Exercise};
pub use exhibit::{Exhibit, Lookup, Table};
pub use gist::Gist;
pub use likeness::evidence;
pub use marking::{FollowThrough, merge_follow_through};
pub use mode::Mode;
pub use question::Question;
pub use shape::{Column, Entry, Layout, Shape, Sheet, Typed};
pub use slip::Slip;
pub use table::TableQuestion;
pub use verdict::{Response, RowMark, Verdict};
pub use work::{AuthorNotes, Carry, Detail, Focus, Memory, Work};

use crate::figure::Figure;
use crate::notation::Reading;

/// One line of a student's working. With [`Detail::Marks`] only the name and the response are
/// filled in.
#[derive(Clone, Default)]
pub struct Step {
    /// The last part of the step's id.
    pub name: String,
    /// A result of the task, and not working on the way to one.
    pub is_result: bool,
    pub effort: Effort,
    pub extent: Extent,
    pub wording: Wording,
    pub shape: Shape,
    /// The solver's answer, as a student could type it.
    pub answer: String,
    /// The solver's answer, as printed.
    pub shown: String,
    /// Every right answer that can be listed, in its usual spellings. For a table, whole tables.
    pub accepted: Vec<String>,
    /// For a table, the same for each row by itself.
    pub accepted_rows: Vec<Vec<String>>,
    /// Whether answers outside `accepted` may be right too, such as another basis.
    pub open_ended: bool,
    /// Whether the task may go on from a listed answer that is not the solver's.
    pub has_ties: bool,
    /// A sentence that leaves only the listed answers right, where the step is open-ended or its
    /// rows are told apart by a carried column. Markers that compare text add it to the
    /// prompt.
    pub pin: Option<String>,
    /// The wrong answers that slips lead to.
    pub slips: Vec<(Slip, String)>,
    /// What the step needs in view. It may hold the values of earlier steps.
    pub exhibits: Vec<Exhibit>,
    /// The look-up tables among those that no earlier step of the problem has shown.
    pub new_tables: Vec<Exhibit>,
    /// With other givens this step would be a table, so a withheld one must look the same as that.
    pub stands_for_table: bool,
    /// An earlier step of the part had no usable answer, so this one stands on the solver's value.
    pub leans_on_solver: bool,
    /// An earlier answer leaves nothing to ask, and the step counts as right.
    pub settled: bool,
    pub response: Response,
    /// Whether a [`CloseUp`] of a row has its working, and whether it has exhibits.
    pub explains_rows: bool,
    pub lights_rows: bool,
    /// Only in a run that has this step in focus.
    pub close_up: Option<Box<CloseUp>>,
    /// The exhibits of an unaided student.
    recalled: Vec<Exhibit>,
    keeps_figure: bool,
    shared: Option<SharedWorking>,
    is_interim: bool,
    echo: Option<Echo>,
    form: Option<Form>,
    illustration: Option<Illustration>,
}

/// See [`Describe::shares`].
#[derive(Clone, PartialEq, Eq)]
struct SharedWorking {
    name: &'static str,
    operands: String,
}

type Echo = Arc<dyn Fn(&str) -> Reading<String> + Send + Sync>;

/// Says whether a text is a value of the right kind and size.
type Form = Arc<dyn Fn(&str) -> bool + Send + Sync>;

impl Step {
    /// Stands in for a step that the student's own values have made unnecessary, such as a division
    /// with no rows.
    pub fn not_needed(name: &str) -> Self {
        let wording =
            Wording::new(name.replace('-', " "), "Your earlier answers leave nothing to do here.");
        Self { name: name.into(), wording, ..Self::default() }
    }

    /// Whether this is working that its task shares with `earlier`. Both need [`Detail::Full`].
    pub fn repeats(&self, earlier: &Self) -> bool {
        let is_working = !self.is_result || self.is_interim;
        is_working && self.shared.is_some() && self.shared == earlier.shared
    }

    /// Takes the marks of the same step in a run that did not describe it.
    pub fn take_marks(&mut self, marked: Self) {
        let reading = std::mem::take(&mut self.response.reading);
        self.response = marked.response;
        if self.response.rows.is_empty() {
            self.response.reading = reading;
        }
        self.settled = marked.settled;
        self.leans_on_solver = marked.leans_on_solver;
    }

    pub fn offers_a_choice(&self) -> bool {
        self.open_ended || self.has_ties
    }

    /// Whether it is a long table with only one right answer.
    pub fn is_long_and_fixed(&self) -> bool {
        !self.offers_a_choice()
            && self.shape.sheet().is_some_and(|sheet| sheet.rows > table::LONGEST_ANNOTATED)
    }

    /// Whether the text is of the right kind and size for a step that is not a table.
    pub fn could_take(&self, text: &str) -> bool {
        self.form.as_ref().is_none_or(|fits| fits(text))
    }

    /// How typed text is understood. For a table, the text is one row.
    pub fn echo(&self, text: &str) -> Reading<String> {
        self.echo.as_ref().map_or_else(|| Ok(text.to_owned()), |echo| echo(text))
    }

    /// The figure for what has been entered so far, with the cursor in `row` of a table. It draws
    /// only from that entry, so pass `answer` for the worked figure and "" for the bare one.
    pub fn figure(&self, entered: &str, row: usize) -> Option<Arc<Figure>> {
        self.illustration.as_ref().map(|draw| draw(entered, row, true))
    }

    /// The figure of the worked solution.
    pub fn worked_figure(&self) -> Option<Figure> {
        // With the cursor past the last row, no row stands out.
        let row = self.shape.sheet().map_or(0, |sheet| sheet.rows);
        self.illustration.as_ref().map(|draw| Arc::unwrap_or_clone(draw(&self.answer, row, false)))
    }

    /// The idea, the method, any hints of the author's, and last the working with the answer. An
    /// author's own question may lack the first two.
    pub fn hints(&self) -> Vec<&str> {
        let Wording { idea, method, extra_hints, working, .. } = &self.wording;
        let own = [idea, method].into_iter().filter(|hint| !hint.is_empty());
        own.chain(extra_hints).chain([working]).map(String::as_str).collect()
    }
}

#[cfg(test)]
mod tests;
