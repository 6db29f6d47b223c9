//! Typed text: tidying it before it is read, and small pieces of writing.

use std::fmt::Display;
use std::fmt::Write;

use super::plain_maths;

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

const LATEX: [(&str, &str); 12] = [
    ("\\oplus", "+"),
    ("\\cdot", "*"),
    ("\\times", "*"),
    ("\\alpha", "α"),
    ("\\left", ""),
    ("\\right", ""),
    ("\\,", " "),
    ("\\;", " "),
    ("\\(", ""),
    ("\\)", ""),
    ("\\[", ""),
    ("\\]", ""),
];

fn scripted(number: impl Display, digits: [char; 10]) -> String {
    number
        .to_string()
        .chars()
        .map(|c| c.to_digit(10).map_or('⁻', |digit| digits[digit as usize]))
        .collect()
}

pub fn superscript(number: impl Display) -> String {
    scripted(number, SUPERSCRIPTS)
}

pub fn subscript(number: usize) -> String {
    scripted(number, SUBSCRIPTS)
}

/// The digit or sign that a raised character stands for.
pub fn lowered(c: char) -> Option<char> {
    match c {
        '⁻' => Some('-'),
        _ => SUPERSCRIPTS
            .iter()
            .position(|&raised| raised == c)
            .map(|digit| char::from(b'0' + digit as u8)),
    }
}

/// Undoes what keyboards, word processors and LaTeX do to mathematics: `$x³ ⊕ １$` becomes `x^3 +
/// 1`.
pub fn tidy(text: &str) -> String {
    // Most text is plain already.
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" -+^,;".contains(&byte)) {
        return text.trim().to_owned();
    }

    let mut tidied = String::with_capacity(text.len());
    let mut raised = false;
    for c in text.chars() {
        let low = if c.is_ascii() { None } else { lowered(c) };
        match (low.is_some(), raised) {
            (true, false) if !tidied.ends_with('^') => tidied.push('^'),
            // Keeps x²1 from running together as x^21.
            (false, true) if c.is_numeric() => tidied.push(' '),
            _ => {}
        }
        raised = low.is_some();
        tidied.extend(low.or_else(|| plain(c)));
    }
    if tidied.contains('\\') {
        tidied =
            LATEX.iter().fold(tidied, |text, (command, meaning)| text.replace(command, meaning));
    }
    // An apostrophe that closes no quotation is a prime, as in s1 s2'.
    let quotes: &[char] =
        if tidied.trim().starts_with('\'') { &['"', '`', '\''] } else { &['"', '`'] };
    tidied.trim().trim_matches(quotes).trim_end_matches('.').trim().to_owned()
}

fn plain(c: char) -> Option<char> {
    Some(match c {
        '$' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => return None,
        '\n' | '\r' | '\u{2028}' => '\n',
        '！'..='～' => char::from_u32(c as u32 - 0xfee0)?,
        '₀'..='₉' => char::from_u32(c as u32 - '₀' as u32 + '0' as u32)?,
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '⊕' => '+',
        '·' | '×' | '⋅' | '∗' | '•' => '*',
        'ˆ' => '^',
        '│' | '¦' | '⋮' => '|',
        '‘' | '’' => '\'',
        '“' | '”' | '„' => '"',
        '、' => ',',
        c if c.is_whitespace() => ' ',
        c => c,
    })
}

/// Tidied text without a leading name, such as `c =` or `g(x) =`.
pub fn value_of(text: &str) -> String {
    let text = plain_maths(text);
    match text.rsplit_once(['=', '≈']) {
        Some((name, value)) if name.contains(char::is_alphabetic) => value.trim().to_owned(),
        _ => text,
    }
}

/// Splits `S1 = a, S2 = a^2` before each name. The names start with one letter, so `c = r + e =
/// 101` stays whole.
pub fn assignments(text: &str) -> Vec<&str> {
    let text = text.trim();
    let Some(initial) = text.chars().next().filter(|c| c.is_alphabetic()) else {
        return vec![text];
    };
    let is_gap = |c: char| c == ',' || c == ' ';
    let ends_value = |c: char| c.is_alphanumeric() || ")]}'".contains(c);

    let mut pieces = Vec::new();
    let mut start = 0;
    let mut after_sign = 0;
    for (sign, _) in text.match_indices('=') {
        // Between two signs stand one assignment's value and the next one's name.
        let between = text[after_sign..sign].trim_end();
        if after_sign > 0
            && let Some((value, name)) = between.rsplit_once(is_gap)
            && name.starts_with(initial)
            && value.trim_end_matches(is_gap).ends_with(ends_value)
        {
            let end = after_sign + value.len();
            pieces.push(text[start..end].trim_end_matches(" and").trim_end_matches(is_gap));
            start = end + 1;
        }
        after_sign = sign + 1;
    }
    pieces.push(&text[start..]);
    pieces
}

/// As [`value_of`], for a list in which each item may have its own name.
pub fn values_of(text: &str) -> String {
    join(assignments(&plain_maths(text)).into_iter().map(value_of), ", ")
}

/// The digits of a text that has nothing else, each as a number.
pub fn lone_digits(text: &str) -> Option<Vec<usize>> {
    text.bytes().map(|byte| byte.is_ascii_digit().then(|| usize::from(byte - b'0'))).collect()
}

/// A key or keyword as it is compared: in lower case, with `-` for `_` and spaces.
pub fn keyword(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-')) {
        return text.to_owned();
    }
    tidy(text).to_lowercase().replace(['_', ' '], "-")
}

/// Whether a terminal would act on this character instead of showing it. A line break is allowed.
pub fn is_unprintable(c: char) -> bool {
    (c.is_control() && c != '\n') || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Text with a space for each character that a terminal would act on.
pub fn printable(text: &str) -> String {
    text.replace(is_unprintable, " ")
}

/// Someone's text, made short and harmless enough to repeat in a message.
pub fn excerpt(text: &str) -> String {
    const SHOWN: usize = 60;
    let mut shown: String =
        text.chars().take(SHOWN).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(SHOWN).is_some() {
        shown.push('…');
    }
    shown
}

pub fn join(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        text += if index > 0 { separator } else { "" };
        _ = write!(text, "{item}");
    }
    text
}

/// "1, 3 and 4", or "none".
pub fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.pop() {
        None => "none".into(),
        Some(last) if items.is_empty() => last,
        Some(last) => format!("{} and {last}", items.join(", ")),
    }
}

/// "The row of P is 11." or "The rows of P are 11 and 01.", where `whose` is " of P".
pub fn named(noun: &str, whose: &str, items: &[impl Display]) -> String {
    let (plural, verb) = if items.len() == 1 { ("", "is") } else { ("s", "are") };
    format!("The {noun}{plural}{whose} {verb} {}.", listed(items))
}

/// "1 bit", "3 bits".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
