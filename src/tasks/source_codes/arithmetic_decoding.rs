//! Reading a message back from the number that arithmetic coding sends.

use std::sync::Arc;

use super::message::{self, Spelling};
use super::ranges::{check_width, ranges, shown_ranges};
use crate::codes::source_codes::Source;
use crate::figure::{Segment, segments};
use crate::given::{Given, Result};
use crate::notation::text::{counted, join};
use crate::notation::{read_number, write_number};
use crate::step::{Describe, Effort, Wording, Work};
use crate::tasks::Exercise;

const LONGEST: usize = 40;
const ROUNDING: f64 = 1e-14;

struct Decoded {
    symbols: Vec<usize>,
    /// The number before each symbol is read, scaled back to [0, 1).
    points: Vec<f64>,
    /// Of the last interval.
    width: f64,
}

fn decode(ranges: &[(f64, f64)], tag: f64, length: usize) -> Decoded {
    let mut decoded = Decoded { symbols: Vec::new(), points: Vec::new(), width: 1.0 };
    let mut point = tag;
    for _ in 0..length {
        // A tag may be the very end of its interval, which rounding must not move it past.
        let reach = point + ROUNDING / decoded.width;
        let symbol = ranges.iter().rposition(|&(from, _)| from <= reach).unwrap_or(0);
        decoded.symbols.push(symbol);
        decoded.points.push(point);

        let (from, to) = ranges[symbol];
        point = ((point - from) / (to - from)).max(0.0);
        decoded.width *= to - from;
    }
    decoded
}

pub fn prepare(given: &Given, source: Arc<Source>) -> Result<Exercise> {
    message::one_direction(given)?;
    let fields = given.fields;
    let length =
        fields.count("length", 1..=LONGEST)?.ok_or_else(|| fields.missing("length", "4"))?;
    let tag = fields.required("received", "0.308", |text| match read_number(text, "")?.value {
        tag @ 0.0..1.0 => Ok(tag),
        _ => Err("it must be at least 0, and below 1".into()),
    })?;

    let ranges = ranges(&source);
    let decoded = decode(&ranges, tag, length);
    check_width(given, decoded.width, "length", "decode fewer symbols")?;

    let statement = format!(
        "Arithmetic coding sends {tag} for {}. The symbols share [0, 1) in the order given. \
         Decode it.",
        counted(length, "symbol")
    );
    Ok(Exercise::new(statement, move |work| ask(work, &source, &ranges, &decoded)))
}

fn ask(work: &mut Work, source: &Source, ranges: &[(f64, f64)], decoded: &Decoded) {
    let Decoded { symbols, points, .. } = decoded;
    let line = |(point, &symbol): (&f64, &usize)| {
        format!("{} is in {}", write_number(*point), source.names[symbol])
    };

    work.step("message", Spelling::of(source), symbols.clone())
        .result()
        .effort(Effort::Table)
        .wording(|| {
            Wording::new("message", "Which symbols were sent?").hints(
                "The number lies in the range of the first symbol.",
                "Take off the low end of that range, and divide by its width. The result lies in \
                 the range of the next.",
                format!("{}.", join(points.iter().zip(symbols).map(line), ", ")),
            )
        })
        .drawn(|| {
            let range = |(name, (from, to)): (&String, &(f64, f64))| Segment::new(name, to - from);
            segments(&[source.names.iter().zip(ranges).map(range).collect()])
        })
        .shows(|| [shown_ranges(source, ranges)])
        .ask();
}
