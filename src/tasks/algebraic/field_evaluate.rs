//! The value of a polynomial at an element of a field.

use crate::algebra::FieldPoly;
use crate::given::{Given, Result};
use crate::tasks::working::field::evaluation::{self, Evaluation};
use crate::tasks::working::field::givens::{
    PRIMITIVE, field_polynomial, in_field, nonzero, own_field,
};
use crate::tasks::working::field::rolls::{roll_coefficients, roll_elements, roll_field};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "field-evaluate",
    skill: evaluation::SKILL,
    title: "Evaluate a polynomial in a field",
    topic: Topic::Algebraic,
    needs: &["field-add", "field-multiply"],
    keys: &[
        PRIMITIVE,
        Key::required("polynomial", "A polynomial with coefficients in the field"),
        Key::required("at", "The element to put for its variable"),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Some(notation) = roll_field(draw) else { return };
    let field = &notation.field;
    let terms = draw.level.of([3, 4, 4]);
    let coefficient = field.alpha(draw.level.of([0, 0, 1]));

    let powers = draw.dice.pattern(field.period(), terms.min(field.period()));
    let usual = powers
        .ones()
        .fold(FieldPoly::default(), |sum, power| &sum + &FieldPoly::term(coefficient, power));
    roll_coefficients(draw, "polynomial", &notation, usual);

    let at = roll_elements(draw.dice, field, 1)[0];
    draw.set("at", notation.write(at));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let notation = own_field(given)?;
    let poly = field_polynomial(given, "polynomial", &notation)?;
    let at = nonzero(given, "at", &notation)?;
    given.table_fits(poly.terms().count(), notation.field.degree(), "field-add")?;

    let wanted = format!(
        "find the value of {} at {} = {}",
        notation.show_poly(&poly),
        notation.convention.variable,
        notation.show(at)
    );
    let evaluation = Evaluation::new(&notation, &poly, at);
    Ok(Exercise::new(in_field(&notation, &wanted), move |work| evaluation.ask(work)))
}
