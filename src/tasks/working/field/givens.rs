//! The fields, codes and words of symbols that tasks are given.

use std::sync::Arc;

use crate::algebra::{Element, FieldPoly};
use crate::codes::bch::BchCode;
use crate::codes::reed_solomon::ReedSolomon;
use crate::given::random_code::template;
use crate::given::{Code, Given, Refusal, Result, field_phrase, read_field};
use crate::notation::FieldNotation;
use crate::notation::text::counted;
use crate::tasks::working::encoding::Form;
use crate::tasks::{CodeNeed, Key};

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

pub fn is_systematic(given: &Given) -> Result<bool> {
    Ok(Form::of(given)?.unwrap_or_default() == Form::Systematic)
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

/// The most elements in a list that is worked by hand.
const MOST_ELEMENTS: usize = 64;

/// The list of two elements or more under `key`.
pub fn elements(given: &Given, key: &str, notation: &FieldNotation) -> Result<Vec<Element>> {
    let list = given.fields.required(key, "a^3 a^5", |text| notation.read_list(text))?;
    if !(2..=MOST_ELEMENTS).contains(&list.len()) {
        let cause = format!("`{key}` has {}", counted(list.len(), "element"));
        let help = format!("give 2 to {MOST_ELEMENTS}, with spaces between, as in a^3 a^5");
        return Err(given.fields.refuse(key, cause, help));
    }
    Ok(list)
}

/// The element under `key`, which must be a power of α.
pub fn nonzero(given: &Given, key: &str, notation: &FieldNotation) -> Result<Element> {
    let element = given.fields.required(key, "a^3", |text| notation.read(text))?;
    if element.is_zero() {
        let cause = format!("`{key}` is 0, which is no power of α");
        return Err(given.fields.refuse(key, cause, "give an element such as a^3"));
    }
    Ok(element)
}

/// The polynomial over the field under `key`, which must have two terms or more.
pub fn field_polynomial(given: &Given, key: &str, notation: &FieldNotation) -> Result<FieldPoly> {
    let poly = given.fields.required(key, "x^2 + a^3 x + 1", |text| notation.read_poly(text))?;
    if poly.terms().count() < 2 {
        let cause = format!("`{key}` has fewer than two terms");
        return Err(given.fields.refuse(key, cause, "give a polynomial such as x^2 + a^3 x + 1"));
    }
    Ok(poly)
}

/// A statement that names the field, and then says what is `wanted`.
pub fn in_field(notation: &FieldNotation, wanted: &str) -> String {
    format!("In {}, {wanted}.", field_phrase(&notation.field, notation.convention))
}
