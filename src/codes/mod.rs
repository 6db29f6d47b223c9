//! The solver engine. It returns working as data and knows neither conventions nor wording.

pub mod division;
pub mod leaders;
pub mod linear;
pub mod register;
