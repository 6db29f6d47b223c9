//! Wires as box-drawing characters. Wires join only at a tee or a dot: where they cross, the
//! upright one is on top.

use std::collections::{BTreeMap, HashSet};

use super::cell_canvas::CellCanvas;
use crate::figure::drawing::{Drawing, Ink, Point, Shape, Tip};

const UP: usize = 1;
const DOWN: usize = 2;
const LEFT: usize = 4;
const RIGHT: usize = 8;
/// Indexed by the sides that a cell's lines reach.
const LIGHT: [char; 16] =
    [' ', '│', '│', '│', '─', '┘', '┐', '┤', '─', '└', '┌', '├', '─', '┴', '┬', '┼'];
const HEAVY: [char; 16] =
    [' ', '┃', '┃', '┃', '━', '┛', '┓', '┫', '━', '┗', '┏', '┣', '━', '┻', '┳', '╋'];

#[derive(Default)]
struct Cell {
    sides: usize,
    lit_sides: usize,
    bundled: bool,
    /// Whether a wire starts, ends or turns here.
    joined: bool,
    ink: Option<Ink>,
}

impl Cell {
    fn symbol(&self) -> char {
        match (self.sides, self.lit_sides) {
            (sides, _) if self.bundled && sides & UP != 0 => '╪',
            _ if self.bundled => '═',
            (15, 0) if !self.joined => '│',
            (sides, 0) => LIGHT[sides],
            (7, lit) if lit == LEFT | UP => '┩',
            (7, lit) if lit == LEFT | DOWN => '┪',
            (7, LEFT) => '┥',
            (_, lit) => HEAVY[lit],
        }
    }
}

fn side(from: Point, to: Point) -> usize {
    match (to.0 - from.0, to.1 - from.1) {
        (0, ..0) => UP,
        (0, _) => DOWN,
        (..0, _) => LEFT,
        _ => RIGHT,
    }
}

pub fn draw(grid: &mut CellCanvas, drawing: &Drawing) {
    let mut cells: BTreeMap<Point, Cell> = BTreeMap::new();
    let mut tips = Vec::new();
    for wire in &drawing.wires {
        let path = wire.cells();
        for (here, there) in
            path.windows(2).flat_map(|pair| [(pair[0], pair[1]), (pair[1], pair[0])])
        {
            let cell = cells.entry(here).or_default();
            cell.sides |= side(here, there);
            cell.lit_sides |= if wire.ink == Ink::Lit { side(here, there) } else { 0 };
            cell.bundled |= wire.bundled;
            cell.joined |= wire.points.contains(&here);
            cell.ink = cell.ink.max(Some(wire.ink));
        }
        if let [.., before, end] = path[..] {
            let symbol = match (wire.tip, side(before, end)) {
                (Tip::Bare, _) => continue,
                (Tip::Bubble, _) => '○',
                (_, UP) => '▲',
                (_, DOWN) => '▼',
                (_, LEFT) => '◀',
                _ => '▶',
            };
            tips.push((before, symbol, wire.ink));
        }
    }
    // In ASCII a corner must not look like an adder.
    let rounded = grid.ascii && drawing.parts.iter().any(|part| part.shape == Shape::Xor);
    let junctions: HashSet<Point> = drawing.junctions().into_iter().collect();
    for (&at, cell) in &cells {
        let symbol = match cell.symbol() {
            _ if junctions.contains(&at) && (cell.bundled || rounded) => '●',
            '┌' | '┐' if rounded => '.',
            '└' | '┘' if rounded => '\'',
            symbol => symbol,
        };
        grid.put(at, symbol, cell.ink.unwrap_or_default());
    }
    tips.into_iter().for_each(|(at, symbol, ink)| grid.put(at, symbol, ink));
}
