//! Encoding with g(x): by division for the systematic form, and by multiplication for the other.

use crate::algebra::Bits;
use crate::codes::golay::extend_word;
use crate::codes::linear::Side;
use crate::given::random_code::template;
use crate::given::{BlockCode, Code, Family, Given, Origin, Result};
use crate::limits;
use crate::notation::text::counted;
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::encoding::{FORM, Form, MESSAGE, place_name, roll_form, roll_message};
use crate::tasks::working::polynomial::encoder::Encoder;
use crate::tasks::working::polynomial::generator::{
    Generator, WITH_GENERATOR, by_either_polynomial, has_generator,
};
use crate::tasks::{CodeNeed, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "cyclic-encode",
    title: "Encode with g(x)",
    topic: Topic::Cyclic,
    needs: &["divide", "multiply", "cyclic-parameters"],
    keys: &[MESSAGE, FORM],
    code: Some(CodeNeed {
        fits: |code| {
            has_generator(code) || code.block().is_some_and(|code| overall_side(code).is_some())
        },
        random: by_either_polynomial,
        ..WITH_GENERATOR
    }),
    numbers: |draw| {
        roll_message(draw);
        roll_form(draw);
    },
    prepare,
};

pub const CRC_TASK: Task = Task {
    skill: "crc-encode",
    title: "Send a frame with its CRC",
    topic: Topic::Crc,
    needs: &["divide"],
    code: Some(CodeNeed {
        fits: |code| matches!(code, Code::Crc(_)) || code.block().is_some_and(|code| is_crc(code)),
        random: |_, _| template("crc", "generator"),
        ..WITH_GENERATOR
    }),
    numbers: roll_message,
    ..TASK
};

fn is_crc(code: &BlockCode) -> bool {
    matches!(code.origin, Origin::Polynomial(_, Family::Polynomial))
}

fn overall_side(code: &BlockCode) -> Option<Side> {
    if let Origin::ExtendedGolay(_, side) = code.origin { Some(side) } else { None }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, message) = given.block_with_message(MESSAGE.name)?;
    let form = Form::of(given)?.unwrap_or_default();

    if code.n > limits::DEGREE + 1 {
        let cause = format!(
            "the codeword would have {} bits, which is past the limit of {}",
            code.n,
            limits::DEGREE + 1
        );
        return Err(given.fields.refuse(MESSAGE.name, cause, "use a shorter message"));
    }

    let statement = match form {
        Form::Systematic if is_crc(&code) => {
            format!("Find the check bits of the message {message}, and the codeword that is sent.")
        }
        _ => format!("Encode the message {message} in {} form.", form.name()),
    };
    let generator = Generator::of(&code);

    Ok(Exercise::new(statement, move |work| {
        let generator = generator.find(work);
        let overall = overall_side(&code);
        let encoder = Encoder {
            message: &message,
            generator,
            convention: code.convention,
            is_last: overall.is_none(),
        };
        let word = match form {
            Form::NonSystematic => encoder.multiply(work),
            Form::Systematic if is_crc(&code) => encoder.append_checks(work),
            Form::Systematic => encoder.divide(work),
        };
        if let Some(side) = overall {
            extend(work, &word, side);
        }
    }))
}

fn extend(work: &mut Work, word: &Bits, side: Side) {
    let codeword = extend_word(word, side);
    work.step("codeword", Word::new(codeword.len()), codeword.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Add the overall parity bit, and write the whole codeword.")
                .hints(
                    "The overall parity bit makes the number of 1s even.",
                    format!("Count the 1s in {word}. The new bit goes {}.", place_name(side)),
                    format!(
                        "The weight is {}, so the bit is {} and the codeword is {codeword}.",
                        word.weight(),
                        word.weight() % 2
                    ),
                )
        })
        .recalls(|| [Exhibit::value("unextended", word)])
        .explain(|entered| {
            Some(match entered.weight() % 2 {
                1 => format!(
                    "Your word has {}, which is odd. The overall parity bit makes it even.",
                    counted(entered.weight(), "one")
                ),
                _ => format!(
                    "The unextended word is copied as it is. Only the {} bit is new.",
                    place_name(side)
                ),
            })
        })
        .slip(Slip::OtherLayout, || extend_word(word, side.opposite()))
        .ask();
}
