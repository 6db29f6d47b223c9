//! How a table is laid out for the student.

use super::TableQuestion;
use crate::figure::Figure;
use crate::step::format::{Format, read_rows};
use crate::step::illustration::illustration;
use crate::step::{Column, Describe, Layout, Shape, Sheet};

impl<F: Format> TableQuestion<'_, '_, F> {
    pub(super) fn sheet(self, arrange: impl FnOnce(&mut Sheet)) -> Self {
        self.described(|step| {
            if let Shape::Sheet(sheet) = &mut step.shape {
                arrange(sheet);
            }
        })
    }

    pub fn layout(self, layout: impl FnOnce() -> Layout) -> Self {
        self.sheet(|sheet| sheet.layout = layout())
    }

    /// Adds a printed column that names the rows, with a cell for each preset row and then for each
    /// row to fill in. It stays when unaided, so it holds only givens or earlier answers.
    pub fn column<I: IntoIterator<Item: ToString>>(
        self,
        header: &str,
        cells: impl FnOnce() -> I,
    ) -> Self {
        self.sheet(|sheet| sheet.columns.push(Column::new(header, cells())))
    }

    /// Adds a column whose cells would give away the rows above them.
    pub fn late_column<I: IntoIterator<Item: ToString>>(
        self,
        header: &str,
        cells: impl FnOnce() -> I,
    ) -> Self {
        self.sheet(|sheet| {
            sheet.columns.push(Column { late: true, ..Column::new(header, cells()) })
        })
    }

    /// Adds a column of operands, which an unaided student must find alone.
    pub fn operand_column<I: IntoIterator<Item: ToString>>(
        self,
        header: &str,
        cells: impl FnOnce() -> I,
    ) -> Self {
        self.sheet(|sheet| {
            sheet.columns.push(Column { operand: true, ..Column::new(header, cells()) })
        })
    }

    /// Says that the last column added holds the answers of earlier steps.
    pub fn carried(self) -> Self {
        self.sheet(|sheet| {
            if let Some(last) = sheet.columns.last_mut() {
                last.carried = true;
            }
        })
    }

    /// After [`Self::row_test`]: lists all that passes it in each row.
    pub fn row_ties<I: IntoIterator<Item = F::Value>>(self, ties: impl Fn(usize) -> I) -> Self {
        let format = self.format.clone();
        let spellings = |row| ties(row).into_iter().flat_map(|tie| format.spellings(&tie));
        self.described(|step| {
            step.open_ended = false;
            step.has_ties = true;
            for (row, listed) in step.accepted_rows.iter_mut().enumerate() {
                listed.extend(spellings(row));
            }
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

    /// As [`Self::figure`], with operands that are copied only if the figure is wanted.
    pub fn figure_of<D: Send + Sync + 'static>(
        mut self,
        operands: impl FnOnce() -> D,
        draw: fn(&D, &[F::Value], usize) -> Figure,
    ) -> Self {
        if !self.draft().1 {
            return self;
        }
        let operands = operands();
        self.figure(move |rows, cursor| draw(&operands, rows, cursor))
    }

    /// Draws a figure from the student's rows, up to the first that is missing, and the cursor's
    /// row.
    pub fn figure(
        self,
        draw: impl Fn(&[F::Value], usize) -> Figure + Send + Sync + 'static,
    ) -> Self {
        let format = self.format.clone();
        let count = self.answer.len();
        let leading_rows = move |text: &str| -> Vec<F::Value> {
            let rows = read_rows(&format, text, count)
                .into_iter()
                .take(count)
                .map_while(|row| row?.1.ok());
            rows.take_while(|row| format.check_size(row).is_ok()).collect()
        };
        let format = self.format.clone();
        let key = move |rows: &Vec<F::Value>| format!("{} {}", rows.len(), format.write_rows(rows));
        self.described(|step| {
            step.illustration =
                Some(illustration(leading_rows, key, move |rows, row| draw(rows, row)))
        })
    }
}
