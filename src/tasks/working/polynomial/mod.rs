//! Arithmetic on binary polynomials, and the registers and encoders of g(x).

pub mod clock;
pub mod dividing;
pub mod division_faults;
pub mod encoder;
pub mod even_weight;
pub mod generator;
pub mod long_division;
pub mod long_multiplication;
pub mod raising;
pub mod register;
pub mod terms;
pub mod trace;
