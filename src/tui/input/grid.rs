//! Filling in a sheet, cell by cell or row by row.

use super::LineEdit;
use crate::algebra::Bits;
use crate::layout::{Block, EMPTY_CELL, Filling, RowText, Typesetter};
use crate::notation::{read_bits, split_rows};
use crate::step::{Layout, Response, Sheet, Verdict};
use crate::tui::key::Key;

pub struct SheetDraft {
    sheet: Sheet,
    rows: Vec<Row>,
    pub row: usize,
    cell: usize,
    /// In an exam nothing is checked, so a division goes on from whatever is written.
    is_checked: bool,
}

#[derive(Clone)]
struct Row {
    cells: Vec<Option<bool>>,
    /// A row of text, or a row of cells in which something else is being typed, such as a
    /// polynomial.
    text: Option<LineEdit>,
    verdict: Option<Verdict>,
}

impl Row {
    fn is_locked(&self) -> bool {
        self.verdict == Some(Verdict::Right)
    }

    fn is_full(&self) -> bool {
        self.text.as_ref().map_or(self.cells.iter().all(Option::is_some), |text| !text.is_empty())
    }

    fn written(&self, empty: Option<char>) -> String {
        let cells = || {
            self.cells
                .iter()
                .filter_map(|cell| cell.map(|bit| if bit { '1' } else { '0' }).or(empty))
                .collect()
        };
        self.text.as_ref().map_or_else(cells, LineEdit::text)
    }

    fn set(&mut self, text: &str) {
        match read_bits(text) {
            Ok(bits) if bits.len() <= self.cells.len() => {
                self.cells = (0..self.cells.len())
                    .map(|cell| (cell < bits.len()).then(|| bits.get(cell)))
                    .collect()
            }
            _ if text.is_empty() => {}
            _ => self.text = Some(LineEdit::new(text)),
        }
    }
}

impl SheetDraft {
    pub fn new(sheet: &Sheet, saved: &str, is_checked: bool) -> Self {
        let cells = sheet.entry.cells();
        let blank = Row {
            cells: vec![None; cells],
            text: (cells == 0).then(LineEdit::default),
            verdict: None,
        };
        let count = match &sheet.layout {
            Layout::Division(division) => division.shift().map_or(1, |shift| shift + 1),
            _ => sheet.rows.max(1),
        };
        let mut rows = vec![blank; count];
        rows.iter_mut().zip(&sheet.start).for_each(|(row, bits)| row.set(&bits.to_string()));
        rows.iter_mut().zip(saved.split(';')).for_each(|(row, text)| row.set(text.trim()));
        let mut grid = Self { sheet: sheet.clone(), rows, row: 0, cell: 0, is_checked };
        grid.row = grid.rows[..grid.shown()].iter().position(|row| !row.is_full()).unwrap_or(0);
        grid
    }

    /// The rows at the top that the rest may build on.
    fn settled(&self) -> usize {
        self.rows
            .iter()
            .take_while(|row| if self.is_checked { row.is_locked() } else { row.is_full() })
            .count()
    }

    /// A division shows a row only when the one above is done, so its length gives nothing away.
    fn shown(&self) -> usize {
        let Layout::Division(start) = &self.sheet.layout else { return self.rows.len() };
        let mut division = start.clone();
        let mut goes_on = |row: &&Row| {
            division.write(&row.cells.iter().map(|cell| *cell == Some(true)).collect::<Bits>());
            division.shift().is_some()
        };
        (self.rows[..self.settled()].iter().take_while(&mut goes_on).count() + 1)
            .min(self.rows.len())
    }

    /// The answer. Rows that are not full are left blank, unless `with_partial_rows`.
    pub fn text(&self, with_partial_rows: bool) -> String {
        let written = |row: &Row| {
            if with_partial_rows || row.is_full() {
                row.written(None).replace(';', ",")
            } else {
                String::new()
            }
        };
        let rows: Vec<String> = self.rows[..self.shown()].iter().map(written).collect();
        rows.join("; ").trim_end_matches([';', ' ']).to_owned()
    }

    /// Why there is nothing to check yet.
    pub fn unfinished(&self) -> Option<&'static str> {
        let mut open = self.rows[..self.shown()].iter().filter(|row| !row.is_locked());
        match self.sheet.checked_whole {
            true => open.any(|row| !row.is_full()).then_some("Fill in every cell first."),
            false => (!open.any(Row::is_full)).then_some("Fill in a whole row first."),
        }
    }

    /// The text being typed in the cursor's row, if it is not cells.
    pub fn typed(&self) -> Option<String> {
        self.rows[self.row]
            .text
            .as_ref()
            .filter(|_| !self.rows[self.row].is_locked())
            .map(LineEdit::text)
    }

    /// Ticks and locks the right rows, and puts the cursor on the first that is not.
    pub fn show_marks(&mut self, response: &Response) {
        let is_right = response.verdict == Verdict::Right;
        for (index, row) in self.rows.iter_mut().enumerate() {
            let mark = response.rows.get(index).filter(|_| !self.sheet.checked_whole);
            row.verdict = mark
                .map(|mark| mark.verdict)
                .or((is_right && row.is_full()).then_some(Verdict::Right));
            if let Some(mark) = mark.filter(|_| row.is_locked() && row.text.is_some()) {
                row.text = Some(LineEdit::new(&mark.text));
            }
        }
        (self.row, self.cell) = (self.settled().min(self.shown() - 1), 0);
    }

    pub fn press(&mut self, key: &Key) {
        let (last_row, width) = (self.shown() - 1, self.sheet.entry.cells());
        self.row = self.row.min(last_row);
        let row = &mut self.rows[self.row];
        match (key, &mut row.text) {
            (Key::Up, _) => self.row = self.row.saturating_sub(1),
            (Key::Down, _) => self.row = (self.row + 1).min(last_row),
            (Key::Paste(text), _) => self.paste(text),
            _ if row.verdict == Some(Verdict::Right) => {}
            (_, Some(text)) => {
                text.press(key);
                row.verdict = None;
                if text.is_empty() && width > 0 {
                    (row.text, row.cells, self.cell) = (None, vec![None; width], 0);
                }
            }
            (Key::Char(bit @ ('0' | '1')), _) => self.fill(*bit == '1'),
            (Key::Char(' ' | ',' | ';' | '|' | '[' | ']' | '(' | ')'), _) => {}
            (Key::Char(other), _) => {
                let before: String =
                    row.written(None).chars().take(self.cell).chain([*other]).collect();
                (row.text, row.verdict) = (Some(LineEdit::new(&before)), None);
            }
            (Key::Left, _) => self.cell = self.cell.saturating_sub(1),
            (Key::Right, _) => self.cell = (self.cell + 1).min(width - 1),
            (Key::Home, _) => self.cell = 0,
            (Key::End, _) => self.cell = width - 1,
            (Key::Backspace, _) => self.rub_out(),
            (Key::Delete, _) if self.cell < width => {
                (row.cells[self.cell], row.verdict) = (None, None)
            }
            (Key::Ctrl('u'), _) => {
                (row.cells, row.verdict, self.cell) = (vec![None; width], None, 0)
            }
            _ => {}
        }
        if matches!(key, Key::Up | Key::Down)
            && (self.cell >= width || !self.rows[self.row].is_full())
        {
            self.cell = self.rows[self.row].cells.iter().position(Option::is_none).unwrap_or(0);
        }
    }

    /// Writes a bit and moves on, to the next open row if this one is full.
    fn fill(&mut self, bit: bool) {
        let row = &mut self.rows[self.row];
        if row.is_locked() || self.cell >= row.cells.len() {
            return;
        }
        (row.cells[self.cell], row.verdict) = (Some(bit), None);
        self.cell += 1;
        if self.cell == row.cells.len() {
            self.next_row();
        }
    }

    /// Moves to the first row from the cursor's on that is not full, if there is one.
    pub fn go_to_open_row(&mut self) -> bool {
        let open = (self.row..self.shown()).find(|&row| !self.rows[row].is_full());
        let first_empty = |row: &Row| row.cells.iter().position(Option::is_none).unwrap_or(0);
        open.inspect(|&row| (self.row, self.cell) = (row, first_empty(&self.rows[row]))).is_some()
    }

    /// Moves to the next open row, if there is one.
    fn next_row(&mut self) -> bool {
        let next = (self.row + 1..self.shown()).find(|&row| !self.rows[row].is_locked());
        next.inspect(|&row| (self.row, self.cell) = (row, 0)).is_some()
    }

    fn rub_out(&mut self) {
        if self.cell == 0 {
            let above = (0..self.row)
                .rfind(|&row| !self.rows[row].is_locked() && self.rows[row].text.is_none());
            let Some(above) = above else { return };
            (self.row, self.cell) = (above, self.rows[above].cells.len());
        }
        self.cell -= 1;
        let row = &mut self.rows[self.row];
        (row.cells[self.cell], row.verdict) = (None, None);
    }

    fn paste(&mut self, text: &str) {
        for pasted in split_rows(text).into_iter().take(self.rows.len()) {
            let row = &mut self.rows[self.row];
            match read_bits(&pasted) {
                Ok(bits) if row.text.is_none() => bits.iter().for_each(|bit| self.fill(bit)),
                _ if row.is_locked() || pasted.is_empty() => {}
                _ => {
                    row.text.get_or_insert_default().press(&Key::Paste(pasted));
                    row.verdict = None;
                    self.next_row();
                }
            }
        }
    }

    /// A long table is laid out only as far from the cursor as a pane of this `height` can show.
    pub fn block(&self, typesetter: Typesetter, height: usize, is_active: bool) -> Block {
        let text =
            |row: &Row| RowText { text: row.written(Some(EMPTY_CELL)), verdict: row.verdict };
        let shown = self.shown();
        let row = self.row.min(shown - 1);
        let near = match self.sheet.layout {
            Layout::Table | Layout::Matrix(_) => {
                row.saturating_sub(height + 1)..shown.min(row + height + 2)
            }
            Layout::Sum | Layout::Division(_) => 0..shown,
        };
        let cursor =
            (row - near.start, self.rows[row].text.as_ref().map_or(self.cell, |text| text.cursor));
        let late_rows = match (&self.sheet.layout, self.is_checked) {
            (Layout::Division(_), _) => self.settled(),
            (_, true) => self.settled().saturating_sub(near.start) + 1,
            (_, false) => 0,
        };
        let rows = self.rows[near.clone()].iter().map(text).collect();
        let mut block = typesetter
            .sheet(&self.sheet.excerpt(near), &Filling { rows, cursor: Some(cursor), late_rows });
        // A finished sheet keeps its place, but nothing is typed there.
        block.cursor =
            block.cursor.map(|(line, column)| (line, if is_active { column } else { 0 }));
        block
    }
}
