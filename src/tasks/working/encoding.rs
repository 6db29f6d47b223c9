//! What the encoding tasks of block and cyclic codes have in common.

use crate::algebra::Bits;
use crate::codes::linear::{LinearCode, Side};
use crate::given::{Code, Given, Result};
use crate::step::{Cause, Slip};
use crate::tasks::{Draw, Key};

pub const MESSAGE: Key = Key::required("message", "The message to encode");
pub const FORM: Key = Key::option(
    "form",
    "Whether the message appears unchanged in its codeword",
    &[Form::Systematic.name(), Form::NonSystematic.name()],
);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    Systematic,
    NonSystematic,
}

impl Form {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Systematic => "systematic",
            Self::NonSystematic => "non-systematic",
        }
    }

    /// The part's `form`, if it has one.
    pub fn of(given: &Given) -> Result<Option<Self>> {
        given.fields.choice(
            FORM.name,
            &[Self::Systematic, Self::NonSystematic].map(|form| (form.name(), form)),
        )
    }
}

pub fn roll_message(draw: &mut Draw) {
    let k = match draw.code.and_then(Code::size) {
        Some((_, k)) => k,
        None => draw.length(MESSAGE.name, [5..=6, 7..=9, 10..=12]),
    };
    let message = draw.dice.message(k);
    draw.set(MESSAGE.name, message.to_string());
}

/// Makes one drill in three non-systematic.
pub fn roll_form(draw: &mut Draw) {
    if draw.dice.one_in(3) {
        draw.set(FORM.name, Form::NonSystematic.name());
    }
}

/// As in "the message goes first".
pub fn place_name(side: Side) -> &'static str {
    if side == Side::Left { "first" } else { "last" }
}

/// How a systematic codeword is put together, for the last hint.
pub fn joined(side: Side, message: &Bits, checks: &Bits) -> String {
    let (left, right) = if side == Side::Left { (message, checks) } else { (checks, message) };
    format!(
        "The message goes {}: {left} followed by {right} is {}.",
        place_name(side),
        left.concat(right)
    )
}

/// For a codeword that is not the one wanted. The zero word is in every code, and says nothing.
pub fn other_codeword(word: &Bits) -> Option<Cause> {
    let finding = "That is a codeword, but of another message.";
    (!word.is_zero()).then(|| Slip::OtherCodeword.seen_as(finding))
}

/// What can be seen to be wrong with `word`, as the codeword that should be `right`.
pub fn codeword_fault(code: &LinearCode, word: &Bits, right: &Bits) -> Option<Cause> {
    if code.contains(word) {
        return other_codeword(word);
    }
    let wrong = word ^ right;
    if code.message_columns.iter().any(|&column| wrong.get(column)) {
        return None;
    }

    let checks = code.check_columns();
    let failing = checks.iter().position(|&column| wrong.get(column))? + 1;
    let more = if wrong.weight() > 1 { ", and it is not the only one" } else { "" };
    let finding =
        format!("Your message bits are in place, but check bit {failing} is wrong{more}.");
    Some(Slip::WrongChecks.seen_as(finding))
}
