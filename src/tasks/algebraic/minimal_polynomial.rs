//! The minimal polynomial of a power of α.

use crate::algebra::Element;
use crate::algebra::field::cyclotomic_coset;
use crate::given::{Given, Result, field_phrase};
use crate::notation::FieldNotation;
use crate::notation::text::{join, superscript};
use crate::step::format::{Count, Indices};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::field::cosets::{self, doubling, sorted_coset};
use crate::tasks::working::field::givens::{PRIMITIVE, own_field};
use crate::tasks::working::field::minimal;
use crate::tasks::working::field::rolls::roll_primitive;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "minimal-polynomial",
    skill: "minimal-polynomial",
    title: "Minimal polynomial",
    topic: Topic::Algebraic,
    needs: &["field-expand"],
    keys: &[PRIMITIVE, Key::required("power", "The power of α whose minimal polynomial is wanted")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    roll_primitive(draw);
    let period = own_field(&draw.given()).map_or(7, |notation| notation.field.period());
    // The conjugates of α itself only give back the primitive polynomial.
    let plain = cyclotomic_coset(1, period);
    let powers: Vec<usize> =
        (1..period).filter(|power| period == 3 || !plain.contains(power)).collect();
    let power = draw.dice.pick(&powers);
    draw.set("power", power);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let notation = own_field(given)?;
    let power = given
        .fields
        .count("power", 0..=Count::MOST)?
        .ok_or_else(|| given.fields.missing("power", "3"))?;
    let statement = format!(
        "Find the minimal polynomial of α{} in {}.",
        superscript(power),
        field_phrase(&notation.field, given.convention)
    );
    Ok(Exercise::new(statement, move |work| walk(work, &notation, power)))
}

fn walk(work: &mut Work, notation: &FieldNotation, power: usize) {
    let field = &notation.field;
    let period = notation.field.period();

    let coset = work
        .step("coset", Indices(0..=period - 1), sorted_coset(power, period))
        .breaks_down(|_| cosets::piece(power % period, period))
        .slips(Slip::WrongModulus, || cosets::by_wrong_modulus(power % period, period))
        .explain(|entered| Some(cosets::fault(entered, power % period, period)))
        .wording(|| {
            let prompt = format!(
                "List the cyclotomic coset of {power}: the powers of α, mod {period}, that share \
                 its minimal polynomial."
            );
            Wording::new("coset", prompt).hints(
                "If an element is a root of a binary polynomial, so is its square.",
                format!(
                    "Start at {power} and keep doubling, mod {period}, until you are back at the \
                     start."
                ),
                format!("Doubling mod {period} gives {}.", doubling(power, period)),
            )
        })
        .ask();

    let roots: Vec<Element> = coset.iter().map(|&member| field.powers()[member]).collect();
    minimal::ask(work, notation, power, &roots, &Exhibit::value("coset", join(&coset, ", ")));
}
