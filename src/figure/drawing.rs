//! The four kinds of item that every figure is made of.
//!
//! Positions are character cells, twice as tall as they are wide, with y growing downwards. Lines
//! run through the centres of cells.
//!
//! A circuit's drawing is also its netlist. A wire carries the signal of the part or wire on which
//! it starts to the part on which it ends, so there is no second description for the picture to
//! disagree with.

use std::collections::HashSet;

use unicode_width::UnicodeWidthStr;

pub type Point = (i32, i32);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Faint,
    #[default]
    Plain,
    Strong,
    /// The live bits or the path taken. Lit lines are also heavier.
    Lit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tip {
    Bare,
    Arrow,
    /// An inverted input.
    Bubble,
}

/// A run of horizontal and vertical pieces, in the direction of its signal.
#[derive(Clone, Debug)]
pub struct Wire {
    pub points: Vec<Point>,
    pub tip: Tip,
    pub ink: Ink,
    /// Shares its row with the other inputs of the same gate, without touching them.
    pub bundled: bool,
}

impl Wire {
    /// Every cell from the start to the end.
    pub fn cells(&self) -> Vec<Point> {
        let mut cells: Vec<Point> = self.points.first().copied().into_iter().collect();
        for &target in &self.points {
            while let Some(&(x, y)) = cells.last().filter(|&&cell| cell != target) {
                cells.push(if x == target.0 {
                    (x, y + (target.1 - y).signum())
                } else {
                    (x + (target.0 - x).signum(), y)
                });
            }
        }
        cells
    }
}

/// A rectangle of cells, edges included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Area {
    pub fn around((x, y): Point, half_width: i32, half_height: i32) -> Self {
        Self {
            left: x - half_width,
            top: y - half_height,
            right: x + half_width,
            bottom: y + half_height,
        }
    }

    /// The cells that `text` covers.
    pub fn of_text((x, y): Point, align: Align, text: &str) -> Self {
        let width = text_width(text);
        let left = match align {
            Align::Left => x,
            Align::Centre => x - (width - 1) / 2,
            Align::Right => x - width + 1,
        };
        Self { left, top: y, right: left + width - 1, bottom: y }
    }

    pub fn centre(&self) -> Point {
        ((self.left + self.right).div_euclid(2), (self.top + self.bottom).div_euclid(2))
    }

    pub fn contains(&self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }
}

pub fn text_width(text: &str) -> i32 {
    text.width() as i32
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A box: one stage of a register, or one block of a chain.
    Box,
    Xor,
    /// Takes its inputs from above.
    And,
    /// Passes the feedback or holds it back.
    Gate,
    /// Joins its bottom right corner to the contact above (`up`) or to the contact on the left.
    Switch {
        up: bool,
    },
    /// Visits the wires on its left in turn.
    Commutator,
    /// A bare label where a signal enters or leaves.
    Port,
    /// A state of a state diagram.
    State,
}

#[derive(Clone, Debug)]
pub struct Part {
    pub shape: Shape,
    pub area: Area,
    /// The signal that a stage holds or a port carries.
    pub name: String,
    /// What is written on the part.
    pub label: String,
    pub ink: Ink,
}

impl Part {
    pub fn named(&mut self, name: &str) -> &mut Self {
        name.clone_into(&mut self.name);
        self
    }

    pub fn labelled(&mut self, label: &str, ink: Ink) -> &mut Self {
        label.clone_into(&mut self.label);
        self.ink = ink;
        self
    }
}

/// A free line, finer than the cells.
#[derive(Clone, Debug)]
pub struct Curve {
    pub points: Vec<(f64, f64)>,
    pub ink: Ink,
    pub dashed: bool,
}

#[derive(Clone, Debug)]
pub struct Text {
    pub at: Point,
    pub align: Align,
    pub text: String,
    pub ink: Ink,
}

/// One layout of a figure. Each kind of item hides the kinds listed before it.
#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub curves: Vec<Curve>,
    pub wires: Vec<Wire>,
    pub parts: Vec<Part>,
    pub texts: Vec<Text>,
    /// The x to keep in view when the drawing is too wide.
    pub focus: Option<i32>,
}

impl Drawing {
    pub fn wire(&mut self, points: impl Into<Vec<Point>>, tip: Tip) -> &mut Wire {
        self.wires.push_mut(Wire { points: points.into(), tip, ink: Ink::Plain, bundled: false })
    }

    pub fn arrow(&mut self, points: impl Into<Vec<Point>>) -> &mut Wire {
        self.wire(points, Tip::Arrow)
    }

    pub fn part(&mut self, shape: Shape, area: Area) -> &mut Part {
        self.parts.push_mut(Part {
            shape,
            area,
            name: String::new(),
            label: String::new(),
            ink: Ink::Plain,
        })
    }

    pub fn xor(&mut self, at: Point) {
        self.part(Shape::Xor, Area::around(at, 0, 0));
    }

    /// A port that reaches one blank cell past each end of its label, which is where wires meet it.
    pub fn port(&mut self, at: Point, align: Align, label: &str) -> &mut Part {
        let padded = format!(" {label} ");
        self.part(Shape::Port, Area::of_text(at, align, &padded))
            .named(label)
            .labelled(label, Ink::Plain)
    }

    pub fn curve(&mut self, points: impl Into<Vec<(f64, f64)>>, ink: Ink) -> &mut Curve {
        self.curves.push_mut(Curve { points: points.into(), ink, dashed: false })
    }

    pub fn text(&mut self, at: Point, align: Align, text: impl Into<String>, ink: Ink) {
        let text: String = text.into();
        if !text.is_empty() {
            self.texts.push(Text { at, align, text, ink });
        }
    }

    /// The points at which one wire branches off another.
    pub fn junctions(&self) -> Vec<Point> {
        let carriers: Vec<Vec<Point>> =
            self.wires.iter().filter(|wire| !wire.bundled).map(Wire::cells).collect();
        let passed: HashSet<&Point> =
            carriers.iter().flat_map(|cells| cells.iter().skip(1).rev().skip(1)).collect();
        let starts = self.wires.iter().filter_map(|wire| {
            wire.points.first().filter(|start| wire.bundled || passed.contains(start))
        });
        starts
            .copied()
            .filter(|&start| !self.parts.iter().any(|part| part.area.contains(start)))
            .collect()
    }

    pub fn bounds(&self) -> Area {
        let curves = self
            .curves
            .iter()
            .flat_map(|curve| &curve.points)
            .map(|&(x, y)| (x.round() as i32, y.round() as i32));
        let points = self.wires.iter().flat_map(|wire| wire.points.iter().copied()).chain(curves);
        let parts = self.parts.iter().map(|part| part.area);
        let texts = self.texts.iter().map(|text| Area::of_text(text.at, text.align, &text.text));
        let areas = points.map(|point| Area::around(point, 0, 0)).chain(parts).chain(texts);
        areas.reduce(Area::union).unwrap_or(Area::around((0, 0), 0, 0))
    }
}
