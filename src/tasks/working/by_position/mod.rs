//! Hamming codes worked by the positions of their bits.

pub mod checks;
pub mod givens;
