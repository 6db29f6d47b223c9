//! Moodle only compares text, so each answer is listed in its likely spellings and the student is
//! told which to use.

use crate::notation::text::join;
use crate::step::{Shape, Step, Typed};

/// Heads every question that has a typed blank.
pub const HOW_TO_TYPE: &str = "Answers are compared as text. Type bits without spaces, powers as \
                               in x^2, the terms of a sum in order, and sets from the lowest up.";

/// A list or product of up to this many items is listed in every order. A sum gets one fewer.
const MOST_SHUFFLED: usize = 4;
/// Only a few answers get the rarer spellings, so that a blank stays small.
const MOST_RESPELT: usize = 8;
const DECIMALS: usize = 6;

/// `answers`, then each with less spacing. None is listed twice.
pub fn spellings<'a>(answers: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let answers: Vec<&str> =
        answers.into_iter().map(str::trim).filter(|text| !text.is_empty()).collect();
    let tight = |text: &&str| text.replace(" + ", "+").replace(" - ", "-").replace(", ", ",");
    distinct(answers.iter().map(ToString::to_string).chain(answers.iter().map(tight)))
}

/// As [`spellings`], with whatever other spacing and order the step reads as the same answer.
pub fn every_spelling(step: &Step, answers: &[String]) -> Vec<String> {
    let alike = |answer: &String| {
        let meaning = step.echo(answer);
        candidates(answer)
            .into_iter()
            .filter(move |text| meaning.is_ok() && step.echo(text) == meaning)
    };
    let listed = spellings(answers.iter().map(String::as_str));
    distinct(listed.into_iter().chain(answers.iter().take(MOST_RESPELT).flat_map(alike)))
}

/// A number as it stands, as a power of 2, and as decimals that the step accepts.
pub fn number_spellings(step: &Step, value: f64) -> Vec<String> {
    let Shape::Line(Typed::Number { tolerance, .. }) = step.shape else { return Vec::new() };
    let exponent = value.log2();
    let power = (exponent >= 2.0 && exponent.fract() == 0.0).then(|| format!("2^{exponent}"));

    let decimals = (0..=DECIMALS).map(|places| format!("{value:.places$}"));
    let is_close =
        |text: &String| text.parse().is_ok_and(|read: f64| (read - value).abs() <= tolerance);
    let most = if value.fract() == 0.0 { 2 } else { usize::MAX };
    let others = power.into_iter().chain(decimals.take(most).filter(is_close));
    distinct(every_spelling(step, &step.accepted).into_iter().chain(others))
}

fn distinct(texts: impl Iterator<Item = String>) -> Vec<String> {
    let mut seen = std::collections::HashSet::new();
    texts.filter(|text| seen.insert(text.to_lowercase())).collect()
}

/// Other ways to type an answer, which need not all mean the same.
fn candidates(answer: &str) -> Vec<String> {
    let factors = answer.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let reordered: Vec<String> = match factors {
        Some(factors) => {
            orders(factors, ")(", MOST_SHUFFLED).iter().map(|order| format!("({order})")).collect()
        }
        None if answer.contains(" + ") => orders(answer, " + ", MOST_SHUFFLED - 1),
        None => orders(answer, " ", MOST_SHUFFLED),
    };
    let is_list = !answer.contains('+')
        && answer.split(' ').any(|item| item.contains(|c| !matches!(c, '0' | '1')));
    let without_words = join(
        answer.split(' ').filter(|word| word.len() < 3 || !word.chars().all(char::is_alphabetic)),
        " ",
    );
    let without_zeros =
        answer.contains('.').then(|| answer.trim_end_matches('0').trim_end_matches('.').to_owned());
    let mut all = Vec::from_iter(without_zeros);
    if is_list {
        all.extend([
            without_words.replace(' ', ", "),
            without_words.replace(' ', ","),
            without_words,
        ]);
    }
    for order in reordered {
        all.extend([order.replace(' ', ""), order.replace(" + ", "+"), order]);
    }
    all
}

/// The items in every order, or if they are many from either end.
fn orders(text: &str, separator: &str, most: usize) -> Vec<String> {
    let items: Vec<&str> = text.split(separator).collect();
    if items.len() > most {
        return vec![text.to_owned(), join(items.iter().rev(), separator)];
    }
    let mut orders: Vec<Vec<&str>> = vec![Vec::new()];
    for item in items {
        let with_item = |order: &Vec<_>, at: usize| [&order[..at], &[item], &order[at..]].concat();
        orders = orders
            .iter()
            .flat_map(|order| (0..=order.len()).rev().map(move |at| with_item(order, at)))
            .collect();
    }
    orders.iter().map(|order| order.join(separator)).collect()
}

/// What to type, where [`HOW_TO_TYPE`] does not say.
pub fn instruction(typed: &Typed) -> Option<String> {
    match typed {
        Typed::Text(phrase) => Some(phrase.clone()),
        Typed::BitsOrPolynomial => Some(typed.phrase().into()),
        Typed::Number { tolerance, .. } if *tolerance > 0.0 => {
            Some("a number to three figures or more, with no unit, as in 0.123 or 1.23e-4".into())
        }
        _ => None,
    }
}
