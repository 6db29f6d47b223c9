//! A CRC at the receiver: divide the whole frame, then accept or reject it.

use crate::algebra::Bits;
use crate::given::{Given, Result};
use crate::step::format::Claim;
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::decoding::received::{self, RECEIVED};
use crate::tasks::working::decoding::syndrome;
use crate::tasks::working::polynomial::generator::CRC;
use crate::tasks::{Draw, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "syndrome",
    skill: "crc-syndrome",
    title: "Checking a CRC",
    topic: Topic::Crc,
    needs: &["crc-encode"],
    keys: &[RECEIVED],
    code: Some(CRC),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let errors = draw.dice.pick(&[0, 0, 1, 1, 2]);
    received::roll(draw, errors);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, received) = given.block_with_word("received")?;
    let statement =
        format!("The frame r = {received} arrives. Check it, and say whether it is accepted.");
    let generator = code.generator_polynomial().cloned().unwrap_or_default();
    let frame = code.convention.order.poly(&received);
    Ok(Exercise::new(statement, move |work| {
        let remainder = syndrome::by_division(work, &code, &frame, &generator, Vec::new);
        ask_accepted(work, &remainder, code.convention.variable);
    }))
}

fn ask_accepted(work: &mut Work, remainder: &Bits, x: char) {
    work.step("accepted", Claim::ERROR_FREE, remainder.is_zero())
        .wording(|| {
            let working = match remainder.is_zero() {
                true => format!(
                    "The remainder is zero, so the frame is accepted. Only an error that is \
                     itself a multiple of g({x}) could hide in it."
                ),
                false => format!(
                    "The remainder {remainder} is not zero, so an error is detected and the frame \
                     is rejected."
                ),
            };
            Wording::new("accepted", "Does the receiver accept the frame?").hints(
                format!("The sender chose the check bits to make the frame a multiple of g({x})."),
                format!("Ask whether a multiple of g({x}) could leave {remainder}."),
                working,
            )
        })
        .recalls(|| [Exhibit::value("remainder", remainder)])
        .explain(|&accepts| {
            Some(match accepts {
                true => format!(
                    "Every frame that is sent is a multiple of g({x}). A 1 anywhere in the \
                     remainder shows that this one is not."
                ),
                false => format!(
                    "The receiver has only the remainder to go by, and zero is what every \
                     multiple of g({x}) leaves."
                ),
            })
        })
        .ask();
}
