//! Probabilities as exact fractions.

use super::Reading;
use super::text::{excerpt, tidy};

/// More figures than this are no one's data, and would not multiply out.
const MOST_FIGURES: usize = 12;

#[derive(Clone, Copy, Debug)]
pub struct Fraction {
    pub top: u128,
    pub bottom: u128,
    /// Whether it was written with a point, and so may have been rounded.
    pub is_decimal: bool,
}

impl Fraction {
    pub fn value(self) -> f64 {
        self.top as f64 / self.bottom as f64
    }
}

/// Reads `3`, `0.25`, `.25`, `25%`, `1e-3` or `1/4`.
pub fn read_fraction(text: &str) -> Reading<Fraction> {
    let text = tidy(text).replace(' ', "");
    if text.starts_with('-') {
        return Err(format!("`{}` is negative", excerpt(&text)));
    }
    let unreadable = || {
        format!(
            "`{}` is not a decimal or a fraction of up to {MOST_FIGURES} figures",
            excerpt(&text)
        )
    };

    let (above, below) = match text.strip_suffix('%') {
        Some(percent) => (percent, "100"),
        None => text.split_once('/').unwrap_or((&text, "1")),
    };
    let (above, below) =
        decimal(above).zip(decimal(below).filter(|below| below.0 > 0)).ok_or_else(unreadable)?;
    Ok(Fraction {
        top: above.0 * below.1,
        bottom: above.1 * below.0,
        is_decimal: text.contains(['.', '%']),
    })
}

/// Its digits, and the power of ten that they are over.
fn decimal(text: &str) -> Option<(u128, u128)> {
    let (text, shift) = text.split_once("e-").unwrap_or((text, "0"));
    let (whole, places) = text.split_once('.').unwrap_or((text, ""));
    let scale = places.len() + usize::from(shift.parse::<u8>().ok()?);
    if whole.len().max(scale) > MOST_FIGURES || whole.len() + places.len() > MOST_FIGURES + 1 {
        return None;
    }
    Some((format!("{whole}{places}").parse().ok()?, 10u128.pow(scale as u32)))
}
