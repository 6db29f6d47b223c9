//! The matrices, words and weights of a block code.

pub mod any_code;
pub mod check_basis;
pub mod check_equations;
pub mod check_matrix;
pub mod checks;
pub mod codebook;
pub mod distance;
pub mod listing;
pub mod parameters;
pub mod presentation;
pub mod row_reduction;
pub mod weights;
