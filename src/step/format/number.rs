//! Counts, ratios and measured quantities.

use super::Format;
use crate::notation::prose::mentions;
use crate::notation::text::{superscript, tidy};
use crate::notation::{
    Mention, Number, Reading, Subject, read_count, read_quantity, read_statement,
    read_whole_number, write_number,
};
use crate::step::{Effort, Shape, Typed};

pub(super) fn too_high_or_low<T: PartialOrd>(entered: T, right: T) -> String {
    format!("That is too {}.", if entered > right { "high" } else { "low" })
}

/// A whole percentage is a rounded decimal too.
pub(super) fn as_percentage(number: Number) -> Number {
    if number.last_place == 0.0 { Number { last_place: 0.01, ..number } } else { number }
}

pub(super) fn numeric(value: f64, tolerance: f64) -> Shape {
    Shape::Line(Typed::Number { value, tolerance })
}

/// A whole number of things, up to [`Count::MOST`]. A task that builds something of this size from
/// a student's answer must bound it further.
#[derive(Clone, Copy, Debug)]
pub struct Count;

impl Count {
    pub const MOST: usize = 1 << 30;
}

impl Format for Count {
    type Value = usize;

    const EFFORT: Effort = Effort::Glance;

    fn read(&self, text: &str) -> Reading<usize> {
        NamedCount("").read(text)
    }

    fn write(&self, count: &usize) -> String {
        count.to_string()
    }

    fn typed(&self) -> Typed {
        Typed::Text("a whole number".into())
    }

    fn difference(&self, entered: &usize, right: &usize) -> String {
        too_high_or_low(entered, right)
    }

    fn is_trivial(&self, count: &usize) -> bool {
        *count == 0
    }

    fn shape(&self, count: &usize) -> Shape {
        numeric(*count as f64, 0.0)
    }
}

/// A [`Count`] that these words pick out, where an answer states several: "d = 3, so t = 1".
#[derive(Clone, Copy, Debug)]
pub struct NamedCount(pub &'static str);

impl NamedCount {
    pub const LENGTH: Self = Self("n length");
    pub const DIMENSION: Self = Self("k dimension");
    pub const CHECK_BITS: Self = Self("r check parity redundant");
    pub const DISTANCE: Self = Self("d dmin dfree distance min minimum");
    pub const DETECTS: Self = Self("detect detects detected detecting detection detectable");
    pub const CORRECTS: Self =
        Self("t correct corrects corrected correcting correction correctable");

    /// Whether the text counts errors corrected where those detected are wanted, or the reverse.
    fn is_mistaken_in(self, text: &str) -> bool {
        let pairs = [(Self::DETECTS, "corrects corrected"), (Self::CORRECTS, "detects detected")];
        pairs.iter().any(|(own, other)| {
            own.0 == self.0
                && mentions(text, other)
                && !mentions(text, own.0)
                && !text.contains('=')
        })
    }
}

impl Format for NamedCount {
    type Value = usize;

    const EFFORT: Effort = Effort::Glance;

    fn read(&self, text: &str) -> Reading<usize> {
        let count = read_count(text, self.0)?;
        if self.is_mistaken_in(text) {
            return Err("detecting and correcting differ: say which the question asks for".into());
        }
        if count <= Count::MOST as f64 {
            Ok(count as usize)
        } else {
            Err("that is far too large".into())
        }
    }

    fn write(&self, count: &usize) -> String {
        Count.write(count)
    }

    fn typed(&self) -> Typed {
        Count.typed()
    }

    fn difference(&self, entered: &usize, right: &usize) -> String {
        Count.difference(entered, right)
    }

    fn is_trivial(&self, count: &usize) -> bool {
        Count.is_trivial(count)
    }

    fn shape(&self, count: &usize) -> Shape {
        Count.shape(count)
    }
}

/// A count that may be astronomical, such as 2^k. The value is its logarithm to base 2.
#[derive(Clone, Copy, Debug)]
pub struct Power;

impl Power {
    /// Counts up to 2^this are written out.
    const IN_FULL: f64 = 20.0;
}

impl Subject for Power {
    type Value = f64;

    fn value(&self, text: &str) -> Reading<f64> {
        let tidied = tidy(text).replace("**", "^");
        let last = tidied.rsplit('=').next().unwrap_or_default();
        let bracketed = last.trim().strip_prefix('(').and_then(|rest| rest.split_once(")^"));

        if let Some((base, power)) = bracketed.or(last.split_once('^'))
            && !tidied.contains(['*', 'x'])
        {
            return Ok(read_whole_number(base)?.max(1.0).log2() * read_whole_number(power)?);
        }
        Ok(read_whole_number(text)?.log2())
    }

    fn settle(&self, earlier: &Mention<f64>, later: &Mention<f64>) -> Option<f64> {
        // In `2^32 ≈ 4.3e9` it is the power that is exact.
        let is_rounded = later.text.contains('.') && (earlier.value - later.value).abs() < 0.05;
        if self.same(&earlier.value, &later.value) || earlier.value == later.value {
            Some(later.value)
        } else {
            is_rounded.then_some(earlier.value)
        }
    }
}

impl Format for Power {
    type Value = f64;

    const EFFORT: Effort = Effort::Glance;

    fn read(&self, text: &str) -> Reading<f64> {
        read_statement(self, text)
    }

    fn write(&self, log: &f64) -> String {
        if *log <= Self::IN_FULL {
            format!("{:.0}", log.exp2())
        } else {
            format!("2^{}", write_number(*log))
        }
    }

    fn show(&self, log: &f64) -> String {
        match *log {
            ..=Self::IN_FULL => self.write(log),
            _ if log.fract() == 0.0 => format!("2{}", superscript(log)),
            _ => write_number(log.exp2().round()),
        }
    }

    fn typed(&self) -> Typed {
        Typed::Text("a number, or a power such as 2^5".into())
    }

    fn difference(&self, entered: &f64, right: &f64) -> String {
        too_high_or_low(*entered, *right)
    }

    fn same(&self, entered: &f64, right: &f64) -> bool {
        (entered - right).abs() < 1e-12 * right.max(1.0)
    }

    fn spellings(&self, log: &f64) -> Vec<String> {
        let in_full = (*log < 53.0).then(|| format!("{:.0}", log.exp2()));
        [self.write(log), format!("2^{}", write_number(*log))].into_iter().chain(in_full).collect()
    }
}

/// A fraction such as a code rate. A decimal is right when it is correct to two figures or more.
#[derive(Clone, Copy, Debug)]
pub struct Ratio {
    /// The denominator that it is written with.
    pub over: usize,
}

impl Ratio {
    pub fn of(top: usize, bottom: usize) -> Number {
        (top as f64 / bottom.max(1) as f64).into()
    }
}

impl Format for Ratio {
    type Value = Number;

    const EFFORT: Effort = Effort::Glance;

    fn read(&self, text: &str) -> Reading<Number> {
        let number = read_quantity(text, "")?;
        let is_percentage = text.contains('%') || text.ends_with("cent");
        Ok(if is_percentage { as_percentage(number) } else { number })
    }

    fn write(&self, number: &Number) -> String {
        let top = number.value * self.over as f64;
        let is_fraction =
            number.last_place == 0.0 && self.over > 0 && (top - top.round()).abs() < 1e-9;
        if is_fraction { format!("{top:.0}/{}", self.over) } else { write_number(number.value) }
    }

    fn typed(&self) -> Typed {
        Typed::Text("a fraction or a decimal".into())
    }

    fn difference(&self, entered: &Number, right: &Number) -> String {
        if (entered.value - right.value).abs() < entered.last_place {
            "That is rounded too far. Give a fraction, or more figures.".into()
        } else {
            too_high_or_low(entered.value, right.value)
        }
    }

    fn same(&self, entered: &Number, right: &Number) -> bool {
        let error = entered.value - right.value;
        let place = entered.last_place;
        let rounded_or_cut = error <= place * 0.500_001 && -error < place * 0.999_999;
        error.abs() < 1e-12 || (rounded_or_cut && entered.value >= place * 9.5)
    }

    fn spellings(&self, number: &Number) -> Vec<String> {
        let lowest = (1..=self.over.min(crate::limits::DEGREE))
            .map(|over| Ratio { over }.write(number))
            .find(|text| text.contains('/'));
        let decimals = (2..=4).map(|places| format!("{:.places$}", number.value));
        let short = write_number(number.value);
        [self.write(number)].into_iter().chain(lowest).chain(decimals).chain([short]).collect()
    }

    /// A last zero stays, since 0.90 is right for more values than 0.9.
    fn echo(&self, text: &str) -> Reading<String> {
        let number = self.read(text)?;
        if number.last_place == 0.0 {
            return Ok(write_number(number.value));
        }

        let places = (-number.last_place.log10()).round().clamp(0.0, 12.0) as usize;
        Ok(format!("{:.places$}", number.value))
    }
}

/// A quantity that is right within a relative tolerance.
#[derive(Clone, Copy, Debug)]
pub struct Real {
    pub tolerance: f64,
    /// Empty for a pure number.
    pub unit: &'static str,
}

impl Format for Real {
    type Value = f64;

    fn read(&self, text: &str) -> Reading<f64> {
        read_quantity(text, self.unit).map(|number| number.value)
    }

    fn write(&self, value: &f64) -> String {
        let short = write_number(*value);
        if self.read(&short).is_ok_and(|rounded| self.same(&rounded, value)) {
            short
        } else {
            value.to_string()
        }
    }

    fn show(&self, value: &f64) -> String {
        let text = self.write(value);
        let text = match text.split_once('e') {
            Some((digits, power)) => format!("{digits} × 10{}", superscript(power)),
            None => text,
        };
        format!("{text} {}", self.unit).trim_end().to_owned()
    }

    fn typed(&self) -> Typed {
        Typed::Text("a number".into())
    }

    fn difference(&self, entered: &f64, right: &f64) -> String {
        if (entered - right).abs() <= 0.1 * right.abs() && self.tolerance >= 1e-3 {
            format!(
                "That is close, but not within {}%. Keep more figures.",
                write_number(self.tolerance * 100.0)
            )
        } else {
            too_high_or_low(*entered, *right)
        }
    }

    fn same(&self, entered: &f64, right: &f64) -> bool {
        (entered - right).abs() <= (self.tolerance + 1e-12) * right.abs()
    }

    fn is_trivial(&self, value: &f64) -> bool {
        *value == 0.0
    }

    fn shape(&self, value: &f64) -> Shape {
        numeric(*value, self.tolerance * value.abs())
    }
}
