//! What follows from a generator that the student has designed.

use crate::step::format::Count;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};

/// Later parts go on with the student's own generator.
pub const KEPT_GENERATOR: &str = "symbol-generator";

/// Asks for k, once the student has a generator of this degree.
pub fn dimension(work: &mut Work, n: usize, degree: usize, x: char, generator: Exhibit) {
    let k = n.saturating_sub(degree);
    work.step("k", Count, k)
        .result()
        .wording(|| {
            Wording::new("k", format!("What k does the degree of g({x}) give?")).hints(
                "The generator's degree is the number of checks, n − k.",
                format!("Take the degree from n = {n}."),
                format!("k = {n} − {degree} = {k}."),
            )
        })
        .recalls(|| [generator])
        .slip(Slip::ChecksForMessage, || degree)
        .explain(|&entered| {
            Some(match entered + 1 == k {
                true => "Did you count the coefficients? The degree is the highest power, one \
                         fewer."
                    .into(),
                false => format!("With k = {entered}, n − k would not be the degree of g({x})."),
            })
        })
        .ask();
}
