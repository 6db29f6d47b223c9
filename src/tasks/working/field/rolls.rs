//! Random fields, elements and words of symbols.

use super::givens::{elements, field_polynomial, own_field, reed_solomon};
use crate::algebra::field::{MAX_DEGREE, MIN_DEGREE, primitive_polynomials};
use crate::algebra::{Element, Field, FieldPoly};
use crate::given::{Dice, read_field};
use crate::notation::FieldNotation;
use crate::tasks::Draw;

pub fn roll_primitive(draw: &mut Draw) {
    let before = draw.previous.and_then(|fields| read_field(fields, draw.convention).ok()?);
    let degree = match before {
        Some(field) => field.degree(),
        None => draw.degree("primitive", [3..=3, 4..=4, 4..=5]).clamp(MIN_DEGREE, MAX_DEGREE),
    };
    let primitive = draw.dice.pick(&primitive_polynomials(degree));
    draw.set("primitive", draw.convention.write(&primitive));
}

/// Rolls `primitive`, and gives its field.
pub fn roll_field(draw: &mut Draw) -> Option<FieldNotation> {
    roll_primitive(draw);
    own_field(&draw.given()).ok()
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

/// `count` powers of α other than 1, which differ while the field has enough.
pub fn roll_elements(dice: &mut Dice, field: &Field, count: usize) -> Vec<Element> {
    let mut left = Vec::new();
    let mut rolled = Vec::new();
    for _ in 0..count {
        if left.is_empty() {
            left = field.powers()[1..].to_vec();
        }
        rolled.push(left.swap_remove(dice.below(left.len())));
    }
    rolled
}

/// How many elements to roll for `key`: as many as before, or this level's.
pub fn count_for(draw: &Draw, key: &str, by_level: [usize; 3]) -> usize {
    let before =
        draw.before().and_then(|given| elements(&given, key, &own_field(&given).ok()?).ok());
    before.map_or(draw.level.of(by_level), |elements| elements.len())
}

/// Other nonzero coefficients for the terms that `key` had before, or else for `usual`.
pub fn roll_coefficients(draw: &mut Draw, key: &str, notation: &FieldNotation, usual: FieldPoly) {
    let before = draw
        .before()
        .and_then(|given| field_polynomial(&given, key, &own_field(&given).ok()?).ok());
    let shape = before.unwrap_or(usual);
    let rolled = shape.coefficients().iter().map(|&coefficient| match coefficient {
        Element::ZERO | Element::ONE => coefficient,
        _ => draw.dice.pick(&notation.field.powers()[1..]),
    });

    let poly = FieldPoly::new(rolled);
    draw.set(key, notation.write_poly(&poly));
}

/// Rolls `primitive`, and a list of elements for `key`.
pub fn roll_list(draw: &mut Draw, key: &str, by_level: [usize; 3]) {
    let Some(notation) = roll_field(draw) else { return };
    let count = count_for(draw, key, by_level);
    let list = roll_elements(draw.dice, &notation.field, count);
    draw.set(key, notation.write_word(&list));
}
