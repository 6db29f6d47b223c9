//! Words that branch where they first differ: a prefix code, or a dictionary.

use std::collections::BTreeSet;

use super::Figure;
use super::drawing::{Align, Drawing, Ink, Tip};
use super::words::listed;

const MOST_ROWS: usize = 16;
const DEEPEST: usize = 10;
const PITCH: i32 = 4;

/// Each word comes with its name. Its end is a dot, so one that begins another is a dot on the way.
pub fn word_tree(words: &[(String, String)]) -> Figure {
    let sorted = BTreeSet::from_iter(words.iter().map(|(word, _)| word.as_str()));
    let is_leaf =
        |word: &&str| !sorted.iter().any(|other| other != word && other.starts_with(word));
    let depth = sorted.iter().map(|word| word.chars().count()).max().unwrap_or(0);
    if depth > DEEPEST || sorted.len() > 2 * MOST_ROWS {
        return Figure::note("This tree is too large to draw.");
    }

    // A node is on the row of the first leaf that it leads to.
    let leaves: Vec<&str> = sorted.iter().copied().filter(is_leaf).collect();
    let place = |word: &str| {
        let row = leaves.iter().position(|leaf| leaf.starts_with(word)).unwrap_or(0);
        (PITCH * word.chars().count() as i32, row as i32)
    };

    let mut drawing = Drawing::default();
    let branches = leaves
        .iter()
        .flat_map(|leaf| leaf.char_indices().map(|(at, symbol)| (&leaf[..at], symbol)));
    for (start, symbol) in BTreeSet::from_iter(branches) {
        let from = place(start);
        let to = place(&format!("{start}{symbol}"));
        drawing.wire([from, (from.0, to.1), to], Tip::Bare);
        drawing.text((to.0 - PITCH / 2, to.1), Align::Centre, symbol, Ink::Lit);
    }

    for word in &sorted {
        drawing.text(place(word), Align::Centre, "●", Ink::Strong);
    }
    for leaf in &leaves {
        let (x, row) = place(leaf);
        let mut on_row = Vec::from_iter(words.iter().filter(|(word, _)| place(word).1 == row));
        on_row.sort_by_key(|(word, _)| word.len());
        let names = listed(on_row.into_iter().map(|(_, name)| name.clone()));
        drawing.text((x + 2, row), Align::Left, names, Ink::Strong);
    }

    let spoken = listed(words.iter().map(|(word, name)| format!("{word} leads to {name}")));
    Figure::new(format!("A tree of words: {spoken}."), [drawing])
}
