//! What is put before the student to work from.

use crate::algebra::Matrix;
use crate::algebra::{SymbolMatrix, Symbols};
use crate::figure::Figure;
use crate::notation::text::join;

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
    /// `name = [...]`, over a field that is not binary.
    pub fn symbols(name: &str, matrix: &SymbolMatrix) -> Self {
        let width = if matrix.field.is_prime() { 1 } else { 2 };
        let cell = |&symbol: &u8| format!("{:width$}", matrix.field.show(symbol));
        let row = |(index, row): (usize, &Symbols)| {
            let is_middle = index == (matrix.rows.len() - 1) / 2;
            let label = if is_middle { format!("{name} =") } else { String::new() };
            vec![label, format!("[ {} ]", join(row.iter().map(cell), " "))]
        };
        Table::new(&[], matrix.rows.iter().enumerate().map(row)).into()
    }

    /// `name = value`.
    pub fn value(name: impl std::fmt::Display, value: impl std::fmt::Display) -> Self {
        Self::Text(format!("{name} = {value}"))
    }

    /// The table, if it is one to look values up in.
    pub(super) fn lookup_table(&self) -> Option<&Table> {
        match self {
            Self::Table(table) if table.lookup.is_some() => Some(table),
            _ => None,
        }
    }

    /// Whether it is a table that no answer bears on, such as that of a field.
    pub fn is_whole_lookup(&self) -> bool {
        self.lookup_table().is_some_and(|table| table.lookup == Some(Lookup::Whole))
    }

    /// The name of a matrix, and its rows with `;` between them.
    pub fn named_matrix(&self) -> Option<(String, String)> {
        let Self::Matrix { name, matrix, .. } = self else { return None };
        Some((name.clone(), join(matrix.rows(), ";")))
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
    pub lookup: Option<Lookup>,
}

/// A table that values are looked up in. A worked solution prints it once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookup {
    /// It depends on no answer, so an exam need not withhold it.
    Whole,
    /// Just the entries that one step needs.
    Extract,
}

impl Table {
    pub fn new(headers: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        let headers = headers.iter().map(|&header| header.to_owned()).collect();
        Self { headers, rows: rows.into_iter().collect(), ..Self::default() }
    }

    pub fn for_lookup(self, lookup: Lookup) -> Self {
        Self { lookup: Some(lookup), ..self }
    }
}

impl From<Table> for Exhibit {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}
