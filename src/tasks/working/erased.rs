//! What filling in the lost symbols of a word has in common, over any field.

use crate::step::format::{Format, OrUncorrectable};
use crate::step::{Describe, Effort, Question, Work};

/// `unit` is "bit" or "symbol".
pub fn statement(written: &str, unit: &str) -> String {
    format!(
        "The word {written} arrives, with ? for each {unit} that is lost. Find the codeword if \
         only one fits best, and its message."
    )
}

/// How the worked solution ends.
pub fn outcome<F: Format>(format: &F, codeword: Option<&F::Value>) -> String {
    match codeword {
        Some(word) => format!("The codeword that fits best is {}.", format.show(word)),
        None => "Several codewords fit as well, so it is uncorrectable.".into(),
    }
}

pub fn codeword_step<'w, 'a, F: Format>(
    work: &'w mut Work<'a>,
    format: F,
    codeword: Option<F::Value>,
) -> Question<'w, 'a, OrUncorrectable<F>> {
    work.step("codeword", OrUncorrectable(format), codeword).result().effort(Effort::Table)
}
