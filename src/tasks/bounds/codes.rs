//! The codes that these tasks take.

use crate::given::random_code::template;
use crate::given::{Code, Dice, Fields, Given, Level};
use crate::tasks::CodeNeed;
use crate::tasks::working::linear::any_code::has_odd_parity;

pub const LINEAR: CodeNeed = CodeNeed {
    phrase: "a linear block code",
    fits: |code| code.block().is_some_and(|code| !has_odd_parity(code)),
    random: small_code,
};

pub const OVER_ANY_FIELD: CodeNeed =
    CodeNeed { fits: |code| code.symbols().is_some() || (LINEAR.fits)(code), ..LINEAR };

fn small_code(dice: &mut Dice, level: Level) -> Fields {
    let (n, k) = dice.pick(level.of([&[(5, 2), (6, 2)], &[(6, 3), (7, 3)], &[(7, 3), (8, 3)]]));
    template("linear", "generator").with("n", n).with("k", k)
}

/// The length of the code, and the number of its symbols.
pub fn length_and_alphabet(given: &Given) -> (usize, usize) {
    let (n, _) = given.code.and_then(Code::size).unwrap_or_default();
    (n, given.code.map_or(2, Code::alphabet_size))
}
