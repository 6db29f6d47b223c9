//! Sources, channels, and the trees and intervals of source codes.

use super::Figure;
use super::drawing::{Align, Drawing, Ink, Tip, text_width};
use super::words::listed;
use crate::codes::source_codes::HuffmanTree;
use crate::notation::write_number;

const MOST_ROWS: usize = 12;
const BAR: f64 = 28.0;

fn bar(drawing: &mut Drawing, y: i32, (from, to): (f64, f64), ink: Ink) {
    let [from, to] = [from, to].map(|end| (BAR * end.clamp(0.0, 1.0)).round() as i32);
    if to > from {
        drawing.wire([(from, y), (to, y)], Tip::Bare).ink = ink;
    }
}

/// A bar for each value, of which one may be lit.
pub fn bars(rows: &[(String, f64)], lit: Option<usize>) -> Figure {
    if rows.len() > MOST_ROWS {
        return Figure::note("There are too many values to draw.");
    }
    let longest = rows.iter().map(|(_, value)| *value).fold(f64::MIN_POSITIVE, f64::max);

    let mut drawing = Drawing::default();
    for (y, (name, value)) in (0..).zip(rows) {
        drawing.text((-2, y), Align::Right, name, Ink::Strong);
        bar(
            &mut drawing,
            y,
            (0.0, value / longest),
            if lit == Some(y as usize) { Ink::Lit } else { Ink::Plain },
        );
    }
    let spoken =
        listed(rows.iter().map(|(name, value)| format!("{name} is {}", write_number(*value))));
    Figure::new(format!("A bar chart: {spoken}."), [drawing])
}

/// How H(X) and H(Y) overlap within H(X, Y).
pub fn entropy_bar(input: f64, output: f64, joint: f64) -> Figure {
    let [input, noise] = [input, joint - output].map(|part| part / joint.max(f64::MIN_POSITIVE));
    let spans = [
        ("H(X,Y)", 0.0, 1.0),
        ("H(X)", 0.0, input),
        ("H(Y)", noise, 1.0),
        ("I(X;Y)", noise, input),
    ];

    let mut drawing = Drawing::default();
    for (y, (name, from, to)) in (0..).zip(spans) {
        drawing.text((-2, y), Align::Right, name, Ink::Strong);

        bar(&mut drawing, y, (from, to), if y == 3 { Ink::Lit } else { Ink::Plain });
    }
    Figure::new(
        "H(X) and H(Y) lie along H(X,Y) from its two ends, and overlap in I(X;Y).".into(),
        [drawing],
    )
}

/// An arrow for each P(y | x) that is not zero.
pub fn channel(inputs: &[String], outputs: &[String], transitions: &[Vec<f64>]) -> Figure {
    if inputs.len().max(outputs.len()) > 3 {
        return Figure::note("This channel is too large to draw.");
    }
    let width = 32;
    let height = 6;
    let row = |index: usize, count: usize| index as i32 * height / (count as i32 - 1);

    let mut drawing = Drawing::default();
    let mut spoken = Vec::new();
    for (x, probabilities) in transitions.iter().enumerate() {
        let from = row(x, inputs.len());
        drawing.text((-2, from), Align::Right, &inputs[x], Ink::Strong);
        for (y, &p) in probabilities.iter().enumerate().filter(|(_, p)| **p > 0.0) {
            let to = row(y, outputs.len());
            drawing.curve([(0.0, f64::from(from)), (f64::from(width), f64::from(to))], Ink::Plain);
            // One row from where it starts, an arrow is clear of the others.
            let along = if from == to { width / 2 } else { width / (to - from).abs() };
            drawing.text(
                (along, from + (to - from).signum()),
                Align::Centre,
                write_number(p),
                Ink::Lit,
            );
            spoken.push(format!("{} to {} with {}", inputs[x], outputs[y], write_number(p)));
        }
    }
    for (y, name) in outputs.iter().enumerate() {
        drawing.text((width, row(y, outputs.len())), Align::Left, format!("▶ {name}"), Ink::Strong);
    }
    Figure::new(format!("A channel: {}.", listed(spoken)), [drawing])
}

/// The tree as far as there are `labels`: one for each symbol, and then for each merge that is
/// made. Once it is whole, its branches have their digits.
pub fn huffman_tree(tree: &HuffmanTree, labels: &[String]) -> Figure {
    let symbols = tree.symbols();
    if symbols > MOST_ROWS {
        return Figure::note("This tree is too large to draw.");
    }
    let code = tree.code();
    let row_of = |symbol: usize| code.iter().filter(|word| **word < code[symbol]).count() as i32;

    let mut drawing = Drawing::default();
    // Where the wire from each node starts.
    let mut ends: Vec<(i32, i32)> = (0..symbols).map(|symbol| (1, row_of(symbol))).collect();
    for (label, &(_, y)) in labels.iter().zip(&ends) {
        drawing.text((-1, y), Align::Right, label, Ink::Strong);
    }

    for (joined, label) in tree.merges.iter().zip(&labels[symbols..]) {
        let starts: Vec<(i32, i32)> = joined.iter().map(|&node| ends[node]).collect();
        let x = starts.iter().map(|start| start.0).max().unwrap_or(0) + 3;
        let y = (starts[0].1 + starts[starts.len() - 1].1) / 2;
        for (digit, start) in starts.into_iter().enumerate() {
            drawing.wire([start, (x, start.1), (x, y), (x + 1, y)], Tip::Bare);
            if labels.len() >= tree.weights.len() {
                drawing.text((x - 2, start.1), Align::Left, digit.to_string(), Ink::Lit);
            }
        }
        drawing.text((x + 2, y), Align::Left, label, Ink::Strong);
        ends.push((x + 2 + text_width(label), y));
    }

    let merged = |(joined, label): (&Vec<usize>, &String)| {
        format!("{} make {label}", listed(joined.iter().map(|&node| labels[node].clone())))
    };
    let spoken = listed(tree.merges.iter().zip(&labels[symbols..]).map(merged));
    Figure::new(format!("A Huffman tree. Its merges so far: {spoken}."), [drawing])
}

/// Each interval in turn at full width, with the part that its symbol picks. A row is the symbol,
/// that part as shares of the whole, and the interval as written.
pub fn nested_intervals(rows: &[(String, (f64, f64), String)]) -> Figure {
    let mut drawing = Drawing::default();
    for (y, (name, part, written)) in (0..).zip(&rows[rows.len().saturating_sub(4)..]) {
        let narrowed = |(from, to): (f64, f64)| (from * 0.7, to * 0.7);
        drawing.text((-2, y), Align::Right, name, Ink::Strong);
        bar(&mut drawing, y, narrowed((0.0, part.0)), Ink::Faint);
        bar(&mut drawing, y, narrowed(*part), Ink::Lit);
        bar(&mut drawing, y, narrowed((part.1, 1.0)), Ink::Faint);
        drawing.text((22, y), Align::Left, format!("of {written}"), Ink::Plain);
    }
    let spoken =
        listed(rows.iter().map(|(name, _, written)| format!("{name} picks a part of {written}")));
    Figure::new(format!("Nested intervals: {spoken}."), [drawing])
}
