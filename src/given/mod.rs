//! What a problem gives: its code and each part's values, read from an author's text or rolled at
//! random.

mod channels;
mod code;
mod code_keys;
mod convolutional;
mod dice;
mod equations;
mod field_codes;
mod field_size;
mod fields;
mod generator_text;
mod kinds;
mod matrix_codes;
mod matrix_text;
mod named_codes;
mod node;
mod polynomial_codes;
mod probabilities;
pub mod random_code;
mod random_matrices;
mod random_source;
mod random_symbols;
mod refusal;
mod similar_code;
mod sources;
mod stated_code;
mod symbol_codes;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub use channels::{Gaussian, symbol_names};
pub use code::{BlockCode, Code, Family, Origin};
pub use code_keys::LAYOUTS;
pub use dice::{Dice, Level, stable_hash};
pub use field_codes::{field_phrase, read_field};
pub use fields::Fields;
pub use kinds::{KINDS, Kind, read_code, section_of, with_section};
pub use named_codes::{hamming_sized_by, is_unsized_hamming};
pub use node::{Node, Place, Value};
pub use refusal::{Refusal, Result, all_of, both, nearest};
pub use similar_code::template_like;
pub use sources::{Markov, with_visible_spaces};
pub use stated_code::{StatedCode, order_line};
pub use symbol_codes::read_symbols;

use crate::algebra::{Bits, Poly};
use crate::codes::monitor::Monitor;
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::counted;

/// All that one part starts from.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub code: Option<&'a Code>,
    /// The part's own keys.
    pub fields: &'a Fields,
    pub convention: Convention,
    /// Reports the progress of slow work, and cancels it.
    pub monitor: &'a Monitor,
}

impl Given<'_> {
    /// The block code, whose length must be known.
    pub fn block(&self) -> Result<Arc<BlockCode>> {
        let refusal = || {
            Refusal::new(
                &self.fields.at,
                "this task needs a block code of a known length",
                "add n to the code",
            )
        };
        self.code.and_then(Code::block).cloned().ok_or_else(refusal)
    }

    /// The block code and the message under `key`. A CRC takes its length from the message.
    pub fn block_with_message(&self, key: &str) -> Result<(Arc<BlockCode>, Bits)> {
        self.block_with(key, true)
    }

    /// The block code and the whole word under `key`. A CRC takes its length from the word.
    pub fn block_with_word(&self, key: &str) -> Result<(Arc<BlockCode>, Bits)> {
        self.block_with(key, false)
    }

    fn block_with(&self, key: &str, is_message: bool) -> Result<(Arc<BlockCode>, Bits)> {
        let Some(Code::Crc(generator)) = self.code else {
            let code = self.block()?;
            let word = self.word(key, if is_message { code.k } else { code.n })?;
            return Ok((code, word));
        };
        let word = self.bits(key)?;
        let n = word.len() + if is_message { generator.degree() } else { 0 };
        if n <= generator.degree() {
            let cause = format!(
                "`{key}` has {}, but the check bits alone are {}",
                counted(n, "bit"),
                generator.degree()
            );
            return Err(self.fields.refuse(key, cause, "give the whole word, with its message"));
        }
        Ok((
            Arc::new(BlockCode::of_polynomial(
                generator.clone(),
                n,
                Family::Polynomial,
                self.convention,
                None,
            )),
            word,
        ))
    }

    /// A word of any length within the degree limit, as bits or as a polynomial.
    pub fn bits(&self, key: &str) -> Result<Bits> {
        let word = self.fields.required(key, "1011", |text| self.convention.read_word(text, 1))?;
        if word.len() > limits::DEGREE + 1 {
            let cause = format!(
                "`{key}` has {} bits, which is past the limit of {}",
                word.len(),
                limits::DEGREE + 1
            );
            return Err(self.fields.refuse(key, cause, "use a shorter word"));
        }
        Ok(word)
    }

    /// A word of exactly `len` bits, as bits or as a polynomial.
    pub fn word(&self, key: &str, len: usize) -> Result<Bits> {
        let word =
            self.fields.required(key, "1011", |text| self.convention.read_word(text, len))?;
        if word.len() != len {
            let cause =
                format!("`{key}` has {}, but this code takes {len}", counted(word.len(), "bit"));
            return Err(self.fields.refuse(
                key,
                cause,
                format!("write exactly {}, zeros included", counted(len, "bit")),
            ));
        }
        Ok(word)
    }

    pub fn polynomial(&self, key: &str) -> Result<Poly> {
        self.fields.required(key, "x^3 + x + 1", |text| self.convention.read_poly(text))
    }

    /// Refuses a table past the limit before it is built. `instead` names a task that would work.
    pub fn table_fits(&self, rows: usize, cells_per_row: usize, instead: &str) -> Result<()> {
        if limits::table_fits(rows, cells_per_row) {
            Ok(())
        } else {
            Err(table_too_large(&self.fields.at, instead))
        }
    }
}

pub fn table_too_large(at: &Place, instead: &str) -> Refusal {
    let cause = format!(
        "the table to fill in is past the limit of {} rows and {} cells",
        limits::TABLE_ROWS,
        limits::TABLE_CELLS
    );
    Refusal::new(at, cause, format!("make it smaller, or ask for `{instead}`"))
}
