//! Matrices, tables and figures that are put before the student.

use unicode_width::UnicodeWidthStr;

use super::{Line, Tone, Typesetter, figure_lines};
use crate::algebra::Matrix;
use crate::step::{Exhibit, Table};

impl Typesetter {
    /// Exhibits one under another, with a gap around each that has several lines.
    pub fn exhibits(self, exhibits: &[Exhibit]) -> Vec<Line> {
        let mut lines = Vec::new();
        for (index, exhibit) in exhibits.iter().enumerate() {
            let is_text = |exhibit: &Exhibit| matches!(exhibit, Exhibit::Text(_));
            if index > 0 && !is_text(exhibit) && !is_text(&exhibits[index - 1]) {
                lines.push(Line::default());
            }
            lines.extend(match exhibit {
                Exhibit::Text(text) => self.wrap(text, Tone::Plain),
                Exhibit::Matrix { name, matrix, divider } => self.matrix(name, matrix, *divider),
                Exhibit::Table(table) => self.table(table),
                Exhibit::Figure(figure) => figure_lines(figure, self.width, self.ascii),
            });
        }
        lines
    }

    fn matrix(self, name: &str, matrix: &Matrix, divider: Option<usize>) -> Vec<Line> {
        let roomy = self.text(name).width() + 2 * matrix.width() + 8 <= self.width;
        let (gap, bar) = if roomy { (" ", self.text("│ ")) } else { ("", self.text("│")) };
        let row = |bits: &crate::algebra::Bits| {
            let mut line = Line::new(gap, Tone::Plain);
            for (index, bit) in bits.iter().enumerate() {
                if index > 0 && divider == Some(index) {
                    line.push(&bar, Tone::Faint);
                }
                line.push([if bit { "1" } else { "0" }, gap].concat(), Tone::Plain);
            }
            line
        };
        self.bracketed(name, matrix.rows().iter().map(row).collect()).0
    }

    /// `name = [rows]`, and the column at which the rows start.
    pub(super) fn bracketed(self, name: &str, rows: Vec<Line>) -> (Vec<Line>, usize) {
        let label = if name.is_empty() { String::new() } else { self.text(&format!("{name} = ")) };
        let count = rows.len();
        let inner = rows.iter().map(Line::width).max().unwrap_or(0);
        let bracket = |(index, mut row): (usize, Line)| {
            let (open, close) = match index {
                _ if count == 1 => ("[", "]"),
                0 => ("⎡", "⎤"),
                _ if index + 1 == count => ("⎣", "⎦"),
                _ => ("⎢", "⎥"),
            };
            let mut line = Line::new(
                if index == ((count - 1) / 2).min(3) { &label[..] } else { "" },
                Tone::Plain,
            );
            line.pad_to(label.width());
            row.pad_to(inner);
            row.after(line.with(self.text(open), Tone::Plain)).with(self.text(close), Tone::Plain)
        };
        (rows.into_iter().enumerate().map(bracket).collect(), label.width() + 1)
    }

    pub fn table(self, table: &Table) -> Vec<Line> {
        let all = std::iter::once(&table.headers).chain(&table.rows);
        let rows: Vec<Vec<String>> =
            all.map(|row| row.iter().map(|cell| self.text(cell)).collect()).collect();
        let widths = column_widths(&rows);

        // A lit cell is bracketed too, since colour must not be the only signal. The gap holds the
        // brackets.
        let margin = usize::from(table.lit.iter().any(|&(_, column)| column == 0));
        let is_roomy = margin + widths.iter().sum::<usize>() + 2 * widths.len() <= self.width + 2;
        let gap = if is_roomy { 2 } else { 1 };

        let mut lines = Vec::new();
        for (index, row) in rows.iter().enumerate().skip(usize::from(table.headers.is_empty())) {
            let mut line = Line::default();
            let mut start = margin;
            for (column, cell) in row.iter().enumerate() {
                if index > 0 && table.lit.contains(&(index - 1, column)) {
                    line.pad_to(start - 1);
                    line.push(if line.width() < start { "[" } else { "" }, Tone::Lit);
                    line.push(format!("{cell}]"), Tone::Lit);
                } else {
                    line.pad_to(start);
                    line.push(cell, if index == 0 { Tone::Strong } else { Tone::Plain });
                }
                start += widths[column] + gap;
            }
            lines.push(line);
        }
        lines
    }
}

fn column_widths(rows: &[Vec<String>]) -> Vec<usize> {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.width().max(*width);
        }
    }
    widths
}
