//! Real answers about information, which a student rounds.

use super::Format;
use super::number::{numeric, too_high_or_low};
use crate::notation::text::{tidy, value_of};
use crate::notation::{Reading, read_number, read_quantity, write_number};
use crate::step::{Shape, Typed};

const TOLERANCE: f64 = 0.01;
const UNIT_WORDS: &str = "b bit bps binary digit trit symbol sym letter character block message s \
                          sec second per use channel sh shannon source a";

/// It is right within 1%, or as the true value rounded to two figures or more. Any unit of
/// information may follow it.
#[derive(Clone, Copy, Debug)]
pub struct Measure {
    unit: &'static str,
    /// It is also right within this much.
    slack: f64,
    /// Whether it is at most 1, so that 94.6 is a percentage.
    is_share: bool,
}

impl Measure {
    pub const NUMBER: Self = Self { unit: "", slack: 1e-300, is_share: false };
    pub const BITS: Self = Self { unit: "bit", slack: 1e-9, ..Self::NUMBER };
    pub const BIT_RATE: Self = Self { unit: "bit/s", ..Self::BITS };
    /// Subtracting entropies that were rounded leaves few good figures.
    pub const DIFFERENCE: Self = Self { slack: 0.002, ..Self::BITS };
    pub const EFFICIENCY: Self = Self { is_share: true, ..Self::NUMBER };
}

/// The text before a unit such as `bits/symbol`, and what the unit's prefix multiplies by.
fn without_unit(text: &str) -> Option<(&str, f64)> {
    let number =
        text.trim_end_matches(|symbol: char| symbol.is_alphabetic() || " /.".contains(symbol));
    let unit = text[number.len()..].trim_start().to_lowercase();
    let prefixes = [("kilo", 1e3), ("mega", 1e6), ("k", 1e3), ("m", 1e6), ("g", 1e9)];
    let prefixed = prefixes.into_iter().find_map(|(prefix, scale)| {
        Some((unit.strip_prefix(prefix).filter(|rest| rest.starts_with('b'))?, scale))
    });

    let (unit, scale) = prefixed.unwrap_or((&unit, 1.0));
    let is_known = |word: &str| {
        UNIT_WORDS.split(' ').any(|known| word == known || word.strip_suffix('s') == Some(known))
    };
    unit.split([' ', '/', '.'])
        .filter(|word| !word.is_empty())
        .all(is_known)
        .then_some((number, scale))
}

impl Format for Measure {
    type Value = f64;

    fn read(&self, text: &str) -> Reading<f64> {
        let tidied = tidy(text);
        let (number, scale) =
            without_unit(&tidied).filter(|(number, _)| !number.is_empty()).unwrap_or((text, 1.0));
        let value = read_quantity(number, "")?.value * scale;
        Ok(if self.is_share && value > 2.0 && !text.contains('%') { value / 100.0 } else { value })
    }

    fn write(&self, value: &f64) -> String {
        match self.is_share && *value > 2.0 {
            true => format!("{}%", write_number(value * 100.0)),
            false => write_number(*value),
        }
    }

    fn show(&self, value: &f64) -> String {
        format!("{} {}", self.write(value), self.unit).trim_end().to_owned()
    }

    fn typed(&self) -> Typed {
        Typed::Text("a number, to three figures".into())
    }

    fn difference(&self, entered: &f64, right: &f64) -> String {
        match (entered - right).abs() <= 0.05 * right.abs() {
            true => "That is close, but not within 1%. Keep more figures as you go.".into(),
            false => too_high_or_low(entered, right),
        }
    }

    fn same(&self, entered: &f64, right: &f64) -> bool {
        // With three figures or more, a rounded value is within the tolerance anyway.
        let place = 10f64.powf(right.abs().log10().floor() - 1.0);
        let has_two_figures = ((entered / place).round() - entered / place).abs() < 1e-9;
        let allowed = if has_two_figures { 0.500_001 * place } else { 0.0 };
        (entered - right).abs() <= allowed.max(self.slack).max((TOLERANCE + 1e-12) * right.abs())
    }

    fn is_trivial(&self, value: &f64) -> bool {
        *value == 0.0
    }

    fn shape(&self, value: &f64) -> Shape {
        numeric(*value, (TOLERANCE * value.abs()).max(self.slack))
    }
}

/// One end of an interval of this width. It is right within 1% of that.
#[derive(Clone, Copy, Debug)]
pub struct End {
    pub width: f64,
}

impl Format for End {
    type Value = f64;

    fn read(&self, text: &str) -> Reading<f64> {
        Ok(read_quantity(text, "")?.value)
    }

    fn write(&self, value: &f64) -> String {
        let places = (4.0 - self.width.abs().log10()).clamp(4.0, 16.0) as usize;
        format!("{value:.places$}").trim_end_matches('0').trim_end_matches('.').to_owned()
    }

    fn typed(&self) -> Typed {
        Typed::Text("a decimal, with all its figures".into())
    }

    fn same(&self, entered: &f64, right: &f64) -> bool {
        (entered - right).abs() <= TOLERANCE * self.width
    }

    fn difference(&self, entered: &f64, right: &f64) -> String {
        let side = if entered < right { "low" } else { "high" };
        format!("That is too {side}. Keep every figure, since the interval is narrow.")
    }

    fn shape(&self, value: &f64) -> Shape {
        numeric(*value, TOLERANCE * self.width)
    }
}

/// Both ends, as in `[0.3, 0.37)`.
#[derive(Clone, Copy, Debug)]
pub struct Interval;

impl Format for Interval {
    type Value = (f64, f64);

    fn read(&self, text: &str) -> Reading<(f64, f64)> {
        let text = value_of(text).replace("to", " ");
        let mut ends = text.split(|symbol| " ,[]()".contains(symbol)).filter(|end| !end.is_empty());
        match (ends.next(), ends.next(), ends.next()) {
            (Some(low), Some(high), None) => {
                Ok((read_number(low, "")?.value, read_number(high, "")?.value))
            }
            _ => Err("give two numbers, the low end and the high end".into()),
        }
    }

    fn write(&self, &(low, high): &(f64, f64)) -> String {
        let end = End { width: high - low };
        format!("{} {}", end.write(&low), end.write(&high))
    }

    fn show(&self, interval: &(f64, f64)) -> String {
        format!("[{})", self.write(interval).replace(' ', ", "))
    }

    fn typed(&self) -> Typed {
        Typed::Text("the low end and the high end".into())
    }

    fn same(&self, entered: &(f64, f64), right: &(f64, f64)) -> bool {
        let end = End { width: (right.1 - right.0).abs() };
        end.same(&entered.0, &right.0) && end.same(&entered.1, &right.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_measure_is_read_with_its_unit_and_right_when_rounded() {
        let is_right =
            |format: Measure, text, right| format.same(&format.read(text).unwrap(), &right);
        for text in ["1.46", "1.5", "H(X|Y) = 1.46 bits/symbol", "1.46 bits per symbol.", "73/50"] {
            assert!(is_right(Measure::BITS, text, 1.46), "{text}");
        }
        for text in ["1.4", "1", "1.49", "146"] {
            assert!(!is_right(Measure::BITS, text, 1.46), "{text}");
        }
        for text in ["19.97 kbps", "20 kbit/s", "2e4 b/s"] {
            assert!(is_right(Measure::BIT_RATE, text, 19_974.6), "{text}");
        }
        for text in ["94.6%", "94.6", "0.95"] {
            assert!(is_right(Measure::EFFICIENCY, text, 0.9464), "{text}");
        }
        assert!(Measure::BITS.read("1.4 or 1.5 bits").is_err());
    }
}
