//! The solver engine. It returns working as data and knows neither conventions nor wording.

pub mod bursts;
pub mod cosets;
pub mod division;
pub mod enumeration;
pub mod equivalence;
pub mod hamming;
pub mod leaders;
pub mod linear;
pub mod meggitt;
pub mod properties;
pub mod register;
pub mod weights;
