//! Rates and frequencies: reading, rounding and writing them.

use crate::given::{Given, Result};
use crate::notation::{read_number, write_number};

/// The rate or frequency under `key`, if there is one.
pub fn positive(given: &Given, key: &str, unit: &str) -> Result<Option<f64>> {
    let value =
        given.fields.optional(key, &format!("64 k{unit}"), |text| read_number(text, unit))?;
    match value.map(|number| number.value) {
        Some(value) if !(1.0..=1e12).contains(&value) => {
            let cause = format!("`{key}` is outside the limit of 1 to 10¹² {unit}");
            Err(given.fields.refuse(key, cause, format!("use a value such as 64 k{unit}")))
        }
        value => Ok(value),
    }
}

/// `64 kHz`.
pub fn with_prefix(value: f64, unit: &str) -> String {
    let prefixes = [(1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (scale, prefix) =
        prefixes.into_iter().find(|(scale, _)| value >= *scale).unwrap_or((1.0, ""));
    format!("{} {prefix}{unit}", write_number(value / scale))
}
