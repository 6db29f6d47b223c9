//! Working that tasks share. It knows no task and no topic folder.

pub mod authored;
pub mod by_position;
pub mod census;
pub mod charts;
pub mod convolution;
pub mod decoding;
pub mod encoding;
pub mod entropies;
pub mod erased;
pub mod field;
pub mod linear;
pub mod lists;
pub mod matrix_step;
pub mod nearest;
pub mod polynomial;
pub mod product;
pub mod quantities;
pub mod sent_message;
pub mod sums;
pub mod symbol_codes;
pub mod xor;

#[cfg(test)]
mod tests;
