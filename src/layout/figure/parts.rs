//! Boxes, gates and switches as characters.

use super::cell_canvas::CellCanvas;
use crate::figure::drawing::{Align, Area, Drawing, Ink, Part, Shape};

pub fn draw(grid: &mut CellCanvas, part: &Part, drawing: &Drawing) {
    let Area { left, top, right, bottom } = part.area;
    let centre = part.area.centre();
    let outlets = drawing.wires.iter().filter_map(|wire| wire.points.first().copied());
    let outlets: Vec<i32> =
        outlets.filter(|&(x, y)| y == bottom && x > left && x < right).map(|(x, _)| x).collect();
    let row = |grid: &mut CellCanvas, y: i32, [first, middle, last]: [char; 3], ink: Ink| {
        (left..=right).for_each(|x| grid.put((x, y), middle, ink));
        grid.put((left, y), first, ink);
        grid.put((right, y), last, ink);
    };
    match part.shape {
        Shape::Box => {
            let (upper, lower) = if grid.ascii {
                (['.', '-', '.'], ['\'', '-', '\''])
            } else {
                (['┌', '─', '┐'], ['└', '─', '┘'])
            };
            row(grid, top, upper, Ink::Plain);
            (top + 1..bottom).for_each(|y| row(grid, y, ['│', ' ', '│'], Ink::Plain));
            row(grid, bottom, lower, Ink::Plain);
            outlets.iter().for_each(|&x| {
                grid.put((x, bottom), if grid.ascii { '.' } else { '┬' }, Ink::Plain)
            });
        }
        Shape::Xor => grid.put(centre, '⊕', Ink::Strong),
        Shape::And => {
            row(grid, bottom, ['╰', '─', '╯'], Ink::Strong);
            grid.write(
                centre,
                Align::Centre,
                if right - left > 7 { " AND " } else { "&" },
                Ink::Strong,
            );
        }
        Shape::Gate => row(grid, top, ['[', ' ', ']'], Ink::Plain),
        Shape::Switch { up } => {
            grid.put((right, top), if up { '●' } else { '○' }, Ink::Strong);
            let arm = match (up, grid.ascii) {
                (true, false) => "○  └",
                (true, true) => "o  '",
                (false, _) => "●───",
            };
            grid.write((left, bottom), Align::Left, arm, Ink::Strong);
        }
        Shape::Commutator => {
            for &(x, y) in drawing
                .wires
                .iter()
                .filter_map(|wire| wire.points.last())
                .filter(|&&end| part.area.contains(end))
            {
                grid.put((x, y), if y == top { '●' } else { '○' }, Ink::Strong);
            }
            grid.write((left + 1, top), Align::Left, "──", Ink::Strong);
        }
        Shape::Port => row(grid, top, [' '; 3], Ink::Plain),
        Shape::State => row(grid, top, ['(', ' ', ')'], Ink::Plain),
    }
    grid.write(centre, Align::Centre, &part.label, part.ink);
}
