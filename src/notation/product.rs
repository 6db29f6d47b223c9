//! Products of syndrome bits, such as `s1 s2 s3'`.

use super::text::{excerpt, value_of};
use super::{Reading, read_bits};

/// Words and LaTeX commands, each before any that it contains.
const WORDS: [(&str, &str); 9] = [
    ("\\overline", "~"),
    ("\\bar", "~"),
    ("\\lnot", "~"),
    ("\\neg", "~"),
    ("not", "~"),
    ("\\land", " "),
    ("\\wedge", " "),
    ("and", " "),
    ("_", ""),
];
/// A combining macron or overline.
const BARS: [char; 2] = ['\u{304}', '\u{305}'];

/// For each of s1 to s`len`, whether it is a factor as it is (`true`), inverted (`false`) or not at
/// all. Plain bits stand for the product that detects them.
pub fn read_product(text: &str, len: usize) -> Reading<Vec<Option<bool>>> {
    let text = WORDS
        .iter()
        .fold(value_of(text).to_lowercase(), |text, (word, sign)| text.replace(word, sign));
    if !text.contains(char::is_alphabetic) {
        return Ok(read_bits(&text)?.iter().map(Some).collect());
    }
    let whole = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(&text);
    let is_group = |opened: &str| {
        opened.split([')', '}']).next().is_some_and(|inner| inner.matches('s').count() > 1)
    };
    if whole.split(['(', '{']).skip(1).any(is_group) {
        return Err("write each factor on its own, without brackets around several".into());
    }
    let plain = text.replace(['(', ')', '{', '}'], "");
    let (mut term, mut chars, mut inverted) = (vec![None; len], plain.chars().peekable(), false);
    while let Some(c) = chars.next() {
        match c {
            '~' | '!' | '¬' | '/' => inverted = !inverted,
            ' ' | '*' | '.' | '&' | '∧' | ',' => {}
            's' => {
                let is_part =
                    |c: &char| c.is_ascii_digit() || BARS.contains(c) || matches!(c, '\'' | '′');
                let factor: String = std::iter::from_fn(|| chars.next_if(is_part)).collect();
                let digits: String = factor.chars().filter(char::is_ascii_digit).collect();
                let number: usize =
                    digits.parse().map_err(|_| "each s needs its number, as in s1".to_owned())?;
                let primes = factor.matches(['\'', '′']).count();
                let straight =
                    !(std::mem::take(&mut inverted) ^ factor.contains(BARS) ^ (primes % 2 == 1));
                let input = term.get_mut(number.wrapping_sub(1));
                let input = input.ok_or_else(|| {
                    format!("there is no s{number}: the bits run from s1 to s{len}")
                })?;
                if input.replace(straight).is_some() {
                    return Err(format!("s{number} is there twice"));
                }
            }
            '+' | '|' | '∨' => {
                return Err("an AND gate makes a product, such as s1 s2', and not a sum".into());
            }
            _ => {
                return Err(format!(
                    "'{}' does not belong in a product such as s1 s2'",
                    excerpt(&c.to_string())
                ));
            }
        }
    }
    if inverted { Err("the last sign has nothing to invert".into()) } else { Ok(term) }
}
