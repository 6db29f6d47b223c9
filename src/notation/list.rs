//! Lists of numbers, sums of numbered bits, and yes or no.

use std::collections::BTreeSet;

use super::polynomial::without_mod_2;
use super::prose::{casts_doubt, is_prose, without_heading};
use super::quantity::in_figures;
use super::text::{excerpt, join, keyword, values_of};
use super::{Reading, plain_maths};
use crate::limits;

pub fn read_yes_no(text: &str) -> Reading<bool> {
    match keyword(text).as_str() {
        "yes" | "y" | "true" | "t" => Ok(true),
        "no" | "n" | "false" | "f" => Ok(false),
        _ => Err("answer yes or no".into()),
    }
}

/// Whole numbers in the order written. Each may follow a letter, as in `g0 g1`, and `4-7` is a
/// range. `none` is the empty list.
pub fn read_integers(text: &str) -> Reading<Vec<usize>> {
    let text = without_heading(&values_of(text)).to_lowercase();
    if matches!(text.as_str(), "none" | "-" | "∅" | "{}" | "[]" | "no roots" | "empty") {
        return Ok(Vec::new());
    }
    let text = in_figures(&text).replace("_{", "_").replace("^{", "^").replace(" to ", "-");
    let text = text.strip_prefix("a ").filter(|rest| error_count(rest).is_some()).unwrap_or(&text);

    let mut numbers = Vec::new();
    for item in text.split(|c: char| c.is_whitespace() || ",;+&()[]{}→".contains(c)) {
        if item.is_empty() || item == "xor" || (is_prose(item) && !casts_doubt(item)) {
            continue;
        }
        let range = range_of(item).ok_or_else(|| {
            format!("'{}' is not a whole number: list numbers, as in 1 3 4", excerpt(item))
        })?;
        if range.start() < range.end() && numbers.len() > limits::DEGREE {
            return Err("that list is far too long".into());
        }
        numbers.extend(range);
    }

    // The 1 of "a single error at 3" says how many there are, and is not one of them.
    if error_count(text).is_some_and(|count| count + 1 == numbers.len()) {
        return Ok(numbers.split_off(1));
    }
    if numbers.is_empty() { Err("list the numbers, or type none".into()) } else { Ok(numbers) }
}

/// The number in an opening such as "2 errors" or "1 bit error".
fn error_count(text: &str) -> Option<usize> {
    let mut words = text.split_whitespace().filter(|word| *word != "bit");
    let count: u16 = words.next()?.parse().ok()?;
    let is_of_errors = words.next()?.starts_with("error") && !text.starts_with("bit");
    is_of_errors.then_some(count.into())
}

fn range_of(item: &str) -> Option<std::ops::RangeInclusive<usize>> {
    let number = |text: &str| match text.strip_prefix("2^") {
        Some(power) => 2usize.checked_pow(power.parse().ok()?),
        None => {
            text.trim_start_matches(|c: char| c.is_alphabetic() || "_^".contains(c)).parse().ok()
        }
    };
    let Some((low, high)) = item.split_once('-').or_else(|| item.split_once("..")) else {
        return number(item).map(|number| number..=number);
    };
    let range = number(low)?..=number(high)?;
    (1..=limits::DEGREE).contains(&range.end().checked_sub(*range.start())?).then_some(range)
}

/// The subscripts in a sum such as `c4 = m1 + m3`, ascending. A repeated term cancels, and `0` has
/// none.
pub fn read_sum(text: &str) -> Reading<Vec<usize>> {
    let text = plain_maths(text).to_lowercase().replace("xor", "+");
    let mut subscripts = BTreeSet::new();
    for term in terms(side_with_sum(&text)).filter(|&term| term != "0") {
        if term.is_empty() {
            return Err("a term is missing".into());
        }
        let digits = term.strip_prefix(char::is_alphabetic).unwrap_or_default();
        let Ok(subscript) = digits.trim_matches(['_', '{', '}', '(', '[', ']']).parse::<usize>()
        else {
            let term = excerpt(term);
            return Err(format!("'{term}' is not a numbered bit: write a sum such as m1 + m3"));
        };
        if !subscripts.insert(subscript) {
            subscripts.remove(&subscript);
        }
    }
    Ok(subscripts.into_iter().collect())
}

fn terms(sum: &str) -> impl Iterator<Item = &str> {
    sum.split(['+', '-']).map(|term| term.trim_matches([' ', '(', ')']))
}

/// The last side of an equation, unless that only names the sum before it, as in `m1 + m3 = c4`,
/// or sets it to zero.
fn side_with_sum(equation: &str) -> &str {
    let mut sides = equation.rsplit(['=', ':']).map(|side| without_mod_2(side).trim());
    let last = sides.next().unwrap_or_default();
    let Some(before) = sides.next().filter(|side| side.contains('+')) else { return last };
    let Some(letter) = before.chars().find(|c| c.is_alphabetic()) else { return last };

    let is_name = !last.is_empty() && !last.contains(['+', '-', letter]);
    if is_name && terms(before).all(|term| term.starts_with(letter)) { before } else { last }
}

/// `m1 + m3`, or `0` for no terms.
pub fn write_sum(
    letter: char,
    subscripts: impl IntoIterator<Item = impl std::fmt::Display>,
) -> String {
    let sum = join(subscripts.into_iter().map(|subscript| format!("{letter}{subscript}")), " + ");
    if sum.is_empty() { "0".into() } else { sum }
}
