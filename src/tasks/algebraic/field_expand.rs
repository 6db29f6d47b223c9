//! The product of two polynomials over a field.

use crate::algebra::{Element, FieldPoly};
use crate::given::{Given, Result};
use crate::tasks::working::field::expansion::{self, Expansion};
use crate::tasks::working::field::givens::{PRIMITIVE, field_polynomial, in_field, own_field};
use crate::tasks::working::field::rolls::{roll_coefficients, roll_field};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "field-expand",
    skill: expansion::SKILL,
    title: "Multiply out in a field",
    topic: Topic::Algebraic,
    needs: &["field-add", "field-multiply"],
    keys: &[
        PRIMITIVE,
        Key::required("left", "A polynomial with coefficients in the field"),
        Key::required("right", "Another"),
    ],
    code: None,
    numbers,
    prepare,
};

/// Each coefficient is worked out by hand.
const HIGHEST_DEGREE: usize = 32;

fn numbers(draw: &mut Draw) {
    let Some(notation) = roll_field(draw) else { return };
    let monic = |degree: usize| {
        FieldPoly::new(vec![notation.field.alpha(1); degree].into_iter().chain([Element::ONE]))
    };

    let degree = draw.level.of([1, 2, 3]);
    roll_coefficients(draw, "left", &notation, monic(degree));
    roll_coefficients(draw, "right", &notation, monic(1));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let notation = own_field(given)?;
    let left = field_polynomial(given, "left", &notation)?;
    let right = field_polynomial(given, "right", &notation)?;
    if left.degree() + right.degree() > HIGHEST_DEGREE {
        let cause = format!("the product is past the limit of degree {HIGHEST_DEGREE}");
        return Err(given.fields.refuse("left", cause, "use shorter polynomials"));
    }

    let expansion = Expansion::product(&notation, &left, &right);
    let statement = in_field(&notation, &format!("multiply out {}", expansion.show()));
    Ok(Exercise::new(statement, move |work| expansion.ask(work)))
}
