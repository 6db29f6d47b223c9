//! Bit strings.

use super::Reading;
use super::text::{excerpt, value_of};
use crate::algebra::Bits;

pub fn read_bits(text: &str) -> Reading<Bits> {
    if !text.is_empty() && text.bytes().all(|byte| matches!(byte, b'0' | b'1')) {
        return Ok(text.bytes().map(|byte| byte == b'1').collect());
    }
    let text = value_of(text);
    let text = untransposed(&text);
    if let Some(bits) = read_radix(text) {
        return Ok(bits);
    }
    let mut bits = Bits::default();
    for c in text.strip_prefix("0b").or(text.strip_prefix("0B")).unwrap_or(text).chars() {
        match c {
            '0' | '1' => bits.push(c == '1'),
            ' ' | '\n' | ',' | ';' | '|' | '_' | '&' | '\'' | '(' | ')' | '[' | ']' | '{' | '}' => {
            }
            'o' | 'O' => return Err(format!("'{c}' is a letter: type the digit 0")),
            'l' | 'I' => return Err(format!("'{c}' is a letter: type the digit 1")),
            '2'..='9' => return Err(format!("'{c}' is not a bit: in GF(2), 1 + 1 = 0")),
            _ => {
                return Err(format!(
                    "'{}' is not a bit: type only 0 and 1",
                    excerpt(&c.to_string())
                ));
            }
        }
    }
    if bits.is_empty() { Err("there are no bits here: type 0s and 1s".into()) } else { Ok(bits) }
}

pub(super) fn untransposed(text: &str) -> &str {
    ["ᵀ", "^T", "^t", "^{T}", "^{t}"].iter().fold(text, |text, sign| text.trim_end_matches(sign))
}

/// The digits of a number that is marked by one of these prefixes or suffixes, in lower case.
fn marked_digits(text: &str, prefixes: &[&str], suffixes: &[&str]) -> Option<String> {
    let text = text.trim().to_lowercase();
    let after = prefixes.iter().find_map(|prefix| text.strip_prefix(prefix));
    let unprefixed = after.unwrap_or(&text);
    let before = suffixes.iter().find_map(|suffix| unprefixed.strip_suffix(suffix));
    let digits = before.or(after)?.replace(" 0x", "").replace([' ', '_', '(', ')'], "");
    (!digits.is_empty()).then_some(digits)
}

fn hex_digits(text: &str) -> Option<Vec<u32>> {
    let suffixes = ["_16", "_{16}", "(hex)", "in hex", "hex", "h"];
    let digits = marked_digits(text, &["0x", "hex "], &suffixes)?;
    // A word such as "each" is no number.
    let last = text.rsplit(' ').next().unwrap_or_default();
    let is_word =
        last.len() > 1 && last.ends_with('h') && last.chars().all(|c| c.is_ascii_lowercase());
    digits.chars().map(|c| c.to_digit(16).filter(|_| !is_word)).collect()
}

/// Whether the text is marked as hexadecimal, as in `0xA4F`, `A4Fh` or `A4F₁₆`.
pub fn is_hex(text: &str) -> bool {
    hex_digits(&value_of(text)).is_some()
}

/// The bits of a number that is marked as hexadecimal, four to a digit, or as binary.
pub(super) fn read_radix(text: &str) -> Option<Bits> {
    if let Some(digits) = hex_digits(text) {
        let bits = |digit: u32| (0..4).rev().map(move |place| digit >> place & 1 == 1);
        return Some(digits.into_iter().flat_map(bits).collect());
    }
    let digits = marked_digits(text, &["0b"], &["_2", "_{2}", "(binary)", "in binary"])?;
    digits.chars().map(|c| c.to_digit(2).map(|bit| bit == 1)).collect()
}

/// The bits of a decimal number, with no leading zeros. Digits that could be bits, such as 10, must
/// be marked as decimal.
pub fn read_decimal(text: &str) -> Option<Bits> {
    let marks = ["_{10}", ")_10", "(decimal)", "in decimal", "decimal"];
    let marked = marked_digits(text, &["decimal "], &marks);
    let digits = marked.as_deref().unwrap_or(text.trim_end_matches("_10"));
    let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit());
    let is_decimal = marked.is_some() || digits.contains(|c| ('2'..='9').contains(&c));
    let number: u64 = digits.parse().ok().filter(|_| is_plain && is_decimal)?;
    Some(format!("{number:b}").bytes().map(|byte| byte == b'1').collect())
}

/// `1 0 1 1`, as in a matrix.
pub fn spaced(bits: &Bits) -> String {
    let mut text: String = bits.iter().map(|bit| if bit { "1 " } else { "0 " }).collect();
    text.pop();
    text
}
