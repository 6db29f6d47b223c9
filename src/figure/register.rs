//! The shift register that divides by g(x), as a systematic encoder or as a divider.

use super::Figure;
use super::drawing::{Align, Area, Drawing, Ink, Point, Shape, Tip};
use super::words::{bit_label, indexed, listed, spoken_bits};
use crate::algebra::Bits;
use crate::codes::register::Feed;

pub(super) const MAX_STAGES: usize = 64;
/// A register with more stages than this is drawn tightly.
const LONG: usize = 8;
/// The columns kept for waiting bits, however many are left, so that clocking never changes the
/// layout.
const QUEUE: usize = 8;
/// The row of the stages. The feedback line is row 0.
pub(super) const ROW: i32 = 2;

/// Its signals are named `in`, `out` and `R₀`, `R₁`, …
#[derive(Clone, Debug)]
pub struct RegisterCircuit {
    pub stages: usize,
    /// The stages that the feedback enters.
    pub taps: Vec<usize>,
    pub feed: Feed,
    pub live: Option<RegisterState>,
}

#[derive(Clone, Debug)]
pub struct RegisterState {
    /// R₀ first. `None` is not yet known.
    pub contents: Vec<Option<bool>>,
    /// The input still to come, next bit first.
    pub waiting: Bits,
    /// Whether the encoder's gate passes the feedback. Its switch then sends the message out.
    pub gate_open: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Spacing {
    /// From the centre of a box to its side.
    pub half: i32,
    /// The cells of wire between two parts.
    pub lead: i32,
}

pub(super) const SPACINGS: [Spacing; 4] = [
    Spacing { half: 2, lead: 3 },
    Spacing { half: 2, lead: 2 },
    Spacing { half: 1, lead: 2 },
    Spacing { half: 1, lead: 1 },
];

/// Draws one stage, with its bit when there are live `contents`.
pub(super) fn stage(
    drawing: &mut Drawing,
    area: Area,
    name: &str,
    contents: Option<&[Option<bool>]>,
    index: usize,
) {
    let part = drawing.part(Shape::Box, area).named(name);
    if let Some(contents) = contents {
        let bit = contents.get(index).copied().flatten();
        part.labelled(bit_label(bit), if bit.is_some() { Ink::Lit } else { Ink::Faint });
    }
}

/// Draws the port `in`. The waiting bits queue away from `at`, the next one nearest and lit.
pub(super) fn input(drawing: &mut Drawing, at: Point, align: Align, waiting: Option<&Bits>) {
    let Some(waiting) = waiting else {
        drawing.port(at, align, "in");
        return;
    };
    let step = if align == Align::Left { 1 } else { -1 };
    drawing.port(at, align, &" ".repeat(QUEUE - 1)).named("in");
    drawing.text((at.0 + step, at.1 - 1), align, "in", Ink::Faint);
    for (place, bit) in waiting.iter().take(QUEUE).enumerate() {
        let label =
            if place + 1 == QUEUE && waiting.len() > QUEUE { "…" } else { bit_label(Some(bit)) };
        let ink = if place == 0 { Ink::Lit } else { Ink::Plain };
        drawing.text((at.0 + step * (place as i32 + 1), at.1), Align::Left, label, ink);
    }
}

impl RegisterCircuit {
    pub fn figure(&self) -> Figure {
        if !(1..=MAX_STAGES).contains(&self.stages) {
            return Figure::note("The register is drawn here, up to 64 stages.");
        }
        let layout = |spacing| match self.feed {
            Feed::High => self.encoder(spacing),
            Feed::Low => self.divider(spacing),
        };
        // A long register is shrunk to the page, so wide gaps would cost it legibility.
        let paper = layout(SPACINGS[if self.stages > LONG { 2 } else { 0 }]);
        Figure {
            description: self.description(),
            screens: SPACINGS.map(layout).into(),
            paper: paper.into(),
        }
    }

    pub(super) fn description(&self) -> String {
        let last = indexed("R", self.stages - 1);
        let taps = listed(
            (0..self.stages)
                .filter(|stage| self.taps.contains(stage))
                .map(|stage| indexed("R", stage)),
        );
        let route = match self.feed {
            Feed::High => format!(
                "The input is added to {last} and fed back through a gate. A switch sends out the \
                 message, then the check bits."
            ),
            Feed::Low => format!("The input enters R₀, and {last} is fed back."),
        };
        let mut text = format!(
            "A shift register, R₀ to {last}. {route} Stages that the feedback enters: {taps}."
        );
        if let Some(live) = &self.live {
            text += &format!(" From R₀ it holds {}.", spoken_bits(&live.contents, self.stages));
            if !live.waiting.is_empty() {
                text += &format!(" Still to enter, next bit first: {}.", live.waiting);
            }
            if self.feed == Feed::High {
                text += if live.gate_open { " The gate is on." } else { " The gate is off." };
            }
        }
        text
    }

    /// Draws the stages rightwards from x = 0, where the first adder is if there is one. Returns
    /// their boxes and the columns of the adders that the feedback enters.
    pub(super) fn chain(
        &self,
        drawing: &mut Drawing,
        Spacing { half, lead }: Spacing,
    ) -> (Vec<Area>, Vec<i32>) {
        let mut boxes = Vec::new();
        let mut adders = Vec::new();
        let mut x = 0;
        let contents = self.live.as_ref().map(|live| live.contents.as_slice());
        for index in 0..self.stages {
            if index > 0 && self.taps.contains(&index) {
                drawing.arrow([(x, ROW), (x + lead + 1, ROW)]);
                x += lead + 1;
                drawing.xor((x, ROW));
                adders.push(x);
            }
            let area = Area::around((x + lead + 1 + half, ROW), half, 1);
            if index > 0 || self.feed == Feed::Low {
                drawing.arrow([(x, ROW), (area.left, ROW)]);
            }
            stage(drawing, area, &indexed("R", index), contents, index);
            boxes.push(area);
            x = area.right;
        }
        if self.feed == Feed::Low {
            drawing.xor((0, ROW));
            adders.splice(0..0, self.taps.contains(&0).then_some(0));
        }
        let unknown = contents.and_then(|contents| contents.iter().position(Option::is_none));
        drawing.focus = unknown.and_then(|index| boxes.get(index)).map(|area| area.centre().0);
        (boxes, adders)
    }

    /// Lights the wires from `first` on, if the next clock feeds a 1 back along them.
    fn light_feedback(&self, drawing: &mut Drawing, first: usize) {
        let Some(live) = &self.live else { return };
        let Some(&Some(last)) = live.contents.get(self.stages - 1) else { return };
        let Some(input) = live.waiting.iter().next() else { return };

        if live.gate_open && last ^ (self.feed == Feed::High && input) {
            drawing.wires[first..].iter_mut().for_each(|wire| wire.ink = Ink::Lit);
        }
    }

    fn labelled_chain(&self, spacing: Spacing) -> (Drawing, Vec<Area>, Vec<i32>) {
        let mut drawing = Drawing::default();
        let (boxes, adders) = self.chain(&mut drawing, spacing);
        for (index, area) in boxes.iter().enumerate() {
            drawing.text(
                (area.centre().0, ROW + 2),
                Align::Centre,
                indexed("R", index),
                Ink::Plain,
            );
        }
        (drawing, boxes, adders)
    }

    fn divider(&self, spacing: Spacing) -> Drawing {
        let (mut drawing, boxes, adders) = self.labelled_chain(spacing);
        let end = boxes[self.stages - 1].right;
        let turn = end + spacing.lead + 1;
        input(&mut drawing, (-3, ROW), Align::Right, self.live.as_ref().map(|live| &live.waiting));
        drawing.arrow([(-3, ROW), (0, ROW)]);

        let first = drawing.wires.len();
        feedback(&mut drawing, vec![(end, ROW), (turn, ROW), (turn, 0)], &adders);
        self.light_feedback(&mut drawing, first);
        drawing
    }

    fn encoder(&self, spacing: Spacing) -> Drawing {
        let (mut drawing, boxes, adders) = self.labelled_chain(spacing);
        let end = boxes[self.stages - 1].right;
        let branch = end + 2;
        let gate_width =
            if self.live.is_some() { "[gate off]".len() } else { "[gate]".len() } as i32;
        // Ports above and below the switch let sixteen stages fit a terminal. Waiting bits need
        // room beside it.
        let is_folded = spacing.lead == 1 && self.stages > LONG && self.live.is_none();
        let clearance = if is_folded { 2 } else { 3 };
        let adder =
            (branch + spacing.lead + 1).max(adders.last().unwrap_or(&0) + gate_width + clearance);
        let switch = adder + spacing.lead + 1;
        let on = self.live.as_ref().is_none_or(|live| live.gate_open);

        drawing.xor((adder, ROW));
        drawing.arrow([(end, ROW), (adder, ROW)]);
        if is_folded {
            let port = Area::of_text((switch, ROW - 1), Align::Left, "in");
            drawing.part(Shape::Port, port).named("in").labelled("in", Ink::Plain);
            drawing.arrow([(switch, ROW - 1), (switch, ROW), (adder, ROW)]);
        } else {
            input(
                &mut drawing,
                (switch + 2, ROW),
                Align::Left,
                self.live.as_ref().map(|live| &live.waiting),
            );
            drawing.arrow([(switch + 2, ROW), (adder, ROW)]);
        }

        let label = self.live.as_ref().map_or("gate", |_| if on { "gate on" } else { "gate off" });
        let gate = Area::of_text((adder - 2, 0), Align::Right, &format!(" {label} "));

        drawing.part(Shape::Gate, gate).labelled(label, Ink::Plain);
        let first = drawing.wires.len();
        drawing.arrow([(adder, ROW), (adder, 0), (gate.right, 0)]);
        if self.taps.contains(&0) {
            drawing.arrow([(gate.left, 0), (0, 0), (0, ROW), (boxes[0].left, ROW)]);
            for x in adders {
                drawing.arrow([(x, 0), (x, ROW)]);
            }
        } else {
            feedback(&mut drawing, vec![(gate.left, 0)], &adders);
        }
        self.light_feedback(&mut drawing, first);

        Self::draw_switch(&mut drawing, branch, switch, on, is_folded);
        drawing
    }

    /// The switch that sends the message while the gate is `on`, and then the check bits from
    /// `branch`.
    fn draw_switch(drawing: &mut Drawing, branch: i32, switch: i32, on: bool, is_folded: bool) {
        drawing.part(
            Shape::Switch { up: on },
            Area { left: switch - 3, top: ROW + 1, right: switch, bottom: ROW + 2 },
        );
        drawing.wire([(switch, ROW), (switch, ROW + 1)], Tip::Bare);
        drawing.wire([(branch, ROW), (branch, ROW + 2), (switch - 3, ROW + 2)], Tip::Bare);

        if is_folded {
            drawing.arrow([
                (switch, ROW + 2),
                (switch + 1, ROW + 2),
                (switch + 1, ROW + 3),
                (switch - 2, ROW + 3),
            ]);
            drawing.port((switch - 2, ROW + 3), Align::Right, "out");
        } else {
            drawing.text((switch + 3, ROW + 1), Align::Left, "switch", Ink::Faint);
            drawing.arrow([(switch, ROW + 2), (switch + 3, ROW + 2)]);
            drawing.port((switch + 3, ROW + 2), Align::Left, "out");
        }
    }
}

/// Continues `route` along row 0 and down into each of the adders.
pub(super) fn feedback(drawing: &mut Drawing, mut route: Vec<Point>, adders: &[i32]) {
    let Some((&furthest, others)) = adders.split_first() else {
        drawing.wire(route, Tip::Bare);
        return;
    };
    route.extend([(furthest, 0), (furthest, ROW)]);
    drawing.arrow(route);
    for &x in others {
        drawing.arrow([(x, 0), (x, ROW)]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Poly;
    use crate::figure::simulator::Simulator;

    fn circuits(generator: &Poly, feed: Feed) -> Vec<Simulator> {
        let stages = generator.degree();
        let live =
            Some(RegisterState { contents: vec![], waiting: Bits::of("1"), gate_open: false });
        let figures = [None, live].map(|live| {
            RegisterCircuit { stages, taps: generator.powers().collect(), feed, live }.figure()
        });
        figures.iter().flat_map(Simulator::of_every_layout).collect()
    }

    fn generators() -> impl Iterator<Item = Poly> {
        (2..20).chain([0xC75, 0x18005]).map(Poly::from_mask)
    }

    const MESSAGE: &str = "1101001110001011101";

    fn message() -> Poly {
        Poly::from_powers(Bits::of(MESSAGE).reversed().ones())
    }

    #[test]
    fn sixteen_stages_fit_a_terminal() {
        for taps in [vec![0, 2, 15], vec![0, 5, 12]] {
            let figure =
                RegisterCircuit { stages: 16, taps, feed: Feed::High, live: None }.figure();
            assert!(
                figure
                    .screens
                    .iter()
                    .any(|drawing| drawing.bounds().right - drawing.bounds().left < 76)
            );
        }
    }

    #[test]
    fn the_drawn_divider_leaves_the_remainder() {
        for generator in generators() {
            for mut circuit in circuits(&generator, Feed::Low) {
                circuit.feed(&Bits::of(MESSAGE));
                assert_eq!(Poly::from_powers(circuit.read("R").ones()), &message() % &generator);
            }
        }
    }

    #[test]
    fn the_drawn_encoder_sends_the_systematic_codeword() {
        for generator in generators() {
            let shifted = message().shifted(generator.degree());
            for mut circuit in circuits(&generator, Feed::High) {
                let sent = circuit.feed(&Bits::of(MESSAGE));
                circuit.gate_open = false;
                let sent = sent.concat(&circuit.feed(&Bits::zeros(generator.degree())));
                assert_eq!(
                    Poly::from_powers(sent.reversed().ones()),
                    &shifted + &(&shifted % &generator)
                );
            }
        }
    }
}
