//! Bit strings.

use super::Reading;
use super::text::{excerpt, value_of};
use crate::algebra::Bits;

pub fn read_bits(text: &str) -> Reading<Bits> {
    if !text.is_empty() && text.bytes().all(|byte| matches!(byte, b'0' | b'1')) {
        return Ok(text.bytes().map(|byte| byte == b'1').collect());
    }
    let text = value_of(text);
    let text = text.trim_end_matches('ᵀ').trim_end_matches("^T");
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

/// `1 0 1 1`, as in a matrix.
pub fn spaced(bits: &Bits) -> String {
    super::text::join(bits.iter().map(u8::from), " ")
}
