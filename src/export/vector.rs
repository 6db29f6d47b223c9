//! A figure as paths, circles and labels, so that SVG and TikZ draw the same picture.
//!
//! The unit is the width of a cell, and y grows downwards.

use std::f64::consts::PI;

use crate::figure::Figure;
use crate::figure::drawing::{
    Align, Area, Drawing, Ink, Part, Point, Shape, Text, Tip, Wire, text_width,
};

pub type Position = (f64, f64);

const ADDER_RADIUS: f64 = 0.95;
const CONTACT_RADIUS: f64 = 0.32;
const STATE_HALF_HEIGHT: f64 = 1.4;
/// How far the back of an XOR gate bows in, and half its height.
const BOW: f64 = 0.8;
const GATE_HALF_HEIGHT: f64 = 2.6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fill {
    Paper,
    Solid,
}

pub enum Mark {
    /// A filled path is closed.
    Path {
        points: Vec<Position>,
        fill: Option<Fill>,
        ink: Ink,
        dashed: bool,
    },
    Circle {
        centre: Position,
        radius: f64,
        fill: Fill,
    },
    /// Hides whatever is behind it. `width` is an estimate.
    Label {
        at: Position,
        align: Align,
        text: String,
        ink: Ink,
        width: f64,
    },
}

pub struct Picture {
    pub top_left: Position,
    pub size: Position,
    /// From the back to the front.
    pub marks: Vec<Mark>,
}

/// The width of a line. Weight, not colour, tells the inks apart.
pub fn weight(ink: Ink) -> f64 {
    match ink {
        Ink::Faint => 0.08,
        Ink::Plain => 0.13,
        Ink::Strong => 0.18,
        Ink::Lit => 0.36,
    }
}

fn position((x, y): Point) -> Position {
    (f64::from(x), f64::from(y) * 2.0)
}

fn moved((x, y): Position, (across, down): Position, distance: f64) -> Position {
    (x + across * distance, y + down * distance)
}

fn heading(from: Point, to: Point) -> Position {
    (f64::from((to.0 - from.0).signum()), f64::from((to.1 - from.1).signum()))
}

/// A curve, as `point` goes from −1 to 1.
fn traced(point: impl Fn(f64) -> Position) -> Vec<Position> {
    (-12..=12).map(|step| point(f64::from(step) / 12.0)).collect()
}

/// How far beyond the cell at which it ends a wire must go to meet the outline of `part`.
fn overshoot(part: &Part, end: Point, upright: bool) -> f64 {
    match part.shape {
        Shape::Xor if part.area.left == part.area.right => -ADDER_RADIUS,
        Shape::Xor => {
            BOW * (1.0 - (f64::from(end.1 - part.area.centre().1) * 2.0 / GATE_HALF_HEIGHT).powi(2))
                .max(0.0)
        }
        Shape::State if upright => -STATE_HALF_HEIGHT,
        Shape::Port if upright => -1.0,
        _ => 0.0,
    }
}

impl Picture {
    pub fn of(figure: &Figure) -> Self {
        let drawing = &figure.paper;
        let Area { left, top, right, bottom } = drawing.bounds();
        let size = position((right - left + 4, bottom - top + 2));
        let mut picture = Self { top_left: position((left - 2, top - 1)), size, marks: Vec::new() };
        for curve in &drawing.curves {
            let points = curve.points.iter().map(|&(x, y)| (x, y * 2.0)).collect();
            picture.marks.push(Mark::Path {
                points,
                fill: None,
                ink: curve.ink,
                dashed: curve.dashed,
            });
        }
        drawing.wires.iter().for_each(|wire| picture.wire(wire, drawing));
        drawing
            .junctions()
            .into_iter()
            .for_each(|at| picture.circle(position(at), CONTACT_RADIUS, Fill::Solid));
        drawing.parts.iter().for_each(|part| picture.part(part, drawing));
        drawing.texts.iter().for_each(|text| picture.text(text));
        picture
    }

    fn line(&mut self, points: impl Into<Vec<Position>>, ink: Ink) {
        self.marks.push(Mark::Path { points: points.into(), fill: None, ink, dashed: false });
    }

    fn outline(&mut self, points: impl Into<Vec<Position>>, fill: Fill, ink: Ink) {
        self.marks.push(Mark::Path { points: points.into(), fill: Some(fill), ink, dashed: false });
    }

    fn circle(&mut self, centre: Position, radius: f64, fill: Fill) {
        self.marks.push(Mark::Circle { centre, radius, fill });
    }

    fn label(&mut self, at: Position, align: Align, text: &str, ink: Ink) {
        let text: String = text.trim().chars().filter(|symbol| !symbol.is_control()).collect();
        if !text.is_empty() {
            self.marks.push(Mark::Label {
                at,
                align,
                width: f64::from(text_width(&text)) * 0.9,
                text,
                ink,
            });
        }
    }

    fn text(&mut self, Text { at, align, text, ink }: &Text) {
        match text.as_str() {
            "●" => self.circle(position(*at), CONTACT_RADIUS, Fill::Solid),
            "◆" => self.circle(position(*at), 1.7 * CONTACT_RADIUS, Fill::Solid),
            _ => self.label(position(*at), *align, text, *ink),
        }
    }

    fn wire(&mut self, wire: &Wire, drawing: &Drawing) {
        let [.., before, end] = wire.cells()[..] else { return };
        let along = heading(before, end);
        let part = drawing.parts.iter().find(|part| part.area.contains(end));
        let tip = moved(
            position(end),
            along,
            part.map_or(0.0, |part| overshoot(part, end, along.0 == 0.0)),
        );
        let mut points: Vec<Position> = wire.points.iter().copied().map(position).collect();
        points.pop();
        if let [start, next, ..] = wire.points[..]
            && start.0 == next.0
            && drawing
                .parts
                .iter()
                .any(|part| part.shape == Shape::Port && part.area.contains(start))
        {
            points[0] = moved(points[0], heading(start, next), 1.0);
        }
        points.push(moved(tip, along, if wire.tip == Tip::Arrow { -0.7 } else { 0.0 }));
        if wire.bundled {
            for offset in [-0.16, 0.16] {
                self.line(
                    points.iter().map(|&(x, y)| (x, y + offset)).collect::<Vec<_>>(),
                    Ink::Faint,
                );
            }
            self.circle(points[0], 1.5 * CONTACT_RADIUS, Fill::Solid);
        } else {
            self.line(points, wire.ink);
        }
        match wire.tip {
            Tip::Bare => {}
            Tip::Bubble => self.circle(moved(tip, along, -0.5), 0.45, Fill::Paper),
            Tip::Arrow => {
                let barb = |side| moved(moved(tip, along, -0.95), (along.1, along.0), side);
                self.outline(
                    [moved(tip, along, -0.15), barb(0.32), barb(-0.32)],
                    Fill::Solid,
                    wire.ink,
                );
            }
        }
    }

    fn part(&mut self, part: &Part, drawing: &Drawing) {
        let bounds = Bounds::of(part.area);
        let Bounds { left, top, right, bottom } = bounds;
        let (_, y) = bounds.centre();

        match part.shape {
            Shape::Box => {
                let ink = if part.label.is_empty() { part.ink } else { Ink::Plain };
                self.outline(bounds.corners(), Fill::Paper, ink.max(Ink::Strong));
            }
            Shape::Gate => {
                let gate = Bounds { top: y - 1.2, bottom: y + 1.2, ..bounds };
                self.outline(gate.corners(), Fill::Paper, Ink::Strong);
            }
            Shape::Xor if part.area.left == part.area.right => self.adder(bounds.centre()),
            Shape::Xor if faces_left(part, drawing) => self.xor_gate((right, y), -1.0, y - top),
            Shape::Xor => self.xor_gate((left, y), 1.0, y - top),
            Shape::And => self.and_gate(bounds, &part.name),
            Shape::Switch { up } => {
                self.switch((right, bottom), &[(right, top), (left, bottom)], usize::from(!up))
            }
            Shape::Commutator => self.commutator(part.area, drawing),
            Shape::State => self.state(bounds),
            Shape::Port => {}
        }
        self.label(bounds.centre(), Align::Centre, &part.label, part.ink);
    }

    fn adder(&mut self, (x, y): Position) {
        self.circle((x, y), ADDER_RADIUS, Fill::Paper);
        self.line([(x - ADDER_RADIUS, y), (x + ADDER_RADIUS, y)], Ink::Plain);
        self.line([(x, y - ADDER_RADIUS), (x, y + ADDER_RADIUS)], Ink::Plain);
    }

    fn and_gate(&mut self, bounds: Bounds, name: &str) {
        let Bounds { left, top, right, bottom } = bounds;
        let (x, y) = bounds.centre();
        let shoulder = (bottom - (x - left)).max(top + 1.0);
        let bow = traced(|t| {
            let angle = t * PI / 2.0;
            (x + (x - left) * angle.sin(), shoulder + (bottom - shoulder) * angle.cos())
        });

        self.outline([bow, vec![(right, top), (left, top)]].concat(), Fill::Paper, Ink::Strong);
        self.label((x, y - 0.2), Align::Centre, name, Ink::Plain);
    }

    fn commutator(&mut self, area: Area, drawing: &Drawing) {
        let ends = drawing.wires.iter().filter_map(|wire| wire.points.last().copied());
        let contacts: Vec<Position> =
            ends.filter(|&end| area.contains(end)).map(position).collect();
        self.switch(position((area.right, area.centre().1)), &contacts, 0);
    }

    /// A box with round ends.
    fn state(&mut self, bounds: Bounds) {
        let (_, y) = bounds.centre();
        let radius = STATE_HALF_HEIGHT;
        let end = |x: f64, side: f64| {
            traced(|t| {
                let angle = t * PI / 2.0;
                (x + side * radius * angle.cos(), y + side * radius * angle.sin())
            })
        };

        let ends = [end(bounds.right - radius, 1.0), end(bounds.left + radius, -1.0)];
        self.outline(ends.concat(), Fill::Paper, Ink::Strong);
    }

    /// `back` is the middle of the side with the inputs, which reach `spread` above and below it.
    fn xor_gate(&mut self, back: Position, facing: f64, spread: f64) {
        let at = |forward: f64, down: f64| (back.0 + facing * forward, back.1 + down);
        let arc =
            |forward: f64| traced(|t| at(forward + BOW * (1.0 - t * t), t * GATE_HALF_HEIGHT));
        let nose = traced(|t| {
            at(
                5.6 - 2.2 * t.abs() - 2.8 * t.abs().powi(3),
                -GATE_HALF_HEIGHT * (t * PI / 2.0).sin(),
            )
        });
        self.outline([arc(0.6), nose].concat(), Fill::Paper, Ink::Strong);
        let wing = GATE_HALF_HEIGHT.max(spread + 0.6);
        self.line([vec![at(0.0, -wing)], arc(0.0), vec![at(0.0, wing)]].concat(), Ink::Strong);
    }

    /// The arm rests on one contact, and is dashed where else it can go.
    fn switch(&mut self, pivot: Position, contacts: &[Position], resting: usize) {
        for (index, &contact) in contacts.iter().enumerate() {
            let (ink, dashed) =
                if index == resting { (Ink::Strong, false) } else { (Ink::Faint, true) };
            self.marks.push(Mark::Path { points: vec![pivot, contact], fill: None, ink, dashed });
            self.circle(contact, CONTACT_RADIUS, Fill::Paper);
        }
        self.circle(pivot, CONTACT_RADIUS, Fill::Solid);
    }
}

/// The sides of a part, through the middles of its outermost cells.
#[derive(Clone, Copy)]
struct Bounds {
    left: f64,
    top: f64,
    right: f64,
    bottom: f64,
}

impl Bounds {
    fn of(area: Area) -> Self {
        let (left, top) = position((area.left, area.top));
        let (right, bottom) = position((area.right, area.bottom));
        Self { left, top, right, bottom }
    }

    fn centre(self) -> Position {
        (self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    fn corners(self) -> [Position; 4] {
        let Self { left, top, right, bottom } = self;
        [(left, top), (right, top), (right, bottom), (left, bottom)]
    }
}

/// Whether a gate's output leaves to the left.
fn faces_left(gate: &Part, drawing: &Drawing) -> bool {
    let centre = gate.area.centre();
    let output = drawing.wires.iter().find(|wire| wire.points.first() == Some(&centre));
    output.and_then(|wire| wire.points.get(1)).is_some_and(|next| next.0 < gate.area.left)
}
