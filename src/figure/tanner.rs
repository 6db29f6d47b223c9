//! The Tanner graph of a parity-check matrix.

use super::Figure;
use super::drawing::{Align, Drawing, Ink};
use super::sums::{self, JOINED, Sum};
use crate::algebra::{Bits, Matrix};
use crate::notation::text::{join, listed};

const MOST_BITS: usize = 16;
/// The size of the graph on paper.
const WIDTH: usize = 60;
const HEIGHT: i32 = 7;

/// The bits of `word` above their checks. The edges of the checks that are `lit` stand out.
pub fn tanner_graph(checks: &Matrix, word: &Bits, lit: &Bits) -> Figure {
    if checks.width().max(checks.height()) > MOST_BITS {
        return Figure::note("This graph is too large to draw.");
    }

    let spoken = checks.rows().iter().zip(1..).map(|(row, check)| {
        format!("check {check} has bits {}", listed(row.ones().map(|bit| bit + 1)))
    });
    Figure {
        description: format!("A Tanner graph: {}.", join(spoken, "; ")),
        screens: as_wires(checks, word, lit),
        paper: as_graph(checks, word, lit).into(),
    }
}

fn as_graph(checks: &Matrix, word: &Bits, lit: &Bits) -> Drawing {
    let across = |index: usize, count: usize| ((2 * index + 1) * WIDTH / (2 * count)) as i32;
    let mut drawing = Drawing::default();

    for (check, row) in checks.rows().iter().enumerate() {
        let x = across(check, checks.height());
        let edge_ink = if lit.get(check) { Ink::Lit } else { Ink::Faint };
        for bit in row.ones() {
            let top = (f64::from(across(bit, checks.width())), 1.0);
            drawing.curve([top, (f64::from(x), f64::from(HEIGHT))], edge_ink);
        }

        let label = format!("[{}]", check + 1);
        drawing.text((x, HEIGHT + 1), Align::Centre, label, edge_ink.max(Ink::Plain));
    }

    for (bit, value) in word.iter().enumerate() {
        let at = (across(bit, checks.width()), 0);
        drawing.text(at, Align::Centre, u8::from(value).to_string(), Ink::Strong);
    }
    drawing
}

/// Slanting edges tangle in character cells. Here each check is a wire, with a dot at each bit.
fn as_wires(checks: &Matrix, word: &Bits, lit: &Bits) -> Vec<Drawing> {
    let sum = |(check, row): (usize, &Bits)| Sum {
        joins: row.iter().map(|bit| bit.then(|| JOINED.into())).collect(),
        name: format!("check {}", check + 1),
        is_lit: lit.get(check),
    };
    let word: Vec<String> = word.iter().map(|bit| u8::from(bit).to_string()).collect();
    sums::layouts(&word, &Vec::from_iter(checks.rows().iter().enumerate().map(sum)))
}
