//! Building the rows of a table, and quoting a long list.

use crate::notation::text::join;

/// A list of more items than this is not written out.
const MOST_QUOTED: usize = 9;

/// The first few items, and `…` for any others.
pub fn shortened(items: impl IntoIterator<Item = String>, gap: &str) -> String {
    let mut items: Vec<String> = items.into_iter().take(MOST_QUOTED + 1).collect();
    if let Some(excess) = items.get_mut(MOST_QUOTED) {
        *excess = "…".into();
    }
    join(items, gap)
}

/// The rows of a table, where `next` gives the one that comes after those above it.
pub fn unfolded<T>(next: impl Fn(&[T]) -> Option<T>) -> Vec<T> {
    let mut rows = Vec::new();
    while let Some(row) = next(&rows) {
        rows.push(row);
    }
    rows
}
