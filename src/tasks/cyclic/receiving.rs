//! The receiver's tasks for codes built from g(x), whose working is that of any block code.

use crate::given::random_code::template;
use crate::given::{Code, Dice, Fields, Level};
use crate::tasks::working::decoding::received::{self, RECEIVED};
use crate::tasks::working::decoding::{methods, syndrome, syndrome_table, trapping};
use crate::tasks::working::encoding::roll_form;
use crate::tasks::working::linear::check_matrix;
use crate::tasks::working::polynomial::generator::{WITH_GENERATOR, has_generator_and_length};
use crate::tasks::{CodeNeed, Draw, Task, Topic, no_numbers};

const POLYNOMIAL_CODE: Option<CodeNeed> = Some(CodeNeed {
    phrase: "a code built from g(x), of a known length",
    fits: has_generator_and_length,
    random: correcting_code,
});

const ANY_LENGTH: Option<CodeNeed> = Some(CodeNeed { random: correcting_code, ..WITH_GENERATOR });

/// A cyclic code that corrects errors.
fn correcting_code(dice: &mut Dice, level: Level) -> Fields {
    let sizes: &[(usize, usize)] =
        level.of([&[(7, 4)], &[(7, 4), (7, 3)], &[(7, 3), (15, 11), (15, 11), (15, 10), (15, 7)]]);
    let (n, k) = dice.pick(sizes);
    template("cyclic", "generator").with("n", n).with("k", k)
}

pub const CHECK_MATRIX: Task = Task {
    name: "check-matrix",
    skill: "cyclic-check-matrix",
    title: "Parity-check matrix from g(x)",
    topic: Topic::Cyclic,
    needs: &["cyclic-generator-matrix", "check-matrix"],
    keys: &[],
    code: POLYNOMIAL_CODE,
    numbers: no_numbers,
    prepare: check_matrix::prepare,
};

pub const SYNDROME: Task = Task {
    name: "syndrome",
    skill: "cyclic-syndrome",
    title: "Syndrome by division",
    topic: Topic::Cyclic,
    needs: &["divide", "cyclic-parameters"],
    keys: &[RECEIVED],
    code: POLYNOMIAL_CODE,
    numbers: received::to_check,
    prepare: syndrome::prepare,
};

pub const SYNDROME_TABLE: Task = Task {
    name: "syndrome-table",
    skill: "cyclic-syndrome-table",
    title: "Syndrome table from g(x)",
    topic: Topic::Cyclic,
    needs: &["cyclic-syndrome"],
    keys: syndrome_table::KEYS,
    code: POLYNOMIAL_CODE,
    numbers: syndrome_table::numbers,
    prepare: syndrome_table::prepare,
};

pub const DECODE: Task = Task {
    name: "decode",
    skill: "cyclic-decode",
    title: "Decoding a cyclic code",
    topic: Topic::Cyclic,
    needs: &["cyclic-syndrome-table", "divider-trace"],
    keys: methods::KEYS,
    code: ANY_LENGTH,
    numbers: decode_numbers,
    prepare: methods::prepare,
};

fn decode_numbers(draw: &mut Draw) {
    roll_form(draw);
    // One AND gate detects a single error. More errors take a table of patterns.
    if draw.level.number() > 1
        && draw.given().block().is_ok_and(|code| code.checks() <= 5)
        && draw.dice.one_in(2)
    {
        draw.set("method", "meggitt");
    }
    received::to_decode(draw);
}

pub const GOLAY_DECODE: Task = Task {
    name: "decode",
    skill: "golay-decode",
    title: "Decoding the Golay code",
    topic: Topic::Algebraic,
    needs: &["cyclic-decode"],
    keys: methods::KEYS,
    code: Some(CodeNeed {
        phrase: "a Golay code",
        fits: |code| code.block().is_some_and(|code| trapping::is_golay(code)),
        random: |dice, level| {
            let code = template("golay", "generator");
            if level.number() == 3 && dice.one_in(2) { code.with("extended", "last") } else { code }
        },
    }),
    numbers: golay_numbers,
    prepare: methods::prepare,
};

fn golay_numbers(draw: &mut Draw) {
    let is_extended = draw.code.and_then(Code::size).is_some_and(|(n, k)| n == 2 * k);
    let errors = if is_extended && draw.dice.one_in(4) { 4 } else { draw.level.of([2, 3, 3]) };
    received::roll(draw, errors);
}
