//! Matrices over a small field. Binary ones have a packed type of their own.

use super::{SmallField, Symbols};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SymbolMatrix {
    pub field: SmallField,
    pub width: usize,
    pub rows: Vec<Symbols>,
}

impl SymbolMatrix {
    /// Other rows of the same length.
    pub fn with_rows(&self, rows: Vec<Symbols>) -> Self {
        Self { rows, ..*self }
    }

    pub fn column(&self, index: usize) -> Symbols {
        self.rows.iter().map(|row| row[index]).collect()
    }

    pub fn transposed(&self) -> Self {
        Self {
            field: self.field,
            width: self.rows.len(),
            rows: (0..self.width).map(|index| self.column(index)).collect(),
        }
    }

    pub fn select_columns(&self, columns: &[usize]) -> Self {
        let select = |row: &Symbols| columns.iter().map(|&column| row[column]).collect();
        Self {
            field: self.field,
            width: columns.len(),
            rows: self.rows.iter().map(select).collect(),
        }
    }

    /// v·M.
    pub fn combine_rows(&self, factors: &[u8]) -> Symbols {
        let mut sum = vec![0; self.width];
        for (&factor, row) in factors.iter().zip(&self.rows) {
            self.field.add_multiple(&mut sum, factor, row);
        }
        sum
    }

    /// v·M for every v, in counting order. The caller bounds their number.
    pub fn combinations(&self) -> Vec<Symbols> {
        let height = self.rows.len();
        let combination = |number| self.combine_rows(&self.field.word(number, height));
        (0..self.field.word_count(height)).map(combination).collect()
    }

    /// v·Mᵀ.
    pub fn dots(&self, word: &[u8]) -> Symbols {
        self.rows.iter().map(|row| self.field.dot(row, word)).collect()
    }

    /// The reduced basis, with pivots sought in these columns in turn, and its pivots from the
    /// left.
    pub fn reduced_on(&self, columns: impl Iterator<Item = usize>) -> (Self, Vec<usize>) {
        let field = self.field;
        let mut open = self.rows.clone();
        let mut done: Vec<(usize, Symbols)> = Vec::new();
        for column in columns {
            let Some(found) = open.iter().position(|row| row[column] != 0) else { continue };
            let pivot = open.remove(found);
            let pivot = field.scaled(field.inverse(pivot[column]), &pivot);
            for row in open.iter_mut().chain(done.iter_mut().map(|(_, row)| row)) {
                let factor = field.negative(row[column]);
                field.add_multiple(row, factor, &pivot);
            }
            done.push((column, pivot));
        }
        done.sort();
        let (pivots, rows) = done.into_iter().unzip();
        (self.with_rows(rows), pivots)
    }

    pub fn reduced(&self) -> Self {
        self.reduced_on(0..self.width).0
    }

    pub fn rank(&self) -> usize {
        self.reduced().rows.len()
    }

    /// For a reduced matrix: [I | P] gives [−Pᵀ | I].
    pub fn complement(&self, pivots: &[usize]) -> Self {
        let row = |free: usize| {
            let mut row = vec![0; self.width];
            row[free] = 1;
            for (&pivot, symbol) in pivots.iter().zip(self.column(free)) {
                row[pivot] = self.field.negative(symbol);
            }
            row
        };
        self.with_rows((0..self.width).filter(|column| !pivots.contains(column)).map(row).collect())
    }

    pub fn null_space(&self) -> Self {
        let (reduced, pivots) = self.reduced_on(0..self.width);
        reduced.complement(&pivots)
    }

    /// A v with v·M = `word`, if there is one.
    pub fn solve(&self, word: &[u8]) -> Option<Symbols> {
        let unknowns = self.rows.len();
        let system = self.with_rows([&self.rows[..], &[word.to_vec()]].concat()).transposed();
        let (reduced, pivots) = system.reduced_on(0..=unknowns);
        let mut solution = vec![0; unknowns];
        for (pivot, row) in pivots.into_iter().zip(&reduced.rows) {
            *solution.get_mut(pivot)? = row[unknowns];
        }
        Some(solution)
    }
}
