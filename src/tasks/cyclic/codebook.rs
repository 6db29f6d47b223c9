//! Every codeword of a code built from g(x), in either form.

use crate::algebra::{Bits, Matrix, Poly};
use crate::given::random_code::template;
use crate::given::{BlockCode, Given, Result};
use crate::notation::Convention;
use crate::step::Work;
use crate::tasks::working::encoding::{FORM, Form, place_name, roll_form};
use crate::tasks::working::linear::codebook::{ask_basis, ask_table, basis_exhibit, refuse_large};
use crate::tasks::working::polynomial::generator::{Generator, WITH_GENERATOR};
use crate::tasks::{CodeNeed, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "codebook",
    skill: "cyclic-codebook",
    title: "Codewords from g(x)",
    topic: Topic::Cyclic,
    needs: &["cyclic-encode"],
    keys: &[FORM],
    code: Some(CodeNeed {
        random: |dice, level| {
            template("cyclic", "generator").with("k", level.of([dice.within(2..=3), 3, 4]))
        },
        ..WITH_GENERATOR
    }),
    numbers: roll_form,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = given.block()?;
    let form = Form::of(given)?.unwrap_or_default();
    refuse_large(given, &code)?;

    let generator = Generator::of(&code);
    let statement = format!("List the codeword of every message in {} form.", form.name());
    Ok(Exercise::new(statement, move |work| {
        let generator = generator.find(work);
        walk(work, &code, &generator, form);
    }))
}

fn walk(work: &mut Work, code: &BlockCode, generator: &Poly, form: Form) {
    let Convention { order, message_side: side, .. } = code.convention;
    let checks = code.checks();
    let units = Matrix::identity(code.k);

    let by_division = |message: &Bits| {
        let remainder = &order.poly(message).shifted(checks) % generator;
        side.place(message, &order.word(&remainder, checks))
    };
    let by_product = |message: &Bits| order.word(&(&order.poly(message) * generator), code.n);
    let systematic = Matrix::new(code.n, units.rows().iter().map(by_division));
    let shifts = Matrix::new(code.n, units.rows().iter().map(by_product));
    let (basis, other_form) = match form {
        Form::Systematic => (systematic, shifts),
        Form::NonSystematic => (shifts, systematic),
    };

    let basis = ask_basis(work, &basis, Some(&other_form), || basis_method(code, form));
    ask_table(work, code, &basis, &other_form, Some(basis_exhibit(&basis)));
}

fn basis_method(code: &BlockCode, form: Form) -> String {
    let convention = code.convention;
    let x = convention.variable;
    match form {
        Form::Systematic => format!(
            "The check bits are the remainder of {}m({x}) on division by g({x}). The message goes \
             {}.",
            convention.power(code.checks()),
            place_name(convention.message_side)
        ),
        Form::NonSystematic => format!(
            "Each m({x}) is one power of {x}, so m({x})g({x}) is g({x}) shifted within {} bits.",
            code.n
        ),
    }
}
