//! Exact counts of any size.

use num_bigint::BigUint;

use super::number::too_high_or_low;
use super::{Count, Format, rows};
use crate::limits;
use crate::notation::text::value_of;
use crate::notation::{Reading, read_count};
use crate::step::{Shape, Typed};

/// A number of words, which for a long code has hundreds of digits.
#[derive(Clone, Copy, Debug)]
pub struct Tally;

impl Format for Tally {
    type Value = BigUint;

    fn read(&self, text: &str) -> Reading<BigUint> {
        let digits = value_of(text);
        // Up to 15 digits, a count is exact as a float too.
        if (16..=limits::CODE_LENGTH).contains(&digits.len())
            && let Ok(count) = digits.parse()
        {
            return Ok(count);
        }
        format!("{:.0}", read_count(text, "")?)
            .parse()
            .map_err(|_| "this must be a whole number".into())
    }

    /// The rows are the counts of each weight from 0. Where a list skips weights, they have none.
    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        let Some(counts) = enumerator(text).or_else(|| rows::subscripted(self, text, wanted))
        else {
            return Ok(rows::as_typed(self, text, wanted));
        };
        let skips = counts.iter().any(|(weight, _)| *weight >= counts.len());
        let fills = skips && counts.len() > 1;
        let or_zero = |row: String| if fills && row.is_empty() { "0".into() } else { row };
        Ok(rows::placed(counts, wanted)?.into_iter().map(or_zero).collect())
    }

    fn write(&self, count: &BigUint) -> String {
        count.to_string()
    }

    fn typed(&self) -> Typed {
        Count.typed()
    }

    fn difference(&self, entered: &BigUint, right: &BigUint) -> String {
        too_high_or_low(entered, right)
    }

    fn is_trivial(&self, count: &BigUint) -> bool {
        *count == BigUint::ZERO
    }

    fn shape(&self, count: &BigUint) -> Shape {
        u32::try_from(count)
            .map_or(Shape::Line(self.typed()), |count| Count.shape(&(count as usize)))
    }
}

/// The power and coefficient of each term of a weight enumerator, such as `1 + 7z^3 + z^7`.
fn enumerator(text: &str) -> Option<Vec<(usize, String)>> {
    let sum = value_of(text).replace([' ', '*', '{', '}'], "");
    let variable = sum.chars().find(|c| c.is_alphabetic())?;
    let term = |term: &str| {
        let (count, power) = match term.split_once(variable) {
            None => (term, 0),
            Some((count, "")) => (count, 1),
            Some((count, power)) => (count, power.trim_start_matches('^').parse().ok()?),
        };
        let is_count = !term.is_empty() && count.bytes().all(|byte| byte.is_ascii_digit());
        is_count.then(|| (power, if count.is_empty() { "1" } else { count }.to_owned()))
    };
    sum.contains('+').then(|| sum.split('+').map(term).collect())?
}
