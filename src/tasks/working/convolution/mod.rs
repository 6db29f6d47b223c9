//! Convolutional encoders, their tables and their trellises.

pub mod columns;
pub mod connections;
pub mod encoding;
pub mod figures;
pub mod formats;
pub mod generator_matrix;
pub mod givens;
pub mod names;
mod state_names;
pub mod state_table;
pub mod survivors;
pub mod transform;
pub mod walk;
pub mod wiring;
