//! Filling in a sheet, cell by cell or row by row.

use super::operation::Operation;
use super::row::Row;
use super::{Edit, LineEdit};
use crate::algebra::Bits;
use crate::limits;
use crate::notation::{read_bits, split_rows};
use crate::step::{Layout, Response, Sheet, Verdict};

/// Stands for a cell that has not been filled in, on the screen and in a saved draft.
pub const EMPTY_CELL: char = '·';

pub struct SheetDraft {
    pub sheet: Sheet,
    rows: Vec<Row>,
    row: usize,
    cell: usize,
    /// In an exam nothing is checked, so a division goes on from whatever is written.
    pub is_checked: bool,
    /// The row operation that is being typed.
    pub operation: Option<LineEdit>,
    /// Those that have been carried out.
    pub operations: Vec<String>,
}

impl SheetDraft {
    pub fn new(sheet: &Sheet, saved: &str, is_checked: bool) -> Self {
        let cells = sheet.entry.cells();
        let count = match &sheet.layout {
            Layout::Division(division) => division.shift().map_or(1, |shift| shift + 1),
            _ if sheet.is_open_ended() => saved.split(';').count().min(limits::CODE_LENGTH),
            _ => sheet.rows.max(1),
        };

        let mut rows: Vec<Row> = match saved {
            "" => sheet.start.iter().map(|bits| Row::of(cells, &bits.to_string())).collect(),
            _ => saved.split(';').take(count).map(|text| Row::of(cells, text.trim())).collect(),
        };
        rows.resize(count, Row::blank(cells));

        let mut draft = Self {
            sheet: sheet.clone(),
            rows,
            row: 0,
            cell: 0,
            is_checked,
            operation: None,
            operations: Vec::new(),
        };
        draft.go_to_open_row();
        draft
    }

    /// The rows at the top that the rest may build on.
    pub fn settled(&self) -> usize {
        let is_settled = |row: &&Row| if self.is_checked { row.is_locked() } else { row.is_full() };
        self.rows.iter().take_while(is_settled).count()
    }

    /// A division shows a row only when the one above is done, so its length gives nothing away.
    pub fn shown(&self) -> &[Row] {
        let Layout::Division(start) = &self.sheet.layout else { return &self.rows };
        let mut division = start.clone();
        let goes_on = |row: &&Row| {
            division.write(&row.cells.iter().map(|cell| *cell == Some(true)).collect::<Bits>());
            division.shift().is_some()
        };
        let followed = self.rows[..self.settled()].iter().take_while(goes_on).count();
        &self.rows[..(followed + 1).min(self.rows.len())]
    }

    /// As (row, cell), or in text as (row, character).
    pub fn cursor(&self) -> (usize, usize) {
        let row = self.row.min(self.shown().len() - 1);
        (row, self.rows[row].text.as_ref().map_or(self.cell, |text| text.cursor))
    }

    /// The answer, in which a row that is not full is left blank.
    pub fn text(&self) -> String {
        joined(self.shown(), Row::is_full)
    }

    /// Every row and gap. Rows that a division hides while one above is mended are kept.
    pub fn saved_text(&self) -> String {
        let is_ended = self.shown().iter().all(Row::is_full);
        joined(if is_ended { self.shown() } else { &self.rows }, |row| !row.is_empty())
    }

    /// Why there is nothing to check yet.
    pub fn unfinished(&self) -> Option<&'static str> {
        let mut open = self.shown().iter().filter(|row| !row.is_locked());
        match self.sheet.checked_whole && !self.sheet.is_open_ended() {
            true => open.any(|row| !row.is_full()).then_some("Fill in every cell first."),
            false => (!open.any(Row::is_full)).then_some("Fill in a whole row first."),
        }
    }

    /// The text being typed in the cursor's row, if it is not cells.
    pub fn typed(&self) -> Option<String> {
        let row = &self.rows[self.row];
        row.text.as_ref().filter(|_| !row.is_locked()).map(LineEdit::text)
    }

    /// Ticks and locks the right rows, and puts the cursor on the first that is not.
    pub fn show_marks(&mut self, response: &Response) {
        let is_right = response.verdict == Verdict::Right;
        let cells = self.sheet.entry.cells();
        for (index, row) in self.rows.iter_mut().enumerate() {
            let Some(mark) = response.rows.get(index).filter(|_| !self.sheet.checked_whole) else {
                row.verdict = (is_right && row.is_full()).then_some(Verdict::Right);
                continue;
            };
            if mark.verdict == Verdict::Right {
                *row = Row::of(cells, &mark.text);
            }
            row.verdict = Some(mark.verdict);
        }

        if !is_right && self.rows.iter().all(Row::is_locked) {
            self.add_row();
        }
        self.row = response.diagnosis.row.unwrap_or(self.settled()).min(self.shown().len() - 1);
        self.cell = 0;
    }

    /// Blank paper grows by a row, once its last has been written in.
    fn add_row(&mut self) {
        let is_used = self.rows.last().is_some_and(Row::is_full);
        if self.sheet.is_open_ended() && is_used && self.rows.len() < limits::CODE_LENGTH {
            self.rows.push(Row::blank(0));
        }
    }

    /// Enter carries out a row operation, or goes to the next row where rows are not checked
    /// singly. `None` if it has nothing to do here. The error says what is wrong with the
    /// operation.
    pub fn take_enter(&mut self) -> Option<Result<(), String>> {
        if let Some(typed) = &self.operation {
            return Some(self.operate(&typed.text()));
        }

        let row = &self.rows[self.row];
        if self.sheet.checked_whole && !self.sheet.is_open_ended() && row.is_full() {
            return self.go_to_open_row().then_some(Ok(()));
        }

        let is_new = row.is_full() && row.verdict.is_none() && self.row + 1 == self.rows.len();
        (self.sheet.is_open_ended() && is_new && self.next_row()).then_some(Ok(()))
    }

    /// Whether it is for the student to say when the table is done.
    pub fn awaits_end(&self) -> bool {
        !self.operations.is_empty() || self.sheet.is_open_ended()
    }

    pub fn takes_operation(&self, text: &str) -> bool {
        !self.sheet.start.is_empty() && Operation::begins_with(text)
    }

    pub fn operate(&mut self, text: &str) -> Result<(), String> {
        let operation = Operation::read(text, self.rows.len())?;
        match &operation {
            Operation::Swap(a, b) => self.rows.swap(*a, *b),
            Operation::Add(target, terms) => {
                let mut sum = Bits::zeros(self.sheet.entry.cells());
                for &term in terms {
                    let bits = read_bits(&self.rows[term].written());
                    sum ^= &bits.map_err(|_| format!("Fill in row {} first.", term + 1))?;
                }
                self.rows[*target] = Row::of(self.sheet.entry.cells(), &sum.to_string());
                self.row = *target;
            }
        }

        self.operations.push(operation.to_string());
        self.operation = None;
        Ok(())
    }

    pub fn edit(&mut self, edit: &Edit) {
        let begins =
            matches!(edit, Edit::Type(symbol) if self.takes_operation(&symbol.to_string()));
        if begins || self.operation.is_some() {
            self.operation.get_or_insert_default().edit(edit);
            self.operation.take_if(|typed| typed.is_empty());
            return;
        }

        let width = self.sheet.entry.cells();
        self.row = self.cursor().0;
        let row = &mut self.rows[self.row];

        match (edit, &mut row.text) {
            (Edit::Up, _) => self.go_to_row(self.row.saturating_sub(1)),
            (Edit::Down, _) => {
                self.add_row();
                self.go_to_row(self.row + 1);
            }
            (Edit::Type(';'), Some(_)) if self.sheet.is_open_ended() => _ = self.next_row(),
            (Edit::Paste(text), _) => self.paste(text),
            _ if row.verdict == Some(Verdict::Right) => {}
            (_, Some(text)) => {
                text.edit(edit);
                row.verdict = None;
                if text.is_empty() {
                    *row = Row::blank(width);
                    self.cell = 0;
                }
            }
            (_, None) => self.edit_cells(edit, width),
        }
    }

    fn edit_cells(&mut self, edit: &Edit, width: usize) {
        let row = &mut self.rows[self.row];
        match edit {
            Edit::Type(bit @ ('0' | '1')) => self.fill(*bit == '1'),
            Edit::Type(' ' | ',' | ';' | '|' | '[' | ']' | '(' | ')') => {}
            Edit::Type(other) => {
                let before: String =
                    row.written().chars().take(self.cell).chain([*other]).collect();
                row.text = Some(LineEdit::new(&before.replace(EMPTY_CELL, "")));
                row.verdict = None;
            }
            Edit::Left => self.cell = self.cell.saturating_sub(1),
            Edit::Right => self.cell = (self.cell + 1).min(width - 1),
            Edit::Home => self.cell = 0,
            Edit::End => self.cell = width - 1,
            Edit::Backspace => self.rub_out(),
            Edit::Delete if self.cell < width => {
                row.cells[self.cell] = None;
                row.verdict = None;
            }
            Edit::Clear => {
                *row = Row::blank(width);
                self.cell = 0;
            }
            _ => {}
        }
    }

    /// Moves to a row, or as near to it as there is one.
    pub fn go_to_row(&mut self, row: usize) {
        self.row = row.min(self.shown().len() - 1);
        let row = &self.rows[self.row];
        if self.cell >= row.cells.len() || !row.is_full() {
            self.cell = row.first_gap();
        }
    }

    /// Moves to the first row from the cursor's on that is not full, if there is one.
    pub fn go_to_open_row(&mut self) -> bool {
        let open = (self.row..self.shown().len()).find(|&row| !self.rows[row].is_full());
        open.inspect(|&row| self.go_to_row(row)).is_some()
    }

    /// Replaces the cursor's row, and moves on. It returns whether there was a row to move to.
    pub fn enter_row(&mut self, text: &str) -> bool {
        self.row = self.cursor().0;
        self.rows[self.row] = Row::of(self.sheet.entry.cells(), text);
        self.next_row()
    }

    /// Writes a bit and moves on, to the next open row if this one is full.
    fn fill(&mut self, bit: bool) {
        let row = &mut self.rows[self.row];
        if row.is_locked() || self.cell >= row.cells.len() {
            return;
        }

        row.cells[self.cell] = Some(bit);
        row.verdict = None;
        self.cell += 1;
        if self.cell == row.cells.len() {
            self.next_row();
        }
    }

    /// Moves to the next open row, if there is one.
    fn next_row(&mut self) -> bool {
        self.add_row();
        let mut below = self.row + 1..self.shown().len();
        let Some(next) = below.find(|&row| !self.rows[row].is_locked()) else { return false };
        self.row = next;
        self.cell = 0;
        true
    }

    fn rub_out(&mut self) {
        if self.cell == 0 {
            let takes_bits = |row: &Row| !row.is_locked() && row.text.is_none();
            let Some(above) = self.rows[..self.row].iter().rposition(takes_bits) else { return };
            self.row = above;
            self.cell = self.rows[above].cells.len();
        }

        self.cell -= 1;
        let row = &mut self.rows[self.row];
        row.cells[self.cell] = None;
        row.verdict = None;
    }

    fn paste(&mut self, text: &str) {
        let most = if self.sheet.is_open_ended() { limits::CODE_LENGTH } else { self.rows.len() };
        for pasted in split_rows(text).into_iter().take(most) {
            let row = &mut self.rows[self.row];
            match read_bits(&pasted) {
                Ok(bits) if row.text.is_none() => bits.iter().for_each(|bit| self.fill(bit)),
                _ if row.is_locked() || pasted.is_empty() => {}
                _ => {
                    row.text.get_or_insert_default().edit(&Edit::Paste(pasted));
                    row.verdict = None;
                    self.next_row();
                }
            }
        }
    }
}

/// The rows with `;` between them. One that is not wanted keeps its place, as a blank.
fn joined(rows: &[Row], is_wanted: impl Fn(&Row) -> bool) -> String {
    let written = rows.iter().rposition(&is_wanted).map_or(0, |last| last + 1);
    let text =
        |row: &Row| if is_wanted(row) { row.written().replace(';', ",") } else { String::new() };
    let rows: Vec<String> = rows[..written].iter().map(text).collect();
    rows.join("; ").trim_end_matches([';', ' ']).to_owned()
}
