//! Asking and marking a step whose answer is a table, row by row.

use std::sync::Arc;

use super::format::{Format, ReadRow, read_rows};
use super::verdict::{FOLLOWS, sentence};
use super::work::Carried;
use super::{
    Carry, Column, Describe, Detail, Layout, Response, RowMark, Shape, Sheet, Slip, Step, Verdict,
    Work,
};
use crate::figure::Figure;
use crate::limits;
use crate::notation::Reading;

#[must_use = "a step is asked with `.ask()`"]
pub struct TableQuestion<'w, 'a, F: Format> {
    work: &'w mut Work<'a>,
    step: Step,
    format: F,
    answer: Vec<F::Value>,
    /// What the student wrote in each row, if it can be read. Its size may be wrong.
    entered: Vec<Option<F::Value>>,
    marks: Vec<RowMark>,
    /// A slip that explains the whole table.
    slip: Option<Slip>,
    /// Why the table as a whole cannot be read, or is wrong.
    objection: Option<(Verdict, String)>,
    /// The solver's rows, were it to go on from the student's.
    completion: Option<Vec<F::Value>>,
}

impl<F: Format> Describe for TableQuestion<'_, '_, F> {
    fn draft(&mut self) -> (&mut Step, bool) {
        (&mut self.step, self.work.detail == Detail::Full)
    }
}

impl<'w, 'a, F: Format> TableQuestion<'w, 'a, F> {
    pub(super) fn new(
        work: &'w mut Work<'a>,
        name: &str,
        format: F,
        answer: Vec<F::Value>,
    ) -> Self {
        let mut rows = work
            .answer_to(name)
            .map_or_else(Vec::new, |text| read_rows(&format, text, answer.len()));
        rows.resize_with(rows.len().max(answer.len()), Default::default);
        let mut step = Step { name: name.to_owned(), ..Step::default() };
        if work.detail == Detail::Full {
            step.shape = Shape::Sheet(Sheet::new(Layout::Table, format.entry(), answer.len()));
            step.accepted_rows = answer.iter().map(|row| format.spellings(row)).collect();
        }
        let mark = |(index, row): (usize, ReadRow<F>)| match row {
            Some((text, reading)) => mark_row(&format, text, reading, answer.get(index)),
            None => (None, RowMark::default()),
        };
        let (entered, marks) = rows.into_iter().enumerate().map(mark).unzip();
        let mut question = Self {
            work,
            step,
            format,
            answer,
            entered,
            marks,
            slip: None,
            objection: None,
            completion: None,
        };
        if question.marks.len() > question.answer.len() {
            let cause = format!("There are {} rows here, which is too many.", question.marks.len());
            question.objection = Some((Verdict::Unreadable, cause));
        }
        question
    }

    fn sheet(self, arrange: impl FnOnce(&mut Sheet)) -> Self {
        self.described(|step| {
            if let Shape::Sheet(sheet) = &mut step.shape {
                arrange(sheet);
            }
        })
    }

    pub fn layout(self, layout: impl FnOnce() -> Layout) -> Self {
        self.sheet(|sheet| sheet.layout = layout())
    }

    /// Adds a printed column, with a cell for each preset row and then for each row to fill in.
    pub fn column<I: IntoIterator<Item: ToString>>(
        self,
        header: &str,
        cells: impl FnOnce() -> I,
    ) -> Self {
        self.sheet(|sheet| sheet.columns.push(column(header, cells(), false)))
    }

    /// Adds a column whose cells would give away the rows above them.
    pub fn late_column<I: IntoIterator<Item: ToString>>(
        self,
        header: &str,
        cells: impl FnOnce() -> I,
    ) -> Self {
        self.sheet(|sheet| sheet.columns.push(column(header, cells(), true)))
    }

    /// Says that the last column added holds the answers of earlier steps.
    pub fn carried(self) -> Self {
        self.sheet(|sheet| {
            sheet.columns.iter_mut().next_back().into_iter().for_each(|last| last.carried = true)
        })
    }

    /// After [`Self::row_test`]: lists all that passes it in each row.
    pub fn row_ties<I: IntoIterator<Item = F::Value>>(self, ties: impl Fn(usize) -> I) -> Self {
        let format = self.format.clone();
        let spellings = |row| ties(row).into_iter().flat_map(|tie| format.spellings(&tie));
        self.described(|step| {
            step.open_ended = false;
            step.accepted_rows
                .iter_mut()
                .zip(0..)
                .for_each(|(listed, row)| listed.extend(spellings(row)));
        })
    }

    /// Heads the entry: one header for all of it, one for each group, or one for each cell.
    pub fn headers<I: IntoIterator<Item: ToString>>(self, headers: impl FnOnce() -> I) -> Self {
        self.sheet(|sheet| {
            sheet.headers = headers().into_iter().map(|header| header.to_string()).collect()
        })
    }

    /// Prints a row above those to fill in.
    pub fn preset(self, row: &F::Value) -> Self {
        let format = self.format.clone();
        self.sheet(|sheet| sheet.preset.push(format.show(row)))
    }

    /// Fills the grid with these rows, for the student to type over.
    pub fn starting_from(self, rows: &[crate::algebra::Bits]) -> Self {
        self.sheet(|sheet| sheet.start = rows.to_vec())
    }

    /// Draws a figure from the student's rows, up to the first that is missing, and the cursor's
    /// row.
    pub fn figure(
        self,
        draw: impl Fn(&[F::Value], usize) -> Figure + Send + Sync + 'static,
    ) -> Self {
        let (format, count) = (self.format.clone(), self.answer.len());
        let leading_rows = move |text: &str| -> Vec<F::Value> {
            let rows = read_rows(&format, text, count)
                .into_iter()
                .take(count)
                .map_while(|row| row?.1.ok());
            rows.take_while(|row| format.check_size(row).is_ok()).collect()
        };
        self.described(|step| {
            step.illustration = Some(Arc::new(move |text, row| draw(&leading_rows(text), row)))
        })
    }

    fn usable(&self, index: usize) -> Option<&F::Value> {
        self.entered.get(index)?.as_ref().filter(|row| self.format.check_size(row).is_ok())
    }

    fn is_wrong(&self) -> bool {
        self.marks.iter().any(|mark| !matches!(mark.verdict, Verdict::Right | Verdict::Blank))
    }

    /// Judges each row by `test` alone, given its index and the rows above it that passed. Use it
    /// where many tables are right. The error is the feedback.
    pub fn row_test(
        mut self,
        mut test: impl FnMut(usize, &F::Value, &[F::Value]) -> Result<(), String>,
    ) -> Self {
        self.step.open_ended = true;
        if self.marks.iter().all(|mark| matches!(mark.verdict, Verdict::Right | Verdict::Blank)) {
            return self;
        }
        let mut passed = Vec::new();
        for index in 0..self.answer.len() {
            let Some(row) = self.usable(index).cloned() else { continue };
            let (mark, outcome) = (&mut self.marks[index], test(index, &row, &passed));
            match outcome {
                Ok(()) => {
                    (mark.verdict, mark.slip, mark.feedback) =
                        (Verdict::Right, None, String::new());
                    passed.push(row);
                }
                // Among many right rows, it is chance that a wrong one is the solver's backwards.
                Err(why) if mark.slip == Some(Slip::Reversed) => {
                    (mark.slip, mark.feedback) = (None, why)
                }
                Err(why) if mark.slip.is_none() => {
                    (mark.verdict, mark.feedback) = (Verdict::Wrong, why)
                }
                Err(_) => {}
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

    /// Accepts any full table that passes. A table that fails keeps the marks of the rows that
    /// match.
    pub fn test(mut self, test: impl FnOnce(&[F::Value]) -> Result<(), String>) -> Self {
        self.step.open_ended = true;
        if let Some(rows) =
            self.full_table().filter(|_| self.is_wrong() && self.objection.is_none())
        {
            match test(&rows) {
                Ok(()) => self
                    .marks
                    .iter_mut()
                    .for_each(|mark| (mark.verdict, mark.slip) = (Verdict::Right, None)),
                Err(why) => self.objection = Some((Verdict::Wrong, why)),
            }
        }
        self.sheet(|sheet| sheet.checked_whole = true)
    }

    /// Also accepts a full table that passes. Unlike [`Self::test`], it leaves rows to be checked
    /// one by one.
    pub fn or_any(mut self, passes: impl FnOnce(&[F::Value]) -> bool) -> Self {
        if self.is_wrong()
            && self.objection.is_none()
            && self.full_table().is_some_and(|rows| passes(&rows))
        {
            self.marks
                .iter_mut()
                .for_each(|mark| (mark.verdict, mark.slip) = (Verdict::Right, None));
        }
        self
    }

    /// Follow-through from row to row: `next` gives the row that comes after the student's rows so
    /// far.
    pub fn follows(mut self, mut next: impl FnMut(&[F::Value]) -> Option<F::Value>) -> Self {
        if !self.is_wrong() {
            return self;
        }
        let (mut above, mut spoiled) = (Vec::new(), false);
        for index in 0..self.marks.len() {
            let Some(row) = self.usable(index).cloned() else {
                above.extend(self.answer.get(index).cloned());
                continue;
            };
            if self.marks[index].verdict == Verdict::Wrong {
                if !spoiled
                    && next(&above).is_some_and(|expected| self.format.same(&row, &expected))
                {
                    let mark = &mut self.marks[index];
                    (mark.verdict, mark.slip, mark.feedback) =
                        (Verdict::FollowThrough, None, FOLLOWS.into());
                } else {
                    spoiled = self.format.is_trivial(&row);
                }
            }
            above.push(row);
        }
        self
    }

    /// Lets the table be longer or shorter than the solver's, as a division with a wrong row may
    /// be. `is_finished` says whether these rows need no more.
    pub fn any_length(mut self, is_finished: impl FnOnce(&[F::Value]) -> bool) -> Self {
        let rows: Vec<F::Value> = (0..).map_while(|index| self.usable(index).cloned()).collect();
        let written = self
            .marks
            .iter()
            .rposition(|mark| mark.verdict != Verdict::Blank)
            .map_or(0, |last| last + 1);
        if self.is_wrong() && written == rows.len() && is_finished(&rows) {
            self.marks.truncate(written);
            self.entered.truncate(written);
            self.objection = None;
        }
        self
    }

    /// Names `slip` if the student's whole table is what that mistake gives.
    pub fn slip(mut self, slip: Slip, mistaken: impl FnOnce() -> Vec<F::Value>) -> Self {
        let full = self.work.detail == Detail::Full;
        if !full && (self.slip.is_some() || !self.is_wrong()) {
            return self;
        }
        let rows = mistaken();
        if self.slip.is_none() && self.is_wrong() && self.is_entered(&rows) {
            self.slip = Some(slip);
        }
        if full && !rows.is_empty() {
            let wrong = self.format.write_rows(&rows);
            if !self.reads_as_answer(&wrong) {
                self.step.slips.push((slip, wrong));
            }
        }
        self
    }

    /// Other rows may, since a table of one row or one column can be typed either way.
    fn reads_as_answer(&self, text: &str) -> bool {
        let rows = read_rows(&self.format, text, self.answer.len());
        let is_same = |(row, right): (&ReadRow<F>, &F::Value)| matches!(row, Some((_, Ok(row))) if self.format.same(row, right));
        rows.len() == self.answer.len() && rows.iter().zip(&self.answer).all(is_same)
    }

    /// Names `slip` on each wrong row that the mistake gives, from the student's rows above it.
    pub fn row_slip(
        mut self,
        slip: Slip,
        mut mistaken: impl FnMut(&[F::Value]) -> Option<F::Value>,
    ) -> Self {
        if !self.is_wrong() {
            return self;
        }
        let mut above = Vec::new();
        for index in 0..self.answer.len().min(self.marks.len()) {
            if let Some(row) = &self.entered[index]
                && self.marks[index].slip.is_none()
                && !self.marks[index].verdict.earns_marks()
                && mistaken(&above).is_some_and(|value| self.format.same(row, &value))
            {
                let mark = &mut self.marks[index];
                (mark.verdict, mark.slip, mark.feedback) =
                    (Verdict::Wrong, Some(slip), slip.advice().into());
            }
            above.push(self.usable(index).unwrap_or(&self.answer[index]).clone());
        }
        self
    }

    /// Whether the student wrote exactly these rows.
    fn is_entered(&self, rows: &[F::Value]) -> bool {
        let matches = |index: usize| match (
            self.entered.get(index).and_then(Option::as_ref),
            rows.get(index),
        ) {
            (Some(entered), Some(row)) => self.format.same(entered, row),
            (None, None) => self.marks[index].verdict == Verdict::Blank,
            _ => false,
        };
        (0..self.entered.len().max(rows.len())).all(matches)
    }

    fn full_table(&self) -> Option<Vec<F::Value>> {
        (0..self.marks.len()).map(|index| self.usable(index).cloned()).collect()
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
        let own =
            self.full_table().filter(|_| !matches!(self.objection, Some((Verdict::Unreadable, _))));
        let response = self.response();
        let Self { work, mut step, format, answer, completion, .. } = self;
        if work.detail != Detail::Marks {
            step.answer = format.write_rows(completion.as_ref().unwrap_or(&answer));
        }
        if work.detail == Detail::Full {
            let rows = completion.as_ref().unwrap_or(&answer).iter();
            step.shown = rows.map(|row| format.show(row)).collect::<Vec<_>>().join("; ");
            step.accepted = vec![step.answer.clone()];
            let format = format.clone();
            step.echo = Some(Arc::new(move |text| format.echo(text)));
        }
        let own =
            own.filter(|_| response.verdict == Verdict::Right || work.carry == Carry::Readable);
        step.response = response;
        let trivial = |rows: &Vec<F::Value>| Carried::Own {
            trivial: rows.iter().all(|row| format.is_trivial(row)),
        };
        work.record(step, own.as_ref().map_or(Carried::Solver, trivial));
        own.unwrap_or(answer)
    }

    fn response(&mut self) -> Response {
        let notes = self.work.notes.feedback.get(&self.step.name).into_iter().flatten();
        let mut notes = notes.filter(|(wrong, _)| {
            let rows = read_rows(&self.format, wrong, self.answer.len())
                .into_iter()
                .filter_map(|row| row?.1.ok());
            self.is_wrong() && self.is_entered(&rows.collect::<Vec<_>>())
        });
        let known = notes
            .next()
            .map(|(_, note)| note.clone())
            .or(self.slip.map(|slip| slip.advice().into()));
        let mut response = Response::from_rows(std::mem::take(&mut self.marks));
        let misshapen = matches!(self.objection, Some((Verdict::Unreadable, _)));
        match (known, self.objection.take()) {
            (Some(known), _) => {
                (response.slip, response.feedback) = (self.slip.or(response.slip), known);
                if misshapen || response.verdict == Verdict::Unreadable {
                    (response.verdict, response.credit) = (Verdict::Wrong, 0.0);
                }
            }
            (None, Some((Verdict::Unreadable, cause))) => {
                response = Response::new(Verdict::Unreadable, cause)
            }
            (None, Some((_, why))) if response.slip.is_none() => response.feedback = why,
            _ => {}
        }
        response
    }
}

fn column(header: &str, cells: impl IntoIterator<Item: ToString>, late: bool) -> Column {
    Column {
        header: header.to_owned(),
        cells: cells.into_iter().map(|cell| cell.to_string()).collect(),
        late,
        carried: false,
    }
}

fn mark_row<F: Format>(
    format: &F,
    text: String,
    reading: Reading<F::Value>,
    right: Option<&F::Value>,
) -> (Option<F::Value>, RowMark) {
    let sized = reading
        .as_ref()
        .map_err(String::clone)
        .and_then(|row| format.check_size(row).map(|()| row));
    let (verdict, slip, feedback) = match (sized, right) {
        (Err(cause), _) => (Verdict::Unreadable, None, sentence(&cause)),
        (Ok(row), Some(right)) if format.same(row, right) => (Verdict::Right, None, String::new()),
        (Ok(row), Some(right)) if format.is_reversal(&text, row, right) => {
            (Verdict::Wrong, Some(Slip::Reversed), Slip::Reversed.advice().into())
        }
        (Ok(row), Some(right)) => (Verdict::Wrong, None, format.difference(row, right)),
        (Ok(_), None) => (Verdict::Wrong, None, "This row is not needed.".into()),
    };
    let text = reading.as_ref().map_or(text, |row| format.show(row));
    (reading.ok(), RowMark { text, verdict, slip, feedback })
}
