//! Hamming codes worked by the positions of their bits.

pub mod checks;
pub mod covers;
pub mod givens;
pub mod layout;
pub mod parity;
pub mod positions;
