//! Vectors, matrices and polynomials over GF(2), GF(2^m) and the small fields.

mod bits;
pub mod factor;
pub mod field;
mod field_poly;
mod matrix;
mod poly;
mod small_field;
mod symbol_matrix;
mod symbol_poly;

pub use bits::Bits;
pub use field::{Element, Field};
pub use field_poly::{DivisionRow, FieldPoly};
pub use matrix::Matrix;
pub use poly::Poly;
pub use small_field::{SmallField, Symbols, places_apart, weight};
pub use symbol_matrix::SymbolMatrix;
pub use symbol_poly::trimmed;
