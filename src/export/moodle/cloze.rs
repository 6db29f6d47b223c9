//! The syntax of one blank in a Cloze question.

use super::filters::without_emoticons;
use crate::export::html;
use crate::notation::text::join;

pub enum Blank {
    /// Compared as text, ignoring case. Each wrong answer comes with its feedback.
    Text {
        right: Vec<String>,
        wrong: Vec<(String, String)>,
    },
    Number {
        right: Vec<f64>,
        tolerance: f64,
        wrong: Vec<(f64, String)>,
    },
    Choice {
        options: Vec<ChoiceOption>,
        several: bool,
    },
}

pub struct ChoiceOption {
    pub text: String,
    pub is_right: bool,
    /// Why it is wrong, if it is and anyone has said.
    pub reason: Option<String>,
}

impl Blank {
    /// Moodle takes the first answer that matches, so the right ones go first.
    pub fn write(&self, weight: usize) -> String {
        let mistake = |answer: String, advice: &str| {
            format!("%0%{answer}#{}", protected(&without_emoticons(&html::text(advice))))
        };
        let (kind, answers): (_, Vec<String>) = match self {
            Self::Text { right, wrong } => {
                let literal = |text: &str| protected(&text.replace('*', "\\*"));
                let wrong = wrong.iter().map(|(text, advice)| mistake(literal(text), advice));
                (
                    "SHORTANSWER",
                    right.iter().map(|text| format!("={}", literal(text))).chain(wrong).collect(),
                )
            }
            Self::Number { right, tolerance, wrong } => {
                let share = tolerance / right[0].abs().max(f64::MIN_POSITIVE);
                let range =
                    |value: f64, tolerance: f64| format!("{}:{}", number(value), number(tolerance));
                let near = |value: f64| range(value, share.min(0.1) * value.abs());
                let wrong = wrong.iter().map(|(value, advice)| mistake(near(*value), advice));
                let right = [range(right[0], *tolerance)]
                    .into_iter()
                    .chain(right[1..].iter().copied().map(near));
                ("NUMERICAL", right.map(|range| format!("={range}")).chain(wrong).collect())
            }
            Self::Choice { options, several } => {
                let option = |option: &ChoiceOption| {
                    let text = protected(&without_emoticons(&html::text(&option.text)));
                    match &option.reason {
                        _ if option.is_right => format!("={text}"),
                        Some(reason) => mistake(text, reason),
                        None => format!("%0%{text}"),
                    }
                };
                (
                    if *several { "MULTIRESPONSE" } else { "MULTICHOICE_V" },
                    options.iter().map(option).collect(),
                )
            }
        };
        format!("{{{weight}:{kind}:{}}}", join(answers, "~"))
    }
}

fn number(value: f64) -> String {
    if value == 0.0 || (1e-4..1e15).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

/// Moodle splits a blank into answers, then decodes entities, then drops the backslash of `\}` and
/// `\#`. So an entity is the one safe way to write its syntax.
fn protected(text: &str) -> String {
    let entity = |symbol: char| match symbol {
        '~' | '#' | '{' | '}' | '\\' | '&' | '<' | '>' | '"' | '@' => {
            format!("&#{};", u32::from(symbol))
        }
        _ if html::is_printable(symbol) => symbol.into(),
        _ => " ".into(),
    };
    text.replace("\\}", "\\\\}").replace("\\#", "\\\\#").chars().map(entity).collect()
}
