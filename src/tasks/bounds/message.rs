//! The message of a decoded word.

use crate::algebra::Bits;
use crate::codes::linear::LinearCode;
use crate::step::Work;
use crate::step::format::Word;
use crate::tasks::working::sent_message::message_step;

pub fn ask_message(work: &mut Work, code: &LinearCode, codeword: Option<&Bits>) {
    let message = codeword.map(|word| {
        code.generator
            .solve(word)
            .unwrap_or_else(|| word.select(code.message_columns.iter().copied()))
    });
    let method = "See which rows of G add up to it. In a systematic code, read it off.";
    message_step(work, Word::new(code.k()), message, codeword.map(Bits::to_string), method).ask();
}
