//! The size and the distance of a Reed–Solomon code.

use crate::codes::reed_solomon::ReedSolomon;
use crate::given::{Dice, Fields, Level};
use crate::notation::text::superscript;
use crate::step::format::{Count, Power, Ratio};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::field::givens::{RS_CODE, reed_solomon};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const PARAMETERS: Task = Task {
    name: "parameters",
    skill: "rs-parameters",
    title: "Reed–Solomon parameters",
    topic: Topic::Algebraic,
    needs: &[],
    keys: &[],
    code: Some(CodeNeed { random: any_size, ..RS_CODE }),
    numbers: no_numbers,
    prepare: |given| {
        let (code, _) = reed_solomon(given)?;
        Ok(Exercise::new("Find the code's rate and its number of codewords.", move |work| {
            parameters(work, &code)
        }))
    },
};

pub const DISTANCE: Task = Task {
    name: "distance",
    skill: "rs-distance",
    title: "Reed–Solomon distance",
    needs: &["rs-parameters"],
    prepare: |given| {
        let (code, _) = reed_solomon(given)?;
        let statement =
            "Find the minimum distance, and how many wrong symbols the code detects and corrects.";
        Ok(Exercise::new(statement, move |work| distance(work, &code)))
    },
    ..PARAMETERS
};

/// These tasks need no arithmetic in the field, so the code may be as long as a real one.
fn any_size(dice: &mut Dice, level: Level) -> Fields {
    let n = dice.pick(level.of([&[7, 15][..], &[12, 15, 28, 31], &[63, 127, 204, 255]]));
    let checks = dice.within(2..=(n / 2 + 1).min(32));
    Fields::default().with("kind", "reed-solomon").with("n", n).with("k", n - checks)
}

fn parameters(work: &mut Work, code: &ReedSolomon) {
    let (degree, symbols) = (code.field.degree(), code.field.period() + 1);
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
    let (n, k) = (count("n", "codeword", "first", code.n), count("k", "message", "second", code.k));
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

fn distance(work: &mut Work, code: &ReedSolomon) {
    let (n, k) = (code.n, code.k);
    let checks = work
        .step("checks", Count, n - k)
        .wording(|| {
            Wording::new("n − k", "How many check symbols does a codeword have?").hints(
                "They are the symbols that do not carry the message.",
                format!("Of the {n} symbols, {k} are the message."),
                format!("{n} − {k} = {}.", n - k),
            )
        })
        .ask();
    let dmin = work
        .step("dmin", Count, checks + 1)
        .result()
        .wording(|| {
            Wording::new("dmin", "What is the minimum distance, in symbols?").hints(
                "A Reed–Solomon code meets the Singleton bound: no code of its size has a greater \
                 distance.",
                format!("The bound is d ≤ n − k + 1, with n = {n} and k = {k}."),
                format!("d = {checks} + 1 = {}.", checks + 1),
            )
        })
        .ask();
    let detects = dmin.saturating_sub(1);
    work.step("detects", Count, detects)
        .result()
        .wording(|| {
            Wording::new("detects", "How many wrong symbols are always detected?").hints(
                "An error is missed only if it turns one codeword into another.",
                format!("That takes at least {dmin} wrong symbols."),
                format!("d − 1 = {detects}."),
            )
        })
        .recalls(|| [Exhibit::value("d", dmin)])
        .slip(Slip::DetectsForCorrects, || detects / 2)
        .ask();
    work.step("corrects", Count, detects / 2)
        .result()
        .wording(|| {
            Wording::new("corrects", "How many wrong symbols are always corrected?").hints(
                "The received word must stay nearer to the sent codeword than to any other.",
                format!("Find the largest t with 2t + 1 ≤ {dmin}."),
                format!(
                    "⌊(d − 1)/2⌋ = {}, however many bits are wrong within each symbol.",
                    detects / 2
                ),
            )
        })
        .recalls(|| [Exhibit::value("d", dmin)])
        .slip(Slip::DetectsForCorrects, || detects)
        .ask();
}
