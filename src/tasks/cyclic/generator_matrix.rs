//! The generator matrices of a polynomial code: the shifts of g(x), and the systematic form.

use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::linear::Side;
use crate::codes::register::{Feed, Register};
use crate::given::{BlockCode, Given, Result};
use crate::notation::text::{counted, named};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Table, Wording, Work};
use crate::tasks::working::encoding::{FORM, Form, place_name, roll_form};
use crate::tasks::working::matrix_step::{MatrixStep, systematic_shape};
use crate::tasks::working::polynomial::generator::{
    Generator, PHRASE, by_either_polynomial, has_generator,
};
use crate::tasks::working::polynomial::long_division;
use crate::tasks::{CodeNeed, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "generator-matrix",
    skill: "cyclic-generator-matrix",
    title: "Generator matrix from g(x)",
    topic: Topic::Cyclic,
    needs: &["cyclic-encode", "generator-matrix"],
    keys: &[FORM],
    code: Some(CodeNeed { phrase: PHRASE, fits: has_generator, random: by_either_polynomial }),
    numbers: roll_form,
    prepare,
};

/// With more rows than this, each remainder comes from the one before and not from a division of
/// its own.
const MOST_DIVISIONS: usize = 5;

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, form) = (given.block()?, Form::of(given)?.unwrap_or_default());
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

fn shifts(work: &mut Work, code: &BlockCode, generator: &Poly) {
    let (convention, matrix_step) = (code.convention, MatrixStep::new("G", code.convention));
    let (x, along) = (convention.variable, matrix_step.nouns().0);
    let right = convention.order.word(generator, generator.width());
    let bits = work
        .step("generator-bits", Word::new(right.len()), right.clone())
        .wording(|| {
            Wording::new(
                "g as bits",
                format!("Write the coefficients of g({x}), {}.", convention.order_phrase()),
            )
            .hints(
                "Each power gets one bit: 1 if its term is there, and 0 if it is missing.",
                format!(
                    "g({x}) has degree {}, so it takes {} bits.",
                    generator.degree(),
                    right.len()
                ),
                format!("{} is {right}.", convention.show(generator)),
            )
        })
        .ask();
    let shifted =
        |bits: &Bits| Matrix::new(code.n, (0..code.k).map(|row| Bits::zeros(row).concat(bits)));
    let matrix = shifted(&bits);
    let reordered = |matrix: &Matrix| Matrix::new(code.n, matrix.rows().iter().rev().cloned());
    matrix_step
        .step(work, "G", &matrix)
        .result()
        .wording(|| {
            Wording::new(
                "G",
                format!(
                    "Write G from the shifts of g({x}). Its first {along} starts with those bits."
                ),
            )
            .hints(
                format!(
                    "g({x}), {x}g({x}), {x}²g({x}) and so on are codewords, and the first k of \
                     them are a basis."
                ),
                format!(
                    "Fill {bits} out with zeros to {} bits. Each later {along} moves it one place \
                     on, for {} in all.",
                    code.n,
                    counted(code.k, along)
                ),
                named(along, "", matrix.rows()),
            )
        })
        .shows(|| [Exhibit::value("g", &bits)])
        .slip(Slip::OtherForm, || matrix_step.written(&code.linear().systematic))
        .slip(Slip::WrongEnd, || matrix_step.written(&reordered(&matrix)))
        .slip(Slip::Reversed, || matrix_step.written(&shifted(&bits.reversed())))
        .ask();
}

fn systematic(work: &mut Work, code: &BlockCode, generator: &Poly) {
    let convention = code.convention;
    let matrix_step = MatrixStep::systematic(code);
    let order = convention.order;
    let side = convention.message_side;
    let checks = code.checks();
    let x = convention.variable;
    let along = matrix_step.nouns().0;

    let powers: Vec<usize> = (0..code.k).map(|row| checks + order.power_at(row, code.k)).collect();
    let remainders = ask_remainders(work, code, generator, &powers);
    let parity =
        Matrix::new(checks, remainders.iter().map(|remainder| order.word(remainder, checks)));
    let beside = |side: Side| side.identity_beside(&parity);

    matrix_step
        .step(work, "G", &beside(side))
        .result()
        .wording(|| {
            Wording::new(
                "G",
                format!("Write G as {}, with the remainders in P.", systematic_shape(convention)),
            )
            .hints(
                format!(
                    "A power of {x} plus its remainder is a multiple of g({x}), and so a codeword \
                     with a single message bit."
                ),
                format!(
                    "I is {0} × {0} and comes {1}. The first {along} of P is the remainder of \
                     {2}, as {3}, {4}.",
                    code.k,
                    place_name(side),
                    convention.power(powers[0]),
                    counted(checks, "bit"),
                    convention.order_phrase()
                ),
                format!(
                    "Each remainder, as bits, is a {along} of P. {}",
                    named(along, " of P", parity.rows())
                ),
            )
        })
        .shows(|| {
            let row =
                |(&power, remainder)| vec![convention.power(power), convention.show(remainder)];
            [Table::new(&["power", "remainder"], powers.iter().zip(&remainders).map(row)).into()]
        })
        .slip(Slip::OtherLayout, || matrix_step.written(&beside(side.opposite())))
        .slip(Slip::OtherForm, || matrix_step.written(&code.shifts().unwrap_or_default()))
        .slip(Slip::Reversed, || {
            matrix_step.written(
                &side.identity_beside(&Matrix::new(
                    checks,
                    parity.rows().iter().map(Bits::reversed),
                )),
            )
        })
        .ask();
}

/// Asks for the remainder of each of these powers of x, which are those of the message bits.
fn ask_remainders(
    work: &mut Work,
    code: &BlockCode,
    generator: &Poly,
    powers: &[usize],
) -> Vec<Poly> {
    if code.k > MOST_DIVISIONS {
        let chain = ask_chain(work, code, generator);
        return powers.iter().map(|power| chain[power - code.checks()].clone()).collect();
    }

    let convention = code.convention;
    let x = convention.variable;
    let along = MatrixStep::systematic(code).nouns().0;
    let divide = |(row, &power): (usize, &usize)| {
        let what = format!("{} by g({x}) for {along} {row} of G", convention.power(power));
        let name = format!("division-{row}");
        long_division::ask(work, &name, &what, &Poly::monomial(power), generator).rest
    };
    (1..).zip(powers).map(divide).collect()
}

/// Asks for the remainders of x^(n−k) up to x^(n−1), each from the one before.
fn ask_chain(work: &mut Work, code: &BlockCode, generator: &Poly) -> Vec<Poly> {
    let (convention, checks) = (code.convention, code.checks());
    let (order, x) = (convention.order, convention.variable);
    let register = Register { generator: generator.clone(), feed: Feed::High };
    let chain: Vec<Bits> = register
        .trace(Bits::unit(code.k, 0).iter())
        .iter()
        .map(|rest| order.word(rest, checks))
        .collect();
    let rows = work
        .table("remainders", Word::new(checks), chain.clone())
        .wording(|| {
            let (top, lower) = (convention.power(checks), &chain[0]);
            Wording::new(
                "remainders",
                format!(
                    "Find the remainder of each power on division by g({x}). Get each from the \
                     one before."
                ),
            )
            .hints(
                format!(
                    "Multiply the last remainder by {x}. If the degree of g({x}) is reached, add \
                     g({x})."
                ),
                format!(
                    "{top} leaves the lower terms of g({x}). After that, move each bit up one \
                     power. When a 1 drops out, XOR with the first row."
                ),
                format!(
                    "{top} leaves {lower}. Each later row is the one before moved up a power, XOR \
                     {lower} when a 1 drops out."
                ),
            )
        })
        .column("power", || (checks..code.n).map(|power| convention.power(power)))
        .headers(|| (0..checks).map(|index| convention.power(order.power_at(index, checks))))
        .follows(|above| {
            Some(order.word(&register.clock(&order.poly(above.last()?), false), checks))
        })
        .row_slip(Slip::NoFeedback, |above| {
            Some(order.word(&order.poly(above.last()?).shifted(1), checks))
        })
        .ask();
    rows.iter().map(|row| order.poly(row)).collect()
}
