//! The part of [0, 1) that arithmetic coding gives each symbol.

use crate::codes::source_codes::Source;
use crate::given::{Given, Result};
use crate::step::Exhibit;
use crate::step::format::{Format, Interval};
use crate::tasks::working::lists::shortened;

/// A double cannot place the ends of a narrower interval to 1% of it.
const NARROWEST: f64 = 1e-11;

pub fn ranges(source: &Source) -> Vec<(f64, f64)> {
    let mut ranges = Vec::new();
    let mut before = 0;
    for weight in &source.weights {
        ranges.push((source.share(before), source.share(before + weight)));
        before += weight;
    }
    ranges
}

pub fn shown_ranges(source: &Source, ranges: &[(f64, f64)]) -> Exhibit {
    let named = source.names.iter().zip(ranges);
    Exhibit::Text(shortened(
        named.map(|(name, range)| format!("{name} {}", Interval.show(range))),
        "  ",
    ))
}

/// Refuses a last interval that is too narrow, for which `key` is to blame.
pub fn check_width(given: &Given, width: f64, key: &str, help: &str) -> Result<()> {
    if width < NARROWEST {
        let cause = "the last interval is narrower than the limit of 10^-11";
        return Err(given.fields.refuse(key, cause, help));
    }
    Ok(())
}
