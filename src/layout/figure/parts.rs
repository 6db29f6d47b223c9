//! Boxes, gates and switches as characters.

use super::cell_canvas::CellCanvas;
use crate::figure::drawing::{Align, Area, Drawing, Ink, Part, Shape};

pub fn draw(canvas: &mut CellCanvas, part: &Part, drawing: &Drawing) {
    let area = part.area;
    match part.shape {
        Shape::Box => draw_box(canvas, area, drawing),
        Shape::Xor => canvas.put(area.centre(), '⊕', Ink::Strong),
        Shape::And => draw_and_gate(canvas, area),
        Shape::Gate => draw_row(canvas, area, area.top, ['[', ' ', ']'], Ink::Plain),
        Shape::Switch { up } => draw_switch(canvas, area, up),
        Shape::Commutator => draw_commutator(canvas, area, drawing),
        Shape::Port => draw_row(canvas, area, area.top, [' '; 3], Ink::Plain),
        Shape::State => draw_row(canvas, area, area.top, ['(', ' ', ')'], Ink::Plain),
    }
    canvas.write(area.centre(), Align::Centre, &part.label, part.ink);
}

fn draw_row(canvas: &mut CellCanvas, area: Area, y: i32, symbols: [char; 3], ink: Ink) {
    let [first, middle, last] = symbols;
    for x in area.left..=area.right {
        canvas.put((x, y), middle, ink);
    }
    canvas.put((area.left, y), first, ink);
    canvas.put((area.right, y), last, ink);
}

fn draw_box(canvas: &mut CellCanvas, area: Area, drawing: &Drawing) {
    let upper = if canvas.ascii { ['.', '-', '.'] } else { ['┌', '─', '┐'] };
    let lower = if canvas.ascii { ['\'', '-', '\''] } else { ['└', '─', '┘'] };
    draw_row(canvas, area, area.top, upper, Ink::Plain);
    for y in area.top + 1..area.bottom {
        draw_row(canvas, area, y, ['│', ' ', '│'], Ink::Plain);
    }
    draw_row(canvas, area, area.bottom, lower, Ink::Plain);

    let outlet = if canvas.ascii { '.' } else { '┬' };
    for &(x, y) in drawing.wires.iter().filter_map(|wire| wire.points.first()) {
        if y == area.bottom && x > area.left && x < area.right {
            canvas.put((x, y), outlet, Ink::Plain);
        }
    }
}

fn draw_and_gate(canvas: &mut CellCanvas, area: Area) {
    draw_row(canvas, area, area.bottom, ['╰', '─', '╯'], Ink::Strong);
    let name = if area.right - area.left > 7 { " AND " } else { "&" };
    canvas.write(area.centre(), Align::Centre, name, Ink::Strong);
}

fn draw_switch(canvas: &mut CellCanvas, area: Area, up: bool) {
    canvas.put((area.right, area.top), if up { '●' } else { '○' }, Ink::Strong);
    let arm = match (up, canvas.ascii) {
        (true, false) => "○  └",
        (true, true) => "o  '",
        (false, _) => "●───",
    };
    canvas.write((area.left, area.bottom), Align::Left, arm, Ink::Strong);
}

fn draw_commutator(canvas: &mut CellCanvas, area: Area, drawing: &Drawing) {
    for &(x, y) in drawing.wires.iter().filter_map(|wire| wire.points.last()) {
        if area.contains((x, y)) {
            canvas.put((x, y), if y == area.top { '●' } else { '○' }, Ink::Strong);
        }
    }
    canvas.write((area.left + 1, area.top), Align::Left, "──", Ink::Strong);
}
