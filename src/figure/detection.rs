//! The checks that networks use: a block's parity bits, and a checksum's carry.

use super::Figure;
use super::drawing::{Align, Area, Drawing, Ink, Shape, Tip, text_width};
use super::words::bit_label;
use crate::algebra::Matrix;

const MOST_LINES: usize = 16;

/// A block with a label beyond the end of each row and of each column.
pub fn bordered_block(block: &Matrix, row_ends: &[String], column_ends: &[String]) -> Figure {
    if block.height().max(block.width()) > MOST_LINES {
        return Figure::note("This block is too large to draw.");
    }

    let right = 3 * block.width() as i32;
    let bottom = block.height() as i32;
    let mut drawing = Drawing::default();
    drawing.wire([(right - 1, 0), (right - 1, bottom), (0, bottom)], Tip::Bare).ink = Ink::Faint;

    for (y, row) in (0..).zip(block.rows()) {
        for (x, bit) in (0..).zip(row.iter()) {
            drawing.text((3 * x, y), Align::Centre, bit_label(Some(bit)), Ink::Plain);
        }
    }
    for (y, end) in (0..).zip(row_ends) {
        drawing.text((right + 1, y), Align::Left, end, Ink::Lit);
    }
    for (x, end) in (0..).zip(column_ends) {
        drawing.text((3 * x, bottom + 1), Align::Centre, end, Ink::Lit);
    }

    let description = format!(
        "The block, with [{}] beside its rows and [{}] under its columns.",
        row_ends.join(" "),
        column_ends.join(" ")
    );
    Figure::new(description, [drawing])
}

/// An adder whose carry out of the top goes round, and in at the bottom.
pub fn end_around_adder(left: &str, right: &str) -> Figure {
    let sum = format!("{left} + {right}");
    let edge = text_width(&sum) + 6;

    let mut drawing = Drawing::default();
    drawing
        .part(Shape::Box, Area { left: 3, top: 0, right: edge, bottom: 2 })
        .labelled(&sum, Ink::Plain);
    drawing.arrow([(3, 1), (0, 1), (0, 3), (edge + 3, 3), (edge + 3, 1), (edge, 1)]).ink = Ink::Lit;
    drawing.text(((edge + 3) / 2, 3), Align::Centre, " carry ", Ink::Lit);
    Figure::new(format!("An adder for {sum}. Its carry out is added in again."), [drawing])
}
