//! Encoding by position.

use crate::algebra::Bits;
use crate::codes::hamming::HammingCode;
use crate::given::{Given, Result};
use crate::notation::text::{counted, join, listed};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::by_position::checks::{
    Purpose, ask_checks, ask_covers, ask_layout, checks_line, digit, end_name, labels, mirrored,
    numbered, other_parity, parity_name,
};
use crate::tasks::working::by_position::givens::{CODE, code_of};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "hamming-encode",
    title: "Hamming encoding",
    topic: Topic::Hamming,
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
    let checks = ask_checks(work, code, &covers, &placed, Purpose::Setting);
    let mut codeword = code.assemble(&code.message(&placed), &checks);
    if let Some(index) = code.overall_index() {
        let bit = ask_overall(work, code, &codeword, index);
        codeword.set(index, bit);
    }
    let overall = code
        .overall_index()
        .map_or(String::new(), |index| format!(", P = {}", digit(codeword.get(index))));
    work.step("codeword", Word::new(code.n()).numbered_from(code.first_bit), codeword.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Write the whole codeword.").hints(
                "The message stays where it is, and each check bit goes into its own position.",
                format!(
                    "Position 1 is on the {}. Fill in {}{overall}.",
                    end_name(code.first_bit),
                    checks_line(&checks)
                ),
                format!(
                    "With {}{overall} filled in, the word is {codeword}.",
                    checks_line(&checks)
                ),
            )
        })
        .shows(|| {
            let is_open = |index| code.position_at(index).is_none_or(usize::is_power_of_two);
            let word =
                numbered(code, |index| if is_open(index) { '·' } else { digit(placed.get(index)) });
            word.into_iter().chain([Exhibit::Text(checks_line(&checks) + &overall)])
        })
        .slip(Slip::OtherParity, || other_parity(code).encode(message))
        .slips(Slip::WrongEnd, || {
            [mirrored(code).encode(message), code.encode(&message.reversed())]
        })
        .ask();
}

fn ask_placed(work: &mut Work, code: HammingCode, message: &Bits) -> Bits {
    let placed = code.place_message(message);
    let open =
        (0..code.n()).map(|index| code.position_at(index).is_none_or(usize::is_power_of_two));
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
        .headers(|| labels(code))
        .slip(Slip::WrongEnd, || vec![mirrored(code).place_message(message)])
        .slip(Slip::WrongEnd, || vec![code.place_message(&message.reversed())])
        // What stands in for a check bit does not matter yet.
        .row_test(|_, row, _| {
            let wrong = (&code.message(row) ^ message).ones().next();
            wrong.map_or(Ok(()), |bit| {
                Err(format!("The first mistake is at position {}.", code.data_positions()[bit]))
            })
        })
        .pinned(|| Some("Write the whole word.".into()))
        .ask();
    rows.into_iter().next().unwrap_or(placed)
}

fn ask_overall(work: &mut Work, code: HammingCode, codeword: &Bits, index: usize) -> bool {
    let (bit, parity) = (codeword.slice(index..index + 1), parity_name(code));
    work.step("overall", Word::new(1), bit.clone())
        .shares("overall bit", codeword)
        .wording(|| {
            let ones = counted(codeword.weight() - bit.weight(), "one");
            Wording::new("overall", "What is the overall parity bit, P?").hints(
                format!("It makes the number of 1s in the whole word {parity}."),
                format!("Count the 1s in positions 1 to {}, check bits included.", code.positions),
                format!("The other positions hold {ones}, so {parity} parity needs P = {bit}."),
            )
        })
        .shows(|| numbered(code, |at| if at == index { '·' } else { digit(codeword.get(at)) }))
        .ask()
        .get(0)
}
