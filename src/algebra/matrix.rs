//! A matrix over GF(2).

use super::Bits;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Matrix {
    rows: Vec<Bits>,
    width: usize,
}

impl Matrix {
    /// Rows are cut or padded with zeros to `width`.
    pub fn new(width: usize, rows: impl IntoIterator<Item = Bits>) -> Self {
        let fit = |row: Bits| if row.len() == width { row } else { row.slice(0..width) };
        Self { rows: rows.into_iter().map(fit).collect(), width }
    }

    pub fn identity(size: usize) -> Self {
        Self::new(size, (0..size).map(|index| Bits::unit(size, index)))
    }

    pub fn rows(&self) -> &[Bits] {
        &self.rows
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn column(&self, index: usize) -> Bits {
        self.rows.iter().map(|row| row.get(index)).collect()
    }

    pub fn transposed(&self) -> Self {
        Self::new(self.height(), (0..self.width).map(|index| self.column(index)))
    }

    /// [self | right].
    pub fn beside(&self, right: &Self) -> Self {
        Self::new(
            self.width + right.width,
            self.rows.iter().zip(&right.rows).map(|(a, b)| a.concat(b)),
        )
    }

    pub fn select_columns(&self, columns: &[usize]) -> Self {
        Self::new(columns.len(), self.rows.iter().map(|row| row.select(columns.iter().copied())))
    }

    /// v·M: the sum of the rows at which `vector` is 1.
    pub fn combine_rows(&self, vector: &Bits) -> Bits {
        let mut sum = Bits::zeros(self.width);
        vector.ones().filter_map(|index| self.rows.get(index)).for_each(|row| sum ^= row);
        sum
    }

    /// v·Mᵀ: the product of `vector` with each row.
    pub fn dot_rows(&self, vector: &Bits) -> Bits {
        self.rows.iter().map(|row| row.dot(vector)).collect()
    }

    /// Makes `column` zero except for a 1 in row `target`, taking that 1 from the first of
    /// `sources` that has one. Returns the row taken, or `None`, with nothing changed, if there
    /// is no such row.
    pub fn pivot(
        &mut self,
        target: usize,
        column: usize,
        sources: impl IntoIterator<Item = usize>,
    ) -> Option<usize> {
        let source = sources.into_iter().find(|&row| self.rows[row].get(column))?;
        self.rows.swap(source, target);
        let pivot = self.rows[target].clone();
        for (index, row) in self.rows.iter_mut().enumerate() {
            if index != target && row.get(column) {
                *row ^= &pivot;
            }
        }
        Some(source)
    }

    /// Gauss–Jordan elimination that tries `columns` in the order given. Returns a basis of the row
    /// space and the pivot column of each of its rows, ascending.
    pub fn reduced_on(&self, columns: impl IntoIterator<Item = usize>) -> (Self, Vec<usize>) {
        let mut work = self.clone();
        let mut pivots = Vec::new();
        for column in columns {
            if work.pivot(pivots.len(), column, pivots.len()..self.height()).is_some() {
                pivots.push(column);
            }
        }
        let mut sorted: Vec<(usize, Bits)> = pivots.into_iter().zip(work.rows).collect();
        sorted.sort_by_key(|(column, _)| *column);
        let (pivots, rows): (Vec<usize>, Vec<Bits>) = sorted.into_iter().unzip();
        (Self::new(self.width, rows), pivots)
    }

    /// The reduced row echelon form without its zero rows: equal for equal row spaces.
    pub fn reduced(&self) -> Self {
        self.reduced_on(0..self.width).0
    }

    pub fn rank(&self) -> usize {
        self.reduced().height()
    }

    /// A basis of the words orthogonal to every row, with an identity in the columns that are left
    /// when pivots are taken from `columns` in order.
    pub fn null_space_on(&self, columns: impl IntoIterator<Item = usize>) -> Self {
        let (basis, pivots) = self.reduced_on(columns);
        let solution = |free: usize| {
            let forced = basis.rows.iter().zip(&pivots).filter(|(row, _)| row.get(free));
            Bits::from_ones(self.width, forced.map(|(_, &pivot)| pivot).chain([free]))
        };
        Self::new(
            self.width,
            (0..self.width).filter(|c| pivots.binary_search(c).is_err()).map(solution),
        )
    }

    /// A vector v with v·M = `target`, if the rows span it.
    pub fn solve(&self, target: &Bits) -> Option<Bits> {
        let (tracked, pivots) =
            self.beside(&Self::identity(self.height())).reduced_on(0..self.width);
        let sum = tracked.combine_rows(&target.select(pivots));
        (sum.slice(0..self.width) == *target).then(|| sum.slice(self.width..tracked.width))
    }

    /// The first row that is a sum of earlier ones, with those rows (none for a zero row).
    pub fn first_dependent_row(&self) -> Option<(usize, Vec<usize>)> {
        let (columns, pivots) = self.transposed().reduced_on(0..self.height());
        let row = (0..self.height()).find(|row| pivots.get(*row) != Some(row))?;
        Some((row, columns.column(row).ones().collect()))
    }
}

#[cfg(test)]
impl Matrix {
    /// A literal for tests, with spaces between rows.
    pub fn of(text: &str) -> Self {
        let rows: Vec<Bits> = text.split_whitespace().map(Bits::of).collect();
        Self::new(rows[0].len(), rows)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::property::{for_all, matrix};

    #[test]
    fn rank_null_space_and_solve_agree_with_enumeration() {
        for_all(200, matrix(4, 6), |matrix| {
            let span: BTreeSet<Bits> =
                (0..16).map(|v| matrix.combine_rows(&Bits::from_number(v, 4))).collect();
            assert_eq!(1 << matrix.rank(), span.len());
            assert_eq!(matrix.first_dependent_row().is_none(), span.len() == 16);

            let null = matrix.null_space_on((0..6).rev());
            assert_eq!(null.rank(), 6 - matrix.rank());
            for word in (0..64).map(|v| Bits::from_number(v, 6)) {
                assert_eq!(null.dot_rows(&word).is_zero(), span.contains(&word));
                let rebuilt = matrix.solve(&word).map(|v| matrix.combine_rows(&v));
                assert_eq!(rebuilt, span.get(&word).cloned());
            }
        });
    }

    #[test]
    fn a_dependent_row_is_named_with_its_summands() {
        assert_eq!(Matrix::of("1100 0010 0110 1010").first_dependent_row(), Some((3, vec![0, 2])));
    }
}
