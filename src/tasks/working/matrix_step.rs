//! A matrix as a step, typed into a grid the way the course writes it.

use crate::algebra::{Bits, Matrix};
use crate::codes::linear::Side;
use crate::given::BlockCode;
use crate::notation::{Convention, Vectors};
use crate::step::format::Word;
use crate::step::{Exhibit, Layout, TableQuestion, Work};

/// Matrices go in and come out with a row for each basis vector, however they are written.
#[derive(Clone, Copy)]
pub struct MatrixStep {
    pub name: &'static str,
    convention: Convention,
    divider: Option<usize>,
}

impl MatrixStep {
    /// G or P, which a course of column vectors writes transposed.
    pub fn new(name: &'static str, convention: Convention) -> Self {
        Self { name, convention, divider: None }
    }

    /// H, which has a row for each check in every course.
    pub fn parity_check() -> Self {
        Self::new("H", Convention::default())
    }

    /// A systematic G, with a bar between I and P.
    pub fn systematic(code: &BlockCode) -> Self {
        let convention = code.convention;
        let at = if convention.message_side == Side::Left { code.k } else { code.checks() };
        Self { name: "G", convention, divider: (convention.vectors == Vectors::Rows).then_some(at) }
    }

    /// What a basis vector is called, and what runs across them.
    pub fn nouns(&self) -> (&'static str, &'static str) {
        if self.convention.vectors == Vectors::Rows { ("row", "column") } else { ("column", "row") }
    }

    pub fn step<'w, 'a>(
        &self,
        work: &'w mut Work<'a>,
        name: &str,
        answer: &Matrix,
    ) -> TableQuestion<'w, 'a, Word> {
        let written = self.convention.oriented(answer);
        work.table(name, Word::new(written.width()).divided(self.divider), written.rows().to_vec())
            .layout(|| Layout::Matrix(self.name.into()))
    }

    /// The rows of the grid.
    pub fn written(&self, matrix: &Matrix) -> Vec<Bits> {
        self.convention.oriented(matrix).rows().to_vec()
    }

    /// The matrix that these rows of the grid stand for.
    pub fn read(&self, rows: &[Bits]) -> Matrix {
        self.convention
            .oriented(&Matrix::new(rows.first().map_or(0, Bits::len), rows.iter().cloned()))
    }

    /// How one row of the grid of a G comes about.
    pub fn unit_working(&self, generator: &Matrix, row: usize) -> String {
        let written = &self.written(generator)[row];
        match self.convention.vectors {
            Vectors::Rows => format!(
                "The message {} has the codeword {written}.",
                Bits::unit(generator.height(), row)
            ),
            Vectors::Columns => {
                format!("Bit {} of each message's codeword, in turn, gives {written}.", row + 1)
            }
        }
    }

    /// How one row of the grid of a P comes about.
    pub fn parity_working(&self, parity: &Matrix, row: usize) -> String {
        let written = &self.written(parity)[row];
        match self.convention.vectors {
            Vectors::Rows => {
                format!("Message bit {} enters the checks that are marked in {written}.", row + 1)
            }
            Vectors::Columns => {
                format!("Check {} adds the message bits that are marked in {written}.", row + 1)
            }
        }
    }

    /// The rows of `from` that add up to one row of `to`, where the grid's rows are basis vectors.
    pub fn addends(&self, from: &Matrix, to: &Matrix, row: usize) -> Vec<Bits> {
        let wanted = to.rows().get(row).filter(|_| self.convention.vectors == Vectors::Rows);
        let picked = wanted.and_then(|wanted| from.solve(wanted)).unwrap_or_default();
        picked.ones().map(|row| from.rows()[row].clone()).collect()
    }

    /// The first row of the grid that is no sum of the rows of `from`.
    pub fn stray_row(&self, from: &Matrix, rows: &[Bits]) -> Option<usize> {
        let is_by_rows = self.convention.vectors == Vectors::Rows;
        rows.iter().position(|row| is_by_rows && from.solve(row).is_none())
    }

    pub fn exhibit(&self, matrix: &Matrix) -> Exhibit {
        Exhibit::Matrix {
            name: self.name.into(),
            matrix: self.convention.oriented(matrix),
            divider: self.divider,
        }
    }
}

/// Where I and P stand in a systematic G, as in "[I | P]" or "I above P".
pub fn systematic_shape(convention: Convention) -> &'static str {
    match (convention.vectors, convention.message_side) {
        (Vectors::Rows, Side::Left) => "[I | P]",
        (Vectors::Rows, Side::Right) => "[P | I]",
        (Vectors::Columns, Side::Left) => "I above P",
        (Vectors::Columns, Side::Right) => "P above I",
    }
}
