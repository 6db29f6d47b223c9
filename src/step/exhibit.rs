//! What is put before the student to work from.

use crate::algebra::Matrix;
use crate::figure::Figure;

#[derive(Clone, Debug)]
pub enum Exhibit {
    /// A line of mathematics or a short remark.
    Text(String),
    /// `name = [...]`, with a bar before column `divider`.
    Matrix {
        name: String,
        matrix: Matrix,
        divider: Option<usize>,
    },
    Table(Table),
    Figure(Figure),
}

impl Exhibit {
    /// `name = value`.
    pub fn value(name: impl std::fmt::Display, value: impl std::fmt::Display) -> Self {
        Self::Text(format!("{name} = {value}"))
    }

    pub fn matrix(name: &str, matrix: &Matrix) -> Self {
        Self::Matrix { name: name.into(), matrix: matrix.clone(), divider: None }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    /// May be empty.
    pub headers: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The cells that stand out, as (row, column).
    pub lit: Vec<(usize, usize)>,
}

impl Table {
    pub fn new(headers: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        let headers = headers.iter().map(|&header| header.to_owned()).collect();
        Self { headers, rows: rows.into_iter().collect(), lit: Vec::new() }
    }
}

impl From<Table> for Exhibit {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}
