//! The systematic generator matrix of a code that is not given by a polynomial.

use crate::algebra::{Bits, Matrix};
use crate::codes::equivalence::{ALWAYS_DECIDED, Equivalence, compare};
use crate::codes::linear::{LinearCode, Side};
use crate::given::random_code::template;
use crate::given::{BlockCode, Family, Given, Origin, Result};
use crate::notation::text::{counted, listed, named};
use crate::step::format::Word;
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::encoding::{FORM, Form, place_name};
use crate::tasks::working::linear::check_basis::parity_step;
use crate::tasks::working::linear::parameters::{ask_dimension, dimension};
use crate::tasks::working::linear::presentation::{
    any_block_code, message_positions, refuse_odd_parity,
};
use crate::tasks::working::linear::row_reduction::{Reduction, numbered};
use crate::tasks::working::matrix_step::{MatrixStep, systematic_shape};
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "generator-matrix",
    skill: "generator-matrix",
    title: "Generator matrix",
    topic: Topic::Block,
    needs: &["xor", "parameters"],
    keys: &[FORM],
    code: any_block_code(|dice, level| {
        match dice.pick(level.of([
            &["parity", "parity-check", "equations"][..],
            &["parity-check", "equations", "codewords", "generator"],
            &["generator", "generator", "parity-check", "codewords"],
        ])) {
            "generator" => template("linear", "generator").with("systematic", "no"),
            key => template("linear", key),
        }
    }),
    numbers: no_numbers,
    prepare,
};

const STATEMENT: &str = "Find the systematic generator matrix G.";

fn prepare(given: &Given) -> Result<Exercise> {
    let code = given.block()?;
    if Form::of(given)? == Some(Form::NonSystematic) {
        let cause = "the non-systematic G is made of the shifts of g(x), and this code has none";
        return Err(given.fields.refuse("form", cause, "leave `form` out"));
    }
    refuse_odd_parity(given, &code)?;
    given.table_fits(code.k, code.n, "encode")?;
    let linear = code.linear();

    Ok(match &code.origin {
        Origin::Generator | Origin::BothMatrices => {
            let reduction = Reduction::of_generator(&code);
            Exercise::new(STATEMENT, move |work| from_generator(work, &code, &reduction))
        }
        Origin::ExtendedGolay(generator, side) => {
            let convention = code.convention;
            let side = *side;
            let golay = BlockCode::of_polynomial(
                generator.clone(),
                code.n - 1,
                Family::Golay,
                convention,
                Some(convention.message_side),
            );
            let plain = golay.linear().systematic.clone();
            let exhibit = MatrixStep::new("G₂₃", convention).exhibit(&plain);
            let statement = "G₂₃ is systematic and generates the code before it is extended. Find \
                             the generator matrix G.";
            Exercise::new(statement, move |work| by_extension(work, &code, &plain, side))
                .showing([exhibit])
        }
        _ if code.hamming().is_some() || linear.generator != linear.systematic => Exercise::new(
            "Find the generator matrix G that encodes as this code does.",
            move |work| by_unit_messages(work, &code),
        ),
        Origin::ParityCheck => {
            let check = &linear.parity_check;
            let columns = linear.check_columns();
            let reduction = (*check != linear.systematic_check())
                .then(|| Reduction::new(MatrixStep::parity_check(), check, &columns));
            Exercise::new(STATEMENT, move |work| from_parity_check(work, &code, reduction.as_ref()))
        }
        Origin::Equations => Exercise::new(STATEMENT, move |work| from_equations(work, &code)),
        _ => Exercise::new(STATEMENT, move |work| {
            ask_dimension(work, &dimension(&code), code.n, false);
            assemble(work, &code, &code.linear().parity(), false);
        }),
    })
}

fn from_generator(work: &mut Work, code: &BlockCode, reduction: &Reduction) {
    let linear = code.linear();
    if linear.has_systematic_form() {
        reduction.find_generator(work, "G", true);
    } else {
        let reduced = reduction.find_generator(work, "reduced", false);
        assemble(work, code, &reduced.select_columns(&linear.check_columns()), false);
    }
}

fn from_parity_check(work: &mut Work, code: &BlockCode, reduction: Option<&Reduction>) {
    let linear = code.linear();
    let matrix_step = MatrixStep::new("P", code.convention);
    let check = match reduction {
        Some(reduction) => reduction.ask(work, "systematic-check", false),
        None => linear.parity_check.clone(),
    };
    let parity = check.select_columns(&linear.message_columns).transposed();

    let rows = parity_step(work, "parity", code, &parity)
        .wording(|| {
            let along = matrix_step.nouns().0;
            let columns = numbered("column", &linear.message_columns);
            Wording::new("P", "Read the parity matrix P from the systematic H.").hints(
                "Beside its identity, H has a column for each message bit. It shows the checks \
                 which that bit enters.",
                format!("Take {columns} of H. Each, read from the top, is a {along} of P."),
                named(along, &format!(" of P, from {columns} of H,"), parity.rows()),
            )
        })
        .recalls(|| reduction.map(|_| MatrixStep::parity_check().exhibit(&check)))
        .slip(Slip::NotTransposed, || matrix_step.written(&parity.transposed()))
        .ask();
    assemble(work, code, &matrix_step.read(&rows), true);
}

fn from_equations(work: &mut Work, code: &BlockCode) {
    let parity = code.linear().parity();
    let matrix_step = MatrixStep::new("P", code.convention);

    let rows = parity_step(work, "parity", code, &parity)
        .wording(|| {
            let (along, across) = matrix_step.nouns();
            Wording::new("P", "Write the parity matrix P of these equations.").hints(
                format!("P has a {along} for each message bit and a {across} for each check bit."),
                format!(
                    "For {along} 1, make the message {} and work out the check bits. Then move \
                     the 1 along.",
                    Bits::unit(code.k, 0)
                ),
                format!(
                    "A {across} has a 1 for each message bit in its equation, so the {across}s \
                     are {}.",
                    listed(parity.transposed().rows())
                ),
            )
        })
        .slip(Slip::NotTransposed, || matrix_step.written(&parity.transposed()))
        .ask();
    assemble(work, code, &matrix_step.read(&rows), true);
}

/// Asks for G as I beside `parity`. `is_derived` says that the student has just found P.
fn assemble(work: &mut Work, code: &BlockCode, parity: &Matrix, is_derived: bool) {
    let linear = code.linear();
    let matrix_step = MatrixStep::systematic(code);
    let side = code.convention.message_side;
    let generator = side.identity_beside(parity);
    let needs_swap = !linear.has_systematic_form();

    let mut question = matrix_step
        .step(work, "G", &generator)
        .result()
        .shares("systematic G", &generator)
        .row_working(|row| matrix_step.unit_working(&generator, row))
        .wording(|| assembly_wording(code, &generator))
        .recalls(|| is_derived.then(|| MatrixStep::new("P", code.convention).exhibit(parity)))
        .slip(Slip::OtherLayout, || matrix_step.written(&side.opposite().identity_beside(parity)));

    if parity.height() == parity.width() {
        question = question.slip(Slip::NotTransposed, || {
            matrix_step.written(&side.identity_beside(&parity.transposed()))
        });
    }

    if needs_swap {
        question =
            question.test(|rows| judge_swapped(linear, &matrix_step.read(rows))).pinned(|| {
                Some(format!(
                    "Move {} and keep the rest in order.",
                    numbered(matrix_step.nouns().1, &linear.message_columns)
                ))
            });
    }
    question.ask();
}

fn assembly_wording(code: &BlockCode, generator: &Matrix) -> Wording {
    let linear = code.linear();
    let shape = systematic_shape(code.convention);
    let (along, across) = MatrixStep::systematic(code).nouns();
    let rows = named(along, "", generator.rows());
    let place = place_name(linear.message_side);

    if !linear.has_systematic_form() {
        let columns = numbered(across, &linear.message_columns);
        return Wording::new(
            "G",
            format!(
                "No G of this code is {shape}. Swap {across}s to get an equivalent code's G that \
                 is."
            ),
        )
        .hints(
            format!(
                "Swapping {across}s only reorders the bits of every codeword, so the distances \
                 stay the same."
            ),
            format!(
                "The identity can be made in {columns}. Put that {place}, and keep the rest in \
                 order."
            ),
            format!("Move {columns} to come {place}. {rows}"),
        );
    }

    let method = match code.origin {
        Origin::Codewords(_) => format!(
            "Pick the codewords with a single 1 in their {place} {}, in the order of I.",
            counted(code.k, "bit")
        ),
        Origin::Repetition => {
            "There is one message bit. Write the codeword of the message 1.".into()
        }
        _ => {
            format!(
                "I is {0} × {0}, and comes {place}. Each {along} of P completes a {along} of G.",
                code.k
            )
        }
    };

    Wording::new("G", format!("Write G as {shape}.")).unaided("Write the systematic G.").hints(
        format!("Each {along} of G is the codeword of a message with a single 1."),
        method,
        format!("I copies the message and P makes the check bits. {rows}"),
    )
}

/// Where columns must be swapped, any swap will do, and so will the code's own G with I spread out.
fn judge_swapped(code: &LinearCode, entered: &Matrix) -> std::result::Result<(), String> {
    let sorted_columns = |matrix: &Matrix| {
        let mut columns = matrix.transposed().rows().to_vec();
        columns.sort();
        columns
    };
    let columns = sorted_columns(entered);
    if !(0..code.k()).all(|row| columns.contains(&Bits::unit(code.k(), row))) {
        return Err("There is no identity in this matrix.".into());
    }
    let other = LinearCode::from_generator(entered.clone(), code.message_side);
    let is_equivalent = || {
        columns == sorted_columns(&code.systematic)
            || (code.n() <= ALWAYS_DECIDED
                && matches!(compare(code, &other), Equivalence::Equivalent(_)))
    };
    let is_in_form = other.has_systematic_form() && other.systematic == *entered;
    if other.systematic == code.systematic || (is_in_form && is_equivalent()) {
        return Ok(());
    }
    if is_in_form {
        return Err("No reordering of the bits gives this code.".into());
    }
    Err("The identity is not in its place yet.".into())
}

/// For a code that keeps its message bits in places of its own.
fn by_unit_messages(work: &mut Work, code: &BlockCode) {
    let generator = &code.linear().generator;
    let matrix_step = MatrixStep::new("G", code.convention);
    let along = matrix_step.nouns().0;
    let first = Bits::unit(code.k, 0);
    ask_dimension(work, &dimension(code), code.n, false);

    ask_own_generator(work, code, generator, None, || {
        let places = listed(message_positions(code).iter().map(|index| index + 1));
        Wording::new(
            "G",
            format!(
                "Write G. Its {along} i is the codeword of the message with a 1 in bit i only."
            ),
        )
        .hints(
            format!(
                "Every codeword is a sum of {along}s of G, so one {along} for each message bit is \
                 enough."
            ),
            format!(
                "Counting from the left, the message goes in bits {places}. Encode {first}, then \
                 move the 1 along."
            ),
            format!("From {first} on, those messages give {}.", listed(generator.rows())),
        )
    });
}

fn by_extension(work: &mut Work, code: &BlockCode, plain: &Matrix, side: Side) {
    let along = code.convention.vector_name();
    let odd: Bits = plain.rows().iter().map(|row| row.weight() % 2 == 1).collect();

    let bits = work
        .step("overall-bits", Word::new(code.k), odd.clone())
        .wording(|| {
            Wording::new(
                "parity bits",
                format!("Give the overall parity bit of each {along} of G₂₃, in order."),
            )
            .hints(
                "The overall parity bit makes the number of 1s in a word even.",
                format!(
                    "Count the 1s in each {along}. An odd count needs a 1, and an even count a 0."
                ),
                format!(
                    "The weights are {}, which gives {odd}.",
                    listed(plain.rows().iter().map(Bits::weight))
                ),
            )
        })
        .ask();

    let extended = |bits: &Bits| {
        Matrix::new(
            code.n,
            plain
                .rows()
                .iter()
                .enumerate()
                .map(|(index, row)| side.place(&bits.slice(index..index + 1), row)),
        )
    };

    ask_own_generator(work, code, &extended(&bits), Some(&extended(&Bits::default())), || {
        Wording::new(
            "G",
            format!("Put each overall parity bit into its {along}. The new place starts as 0."),
        )
        .hints(
            "A sum of even words is even, so extending G extends every codeword.",
            format!(
                "The new bit comes {} in each {along}. The other 23 stay as they are.",
                place_name(side)
            ),
            format!("The new bits are {bits}, and come {}.", place_name(side)),
        )
    });
}

/// Asks for a G whose identity is spread out. The form with I at one end is right too.
fn ask_own_generator(
    work: &mut Work,
    code: &BlockCode,
    generator: &Matrix,
    start: Option<&Matrix>,
    wording: impl FnOnce() -> Wording,
) {
    let matrix_step = MatrixStep::new("G", code.convention);
    let fault = |entered: &Matrix| {
        let row = entered
            .rows()
            .iter()
            .zip(generator.rows())
            .position(|(entered, right)| entered != right);
        let row = row.unwrap_or(0);
        format!(
            "Check {} {}: it is not the codeword of the message {}.",
            matrix_step.nouns().0,
            row + 1,
            Bits::unit(code.k, row)
        )
    };

    matrix_step
        .step(work, "G", generator)
        .result()
        .row_working(|row| matrix_step.unit_working(generator, row))
        .wording(wording)
        .starting_from(&start.map(|start| matrix_step.written(start)).unwrap_or_default())
        .test(|rows| match matrix_step.read(rows) {
            entered if entered == code.linear().systematic => Ok(()),
            entered => Err(fault(&entered)),
        })
        .listed_if(|| true)
        .ask();
}
