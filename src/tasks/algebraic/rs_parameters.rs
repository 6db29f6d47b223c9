//! The size of a Reed–Solomon code.

use crate::codes::reed_solomon::ReedSolomon;
use crate::given::{Dice, Fields, Given, Level, Result};
use crate::notation::text::superscript;
use crate::step::format::{Count, Power, Ratio};
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::field::givens::{RS_CODE, reed_solomon};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "parameters",
    skill: "rs-parameters",
    title: "Reed–Solomon parameters",
    topic: Topic::Algebraic,
    needs: &[],
    keys: &[],
    code: Some(CodeNeed { random: any_size, ..RS_CODE }),
    numbers: no_numbers,
    prepare,
};

/// No arithmetic in the field is needed, so the code may be as long as a real one.
fn any_size(dice: &mut Dice, level: Level) -> Fields {
    let n = dice.pick(level.of([&[7, 15][..], &[12, 15, 28, 31], &[63, 127, 204, 255]]));
    let checks = dice.within(2..=(n / 2 + 1).min(32));
    Fields::default().with("kind", "reed-solomon").with("n", n).with("k", n - checks)
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, _) = reed_solomon(given)?;
    let statement = "Find the code's rate and its number of codewords.";
    Ok(Exercise::new(statement, move |work| walk(work, &code)))
}

fn walk(work: &mut Work, code: &ReedSolomon) {
    let degree = code.field.degree();
    let symbols = code.field.period() + 1;
    let m = work
        .step("symbol-bits", Count, degree)
        .wording(|| {
            Wording::new("m", "How many bits make one symbol?").hints(
                "A symbol is one element of the field.",
                format!("Write {symbols} as a power of 2."),
                format!("{symbols} = 2{}, so a symbol is {degree} bits.", superscript(degree)),
            )
        })
        .ask();
    let mut count = |name: &str, holder: &str, place: &str, value: usize| {
        work.step(name, Count, value)
            .result()
            .wording(|| {
                Wording::new(name, format!("What is {name}, the number of symbols in a {holder}?"))
                    .hints(
                        "An (n,k) Reed–Solomon code counts symbols, not bits.",
                        format!("It is the {place} number in the code's name."),
                        format!(
                            "A {holder} has {value} symbols, which is {} bits.",
                            value * degree
                        ),
                    )
            })
            .explain(|&entered| {
                (entered == value * degree).then(|| "That counts bits. Count symbols.".into())
            })
            .ask()
    };
    let n = count("n", "codeword", "first", code.n);
    let k = count("k", "message", "second", code.k);
    work.step("rate", Ratio { over: n }, Ratio::of(k, n))
        .result()
        .wording(|| {
            Wording::new("rate", "What is the code rate?").hints(
                "The rate is the share of a codeword that carries the message.",
                "Divide k by n. It is the same in symbols as in bits.",
                format!("k/n = {k}/{n}."),
            )
        })
        .slip(Slip::ChecksForMessage, || Ratio::of(n.saturating_sub(k), n))
        .ask();
    let bits = m as f64 * k as f64;
    work.step("size", Power, bits)
        .result()
        .wording(|| {
            Wording::new("codewords", "How many codewords are there?").hints(
                "There is one codeword for each message.",
                format!("Each message symbol takes any of {symbols} values."),
                format!("{symbols}{} = 2{}.", superscript(k), superscript(bits)),
            )
        })
        .slip(Slip::BitsForSymbols, || k as f64)
        .ask();
}
