//! Numbers: fractions, decimals, powers and scientific notation.

use super::text::excerpt;
use super::{Reading, plain_maths};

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
    let text = text
        .to_lowercase()
        .replace("**", "^")
        .replace("\\frac", "")
        .replace("}{", "/")
        .replace('x', "*")
        .replace([':', '÷', '⁄'], "/")
        .replace('½', "1/2")
        .replace('⅓', "1/3")
        .replace('⅔', "2/3")
        .replace('¼', "1/4")
        .replace('¾', "3/4");
    if text
        .split_once(" (")
        .is_some_and(|(before, _)| before.ends_with(|c: char| c.is_ascii_digit()))
    {
        return Err("there are two numbers here: give just one".into());
    }
    let text: String = text.chars().filter(|c| !"{}()[]".contains(*c)).collect();
    let number = match text.split_once('/') {
        Some((top, bottom)) => (product(top, whole)?.value / product(bottom, whole)?.value).into(),
        None => product(&text, whole)?,
    };
    let value = number.value * scale;
    if value.is_finite() {
        Ok(Number { value, last_place: number.last_place * scale })
    } else {
        Err("this number is too large, or divides by zero".into())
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
    let (written, unit_name) = (canonical(suffix), canonical(unit));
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

fn product(text: &str, whole: bool) -> Reading<Number> {
    let mut total = Number::from(1.0);
    for factor in text.split('*') {
        let factor = match factor.split_once('^') {
            Some((base, power)) => {
                decimal(base, whole)?.value.powf(decimal(power, whole)?.value).into()
            }
            None => decimal(factor, whole)?,
        };
        let last_place =
            (total.last_place * factor.value).abs().max((factor.last_place * total.value).abs());
        total = Number { value: total.value * factor.value, last_place };
    }
    Ok(total)
}

fn decimal(text: &str, whole: bool) -> Reading<Number> {
    let text = text.trim();
    let refusal = || match text {
        "" => "a number is missing".to_owned(),
        _ => format!("'{}' is not a number such as 4, 4/7, 0.571 or 6.8e-6", excerpt(text)),
    };
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let mantissa = &ungrouped_decimals(mantissa);
    let (head, _) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let groups: Vec<&str> = head.split([',', ' ', '_', '\'']).collect();
    let leading = groups[0].trim_start_matches(['+', '-']);
    let grouped = groups.len() > 1
        && (1..=3).contains(&leading.len())
        && !leading.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    let lone_comma = groups.len() == 2 && mantissa.contains(',') && !mantissa.contains('.');
    let mantissa = match (grouped, lone_comma) {
        (true, true) if !whole && exponent == "0" => {
            let (plain, pointed) = (text.replace(',', ""), text.replace(',', "."));
            return Err(format!("{text} reads two ways: type {plain} or {pointed}"));
        }
        (true, _) if whole || !lone_comma => mantissa.replace([',', ' ', '_', '\''], ""),
        _ => mantissa.trim().replace(',', "."),
    };
    if !mantissa.chars().all(|c| c.is_ascii_digit() || "+-.".contains(c)) {
        return Err(refusal());
    }
    let exponent: i16 = exponent.trim().parse().map_err(|_| refusal())?;
    let value: f64 = format!("{mantissa}e{exponent}").parse().map_err(|_| refusal())?;
    let place = |digits: &str| 10f64.powf(f64::from(exponent) - digits.len() as f64);
    Ok(Number {
        value,
        last_place: mantissa.split_once('.').map_or(0.0, |(_, digits)| place(digits)),
    })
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
