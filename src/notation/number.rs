//! Numbers: fractions, decimals, powers and scientific notation.

use super::prose::split_outside;
use super::text::excerpt;
use super::{Reading, plain_maths};
use crate::limits;

/// Room for any number written in full, with its working before it.
const LONGEST_TEXT: usize = 4096;

/// Units in words, each before any that it contains.
const UNIT_WORDS: [(&str, &str); 11] = [
    (" per ", "/"),
    ("second", "s"),
    ("sec", "s"),
    ("hertz", "hz"),
    ("kilo", "k"),
    ("mega", "m"),
    ("giga", "g"),
    ("bits", "b"),
    ("bit", "b"),
    ("/s", "ps"),
    (" ", ""),
];

const BRACKETS: [char; 6] = ['(', ')', '[', ']', '{', '}'];
const FRACTION_SIGNS: [(char, &str); 5] =
    [('½', "1/2"), ('⅓', "1/3"), ('⅔', "2/3"), ('¼', "1/4"), ('¾', "3/4")];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    pub value: f64,
    /// The place value of the last digit of a decimal. Zero for an exact number, such as a
    /// fraction.
    pub last_place: f64,
}

impl From<f64> for Number {
    fn from(value: f64) -> Self {
        Self { value, last_place: 0.0 }
    }
}

/// Reads a number, scaled by any SI prefix before `unit`.
pub fn read_number(text: &str, unit: &str) -> Reading<Number> {
    read(text, unit, false)
}

/// Reads a count. Since it is whole, a comma in `1,024` can only group digits.
pub fn read_whole_number(text: &str) -> Reading<f64> {
    if let Ok(count) = text.parse::<u32>() {
        return Ok(count.into());
    }

    let Number { value, .. } = read(text, "", true)?;
    if value >= 0.0 && value.fract() == 0.0 {
        Ok(value)
    } else {
        Err("this must be a whole number".into())
    }
}

fn read(text: &str, unit: &str, whole: bool) -> Reading<Number> {
    if text.len() > LONGEST_TEXT {
        return Err("this is far too long for a number".into());
    }
    let text = plain_maths(text).replace("{,}", ",");
    let text = text.rsplit(['=', '≈', '~']).next().unwrap_or_default().trim();
    let (text, scale) = without_unit(text, unit)?;

    let number = match mixed_number(text) {
        Some(value) => value.into(),
        None => quotient(&with_plain_signs(text)?, whole)?,
    };
    let value = number.value * scale;
    if !value.is_finite() {
        return Err("this number is too large, or divides by zero".into());
    }
    Ok(Number { value, last_place: number.last_place * scale })
}

/// As in `2½`.
fn mixed_number(text: &str) -> Option<f64> {
    let (sign, fraction) = FRACTION_SIGNS.into_iter().find(|(sign, _)| text.ends_with(*sign))?;
    let units: u32 = text.strip_suffix(sign)?.trim().parse().ok()?;
    Some(f64::from(units) + quotient(fraction, false).ok()?.value)
}

/// The text with one spelling for each operation, and with round brackets that pair up.
fn with_plain_signs(text: &str) -> Reading<String> {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut text = text
        .to_lowercase()
        .replace("**", "^")
        .replace("\\frac", "")
        .replace("}{", "/")
        .replace('x', "*")
        .replace([':', '÷', '⁄'], "/");
    if !text.is_ascii() {
        for (sign, fraction) in FRACTION_SIGNS {
            text = text.replace(sign, &format!("{{{fraction}}}"));
        }
    }
    if text.split_once(" (").is_some_and(|(before, _)| before.ends_with(is_digit)) {
        return Err("there are two numbers here: give just one".into());
    }
    if !text.contains(BRACKETS) {
        return Ok(text);
    }

    // As in `3(0.1)^2(0.9)`, a factor in round brackets needs no sign.
    let mut signed = String::with_capacity(text.len());
    for c in text.chars() {
        let opens_factor =
            c == '(' && signed.trim_end().ends_with(|c| is_digit(c) || ")}".contains(c));
        let follows_factor = is_digit(c) && signed.ends_with(')');
        if opens_factor || follows_factor {
            signed.push('*');
        }
        signed.push(c);
    }

    let round = signed.replace(['[', '{'], "(").replace([']', '}'], ")");
    let is_usable = is_balanced(&round) && round.matches('(').count() <= limits::NESTING;
    Ok(if is_usable { round } else { text.replace(BRACKETS, "") })
}

fn is_balanced(text: &str) -> bool {
    let mut depth = 0;
    for c in text.chars() {
        match c {
            '(' => depth += 1,
            ')' if depth == 0 => return false,
            ')' => depth -= 1,
            _ => {}
        }
    }
    depth == 0
}

/// The pieces between the signs that are outside all brackets.
fn operands<'a>(text: &'a str, sign: &str) -> Vec<&'a str> {
    if text.contains('(') {
        split_outside(text, &[sign], |_, _| true)
    } else {
        text.split(sign).collect()
    }
}

fn without_unit<'a>(text: &'a str, unit: &str) -> Reading<(&'a str, f64)> {
    if let Some(percent) =
        ["%", "percent", "per cent"].iter().find_map(|sign| text.strip_suffix(sign))
    {
        return Ok((percent, 0.01));
    }
    let digits = text.trim_end_matches(|c: char| c.is_alphabetic() || c == '/' || c == ' ');
    let suffix = text[digits.len()..].trim();
    let canonical = |name: &str| {
        UNIT_WORDS.iter().fold(name.to_lowercase(), |name, (long, short)| name.replace(long, short))
    };
    let written = canonical(suffix);
    let unit_name = canonical(unit);
    if digits.is_empty() || suffix.is_empty() || (unit.is_empty() && is_counted_noun(&written)) {
        return Ok((if digits.is_empty() { text } else { digits }, 1.0));
    }
    match written.strip_suffix(&unit_name).unwrap_or(&written) {
        _ if unit.is_empty() => Err(format!("'{}' is not part of a number", excerpt(suffix))),
        "" => Ok((digits, 1.0)),
        "k" => Ok((digits, 1e3)),
        "m" => Ok((digits, 1e6)),
        "g" => Ok((digits, 1e9)),
        _ => Err(format!(
            "'{}' is not the unit here: use {unit}, k{unit} or M{unit}",
            excerpt(suffix)
        )),
    }
}

/// What students count, as in "3 errors".
fn is_counted_noun(word: &str) -> bool {
    let nouns =
        ["b", "error", "codeword", "word", "stage", "state", "symbol", "row", "column", "register"];
    nouns.contains(&word.trim_end_matches('s'))
}

/// All that follows the `/` divides, as in `1/2*10^6`.
fn quotient(text: &str, whole: bool) -> Reading<Number> {
    match operands(text, "/")[..] {
        [top, bottom] => Ok((product(top, whole)?.value / product(bottom, whole)?.value).into()),
        [only] => product(only, whole),
        _ => Err(no_number(text)),
    }
}

fn product(text: &str, whole: bool) -> Reading<Number> {
    let mut total = Number::from(1.0);
    for mut factor in operands(text, "*") {
        if factor.starts_with("-(") {
            factor = &factor[1..];
            total.value = -total.value;
        }
        let factor = match operands(factor, "^")[..] {
            [base, power] => atom(base, whole)?.value.powf(atom(power, whole)?.value).into(),
            [only] => atom(only, whole)?,
            _ => return Err(no_number(factor)),
        };
        let last_place =
            (total.last_place * factor.value).abs().max((factor.last_place * total.value).abs());
        total = Number { value: total.value * factor.value, last_place };
    }
    Ok(total)
}

fn atom(text: &str, whole: bool) -> Reading<Number> {
    let text = text.trim();
    if !text.contains('(') {
        return decimal(text, whole);
    }

    let inside = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    match inside.filter(|inside| is_balanced(inside)) {
        Some(inside) => quotient(inside, whole),
        // As in `1e{-3}`.
        None => decimal(&text.replace(BRACKETS, ""), whole),
    }
}

fn no_number(text: &str) -> String {
    match text.trim() {
        "" => "a number is missing".to_owned(),
        text => format!("'{}' is not a number such as 4, 4/7, 0.571 or 6.8e-6", excerpt(text)),
    }
}

fn decimal(text: &str, whole: bool) -> Reading<Number> {
    const GROUP_SIGNS: [char; 4] = [',', ' ', '_', '\''];
    let text = text.trim();
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let mantissa = &ungrouped_decimals(mantissa);

    // A comma may group thousands, or be a decimal point.
    let (head, _) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let groups: Vec<&str> = head.split(GROUP_SIGNS).collect();
    let leading = groups[0].trim_start_matches(['+', '-']);
    let grouped = groups.len() > 1
        && (1..=3).contains(&leading.len())
        && !leading.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    let lone_comma = groups.len() == 2 && mantissa.contains(',') && !mantissa.contains('.');
    if grouped && lone_comma && !whole && exponent == "0" {
        let plain = text.replace(',', "");
        let pointed = text.replace(',', ".");
        return Err(format!("{text} reads two ways: type {plain} or {pointed}"));
    }
    let mantissa = if grouped && (whole || !lone_comma) {
        mantissa.replace(GROUP_SIGNS, "")
    } else {
        mantissa.trim().replace(',', ".")
    };

    if !mantissa.chars().all(|c| c.is_ascii_digit() || "+-.".contains(c)) {
        return Err(no_number(text));
    }
    let exponent: i16 = exponent.trim().parse().map_err(|_| no_number(text))?;
    let value: f64 = format!("{mantissa}e{exponent}").parse().map_err(|_| no_number(text))?;
    let last_place = match mantissa.split_once('.') {
        Some((_, decimals)) => 10f64.powf(f64::from(exponent) - decimals.len() as f64),
        None => 0.0,
    };
    Ok(Number { value, last_place })
}

/// `0.000 009 74` without its spaces. Every group but the last has three digits.
fn ungrouped_decimals(mantissa: &str) -> String {
    let Some(point) = mantissa.find('.').or_else(|| mantissa.find(',')) else {
        return mantissa.to_owned();
    };
    let (whole, decimals) = mantissa.split_at(point + 1);
    let groups: Vec<&str> = decimals.trim_end().split([' ', '_']).collect();
    let in_threes = groups.iter().rev().skip(1).all(|group| group.len() == 3);
    if in_threes { whole.to_owned() + &groups.concat() } else { mantissa.to_owned() }
}

/// A whole number in full, and any other to four significant figures.
pub fn write_number(value: f64) -> String {
    let size = value.abs();
    if value.fract() == 0.0 && size < 1e15 {
        format!("{value:.0}")
    } else if (1e-3..1e15).contains(&size) {
        let decimals = (3 - size.log10().floor() as i32).max(1) as usize;
        format!("{value:.decimals$}").trim_end_matches('0').trim_end_matches('.').to_owned()
    } else {
        format!("{value:.3e}")
    }
}
