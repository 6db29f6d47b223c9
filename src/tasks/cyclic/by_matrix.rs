//! Encoding a cyclic code with its generator matrix.

use crate::algebra::{Bits, Matrix};
use crate::given::random_code::template;
use crate::given::{BlockCode, Given, Result};
use crate::notation::Vectors;
use crate::notation::text::keyword;
use crate::step::format::Word;
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::charts::bit_sums;
use crate::tasks::working::encoding::{FORM, Form, MESSAGE};
use crate::tasks::working::lists::shortened;
use crate::tasks::working::matrix_step::MatrixStep;
use crate::tasks::working::polynomial::generator::has_generator_and_length;
use crate::tasks::working::xor;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "matrix-encode",
    skill: "cyclic-matrix-encode",
    title: "Encode a cyclic code by G",
    topic: Topic::Cyclic,
    needs: &["cyclic-generator-matrix", "vector-times-matrix"],
    keys: &[
        MESSAGE,
        Key::option("method", "With this, `encode` means the same", &["matrix"])
            .taking_over("encode", |method| keyword(method) == "matrix"),
        FORM,
    ],
    code: Some(CodeNeed {
        phrase: "a code with a g(x) and a length",
        fits: has_generator_and_length,
        random: |_, _| template("cyclic", "generator").with("n", 7),
    }),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Ok(code) = draw.given().block() else { return };
    let message = draw.dice.message(code.k);
    draw.set("message", message);
    draw.set("form", draw.level.of(["non-systematic", "systematic", "systematic"]));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, message) = given.block_with_message(MESSAGE.name)?;
    given.table_fits(code.k, code.n, "encode")?;
    let form = Form::of(given)?.unwrap_or_default();

    let systematic = code.linear().systematic.clone();
    let shifts = code.shifts().unwrap_or_default();
    let (generator, other_form) = match form {
        Form::Systematic => (systematic, shifts),
        Form::NonSystematic => (shifts, systematic),
    };

    let statement = match form {
        Form::Systematic => format!("Encode {message} with the systematic G."),
        Form::NonSystematic => format!(
            "Encode {message} with the G whose {}s are the shifts of g({}).",
            code.convention.vector_name(),
            code.convention.variable
        ),
    };

    Ok(Exercise::new(statement, move |work| {
        let generator = ask_generator(work, &code, form, &generator, &other_form);
        ask_codeword(work, &code, &message, &generator, &other_form);
    }))
}

fn method(code: &BlockCode, form: Form) -> String {
    let x = code.convention.variable;
    let (along, across) = MatrixStep::new("G", code.convention).nouns();
    match (form, code.convention.vectors) {
        (Form::Systematic, _) => format!(
            "Write the shifts of g({x}), and add {along}s until the message {across}s make the \
             identity."
        ),
        (Form::NonSystematic, Vectors::Rows) => format!(
            "Write g({x}) at the left of the top row, and move it one place right for each row."
        ),
        (Form::NonSystematic, Vectors::Columns) => format!(
            "Write g({x}) at the top of the first column, and move it one place down for each \
             column."
        ),
    }
}

fn ask_generator(
    work: &mut Work,
    code: &BlockCode,
    form: Form,
    generator: &Matrix,
    other_form: &Matrix,
) -> Matrix {
    let matrix_step = MatrixStep::new("G", code.convention);
    let along = code.convention.vector_name();

    let rows = matrix_step
        .step(work, "G", generator)
        .wording(|| {
            let vectors = shortened(generator.rows().iter().map(Bits::to_string), ", ");
            Wording::new("G", "Write G.").hints(
                format!("Every {along} is a multiple of g({}).", code.convention.variable),
                method(code, form),
                format!("The {along}s are {vectors}."),
            )
        })
        .row_working(|row| {
            format!("{} This row is {}.", method(code, form), matrix_step.written(generator)[row])
        })
        .slip(Slip::OtherForm, || matrix_step.written(other_form))
        .ask();
    matrix_step.read(&rows)
}

fn ask_codeword(
    work: &mut Work,
    code: &BlockCode,
    message: &Bits,
    generator: &Matrix,
    other_form: &Matrix,
) {
    let along = code.convention.vector_name();
    let product = if code.convention.vectors == Vectors::Rows { "m·G" } else { "G·m" };
    let picked: Vec<Bits> = message.ones().map(|row| generator.rows()[row].clone()).collect();
    let codeword = xor::total(code.n, &picked);

    work.step("codeword", Word::new(code.n), codeword.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", format!("Write the codeword {product}.")).hints(
                format!("Each 1 of the message picks a {along}."),
                format!("XOR the {along}s that are picked."),
                format!("They add up to {codeword}."),
            )
        })
        .recalls(|| [MatrixStep::new("G", code.convention).exhibit(generator)])
        .breaks_down(|_| xor::piece(picked.clone()))
        .slip(Slip::OtherForm, || other_form.combine_rows(message))
        .drawn(|| {
            bit_sums(&message.digits(), &generator.transposed(), |bit| format!("bit {}", bit + 1))
        })
        .slip(Slip::OrForXor, || xor::any_one(code.n, &picked))
        .ask();
}
