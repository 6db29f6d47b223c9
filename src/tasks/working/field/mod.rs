//! Arithmetic in GF(2^m), and the algebraic decoder.

pub mod addition;
pub mod alphabet;
mod correction;
pub mod cosets;
pub mod decoding;
pub mod division;
mod error_values;
pub mod evaluation;
pub mod expansion;
mod formula;
mod forney;
pub mod generator;
pub mod givens;
pub mod inversion;
mod locator;
pub mod massey;
mod message;
pub mod minimal;
pub mod multiplication;
mod peterson;
mod positions;
pub mod products;
pub mod rolls;
mod roots;
pub mod syndromes;
pub mod view;
