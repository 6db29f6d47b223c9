//! Syndromes and error patterns of binary block codes.

pub mod correction;
pub mod meggitt;
pub mod message;
pub mod methods;
pub mod received;
pub mod standard_array;
pub mod syndrome;
pub mod syndrome_table;
pub mod trapping;
