//! A course's conventions by the names that authors, flags and saved settings use.

use crate::given::{Fields, LAYOUTS, Node, Result};
use crate::notation::text::tidy;
use crate::notation::{Convention, Order, Reading, Vectors};

pub const ORDERS: [(&str, Order); 2] =
    [("high-first", Order::HighFirst), ("low-first", Order::LowFirst)];
pub const VECTORS: [(&str, Vectors); 2] = [("rows", Vectors::Rows), ("columns", Vectors::Columns)];
pub const CONVENTION_KEYS: [&str; 4] = ["order", "layout", "vectors", "variable"];

pub fn read_letter(text: &str) -> Reading<char> {
    match tidy(text).chars().collect::<Vec<_>>()[..] {
        [letter] if letter.is_alphabetic() => Ok(letter),
        _ => Err("it must be one letter".into()),
    }
}

pub fn read_convention(node: Option<&Node>, base: Convention) -> Result<Convention> {
    let Some(node) = node else { return Ok(base) };
    let fields = Fields::of(node, "convention: {order: low-first}")?;
    fields.allow(&CONVENTION_KEYS)?;
    Ok(Convention {
        order: fields.choice("order", &ORDERS)?.unwrap_or(base.order),
        message_side: fields.choice("layout", &LAYOUTS)?.unwrap_or(base.message_side),
        vectors: fields.choice("vectors", &VECTORS)?.unwrap_or(base.vectors),
        variable: fields.optional("variable", "x", read_letter)?.unwrap_or(base.variable),
    })
}

/// The keyword that stands for a value.
pub(super) fn name_in<T: PartialEq>(names: &[(&str, T)], value: T) -> String {
    let found = names.iter().find(|(_, named)| *named == value);
    found.map_or_else(String::new, |(name, _)| name.to_string())
}

/// Each key of [`CONVENTION_KEYS`] with its value.
pub fn named(convention: Convention) -> [(&'static str, String); 4] {
    [
        ("order", name_in(&ORDERS, convention.order)),
        ("layout", name_in(&LAYOUTS, convention.message_side)),
        ("vectors", name_in(&VECTORS, convention.vectors)),
        ("variable", convention.variable.to_string()),
    ]
}

/// The keys in which `own` differs from `base`, with their values in `own`.
pub fn differences(own: Convention, base: Convention) -> Vec<(&'static str, String)> {
    let base = named(base);
    named(own).into_iter().filter(|entry| !base.contains(entry)).collect()
}

/// Every order, layout and way of writing vectors, with the variable of `base`.
pub fn variations(base: Convention) -> impl Iterator<Item = Convention> {
    (0..8).map(move |choice: usize| Convention {
        order: ORDERS[choice & 1].1,
        message_side: LAYOUTS[choice >> 1 & 1].1,
        vectors: VECTORS[choice >> 2].1,
        ..base
    })
}
