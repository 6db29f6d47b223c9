//! Fields, and the BCH and Reed–Solomon codes over them.

use std::sync::Arc;

use super::code_keys::{LAYOUTS, dimension, errors_corrected, first_root, length};
use super::polynomial_codes::quoted;
use super::{BlockCode, Code, Family, Fields, Refusal, Result, StatedCode};
use crate::algebra::field::{FieldError, MAX_DEGREE, MIN_DEGREE};
use crate::algebra::{Field, Poly};
use crate::codes::bch::{BchCode, BchError};
use crate::codes::reed_solomon::{ReedSolomon, ReedSolomonError};
use crate::notation::text::{counted, join, superscript, value_of};
use crate::notation::{Convention, Reading};

/// The field of the key `primitive`, if that is given.
pub fn read_field(fields: &Fields, convention: Convention) -> Result<Option<Field>> {
    let read = |text: &str| read_primitive(text, convention);
    let Some(poly) = fields.optional("primitive", "x^4 + x + 1", read)? else {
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
        let help = match meant_in_octal(fields) {
            Some(octal) => format!("an integer is decimal: for octal, write 0o{octal:o}"),
            None => format!("the nearest that is: {}", convention.write(&nearest)),
        };
        fields.refuse("primitive", cause, help)
    })
}

/// Algebra, bits, or an integer whose binary digits are the coefficients: 13 is x³ + x² + 1.
fn read_primitive(text: &str, convention: Convention) -> Reading<Poly> {
    let value = value_of(text).to_lowercase();
    let (digits, radix) = match (value.strip_prefix("0x"), value.strip_prefix("0o")) {
        (Some(digits), _) => (digits, 16),
        (_, Some(digits)) => (digits, 8),
        _ => (value.as_str(), 10),
    };
    // As bits, 11 would build no field.
    let is_bits = radix == 10 && digits != "11" && digits.trim_matches(['0', '1']).is_empty();
    match u64::from_str_radix(digits, radix) {
        Ok(mask) if !is_bits => Ok(Poly::from_mask(mask)),
        _ => convention.read_poly(text),
    }
}

/// The value of `primitive` read in octal, as many tables print it, if that builds a field.
fn meant_in_octal(fields: &Fields) -> Option<u64> {
    let digits = value_of(&fields.get("primitive")?.text());
    let mask = u64::from_str_radix(&digits, 8).ok()?;
    let is_bits = digits.trim_matches(['0', '1']).is_empty();
    (!is_bits && Field::new(&Poly::from_mask(mask)).is_ok()).then_some(mask)
}

/// n as stated, or else the full length in the field that is stated.
fn length_in(fields: &Fields, field: Option<&Field>, example: &str) -> Result<usize> {
    length(fields)?.or(field.map(Field::period)).ok_or_else(|| fields.missing("n", example))
}

/// "GF(16), built on x⁴ + x + 1".
pub fn field_phrase(field: &Field, convention: Convention) -> String {
    format!("GF({}), built on {}", field.period() + 1, convention.show(field.primitive()))
}

pub(super) fn bch(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let field = read_field(fields, convention)?;
    let n = length_in(fields, field.as_ref(), "15")?;
    let (key, found, size) = match (errors_corrected(fields)?, dimension(fields)?) {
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
    let code = found.map_err(|error| no_bch_code(fields, key, n, error))?;

    let base = match code.base_power() {
        1 if code.is_shortened() => format!(" It is shortened from length {}.", code.full_length),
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

/// `key` is the one that chooses among the codes of length `n`.
fn no_bch_code(fields: &Fields, key: &str, n: usize, error: BchError) -> Refusal {
    match error {
        BchError::Length { nearest } => {
            let cause = format!(
                "there is no BCH code of length {n} here: n is at most 2^m − 1, with fields up to \
                 GF(256), and must leave room for a message"
            );
            fields.refuse("n", cause, format!("the nearest length is {nearest}"))
        }
        BchError::NoSuchCode { nearest } => {
            let nearest = nearest.iter().map(|design| format!("k: {} (t: {})", design.k, design.t));
            let cause = format!("no BCH code of length {n} has this {key}");
            fields.refuse(key, cause, format!("the nearest: {}", join(nearest, " or ")))
        }
    }
}

pub(super) fn reed_solomon(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let field = read_field(fields, convention)?;
    let (n, k) = reed_solomon_size(fields, field.as_ref())?;
    let first_root = first_root(fields)?.unwrap_or(1);
    let code = ReedSolomon::new(n, k, first_root, field).map_err(|error| match error {
        ReedSolomonError::TooLong { longest } => fields.refuse(
            "n",
            format!("n = {n} is past the limit of {longest} symbols for GF({})", longest + 1),
            format!("use n: {longest} or less, or a larger field up to GF(256)"),
        ),
        ReedSolomonError::Dimension => {
            fields.refuse("k", format!("k = {k} leaves no check symbols"), "use k below n")
        }
    })?;

    let t = code.t();
    if let Some(written) = errors_corrected(fields)?.filter(|&written| written != t) {
        let cause = format!("n = {n} and k = {k} give t = {t}, not {written}");
        return Err(fields.refuse("t", cause, "correct it, or leave out one of k and t"));
    }

    let subject = if fields.has("k") {
        format!("This ({n},{k}) Reed–Solomon code")
    } else {
        format!("This Reed–Solomon code of length {n} corrects {} and", counted(t, "error"))
    };
    let root = if first_root == 1 { "α".into() } else { format!("α{}", superscript(first_root)) };
    let statement = format!(
        "{subject} is over {}. The roots of its generator start at {root}.",
        field_phrase(&code.field, convention)
    );
    Ok(StatedCode::new(
        Code::ReedSolomon(Arc::new(code)),
        statement,
        vec![format!("Symbols: {}", convention.order_phrase())],
    ))
}

/// (n, k), from any two of n, k and t.
fn reed_solomon_size(fields: &Fields, field: Option<&Field>) -> Result<(usize, usize)> {
    match (dimension(fields)?, errors_corrected(fields)?) {
        (Some(k), Some(t)) => Ok((length(fields)?.unwrap_or(k + 2 * t), k)),
        (Some(k), None) => Ok((length_in(fields, field, "7")?, k)),
        (None, Some(t)) => {
            let n = length_in(fields, field, "7")?;
            if n <= 2 * t {
                let cause = format!("t = {t} takes {} check symbols, but n is only {n}", 2 * t);
                return Err(fields.refuse("t", cause, "lower t, or use a longer code"));
            }
            Ok((n, n - 2 * t))
        }
        (None, None) => Err(fields.missing("k", "3").with_help("add it, as in k: 3, or give t")),
    }
}
