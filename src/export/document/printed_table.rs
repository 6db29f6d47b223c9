//! Tables, matrices and column arithmetic, and how they are cut to fit a page.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::algebra::Matrix;
use crate::step::Table;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Look {
    #[default]
    Plain,
    Strong,
    /// The text is a Moodle blank, already escaped.
    Blank,
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub text: String,
    pub look: Look,
    pub rule_above: bool,
    pub bar_before: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Frame {
    /// Ruled above and below.
    Table,
    /// In brackets, after `name =`.
    Matrix(String),
    /// With only the cells' own lines, as in a sum or a division.
    Bare,
}

/// Every row, and the header if there is one, has the same number of cells.
#[derive(Clone, Debug)]
pub struct PrintedTable {
    pub frame: Frame,
    pub header: Vec<Cell>,
    pub rows: Vec<Vec<Cell>>,
}

impl Cell {
    /// A longer text is wrapped.
    pub const WIDEST: usize = 60;

    pub fn new(text: impl ToString) -> Self {
        Self { text: text.to_string(), ..Self::default() }
    }

    pub fn bit(bit: bool) -> Self {
        Self::new(u8::from(bit))
    }

    pub fn looking(self, look: Look) -> Self {
        Self { look, ..self }
    }

    pub fn width(&self) -> usize {
        if self.look == Look::Blank { 1 } else { self.text.width() }
    }
}

impl PrintedTable {
    /// The digits that fit across a page.
    pub const PAGE_WIDTH: usize = 78;
    /// Shrinking anything wider would make it too small to read.
    const WIDEST: usize = 150;
    const TALLEST: usize = 44;
    /// A long table is set in panels of up to this many rows, side by side where they fit.
    const PANEL: usize = 16;

    pub fn new(frame: Frame, mut header: Vec<Cell>, mut rows: Vec<Vec<Cell>>) -> Self {
        let columns = rows.iter().chain([&header]).map(Vec::len).max().unwrap_or(0);
        rows.iter_mut()
            .chain([&mut header])
            .for_each(|row| row.resize_with(columns, Cell::default));
        if header.iter().all(|cell| cell.text.is_empty()) {
            header.clear();
        }
        Self { frame, header, rows }
    }

    pub fn of_matrix(name: &str, matrix: &Matrix, divider: Option<usize>) -> Self {
        let cell = |(index, bit)| Cell {
            bar_before: index > 0 && divider == Some(index),
            ..Cell::bit(bit)
        };
        let rows = matrix.rows().iter().map(|row| row.iter().enumerate().map(cell).collect());
        Self::new(Frame::Matrix(name.to_owned()), Vec::new(), rows.collect())
    }

    pub fn of_table(table: &Table) -> Self {
        let cells = |texts: &Vec<String>| texts.iter().map(Cell::new).collect();
        let mut grid =
            Self::new(Frame::Table, cells(&table.headers), table.rows.iter().map(cells).collect());
        for &(row, column) in &table.lit {
            if let Some(cell) = grid.rows.get_mut(row).and_then(|row| row.get_mut(column)) {
                cell.look = Look::Strong;
            }
        }
        grid
    }

    pub fn columns(&self) -> usize {
        self.rows.first().unwrap_or(&self.header).len()
    }

    /// The widest text of a column, without its header.
    fn text_width(&self, column: usize) -> usize {
        self.rows.iter().map(|row| row[column].width()).max().unwrap_or(0)
    }

    /// Whether a column's texts differ enough in length to read best from the left, and not
    /// centred.
    pub fn is_ragged(&self, column: usize) -> bool {
        let widest = self.text_width(column);
        widest > 4 && self.rows.iter().any(|row| (1..widest).contains(&row[column].width()))
    }

    /// Roughly, in digits, with the gap to the next.
    fn column_width(&self, column: usize) -> usize {
        let gap = if self.frame == Frame::Table { 2 } else { 1 };
        self.text_width(column)
            .max(self.header.get(column).map_or(0, Cell::width))
            .min(Cell::WIDEST)
            + gap
    }

    pub fn width(&self) -> usize {
        let name = if let Frame::Matrix(name) = &self.frame { name.width() + 6 } else { 0 };
        name + (0..self.columns()).map(|column| self.column_width(column)).sum::<usize>()
    }

    /// The grid in pieces that each fit on a page, if need be after shrinking.
    pub fn pieces(&self) -> Vec<Self> {
        let count = self.rows.len();
        let height = match self.frame {
            Frame::Table if count >= Self::PANEL && 2 * self.width() + 8 <= Self::PAGE_WIDTH => {
                count.div_ceil(count.div_ceil(Self::PANEL).max(2))
            }
            Frame::Table if count > Self::PANEL * 3 / 2 => {
                count.div_ceil(count.div_ceil(Self::PANEL))
            }
            _ => Self::TALLEST,
        };
        let tiers = (0..count).step_by(height).map(|top| top..count.min(top + height));
        let bands = self.bands();
        let pieces =
            bands.iter().flat_map(|band| tiers.clone().map(|tier| self.piece(tier, band.clone())));
        pieces
            .filter(|piece| piece.rows.iter().flatten().any(|cell| !cell.text.is_empty()))
            .collect()
    }

    fn bands(&self) -> Vec<Range<usize>> {
        let mut bands: Vec<Range<usize>> = Vec::new();
        let mut used = 0;
        for column in 0..self.columns() {
            let width = self.column_width(column);
            used += width;
            match bands.last_mut() {
                Some(band) if used <= Self::WIDEST => band.end += 1,
                _ => {
                    bands.push(column..column + 1);
                    used = width;
                }
            }
        }
        bands
    }

    fn piece(&self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let frame = match &self.frame {
            Frame::Matrix(name)
                if rows.len() < self.rows.len() || columns.len() < self.columns() =>
            {
                let span = |range: &Range<usize>| format!("{}–{}", range.start + 1, range.end);
                Frame::Matrix(format!("{name}[{}, {}]", span(&rows), span(&columns)))
            }
            frame => frame.clone(),
        };
        let header = self.header.get(columns.clone()).unwrap_or_default().to_vec();
        Self {
            frame,
            header,
            rows: self.rows[rows].iter().map(|row| row[columns.clone()].to_vec()).collect(),
        }
    }
}
