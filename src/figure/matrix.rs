//! The encoder, syndrome circuit and decoder of a block code, from its equations.
//!
//! Equations are the rows of a matrix, with a 1 for each bit in the sum. A row of zeros is an
//! unconnected gate.

use super::Figure;
use super::adders::Adders;
use super::drawing::{Align, Area, Drawing, Ink, Point, Shape, Tip};
use super::words::{indexed, listed, spoken_sum};
use crate::algebra::Matrix;

const MAX_BITS: usize = 64;
const MAX_EQUATIONS: usize = 32;

#[derive(Clone, Copy)]
struct Style {
    /// From one register cell to the next.
    pitch: i32,
    paper: bool,
}

/// The message register m₁…, a gate for each check bit p₁…, and the codeword register c₁….
pub fn encoder_circuit(checks: &Matrix, checks_first: bool) -> Figure {
    let side = if checks_first { "before" } else { "after" };
    let description = format!(
        "An encoder. XOR gates make the check bits from a register of {} message bits, and they \
         go {side} the message: {}.",
        checks.width(),
        spoken(checks, "p", "m")
    );
    figure(checks, description, |style| encoder(checks, checks_first, style))
}

/// The received register r₁… and a gate for each syndrome bit s₁….
pub fn syndrome_circuit(equations: &Matrix) -> Figure {
    figure(equations, spoken_syndrome(equations), |style| {
        let mut drawing = Drawing::default();
        let rails = register(&mut drawing, "r", equations.width(), style.pitch);
        let gates = style.pitch * equations.width() as i32 + if style.paper { 2 } else { 0 };
        let adders = Adders {
            rails: &rails,
            sums: &sums(equations),
            first: (gates, 3 + i32::from(style.paper)),
            bundled: !style.paper,
        };
        let end = gates + if style.paper { 8 } else { 3 };
        for (index, (x, y)) in (1..).zip(adders.draw_with_rails(&mut drawing).outputs) {
            drawing.arrow([(x, y), (end, y)]);
            drawing.port((end, y), Align::Left, &indexed("s", index));
        }
        drawing
    })
}

/// The syndrome circuit, an AND gate for each error bit, and the XOR gates that give c₁….
///
/// `gates[i][j]` is how the gate of bit i takes syndrome bit j: as it is (`true`), inverted
/// (`false`) or not at all.
pub fn decoder_circuit(equations: &Matrix, gates: &[Vec<Option<bool>>]) -> Figure {
    let term = |bit: usize| {
        let factor = |(index, straight): (usize, bool)| {
            format!("{}{}", if straight { "" } else { "not " }, indexed("s", index + 1))
        };
        let factors: Vec<String> =
            gate_inputs(gates, bit, equations.height()).map(factor).collect();
        let term = if factors.is_empty() {
            "is not connected".to_owned()
        } else {
            format!("= {}", factors.join(" and "))
        };
        format!("{} {term}", indexed("e", bit + 1))
    };
    let terms = listed((0..equations.width().min(MAX_BITS)).map(term));
    let description = format!(
        "{} AND gates raise the error bits, which are added to the received bits: {terms}.",
        spoken_syndrome(equations)
    );
    figure(equations, description, |style| decoder(equations, gates, style))
}

fn figure(equations: &Matrix, description: String, layout: impl Fn(Style) -> Drawing) -> Figure {
    if !(1..=MAX_BITS).contains(&equations.width())
        || !(1..=MAX_EQUATIONS).contains(&equations.height())
    {
        return Figure::note("Up to 64 bits and 32 equations are drawn here.");
    }
    let tightest = if equations.width().max(equations.height()) < 10 { 4 } else { 5 };
    let screens = (tightest..=6).rev().map(|pitch| layout(Style { pitch, paper: false })).collect();
    Figure { description, screens, paper: layout(Style { pitch: 5, paper: true }).into() }
}

fn sums(equations: &Matrix) -> Vec<Vec<usize>> {
    equations.rows().iter().map(|row| row.ones().collect()).collect()
}

fn spoken(equations: &Matrix, output: &str, input: &str) -> String {
    let rows = (1..).zip(equations.rows());
    listed(rows.map(|(index, row)| {
        spoken_sum(&indexed(output, index), row.ones().map(|bit| indexed(input, bit + 1)))
    }))
}

fn spoken_syndrome(equations: &Matrix) -> String {
    format!(
        "XOR gates make the syndrome from a register of {} received bits: {}.",
        equations.width(),
        spoken(equations, "s", "r")
    )
}

fn gate_inputs(
    gates: &[Vec<Option<bool>>],
    bit: usize,
    checks: usize,
) -> impl Iterator<Item = (usize, bool)> {
    gates
        .get(bit)
        .into_iter()
        .flatten()
        .take(checks)
        .enumerate()
        .filter_map(|(index, input)| Some((index, (*input)?)))
}

fn cell((x, y): Point, pitch: i32) -> Area {
    Area {
        left: x - if pitch > 4 { 2 } else { 1 },
        top: y - 1,
        right: x + if pitch == 6 { 3 } else { 2 },
        bottom: y + 1,
    }
}

/// Draws a register in rows 0 to 2, and returns where its rails start.
fn register(drawing: &mut Drawing, letter: &str, bits: usize, pitch: i32) -> Vec<Point> {
    let draw = |bit: usize| {
        let x = bit as i32 * pitch;
        let name = indexed(letter, bit + 1);
        drawing.part(Shape::Box, cell((x, 1), pitch)).named(&name).labelled(&name, Ink::Plain);
        (x, 2)
    };
    (0..bits).map(draw).collect()
}

fn encoder(checks: &Matrix, checks_first: bool, Style { pitch, paper }: Style) -> Drawing {
    let mut drawing = Drawing::default();
    let k = checks.width();
    let r = checks.height();
    let rails = register(&mut drawing, "m", k, pitch);
    let (edge, outwards) = if checks_first { (0, -1) } else { (rails[k - 1].0, 1) };
    let gates = edge + outwards * if paper { 6 } else { 3 };
    let bank = Adders {
        rails: &rails,
        sums: &sums(checks),
        first: (gates, 3 + i32::from(paper)),
        bundled: !paper,
    }
    .draw(&mut drawing);
    let top = bank.below + 1;
    let mut output = |route: &[Point], x: i32, position: usize, label: String| {
        drawing.arrow([route, &[(x, top)]].concat());
        drawing
            .part(Shape::Box, cell((x, top + 1), pitch))
            .named(&indexed("c", position + 1))
            .labelled(&label, Ink::Plain);
    };
    for (bit, &rail) in rails.iter().enumerate() {
        output(&[rail], rail.0, if checks_first { r + bit } else { bit }, indexed("m", bit + 1));
    }
    let nearest = gates + outwards * if paper { 6 } else { (pitch - 3).max(2) };
    for (check, &start) in bank.outputs.iter().enumerate() {
        let (place, position) =
            if checks_first { (r - 1 - check, check) } else { (check, k + check) };
        let x = nearest + outwards * pitch * place as i32;
        output(&[start, (x, start.1)], x, position, indexed("p", check + 1));
    }
    drawing
}

fn decoder(equations: &Matrix, gates: &[Vec<Option<bool>>], style: Style) -> Drawing {
    let mut drawing = Drawing::default();
    let n = equations.width();
    let r = equations.height() as i32;
    let margin = i32::from(style.paper);
    // From one input of an AND gate to the next, and from a bit's rail to the first of them.
    let (apart, inset) = if style.paper || style.pitch == 6 { (2, 3) } else { (1, 2) };
    let span = (apart * (r - 1)).max(2);
    let pitch = inset + span + 1 + if style.paper { 2 } else { i32::from(style.pitch > 4) };

    let rails = register(&mut drawing, "r", n, pitch);
    let column = pitch * n as i32 - 1 - (apart - 1) * (1 - margin);
    let adders = Adders {
        rails: &rails,
        sums: &sums(equations),
        first: (column, 3 + margin),
        bundled: !style.paper,
    };
    let bank = adders.draw(&mut drawing);
    let line = |check: usize| bank.below + r - 1 - check as i32;
    for (check, &start) in bank.outputs.iter().enumerate() {
        let turn = column + 2 + 3 * margin + apart * (r - 1 - check as i32);
        drawing.wire([start, (turn, start.1), (turn, line(check)), (-2, line(check))], Tip::Bare);
        drawing.port((-2, line(check)), Align::Right, &indexed("s", check + 1));
    }

    let top = bank.below + r + 1;
    for (bit, &(x, y)) in rails.iter().enumerate() {
        let first = x + inset;
        let and = Area {
            left: first - margin,
            top,
            right: first + span + margin,
            bottom: top + 2 * margin,
        };
        drawing.part(Shape::And, and).named(&indexed("e", bit + 1));
        for (check, straight) in gate_inputs(gates, bit, equations.height()) {
            let x = first + apart * check as i32;
            drawing
                .wire([(x, line(check)), (x, top)], if straight { Tip::Bare } else { Tip::Bubble });
        }
        let row = and.bottom + 1;
        drawing.xor((x, row));
        drawing.arrow([(x, y), (x, row)]);
        drawing.arrow([(and.centre().0, and.bottom), (and.centre().0, row), (x, row)]);
        drawing.arrow([(x, row), (x, row + 2)]);
        drawing.port((x, row + 2), Align::Centre, &indexed("c", bit + 1));
    }
    drawing
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Bits;
    use crate::figure::simulator::Simulator;

    /// Parts P, one with a check bit that copies a single message bit and one with a check bit left
    /// unconnected.
    fn parities() -> [Matrix; 4] {
        let of = |width, rows: &[usize]| {
            Matrix::new(width, rows.iter().map(|&row| Bits::from_number(row, width)))
        };
        [
            of(3, &[6, 3, 7, 5]),
            of(3, &[7]),
            of(4, &[3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15]),
            of(3, &[6, 2]),
        ]
    }

    fn words(len: usize) -> impl Iterator<Item = Bits> {
        (0..40).map(move |index| Bits::from_number(index * 2_654_435 % (1 << len), len))
    }

    #[test]
    fn the_drawn_encoder_multiplies_by_g() {
        for (parity, checks_first) in
            parities().iter().flat_map(|parity| [(parity, false), (parity, true)])
        {
            let identity = Matrix::identity(parity.height());
            let generator =
                if checks_first { parity.beside(&identity) } else { identity.beside(parity) };
            for mut circuit in
                Simulator::of_every_layout(&encoder_circuit(&parity.transposed(), checks_first))
            {
                for message in words(parity.height()) {
                    circuit.load("m", &message);
                    circuit.clock();
                    assert_eq!(circuit.read("c"), generator.combine_rows(&message));
                }
            }
        }
    }

    #[test]
    fn the_drawn_syndrome_circuit_multiplies_by_h_transposed() {
        for parity in parities() {
            let check = parity.transposed().beside(&Matrix::identity(parity.width()));
            for mut circuit in Simulator::of_every_layout(&syndrome_circuit(&check)) {
                for received in words(check.width()) {
                    circuit.load("r", &received);
                    assert_eq!(circuit.read("s"), check.dot_rows(&received));
                }
            }
        }
    }

    #[test]
    fn the_drawn_decoder_corrects_every_single_error() {
        for parity in &parities()[..3] {
            let check = parity.transposed().beside(&Matrix::identity(parity.width()));
            let (n, generator) = (check.width(), Matrix::identity(parity.height()).beside(parity));
            let gates: Vec<Vec<_>> =
                (0..n).map(|bit| check.column(bit).iter().map(Some).collect()).collect();
            for mut circuit in Simulator::of_every_layout(&decoder_circuit(&check, &gates)) {
                for (error, message) in words(parity.height()).take(n + 1).enumerate() {
                    let codeword = generator.combine_rows(&message);
                    circuit.load(
                        "r",
                        &(&codeword ^ &Bits::from_ones(n, (error < n).then_some(error))),
                    );
                    assert_eq!(circuit.read("c"), codeword);
                }
            }
        }
    }
}
