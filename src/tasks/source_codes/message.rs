//! A source, and a message in its symbols.

use std::sync::Arc;

use crate::codes::source_codes::Source;
use crate::given::{Code, Given, Refusal, Result, with_visible_spaces};
use crate::limits;
use crate::notation::Reading;
use crate::notation::text::{excerpt, join};
use crate::step::Typed;
use crate::step::format::Format;
use crate::tasks::Draw;
use crate::tasks::working::lists::shortened;

/// The source, all of whose symbols can occur.
pub fn source(given: &Given) -> Result<Arc<Source>> {
    let Some(Code::Source(source)) = given.code else { unreachable!("the task fits its code") };
    match source.weights.iter().position(|&weight| weight == 0) {
        None => Ok(source.clone()),
        Some(symbol) => {
            let cause =
                format!("the symbol {} never occurs, and so needs no code", source.names[symbol]);
            Err(Refusal::new(&given.fields.at, cause, "leave it out of the source"))
        }
    }
}

/// The place of each symbol of `message`. The longest name that fits is meant.
pub fn read(given: &Given, names: &[String]) -> Result<Option<Vec<usize>>> {
    given.fields.optional("message", &names[..2].concat(), |text| symbols(names, text))
}

fn symbols(names: &[String], text: &str) -> Reading<Vec<usize>> {
    let has_spaces = names.iter().any(|name| name.contains('_'));
    let text = if has_spaces { with_visible_spaces(text) } else { text.replace([',', '\n'], " ") };
    let mut rest = text.trim();
    let mut symbols = Vec::new();

    while !rest.is_empty() && symbols.len() <= limits::TEXT_SYMBOLS {
        let fitting = (0..names.len()).filter(|&symbol| rest.starts_with(&names[symbol]));
        let symbol = fitting.max_by_key(|&symbol| names[symbol].len()).ok_or_else(|| {
            format!(
                "`{}` begins with none of the symbols {}",
                excerpt(rest),
                shortened(names.to_vec(), ", ")
            )
        })?;
        rest = rest[names[symbol].len()..].trim_start();
        symbols.push(symbol);
    }
    match symbols.len() {
        1..=limits::TEXT_SYMBOLS => Ok(symbols),
        _ => Err(format!("it must have from 1 to {} symbols", limits::TEXT_SYMBOLS)),
    }
}

/// A message in these symbols, as an answer.
#[derive(Clone)]
pub struct Spelling(Arc<[String]>);

impl Spelling {
    pub fn of(source: &Source) -> Self {
        Self(source.names.clone().into())
    }
}

impl Format for Spelling {
    type Value = Vec<usize>;

    fn read(&self, text: &str) -> Reading<Vec<usize>> {
        let in_case = |text: String| symbols(&self.0, &text).ok();
        symbols(&self.0, text).or_else(|why| {
            in_case(text.to_uppercase()).or_else(|| in_case(text.to_lowercase())).ok_or(why)
        })
    }

    fn write(&self, message: &Vec<usize>) -> String {
        written(&self.0, message)
    }

    fn typed(&self) -> Typed {
        Typed::Text("the symbols, in order".into())
    }

    fn difference(&self, entered: &Vec<usize>, right: &Vec<usize>) -> String {
        format!(
            "Look again at symbol {}.",
            entered.iter().zip(right).take_while(|(own, right)| own == right).count() + 1
        )
    }
}

pub fn written(names: &[String], message: &[usize]) -> String {
    let gap = if names.iter().all(|name| name.chars().count() == 1) { "" } else { " " };
    join(message.iter().map(|&symbol| &names[symbol]), gap)
}

pub fn roll(draw: &mut Draw, usual_length: usize) {
    let Some(Code::Source(source)) = draw.code else { return };
    let length = draw.limit("length").unwrap_or(usual_length).max(1);
    let message: Vec<usize> = (0..length).map(|_| draw.dice.below(source.names.len())).collect();
    draw.set("message", written(&source.names, &message));
}

/// Refuses a part that has both something to encode and something to decode.
pub fn one_direction(given: &Given) -> Result<()> {
    given.fields.one_of(&["received", "message"], "says what to do").map(drop)
}
