//! A block diagram: labelled boxes that a signal passes through in turn.

use super::Figure;
use super::drawing::{Align, Area, Drawing, Ink, Shape, text_width};
use super::words::listed;

const MAX_BLOCKS: usize = 16;
/// The cells of wire between two boxes.
const LEAD: i32 = 2;
/// The row on which the input arrives. The ends enter from above and leave below, since columns are
/// scarcer than rows.
const INPUT_ROW: i32 = -2;

pub struct BlockDiagram<'a> {
    pub input: &'a str,
    pub blocks: &'a [String],
    pub output: &'a str,
    /// The index of a block that also takes the input directly, so that those before it are a
    /// branch. The blocks are then numbered, since the wires no longer give them one order.
    pub joins_at: Option<usize>,
    /// The index of a block that stands out, with the wire that leaves it.
    pub lit: Option<usize>,
}

/// A diagram with no branch.
#[cfg(test)]
pub fn block_chain(input: &str, blocks: &[String], output: &str, lit: Option<usize>) -> Figure {
    BlockDiagram { input, blocks, output, joins_at: None, lit }.figure()
}

impl BlockDiagram<'_> {
    pub fn figure(&self) -> Figure {
        if !(1..=MAX_BLOCKS).contains(&self.blocks.len()) {
            return Figure::note("A chain of 1 to 16 blocks is drawn here.");
        }

        let words = self.blocks.iter().flat_map(|block| block.split_whitespace());
        let longest = words.map(text_width).max().unwrap_or(0).max(9) | 1;
        let labels: Vec<Vec<String>> =
            self.blocks.iter().map(|block| wrapped(block, longest)).collect();
        Figure::new(
            self.description(),
            [longest + 2, longest].map(|width| self.layout(&labels, width)),
        )
    }

    fn join(&self) -> Option<usize> {
        self.joins_at.filter(|index| (1..self.blocks.len()).contains(index))
    }

    fn description(&self) -> String {
        let Self { input, output, .. } = self;
        let spoken = |(index, block): (usize, &String)| {
            format!("{block}{}", if self.lit == Some(index) { " (marked)" } else { "" })
        };
        let blocks = listed(self.blocks.iter().enumerate().map(spoken));

        let mut description =
            format!("A block diagram from {input} to {output}, through: {blocks}.");
        if let Some(index) = self.join() {
            description += &format!(
                " Block {} has two inputs: {input} itself, and the branch that ends at block \
                 {index}.",
                index + 1
            );
        }
        description
    }

    fn layout(&self, labels: &[Vec<String>], inner_width: i32) -> Drawing {
        let lines = labels.iter().map(Vec::len).max().unwrap_or(0).max(1) as i32;
        let area = |index: usize| {
            let left = index as i32 * (inner_width + 2 + LEAD);
            Area { left, top: 0, right: left + inner_width + 1, bottom: lines + 1 }
        };

        let mut drawing = Drawing::default();
        self.draw_input(&mut drawing, area(0), self.join().map(area));
        for (index, label) in labels.iter().enumerate() {
            let ink = if self.lit == Some(index) { Ink::Lit } else { Ink::Plain };
            let here = area(index);
            let (x, y) = here.centre();

            drawing.part(Shape::Box, here).ink = ink;
            for (row, line) in (here.top + 1 + (lines - label.len() as i32) / 2..).zip(label) {
                drawing.text((x, row), Align::Centre, line, ink);
            }
            if self.join().is_some() {
                drawing.text(
                    (here.left + 1, here.bottom + 1),
                    Align::Left,
                    (index + 1).to_string(),
                    Ink::Faint,
                );
            }

            if index + 1 < labels.len() {
                drawing.arrow([(here.right, y), (area(index + 1).left, y)]).ink = ink;
            } else {
                drawing.arrow([(x, here.bottom), (x, here.bottom + 2)]).ink = ink;
                drawing.port((x, here.bottom + 2), Align::Centre, self.output);
            }
        }

        drawing.focus =
            self.lit.filter(|&index| index < labels.len()).map(|index| area(index).centre().0);
        drawing
    }

    fn draw_input(&self, drawing: &mut Drawing, first: Area, joined: Option<Area>) {
        let Some(joined) = joined else {
            let (x, _) = first.centre();
            drawing.port((x, INPUT_ROW), Align::Centre, self.input);
            drawing.arrow([(x, INPUT_ROW), (x, first.top)]);
            return;
        };

        // The branch leaves as far right as it can, so that the port adds no width.
        let branch = first.right - 1;
        let (x, _) = joined.centre();
        drawing.port((branch - 2, INPUT_ROW), Align::Right, self.input);
        drawing.arrow([(branch - 2, INPUT_ROW), (x, INPUT_ROW), (x, joined.top)]);
        drawing.arrow([(branch, INPUT_ROW), (branch, first.top)]);
    }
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
