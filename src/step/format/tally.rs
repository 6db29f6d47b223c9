//! Exact counts of any size.

use num_bigint::BigUint;

use super::{Count, Format};
use crate::limits;
use crate::notation::text::value_of;
use crate::notation::{Reading, read_whole_number};
use crate::step::{Shape, Typed};

/// A number of words, which for a long code has hundreds of digits.
#[derive(Clone, Copy, Debug)]
pub struct Tally;

impl Format for Tally {
    type Value = BigUint;

    fn read(&self, text: &str) -> Reading<BigUint> {
        let digits = value_of(text);
        if let Some(Ok(count)) = (digits.len() <= limits::CODE_LENGTH).then(|| digits.parse()) {
            return Ok(count);
        }
        format!("{:.0}", read_whole_number(text)?)
            .parse()
            .map_err(|_| "this must be a whole number".into())
    }

    fn write(&self, count: &BigUint) -> String {
        count.to_string()
    }

    fn typed(&self) -> Typed {
        Count.typed()
    }

    fn difference(&self, entered: &BigUint, right: &BigUint) -> String {
        Count.difference(&usize::from(entered > right), &usize::from(entered < right))
    }

    fn is_trivial(&self, count: &BigUint) -> bool {
        *count == BigUint::ZERO
    }

    fn shape(&self, count: &BigUint) -> Shape {
        u32::try_from(count)
            .map_or(Shape::Line(self.typed()), |count| Count.shape(&(count as usize)))
    }
}
