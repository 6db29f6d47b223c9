//! One row of a sheet that is being filled in.

use super::{EMPTY_CELL, LineEdit};
use crate::notation::read_bits;
use crate::step::Verdict;
use smallvec::{SmallVec, smallvec};

#[derive(Clone)]
pub struct Row {
    pub(super) cells: SmallVec<[Option<bool>; 24]>,
    /// A row of text, or a row of cells in which something else is being typed, such as a
    /// polynomial.
    pub(super) text: Option<LineEdit>,
    pub verdict: Option<Verdict>,
}

impl Row {
    pub(super) fn blank(cells: usize) -> Self {
        Self {
            cells: smallvec![None; cells],
            text: (cells == 0).then(LineEdit::default),
            verdict: None,
        }
    }

    /// Text goes into the cells if it has a bit or a gap for each of them.
    pub(super) fn of(cells: usize, text: &str) -> Self {
        let cell = |symbol: char| match symbol {
            '0' | '1' => Some(Some(symbol == '1')),
            EMPTY_CELL => Some(None),
            _ => None,
        };
        let with_gaps: Option<SmallVec<_>> = text.chars().map(cell).collect();
        let filled = with_gaps.or_else(|| Some(read_bits(text).ok()?.iter().map(Some).collect()));

        match filled {
            _ if text.is_empty() => Self::blank(cells),
            Some(filled) if filled.len() == cells => Self { cells: filled, ..Self::blank(cells) },
            _ => Self { text: Some(LineEdit::new(text)), ..Self::blank(cells) },
        }
    }

    pub(super) fn is_locked(&self) -> bool {
        self.verdict == Some(Verdict::Right)
    }

    pub(super) fn is_full(&self) -> bool {
        match &self.text {
            Some(text) => !text.is_empty(),
            None => self.cells.iter().all(Option::is_some),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.text.as_ref().is_none_or(LineEdit::is_empty) && self.cells.iter().all(Option::is_none)
    }

    pub(super) fn first_gap(&self) -> usize {
        self.cells.iter().position(Option::is_none).unwrap_or(0)
    }

    /// With an [`EMPTY_CELL`] for each gap.
    pub fn written(&self) -> String {
        let symbol =
            |cell: &Option<bool>| cell.map_or(EMPTY_CELL, |bit| if bit { '1' } else { '0' });
        match &self.text {
            Some(text) => text.text(),
            None => self.cells.iter().map(symbol).collect(),
        }
    }
}
