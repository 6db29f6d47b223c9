//! The fields, codes and words of symbols that tasks are given, and random ones.

use std::sync::Arc;

use crate::algebra::field::{MAX_DEGREE, MIN_DEGREE, primitive_polynomials};
use crate::algebra::{Element, Field, FieldPoly};
use crate::codes::bch::BchCode;
use crate::codes::reed_solomon::ReedSolomon;
use crate::given::random_code::template;
use crate::given::{Code, Dice, Given, Refusal, Result, read_field};
use crate::notation::FieldNotation;
use crate::notation::text::counted;
use crate::tasks::{CodeNeed, Draw, Key};

pub const BCH_CODE: CodeNeed = CodeNeed {
    phrase: "a BCH code",
    fits: |code| code.block().is_some_and(|block| block.any_bch().is_some()),
    random: |_, _| template("bch", "t").with("primitive", "random"),
};

pub const RS_CODE: CodeNeed = CodeNeed {
    phrase: "a Reed–Solomon code",
    fits: |code| matches!(code, Code::ReedSolomon(_)),
    random: |_, level| {
        template("reed-solomon", "primitive").with("first-root", level.of(["1", "1", "random"]))
    },
};

pub const PRIMITIVE: Key =
    Key::required("primitive", "The primitive polynomial that builds the field, of degree 2 to 8");

pub const RECEIVED: Key = Key::required("received", "The received word");

pub const FORM: Key =
    Key::option("form", "How the message is encoded", &["systematic", "non-systematic"]);

fn needs(given: &Given, need: &CodeNeed) -> Refusal {
    Refusal::new(
        &given.fields.at,
        format!("this task needs {}", need.phrase),
        "change the code's kind",
    )
}

pub fn bch<'a>(given: &Given<'a>) -> Result<&'a BchCode> {
    given.code.and_then(|code| code.block()?.any_bch()).ok_or_else(|| needs(given, &BCH_CODE))
}

pub fn reed_solomon(given: &Given) -> Result<(Arc<ReedSolomon>, FieldNotation)> {
    let Some(Code::ReedSolomon(code)) = given.code else { return Err(needs(given, &RS_CODE)) };
    Ok((code.clone(), FieldNotation::new(&code.field, given.convention)))
}

/// The field of the part's own `primitive`.
pub fn own_field(given: &Given) -> Result<FieldNotation> {
    let field = read_field(given.fields, given.convention)?;
    Ok(FieldNotation::new(
        &field.ok_or_else(|| given.fields.missing("primitive", "x^4 + x + 1"))?,
        given.convention,
    ))
}

pub fn roll_primitive(draw: &mut Draw) {
    let before = draw.previous.and_then(|fields| read_field(fields, draw.convention).ok()?);
    let degree = match before {
        Some(field) => field.degree(),
        None => draw.degree("primitive", [3..=3, 4..=4, 4..=5]).clamp(MIN_DEGREE, MAX_DEGREE),
    };
    let primitive = draw.dice.pick(&primitive_polynomials(degree));
    draw.set("primitive", draw.convention.write(&primitive));
}

pub fn is_systematic(given: &Given) -> Result<bool> {
    Ok(given
        .fields
        .choice("form", &[("systematic", true), ("non-systematic", false)])?
        .unwrap_or(true))
}

/// The word of exactly `len` symbols under `key`.
pub fn symbols(
    given: &Given,
    key: &str,
    notation: &FieldNotation,
    len: usize,
) -> Result<FieldPoly> {
    let word = given.fields.required(key, "1 0 a^3", |text| notation.read_word(text, len))?;
    if word.len() != len {
        let cause =
            format!("`{key}` has {}, but this code takes {len}", counted(word.len(), "symbol"));
        return Err(given.fields.refuse(
            key,
            cause,
            format!("write exactly {len}, with spaces between"),
        ));
    }
    Ok(notation.poly(&word))
}

/// `len` symbols, of which `weight` are not zero.
pub fn roll_symbols(dice: &mut Dice, field: &Field, len: usize, weight: usize) -> FieldPoly {
    let places = dice.pattern(len, weight);
    FieldPoly::new(
        places.iter().map(|used| if used { dice.pick(field.powers()) } else { Element::ZERO }),
    )
}

pub fn roll_received_symbols(draw: &mut Draw, errors: usize) {
    let Ok((code, notation)) = reed_solomon(&draw.given()) else { return };
    let weight = draw.dice.within(1..=code.k.min(3));
    let sent = code.encode(&roll_symbols(draw.dice, &code.field, code.k, weight));
    let received = &sent + &roll_symbols(draw.dice, &code.field, code.n, errors);
    draw.set("received", notation.write_word(&notation.word(&received, code.n)));
}
