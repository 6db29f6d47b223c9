//! The generator matrices of a polynomial code: the shifts of g(x), and the systematic form.

use super::remainders::ask_remainders;
use crate::algebra::{Bits, Matrix, Poly};
use crate::given::{BlockCode, Given, Result};
use crate::notation::text::{counted, named};
use crate::notation::{Convention, Vectors};
use crate::step::format::Word;
use crate::step::{Describe, Effort, Exhibit, Slip, Table, Wording, Work};
use crate::tasks::working::encoding::{FORM, Form, place_name, roll_form};
use crate::tasks::working::matrix_step::{MatrixStep, systematic_shape};
use crate::tasks::working::polynomial::generator::{
    Generator, WITH_GENERATOR, by_either_polynomial,
};
use crate::tasks::working::polynomial::terms::Terms;
use crate::tasks::{CodeNeed, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "generator-matrix",
    skill: "cyclic-generator-matrix",
    title: "Generator matrix from g(x)",
    topic: Topic::Cyclic,
    needs: &["cyclic-encode", "generator-matrix"],
    keys: &[FORM],
    code: Some(CodeNeed { random: by_either_polynomial, ..WITH_GENERATOR }),
    numbers: roll_form,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = given.block()?;
    let form = Form::of(given)?.unwrap_or_default();
    given.table_fits(code.k, code.n, "encode")?;
    let generator = Generator::of(&code);
    Ok(Exercise::new(format!("Find the {} generator matrix G.", form.name()), move |work| {
        let generator = generator.find(work);
        match form {
            Form::Systematic => systematic(work, &code, &generator),
            Form::NonSystematic => shifts(work, &code, &generator),
        }
    }))
}

fn ask_bits(work: &mut Work, generator: &Poly, convention: Convention) -> Bits {
    let x = convention.variable;
    let right = convention.order.word(generator, generator.width());
    let terms = Terms::of_word(&right, convention);

    work.step("generator-bits", Word::new(right.len()), right.clone())
        .effort(Effort::Glance)
        .wording(|| {
            let prompt =
                format!("Write the coefficients of g({x}), {}.", convention.order_phrase());
            Wording::new("g as bits", prompt).hints(
                "Each power gets one bit: 1 if its term is there, and 0 if it is missing.",
                format!(
                    "g({x}) has degree {}, so it takes {} bits.",
                    generator.degree(),
                    right.len()
                ),
                format!("{} is {right}.", convention.show(generator)),
            )
        })
        .breaks_down(|_| terms.clone().word_piece())
        .explain(|entered| Some(terms.word_fault(entered)))
        .ask()
}

/// The working of a row of a G whose columns are the codewords.
fn across_columns(matrix: &Matrix, row: usize) -> String {
    let bits: Bits = matrix.rows().iter().map(|column| column.get(row)).collect();
    format!("{} Bit {} of each gives {bits}.", named("column", "", matrix.rows()), row + 1)
}

fn shifts(work: &mut Work, code: &BlockCode, generator: &Poly) {
    let convention = code.convention;
    let matrix_step = MatrixStep::new("G", convention);
    let along = matrix_step.nouns().0;

    let bits = ask_bits(work, generator, convention);
    let shifted =
        |bits: &Bits| Matrix::new(code.n, (0..code.k).map(|row| Bits::zeros(row).concat(bits)));
    let matrix = shifted(&bits);
    let written = matrix_step.written(&matrix);

    matrix_step
        .step(work, "G", &matrix)
        .result()
        .wording(|| shifts_wording(code, &bits, &matrix, along))
        .recalls(|| [Exhibit::value("g", &bits)])
        .row_working(|row| match (convention.vectors, row) {
            (Vectors::Columns, _) => across_columns(&matrix, row),
            (_, 0) => format!("{bits}, filled out with zeros, is {}.", written[0]),
            _ => {
                format!("{}, moved one place to the right, is {}.", written[row - 1], written[row])
            }
        })
        // Whichever way G is written, a row is the one above it moved right, behind one new bit.
        .follows(|above| {
            let kept = above.last()?.slice(0..written[0].len() - 1);
            Some(written.get(above.len())?.slice(0..1).concat(&kept))
        })
        .slip(Slip::OtherForm, || matrix_step.written(&code.linear().systematic))
        .slip(Slip::WrongEnd, || {
            matrix_step.written(&Matrix::new(code.n, matrix.rows().iter().rev().cloned()))
        })
        .slip(Slip::Reversed, || matrix_step.written(&shifted(&bits.reversed())))
        .row_explain(|row, entered| {
            Some(match convention.vectors {
                Vectors::Columns => "Each column is the one before it, moved one place down. So a \
                                     row is the one above it moved right, behind the next bit of \
                                     g."
                .into(),
                _ if entered.weight() != bits.weight() => "Every row holds all the bits of g, and \
                                                           zeros around them. No 1 is gained or \
                                                           lost."
                    .into(),
                _ if row == 0 => {
                    "The first row starts with the bits of g, and the zeros come after them.".into()
                }
                _ => "Each row is the one above it, moved just one place to the right.".into(),
            })
        })
        .ask();
}

fn shifts_wording(code: &BlockCode, bits: &Bits, matrix: &Matrix, along: &str) -> Wording {
    let x = code.convention.variable;
    let prompt =
        format!("Write G from the shifts of g({x}). Its first {along} starts with those bits.");
    Wording::new("G", prompt)
        .unaided(format!("Write G, with its first {along} starting with the bits of g({x})."))
        .hints(
            format!(
                "g({x}), {x}g({x}), {x}²g({x}) and so on are codewords, and the first k of them \
                 are a basis."
            ),
            format!(
                "Fill {bits} out with zeros to {} bits. Each later {along} moves it one place on, \
                 for {} in all.",
                code.n,
                counted(code.k, along)
            ),
            named(along, "", matrix.rows()),
        )
}

fn systematic(work: &mut Work, code: &BlockCode, generator: &Poly) {
    let convention = code.convention;
    let Convention { order, message_side: side, vectors, .. } = convention;
    let matrix_step = MatrixStep::systematic(code);
    let checks = code.checks();

    let powers: Vec<usize> = (0..code.k).map(|row| checks + order.power_at(row, code.k)).collect();
    let remainders = ask_remainders(work, code, generator, &powers);
    let parity =
        Matrix::new(checks, remainders.iter().map(|remainder| order.word(remainder, checks)));
    let matrix = side.identity_beside(&parity);

    let table = |lit: Option<usize>| {
        let row = |(&power, remainder)| vec![convention.power(power), convention.show(remainder)];
        let table = Table::new(&["power", "remainder"], powers.iter().zip(&remainders).map(row));
        [Table { lit: Vec::from_iter(lit.map(|row| (row, 1))), ..table }.into()]
    };
    let in_rows = |row: usize| (vectors == Vectors::Rows).then_some(row);

    matrix_step
        .step(work, "G", &matrix)
        .result()
        .wording(|| systematic_wording(code, powers[0], &parity))
        .shows(|| table(None))
        .row_shows(|row| table(in_rows(row)))
        .row_working(|row| match vectors {
            Vectors::Columns => across_columns(&matrix, row),
            Vectors::Rows => format!(
                "{} leaves {}, which is {}. With the message {} that makes {}.",
                convention.power(powers[row]),
                convention.show(&remainders[row]),
                parity.rows()[row],
                Bits::unit(code.k, row),
                matrix.rows()[row]
            ),
        })
        .breaks_down(|row| Terms::of_word(&parity.rows()[in_rows(row)?], convention).word_piece())
        .slip(Slip::OtherLayout, || matrix_step.written(&side.opposite().identity_beside(&parity)))
        .slip(Slip::OtherForm, || matrix_step.written(&code.shifts().unwrap_or_default()))
        .slip(Slip::Reversed, || {
            let reversed = Matrix::new(checks, parity.rows().iter().map(Bits::reversed));
            matrix_step.written(&side.identity_beside(&reversed))
        })
        .row_explain(|row, entered| Some(systematic_fault(code, row, entered, &matrix, &powers)))
        .ask();
}

fn systematic_wording(code: &BlockCode, first_power: usize, parity: &Matrix) -> Wording {
    let convention = code.convention;
    let x = convention.variable;
    let along = convention.vector_name();
    let shape = systematic_shape(convention);

    Wording::new("G", format!("Write G as {shape}, with the remainders in P."))
        .unaided(format!("Write G as {shape}."))
        .hints(
            format!(
                "A power of {x} plus its remainder is a multiple of g({x}), and so a codeword \
                 with a single message bit."
            ),
            format!(
                "I is {0} × {0} and comes {1}. The first {along} of P is the remainder of {2}, as \
                 {3}, {4}.",
                code.k,
                place_name(convention.message_side),
                convention.power(first_power),
                counted(code.checks(), "bit"),
                convention.order_phrase()
            ),
            format!(
                "Each remainder, as bits, is a {along} of P. {}",
                named(along, " of P", parity.rows())
            ),
        )
}

/// Why `entered` is not this row of the grid. `matrix` has a row for each of `powers`.
fn systematic_fault(
    code: &BlockCode,
    row: usize,
    entered: &Bits,
    matrix: &Matrix,
    powers: &[usize],
) -> String {
    let convention = code.convention;
    let along = convention.vector_name();
    let right = convention.oriented(matrix);
    let place = (entered ^ &right.rows()[row]).ones().next().unwrap_or(0);
    let (vector, bit) =
        if convention.vectors == Vectors::Rows { (row, place) } else { (place, row) };

    if convention.message_side.inward(code.n).take(code.k).any(|message_bit| message_bit == bit) {
        return format!(
            "The message bits make I: {along} {0} has a single 1 there, at place {0}.",
            vector + 1
        );
    }

    format!(
        "The check bits of {along} {} are the remainder of {}, {}, with a 0 for each missing \
         power.",
        vector + 1,
        convention.power(powers[vector]),
        convention.order_phrase()
    )
}
