//! The Hamming code that a task is given, and random ones.

use crate::codes::hamming::HammingCode;
use crate::given::random_code::template;
use crate::given::{Code, Dice, Fields, Given, Level, Result};
use crate::tasks::CodeNeed;

pub const CODE: CodeNeed = CodeNeed { phrase: "a Hamming code", fits, random };

fn fits(code: &Code) -> bool {
    code.block().is_some_and(|code| code.hamming().is_some())
}

fn random(dice: &mut Dice, level: Level) -> Fields {
    let code = template("hamming", "k").with("first-bit", "random");
    match level.number() {
        1 => code,
        2 => code.with("parity", dice.pick(&["even", "even", "odd"])),
        _ => code.with("parity", "random").with("extended", "random"),
    }
}

pub fn code_of(given: &Given) -> Result<HammingCode> {
    let refusal =
        || given.fields.refuse("task", "this needs a Hamming code", "write kind: hamming");
    given.block()?.hamming().copied().ok_or_else(refusal)
}
