//! Encoding by position.

use crate::algebra::Bits;
use crate::codes::hamming::HammingCode;
use crate::given::{Given, Result};
use crate::notation::text::{join, listed};
use crate::step::format::Word;
use crate::step::{Cause, Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::by_position::checks::{Checks, checks_line};
use crate::tasks::working::by_position::covers::ask_covers;
use crate::tasks::working::by_position::givens::{CODE, code_of};
use crate::tasks::working::by_position::layout::ask_layout;
use crate::tasks::working::by_position::parity::{ParityCheck, Purpose};
use crate::tasks::working::by_position::positions::{
    digit, end_name, failing_check, is_check_bit, labels, mirrored, mirrored_cause, numbered,
    other_parity, parity_name, without_checks,
};
use crate::tasks::working::encoding::other_codeword;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "hamming-encode",
    title: "Hamming encoding",
    topic: Topic::Hamming,
    needs: &["xor", "hamming-parameters"],
    keys: &[
        Key::required("message", "The message bits, in the order in which they stand in the word"),
        Key::option("form", "The message bits always stand in the word", &["systematic"]),
    ],
    code: Some(CODE),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    if let Ok(code) = code_of(&draw.given()) {
        let message = draw.dice.message(code.k());
        draw.set("message", message);
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = code_of(given)?;
    given.fields.choice("form", &[("systematic", ())])?;
    let message = given.word("message", code.k())?;
    Ok(Exercise::new(format!("Encode the message {message}."), move |work| {
        walk(work, code, &message)
    }))
}

fn walk(work: &mut Work, code: HammingCode, message: &Bits) {
    ask_layout(work, code);
    let placed = ask_placed(work, code, message);
    let covers = ask_covers(work, code);
    let checks = Checks { code, covers, word: placed.clone(), purpose: Purpose::Setting }.ask(work);

    let mut codeword = code.assemble(&code.message(&placed), &checks);
    if let Some(index) = code.overall_index() {
        let bit = ask_overall(work, code, &codeword, &checks, index);
        codeword.set(index, bit);
    }
    ask_codeword(work, code, message, &codeword, &checks);
}

fn ask_codeword(
    work: &mut Work,
    code: HammingCode,
    message: &Bits,
    codeword: &Bits,
    checks: &Bits,
) {
    let to_fill = || match code.overall_index() {
        Some(index) => format!("{}, P = {}", checks_line(checks), digit(codeword.get(index))),
        None => checks_line(checks),
    };

    work.step("codeword", Word::new(code.n()).numbered_from(code.first_bit), codeword.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Write the whole codeword.").hints(
                "The message stays where it is, and each check bit goes into its own position.",
                format!(
                    "Position 1 is on the {}. Fill in {}.",
                    end_name(code.first_bit),
                    to_fill()
                ),
                format!("With {} filled in, the word is {codeword}.", to_fill()),
            )
        })
        .recalls(|| without_checks(code, codeword, &[]))
        .recalls(|| [Exhibit::Text(to_fill())])
        .slip(Slip::OtherParity, || other_parity(code).encode(message))
        .slip(mirrored_cause(), || mirrored(code).encode(message))
        .slip(Slip::WrongEnd.by("put the message in backwards"), || {
            code.encode(&message.reversed())
        })
        .diagnose(|word| fault(code, message, word))
        .explain(|word| message_fault(code, message, word))
        .ask();
}

/// What can be seen to be wrong with a word that should be the codeword of `message`.
fn fault(code: HammingCode, message: &Bits, word: &Bits) -> Option<Cause> {
    let failing = failing_check(code, word);
    if code.message(word) != *message {
        return misplaced(code, message, word)
            .or(other_codeword(word).filter(|_| failing.is_none()));
    }

    let finding = format!("Your message bits are in place, but {} fails.", failing?);
    Some(Slip::WrongChecks.seen_as(finding))
}

fn message_fault(code: HammingCode, message: &Bits, word: &Bits) -> Option<String> {
    let found = code.message(word);
    (found != *message).then(|| {
        format!(
            "With the check bits struck out, your word reads {found}, which is not the message."
        )
    })
}

/// The message stands in one piece at an end of the word, as it would in another kind of code.
fn misplaced(code: HammingCode, message: &Bits, word: &Bits) -> Option<Cause> {
    let first = usize::from(code.overall_index() == Some(0));
    let starts = [0, first, first + code.check_bits(), code.n() - code.k()];
    let is_at_an_end = starts.iter().any(|&start| word.slice(start..start + code.k()) == *message);
    (is_at_an_end && code.message(word) != *message).then(|| Slip::MisplacedData.into())
}

fn ask_placed(work: &mut Work, code: HammingCode, message: &Bits) -> Bits {
    let placed = code.place_message(message);
    let open = (0..code.n()).map(|index| is_check_bit(code, index));

    let rows = work
        .table("placed", Word::new(code.n()).with_blanks(open.collect()), vec![placed.clone()])
        .shares("message in its positions", message)
        .wording(|| {
            let prompt = "Put the message into its positions, in the order written. Type 0 for \
                          each check bit for now.";
            Wording::new("placed", prompt).hints(
                "The message fills the positions that are not powers of 2.",
                format!(
                    "From the left, its bits go to positions {}.",
                    listed(code.data_positions())
                ),
                format!(
                    "{message} goes to positions {}, which gives {placed}.",
                    join(code.data_positions(), " ")
                ),
            )
        })
        .recalls(|| [Exhibit::value("message", message)])
        .shows(|| {
            [Exhibit::Text(format!("The check bits take {}.", listed(code.check_positions())))]
        })
        .headers(|| labels(code))
        .slip(mirrored_cause(), || {
            unless_placed(code, message, mirrored(code).place_message(message))
        })
        .slip(Slip::WrongEnd.by("put the message in backwards"), || {
            vec![code.place_message(&message.reversed())]
        })
        // What stands in for a check bit does not matter yet.
        .row_test(|_, row, _| message_fault(code, message, row).map_or(Ok(()), Err))
        .row_diagnose(|_, word| misplaced(code, message, word))
        .pinned(|| Some("Write the whole word.".into()))
        .ask();
    rows.into_iter().next().unwrap_or(placed)
}

/// A mistake that leaves the message in its positions is none.
fn unless_placed(code: HammingCode, message: &Bits, word: Bits) -> Vec<Bits> {
    if code.message(&word) == *message { Vec::new() } else { vec![word] }
}

fn ask_overall(
    work: &mut Work,
    code: HammingCode,
    codeword: &Bits,
    checks: &Bits,
    index: usize,
) -> bool {
    let bits = codeword.select((0..code.n()).filter(|&at| at != index));
    let check = ParityCheck { code, purpose: Purpose::Setting, bits };

    work.step("overall", Word::new(1), check.outcome())
        .shares("overall bit", codeword)
        .wording(|| {
            Wording::new("overall", "What is the overall parity bit, P?").hints(
                format!("It makes the number of 1s in the whole word {}.", parity_name(code)),
                format!("Count the 1s in positions 1 to {}, check bits included.", code.positions),
                format!("The other positions hold {}.", check.working()),
            )
        })
        .shows(|| numbered(code, |at| if at == index { '·' } else { digit(codeword.get(at)) }, &[]))
        .recalls_unaided(|| without_checks(code, codeword, &[]))
        .recalls_unaided(|| [Exhibit::Text(checks_line(checks))])
        .breaks_down(|_| Some(check.clone().piece()))
        .explain(|_| Some(check.fault("in the message and the check bits")))
        .ask()
        .get(0)
}
