//! Fields, and the BCH and Reed–Solomon codes over them.

use std::sync::Arc;

use super::code_keys::{LAYOUTS, dimension, length};
use super::polynomial_codes::quoted;
use super::{BlockCode, Code, Family, Fields, Result, StatedCode};
use crate::algebra::Field;
use crate::algebra::field::{FieldError, MAX_DEGREE, MIN_DEGREE};
use crate::codes::bch::{BchCode, BchError};
use crate::codes::reed_solomon::{ReedSolomon, ReedSolomonError};
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::{counted, join, superscript};

/// The field of the key `primitive`, if that is given.
pub fn read_field(fields: &Fields, convention: Convention) -> Result<Option<Field>> {
    let Some(poly) =
        fields.optional("primitive", "x^4 + x + 1", |text| convention.read_poly(text))?
    else {
        return Ok(None);
    };
    Field::new(&poly).map(Some).map_err(|error| {
        let (fault, nearest) = match error {
            FieldError::Degree(m) => {
                let cause =
                    format!("degree {m} is outside the limit: fields go from GF(4) to GF(256)");
                return fields.refuse(
                    "primitive",
                    cause,
                    format!("use a degree from {MIN_DEGREE} to {MAX_DEGREE}"),
                );
            }
            FieldError::Reducible { nearest } => ("it has factors".into(), nearest),
            FieldError::NotPrimitive { order, nearest } => {
                (format!("the powers of its root repeat after {order} steps"), nearest)
            }
        };
        let cause = format!("{} is not primitive: {fault}", quoted(&poly, convention));
        fields.refuse(
            "primitive",
            cause,
            format!("the nearest that is: {}", convention.write(&nearest)),
        )
    })
}

/// "GF(16), built on x⁴ + x + 1".
pub fn field_phrase(field: &Field, convention: Convention) -> String {
    format!("GF({}), built on {}", field.period() + 1, convention.show(field.primitive()))
}

pub(super) fn bch(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let n = length(fields)?.ok_or_else(|| fields.missing("n", "15"))?;
    let field = read_field(fields, convention)?;
    let (key, found, size) = match (fields.count("t", 1..=limits::CODE_LENGTH)?, dimension(fields)?)
    {
        (Some(t), _) => (
            "t",
            BchCode::correcting(n, t, field),
            format!("is designed to correct {}", counted(t, "error")),
        ),
        (None, Some(k)) => (
            "k",
            BchCode::with_dimension(n, k, field),
            format!("has {}", counted(k, "message bit")),
        ),
        (None, None) => return Err(fields.missing("t", "2")),
    };
    let code = found.map_err(|error| match error {
        BchError::Length { nearest } => fields.refuse(
            "n",
            format!(
                "there is no BCH code of length {n} here: n must divide 2^m − 1, with fields up \
                 to GF(256)"
            ),
            format!("the nearest length is {nearest}"),
        ),
        BchError::NoSuchCode { nearest } => {
            let nearest = nearest.iter().map(|design| format!("k: {} (t: {})", design.k, design.t));
            fields.refuse(
                key,
                format!("no BCH code of length {n} has this {key}"),
                format!("the nearest: {}", join(nearest, " or ")),
            )
        }
    })?;
    let base = match code.base_power() {
        1 => String::new(),
        power => format!(" Its roots are powers of β = α{}.", superscript(power)),
    };
    let statement = format!(
        "A narrow-sense BCH code of length {n} {size}. Its field is {}.{base}",
        field_phrase(&code.field, convention)
    );
    let layout = fields.choice("layout", &LAYOUTS)?;
    Ok(StatedCode::block(
        BlockCode::of_polynomial(code.generator.clone(), n, Family::Bch(code), convention, layout),
        statement,
    ))
}

pub(super) fn reed_solomon(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let n = length(fields)?.ok_or_else(|| fields.missing("n", "7"))?;
    let k = dimension(fields)?.ok_or_else(|| fields.missing("k", "3"))?;
    let first_root = fields.count("first-root", 0..=254)?.unwrap_or(1);
    let code =
        ReedSolomon::new(n, k, first_root, read_field(fields, convention)?).map_err(|error| {
            match error {
                ReedSolomonError::TooLong { longest } => fields.refuse(
                    "n",
                    format!(
                        "n = {n} is past the limit of {longest} symbols for GF({})",
                        longest + 1
                    ),
                    format!("use n: {longest} or less, or a larger field up to GF(256)"),
                ),
                ReedSolomonError::Dimension => {
                    fields.refuse("k", format!("k = {k} leaves no check symbols"), "use k below n")
                }
            }
        })?;
    let root = if first_root == 1 { "α".into() } else { format!("α{}", superscript(first_root)) };
    let statement = format!(
        "This ({n},{k}) Reed–Solomon code is over {}. The roots of its generator start at {root}.",
        field_phrase(&code.field, convention)
    );
    Ok(StatedCode::new(
        Code::ReedSolomon(Arc::new(code)),
        statement,
        vec![format!("Symbols: {}", convention.order_phrase())],
    ))
}
