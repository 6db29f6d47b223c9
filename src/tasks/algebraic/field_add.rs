//! The sum of elements of a field.

use crate::given::{Given, Result};
use crate::tasks::working::field::addition;
use crate::tasks::working::field::givens::{PRIMITIVE, elements, in_field, own_field};
use crate::tasks::working::field::rolls::roll_list;
use crate::tasks::working::field::view::show_sum;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "field-add",
    skill: addition::SKILL,
    title: "Add in a field",
    topic: Topic::Algebraic,
    needs: &["xor", "field-table"],
    keys: &[PRIMITIVE, Key::required("terms", "The elements to add")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    roll_list(draw, "terms", [2, 3, 4]);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let notation = own_field(given)?;
    let terms = elements(given, "terms", &notation)?;

    let statement = in_field(&notation, &format!("find {}", show_sum(&notation, &terms)));
    Ok(Exercise::new(statement, move |work| addition::ask(work, &notation, &terms)))
}
