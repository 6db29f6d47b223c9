//! Reading a message back from a prefix code or from an arithmetic code.

use super::arithmetic::NARROWEST;
use super::assigned::code_tree;
use super::message::{self, Spelling};
use crate::codes::source_codes::Source;
use crate::figure::{Segment, segments};
use crate::given::{Given, Result};
use crate::notation::read_number;
use crate::notation::text::excerpt;
use crate::notation::text::{counted, join};
use crate::notation::write_number;
use crate::step::format::Digits;
use crate::step::format::{Format, Interval};
use crate::step::{Describe, Effort, Exhibit, Wording};
use crate::tasks::working::entropies::shortened;
use crate::tasks::{Draw, Exercise, Key};
use std::sync::Arc;

const LONGEST: usize = 40;
const ROUNDING: f64 = 1e-14;

pub const RECEIVED: Key = Key::optional(
    "received",
    "Digits to decode, in place of finding the code. The code is then shown",
);

fn format(source: &Source) -> Spelling {
    Spelling(source.names.clone().into())
}

/// With a part that asks for it, rolls what this code sends.
pub fn roll(draw: &mut Draw, code: impl Fn(&Given) -> Result<Vec<String>>) {
    if draw.fields.has("received")
        && let Ok(code) = code(&draw.given())
    {
        let sent: String = (0..6).map(|_| draw.dice.pick(&code)).collect();
        draw.set("received", sent);
    }
}

/// Many codes are right for one source, so the sender's is given.
pub fn with_code(given: &Given, code: Vec<String>, radix: usize) -> Result<Exercise> {
    given.fields.one_of(&["received", "message"], "says what to do")?;
    let source = message::source(given)?;
    let (digits, symbols) = given.fields.required("received", "0110", |text| {
        let digits = Digits { radix, names: Arc::default() }.read(text)?;
        let (mut rest, mut symbols) = (digits.as_str(), Vec::new());
        while !rest.is_empty() {
            let symbol = code.iter().position(|word| rest.starts_with(word)).ok_or_else(|| {
                format!(
                    "`{}` begins with none of the codewords {}",
                    excerpt(rest),
                    shortened(code.clone(), ", ")
                )
            })?;
            rest = &rest[code[symbol].len()..];
            symbols.push(symbol);
        }
        Ok((digits, symbols))
    })?;
    let table = Exhibit::Text(join(
        source.names.iter().zip(&code).map(|(name, word)| format!("{name} = {word}")),
        ",  ",
    ));

    let exercise =
        Exercise::new(format!("The sender uses this code. Decode {digits}."), move |work| {
            work.step("message", format(&source), symbols.clone())
                .result()
                .wording(|| {
                    Wording::new("message", "Which symbols were sent?").hints(
                        "No codeword begins another, so each ends as soon as it is seen.",
                        "Read digits until they make a codeword. Write its symbol, and start \
                         again.",
                        format!(
                            "The digits divide as {}.",
                            join(symbols.iter().map(|&symbol| &code[symbol]), " ")
                        ),
                    )
                })
                .drawn(|| code_tree(&source.names, &code))
                .ask();
        });
    Ok(exercise.showing([table]))
}

pub fn arithmetic(given: &Given, ranges: Vec<(f64, f64)>) -> Result<Exercise> {
    given.fields.one_of(&["received", "message"], "says what to do")?;
    let source = message::source(given)?;
    let length = given
        .fields
        .count("length", 1..=LONGEST)?
        .ok_or_else(|| given.fields.missing("length", "4"))?;
    let tag = given.fields.required("received", "0.308", |text| {
        Some(read_number(text, "")?.value)
            .filter(|tag| (0.0..1.0).contains(tag))
            .ok_or("it must be at least 0, and below 1".into())
    })?;
    let (mut symbols, mut points, mut width) = (Vec::new(), vec![tag], 1.0);
    for index in 0..length {
        // A tag may be the very end of its interval, which rounding must not move it past.
        let symbol = ranges
            .iter()
            .rposition(|&(from, _)| from <= points[index] + ROUNDING / width)
            .unwrap_or(0);
        let (from, to) = ranges[symbol];
        points.push(((points[index] - from) / (to - from)).max(0.0));
        symbols.push(symbol);
        width *= to - from;
    }
    if width < NARROWEST {
        return Err(given.fields.refuse(
            "length",
            "the last interval is narrower than the limit of 10^-11",
            "decode fewer symbols",
        ));
    }

    let statement = format!(
        "Arithmetic coding sends {tag} for {}. The symbols share [0, 1) in the order given. \
         Decode it.",
        counted(length, "symbol")
    );
    Ok(Exercise::new(statement, move |work| {
        let line = |(point, &symbol): (&f64, &usize)| {
            format!("{} is in {}", write_number(*point), source.names[symbol])
        };
        work.step("message", format(&source), symbols.clone())
            .result()
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("message", "Which symbols were sent?").hints(
                    "The number lies in the range of the first symbol.",
                    "Take off the low end of that range, and divide by its width. The result lies \
                     in the range of the next.",
                    format!("{}.", join(points.iter().zip(&symbols).map(line), ", ")),
                )
            })
            .drawn(|| {
                let range =
                    |(name, (from, to)): (&String, &(f64, f64))| Segment::new(name, to - from);
                segments(&[source.names.iter().zip(&ranges).map(range).collect()])
            })
            .shows(|| {
                [Exhibit::Text(shortened(
                    source
                        .names
                        .iter()
                        .zip(&ranges)
                        .map(|(name, range)| format!("{name} {}", Interval.show(range))),
                    "  ",
                ))]
            })
            .ask();
    }))
}
