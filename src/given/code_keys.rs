//! The keys that several kinds of code share.

use super::{Fields, Refusal, Result};
use crate::codes::linear::Side;
use crate::limits;

pub const LAYOUTS: [(&str, Side); 2] =
    [("message-first", Side::Left), ("parity-first", Side::Right)];
pub(super) const ENDS: [(&str, Side); 2] = [("left", Side::Left), ("right", Side::Right)];
pub(super) const EXTENSIONS: [(&str, Option<Side>); 4] = [
    ("last", Some(Side::Right)),
    ("first", Some(Side::Left)),
    ("no", None),
    ("yes", Some(Side::Right)),
];

pub(super) fn length(fields: &Fields) -> Result<Option<usize>> {
    fields.count("n", 1..=limits::CODE_LENGTH)
}

pub(super) fn dimension(fields: &Fields) -> Result<Option<usize>> {
    fields.count("k", 1..=limits::CODE_LENGTH)
}

pub(super) fn within_length(fields: &Fields, key: &str, n: usize) -> Result<()> {
    if n <= limits::CODE_LENGTH {
        return Ok(());
    }
    let cause = format!("n = {n} is past the limit of {}", limits::CODE_LENGTH);
    Err(fields.refuse(key, cause, "use a shorter code"))
}

pub(super) fn errors_corrected(fields: &Fields) -> Result<Option<usize>> {
    fields.count("t", 1..=limits::CODE_LENGTH)
}

pub(super) fn first_root(fields: &Fields) -> Result<Option<usize>> {
    fields.count("first-root", 0..=254)
}

/// The faults that show in one of a kind's `keys` alone, so that another fault does not hide them.
pub(super) fn lone_faults(fields: &Fields, keys: &[&str]) -> Result<()> {
    let fault_in = |key: &str| match key {
        "t" => errors_corrected(fields).err(),
        "first-root" => first_root(fields).err(),
        "layout" => fields.choice(key, &LAYOUTS).err(),
        "extended" => fields.choice(key, &EXTENSIONS).err(),
        "first-bit" => fields.choice(key, &ENDS).err(),
        _ => None,
    };
    let sizes = [length(fields).err(), dimension(fields).err()].into_iter().flatten();
    Refusal::any(sizes.chain(keys.iter().filter_map(|key| fault_in(key))))
}
