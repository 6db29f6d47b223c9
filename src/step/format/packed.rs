//! A matrix as one value, for keeping it from one part of a problem to the next.

use super::Format;
use crate::algebra::Matrix;
use crate::notation::{Reading, read_bits};
use crate::step::Typed;

/// Rows of `width` bits, written one after another.
#[derive(Clone, Copy, Debug)]
pub struct Packed {
    pub width: usize,
}

impl Format for Packed {
    type Value = Matrix;

    fn read(&self, text: &str) -> Reading<Matrix> {
        let bits = read_bits(text)?;
        let width = self.width;
        Ok(Matrix::new(
            width,
            (0..bits.len()).step_by(width.max(1)).map(|start| bits.slice(start..start + width)),
        ))
    }

    fn write(&self, matrix: &Matrix) -> String {
        matrix.rows().iter().map(ToString::to_string).collect()
    }

    fn typed(&self) -> Typed {
        Typed::Bits
    }
}
