//! Reads and writes values under a [`Convention`]. Only this layer knows which end of a word is x⁰.

mod bits;
mod convention;
mod field;
mod field_algebra;
mod list;
mod number;
mod polynomial;
mod product;
mod rows;
pub mod text;

pub use bits::{read_bits, spaced};
pub use convention::{Convention, Order, Vectors};
pub use field::FieldNotation;
pub use list::{read_integers, read_sum, read_yes_no, write_sum};
pub use number::{Number, read_number, read_whole_number, write_number};
pub use polynomial::{is_algebraic, read_factors};
pub use product::read_product;
pub use rows::{read_matrix, split_rows};

/// A value, or why the text cannot be read, in words for whoever typed it.
pub type Reading<T> = Result<T, String>;

#[cfg(test)]
mod tests;
