//! Random sources and channels. Their probabilities are twentieths or hundredths, as an examiner's
//! are.

use super::{Dice, Fields, Level, Node, Value};
use crate::notation::write_number;

/// The keys whose new values make a source or a channel like the old one.
pub(super) const ROLLED: [&str; 9] =
    ["probabilities", "counts", "transitions", "joint", "input", "p", "bandwidth", "snr", "snr-db"];
const TEXTS: [&str; 8] = [
    "ABRACADABRA",
    "MISSISSIPPI",
    "BOOKKEEPER",
    "TENNESSEE",
    "COMMITTEE",
    "PARALLEL",
    "ASSESSMENTS",
    "REFERENCE",
];

/// `count` whole numbers, none of them zero, that add up to `total`.
fn parts(dice: &mut Dice, count: usize, total: usize) -> Vec<usize> {
    let mut cuts = Vec::from_iter(1..total);
    dice.shuffle(&mut cuts);
    cuts.truncate(count - 1);
    cuts.extend([0, total]);
    cuts.sort_unstable();
    cuts.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

fn distribution(dice: &mut Dice, count: usize, least_total: usize) -> Vec<String> {
    let total = [10, 20, 100, 1000]
        .into_iter()
        .find(|&total| total >= least_total.max(3 * count))
        .unwrap_or(1000);
    parts(dice, count, total)
        .into_iter()
        .map(|part| write_number(part as f64 / total as f64))
        .collect()
}

fn table(rows: impl IntoIterator<Item = Vec<String>>) -> Node {
    Value::List(rows.into_iter().map(Node::list).collect()).into()
}

/// Fills in whatever is `random`. `n` is the number of symbols, or of a channel's inputs.
pub(super) fn roll(fields: &mut Fields, dice: &mut Dice, level: Level, n: Option<usize>) {
    let named =
        fields.list("symbols", "", crate::limits::SOURCE_SYMBOLS).ok().map(|names| names.len());
    let stated = named.or(n).map(|count| count.clamp(2, crate::limits::SOURCE_SYMBOLS));
    let symbols = stated.unwrap_or(if fields.has("extension") { 2 } else { level.of([4, 5, 7]) });
    let side = stated.unwrap_or(level.of([2, 2, 3])).min(crate::limits::CHANNEL_SYMBOLS);
    let fineness = level.of([10, 20, 100]);
    fields.take("n");

    for key in ROLLED.into_iter().chain(["text"]) {
        if !fields.is_random(key) {
            continue;
        }
        let value: Node = match key {
            "probabilities" => Node::list(distribution(dice, symbols, fineness)),
            "counts" => Node::list(parts(dice, symbols, 8 * symbols)),
            "text" => dice.pick(&TEXTS).into(),
            "transitions" => table((0..side).map(|_| distribution(dice, side, fineness.min(20)))),
            "joint" => {
                table(distribution(dice, side * side, 20).chunks(side).map(<[String]>::to_vec))
            }
            "input" => {
                let rows =
                    super::probabilities::table(fields, "transitions").map_or(2, |rows| rows.len());
                Node::list(distribution(dice, rows, fineness))
            }
            "p" => write_number(dice.within(1..=40) as f64 / 100.0).into(),
            "bandwidth" => (100 * dice.within(24..=200)).into(),
            "snr" => dice.pick(&[7usize, 15, 31, 63, 127, 255, 511, 1023]).into(),
            _ => dice.within(6..=40).into(),
        };
        fields.set(key, value);
    }
}
