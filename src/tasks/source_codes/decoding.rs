//! Reading a message back from a prefix code.

use std::sync::Arc;

use super::assigned::code_tree;
use super::message::{self, Spelling};
use crate::given::{Given, Result};
use crate::notation::Reading;
use crate::notation::text::{excerpt, join};
use crate::step::format::{Digits, Format};
use crate::step::{Describe, Exhibit, Wording};
use crate::tasks::working::lists::shortened;
use crate::tasks::{Draw, Exercise, Key};

pub const RECEIVED: Key = Key::optional(
    "received",
    "Digits to decode, in place of finding the code. The code is then shown",
);

/// With a part that asks for it, rolls what this code sends.
pub fn roll(draw: &mut Draw, code: impl Fn(&Given) -> Result<Vec<String>>) {
    if draw.fields.has("received")
        && let Ok(code) = code(&draw.given())
    {
        let sent: String = (0..6).map(|_| draw.dice.pick(&code)).collect();
        draw.set("received", sent);
    }
}

/// The symbols that these digits spell.
fn decoded(code: &[String], digits: &str) -> Reading<Vec<usize>> {
    let mut symbols = Vec::new();
    let mut rest = digits;
    while !rest.is_empty() {
        let Some(symbol) = code.iter().position(|word| rest.starts_with(word)) else {
            let words = shortened(code.to_vec(), ", ");
            return Err(format!("`{}` begins with none of the codewords {words}", excerpt(rest)));
        };
        rest = &rest[code[symbol].len()..];
        symbols.push(symbol);
    }
    Ok(symbols)
}

/// Many codes are right for one source, so the sender's is given.
pub fn with_code(given: &Given, code: Vec<String>, radix: usize) -> Result<Exercise> {
    message::one_direction(given)?;
    let source = message::source(given)?;
    let (digits, symbols) = given.fields.required("received", "0110", |text| {
        let digits = Digits { radix, names: Arc::default() }.read(text)?;
        let symbols = decoded(&code, &digits)?;
        Ok((digits, symbols))
    })?;

    let entries = source.names.iter().zip(&code).map(|(name, word)| format!("{name} = {word}"));
    let table = Exhibit::Text(join(entries, ",  "));
    let statement = format!("The sender uses this code. Decode {digits}.");
    let exercise = Exercise::new(statement, move |work| {
        work.step("message", Spelling::of(&source), symbols.clone())
            .result()
            .wording(|| {
                let words = join(symbols.iter().map(|&symbol| &code[symbol]), " ");
                Wording::new("message", "Which symbols were sent?").hints(
                    "No codeword begins another, so each ends as soon as it is seen.",
                    "Read digits until they make a codeword. Write its symbol, and start again.",
                    format!("The digits divide as {words}."),
                )
            })
            .drawn(|| code_tree(&source.names, &code))
            .ask();
    });
    Ok(exercise.showing([table]))
}
