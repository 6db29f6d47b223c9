//! An error locator from its syndromes, by the Berlekamp–Massey algorithm.

use crate::algebra::Element;
use crate::given::{Given, Result};
use crate::tasks::working::field::givens::{PRIMITIVE, elements, in_field, own_field};
use crate::tasks::working::field::massey;
use crate::tasks::working::field::rolls::{count_for, roll_elements, roll_field};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "berlekamp-massey",
    skill: massey::SKILL,
    title: "Berlekamp–Massey",
    topic: Topic::Algebraic,
    needs: &["field-inverse", "field-expand"],
    keys: &[PRIMITIVE, Key::required("syndromes", "S₁, S₂ and so on")],
    code: None,
    numbers,
    prepare,
};

/// The syndromes of as many errors as they can locate.
fn numbers(draw: &mut Draw) {
    let Some(notation) = roll_field(draw) else { return };
    let field = &notation.field;
    let count = count_for(draw, "syndromes", [2, 4, 4]);
    let locations = roll_elements(draw.dice, field, count / 2);
    let values = roll_elements(draw.dice, field, count / 2);

    let syndrome = |power: usize| -> Element {
        let errors = locations.iter().zip(&values);
        errors.map(|(&at, &value)| field.mul(value, field.pow(at, power as i64))).sum()
    };
    draw.set("syndromes", notation.write_word(&(1..=count).map(syndrome).collect::<Vec<_>>()));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let notation = own_field(given)?;
    let syndromes = elements(given, "syndromes", &notation)?;

    let wanted = format!(
        "find the error locator of the syndromes {} by the Berlekamp–Massey algorithm",
        notation.show_word(&syndromes)
    );
    Ok(Exercise::new(in_field(&notation, &wanted), move |work| {
        massey::ask(work, &notation, &syndromes, false)
    }))
}
