//! Long division, laid out as on paper.

use std::ops::Range;

use super::{Block, Filling, Line, Tone, Typesetter};
use crate::algebra::{Bits, Poly};
use crate::codes::division::Division;
use crate::study::draft::{DivisionDraft, EMPTY_CELL, NextBit};

impl Typesetter {
    /// Only the rows of `filling` are drawn, each where the rows above it put it. The tutor copies
    /// the divisor and brings bits down.
    pub(super) fn division(self, start: &Division, filling: &Filling) -> Block {
        let paper = DivisionPaper::new(self, start);
        let width = start.divisor.width();
        let lines = vec![Line::default(), paper.roof(), paper.divisor_and_dividend()];
        let mut block = Block { lines, heading: 3, cursor: None };

        let mut division = start.clone();
        // The quotient is known from the top down to this power.
        let mut known = usize::MAX;
        for (index, row) in filling.rows.iter().enumerate() {
            let Some(shift) = division.shift() else { break };
            let left = paper.column(division.rest.degree());
            if let Some((_, cell)) = filling.cursor.filter(|(row, _)| *row == index) {
                block.cursor = Some((block.height() + 2, left + cell.min(width) * paper.step));
            }

            let cells = row.cells(width).unwrap_or_else(|| row.text.chars().collect());
            let mut result = Line::default();
            paper.write(&mut result, left, cells.iter().copied(), row.tone());

            let is_settled = index + 1 < filling.rows.len() || index < filling.late_rows;
            if is_settled {
                division.write(&cells.iter().map(|&cell| cell == '1').collect());
                known = division.shift().unwrap_or(0);
                let brought = paper.dividend_digits(known..shift);
                paper.write(&mut result, left + width * paper.step, brought, Tone::Lit);
            } else {
                division.write(&Bits::default());
                known = shift;
            }

            self.sign(&mut result, paper.column(0) + 3, row.verdict);
            block.lines.extend([paper.divisor_at(left), paper.rule_at(left), result]);
        }

        block.lines[0] = paper.quotient(&division.quotient, known);
        block
    }

    /// Only what the student has written is drawn, and a copy of the divisor under each 1 of their
    /// quotient.
    pub(super) fn squared_division(self, draft: &DivisionDraft) -> Block {
        Block {
            cursor: self.squared_paper(&draft.up_to_cursor()).cursor,
            ..self.squared_paper(draft)
        }
    }

    /// With the cursor after the last bit.
    fn squared_paper(self, draft: &DivisionDraft) -> Block {
        let paper = DivisionPaper::new(self, &draft.start);
        let width = draft.start.divisor.width();
        let (places, next) = draft.places();
        let lines = vec![Line::default(), paper.roof(), paper.divisor_and_dividend()];
        let mut block = Block { lines, heading: 3, cursor: None };

        // The line of each difference, which is signed once its bits are all brought down.
        let mut differences = Vec::new();
        for (index, place) in places.iter().enumerate() {
            let left = paper.margin + index * paper.step;
            let right = left + (width - 1) * paper.step;
            let above = differences.last().copied();
            if let Some(line) = above {
                paper.write(
                    &mut block.lines[line],
                    right,
                    place.brought_down.map(digit).into_iter(),
                    Tone::Lit,
                );
            }
            paper.write(
                &mut block.lines[0],
                right,
                place.quotient.map(digit).into_iter(),
                Tone::Strong,
            );

            if place.quotient == Some(true) {
                let mut difference = Line::default();
                paper.write(
                    &mut difference,
                    left,
                    place.difference.iter().copied().map(digit),
                    Tone::Plain,
                );
                block.lines.extend([paper.divisor_at(left), paper.rule_at(left), difference]);
                differences.push(block.height() - 1);
            }
            block.cursor = Some(match next {
                Some(NextBit::Quotient) => (0, right),
                Some(NextBit::BroughtDown) => (above.unwrap_or(2), right),
                _ => (block.height() - 1, left + place.difference.len() * paper.step),
            });
        }

        for (row, line) in differences.into_iter().enumerate() {
            self.sign(&mut block.lines[line], paper.column(0) + 3, draft.verdict(row));
        }
        block
    }
}

/// The columns of one division, and the lines that the tutor writes in them.
struct DivisionPaper<'a> {
    typesetter: Typesetter,
    start: &'a Division,
    /// From one digit to the next.
    step: usize,
    /// The column of the dividend's first digit.
    margin: usize,
}

impl<'a> DivisionPaper<'a> {
    fn new(typesetter: Typesetter, start: &'a Division) -> Self {
        let width = start.divisor.width();
        let spaced_width = 2 * (width + start.rest.degree() + 1) + 5;
        let step = if spaced_width <= typesetter.width { 2 } else { 1 };
        Self { typesetter, start, step, margin: width * step + 4 - step }
    }

    fn column(&self, power: usize) -> usize {
        self.margin + (self.start.rest.degree() - power) * self.step
    }

    fn write(&self, line: &mut Line, at: usize, cells: impl Iterator<Item = char>, tone: Tone) {
        for (index, cell) in cells.enumerate() {
            line.pad_by(if index == 0 { at.saturating_sub(line.width()) } else { self.step - 1 });
            let tone = if cell == EMPTY_CELL { Tone::Faint } else { tone };
            line.push(self.typesetter.text(&cell.to_string()), tone);
        }
    }

    fn dividend_digits(&self, powers: Range<usize>) -> impl Iterator<Item = char> {
        powers.rev().map(|power| digit(self.start.rest.coefficient(power)))
    }

    /// Powers below `known` are left empty.
    fn quotient(&self, quotient: &Poly, known: usize) -> Line {
        let highest = self.start.shift().unwrap_or(0);
        let cell =
            |power| if power < known { EMPTY_CELL } else { digit(quotient.coefficient(power)) };

        let mut line = Line::default();
        self.write(&mut line, self.column(highest), (0..=highest).rev().map(cell), Tone::Strong);
        line
    }

    fn roof(&self) -> Line {
        let corner = self.typesetter.text("┌");
        let rule = self.typesetter.rule(self.start.rest.degree() * self.step + 2);
        Line::new(" ".repeat(self.margin - 2) + &corner + &rule, Tone::Plain)
    }

    fn divisor_and_dividend(&self) -> Line {
        let mut line = self.divisor_at(0);
        line.push(self.typesetter.text(" │ "), Tone::Plain);
        let dividend = self.dividend_digits(0..self.start.rest.degree() + 1);
        self.write(&mut line, self.margin, dividend, Tone::Plain);
        line
    }

    fn divisor_at(&self, left: usize) -> Line {
        let mut line = Line::default();
        self.write(&mut line, left, self.start.divisor_row().iter().map(digit), Tone::Plain);
        line
    }

    fn rule_at(&self, left: usize) -> Line {
        let rule = self.typesetter.rule((self.start.divisor.width() - 1) * self.step + 1);
        Line::new(" ".repeat(left) + &rule, Tone::Faint)
    }
}

fn digit(bit: bool) -> char {
    if bit { '1' } else { '0' }
}
