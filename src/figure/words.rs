//! Labels and phrases that several figures share.

use crate::notation::text::subscript;

/// `R` and 12 give `R₁₂`.
pub fn indexed(letter: &str, index: usize) -> String {
    [letter, &subscript(index)].concat()
}

/// A stage's bit, or a dot while it is not known.
pub fn bit_label(bit: Option<bool>) -> &'static str {
    bit.map_or("·", |bit| if bit { "1" } else { "0" })
}

/// The items between commas, or "none".
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    let items: Vec<String> = items.into_iter().collect();
    if items.is_empty() { "none".to_owned() } else { items.join(", ") }
}

/// The contents of a register of `stages` stages, as they are read out.
pub fn spoken_bits(contents: &[Option<bool>], stages: usize) -> String {
    let spoken = |stage| {
        contents.get(stage).copied().flatten().map_or("unknown", |bit| bit_label(Some(bit)))
    };
    listed((0..stages).map(|stage| spoken(stage).to_owned()))
}

/// "p₁ = m₁ + m₃", or that p₁ is not connected.
pub fn spoken_sum(name: &str, terms: impl Iterator<Item = String>) -> String {
    let terms: Vec<String> = terms.collect();
    if terms.is_empty() {
        format!("{name} is not connected")
    } else {
        format!("{name} = {}", terms.join(" + "))
    }
}
