//! Fields, and BCH and Reed–Solomon codes.

mod alphabet;
mod bch_design;
mod decode;
mod decoding;
mod error_values;
mod field_table;
mod field_view;
mod locator;
mod minimal_polynomial;
mod products;
mod rs_design;
mod rs_encode;
mod rs_parameters;
mod syndromes;

use std::sync::Arc;

use super::{CodeNeed, Draw, Key, Task};
use crate::algebra::field::{MAX_DEGREE, MIN_DEGREE, primitive_polynomials};
use crate::algebra::{Element, Field, FieldPoly};
use crate::codes::bch::BchCode;
use crate::codes::reed_solomon::ReedSolomon;
use crate::given::random_code::template;
use crate::given::{Code, Dice, Given, Refusal, Result, read_field};
use crate::notation::FieldNotation;
use crate::notation::text::counted;

pub const TASKS: &[Task] = &[
    field_table::TASK,
    minimal_polynomial::TASK,
    bch_design::TASK,
    decode::BCH,
    rs_parameters::PARAMETERS,
    rs_parameters::DISTANCE,
    rs_design::TASK,
    rs_encode::TASK,
    syndromes::TASK,
    decode::REED_SOLOMON,
];

const BCH_CODE: CodeNeed = CodeNeed {
    phrase: "a BCH code",
    fits: |code| code.block().is_some_and(|block| block.bch().is_some()),
    random: |_, _| template("bch", "t").with("primitive", "random"),
};

const RS_CODE: CodeNeed = CodeNeed {
    phrase: "a Reed–Solomon code",
    fits: |code| matches!(code, Code::ReedSolomon(_)),
    random: |_, level| {
        template("reed-solomon", "primitive").with("first-root", level.of(["1", "1", "random"]))
    },
};

const PRIMITIVE: Key =
    Key::required("primitive", "The primitive polynomial that builds the field, of degree 2 to 8");
const RECEIVED: Key = Key::required("received", "The received word");
const FORM: Key =
    Key::option("form", "How the message is encoded", &["systematic", "non-systematic"]);

fn needs(given: &Given, need: &CodeNeed) -> Refusal {
    Refusal::new(
        &given.fields.at,
        format!("this task needs {}", need.phrase),
        "change the code's kind",
    )
}

fn bch<'a>(given: &Given<'a>) -> Result<&'a BchCode> {
    given.code.and_then(|code| code.block()?.bch()).ok_or_else(|| needs(given, &BCH_CODE))
}

fn reed_solomon(given: &Given) -> Result<(Arc<ReedSolomon>, FieldNotation)> {
    let Some(Code::ReedSolomon(code)) = given.code else { return Err(needs(given, &RS_CODE)) };
    Ok((code.clone(), FieldNotation::new(&code.field, given.convention)))
}

/// The field of the part's own `primitive`.
fn own_field(given: &Given) -> Result<FieldNotation> {
    let field = read_field(given.fields, given.convention)?;
    Ok(FieldNotation::new(
        &field.ok_or_else(|| given.fields.missing("primitive", "x^4 + x + 1"))?,
        given.convention,
    ))
}

fn roll_primitive(draw: &mut Draw) {
    let degree = draw.degree("primitive", [3..=3, 4..=4, 4..=5]).clamp(MIN_DEGREE, MAX_DEGREE);
    let primitive = draw.dice.pick(&primitive_polynomials(degree));
    draw.set("primitive", draw.convention.write(&primitive));
}

fn is_systematic(given: &Given) -> Result<bool> {
    Ok(given
        .fields
        .choice("form", &[("systematic", true), ("non-systematic", false)])?
        .unwrap_or(true))
}

/// The word of exactly `len` symbols under `key`.
fn symbols(given: &Given, key: &str, notation: &FieldNotation, len: usize) -> Result<FieldPoly> {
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
fn roll_symbols(dice: &mut Dice, field: &Field, len: usize, weight: usize) -> FieldPoly {
    let places = dice.pattern(len, weight);
    FieldPoly::new(
        places.iter().map(|used| if used { dice.pick(field.powers()) } else { Element::ZERO }),
    )
}

#[cfg(test)]
mod tests;
#[cfg(test)]
mod view_tests;
