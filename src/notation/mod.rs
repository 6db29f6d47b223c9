//! Reads and writes values under a [`Convention`]. Only this layer knows which end of a word is x⁰.

mod bits;
mod blanks;
mod claim;
mod convention;
mod cycles;
pub mod expression;
mod field;
mod field_algebra;
mod labels;
mod latex;
mod list;
mod number;
mod polynomial;
mod probability;
mod product;
pub mod prose;
mod quantity;
mod rows;
mod statement;
pub mod symbols;
pub mod text;

pub use bits::{is_hex, read_bits, read_decimal, spaced};
pub use blanks::read_with_blanks;
pub use claim::read_claim;
pub use convention::{Convention, Order, Vectors};
pub use cycles::read_cycles;
pub use field::FieldNotation;
pub use labels::{Label, counted_from_one, labelled_items, split_label, spread_labels};
pub use latex::plain_maths;
pub use list::{read_integers, read_sum, read_yes_no, write_sum};
pub use number::{Number, read_number, read_whole_number, write_number};
pub use polynomial::{is_algebraic, read_factors, read_mod_2};
pub use probability::{Fraction, read_fraction};
pub use product::read_product;
pub use quantity::{read_count, read_quantity};
pub use rows::{read_matrix, split_rows};
pub use statement::{Mention, Subject, read_statement};

/// A value, or why the text cannot be read, in words for whoever typed it.
pub type Reading<T> = Result<T, String>;

#[cfg(test)]
mod tests;
