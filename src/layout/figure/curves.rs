//! Curves in braille dots on ratatui's canvas, or as ASCII strokes that follow their slope.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Points};

use super::cell_canvas::CellCanvas;
use crate::figure::drawing::{Curve, Ink};

const BLANK_BRAILLE: u32 = 0x2800;

pub fn draw(grid: &mut CellCanvas, curves: &[Curve]) {
    // A cell has one tone, so each ink is a layer that hides the fainter ones.
    for ink in [Ink::Faint, Ink::Plain, Ink::Strong, Ink::Lit] {
        let layer = curves.iter().filter(|curve| curve.ink == ink);
        if grid.ascii {
            layer.for_each(|curve| strokes(grid, curve));
        } else {
            braille(grid, &layer.flat_map(dots).collect::<Vec<_>>(), ink);
        }
    }
}

/// Points along a piece of a curve, with `density` of them to a cell's width and to its height.
fn samples(
    from: (f64, f64),
    to: (f64, f64),
    density: (f64, f64),
) -> impl Iterator<Item = (f64, f64)> {
    let across = to.0 - from.0;
    let down = to.1 - from.1;
    let steps = (across.abs() * density.0).max(down.abs() * density.1).ceil().max(1.0);
    (0..=steps as usize).map(move |step| {
        (from.0 + across * step as f64 / steps, from.1 + down * step as f64 / steps)
    })
}

fn dots(curve: &Curve) -> Vec<(f64, f64)> {
    let dots = curve.points.windows(2).flat_map(|pair| samples(pair[0], pair[1], (2.0, 4.0)));
    match curve.ink {
        Ink::Lit => dots.flat_map(|(x, y)| [(x, y), (x, y + 0.25)]).collect(),
        Ink::Faint => dots.step_by(2).collect(),
        _ => dots.collect(),
    }
}

fn braille(grid: &mut CellCanvas, dots: &[(f64, f64)], ink: Ink) {
    let bounds = grid.bounds;
    let length = |from: i32, to: i32| u16::try_from(to - from + 1).unwrap_or(u16::MAX);
    let area =
        Rect::new(0, 0, length(bounds.left, bounds.right), length(bounds.top, bounds.bottom));
    if dots.is_empty() {
        return;
    }
    // The canvas counts whole dots, with y growing upwards.
    let dot = |&(x, y): &(f64, f64)| {
        (
            ((x - f64::from(bounds.left)) * 2.0 + 0.99).floor(),
            -((y - f64::from(bounds.top)) * 4.0 + 1.99).floor(),
        )
    };
    let coords: Vec<(f64, f64)> = dots.iter().map(dot).collect();
    let mut buffer = Buffer::empty(area);
    Canvas::default()
        .marker(Marker::Braille)
        .x_bounds([0.0, f64::from(area.width) * 2.0 - 1.0])
        .y_bounds([1.0 - f64::from(area.height) * 4.0, 0.0])
        .paint(|context| context.draw(&Points { coords: &coords, ..Points::default() }))
        .render(area, &mut buffer);
    for position in area.positions() {
        if let Some(symbol) =
            buffer[position].symbol().chars().find(|&symbol| symbol as u32 > BLANK_BRAILLE)
        {
            grid.put(
                (bounds.left + i32::from(position.x), bounds.top + i32::from(position.y)),
                symbol,
                ink,
            );
        }
    }
}

fn strokes(grid: &mut CellCanvas, curve: &Curve) {
    for pair in curve.points.windows(2) {
        let across = pair[1].0 - pair[0].0;
        let down = pair[1].1 - pair[0].1;
        for (x, y) in samples(pair[0], pair[1], (1.0, 1.0)) {
            let symbol = match y - y.round() {
                _ if curve.ink == Ink::Lit => '#',
                _ if curve.ink == Ink::Faint => '.',
                _ if across == 0.0 => '|',
                _ if down == 0.0 => '-',
                _ if curve.ink == Ink::Strong => '*',
                _ if down.abs() > across.abs() * 0.45 => {
                    if across * down > 0.0 {
                        '\\'
                    } else {
                        '/'
                    }
                }
                ..-0.17 => '\'',
                0.17.. => '.',
                _ => '-',
            };
            grid.put((x.round() as i32, y.round() as i32), symbol, curve.ink);
        }
    }
}
