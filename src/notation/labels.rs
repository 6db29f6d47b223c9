//! Values that carry numbered labels, such as `P8 = 0, P4 = 1`.

use super::latex::plain_maths;
use super::prose::{is_prose, without_heading};
use super::text::{assignments, join};

/// A name with a subscript: `P4`, `s_{0}`, `c(2)` or "check 4".
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    /// In lower case.
    pub stem: String,
    pub number: usize,
}

/// The label at the start of the text, and what follows it.
fn leading_label(text: &str) -> Option<(Label, &str)> {
    let text = text.trim_start();
    let after_stem = text.trim_start_matches(char::is_alphabetic);
    let stem = text[..text.len() - after_stem.len()].to_lowercase();

    let digits = after_stem.trim_start_matches(['_', ' ']);
    let bracketed = digits.strip_prefix(['{', '(', '[']);
    let digits = bracketed.unwrap_or(digits);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = digits[..digits.len() - rest.len()].parse().ok()?;
    let rest = if bracketed.is_some() { rest.strip_prefix(['}', ')', ']'])? } else { rest };
    (!stem.is_empty()).then_some((Label { stem, number }, rest))
}

/// Takes apart `P4 = 1`, `P4: 1`, `P4 → 1` or "P4 is 1".
pub fn split_label(text: &str) -> Option<(Label, &str)> {
    let (label, rest) = leading_label(text)?;
    let rest = rest.trim_start();
    let signed = ["=>", "->", "=", ":", "→"].iter().find_map(|sign| rest.strip_prefix(sign));
    let worded = || rest.split_whitespace().next().filter(|word| is_prose(word)).map(|_| rest);
    Some((label, signed.or_else(worded)?.trim()))
}

/// Rewrites `P4 P2 P1 = 110` or `(s0, s1) = (1, 0)` with a label on each value.
pub fn spread_labels(text: &str) -> Option<Vec<(Label, String)>> {
    let text = plain_maths(text);
    let mut sides = without_heading(&text).rsplit('=');
    let values = sides.next()?.trim_matches([' ', '(', ')', '[', ']']);
    let mut names = sides.next()?.trim().trim_start_matches(['(', '[']);

    let mut labels = Vec::new();
    while let Some((label, rest)) = leading_label(names) {
        labels.push(label);
        names = rest.trim_start_matches([' ', ',']);
    }
    if labels.len() < 2 || !matches!(names, "" | ")" | "]") {
        return None;
    }

    let items = values.split([',', ' ']).filter(|item| !item.is_empty());
    let mut items: Vec<String> = items.map(str::to_owned).collect();
    if items.len() == 1 && values.chars().all(|c| "01".contains(c)) {
        items = values.chars().map(String::from).collect();
    }
    (items.len() == labels.len()).then(|| labels.into_iter().zip(items).collect())
}

/// The items of `g0 = 1, g1 = 0`, if there are several and each has a label.
pub fn labelled_items(text: &str) -> Option<Vec<(Label, String)>> {
    if text.matches(['=', ':']).count() < 2 {
        return None;
    }
    let text = plain_maths(text);
    let text = without_heading(&text).replace(':', "=").replace([';', '\n'], ",");
    let item = |item| split_label(item).map(|(label, value)| (label, value.to_owned()));
    let items: Vec<_> = assignments(&text).into_iter().map(item).collect::<Option<_>>()?;
    (items.len() > 1).then_some(items)
}

/// The text with 1 added to each subscript, for a student who counts from 0.
pub fn counted_from_one(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    let mut is_subscript = false;
    let runs = chars.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(|run| {
        let run: String = run.iter().collect();
        match run.parse::<u32>() {
            Ok(number) if is_subscript => (u64::from(number) + 1).to_string(),
            _ => {
                is_subscript = run.contains(char::is_alphabetic) && !run.ends_with([' ', '+']);
                run
            }
        }
    });
    join(runs, "")
}
