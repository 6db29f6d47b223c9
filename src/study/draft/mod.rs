//! The answer being entered, in whatever shape the step has.

mod division;
mod essay;
mod line;
mod operation;
mod pick;
mod row;
mod sheet;

pub use division::{DivisionDraft, NextBit};
pub use essay::{ESSAY_WIDTH, EssayDraft};
pub use line::LineEdit;
pub use pick::{Pick, Picking};
pub use sheet::{EMPTY_CELL, SheetDraft};

use crate::notation::read_bits;
use crate::step::{Layout, Response, RowMark, Shape, Step};

/// What one key does to an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Type(char),
    Paste(String),
    Backspace,
    Delete,
    Clear,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
}

pub enum Draft {
    Line(LineEdit),
    Pick(Pick),
    Sheet(Box<SheetDraft>),
    Division(Box<DivisionDraft>),
    Essay(EssayDraft),
}

impl Default for Draft {
    fn default() -> Self {
        Self::Line(LineEdit::default())
    }
}

impl Draft {
    /// For the tutor: starts from the answer that the step was marked with, and shows its marks.
    pub fn checked(step: &Step, saved: &str) -> Self {
        let mut draft = Self::new(step, saved, true);
        draft.show_marks(&step.response);
        draft
    }

    /// For the tutor: text that was typed after the step was last marked.
    pub fn typed_over(step: &Step, typed: &str) -> Self {
        let mut draft = Self::new(step, typed, true);
        let mut response = step.response.clone();
        for (mark, row) in response.rows.iter_mut().zip(typed.split(';')) {
            if mark.text.replace(' ', "") != row.replace(' ', "") {
                *mark = RowMark::default();
            }
        }
        draft.show_marks(&response);
        draft
    }

    /// For an exam: starts from a [`Self::saved_text`].
    pub fn unchecked(step: &Step, saved: &str) -> Self {
        Self::new(step, saved, false)
    }

    fn new(step: &Step, saved: &str, is_checked: bool) -> Self {
        match &step.shape {
            Shape::Line(_) => Self::Line(LineEdit::new(saved)),
            Shape::Choice { options, several } => {
                let picking = if *several { Picking::Several } else { Picking::One };
                Self::Pick(Pick::new(picking, options, saved))
            }
            Shape::Essay { .. } => Self::Essay(EssayDraft::new(saved, is_checked)),
            Shape::Arrange { lines } => Self::Pick(Pick::new(Picking::InOrder, lines, saved)),
            Shape::Sheet(sheet) => {
                if let Layout::Division(start) = &sheet.layout
                    && sheet.is_unaided
                    && let Some(squared) = DivisionDraft::new(sheet, start, saved, is_checked)
                {
                    return Self::Division(Box::new(squared));
                }
                Self::Sheet(Box::new(SheetDraft::new(sheet, saved, is_checked)))
            }
        }
    }

    /// The answer, without any row that is only partly filled in.
    pub fn text(&self) -> String {
        match self {
            Self::Line(line) => line.text().trim().to_owned(),
            Self::Pick(pick) => pick.text(),
            Self::Essay(essay) => essay.text(),
            Self::Sheet(sheet) => sheet.text(),
            Self::Division(division) => division.text(),
        }
    }

    /// The answer as it stands, gaps and all, to be taken up again.
    pub fn saved_text(&self) -> String {
        match self {
            Self::Sheet(sheet) => sheet.saved_text(),
            Self::Division(division) => division.saved_text(),
            _ => self.text(),
        }
    }

    /// What has been typed, run together as a result would be.
    pub fn typed_run(&self) -> String {
        match self {
            Self::Division(division) => division.unchecked_bits().to_string(),
            _ => self.saved_text().replace(EMPTY_CELL, ""),
        }
    }

    /// See [`SheetDraft::take_enter`].
    pub fn take_enter(&mut self) -> Option<Result<(), String>> {
        if let Self::Sheet(sheet) = self { sheet.take_enter() } else { None }
    }

    /// Carries out a line, if it is a row operation.
    pub fn take_operation(&mut self, line: &str) -> Option<Result<(), String>> {
        match self {
            Self::Sheet(sheet) if sheet.takes_operation(line) => Some(sheet.operate(line)),
            _ => None,
        }
    }

    pub fn sheet(&self) -> Option<&SheetDraft> {
        if let Self::Sheet(sheet) = self { Some(sheet) } else { None }
    }

    /// The cursor's row, which a figure follows.
    pub fn row(&self) -> usize {
        match self {
            Self::Sheet(sheet) => sheet.cursor().0,
            Self::Division(division) => division.row(),
            _ => 0,
        }
    }

    /// Why there is nothing to check yet.
    pub fn unfinished(&self) -> Option<&'static str> {
        match self {
            Self::Sheet(sheet) => sheet.unfinished(),
            Self::Essay(_) => None,
            _ if !self.text().is_empty() => None,
            Self::Division(_) => Some("Finish a subtraction first."),
            Self::Line(_) => Some("Type your answer first, or press ? for a hint."),
            Self::Pick(_) => Some("Choose first, by letter or with the arrows."),
        }
    }

    pub fn edit(&mut self, edit: &Edit) {
        match self {
            Self::Line(line) => line.edit(edit),
            Self::Pick(pick) => pick.edit(edit),
            Self::Essay(essay) => essay.edit(edit),
            Self::Sheet(sheet) => sheet.edit(edit),
            Self::Division(division) => division.edit(edit),
        }
    }

    /// Takes a line for the cursor's row. One with `;` in it, or for a step that is no table, is
    /// the whole answer. It returns whether to stop for a check, or in an exam for the next step.
    pub fn enter_line(&mut self, line: &str) -> bool {
        self.take_rows_apart();
        if let Self::Division(draft) = self
            && let Ok(row) = read_bits(line)
            && row.len() == draft.start.divisor.width()
            && !line.contains(';')
        {
            draft.enter_row(row);
            return true;
        }
        if let Self::Essay(essay) = self {
            return essay.enter_line(line).is_ok();
        }
        if let Self::Sheet(draft) = self
            && !line.contains(';')
        {
            let has_more_rows = draft.enter_row(line);
            return !has_more_rows || (draft.is_checked && !draft.sheet.checked_whole);
        }
        *self = Self::Line(LineEdit::new(line));
        true
    }

    /// Puts `text` in place of the cursor's row, or of an answer that has no rows.
    pub fn replace_in_hand(&mut self, text: &str) {
        // On squared paper, typing a row's bits would begin with the quotient.
        if let Self::Division(division) = self
            && let Ok(row) = read_bits(text)
        {
            return division.enter_row(row);
        }
        self.edit(&Edit::Clear);
        self.edit(&Edit::Paste(text.into()));
    }

    /// Nothing tells a student in an exam which rows to keep, so retyping one must drop no other.
    pub fn take_rows_apart(&mut self) {
        if let Self::Division(division) = self
            && !division.is_checked
        {
            *self = Self::Sheet(Box::new(division.by_rows()));
        }
    }

    pub fn go_to_row(&mut self, row: usize) {
        self.take_rows_apart();
        match self {
            Self::Sheet(sheet) => sheet.go_to_row(row),
            Self::Division(division) => division.go_to_row(row),
            _ => {}
        }
    }

    /// Moves to where a table that has been begun has more to fill in, if it has.
    pub fn go_to_open_row(&mut self) -> bool {
        match self {
            Self::Sheet(sheet) => !sheet.saved_text().is_empty() && sheet.go_to_open_row(),
            _ => false,
        }
    }

    pub fn show_marks(&mut self, response: &Response) {
        match self {
            Self::Sheet(sheet) => sheet.show_marks(response),
            Self::Division(division) => division.show_marks(response),
            _ => {}
        }
    }
}
