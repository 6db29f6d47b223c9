//! The product of elements of a field.

use crate::given::{Given, Result};
use crate::tasks::working::field::givens::{PRIMITIVE, elements, in_field, own_field};
use crate::tasks::working::field::multiplication::{self, Product};
use crate::tasks::working::field::rolls::roll_list;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "field-multiply",
    skill: multiplication::SKILL,
    title: "Multiply in a field",
    topic: Topic::Algebraic,
    needs: &["field-table"],
    keys: &[PRIMITIVE, Key::required("factors", "The elements to multiply, none of them 0")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    roll_list(draw, "factors", [2, 2, 3]);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let notation = own_field(given)?;
    let factors = elements(given, "factors", &notation)?;
    if factors.iter().any(|factor| factor.is_zero()) {
        return Err(given.fields.refuse(
            "factors",
            "a factor of 0 leaves nothing to work out",
            "give powers of α, as in a^3 a^5",
        ));
    }

    let product = Product::of(factors);
    let statement = in_field(&notation, &format!("find {}", product.show(&notation)));
    Ok(Exercise::new(statement, move |work| product.ask(work, &notation)))
}
