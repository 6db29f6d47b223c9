//! Lengths and distances, laid along a line.

use super::Figure;
use super::drawing::{Align, Area, Drawing, Ink, Shape, Tip, text_width};
use super::words::listed;

const MOST_SEGMENTS: usize = 16;
const FARTHEST: usize = 12;

pub struct Segment {
    pub name: String,
    pub size: f64,
    pub is_lit: bool,
}

impl Segment {
    pub fn new(name: impl Into<String>, size: f64) -> Self {
        Self { name: name.into(), size, is_lit: false }
    }

    pub fn lit(self) -> Self {
        Self { is_lit: true, ..self }
    }
}

/// Bars of boxes, all to one scale as far as their names allow.
pub fn segments(bars: &[Vec<Segment>]) -> Figure {
    if bars.iter().any(|bar| bar.len() > MOST_SEGMENTS) {
        return Figure::note("There are too many parts to draw.");
    }

    let total = |bar: &Vec<Segment>| bar.iter().map(|segment| segment.size).sum::<f64>();
    let longest = bars.iter().map(total).fold(f64::MIN_POSITIVE, f64::max);
    let layout = |width: f64| {
        let mut drawing = Drawing::default();
        for (row, bar) in (0..).zip(bars) {
            let mut left = 0;
            for segment in bar.iter().filter(|segment| segment.size > 0.0) {
                let scaled = (width * segment.size / longest).round() as i32;
                let right = left + scaled.max(text_width(&segment.name) + 2) - 1;
                let area = Area { left, top: 3 * row, right, bottom: 3 * row + 2 };
                let ink = if segment.is_lit { Ink::Lit } else { Ink::Plain };
                drawing.part(Shape::Box, area).labelled(&segment.name, ink);
                left = right + 1;
            }
        }
        drawing
    };

    let spoken = |bar: &Vec<Segment>| listed(bar.iter().map(|segment| segment.name.clone()));
    let spoken: Vec<String> = bars.iter().map(spoken).collect();
    Figure::new(
        format!("Parts in a row: {}.", spoken.join("; below that, ")),
        [40.0, 24.0].map(layout),
    )
}

/// Two codewords at a distance, the words between them, and how far each one's sphere reaches.
pub fn spheres(distance: usize) -> Figure {
    if !(1..=FARTHEST).contains(&distance) {
        return Figure::note(&format!("Distances from 1 to {FARTHEST} are drawn here."));
    }

    let steps = distance as i32;
    let radius = (steps - 1) / 2;
    let pitch = (32 / steps).min(12);
    let end = pitch * steps;

    let mut drawing = Drawing::default();
    drawing.text((0, 0), Align::Centre, "c", Ink::Strong);
    drawing.text((end, 0), Align::Centre, "c′", Ink::Strong);
    drawing.wire([(0, 1), (end, 1)], Tip::Bare).ink = Ink::Faint;
    for step in 0..=steps {
        let mark = if step % steps == 0 { "●" } else { "○" };
        drawing.text((pitch * step, 1), Align::Centre, mark, Ink::Strong);
    }

    if radius > 0 {
        for (from, to) in [(0, pitch * radius), (end - pitch * radius, end)] {
            drawing.wire([(from, 1), (from, 2), (to, 2), (to, 1)], Tip::Bare).ink = Ink::Lit;
            drawing.text(((from + to) / 2, 2), Align::Centre, "t", Ink::Lit);
        }
    }

    let description = format!(
        "Two codewords are {distance} changes apart. The words nearer to one are its sphere."
    );
    Figure::new(description, [drawing])
}
