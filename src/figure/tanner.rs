//! The Tanner graph of a parity-check matrix.

use super::Figure;
use super::drawing::{Align, Drawing, Ink};
use crate::algebra::{Bits, Matrix};
use crate::notation::text::{join, listed};

const MOST_BITS: usize = 16;

/// The bits of `word` above their checks. The edges of the checks that are `lit` stand out.
pub fn tanner_graph(checks: &Matrix, word: &Bits, lit: &Bits) -> Figure {
    if checks.width().max(checks.height()) > MOST_BITS {
        return Figure::note("This graph is too large to draw.");
    }
    let (width, height) = (60, 7);
    let paper = {
        let across = |index: usize, count: usize| ((2 * index + 1) * width / (2 * count)) as i32;
        let mut drawing = Drawing::default();
        for (check, row) in checks.rows().iter().enumerate() {
            let (x, ink) = (
                across(check, checks.height()),
                if lit.get(check) { Ink::Lit } else { Ink::Faint },
            );
            for bit in row.ones() {
                drawing.curve(
                    [
                        (f64::from(across(bit, checks.width())), 1.0),
                        (f64::from(x), f64::from(height)),
                    ],
                    ink,
                );
            }
            drawing.text(
                (x, height + 1),
                Align::Centre,
                format!("[{}]", check + 1),
                if lit.get(check) { Ink::Lit } else { Ink::Plain },
            );
        }
        for (bit, value) in word.iter().enumerate() {
            drawing.text(
                (across(bit, checks.width()), 0),
                Align::Centre,
                u8::from(value).to_string(),
                Ink::Strong,
            );
        }
        drawing
    };

    let spoken = checks.rows().iter().zip(1..).map(|(row, check)| {
        format!("check {check} has bits {}", listed(row.ones().map(|bit| bit + 1)))
    });
    let description = format!("A Tanner graph: {}.", join(spoken, "; "));
    Figure {
        description,
        screens: [4, 2].map(|pitch| as_wires(checks, word, lit, pitch)).into(),
        paper,
    }
}

/// Slanting edges tangle in character cells. Here each check is a wire, with a dot at each bit.
fn as_wires(checks: &Matrix, word: &Bits, lit: &Bits, pitch: usize) -> Drawing {
    let mut drawing = Drawing::default();
    let bits = join(word.iter().map(u8::from), &" ".repeat(pitch - 1));
    drawing.text((0, 0), Align::Left, bits, Ink::Strong);
    for (check, row) in checks.rows().iter().enumerate() {
        let first = row.ones().next().unwrap_or(0);
        let crossing = |(bit, is_joined): (usize, bool)| match bit < first {
            true => format!("│{}", " ".repeat(pitch - 1)),
            false => format!("{}{}", if is_joined { '●' } else { '┼' }, "─".repeat(pitch - 1)),
        };
        let wire =
            format!("{}[check {}]", join(row.iter().enumerate().map(crossing), ""), check + 1);
        drawing.text(
            (0, check as i32 + 1),
            Align::Left,
            wire,
            if lit.get(check) { Ink::Lit } else { Ink::Plain },
        );
    }
    drawing
}
