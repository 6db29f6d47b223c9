//! The solver engine. It returns working as data and knows neither conventions nor wording.

pub mod algebraic;
pub mod bch;
pub mod bounds;
pub mod bpsk;
pub mod convolutional;
pub mod cosets;
pub mod division;
pub mod enumeration;
pub mod equivalence;
pub mod free_distance;
pub mod golay;
pub mod hamming;
pub mod information;
pub mod leaders;
pub mod lempel_ziv;
pub mod linear;
pub mod locator;
pub mod meggitt;
pub mod monitor;
pub mod properties;
pub mod reed_solomon;
pub mod register;
pub mod source_codes;
pub mod viterbi;
pub mod weights;
