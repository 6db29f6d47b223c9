//! Asking and marking a step whose answer is a table, row by row.

mod causes;
mod sheet;

use std::sync::Arc;

use super::format::{Format, ReadRow, read_rows};
use super::verdict::{FOLLOWS, sentence};
use super::work::Carried;
use super::{
    Describe, Detail, Diagnosis, Effort, Extent, Layout, RowMark, Shape, Sheet, Slip, Step,
    Verdict, Work,
};
use crate::limits;
use crate::notation::Reading;

/// The exports list neither other spellings nor wrong versions of a longer table.
pub(super) const LONGEST_ANNOTATED: usize = 128;

#[must_use = "a step is asked with `.ask()`"]
pub struct TableQuestion<'w, 'a, F: Format> {
    work: &'w mut Work<'a>,
    step: Step,
    format: F,
    answer: Vec<F::Value>,
    /// What the student wrote in each row, if it can be read. Its size may be wrong.
    entered: Vec<Option<F::Value>>,
    marks: Vec<RowMark>,
    /// Of the table as a whole.
    diagnosis: Diagnosis,
    has_too_many_rows: bool,
    /// Each row that follows from those above it, and the wrong row that it goes back to.
    following: Vec<(usize, Option<usize>)>,
    /// The solver's rows, were it to go on from the student's.
    completion: Option<Vec<F::Value>>,
}

impl<F: Format> Describe for TableQuestion<'_, '_, F> {
    fn draft(&mut self) -> (&mut Step, bool) {
        (&mut self.step, self.work.detail == Detail::Full)
    }

    fn is_doubted(&self) -> bool {
        self.marks.iter().any(|mark| !matches!(mark.verdict, Verdict::Right | Verdict::Blank))
    }
}

impl<'w, 'a, F: Format> TableQuestion<'w, 'a, F> {
    pub(super) fn new(
        work: &'w mut Work<'a>,
        name: &str,
        format: F,
        answer: Vec<F::Value>,
    ) -> Self {
        let text = work.answer_to(name);
        let mut rows = text.map_or_else(Vec::new, |text| read_rows(&format, text, answer.len()));
        let has_too_many_rows = rows.len() > answer.len();
        rows.resize_with(rows.len().max(answer.len()), Default::default);

        let mut step = work.begin(name);
        step.effort = Effort::Table;
        if work.detail == Detail::Full {
            step.shape = Shape::Sheet(Sheet::new(Layout::Table, format.entry(), answer.len()));
            let spellings = |row| match answer.len() <= LONGEST_ANNOTATED {
                true => format.spellings(row),
                false => Vec::new(),
            };
            step.accepted_rows = answer.iter().map(spellings).collect();
        }

        let mark = |(index, row): (usize, ReadRow<F>)| match row {
            Some((text, reading)) => mark_row(&format, text, reading, answer.get(index)),
            None => (None, RowMark::default()),
        };
        let (entered, marks) = rows.into_iter().enumerate().map(mark).unzip();
        let diagnosis = Diagnosis::default();
        Self {
            work,
            step,
            format,
            answer,
            entered,
            marks,
            diagnosis,
            has_too_many_rows,
            following: Vec::new(),
            completion: None,
        }
    }

    fn usable(&self, index: usize) -> Option<&F::Value> {
        self.entered.get(index)?.as_ref().filter(|row| self.format.check_size(row).is_ok())
    }

    fn full_table(&self) -> Option<Vec<F::Value>> {
        if self.has_too_many_rows {
            return None;
        }
        (0..self.marks.len()).map(|index| self.usable(index).cloned()).collect()
    }

    fn accept_all(&mut self) {
        self.marks.iter_mut().for_each(|mark| mark.accept(Verdict::Right, ""));
        self.diagnosis = Diagnosis::default();
    }

    /// Judges each row by `test` alone, given its index and the rows above it that passed. Use it
    /// where many tables are right. The error is the feedback.
    pub fn row_test(
        mut self,
        mut test: impl FnMut(usize, &F::Value, &[F::Value]) -> Result<(), String>,
    ) -> Self {
        self.step.open_ended = true;
        if !self.is_doubted() {
            return self;
        }

        let mut passed = Vec::new();
        for index in 0..self.answer.len() {
            let Some(row) = self.usable(index).cloned() else { continue };
            let mark = &mut self.marks[index];
            match test(index, &row, &passed) {
                Ok(()) => {
                    mark.accept(Verdict::Right, "");
                    passed.push(row);
                }
                Err(why) => {
                    mark.verdict = Verdict::Wrong;
                    mark.diagnosis.objection = Some(why);
                    // Among many right rows, it is chance that a wrong one is the solver's
                    // backwards.
                    mark.diagnosis.retain(|slip| slip != Slip::Reversed);
                }
            }
        }
        self
    }

    /// With [`Self::row_test`]: how the solver finishes a table that begins with the student's
    /// right rows. Hints and "fill in the rest" then agree with what the student has chosen.
    pub fn completed_by(mut self, complete: impl FnOnce(&[F::Value]) -> Vec<F::Value>) -> Self {
        let right = self.marks.iter().take_while(|mark| mark.verdict == Verdict::Right).count();
        if self.work.detail == Detail::Full && right > 0 && right < self.answer.len() {
            let rows: Vec<F::Value> = self.entered.iter().take(right).flatten().cloned().collect();
            self.completion = Some(complete(&rows));
        }
        self
    }

    /// Takes other ways to write a row as that row, as far down as the rows are right.
    pub fn row_synonyms(mut self, synonyms: impl Fn(usize) -> Vec<F::Value>) -> Self {
        for (index, right) in self.answer.iter().enumerate() {
            let is_meant =
                |row: &F::Value| synonyms(index).iter().any(|other| self.format.same(row, other));
            match self.marks[index].verdict {
                Verdict::Right => {}
                _ if self.entered[index].as_ref().is_some_and(is_meant) => {
                    self.entered[index] = Some(right.clone());
                    self.marks[index] = RowMark {
                        text: self.format.show(right),
                        verdict: Verdict::Right,
                        ..RowMark::default()
                    };
                }
                _ => break,
            }
        }
        self
    }

    /// Takes the solver's rows in any order. `fault` says what is wrong with any other row.
    pub fn in_any_order(self, fault: impl Fn(&F::Value) -> &'static str) -> Self {
        let rows = self.answer.clone();
        self.row_test(|_, row, above| match row {
            _ if above.contains(row) => Err("That one is listed already.".into()),
            _ if rows.contains(row) => Ok(()),
            _ => Err(fault(row).into()),
        })
        .completed_by(|chosen| {
            chosen.iter().chain(rows.iter().filter(|row| !chosen.contains(row))).cloned().collect()
        })
    }

    /// Accepts any full table that passes. A table that fails keeps the marks of the rows that
    /// match.
    pub fn test(mut self, test: impl FnOnce(&[F::Value]) -> Result<(), String>) -> Self {
        self.step.open_ended = true;
        if self.is_undecided()
            && let Some(rows) = self.full_table()
        {
            match test(&rows) {
                Ok(()) => self.accept_all(),
                Err(why) => self.diagnosis.objection = Some(why),
            }
        }
        self.sheet(|sheet| sheet.checked_whole = true)
    }

    /// After [`Self::test`]: the row that its feedback is about, where the cursor then goes.
    pub fn pointing_at(mut self, row: impl FnOnce(&[F::Value]) -> Option<usize>) -> Self {
        if self.diagnosis.objection.is_some() {
            self.diagnosis.row = self.full_table().and_then(|rows| row(&rows));
        }
        self
    }

    /// Also accepts a full table that passes. Unlike [`Self::test`], it leaves rows to be checked
    /// one by one.
    pub fn or_any(mut self, passes: impl FnOnce(&[F::Value]) -> bool) -> Self {
        self.step.has_ties = true;
        if self.is_undecided() && self.full_table().is_some_and(|rows| passes(&rows)) {
            self.accept_all();
        }
        self
    }

    /// Whether the table is not the solver's, and no test has refused it yet.
    fn is_undecided(&self) -> bool {
        self.is_doubted() && self.diagnosis.objection.is_none()
    }

    /// Follow-through from row to row: `next` gives the row that comes after the student's rows so
    /// far.
    pub fn follows(mut self, mut next: impl FnMut(&[F::Value]) -> Option<F::Value>) -> Self {
        if !self.is_doubted() {
            return self;
        }

        let mut above = Vec::new();
        let mut spoiled = false;
        let mut origin = None;
        for index in 0..self.marks.len() {
            let Some(row) = self.usable(index).cloned() else {
                above.extend(self.answer.get(index).cloned());
                continue;
            };
            if self.marks[index].verdict == Verdict::Wrong {
                let expected = if spoiled { None } else { next(&above) };
                if expected.is_some_and(|expected| self.format.same(&row, &expected)) {
                    self.following.push((index, origin));
                } else {
                    spoiled = self.format.is_trivial(&row);
                    origin = Some(index);
                }
            }
            above.push(row);
        }
        self
    }

    /// It waits until every slip has been tried on the rows that went wrong.
    fn accept_following(&mut self) {
        for (index, origin) in std::mem::take(&mut self.following) {
            let origin = origin.and_then(|origin| self.marks.get(origin));
            let is_own_slip = origin.is_none_or(|origin| origin.diagnosis.is_own_slip());
            let is_allowed = self.work.follow_through.allows(is_own_slip);

            if let Some(mark) =
                self.marks.get_mut(index).filter(|mark| is_allowed && mark.is_faulty())
            {
                mark.accept(Verdict::FollowThrough, FOLLOWS);
            }
        }
    }

    /// Lets the table be longer or shorter than the solver's, as a division with a wrong row may
    /// be. `is_finished` says whether these rows need no more.
    pub fn any_length(mut self, is_finished: impl FnOnce(&[F::Value]) -> bool) -> Self {
        let rows: Vec<F::Value> = (0..).map_while(|index| self.usable(index).cloned()).collect();
        let last = self.marks.iter().rposition(|mark| mark.verdict != Verdict::Blank);
        let written = last.map_or(0, |last| last + 1);

        if self.is_doubted() && written == rows.len() && is_finished(&rows) {
            self.marks.truncate(written);
            self.entered.truncate(written);
            self.has_too_many_rows = false;
        }
        self
    }

    /// Marks the step and returns the rows to go on with: the student's if they fill the table.
    /// Working with no rows, or past the table limit, is not asked.
    pub fn ask(mut self) -> Vec<F::Value> {
        let size = (self.answer.len(), self.format.entry().cells());
        if self.answer.is_empty() || !limits::table_fits(size.0, size.1) {
            if self.step.is_result && !self.answer.is_empty() {
                self.work.oversized = Some(size);
            }
            return self.answer;
        }

        self.accept_following();
        let own = self.full_table();
        let response = self.response();
        let Self { work, mut step, format, answer, completion, .. } = self;
        if work.detail != Detail::Marks {
            step.answer = format.write_rows(completion.as_ref().unwrap_or(&answer));
            step.extent = Extent::of(&format, &answer);
        }
        if work.detail == Detail::Full {
            let rows = completion.as_ref().unwrap_or(&answer).iter();
            step.shown = rows.map(|row| format.show(row)).collect::<Vec<_>>().join("; ");
            step.accepted = vec![step.answer.clone()];
            let format = format.clone();
            step.echo = Some(Arc::new(move |text| format.echo(text)));
        }
        step.response = response;
        let own = own.filter(|_| step.response.verdict == Verdict::Right || work.carries(&step));
        let trivial = |rows: &Vec<F::Value>| Carried::Own {
            trivial: rows.iter().all(|row| format.is_trivial(row)),
        };
        work.record(step, own.as_ref().map_or(Carried::Solver, trivial));
        own.unwrap_or(answer)
    }
}

fn mark_row<F: Format>(
    format: &F,
    text: String,
    reading: Reading<F::Value>,
    right: Option<&F::Value>,
) -> (Option<F::Value>, RowMark) {
    let row = match reading {
        Ok(row) => row,
        Err(cause) => {
            let feedback = sentence(&cause);
            return (
                None,
                RowMark { text, verdict: Verdict::Unreadable, feedback, ..RowMark::default() },
            );
        }
    };

    let (verdict, feedback) = match (format.check_size(&row), right) {
        (Err(cause), _) => (Verdict::Unreadable, sentence(&cause)),
        (Ok(()), Some(right)) if format.same(&row, right) => (Verdict::Right, String::new()),
        (Ok(()), Some(right)) => (Verdict::Wrong, format.difference(&row, right)),
        (Ok(()), None) => (Verdict::Wrong, "This row is not needed.".into()),
    };
    let mut mark = RowMark { text: format.show(&row), verdict, feedback, ..RowMark::default() };
    if let Some(right) = right.filter(|_| mark.is_faulty()) {
        mark.diagnosis.compare(format, &text, &row, right);
    }
    (Some(row), mark)
}
