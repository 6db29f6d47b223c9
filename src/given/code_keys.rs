//! The keys that several kinds of code share.

use super::{Fields, Result};
use crate::codes::linear::Side;
use crate::limits;

pub const LAYOUTS: [(&str, Side); 2] =
    [("message-first", Side::Left), ("parity-first", Side::Right)];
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
