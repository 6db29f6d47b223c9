//! Encoding with a matrix, with equations or from a list of codewords.

use crate::algebra::{Bits, Matrix};
use crate::codes::linear::Side;
use crate::given::{BlockCode, Given, Origin, Result};
use crate::notation::text::{join, listed, subscript};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::encoding::{FORM, Form, MESSAGE, joined, place_name, roll_message};
use crate::tasks::working::encoding::{codeword_fault, other_codeword};
use crate::tasks::working::linear::check_equations::{self, ask_equations};
use crate::tasks::working::linear::presentation::{
    any_presentation, check_positions, is_given_generator, message_positions, reduction_for,
    systematic_encoder,
};
use crate::tasks::working::linear::row_reduction::{Reduction, numbered};
use crate::tasks::working::matrix_step::MatrixStep;
use crate::tasks::working::product::{Product, vector_of};
use crate::tasks::working::xor;
use crate::tasks::{CodeNeed, Draw, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "encode",
    title: "Encode a message",
    topic: Topic::Block,
    needs: &["vector-times-matrix", "parameters"],
    keys: &[MESSAGE, FORM],
    code: Some(CodeNeed {
        phrase: "a linear block code",
        fits: |code| code.block().is_some_and(|code| code.hamming().is_none()),
        random: any_presentation,
    }),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    roll_message(draw);
    if draw.level.number() == 3 && draw.dice.one_in(2) {
        draw.set(FORM.name, Form::Systematic.name());
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, message) = given.block_with_message(MESSAGE.name)?;
    let reduction = reduction_for(&code, Form::of(given)?);
    let linear = code.linear();
    if reduction.is_none() && is_given_generator(&code) && linear.generator != linear.systematic {
        return Ok(Exercise::new(
            format!("Encode the message {message} with G as it is given."),
            move |work| as_given(work, &code, &message),
        ));
    }
    let manner = match (&reduction, linear.has_systematic_form()) {
        (Some(_), true) => " in systematic form".into(),
        (_, false) if reduction.is_some() || linear.generator == linear.systematic => {
            format!(" so that it appears in {}", numbered("bit", &linear.message_columns))
        }
        _ => String::new(),
    };
    let statement = format!("Encode the message {message}{manner}.");
    Ok(Exercise::new(statement, move |work| systematic(work, &code, &message, reduction.as_ref())))
}

/// For a G that is not the systematic one.
fn as_given(work: &mut Work, code: &BlockCode, message: &Bits) {
    let linear = code.linear();
    let along = code.convention.vector_name();
    let chosen = ask_rows(
        work,
        &Product::written_as(code.convention, message, "G", &linear.generator),
        message,
    );
    let picked = Product::written_as(code.convention, &chosen, "G", &linear.generator);
    let addends = picked.addends();

    picked
        .sum(work, "codeword", "c", Word::new(code.n), &addends)
        .result()
        .wording(|| {
            xor::sum_wording(
                "codeword",
                format!("Add those {along}s to get the codeword."),
                &addends,
            )
            .unaided("Write the codeword.")
        })
        .slip(Slip::OtherForm, || linear.systematic.combine_rows(message))
        .slip(Slip::WrongEnd, || linear.generator.combine_rows(&message.reversed()))
        .diagnose(|word| other_codeword(word).filter(|_| linear.contains(word)))
        .ask();
}

fn systematic(work: &mut Work, code: &BlockCode, message: &Bits, reduction: Option<&Reduction>) {
    let along = code.convention.vector_name();
    let (generator, places) = systematic_encoder(work, code, reduction);
    let check_places = check_positions(code.n, &places);
    let parity = generator.select_columns(&check_places);

    let checks = match code.origin {
        Origin::Generator | Origin::BothMatrices | Origin::Parity => {
            let name = if is_given_generator(code) { "G" } else { "P" };
            let chosen = ask_rows(
                work,
                &Product::written_as(code.convention, message, name, &parity),
                message,
            );
            let picked = Product::written_as(code.convention, &chosen, name, &parity);
            let addends = picked.addends();
            let prompt = match is_given_generator(code) {
                true => format!(
                    "The identity only copies the message. Add the rest of those {along}s to get \
                     the check bits."
                ),
                false => format!("Add those {along}s to get the check bits."),
            };
            picked
                .sum(work, "check-bits", "checks", Word::new(parity.width()), &addends)
                .shares("check bits", message)
                .wording(|| {
                    xor::sum_wording("check bits", prompt, &addends).unaided("Find the check bits.")
                })
                .recalls(|| {
                    reduction.map(|_| MatrixStep::new("G", code.convention).exhibit(&generator))
                })
                .ask()
        }
        Origin::ParityCheck => {
            let equations = ask_equations(work, code, &parity.transposed(), &places, None, false);
            ask_checks(work, code, &equations, message)
        }
        _ => ask_checks(work, code, &parity.transposed(), message),
    };

    ask_codeword(work, code, message, &checks, &generator, &places);
}

/// Asks for `message` in its `places`, with `checks` in the rest.
fn ask_codeword(
    work: &mut Work,
    code: &BlockCode,
    message: &Bits,
    checks: &Bits,
    generator: &Matrix,
    places: &[usize],
) {
    let check_places = check_positions(code.n, places);
    let parity = generator.select_columns(&check_places);
    let mut codeword = Bits::zeros(code.n);
    let bits = places.iter().zip(message.iter()).chain(check_places.iter().zip(checks.iter()));
    for (&place, bit) in bits {
        codeword.set(place, bit);
    }
    let side = [Side::Left, Side::Right]
        .into_iter()
        .find(|&side| places.iter().copied().eq(end_places(side, code)));

    work.step("codeword", Word::new(code.n), codeword.clone())
        .result()
        .wording(|| {
            let spread = listed(places.iter().map(|place| place + 1));
            Wording::new("codeword", "Write the codeword.").hints(
                "A systematic codeword is the message, unchanged, together with its check bits.",
                match side {
                    Some(side) => {
                        format!("Here the message, {message}, goes {}.", place_name(side))
                    }
                    None => format!(
                        "The message goes in bits {spread}, and the check bits fill the rest in \
                         order."
                    ),
                },
                match side {
                    Some(side) => joined(side, message, checks),
                    None => {
                        format!(
                            "With {message} in bits {spread} and {checks} in the rest, it is \
                             {codeword}."
                        )
                    }
                },
            )
        })
        .recalls(|| [Exhibit::value("check bits", checks)])
        .slips(Slip::OtherLayout, || side.map(|side| side.opposite().place(message, checks)))
        .slip(Slip::OtherForm, || code.linear().generator.combine_rows(message))
        .slips(Slip::OrForXor, || side.map(|side| side.place(message, &any_one(&parity, message))))
        .slips(Slip::IntegerArithmetic, || {
            side.map(|side| side.place(message, &carried(&parity, message)))
        })
        .slip(Slip::IntegerArithmetic, || carried(generator, message))
        .slip(Slip::WrongEnd, || generator.combine_rows(&message.reversed()))
        .diagnose(|word| codeword_fault(code.linear(), word, &generator.combine_rows(message)))
        .ask();
}

/// The k places at one end of a codeword.
fn end_places(side: Side, code: &BlockCode) -> std::ops::Range<usize> {
    if side == Side::Left { 0..code.k } else { code.checks()..code.n }
}

/// Asks which rows the message picks, and returns a 1 for each.
fn ask_rows(work: &mut Work, product: &Product, message: &Bits) -> Bits {
    let rows = product.picks(work, "rows").shares("rows picked", message).ask();
    vector_of(message.len(), rows)
}

fn picked(matrix: &Matrix, chosen: &Bits) -> Vec<Bits> {
    chosen.ones().map(|row| matrix.rows()[row].clone()).collect()
}

fn any_one(matrix: &Matrix, chosen: &Bits) -> Bits {
    xor::any_one(matrix.width(), &picked(matrix, chosen))
}

/// The sum as binary numbers, without the last carry.
fn carried(matrix: &Matrix, chosen: &Bits) -> Bits {
    xor::with_carries(matrix.width(), &picked(matrix, chosen)).swap_remove(0)
}

/// Asks for the check bits that `equations`, a row for each, give.
fn ask_checks(work: &mut Work, code: &BlockCode, equations: &Matrix, message: &Bits) -> Bits {
    let checks = equations.dot_rows(message);
    work.step("check-bits", Word::new(checks.len()), checks.clone())
        .shares("check bits", message)
        .breaks_down(|_| Product::of_columns(message, "the equations", equations).piece())
        .explain(|entered| {
            let check = (entered ^ &checks).ones().next()? + 1;
            Some(format!(
                "Check bit {check} does not fit the message. Count the 1s among the bits that it \
                 adds."
            ))
        })
        .wording(|| checks_wording(code, equations, message, &checks))
        .recalls(|| {
            matches!(code.origin, Origin::ParityCheck)
                .then(|| check_equations::exhibits(equations))
                .into_iter()
                .flatten()
        })
        .slip(Slip::OrForXor, || any_one(&equations.transposed(), message))
        .slip(Slip::WrongEnd, || equations.dot_rows(&message.reversed()))
        .ask()
}

fn checks_wording(code: &BlockCode, equations: &Matrix, message: &Bits, checks: &Bits) -> Wording {
    let wording = Wording::new(
        "check bits",
        format!("Find the check bits of {message}, from left to right."),
    );
    let idea = "The message fixes every check bit.";
    let values = listed(
        (1..)
            .zip(message.iter())
            .map(|(bit, value)| format!("m{} = {}", subscript(bit), u8::from(value))),
    );

    let sum = |(row, check): (&Bits, bool)| match row.weight() {
        0 | 1 => u8::from(check).to_string(),
        _ => format!(
            "{} = {}",
            join(row.ones().map(|bit| u8::from(message.get(bit))), " ⊕ "),
            u8::from(check)
        ),
    };

    match code.origin {
        Origin::Codewords(_) => wording.hints(
            idea,
            format!(
                "Look for the codeword with {message} in {}.",
                numbered("bit", &message_positions(code))
            ),
            format!("Only one codeword holds {message} there, and its other bits are {checks}."),
        ),
        Origin::Repetition => wording.hints(
            idea,
            format!(
                "The bit is sent {} times in all, and one of them is the message itself.",
                code.n
            ),
            format!("Each check bit is a copy of the message, which gives {checks}."),
        ),
        _ => wording.hints(
            idea,
            format!("Put {values} into each equation, and add with XOR."),
            format!(
                "In turn: {}. That gives {checks}.",
                join(equations.rows().iter().zip(checks.iter()).map(sum), "; ")
            ),
        ),
    }
}
