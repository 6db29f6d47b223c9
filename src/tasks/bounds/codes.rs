//! The codes that these tasks take.

use crate::given::random_code::template;
use crate::given::{Dice, Fields, Level};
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
