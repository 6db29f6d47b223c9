//! Runs a circuit by following the wires of its drawing.

use std::collections::HashMap;

use super::Figure;
use super::drawing::{Drawing, Part, Point, Shape, Tip};
use super::words::indexed;
use crate::algebra::Bits;

pub struct Simulator {
    parts: Vec<Part>,
    /// For each part, the wires that end on it.
    inputs: Vec<Vec<Input>>,
    /// What the stages hold and what the input ports are given, by name.
    held: HashMap<String, bool>,
    /// Whether the feedback gate passes and the output switch is on the message.
    pub gate_open: bool,
}

struct Input {
    source: usize,
    inverted: bool,
    end: Point,
}

impl Simulator {
    /// The circuit as it is printed.
    pub fn new(figure: &Figure) -> Self {
        Self::of(&figure.paper)
    }

    pub fn of_every_layout(figure: &Figure) -> Vec<Self> {
        figure.screens.iter().map(Self::of).chain([Self::new(figure)]).collect()
    }

    fn of(drawing: &Drawing) -> Self {
        let part_at = |point| drawing.parts.iter().position(|part| part.area.contains(point));
        let cells: Vec<Vec<Point>> = drawing.wires.iter().map(|wire| wire.cells()).collect();
        let source = |mut start: Point| loop {
            if let Some(part) = part_at(start) {
                return part;
            }
            let passes =
                |&wire: &usize| !drawing.wires[wire].bundled && cells[wire][1..].contains(&start);
            let carriers: Vec<usize> = (0..cells.len()).filter(passes).collect();
            assert_eq!(
                carriers.len(),
                1,
                "the wire from {start:?} must branch off exactly one other"
            );
            start = cells[carriers[0]][0];
        };
        let mut inputs: Vec<Vec<Input>> = drawing.parts.iter().map(|_| Vec::new()).collect();
        for (wire, cells) in drawing.wires.iter().zip(&cells) {
            let end = cells[cells.len() - 1];
            if let Some(part) = part_at(end).filter(|_| cells.len() > 1) {
                inputs[part].push(Input {
                    source: source(cells[0]),
                    inverted: wire.tip == Tip::Bubble,
                    end,
                });
            }
        }
        inputs.iter_mut().for_each(|inputs| inputs.sort_by_key(|input| input.end.1));
        Self { parts: drawing.parts.clone(), inputs, held: HashMap::new(), gate_open: true }
    }

    fn arriving(&self, part: usize) -> Vec<bool> {
        self.inputs[part].iter().map(|input| self.output(input.source) ^ input.inverted).collect()
    }

    fn output(&self, index: usize) -> bool {
        let part = &self.parts[index];
        if part.shape == Shape::Box || self.inputs[index].is_empty() {
            return self.held.get(&part.name) == Some(&true);
        }
        let arriving = self.arriving(index);
        match part.shape {
            Shape::Xor => arriving.into_iter().fold(false, |sum, bit| sum ^ bit),
            Shape::And => arriving.into_iter().all(|bit| bit),
            Shape::Gate => self.gate_open && arriving[0],
            Shape::Switch { .. } => arriving[usize::from(!self.gate_open)],
            _ => arriving[0],
        }
    }

    /// The parts named `name`, or `name` with a subscript, in the order of their subscripts.
    fn family(&self, name: &str) -> Vec<usize> {
        let names =
            (0..=self.parts.len()).map(|index| indexed(name, index)).chain([name.to_owned()]);
        names.filter_map(|name| self.parts.iter().position(|part| part.name == name)).collect()
    }

    /// Sets the stages or input ports of a family, such as `m` for m₁, m₂, …
    pub fn load(&mut self, family: &str, bits: &Bits) {
        for (part, bit) in self.family(family).into_iter().zip(bits.iter()) {
            self.held.insert(self.parts[part].name.clone(), bit);
        }
    }

    /// The signals of a family, lowest subscript first.
    pub fn read(&self, family: &str) -> Bits {
        self.family(family).into_iter().map(|part| self.output(part)).collect()
    }

    /// Returns what leaves by `out`, a whole turn of it where there is a commutator, and then moves
    /// every stage on.
    pub fn clock(&mut self) -> Bits {
        let commutator = self.parts.iter().position(|part| part.shape == Shape::Commutator);
        let sent = commutator
            .map_or_else(|| self.read("out"), |part| self.arriving(part).into_iter().collect());
        let stages = self.parts.iter().enumerate().filter(|(_, part)| part.shape == Shape::Box);
        let next: Vec<_> = stages
            .map(|(index, part)| (part.name.clone(), self.arriving(index) == [true]))
            .collect();
        self.held.extend(next);
        sent
    }

    /// Clocks `bits` in through `in` (or `in₁`, `in₂`, … in turn), and returns all that leaves.
    pub fn feed(&mut self, bits: &Bits) -> Bits {
        let ports = self.family("in").len();
        (0..bits.len() / ports).fold(Bits::zeros(0), |sent, clock| {
            self.load("in", &bits.slice(clock * ports..(clock + 1) * ports));
            sent.concat(&self.clock())
        })
    }
}
