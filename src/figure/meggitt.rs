//! Meggitt's decoder for single errors in a cyclic code.

use super::Figure;
use super::drawing::{Align, Area, Drawing, Ink, Point, Shape, Tip};
use super::register::{
    MAX_STAGES, ROW, RegisterCircuit, RegisterState, SPACINGS, Spacing, feedback, stage,
};
use super::words::{indexed, listed, spoken_bits};
use crate::algebra::Bits;
use crate::codes::register::Feed;

/// Its signals are named `in`, `out`, `e`, `R₀`, … for the syndrome and `B₀`, … for the buffer.
#[derive(Clone, Debug)]
pub struct MeggittDecoder {
    /// The code's length, which is that of the buffer.
    pub length: usize,
    pub stages: usize,
    pub taps: Vec<usize>,
    /// The syndrome that the AND gate detects, R₀ first. `None` is not connected.
    pub pattern: Vec<Option<bool>>,
    pub live: Option<MeggittState>,
}

#[derive(Clone, Debug)]
pub struct MeggittState {
    /// R₀ first. `None` is not yet known.
    pub syndrome: Vec<Option<bool>>,
    /// The last bit is the next to leave.
    pub buffer: Vec<Option<bool>>,
}

impl MeggittDecoder {
    pub fn figure(&self) -> Figure {
        if !(1..=MAX_STAGES).contains(&self.stages) || !(1..=MAX_STAGES).contains(&self.length) {
            return Figure::note("A decoder of 1 to 64 bits is drawn here.");
        }
        let state = |live: &MeggittState| RegisterState {
            contents: live.syndrome.clone(),
            waiting: Bits::zeros(0),
            gate_open: true,
        };
        let live = self.live.as_ref().map(state);
        let register =
            RegisterCircuit { stages: self.stages, taps: self.taps.clone(), feed: Feed::Low, live };
        let detected = listed(
            self.detected()
                .map(|(index, bit)| format!("{} = {}", indexed("R", index), u8::from(bit))),
        );
        let mut description = format!(
            "A Meggitt decoder. {} An AND gate detects: {detected}. It corrects the bit leaving a \
             buffer of {} bits, and clears the register.",
            register.description(),
            self.length
        );
        if let Some(live) = &self.live {
            description += &format!(
                " The buffer holds {}; the last leaves next.",
                spoken_bits(&live.buffer, self.length)
            );
        }
        let screens = SPACINGS.map(|spacing| self.layout(&register, spacing, false)).into();
        Figure { description, screens, paper: self.layout(&register, SPACINGS[0], true).into() }
    }

    fn detected(&self) -> impl Iterator<Item = (usize, bool)> {
        self.pattern
            .iter()
            .take(self.stages)
            .enumerate()
            .filter_map(|(index, bit)| Some((index, (*bit)?)))
    }

    fn layout(&self, register: &RegisterCircuit, spacing: Spacing, paper: bool) -> Drawing {
        let mut drawing = Drawing::default();
        let (boxes, adders) = register.chain(&mut drawing, spacing);
        let first = boxes[0];
        let last = boxes[self.stages - 1];
        let turn = last.right + spacing.lead + 1;
        feedback(&mut drawing, vec![(last.right, ROW), (turn, ROW), (turn, 0)], &adders);
        drawing.port((-5, ROW), Align::Right, "in");
        drawing.arrow([(-5, ROW), (0, ROW)]);

        let top = ROW + 3 + i32::from(paper);
        let and =
            Area { left: first.left, top, right: last.right, bottom: top + 2 * i32::from(paper) };
        drawing.part(Shape::And, and).named("e");
        for (index, straight) in self.detected() {
            let x = boxes[index].centre().0;
            drawing.wire([(x, ROW + 1), (x, top)], if straight { Tip::Bare } else { Tip::Bubble });
        }
        for (index, area) in boxes.iter().enumerate() {
            drawing.text(
                (area.centre().0 + 1, ROW + 2),
                Align::Left,
                indexed("R", index),
                Ink::Plain,
            );
        }

        let error = and.bottom + 1;
        let row = error + 2 + i32::from(paper);
        let from = self.draw_buffer(&mut drawing, row, paper);

        let middle = and.centre().0;
        let corrector = turn.max(from.0 + 3);
        drawing.xor((corrector, row));
        drawing.arrow([from, (corrector, row)]);
        drawing.arrow([
            (middle, and.bottom),
            (middle, error),
            (corrector, error),
            (corrector, row),
        ]);
        drawing.arrow([(middle, error), (0, error), (0, ROW)]);
        drawing.text((corrector + 2, error), Align::Left, "error", Ink::Faint);
        drawing.arrow([(corrector, row), (corrector + 3, row)]);
        drawing.port((corrector + 3, row), Align::Left, "out");
        drawing
    }

    /// Draws the buffer along `row`, and returns where its last bit leaves.
    fn draw_buffer(&self, drawing: &mut Drawing, row: i32, paper: bool) -> Point {
        let contents = self.live.as_ref().map(|live| live.buffer.as_slice());
        let pitch = if paper { 4 } else { 3 };
        let mut from = (-3, ROW);
        for index in 0..self.length {
            let left = pitch * index as i32;
            let area = Area { left, top: row - 1, right: left + pitch - 1, bottom: row + 1 };
            drawing.wire(
                [from, (from.0, row), (left, row)],
                if index == 0 { Tip::Arrow } else { Tip::Bare },
            );
            stage(drawing, area, &indexed("B", index), contents, index);
            from = (area.right, row);
        }
        drawing.text((0, row + 2), Align::Left, "buffer", Ink::Faint);
        from
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Poly;
    use crate::figure::simulator::Simulator;

    #[test]
    fn the_drawn_decoder_corrects_every_single_error_and_clears_itself() {
        for (length, generator) in [(7, 0b1011), (7, 0b1101), (15, 0b10011)] {
            let generator = Poly::from_mask(generator);
            let (stages, last) = (generator.degree(), &Poly::monomial(length - 1) % &generator);
            let pattern = (0..stages).map(|power| Some(last.coefficient(power))).collect();
            let decoder = MeggittDecoder {
                length,
                stages,
                taps: generator.powers().collect(),
                pattern,
                live: None,
            };
            let codeword = &generator * &Poly::from_mask(0b1101);
            for mut circuit in Simulator::of_every_layout(&decoder.figure()) {
                for error in 0..length {
                    let received = &codeword + &Poly::monomial(error);
                    circuit.load("R", &Bits::from_ones(stages, (&received % &generator).powers()));
                    circuit.load("B", &Bits::from_ones(length, received.powers()));
                    assert_eq!(
                        Poly::from_powers(circuit.feed(&Bits::zeros(length)).reversed().ones()),
                        codeword
                    );
                    assert!(circuit.read("R").is_zero());
                }
            }
        }
    }
}
