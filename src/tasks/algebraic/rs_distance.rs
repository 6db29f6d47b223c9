//! The distance of a Reed–Solomon code, and the wrong symbols that it detects and corrects.

use super::rs_parameters;
use crate::codes::reed_solomon::ReedSolomon;
use crate::given::{Given, Result};
use crate::step::format::Count;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::field::givens::reed_solomon;
use crate::tasks::{Exercise, Task};

pub const TASK: Task = Task {
    name: "distance",
    skill: "rs-distance",
    title: "Reed–Solomon distance",
    needs: &["rs-parameters"],
    prepare,
    ..rs_parameters::TASK
};

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, _) = reed_solomon(given)?;
    let statement =
        "Find the minimum distance, and how many wrong symbols the code detects and corrects.";
    Ok(Exercise::new(statement, move |work| {
        let dmin = ask_distance(work, &code);
        ask_detects_and_corrects(work, dmin);
    }))
}

fn ask_distance(work: &mut Work, code: &ReedSolomon) -> usize {
    let n = code.n;
    let k = code.k;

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

    work.step("dmin", Count, checks + 1)
        .result()
        .wording(|| {
            Wording::new("dmin", "What is the minimum distance, in symbols?").hints(
                "A Reed–Solomon code meets the Singleton bound: no code of its size has a greater \
                 distance.",
                format!("The bound is d ≤ n − k + 1, with n = {n} and k = {k}."),
                format!("d = {checks} + 1 = {}.", checks + 1),
            )
        })
        .ask()
}

fn ask_detects_and_corrects(work: &mut Work, dmin: usize) {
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
