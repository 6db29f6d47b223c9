//! Figures in character cells.

mod cell_canvas;
mod curves;
mod parts;
mod wires;

use std::borrow::Cow;
use std::cell::RefCell;

use super::Line;
use crate::figure::Figure;
use crate::figure::drawing::Drawing;
use cell_canvas::CellCanvas;

/// The roomiest layout that fits in `width` columns, or else the tightest, whose lines are then
/// wider.
pub fn figure_lines(figure: &Figure, width: usize, ascii: bool) -> Vec<Line> {
    paint(layout(figure, width), ascii)
}

/// A figure that is tried at several widths. Those that choose the same layout share one painting.
pub struct FigurePainter<'a> {
    figure: &'a Figure,
    last: RefCell<Option<(&'a Drawing, Vec<Line>)>>,
}

impl<'a> FigurePainter<'a> {
    pub fn new(figure: &'a Figure) -> Self {
        Self { figure, last: RefCell::new(None) }
    }

    /// As [`figure_lines`], with the column to keep in view if the figure has a live part.
    pub fn lines(&self, width: usize, ascii: bool) -> (Vec<Line>, Option<usize>) {
        let drawing = layout(self.figure, width);
        let mut last = self.last.borrow_mut();
        last.take_if(|(painted, _)| !std::ptr::eq(*painted, drawing));
        let (_, lines) = last.get_or_insert_with(|| (drawing, paint(drawing, ascii)));
        (
            lines.clone(),
            drawing.focus.and_then(|focus| usize::try_from(focus - drawing.bounds().left).ok()),
        )
    }
}

fn paint(drawing: &Drawing, ascii: bool) -> Vec<Line> {
    let mut drawing = Cow::Borrowed(drawing);
    if ascii {
        drawing.to_mut().texts.iter_mut().for_each(|text| text.text = with_carets(&text.text));
    }
    let drawing = &*drawing;
    let mut grid = CellCanvas::new(drawing.bounds(), ascii);
    curves::draw(&mut grid, &drawing.curves);
    wires::draw(&mut grid, drawing);
    drawing.parts.iter().for_each(|part| parts::draw(&mut grid, part, drawing));
    drawing.texts.iter().for_each(|text| grid.write(text.at, text.align, &text.text, text.ink));
    grid.lines()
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
