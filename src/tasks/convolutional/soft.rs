//! Viterbi decoding from real levels, and of a punctured code. Only the branch metric is new.

use std::sync::Arc;

use super::evidence::{Evidence, has_levels};
use super::soft_trellis::Decoding;
use crate::algebra::Bits;
use crate::given::{Code, Given, Result};
use crate::notation::text::{join, keyword};
use crate::tasks::working::convolution::givens::{
    ANY_ENCODER, FOUR_STATES, PUNCTURED, TAIL, encoder, has_tail, tail_note,
};
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

pub const SOFT: Task = Task {
    name: "soft-decode",
    skill: "soft-viterbi",
    title: "Soft-decision Viterbi",
    topic: Topic::Convolutional,
    needs: &["viterbi"],
    keys: &[
        Key::required("received", "The levels, in time order. `decode` takes them too")
            .taking_over("decode", has_levels),
        Key::option("levels", "Normally +1 is a 1 and −1 a 0", &["normal", "inverted"])
            .taking_over("decode", |_| true),
        TAIL,
    ],
    code: Some(CodeNeed {
        random: |dice, level| (FOUR_STATES.random)(dice, level).with("n", 2),
        ..ANY_ENCODER
    }),
    numbers: soft_numbers,
    prepare: |given| prepare(given, true),
};

pub const PUNCTURED_DECODE: Task = Task {
    name: "decode",
    skill: "punctured-decode",
    title: "Decoding a punctured code",
    topic: Topic::Convolutional,
    needs: &["viterbi", "punctured-encode"],
    keys: &[Key::required("received", "The bits that arrive, in time order"), TAIL],
    code: Some(PUNCTURED),
    numbers: punctured_numbers,
    prepare: |given| prepare(given, false),
};

/// What a random message sends.
fn sent(draw: &mut Draw) -> Option<Bits> {
    let code = encoder(&draw.given()).ok()?;
    let message = draw.dice.message(draw.level.of([3, 3, 4]) * code.k());
    let word = code.encode(&message, has_tail(&draw.given()).ok()?);
    match draw.code {
        Some(Code::Punctured(punctured)) => Some(punctured.kept(&word)),
        _ => Some(word),
    }
}

fn soft_numbers(draw: &mut Draw) {
    let Some(sent) = sent(draw) else { return };
    let errors =
        draw.dice.pattern(sent.len(), draw.limit("errors").unwrap_or(draw.level.of([1, 2, 2])));
    let is_inverted =
        draw.fields.choice("levels", &[("inverted", ())]).is_ok_and(|found| found.is_some());
    let level = |(bit, is_wrong): (bool, bool)| {
        let size = draw.dice.within(if is_wrong { 1..=3 } else { 5..=12 }) as f64 / 10.0;
        format!("{:.1}", if bit ^ is_wrong ^ is_inverted { size } else { -size })
    };
    let levels = join(sent.iter().zip(errors.iter()).map(level), ", ");
    draw.set("received", levels);
}

fn punctured_numbers(draw: &mut Draw) {
    let Some(sent) = sent(draw) else { return };
    let errors = draw.dice.pattern(sent.len(), draw.limit("errors").unwrap_or(1));
    draw.set("received", &sent ^ &errors);
}

fn prepare(given: &Given, is_soft: bool) -> Result<Exercise> {
    let evidence = Evidence::read(given, is_soft)?;
    let trellis = evidence.trellis(given)?;
    let is_inverted =
        given.fields.get("levels").is_some_and(|levels| keyword(&levels.text()) == "inverted");
    let rule = match (is_soft, is_inverted) {
        (false, _) => "",
        (true, false) => " A 1 is sent as +1 and a 0 as −1. Use the squared distance.",
        (true, true) => " A 0 is sent as +1 and a 1 as −1. Use the squared distance.",
    };
    let ending = tail_note(trellis.tail);
    let statement =
        format!("Decode {} with the Viterbi algorithm.{rule} {ending}", evidence.arrived());

    let solved = Decoding { evidence: Arc::new(evidence), trellis };
    Ok(Exercise::new(statement, move |work| solved.clone().walk(work)))
}
