//! Arithmetic in GF(2^m), and the algebraic decoder.

pub mod alphabet;
pub mod cosets;
pub mod decoding;
pub mod error_values;
pub mod generator;
pub mod givens;
pub mod locator;
pub mod products;
pub mod syndromes;
pub mod view;
