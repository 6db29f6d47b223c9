//! The shape of an answer: what a front end must offer for it.

use std::ops::Range;

use crate::algebra::Bits;
use crate::codes::division::Division;

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "a step holds just one, so a box would save nothing")]
pub enum Shape {
    /// One typed line.
    Line(Typed),
    /// The answer names options by their text, with `;` between them.
    Choice { options: Vec<String>, several: bool },
    /// The answer lists letters, A for the first of `lines`, in the order chosen.
    Arrange { lines: Vec<String> },
    /// The answer is the rows, with `;` between them.
    Sheet(Sheet),
    /// Any text. A person marks it, or in the tutor the student ticks the `points` that it makes.
    Essay { points: Vec<String> },
}

impl Default for Shape {
    fn default() -> Self {
        Self::Line(Typed::Text(String::new()))
    }
}

impl Shape {
    /// Removes from a sheet whatever an earlier step has put there.
    pub(super) fn clear_carried(&mut self) {
        if let Self::Sheet(sheet) = self {
            sheet.start.clear();
            sheet.columns.retain(|column| !column.carried);
        }
    }

    pub fn sheet(&self) -> Option<&Sheet> {
        if let Self::Sheet(sheet) = self { Some(sheet) } else { None }
    }
}

/// What goes on a typed line.
#[derive(Clone, Debug)]
pub enum Typed {
    Bits,
    BitsOrPolynomial,
    Polynomial,
    /// Right when within `tolerance` of `value`.
    Number {
        value: f64,
        tolerance: f64,
    },
    /// With a phrase that tells the student what to type, such as "a sum such as m1 + m3".
    Text(String),
}

impl Typed {
    /// Completes "Type ...".
    pub fn phrase(&self) -> &str {
        match self {
            Self::Bits => "the bits",
            Self::BitsOrPolynomial => "bits or a polynomial",
            Self::Polynomial => "a polynomial, such as x^2 + 1",
            Self::Number { .. } => "a number",
            Self::Text(phrase) => phrase,
        }
    }
}

/// What the student fills in on each row of a sheet.
#[derive(Clone, Debug)]
pub enum Entry {
    /// A cell for each bit, in groups of these sizes.
    Cells(Vec<usize>),
    Text(Typed),
}

impl Entry {
    /// The number of bit cells, or 0 for text.
    pub fn cells(&self) -> usize {
        if let Self::Cells(groups) = self { groups.iter().sum() } else { 0 }
    }
}

/// A column that is printed for the student, to the left of the entry.
#[derive(Clone, Debug)]
pub struct Column {
    pub header: String,
    /// One for each preset row, then one for each row to fill in.
    pub cells: Vec<String>,
    /// A cell follows from the rows above it. It appears only once they are right, and never in an
    /// exam.
    pub late: bool,
    /// The cells give the answers of earlier steps away.
    pub carried: bool,
    /// The cells are help, and are left out when unaided.
    pub operand: bool,
}

impl Column {
    pub(super) fn new(header: &str, cells: impl IntoIterator<Item: ToString>) -> Self {
        let cells = cells.into_iter().map(|cell| cell.to_string()).collect();
        Self { header: header.to_owned(), cells, late: false, carried: false, operand: false }
    }
}

#[derive(Clone, Debug)]
pub enum Layout {
    Table,
    /// In brackets, after `name =`. The entry's groups are divided by bars.
    Matrix(String),
    /// The preset rows are added up under a rule.
    Sum,
    /// As on paper. The number of rows is the student's to find.
    Division(Division),
}

/// A table, matrix or column sum to fill in.
#[derive(Clone, Debug)]
pub struct Sheet {
    pub layout: Layout,
    pub entry: Entry,
    /// The number of rows in the solver's answer.
    pub rows: usize,
    pub columns: Vec<Column>,
    /// Over the entry: none, one for all of it, one for each group, or one for each cell.
    pub headers: Vec<String>,
    /// Rows printed in the entry's place above those to fill in, such as the state before clock 1.
    pub preset: Vec<String>,
    /// Rows that the student starts from and types over.
    pub start: Vec<Bits>,
    /// The rows are right or wrong only together.
    pub checked_whole: bool,
    /// Nothing on the screen may show more of its size than the givens do.
    pub is_unaided: bool,
}

impl Sheet {
    pub(super) fn new(layout: Layout, entry: Entry, rows: usize) -> Self {
        Self {
            layout,
            entry,
            rows,
            columns: Vec::new(),
            headers: Vec::new(),
            preset: Vec::new(),
            start: Vec::new(),
            checked_whole: false,
            is_unaided: false,
        }
    }

    /// Whether it is blank paper, on which the student decides how many rows to write.
    pub fn is_open_ended(&self) -> bool {
        let is_ruled =
            !self.columns.is_empty() || !self.preset.is_empty() || !self.start.is_empty();
        self.is_unaided && !is_ruled && matches!(self.layout, Layout::Table | Layout::Matrix(_))
    }

    /// Some of the rows, to be drawn alone. The preset rows go with the first.
    pub fn excerpt(&self, rows: Range<usize>) -> Self {
        let preset = if rows.start == 0 { self.preset.clone() } else { Vec::new() };
        let column = |column: &Column| {
            let cells = column.cells.iter().take(self.preset.len() + rows.end);
            let cells =
                cells.skip(self.preset.len() - preset.len() + rows.start).cloned().collect();
            Column { cells, header: column.header.clone(), ..*column }
        };
        Self {
            columns: self.columns.iter().map(column).collect(),
            headers: self.headers.clone(),
            preset,
            is_unaided: self.is_unaided,
            ..Self::new(self.layout.clone(), self.entry.clone(), rows.len())
        }
    }
}
