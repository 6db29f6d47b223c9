//! Codes given by a generator or check polynomial.

use super::code_keys::{EXTENSIONS, LAYOUTS, dimension, length, within_length};
use super::{BlockCode, Code, Family, Fields, Origin, Refusal, Result, StatedCode, order_line};
use crate::algebra::Poly;
use crate::codes::golay;
use crate::codes::linear::Side;
use crate::notation::text::excerpt;
use crate::notation::{Convention, is_algebraic, read_bits};

/// A polynomial as it is repeated in a message.
pub fn quoted(poly: &Poly, convention: Convention) -> String {
    excerpt(&convention.write(poly))
}

fn defining(fields: &Fields, key: &str, convention: Convention) -> Result<Poly> {
    let poly = fields.required(key, "x^3 + x + 1", |text| convention.read_poly(text))?;
    if poly.degree() == 0 {
        let cause = format!("the constant {} gives no code", convention.write(&poly));
        return Err(fields.refuse(key, cause, "give a polynomial of degree 1 or more"));
    }
    within_length(fields, key, poly.degree() + 1)?;
    Ok(poly)
}

/// A warning for bits with zeros that a polynomial does not have, as a row of G or a CRC without
/// its top term does.
fn padding(fields: &Fields, key: &str, poly: &Poly, convention: Convention) -> Option<Refusal> {
    let text = fields.get(key)?.text();
    let bits = read_bits(&text).ok().filter(|_| !is_algebraic(&text))?;
    let end = match (bits.get(0), bits.len() > poly.width()) {
        (false, _) => "leading",
        (true, true) => "trailing",
        (true, false) => return None,
    };
    let cause = format!(
        "`{key}` has {end} zeros, and is read as {}, of degree {}",
        quoted(poly, convention),
        poly.degree()
    );
    let help = "remove the zeros, add the top 1 if it was left out, or write the terms";
    Some(fields.refuse(key, cause, help))
}

/// n as stated, or as it follows from k.
fn length_for(fields: &Fields, poly: &Poly) -> Result<Option<usize>> {
    let Some(n) = length(fields)?.or(dimension(fields)?.map(|k| k + poly.degree())) else {
        return Ok(None);
    };
    within_length(fields, "k", n)?;
    if n <= poly.degree() {
        let cause =
            format!("the polynomial has degree {}, which is too high for n = {n}", poly.degree());
        return Err(fields.refuse("n", cause, format!("use n of {} or more", poly.degree() + 1)));
    }
    Ok(Some(n))
}

fn named(name: char, poly: &Poly, convention: Convention) -> String {
    format!("{name}({}) = {}", convention.variable, convention.show(poly))
}

pub(super) fn polynomial(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let generator = defining(fields, "generator", convention)?;
    let given = named('g', &generator, convention);
    let padded = padding(fields, "generator", &generator, convention);
    let stated = match length_for(fields, &generator)? {
        Some(n) => StatedCode::block(
            BlockCode::of_polynomial(generator, n, Family::Polynomial, convention, None),
            format!("A polynomial code of length {n} has {given}."),
        ),
        None => StatedCode::new(
            Code::Crc(generator),
            format!("A CRC has the generator {given}."),
            vec![order_line(convention)],
        ),
    };
    Ok(stated.warning(padded))
}

pub(super) fn cyclic(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let by_check = fields.has("check-polynomial") && !fields.has("generator");
    let key = if by_check { "check-polynomial" } else { "generator" };
    let name = if by_check { 'h' } else { 'g' };
    let poly = defining(fields, key, convention)?;
    // The degree of h(x) is k itself, so together they do not give n.
    let n = length_for(fields, &poly)?.filter(|_| fields.has("n") || !by_check);
    let n = n.ok_or_else(|| fields.missing("n", "7"))?;

    let (cofactor, rest) = Poly::cycle(n).div_rem(&poly);
    if !rest.is_zero() {
        let cause = format!("{name}(x) = {} does not divide x^{n} + 1", quoted(&poly, convention));
        if by_check {
            let help = format!("the task `factor` finds the divisors of x^{n} + 1");
            return Err(fields.refuse(key, cause, help));
        }
        let help = "it is loaded as kind: polynomial; write that, or check n and g(x)";
        let warning = fields.refuse(key, cause + ", so the code is not cyclic", help);
        return Ok(polynomial(fields, convention)?.warning([warning]));
    }

    let has_both = !by_check && fields.has("check-polynomial");
    if has_both && defining(fields, "check-polynomial", convention)? != cofactor {
        let cause = format!("this g(x) gives h(x) = {}", quoted(&cofactor, convention));
        return Err(fields.refuse("check-polynomial", cause, "correct it, or leave it out"));
    }

    let statement = format!("A cyclic code of length {n} has {}.", named(name, &poly, convention));
    let padded = padding(fields, key, &poly, convention);
    let (generator, family) = if by_check {
        (cofactor, Family::FromCheckPolynomial(poly))
    } else {
        (poly, Family::Cyclic)
    };
    let layout = fields.choice("layout", &LAYOUTS)?;
    let code = BlockCode::of_polynomial(generator, n, family, convention, layout);
    Ok(StatedCode::block(code, statement).warning(padded))
}

pub(super) fn golay(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let known = golay::generators();
    let generator = if fields.has("generator") {
        defining(fields, "generator", convention)?
    } else {
        known[0].clone()
    };
    if !known.contains(&generator) {
        let help =
            format!("use {} or {}", convention.write(&known[0]), convention.write(&known[1]));
        return Err(fields.refuse(
            "generator",
            "this polynomial does not generate the Golay code",
            help,
        ));
    }
    let given = named('g', &generator, convention);
    let code = BlockCode::of_polynomial(
        generator.clone(),
        golay::N,
        Family::Golay,
        convention,
        fields.choice("layout", &LAYOUTS)?,
    );
    let Some(side) = fields.choice("extended", &EXTENSIONS)?.flatten() else {
        return Ok(StatedCode::block(code, format!("The binary Golay code has {given}.")));
    };
    let extended = BlockCode::new(
        golay::extend(code.linear(), side),
        Origin::ExtendedGolay(generator, side),
        convention,
    );
    let end = if side == Side::Left { "before" } else { "after" };
    let mut stated = StatedCode::block(
        extended,
        format!(
            "The Golay code with {given} is extended by an overall parity bit {end} each word."
        ),
    );
    stated.conventions.insert(0, order_line(convention));
    Ok(stated)
}
