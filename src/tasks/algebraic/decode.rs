//! The tasks that decode BCH and Reed–Solomon codes: their givens.

use crate::algebra::{FieldPoly, Poly};
use crate::given::{Given, Result};
use crate::notation::FieldNotation;
use crate::notation::text::counted;
use crate::tasks::working::decoding::methods;
use crate::tasks::working::decoding::received::RECEIVED;
use crate::tasks::working::field::alphabet::Alphabet;
use crate::tasks::working::field::decoding::{Decoding, Message};
use crate::tasks::working::field::givens::{
    BCH_CODE, FORM, RS_CODE, bch, is_systematic, reed_solomon, symbols,
};
use crate::tasks::working::field::rolls::roll_received_symbols;
use crate::tasks::{Draw, Exercise, Task, Topic};

pub const BCH: Task = Task {
    name: "decode",
    skill: "bch-decode",
    title: "BCH decoding",
    topic: Topic::Algebraic,
    needs: &["field-evaluate", "field-inverse", "cyclic-syndrome"],
    keys: methods::KEYS,
    code: Some(BCH_CODE),
    numbers: roll_received_bits,
    prepare: prepare_bch,
};

pub const REED_SOLOMON: Task = Task {
    skill: "rs-decode",
    title: "Reed–Solomon decoding",
    needs: &["rs-syndrome", "bch-decode"],
    keys: &[RECEIVED, FORM],
    code: Some(RS_CODE),
    numbers: |draw| {
        let t = reed_solomon(&draw.given()).map_or(1, |(code, _)| code.t());
        let errors = error_count(draw, t);
        roll_received_symbols(draw, errors);
    },
    prepare: prepare_reed_solomon,
    ..BCH
};

/// Mostly t. At the top level it is sometimes one too many.
fn error_count(draw: &mut Draw, t: usize) -> usize {
    let usual = draw.level.of([
        [t; 5],
        [t, t, t, t, t.saturating_sub(1)],
        [t, t, t, t.saturating_sub(1), t + 1],
    ]);
    draw.limit("errors").unwrap_or_else(|| draw.dice.pick(&usual).max(1))
}

fn roll_received_bits(draw: &mut Draw) {
    let Ok((n, k, t, generator)) =
        bch(&draw.given()).map(|code| (code.n, code.k, code.t, code.generator.clone()))
    else {
        return;
    };
    let errors = error_count(draw, t);
    let sent = &Poly::from_powers(draw.dice.message(k).ones()) * &generator;
    let received = &draw.convention.order.word(&sent, n) ^ &draw.dice.pattern(n, errors);
    draw.set("received", received);
}

fn prepare_bch(given: &Given) -> Result<Exercise> {
    // A named method is one that works for any block code.
    if given.fields.has("method") {
        return methods::prepare(given);
    }
    let code = bch(given)?;
    let convention = given.convention;
    let received = convention.polynomial(&given.word("received", code.n)?);
    let is_high = given.block()?.convention.message_side == convention.order.high_side();
    let message = match is_systematic(given)? {
        true => Message::From(if is_high { code.n - code.k } else { 0 }),
        false => Message::Quotient(FieldPoly::from(&code.generator)),
    };
    let notation = FieldNotation::new(&code.field, convention);
    Ok(exercise(Decoding::new(convention, code.decoder(), notation, received, code.k, message)))
}

fn prepare_reed_solomon(given: &Given) -> Result<Exercise> {
    let (code, notation) = reed_solomon(given)?;
    let received = symbols(given, "received", &notation, code.n)?;
    let message = match is_systematic(given)? {
        true => Message::From(code.n - code.k),
        false => Message::Quotient(code.generator.clone()),
    };
    Ok(exercise(Decoding::new(
        notation.clone(),
        code.decoder(),
        notation,
        received,
        code.k,
        message,
    )))
}

fn exercise<A: Alphabet + Send + Sync + 'static>(decoding: Decoding<A>) -> Exercise {
    let statement = format!(
        "Decode ({}), correcting up to {}. The encoding is {}systematic.",
        decoding.alphabet.shown(&decoding.received, decoding.decoder.n),
        counted(decoding.decoder.t(), "error"),
        if matches!(decoding.message, Message::From(_)) { "" } else { "non-" }
    );
    Exercise::new(statement, move |work| decoding.walk(work))
}
