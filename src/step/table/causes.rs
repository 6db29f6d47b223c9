//! Why a table is wrong, as a whole and row by row.

use super::TableQuestion;
use crate::step::format::{Format, ReadRow, read_rows};
use crate::step::{Cause, Describe, Detail, Response, RowMark, Slip, Verdict, likeness};

/// A row with fewer bits than this is too short to be told from chance by itself.
const TELLING_ROW: usize = 3;
/// A slip in a row is listed where it first shows, if that is within this many rows.
const ROWS_LISTED: usize = 16;

impl<F: Format> TableQuestion<'_, '_, F> {
    /// Names `slip` if the student's table is what that mistake gives, and on each row that is.
    pub fn slip(
        mut self,
        slip: impl Into<Cause>,
        mistaken: impl FnOnce() -> Vec<F::Value>,
    ) -> Self {
        let full =
            self.work.detail == Detail::Full && self.answer.len() <= super::LONGEST_ANNOTATED;
        if !full && !self.is_doubted() {
            return self;
        }

        let cause = slip.into();
        let rows = mistaken();
        if self.is_doubted() && self.agrees_with(&rows) {
            self.diagnosis.add(cause.clone());
        }
        for ((mark, entered), row) in self.marks.iter_mut().zip(&self.entered).zip(&rows) {
            let is_telling = mark.is_faulty() && mark.diagnosis.evidence >= TELLING_ROW;
            if is_telling && entered.as_ref().is_some_and(|own| self.format.same(own, row)) {
                mark.diagnosis.add(cause.clone());
            }
        }

        if full && !rows.is_empty() {
            let wrong = self.format.write_rows(&rows);
            if !self.reads_as_answer(&wrong) {
                self.step.slips.push((cause.slip, wrong));
            }
        }
        self
    }

    /// Other rows may, since a table of one row or one column can be typed either way.
    fn reads_as_answer(&self, text: &str) -> bool {
        let rows = read_rows(&self.format, text, self.answer.len());
        let is_same = |(row, right): (&ReadRow<F>, &F::Value)| match row {
            Some((_, Ok(row))) => self.format.same(row, right),
            _ => false,
        };
        rows.len() == self.answer.len() && rows.iter().zip(&self.answer).all(is_same)
    }

    /// Names `slip` on each wrong row that the mistake can give, from the student's rows above it.
    pub fn row_slip<I: IntoIterator<Item = F::Value>>(
        mut self,
        slip: impl Into<Cause>,
        mut mistaken: impl FnMut(&[F::Value]) -> I,
    ) -> Self {
        let cause = slip.into();
        if self.work.detail == Detail::Full {
            let first =
                self.answer.iter().enumerate().take(ROWS_LISTED).find_map(|(index, right)| {
                    let mut wrong = mistaken(&self.answer[..index]).into_iter();
                    let wrong = wrong.find(|wrong| !self.format.same(wrong, right))?;
                    Some("; ".repeat(index) + &self.format.write(&wrong))
                });
            self.step.slips.extend(first.map(|wrong| (cause.slip, wrong)));
        }
        self.on_faulty_rows(|format, row, above, mark| {
            if mistaken(above).into_iter().any(|value| format.same(row, &value)) {
                mark.diagnosis.add(cause.clone());
            }
        })
    }

    /// Names a cause that is seen in a wrong row, given its index.
    pub fn row_diagnose(self, mut cause: impl FnMut(usize, &F::Value) -> Option<Cause>) -> Self {
        self.on_faulty_rows(|format, row, above, mark| {
            if let Some(cause) = format.check_size(row).ok().and_then(|()| cause(above.len(), row))
            {
                mark.diagnosis.add(cause);
            }
        })
    }

    /// Says what is wrong with a row in the subject's terms, for when no slip gives it.
    pub fn row_explain(self, mut explain: impl FnMut(usize, &F::Value) -> Option<String>) -> Self {
        self.on_faulty_rows(|format, row, above, mark| {
            if let Some(why) = format.check_size(row).ok().and_then(|()| explain(above.len(), row))
            {
                mark.diagnosis.objection = Some(why);
            }
        })
    }

    /// The rows above are the student's, or the solver's where those cannot be used.
    fn on_faulty_rows(
        mut self,
        mut judge: impl FnMut(&F, &F::Value, &[F::Value], &mut RowMark),
    ) -> Self {
        if !self.is_doubted() {
            return self;
        }

        let mut above = Vec::new();
        for index in 0..self.answer.len().min(self.marks.len()) {
            if let Some(row) =
                self.entered[index].as_ref().filter(|_| self.marks[index].is_faulty())
            {
                judge(&self.format, row, &above, &mut self.marks[index]);
            }
            above.push(self.usable(index).unwrap_or(&self.answer[index]).clone());
        }
        self
    }

    /// Whether every row that the student wrote is the one in `rows`. Where some are left blank,
    /// those written must say enough.
    fn agrees_with(&self, rows: &[F::Value]) -> bool {
        let agrees = |(index, entered): (usize, &Option<F::Value>)| match entered {
            Some(entered) => rows.get(index).is_some_and(|row| self.format.same(entered, row)),
            None => self.marks[index].verdict == Verdict::Blank,
        };
        self.entered.iter().enumerate().all(agrees)
            && (self.written_rows().count() == rows.len()
                || likeness::evidence(&self.written()) >= TELLING_ROW)
    }

    fn written_rows(&self) -> impl Iterator<Item = &F::Value> {
        self.entered.iter().flatten()
    }

    /// The table in its standard spelling, with nothing in a row that could not be read.
    fn written(&self) -> String {
        let write = |row: &Option<F::Value>| row.as_ref().map(|row| self.format.write(row));
        let rows: Vec<String> =
            self.entered.iter().map(write).map(Option::unwrap_or_default).collect();
        rows.join("; ").trim_end_matches([';', ' ']).to_owned()
    }

    /// What can be told from the two tables alone.
    fn likeness(&self) -> Option<Cause> {
        let rows: Vec<&F::Value> = self.written_rows().collect();
        let same = |row: &F::Value, right: &F::Value| self.format.same(row, right);
        let faults = self.marks.iter().filter(|mark| mark.is_faulty()).count();
        let is_short = rows.len() < self.marks.len();

        if faults == 0 {
            let blank = self.marks.iter().position(|mark| mark.verdict == Verdict::Blank)?;
            let finding = format!("Row {} is not filled in.", blank + 1);
            return Some(Slip::Incomplete.seen_as(finding));
        }
        if rows.len() == self.answer.len()
            && rows.len() > 2
            && rows.iter().zip(self.answer.iter().rev()).all(|(row, right)| same(row, right))
        {
            return Some(Slip::Reversed.by("write the rows in the opposite order"));
        }

        let is_telling = |row: &F::Value| likeness::evidence(&self.format.write(row)) > TELLING_ROW;
        let belongs =
            |row: &&F::Value| is_telling(row) && self.answer.iter().any(|right| same(row, right));
        if is_short && rows.len() > 1 && rows.iter().all(belongs) {
            let finding = "Those all belong in the table, but others are left out.";
            return Some(Slip::Incomplete.seen_as(finding));
        }
        None
    }

    /// In a table of single bits or numbers, one wrong row is one place.
    fn note_lone_fault(&mut self) {
        let right = self.marks.iter().filter(|mark| mark.verdict == Verdict::Right).count();
        let is_lone = right > 1 && right + 1 == self.marks.len();
        let is_single = |written: &str| self.format.entry().cells() <= 1 && !written.contains(' ');

        let faulty = self.marks.iter_mut().find(|mark| mark.verdict == Verdict::Wrong);
        if let Some(mark) = faulty.filter(|mark| is_lone && is_single(&mark.diagnosis.written)) {
            mark.diagnosis.add(Slip::OnePlace.seen_as("This is the only row that is wrong."));
        }
    }

    pub(super) fn response(&mut self) -> Response {
        let is_right = self.marks.iter().all(|mark| mark.verdict == Verdict::Right);
        if is_right || self.marks.iter().all(|mark| mark.verdict == Verdict::Blank) {
            return Response::from_rows(std::mem::take(&mut self.marks));
        }

        let mut diagnosis = std::mem::take(&mut self.diagnosis);
        diagnosis.written = self.written();
        // Rows that are right would fit many causes.
        let faulty = self.marks.iter().filter(|mark| mark.is_faulty());
        diagnosis.evidence = faulty.map(|mark| mark.diagnosis.evidence).sum();
        diagnosis.note = self.work.note_on(&self.step.name, |wrong| self.is_noted(wrong));
        if let Some(cause) = self.likeness() {
            diagnosis.add(cause);
        }
        self.note_lone_fault();

        let mut marks = std::mem::take(&mut self.marks);
        for mark in marks.iter_mut().filter(|mark| mark.is_faulty()) {
            mark.diagnosis.idea.clone_from(&self.step.wording.idea);
            mark.conclude(diagnosis.is_explained());
        }
        if !self.has_too_many_rows {
            return Response::from_rows(marks).with_diagnosis(diagnosis);
        }

        let cause = format!("There are {} rows here, which is too many.", marks.len());
        let reading = Response::from_rows(marks).reading;
        Response { reading, ..Response::new(Verdict::Unreadable, cause) }.with_diagnosis(diagnosis)
    }

    /// Whether the student wrote just the table that an author has a note on.
    fn is_noted(&self, wrong: &str) -> bool {
        let rows = read_rows(&self.format, wrong, self.answer.len());
        let rows: Vec<F::Value> = rows.into_iter().filter_map(|row| row?.1.ok()).collect();
        self.is_doubted() && rows.len() == self.written_rows().count() && self.agrees_with(&rows)
    }
}
