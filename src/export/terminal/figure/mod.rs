//! Figures in character cells.

mod curves;
mod grid;
mod parts;
mod wires;

use super::Line;
use crate::figure::Figure;
use crate::figure::drawing::Drawing;
use grid::Grid;

/// The roomiest layout that fits in `width` columns, or else the tightest, whose lines are then wider.
pub fn figure_lines(figure: &Figure, width: usize, ascii: bool) -> Vec<Line> {
    let mut drawing = layout(figure, width).clone();
    if ascii {
        drawing.texts.iter_mut().for_each(|text| text.text = with_carets(&text.text));
    }
    let drawing = &drawing;
    let mut grid = Grid::new(drawing.bounds(), ascii);
    curves::draw(&mut grid, &drawing.curves);
    wires::draw(&mut grid, drawing);
    drawing.parts.iter().for_each(|part| parts::draw(&mut grid, part, drawing));
    drawing.texts.iter().for_each(|text| grid.write(text.at, text.align, &text.text, text.ink));
    grid.lines()
}

/// The column of [`figure_lines`] to keep in view, if the figure has a live part.
pub fn figure_focus(figure: &Figure, width: usize) -> Option<usize> {
    let drawing = layout(figure, width);
    usize::try_from(drawing.focus? - drawing.bounds().left).ok()
}

fn layout(figure: &Figure, width: usize) -> &Drawing {
    let fits = |drawing: &&Drawing| {
        let bounds = drawing.bounds();
        (bounds.right.abs_diff(bounds.left) as usize) < width
    };
    figure.screens.iter().find(fits).or(figure.screens.last()).unwrap_or(&figure.paper)
}

/// Puts `^` before each run of superscripts, which in ASCII become ordinary digits.
fn with_carets(text: &str) -> String {
    let raised = |symbol: &char| "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".contains(*symbol);
    let symbols: Vec<char> = text.chars().collect();
    let runs = symbols.chunk_by(|a, b| raised(a) == raised(b));
    runs.flat_map(|run| raised(&run[0]).then_some(&'^').into_iter().chain(run)).collect()
}

#[cfg(test)]
mod tests;
