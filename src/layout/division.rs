//! Long division, laid out as on paper.

use super::{Block, Filling, Line, Tone, Typesetter};
use crate::algebra::Bits;
use crate::codes::division::Division;
use crate::study::draft::EMPTY_CELL;

impl Typesetter {
    /// Only the rows of `filling` are drawn, each where the rows above it put it. The tutor copies
    /// the divisor and brings bits down.
    pub(super) fn division(self, start: &Division, filling: &Filling) -> Block {
        let (top, width) = (start.rest.degree(), start.divisor.width());
        let step = if 2 * (width + top + 1) + 5 <= self.width { 2 } else { 1 };
        let margin = width * step + 4 - step;
        let column = |power: usize| margin + (top - power) * step;
        let write = |line: &mut Line,
                     at: usize,
                     cells: &mut dyn Iterator<Item = char>,
                     tone: Tone| {
            for (index, cell) in cells.enumerate() {
                line.pad_by(if index == 0 { at.saturating_sub(line.width()) } else { step - 1 });
                line.push(
                    self.text(&cell.to_string()),
                    if cell == EMPTY_CELL { Tone::Faint } else { tone },
                );
            }
        };
        let digit = |bit: bool| if bit { '1' } else { '0' };
        let divisor = start.divisor_row();

        let mut block = Block { lines: vec![Line::default(); 3], heading: 3, cursor: None };
        block.lines[1] = Line::new(
            " ".repeat(margin - 2) + &self.text("┌") + &self.rule(top * step + 2),
            Tone::Plain,
        );
        write(&mut block.lines[2], 0, &mut divisor.iter().map(digit), Tone::Plain);
        block.lines[2].push(self.text(" │ "), Tone::Plain);
        write(
            &mut block.lines[2],
            margin,
            &mut (0..=top).rev().map(|power| digit(start.rest.coefficient(power))),
            Tone::Plain,
        );

        // The quotient is known from the top down to this power.
        let (mut division, mut known) = (start.clone(), usize::MAX);
        for (index, row) in filling.rows.iter().enumerate() {
            let Some(shift) = division.shift() else { break };
            let left = column(division.rest.degree());
            let (mut subtracted, mut result) = (Line::default(), Line::default());
            write(&mut subtracted, left, &mut divisor.iter().map(digit), Tone::Plain);
            let cells = row.cells(width).unwrap_or_else(|| row.text.chars().collect());
            write(&mut result, left, &mut cells.iter().copied(), row.tone());
            if let Some((_, cell)) = filling.cursor.filter(|(row, _)| *row == index) {
                block.cursor = Some((block.height() + 2, left + cell.min(width) * step));
            }
            let is_settled = index + 1 < filling.rows.len() || index < filling.late_rows;
            division.write(&if is_settled {
                cells.iter().map(|&cell| cell == '1').collect()
            } else {
                Bits::default()
            });
            known = shift;
            if is_settled {
                known = division.shift().unwrap_or(0);
                let brought =
                    (known..shift).rev().map(|power| digit(start.rest.coefficient(power)));
                write(&mut result, left + width * step, &mut brought.into_iter(), Tone::Lit);
            }
            self.sign(&mut result, column(0) + 3, row.verdict);
            let rule =
                Line::new(" ".repeat(left) + &self.rule((width - 1) * step + 1), Tone::Faint);
            block.lines.extend([subtracted, rule, result]);
        }
        let highest = start.shift().unwrap_or(0);
        let bit = |power: usize| {
            if power < known { EMPTY_CELL } else { digit(division.quotient.coefficient(power)) }
        };
        write(
            &mut block.lines[0],
            column(highest),
            &mut (0..=highest).rev().map(bit),
            Tone::Strong,
        );
        block
    }
}
