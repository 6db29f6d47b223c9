//! The quotient of two elements of a field, by way of an inverse.

use crate::given::{Given, Result};
use crate::tasks::working::field::givens::{PRIMITIVE, in_field, nonzero, own_field};
use crate::tasks::working::field::inversion::{self, Quotient};
use crate::tasks::working::field::rolls::{roll_elements, roll_field};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "field-inverse",
    skill: inversion::SKILL,
    title: "Invert and divide in a field",
    topic: Topic::Algebraic,
    needs: &["field-multiply"],
    keys: &[
        PRIMITIVE,
        Key::required("dividend", "The element on top"),
        Key::required("divisor", "The element to divide by"),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Some(notation) = roll_field(draw) else { return };
    let pair = roll_elements(draw.dice, &notation.field, 2);
    draw.set("dividend", notation.write(pair[0]));
    draw.set("divisor", notation.write(pair[1]));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let notation = own_field(given)?;
    let top = nonzero(given, "dividend", &notation)?;
    let quotient = Quotient::new(&notation, top, nonzero(given, "divisor", &notation)?);

    let statement = in_field(&notation, &format!("find {} by way of an inverse", quotient.show()));
    Ok(Exercise::new(statement, move |work| quotient.ask(work)))
}
