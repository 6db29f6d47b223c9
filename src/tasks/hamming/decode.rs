//! The syndrome as the position of the error, and correction by position.

use super::position::Position;
use crate::algebra::Bits;
use crate::codes::hamming::{Diagnosis, HammingCode};
use crate::given::{Given, Result};
use crate::notation::Order;
use crate::notation::text::{counted, join};
use crate::step::format::{OrUncorrectable, Word};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::by_position::checks::{
    Purpose, ask_checks, ask_covers, checks_line, digit, end_name, mirrored, numbered,
    other_parity, parity_name,
};
use crate::tasks::working::by_position::givens::{CODE, code_of};
use crate::tasks::working::decoding::methods;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const RECEIVED: Key = Key::required("received", "The word that arrives");

pub const SYNDROME: Task = Task {
    name: "syndrome",
    skill: "hamming-syndrome",
    title: "Hamming syndrome",
    topic: Topic::Hamming,
    keys: &[RECEIVED],
    code: Some(CODE),
    numbers,
    prepare: prepare_syndrome,
};

pub const DECODE: Task = Task {
    name: "decode",
    skill: "hamming-decode",
    title: "Hamming decoding",
    keys: &[
        RECEIVED,
        Key::option("form", "The message bits always stand in the word", &["systematic"]),
        Key::option(
            "method",
            "How to find the error, if not by position",
            &["position", "table", "array"],
        ),
    ],
    prepare: prepare_decode,
    ..SYNDROME
};

fn numbers(draw: &mut Draw) {
    let Ok(code) = code_of(&draw.given()) else { return };
    let usual: &[usize] = match (code.extended, draw.level.number()) {
        (Some(_), _) => &[1, 1, 1, 2, 2, 0],
        (None, 1) => &[1],
        (None, _) => &[1, 1, 1, 1, 1, 0],
    };
    let errors = draw.limit("errors").unwrap_or_else(|| draw.dice.pick(usual));
    let received =
        &code.encode(&draw.dice.message(code.k())) ^ &draw.dice.pattern(code.n(), errors);
    draw.set("received", received);
}

fn prepare_syndrome(given: &Given) -> Result<Exercise> {
    let code = code_of(given)?;
    let received = given.word("received", code.n())?;
    let statement =
        format!("The word {received} arrives. Find its syndrome, and the position that it names.");
    Ok(Exercise::new(statement, move |work| {
        ask_position(work, code, &received);
    }))
}

fn prepare_decode(given: &Given) -> Result<Exercise> {
    let code = code_of(given)?;
    given.fields.choice("form", &[("systematic", ())])?;
    if given.fields.choice("method", &[("position", false), ("table", true), ("array", true)])?
        == Some(true)
    {
        return methods::prepare(given);
    }
    let received = given.word("received", code.n())?;
    let statement = format!(
        "The word {received} arrives. Correct it if that can be done, and read the message."
    );
    Ok(Exercise::new(statement, move |work| decode(work, code, &received)))
}

/// Asks for the checks, the syndrome and the position that it names.
fn ask_position(work: &mut Work, code: HammingCode, received: &Bits) -> usize {
    let covers = ask_covers(work, code);
    let checks = ask_checks(work, code, &covers, received, Purpose::Testing);
    let format = Word::new(checks.len()).number(Order::HighFirst).numbered_in(Order::HighFirst);
    let syndrome = work
        .step("syndrome", format, checks.reversed())
        .result()
        .wording(|| {
            let aside = if code.extended.is_some() { " Leave out the overall check." } else { "" };
            let order = join(code.check_positions().into_iter().rev(), ", ");
            Wording::new(
                "syndrome",
                format!("Write the syndrome, with the highest check on the left.{aside}"),
            )
            .hints(
                "The syndrome has a 1 for each check that fails, and is read as a binary number.",
                format!("Write the outcomes of the checks in the order {order}."),
                format!("In the order {order}, the checks give {}.", checks.reversed()),
            )
        })
        .shows(|| {
            [Exhibit::Text(format!("Checks: {}", checks_line(&checks).replace(" = ", " gives ")))]
        })
        .slip(Slip::OtherParity, || other_parity(code).syndrome(received))
        .slip(Slip::WrongEnd, || mirrored(code).syndrome(received))
        .ask();
    let position = syndrome.number();
    work.step("position", Position(code), position)
        .shares("error position", received)
        .wording(|| {
            let failing: Vec<usize> = code
                .check_positions()
                .into_iter()
                .rev()
                .filter(|check| position & check != 0)
                .collect();
            let working = match failing.len() {
                0 => "No check fails, which gives 0.".into(),
                1 => format!("{syndrome} in binary is {position}."),
                _ => format!("{syndrome} in binary is {} = {position}.", join(failing, " + ")),
            };
            Wording::new("position", "Which position does the syndrome name? Type 0 for none.")
                .hints(
                    "A wrong bit upsets just the checks that add up to its position.",
                    format!("Read {syndrome} as a binary number."),
                    working,
                )
        })
        .shows(|| [Exhibit::value("syndrome", &syndrome)])
        .slip(Slip::Reversed, || syndrome.reversed().number())
        .slips(Slip::WrongEnd, || {
            (1..=code.positions).contains(&position).then(|| code.positions + 1 - position)
        })
        .ask()
}

fn ask_overall(work: &mut Work, code: HammingCode, received: &Bits, fails: bool) -> bool {
    let (parity, ones) = (parity_name(code), counted(received.weight(), "one"));
    work.step("overall", Word::outcome(), Bits::from_number(fails.into(), 1))
        .shares("overall check", received)
        .wording(|| {
            Wording::new(
                "overall",
                "Test the overall parity. Write 0 if it holds and 1 if it fails.",
            )
            .hints(
                "One error changes the parity of the whole word, and a second changes it back.",
                format!("Count the 1s in all {} bits. The count should be {parity}.", code.n()),
                format!(
                    "The word has {ones}, so {parity} parity {}.",
                    if fails { "fails: 1" } else { "holds: 0" }
                ),
            )
        })
        .ask()
        .get(0)
}

fn explained(code: HammingCode, diagnosis: Diagnosis) -> String {
    match diagnosis {
        Diagnosis::NoError => "Every check holds, so no bit is changed.".into(),
        Diagnosis::Position(position) => {
            format!(
                "The wrong bit is at position {position}, counting from the {}.",
                end_name(code.first_bit)
            )
        }
        Diagnosis::OverallBit => {
            "Only the overall check fails, so the overall parity bit itself is wrong.".into()
        }
        Diagnosis::DoubleError => "A check fails but the overall parity holds, so two bits are \
                                   wrong. The word is uncorrectable."
            .into(),
        Diagnosis::PastTheEnd(position) => {
            format!(
                "There is no position {position}, so more than one bit is wrong. The word is \
                 uncorrectable."
            )
        }
    }
}

fn decode(work: &mut Work, code: HammingCode, received: &Bits) {
    let position = ask_position(work, code, received);
    let overall =
        code.overall_fails(received).map(|fails| ask_overall(work, code, received, fails));
    let diagnosis = code.diagnose(position, overall);

    let error = ask_error(work, code, received, position, overall);
    let codeword = ask_codeword(work, code, received, diagnosis, error);
    ask_message(work, code, received, codeword);
}

fn ask_error(
    work: &mut Work,
    code: HammingCode,
    received: &Bits,
    position: usize,
    overall: Option<bool>,
) -> Option<Bits> {
    let diagnosis = code.diagnose(position, overall);
    let positions = (0..code.n()).map(|index| code.position_at(index).unwrap_or(0));
    work.step(
        "error",
        OrUncorrectable(Word::new(code.n()).pattern_at(positions.collect())),
        code.error(diagnosis),
    )
    .result()
    .wording(|| {
        let method = match overall {
            Some(_) => "A failed overall check means one error. If it holds while another check \
                        fails, there are two."
                .into(),
            None => format!(
                "Write {} zeros, and put a 1 at the position named, if the word has it.",
                code.n()
            ),
        };
        Wording::new(
            "error",
            "Write the error pattern, with a 1 at the wrong bit. Or type uncorrectable.",
        )
        .hints(
            "The code can put one wrong bit right, and no more.",
            method,
            explained(code, diagnosis),
        )
    })
    .shows(|| {
        let overall = overall
            .map(|fails| format!(" The overall check {}.", if fails { "fails" } else { "holds" }));
        let found =
            Exhibit::Text(format!("The syndrome names {position}.{}", overall.unwrap_or_default()));
        numbered(code, |index| digit(received.get(index))).into_iter().chain([found])
    })
    .slip(Slip::WrongEnd, || mirrored(code).error(diagnosis))
    .ask()
}

fn ask_codeword(
    work: &mut Work,
    code: HammingCode,
    received: &Bits,
    diagnosis: Diagnosis,
    error: Option<Bits>,
) -> Option<Bits> {
    let given_up = work.is_own("error") && error.is_none();
    let corrected = error.as_ref().map(|error| received ^ error);

    work.step(
        "codeword",
        OrUncorrectable(Word::new(code.n()).numbered_from(code.first_bit)),
        corrected.clone(),
    )
    .result()
    .wording(|| {
        let working = error
            .as_ref()
            .zip(corrected.as_ref())
            .map(|(error, word)| format!("{received} ⊕ {error} = {word}."));
        Wording::new("codeword", "Write the corrected word, or type uncorrectable.").hints(
            "Adding the error pattern a second time removes it.",
            format!("Flip each bit of {received} at which the error pattern has a 1."),
            working
                .unwrap_or("No error pattern can be trusted, so the word is uncorrectable.".into()),
        )
    })
    .shows(|| {
        error.iter().flat_map(|error| [Exhibit::value("r", received), Exhibit::value("e", error)])
    })
    .slips(Slip::NotCorrected, || {
        error.iter().flat_map(|error| [Some(received.clone()), Some(error.clone())])
    })
    .slip(Slip::WrongEnd, || mirrored(code).error(diagnosis).map(|error| received ^ &error))
    .settled_if(given_up && code.decode(received).is_none())
    .ask()
}

fn ask_message(work: &mut Work, code: HammingCode, received: &Bits, codeword: Option<Bits>) {
    let given_up = work.is_own("codeword") && codeword.is_none();
    let message = codeword.as_ref().map(|word| code.message(word));

    work.step(
        "message",
        OrUncorrectable(Word::new(code.k()).numbered_from(code.first_bit)),
        message.clone(),
    )
    .result()
    .wording(|| {
        let positions = join(code.data_positions(), " ");
        let working =
            message.as_ref().map(|message| format!("Positions {positions} hold {message}."));
        Wording::new("message", "Read the message from left to right, or type uncorrectable.")
            .hints(
                "The message is what is left when the check bits are struck out.",
                format!("Read positions {positions} of the corrected word."),
                working.unwrap_or("An uncorrectable word gives no message.".into()),
            )
    })
    .shows(|| codeword.iter().flat_map(|word| numbered(code, |index| digit(word.get(index)))))
    .slips(Slip::NotCorrected, || codeword.as_ref().map(|_| Some(code.message(received))))
    .slip(Slip::WrongEnd, || codeword.as_ref().map(|word| mirrored(code).message(word)))
    .settled_if(given_up && code.decode(received).is_none())
    .ask();
}
