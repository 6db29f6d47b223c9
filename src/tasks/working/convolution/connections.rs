//! An adder's equation, in the lettering of any textbook.

use super::givens::Encoder;
use super::names::input_name;
use crate::algebra::Bits;
use crate::notation::Reading;
use crate::notation::text::{excerpt, join, subscript, tidy, value_of};
use crate::step::Typed;
use crate::step::format::{Format, rows};

/// What one adder sums, such as `m + S1`. The value has a bit for each of the code's tap points.
#[derive(Clone)]
pub struct Connections {
    code: Encoder,
    /// The number of the first delay stage. Some books start at 0, and some count the input as
    /// stage 1.
    first_stage: usize,
}

impl Connections {
    pub fn of(code: &Encoder) -> Self {
        Self { code: code.clone(), first_stage: 1 }
    }

    /// The name of each tap point: an input, or a stage numbered through all the registers.
    pub fn names(&self) -> Vec<String> {
        let name = |(point, (input, delay)): (usize, (usize, usize))| match delay {
            0 => input_name(&self.code, input),
            _ => format!("S{}", subscript(point - input)),
        };
        self.code.tap_points().enumerate().map(name).collect()
    }

    /// The tap point of `S2` or `m`, or as other books write them: `m1`, `u(t-1)`, and with several
    /// inputs `u2(t-1)`.
    fn point(&self, term: &Term, first_stage: usize) -> Option<usize> {
        let place = |point| self.code.tap_points().position(|known| known == point);
        match (self.code.k(), term.number, term.delay) {
            (1, Some(stage), None) => place((0, (stage + 1).checked_sub(first_stage)?)),
            (1, None, delay) if !term.is_stage => place((0, delay.unwrap_or(0))),
            (_, Some(stage), None) if term.is_stage => {
                self.names().iter().position(|name| *name == format!("S{}", subscript(stage)))
            }
            (2.., Some(input), delay) if !term.is_stage => {
                place((input.checked_sub(1)?, delay.unwrap_or(0)))
            }
            _ => None,
        }
    }

    /// The number of the first delay stage in a row of these terms.
    fn numbering(&self, terms: &[Term]) -> usize {
        let has = |number| terms.iter().any(|term| term.number == number && term.delay.is_none());
        match has(None) {
            true if has(Some(0)) => 0,
            true => self.first_stage.min(1),
            false if has(Some(self.code.memory() + 1)) => 2,
            false => self.first_stage,
        }
    }
}

/// The text of each term of a sum.
fn split_terms(sum: &str) -> Vec<String> {
    let sum = value_of(sum).to_lowercase().replace("xor", "+").replace("mod 2", "");
    sum.split('+').map(str::trim).filter(|&term| term != "0").map(str::to_owned).collect()
}

/// One term of a sum, taken apart: `u2(t-1)` has the number 2 and the delay 1.
struct Term {
    is_stage: bool,
    number: Option<usize>,
    delay: Option<usize>,
}

impl Term {
    fn read(text: &str) -> Option<Self> {
        let bare: String = text.chars().filter(|c| !" _{}()[]".contains(*c)).collect();
        let small = |digits: &str| digits.parse::<u8>().ok().map(usize::from);
        let (name, delay) = match bare.split_once(['-', '₋']) {
            Some((name, delay)) => (name, Some(small(delay)?)),
            None => (bare.as_str(), None),
        };
        let rest = name.strip_prefix("input").or_else(|| name.strip_prefix(char::is_alphabetic))?;
        // A second letter is the time, or part of a name such as FF1.
        let digits = rest
            .strip_prefix(char::is_alphabetic)
            .or_else(|| rest.strip_suffix(char::is_alphabetic));
        let number = match digits.unwrap_or(rest) {
            "" => None,
            digits => Some(small(digits)?),
        };
        Some(Self { is_stage: name.starts_with(['s', 'r', 'f']), number, delay })
    }
}

impl Format for Connections {
    type Value = Bits;

    fn read(&self, text: &str) -> Reading<Bits> {
        let texts = split_terms(text);
        let unknown = |term: &str| match term {
            "" => "a term is missing".to_owned(),
            _ => format!(
                "'{}' is no input or stage here: write {}",
                excerpt(term),
                self.typed().phrase()
            ),
        };
        let terms: Vec<Term> = texts
            .iter()
            .map(|text| Term::read(text).ok_or_else(|| unknown(text)))
            .collect::<Reading<_>>()?;
        let first_stage = self.numbering(&terms);
        let mut taps = Bits::zeros(self.code.tap_points().count());
        for (term, text) in terms.iter().zip(&texts) {
            let point = self.point(term, first_stage).ok_or_else(|| unknown(text))?;
            taps.set(point, !taps.get(point));
        }
        Ok(taps)
    }

    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        rows::by_subscript(self, text, wanted)
    }

    /// A row that shows how the stages are numbered settles it for the others.
    fn for_rows(&self, rows: &[String]) -> Self {
        let terms = |row: &String| {
            split_terms(row).iter().filter_map(|text| Term::read(text)).collect::<Vec<_>>()
        };
        let shown = rows.iter().map(|row| self.numbering(&terms(row))).find(|&first| first != 1);
        Self { first_stage: shown.unwrap_or(1), ..self.clone() }
    }

    fn write(&self, taps: &Bits) -> String {
        tidy(&self.show(taps))
    }

    fn show(&self, taps: &Bits) -> String {
        let names = self.names();
        if taps.is_zero() {
            "0".into()
        } else {
            join(taps.ones().filter_map(|point| names.get(point)), " + ")
        }
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("a sum such as {} + S1", tidy(&input_name(&self.code, 0))))
    }

    fn difference(&self, entered: &Bits, right: &Bits) -> String {
        match entered.ones().find(|&point| !right.get(point)) {
            Some(_)
                if self.code.k() == 1 && entered.ones().eq(right.ones().map(|point| point + 1)) =>
            {
                "Here m is the current input, and S₁ is the bit from one clock before.".into()
            }
            Some(point) => format!("{} does not belong.", self.names()[point]),
            None => "A connection is missing. Each 1 in the generator is one.".into(),
        }
    }

    fn is_trivial(&self, taps: &Bits) -> bool {
        taps.is_zero()
    }

    fn spellings(&self, taps: &Bits) -> Vec<String> {
        vec![self.write(taps), self.write(taps).replace(' ', "")]
    }
}
