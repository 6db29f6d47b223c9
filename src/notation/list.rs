//! Lists of numbers, sums of numbered bits, and yes or no.

use super::Reading;
use super::text::{excerpt, join, keyword, tidy, values_of};

pub fn read_yes_no(text: &str) -> Reading<bool> {
    match keyword(text).as_str() {
        "yes" | "y" | "true" | "t" => Ok(true),
        "no" | "n" | "false" | "f" => Ok(false),
        _ => Err("answer yes or no".into()),
    }
}

/// Whole numbers in the order written. Each may follow a letter, as in `g0 g1`. `none` is the empty
/// list.
pub fn read_integers(text: &str) -> Reading<Vec<usize>> {
    let text = values_of(text).to_lowercase();
    if matches!(text.as_str(), "none" | "-" | "∅" | "{}" | "[]") {
        return Ok(Vec::new());
    }
    let items = text.split(|c: char| c.is_whitespace() || ",;+&()[]{}→".contains(c));
    let read = |item: &str| {
        let digits = item.trim_start_matches(|c: char| c.is_alphabetic() || c == '_' || c == '^');
        digits.parse().map_err(|_| {
            format!("'{}' is not a whole number: list numbers, as in 1 3 4", excerpt(item))
        })
    };
    let filler = |item: &&str| matches!(*item, "" | "and" | "row" | "rows" | "column" | "columns");
    let numbers: Vec<usize> =
        items.filter(|item| !filler(item)).map(read).collect::<Reading<_>>()?;
    if numbers.is_empty() { Err("list the numbers, or type none".into()) } else { Ok(numbers) }
}

/// The subscripts in a sum such as `c4 = m1 + m3`, ascending. A repeated term cancels, and `0` has
/// none.
pub fn read_sum(text: &str) -> Reading<Vec<usize>> {
    let text = tidy(text).to_lowercase().replace("xor", "+");
    let sum = text.rsplit('=').next().unwrap_or_default().trim();
    let mut subscripts = std::collections::BTreeSet::new();
    for term in sum
        .split(['+', '-'])
        .map(|term| term.trim_matches([' ', '(', ')']))
        .filter(|&term| term != "0")
    {
        let digits = term.strip_prefix(char::is_alphabetic).unwrap_or_default();
        let Ok(subscript) = digits.trim_matches(['_', '{', '}', '(', '[', ']']).parse::<usize>()
        else {
            return Err(match term {
                "" => "a term is missing".into(),
                _ => format!(
                    "'{}' is not a numbered bit: write a sum such as m1 + m3",
                    excerpt(term)
                ),
            });
        };
        if !subscripts.insert(subscript) {
            subscripts.remove(&subscript);
        }
    }
    Ok(subscripts.into_iter().collect())
}

/// `m1 + m3`, or `0` for no terms.
pub fn write_sum(
    letter: char,
    subscripts: impl IntoIterator<Item = impl std::fmt::Display>,
) -> String {
    let sum = join(subscripts.into_iter().map(|subscript| format!("{letter}{subscript}")), " + ");
    if sum.is_empty() { "0".into() } else { sum }
}
