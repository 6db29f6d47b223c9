//! Every codeword of a code built from g(x), in either form.

use crate::algebra::{Bits, Matrix};
use crate::given::random_code::template;
use crate::given::{Given, Result};
use crate::tasks::working::encoding::{FORM, Form, place_name, roll_form};
use crate::tasks::working::linear::codebook::{ask_basis, ask_table, basis_exhibit, refuse_large};
use crate::tasks::working::polynomial::generator::{Generator, PHRASE, has_generator};
use crate::tasks::{CodeNeed, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "codebook",
    skill: "cyclic-codebook",
    title: "Codewords from g(x)",
    topic: Topic::Cyclic,
    needs: &["cyclic-encode"],
    keys: &[FORM],
    code: Some(CodeNeed {
        phrase: PHRASE,
        fits: has_generator,
        random: |dice, level| {
            template("cyclic", "generator").with("k", level.of([dice.within(2..=3), 3, 4]))
        },
    }),
    numbers: roll_form,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, form) = (given.block()?, Form::of(given)?.unwrap_or_default());
    refuse_large(given, &code)?;
    let generator = Generator::of(&code);
    Ok(Exercise::new(
        format!("List the codeword of every message in {} form.", form.name()),
        move |work| {
            let (generator, convention, checks) =
                (generator.find(work), code.convention, code.checks());
            let (order, side, x) = (convention.order, convention.message_side, convention.variable);
            let encoded = |encode: &dyn Fn(&Bits) -> Bits| {
                Matrix::new(code.n, Matrix::identity(code.k).rows().iter().map(encode))
            };
            let systematic = encoded(&|unit| {
                side.place(
                    unit,
                    &order.word(&(&order.poly(unit).shifted(checks) % &generator), checks),
                )
            });
            let shifts = encoded(&|unit| order.word(&(&order.poly(unit) * &generator), code.n));
            let (basis, other_form) =
                if form == Form::Systematic { (systematic, shifts) } else { (shifts, systematic) };
            let basis = ask_basis(work, &basis, Some(&other_form), || match form {
                Form::Systematic => format!(
                    "The check bits are the remainder of {}m({x}) on division by g({x}). The \
                     message goes {}.",
                    convention.power(checks),
                    place_name(side)
                ),
                Form::NonSystematic => format!(
                    "Each m({x}) is one power of {x}, so m({x})g({x}) is g({x}) shifted within {} \
                     bits.",
                    code.n
                ),
            });
            ask_table(work, &code, &basis, &other_form, Some(basis_exhibit(&basis)));
        },
    ))
}
