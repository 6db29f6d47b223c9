//! How much work a step is.

/// What a step's marks go by, where they are weighted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Effort {
    /// The tutor asks it to teach, but the question neither asks for it nor needs it.
    Unasked,
    /// Counting, reading off, or a yes or no.
    Glance,
    /// One value to work out.
    #[default]
    Line,
    /// A table, or one value that takes as long.
    Table,
}

impl Effort {
    pub fn weight(self) -> f64 {
        match self {
            Self::Unasked => 0.0,
            Self::Glance => 1.0,
            Self::Line => 6.0,
            Self::Table => 12.0,
        }
    }
}

/// The size of the solver's answer, by which variants are compared. It goes by the answer's shape
/// and never by its spelling, since the numbers that a seed gives depend on it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    pub rows: usize,
    pub cells: usize,
    /// It is all zeros, or the like, so that there was nothing to do.
    pub is_trivial: bool,
}

/// What a row that is typed as text counts for.
const CELLS_IN_TEXT: usize = 4;

impl Extent {
    pub(super) fn of<F: super::format::Format>(format: &F, rows: &[F::Value]) -> Self {
        let width = match format.entry().cells() {
            0 => CELLS_IN_TEXT,
            cells => cells,
        };
        let cells = rows.len() * width;

        // A lone bit is as likely to be 0 as 1.
        let is_trivial = cells > 1 && rows.iter().all(|row| format.is_trivial(row));
        Self { rows: rows.len(), cells, is_trivial }
    }
}
