//! A block diagram: labelled boxes that a signal passes through in turn.

use super::Figure;
use super::drawing::{Align, Area, Drawing, Ink, Shape, text_width};
use super::words::listed;

const MAX_BLOCKS: usize = 16;
/// The cells of wire between two boxes.
const LEAD: i32 = 2;

/// The block at index `lit` stands out, with the wire that leaves it.
pub fn block_chain(input: &str, blocks: &[String], output: &str, lit: Option<usize>) -> Figure {
    if !(1..=MAX_BLOCKS).contains(&blocks.len()) {
        return Figure::note("A chain of 1 to 16 blocks is drawn here.");
    }
    let spoken = |(index, block): (usize, &String)| {
        format!("{block}{}", if lit == Some(index) { " (marked)" } else { "" })
    };
    let description = format!(
        "A block diagram from {input} to {output}, through: {}.",
        listed(blocks.iter().enumerate().map(spoken))
    );
    let longest = blocks
        .iter()
        .flat_map(|block| block.split_whitespace())
        .map(text_width)
        .max()
        .unwrap_or(0)
        .max(9)
        | 1;
    let labels: Vec<Vec<String>> = blocks.iter().map(|block| wrapped(block, longest)).collect();
    let chain = Chain { input, labels: &labels, output, lit };
    Figure::new(description, [longest + 2, longest].map(|width| chain.layout(width)))
}

fn wrapped(text: &str, width: i32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if text_width(line) + text_width(word) < width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

struct Chain<'a> {
    input: &'a str,
    labels: &'a [Vec<String>],
    output: &'a str,
    lit: Option<usize>,
}

impl Chain<'_> {
    fn layout(&self, inner_width: i32) -> Drawing {
        let mut drawing = Drawing::default();
        let lines = self.labels.iter().map(Vec::len).max().unwrap_or(0).max(1) as i32;
        let area = |index: usize| {
            let left = index as i32 * (inner_width + 2 + LEAD);
            Area { left, top: 0, right: left + inner_width + 1, bottom: lines + 1 }
        };
        // The ends enter from above and leave below, since columns are scarcer than rows.
        let (x, _) = area(0).centre();
        drawing.port((x, -2), Align::Centre, self.input);
        drawing.arrow([(x, -2), (x, 0)]);
        for (index, label) in self.labels.iter().enumerate() {
            let ink = if self.lit == Some(index) { Ink::Lit } else { Ink::Plain };
            let (here, next) = (area(index), area(index + 1));
            let (x, y) = here.centre();
            drawing.part(Shape::Box, here).ink = ink;
            for (row, line) in (here.top + 1 + (lines - label.len() as i32) / 2..).zip(label) {
                drawing.text((x, row), Align::Centre, line, ink);
            }
            let last = index + 1 == self.labels.len();
            let route = if last {
                [(x, here.bottom), (x, here.bottom + 2)]
            } else {
                [(here.right, y), (next.left, y)]
            };
            drawing.arrow(route).ink = ink;
            if last {
                drawing.port(route[1], Align::Centre, self.output);
            }
        }
        drawing.focus =
            self.lit.filter(|&index| index < self.labels.len()).map(|index| area(index).centre().0);
        drawing
    }
}
