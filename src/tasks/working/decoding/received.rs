//! Random codes and received words for the receiver's tasks.

use crate::algebra::{Bits, Poly};
use crate::codes::monitor::Monitor;
use crate::codes::weights::correctable_errors;
use crate::given::random_code::template;
use crate::given::{BlockCode, Code, Dice, Fields, Level};
use crate::tasks::working::linear::presentation::any_presentation;
use crate::tasks::{Draw, Key};

pub const RECEIVED: Key = Key::required("received", "The received word");
/// The largest min(k, n − k) for which counting weights takes no time to speak of.
const QUICK_DIMENSION: usize = 16;

/// A code that is given by H, or from level 2 in any way.
pub fn checked_code(dice: &mut Dice, level: Level) -> Fields {
    if dice.one_in(level.of([1, 3, 6])) {
        template("linear", "parity-check")
    } else {
        any_presentation(dice, level)
    }
}

/// The number of errors that the code always corrects, where that is quick to find.
pub fn correctable(code: &BlockCode, monitor: &Monitor) -> Option<usize> {
    let is_quick = code.k.min(code.checks()) <= QUICK_DIMENSION;
    let distance = is_quick.then(|| code.weights(monitor).ok()?.minimum_distance()).flatten();
    distance.map(correctable_errors).or(code.bch().map(|bch| bch.t))
}

/// Sets `received` to a codeword with this many errors, or with as many as the author has asked
/// for.
pub fn roll(draw: &mut Draw, errors: usize) {
    let order = draw.convention.order;
    let multiple = |dice: &mut Dice, generator: &Poly, k: usize| {
        let mut message = dice.message(k);
        message.set(order.power_at(k - 1, k), true);
        order.word(&(&order.poly(&message) * generator), k + generator.degree())
    };
    let codeword: Bits = match draw.code {
        Some(Code::Crc(generator)) => {
            let checks = generator.degree();
            let n = draw.length(
                "received",
                [4..=6, 6..=8, 8..=11].map(|k| k.start() + checks..=k.end() + checks),
            );
            multiple(draw.dice, generator, n.saturating_sub(checks).max(1))
        }
        Some(Code::Block(code)) => code.linear().generator.combine_rows(&draw.dice.message(code.k)),
        _ => return,
    };
    let error = draw.dice.pattern(codeword.len(), draw.limit("errors").unwrap_or(errors));
    draw.set("received", &codeword ^ &error);
}

/// For checking a word: now and then it has no error, or more than one.
pub fn to_check(draw: &mut Draw) {
    let errors =
        draw.dice.pick(draw.level.of([&[1, 1, 1, 1, 0], &[1, 1, 1, 2, 0], &[1, 1, 2, 2, 0]]));
    roll(draw, errors);
}

/// For decoding a word: it has errors, and no more than the code corrects.
pub fn to_decode(draw: &mut Draw) {
    let most = draw
        .code
        .and_then(Code::block)
        .and_then(|code| correctable(code, draw.monitor))
        .unwrap_or(1);
    let errors = most.min(draw.level.of([1, 2, 3])).max(1);
    roll(draw, errors);
}
