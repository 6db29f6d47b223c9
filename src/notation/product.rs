//! Products of syndrome bits, such as `s1 s2 s3'`.

use std::iter::Peekable;
use std::str::Chars;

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
const PRIMES: [char; 2] = ['\'', '′'];

/// For each of s1 to s`len`, whether it is a factor as it is (`true`), inverted (`false`) or not at
/// all. Plain bits stand for the product that detects them.
pub fn read_product(text: &str, len: usize) -> Reading<Vec<Option<bool>>> {
    let mut text = value_of(text).to_lowercase();
    for (word, sign) in WORDS {
        text = text.replace(word, sign);
    }
    if !text.contains(char::is_alphabetic) {
        return Ok(read_bits(&text)?.iter().map(Some).collect());
    }
    if has_group(&text) {
        return Err("write each factor on its own, without brackets around several".into());
    }

    let plain = text.replace(['(', ')', '{', '}'], "");
    let mut chars = plain.chars().peekable();
    let mut term = vec![None; len];
    let mut inverts_next = false;
    while let Some(c) = chars.next() {
        match c {
            '~' | '!' | '¬' | '/' => inverts_next = !inverts_next,
            ' ' | '*' | '.' | '&' | '∧' | ',' => {}
            's' => {
                let (number, is_inverted) = read_factor(&mut chars)?;
                let Some(input) = term.get_mut(number.wrapping_sub(1)) else {
                    return Err(format!("there is no s{number}: the bits run from s1 to s{len}"));
                };
                // Two inversions cancel.
                if input.replace(is_inverted == inverts_next).is_some() {
                    return Err(format!("s{number} is there twice"));
                }
                inverts_next = false;
            }
            '+' | '|' | '∨' => {
                return Err("an AND gate makes a product, such as s1 s2', and not a sum".into());
            }
            _ => {
                let stray = excerpt(&c.to_string());
                return Err(format!("'{stray}' does not belong in a product such as s1 s2'"));
            }
        }
    }
    if inverts_next { Err("the last sign has nothing to invert".into()) } else { Ok(term) }
}

/// Whether brackets hold several factors, other than a pair around the whole product.
fn has_group(text: &str) -> bool {
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    let holds_several = |opened: &str| {
        opened.split([')', '}']).next().is_some_and(|inside| inside.matches('s').count() > 1)
    };
    inner.split(['(', '{']).skip(1).any(holds_several)
}

/// What follows an `s`: its number, and whether its bars and primes invert it.
fn read_factor(chars: &mut Peekable<Chars>) -> Reading<(usize, bool)> {
    let is_part = |c: &char| c.is_ascii_digit() || BARS.contains(c) || PRIMES.contains(c);
    let factor: String = std::iter::from_fn(|| chars.next_if(is_part)).collect();

    let digits: String = factor.chars().filter(char::is_ascii_digit).collect();
    let number = digits.parse().map_err(|_| "each s needs its number, as in s1")?;
    let is_primed = factor.matches(PRIMES).count() % 2 == 1;
    Ok((number, factor.contains(BARS) != is_primed))
}
