//! Counts and measured quantities, as they are stated in answers.

use super::bits::read_radix;
use super::latex::plain_maths;
use super::prose::is_among;
use super::statement::{Mention, Subject, read_statement};
use super::{Number, Reading, read_number, read_whole_number};

/// The words for 0, 1, 2 and so on.
const NUMBER_WORDS: [&str; 17] = [
    "zero none nil zeroth",
    "one first single",
    "two second double",
    "three third triple",
    "four fourth",
    "five fifth",
    "six sixth",
    "seven seventh",
    "eight eighth",
    "nine ninth",
    "ten tenth",
    "eleven eleventh",
    "twelve twelfth",
    "thirteen thirteenth",
    "fourteen fourteenth",
    "fifteen fifteenth",
    "sixteen sixteenth",
];

/// Turns of phrase, and plainer ones that mean the same.
const IDIOMS: [(&str, &str); 13] = [
    ("no. ", "number "),
    ("#", " "),
    ("-bit", " bit"),
    ("-error", " error"),
    ("-stage", " stage"),
    ("-state", " state"),
    (" or fewer", ""),
    (" or less", ""),
    ("no error", "0 error"),
    ("no bit", "0 bit"),
    ("error free", "0 errors"),
    ("error-free", "0 errors"),
    ("cannot correct any", "corrects 0"),
];

/// The text with `7` for "seven", "seventh" and "7th".
pub(super) fn in_figures(text: &str) -> String {
    let text = text.to_lowercase();
    let text = IDIOMS.iter().fold(text, |text, (idiom, plain)| text.replace(idiom, plain));
    let figures = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        let suffix = word.trim_start_matches(|c: char| c.is_ascii_digit());
        let number = match NUMBER_WORDS.iter().position(|names| is_among(word, names)) {
            Some(number) => number.to_string(),
            None if suffix != word && is_among(suffix, "st nd rd th") => word.replace(suffix, ""),
            None => word.to_owned(),
        };
        number + &piece[word.len()..]
    };
    let text = text.replace("^{th}", "th").replace("^th", "th");
    text.split_inclusive(|c: char| !c.is_alphanumeric()).map(figures).collect()
}

struct Whole<'a> {
    names: &'a str,
}

/// Whether these are the bits of the number, from either end.
fn is_binary_for(text: &str, number: f64) -> bool {
    let digits: String = text.chars().filter(|c| !" ()[]".contains(*c)).collect();
    let spells =
        |digits: &str| u32::from_str_radix(digits, 2).is_ok_and(|n| number == f64::from(n));
    digits.len() > 1 && (spells(&digits) || spells(&digits.chars().rev().collect::<String>()))
}

impl Subject for Whole<'_> {
    type Value = f64;

    fn value(&self, text: &str) -> Reading<f64> {
        match read_radix(text).filter(|bits| bits.len() <= 32) {
            Some(bits) => Ok(bits.number() as f64),
            None => read_whole_number(text),
        }
    }

    fn settle(&self, earlier: &Mention<f64>, later: &Mention<f64>) -> Option<f64> {
        if earlier.value == later.value || is_binary_for(&earlier.text, later.value) {
            return Some(later.value);
        }
        is_binary_for(&later.text, earlier.value).then_some(earlier.value)
    }

    fn names(&self) -> &str {
        self.names
    }
}

/// Reads a whole number from a statement such as "d = 3, so it corrects one error". Where there are
/// several, `names` has the words that pick this one out.
pub fn read_count(text: &str, names: &str) -> Reading<f64> {
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return read_whole_number(text);
    }
    // A label stays as it is, since "single errors = 7" counts seven.
    let text = plain_maths(text);
    let (labels, rest) = text.split_at(text.rfind(['=', ':']).unwrap_or(0));
    read_statement(&Whole { names }, &(labels.to_owned() + &in_figures(rest)))
}

struct Measured<'a> {
    unit: &'a str,
}

impl Subject for Measured<'_> {
    type Value = Number;

    fn value(&self, text: &str) -> Reading<Number> {
        read_number(text, self.unit)
    }

    fn settle(&self, earlier: &Mention<Number>, later: &Mention<Number>) -> Option<Number> {
        // Working may be rounded as it goes, and may leave its unit to the end.
        let is_product = earlier.text.contains(['*', 'x', '(']);
        let lacks_unit = !self.unit.is_empty() && !earlier.text.ends_with(char::is_alphabetic);
        let scales: &[f64] = if lacks_unit { &[1.0, 1e3, 1e6, 1e9] } else { &[1.0] };

        let rounding = earlier.value.last_place.max(later.value.last_place);
        let room = rounding.max(0.05 * later.value.value.abs());
        let agrees = |scale: &f64| (earlier.value.value * scale - later.value.value).abs() <= room;
        (is_product || scales.iter().any(agrees)).then_some(later.value)
    }
}

/// Reads a number from a statement such as "R = 4/7 ≈ 0.57", scaled by any prefix before `unit`.
pub fn read_quantity(text: &str, unit: &str) -> Reading<Number> {
    read_statement(&Measured { unit }, text)
}
