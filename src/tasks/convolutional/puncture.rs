//! Encoding with a punctured code.

use crate::algebra::Bits;
use crate::codes::convolutional::path_output;
use crate::codes::puncturing::Punctured;
use crate::given::{Code, Given, Result};
use crate::step::format::{Measure, Word};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::picked_bits;
use crate::tasks::working::convolution::givens::{PUNCTURED, TAIL, encoder, has_tail, sequence};
use crate::tasks::working::convolution::names::{blocks, in_blocks};
use crate::tasks::working::convolution::walk::route;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "punctured-encode",
    title: "Puncturing",
    topic: Topic::Convolutional,
    needs: &["convolutional-encode"],
    keys: &[Key::required("message", "The message bits, in time order"), TAIL],
    code: Some(PUNCTURED),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Ok(code) = encoder(&draw.given()) else { return };
    let length = draw.length("message", [4..=4, 4..=5, 4..=7]).next_multiple_of(code.k());
    let message = draw.dice.message(length);
    draw.set("message", message);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let Some(Code::Punctured(punctured)) = given.code.cloned() else {
        unreachable!("the task fits its code")
    };
    let code = punctured.code.clone();
    let tail = has_tail(given)?;
    let message = sequence(given, "message", code.k())?;
    let path = code.path(&message, tail);
    let n = code.n();
    let ending = if tail { "Flush the encoder afterwards." } else { "There is no tail." };
    let statement = format!(
        "Encode {}, and puncture the result. {ending} What is the punctured rate?",
        in_blocks(&message, code.k())
    );

    Ok(Exercise::new(statement, move |work| {
        let whole = work
            .step("unpunctured", blocks(n, path.len()).one_way(), path_output(&path))
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("all bits", "Encode the message as if nothing were dropped.").hints(
                    "Puncturing comes after the encoder, and does not change it.",
                    "Follow the inputs from the zero state, and write each clock's outputs in \
                     turn.",
                    route(&code, &path),
                )
            })
            .slip(Slip::NoTail, || code.encode(&message, false))
            .ask();
        ask_kept(work, &punctured, &whole);
        ask_rate(work, &punctured);
    }))
}

fn ask_kept(work: &mut Work, punctured: &Punctured, whole: &Bits) {
    let n = punctured.code.n();
    let kept = punctured.kept(whole);
    let mask = punctured.mask(whole.len() / n);
    let by_rows = || {
        let flat: Bits = punctured.pattern.rows().iter().flat_map(Bits::iter).collect();
        whole.select((0..whole.len()).filter(|place| flat.get(place % flat.len())))
    };
    work.step("codeword", Word::new(kept.len()).one_way(), kept.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Write the bits that are sent.").hints(
                "Each column of P belongs to one clock, and the columns repeat.",
                "Write the columns of P under the blocks, again and again. Keep each bit that has \
                 a 1 under it.",
                format!("Keeping the bits above the 1s of {} leaves {kept}.", in_blocks(&mask, n)),
            )
        })
        .recalls(|| [Exhibit::value("bits", in_blocks(whole, n))])
        .shows(|| [Exhibit::value("keep", in_blocks(&mask, n))])
        .drawn(|| picked_bits(whole, &mask, "sent"))
        .slip(Slip::NotTransposed.by("read P along its rows"), by_rows)
        .slip(Slip::OtherConvention.by("drop the bits under the 1s"), || {
            whole.select((0..whole.len()).filter(|&place| !mask.get(place)))
        })
        .ask();
}

fn ask_rate(work: &mut Work, punctured: &Punctured) {
    let (sent, fed) = punctured.period();
    work.step("rate", Measure::NUMBER, fed as f64 / sent as f64)
        .result()
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("rate", "What is the rate after puncturing? Leave out the tail.").hints(
                "The rate is bits in over bits out.",
                "Take one period of P: count the bits fed in, and the 1s of P.",
                format!("One period takes in {fed} and sends {sent}, so the rate is {fed}/{sent}."),
            )
        })
        .slip(Slip::WrongOperand.by("give the rate before puncturing"), || {
            punctured.code.k() as f64 / punctured.code.n() as f64
        })
        .ask();
}
