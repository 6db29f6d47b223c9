//! The encoder of a convolutional code: a register for each input, an adder for each output, and a
//! commutator.

use super::Figure;
use super::adders::Adders;
use super::drawing::{Align, Area, Drawing, Ink, Point, Shape, Tip, text_width};
use super::register::{MAX_STAGES, stage};
use super::words::{indexed, listed, spoken_sum};
use crate::algebra::Poly;

const MAX_STREAMS: usize = 16;

/// Its signals are named `in₁`, …, `S₁`, … and `out`.
#[derive(Clone, Debug, Default)]
pub struct ConvolutionalEncoder {
    /// The number of delay stages after each input.
    pub stages: Vec<usize>,
    /// For each output, its generator in D from each input. Powers past the last stage are left
    /// out.
    pub adders: Vec<Vec<Poly>>,
}

impl ConvolutionalEncoder {
    pub fn figure(&self) -> Figure {
        let streams = [self.stages.len(), self.adders.len()]
            .iter()
            .all(|count| (1..=MAX_STREAMS).contains(count));
        if !streams
            || self.stages.iter().fold(0, |sum: usize, &stages| sum.saturating_add(stages))
                > MAX_STAGES
        {
            return Figure::note("An encoder of up to 64 stages is drawn here.");
        }
        let labels = self.labels();
        let sums = self.sums();
        let sum = |(index, sum): (usize, &Vec<usize>)| {
            spoken_sum(&indexed("v", index), sum.iter().map(|&tap| labels[tap].clone()))
        };
        let description = format!(
            "A convolutional encoder. Its inputs, each followed by its stages: {}. A commutator \
             sends in turn: {}.",
            listed(labels.clone()),
            listed((1..).zip(&sums).map(sum))
        );
        let screens = [(2, 4), (2, 3), (2, 2), (1, 1)]
            .map(|(half, lead)| self.layout(half, lead, false))
            .into();
        Figure { description, screens, paper: self.layout(2, 4, true).into() }
    }

    /// Each point that can be tapped, as an input and a delay.
    fn taps(&self) -> impl Iterator<Item = (usize, usize)> {
        self.stages
            .iter()
            .enumerate()
            .flat_map(|(input, &stages)| (0..=stages).map(move |delay| (input, delay)))
    }

    fn labels(&self) -> Vec<String> {
        let usual = |tap: usize, (input, delay)| match delay {
            0 if self.stages.len() == 1 => "m".to_owned(),
            0 => indexed("m", input + 1),
            _ => indexed("S", tap - input),
        };
        self.taps().enumerate().map(|(tap, point)| usual(tap, point)).collect()
    }

    fn sums(&self) -> Vec<Vec<usize>> {
        let sum = |generators: &Vec<Poly>| {
            let tapped = |(input, delay): (usize, usize)| {
                generators.get(input).is_some_and(|g| g.coefficient(delay))
            };
            self.taps()
                .enumerate()
                .filter(|&(_, point)| tapped(point))
                .map(|(tap, _)| tap)
                .collect()
        };
        self.adders.iter().map(sum).collect()
    }

    /// Draws the registers side by side along row 1, and returns where their rails start.
    fn registers(&self, drawing: &mut Drawing, half: i32, lead: i32) -> Vec<Point> {
        let mut rails = Vec::new();
        let mut x = -3;
        let mut source = (0, 1);
        for (tap, ((input, delay), label)) in self.taps().zip(self.labels()).enumerate() {
            if delay == 0 {
                source = (x + 2 + text_width(&label) + 1, 1);
                drawing.port(source, Align::Right, &label).named(&indexed("in", input + 1));
            } else {
                let area = Area::around((x + lead.max(2) + half, 1), half, 1);
                drawing.arrow([source, (area.left, 1)]);
                stage(drawing, area, &indexed("S", tap - input), None, tap);
                let row = if text_width(&label) < 2 * half { 1 } else { -1 };
                drawing.text((area.centre().0, row), Align::Centre, label, Ink::Plain);
                source = (area.right, 1);
            }
            x = source.0 + if lead == 1 { 1 } else { 2 };
            if delay == self.stages[input] {
                drawing.wire([source, (x, 1)], Tip::Bare);
            }
            rails.push((x, 1));
        }
        rails
    }

    fn layout(&self, half: i32, lead: i32, paper: bool) -> Drawing {
        let mut drawing = Drawing::default();
        let rails = self.registers(&mut drawing, half, lead);
        let gates = rails[rails.len() - 1].0 + if paper { 6 } else { 3 };
        let adders =
            Adders { rails: &rails, sums: &self.sums(), first: (gates, 3), bundled: !paper };
        let outputs = adders.draw_with_rails(&mut drawing).outputs;
        let left = gates + if paper { 10 } else { 6 };
        for (index, &(x, y)) in (1..).zip(&outputs) {
            drawing.wire([(x, y), (left, y)], Tip::Bare);
            drawing.text(
                (left - 2, y - i32::from(paper)),
                Align::Right,
                indexed("v", index),
                Ink::Plain,
            );
        }
        let top = outputs[0].1;
        let bottom = outputs[outputs.len() - 1].1;
        let commutator = Area { left, top, right: left + if paper { 7 } else { 1 }, bottom };
        drawing.part(Shape::Commutator, commutator);
        let pivot = (commutator.right, if paper { commutator.centre().1 } else { top });
        let end = (pivot.0 + if paper { 4 } else { 3 }, pivot.1);
        drawing.arrow([pivot, end]);
        drawing.port(end, Align::Left, "out");
        drawing.text((end.0 + 3, top - 1), Align::Right, "commutator", Ink::Faint);
        drawing
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Bits;
    use crate::figure::simulator::Simulator;

    #[test]
    fn the_drawn_encoder_convolves_and_interleaves() {
        let codes: [(&[usize], &[&[u64]]); 4] = [
            (&[2], &[&[7], &[5]]),
            (&[3], &[&[1], &[13], &[15]]),
            (&[1, 2], &[&[3, 2], &[2, 5], &[3, 1]]),
            (&[0, 1], &[&[1, 0], &[0, 3], &[1, 2]]),
        ];
        let message = Bits::of("110100101110000000");
        for (stages, masks) in codes {
            let adders: Vec<Vec<Poly>> = masks
                .iter()
                .map(|row| row.iter().copied().map(Poly::from_mask).collect())
                .collect();
            let k = stages.len();
            let stream = |input| {
                Poly::from_powers(message.ones().filter(|bit| bit % k == input).map(|bit| bit / k))
            };
            let output = |row: &Vec<Poly>| {
                (0..k).fold(Poly::zero(), |sum, input| &sum + &(&stream(input) * &row[input]))
            };
            let outputs: Vec<Poly> = adders.iter().map(output).collect();
            let expected: Bits = (0..message.len() / k)
                .flat_map(|time| outputs.iter().map(move |v| v.coefficient(time)))
                .collect();
            let encoder = ConvolutionalEncoder { stages: stages.to_vec(), adders };
            for mut circuit in Simulator::of_every_layout(&encoder.figure()) {
                assert_eq!(circuit.feed(&message), expected);
            }
        }
    }
}
