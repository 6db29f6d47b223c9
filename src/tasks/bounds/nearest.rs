//! The codewords nearest to a word.

use super::codes::LINEAR;
use crate::algebra::Bits;
use crate::codes::cosets;
use crate::given::{Code, Given, Refusal, Result};
use crate::notation::text::{join, listed};
use crate::step::format::{Count, Word};
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::working::charts::bar_chart;
use crate::tasks::working::xor;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

const MOST_MESSAGE_BITS: usize = 12;
const MOST_COMPARED: usize = 16;

pub const TASK: Task = Task {
    name: "nearest",
    skill: "nearest",
    title: "Nearest codewords",
    topic: Topic::Bounds,
    needs: &["codebook", "hamming-distance"],
    keys: &[Key::required("received", "The word that arrives")],
    code: Some(CodeNeed {
        phrase: "a block code",
        fits: |code| matches!(code, Code::Words(_)) || (LINEAR.fits)(code),
        ..LINEAR
    }),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Ok(words) = codewords(&draw.given()) else { return };
    let mut rolls = (0..20).map(|_| draw.dice.message(words[0].len()));
    let received = rolls.find(|word| !words.contains(word)).unwrap_or_else(|| words[0].clone());
    draw.set("received", received);
}

fn codewords(given: &Given) -> Result<Vec<Bits>> {
    if let Some(Code::Words(words)) = given.code {
        return Ok(words.to_vec());
    }
    let code = given.block()?;
    (code.k <= MOST_MESSAGE_BITS)
        .then(|| cosets::codewords(&code.linear().generator))
        .flatten()
        .ok_or_else(|| {
            let cause = format!(
                "this task lists every codeword, and takes up to {MOST_MESSAGE_BITS} message bits"
            );
            Refusal::new(&given.fields.at, cause, "use a smaller code")
        })
}

fn prepare(given: &Given) -> Result<Exercise> {
    let words = codewords(given)?;
    let received = given.word("received", words[0].len())?;
    let distances: Vec<usize> = words.iter().map(|word| (word ^ &received).weight()).collect();

    let statement = format!(
        "Find the distance from {received} to the code, and every codeword that is so near."
    );
    Ok(Exercise::new(statement, move |work| {
        let own = if words.len() <= MOST_COMPARED {
            ask_distances(work, &words, &received, &distances)
        } else {
            distances.clone()
        };
        let least = own.iter().copied().min().unwrap_or(0);
        work.step("distance", Count, least)
            .result()
            .wording(|| {
                Wording::new("distance", "How far is the word from the code?").hints(
                    "That is its distance from the nearest codeword.",
                    "Take the least of the distances.",
                    format!("The least is {least}."),
                )
            })
            .slip(Slip::LargestForLeast, || own.iter().copied().max().unwrap_or(0))
            .ask();

        // The number of rows must not depend on the answers.
        let least = distances.iter().min();
        let nearest = words.iter().zip(&distances).filter(|(_, distance)| Some(*distance) == least);
        ask_nearest(work, &Vec::from_iter(nearest.map(|(word, _)| word.clone())), &words);
    }))
}

fn ask_distances(
    work: &mut Work,
    words: &[Bits],
    received: &Bits,
    distances: &[usize],
) -> Vec<usize> {
    work.table("distances", Count, distances.to_vec())
        .wording(|| {
            Wording::new("distances", "Find the distance to each codeword.")
                .unaided("Find the distance to each codeword, in the order of their messages.")
                .hints(
                    "The distance is the number of errors that would explain the word.",
                    "Count the places in which the two differ.",
                    format!("The distances are {}.", join(distances, ", ")),
                )
        })
        .operand_column("codeword", || words)
        .headers(|| ["distance"])
        .figure(bar_chart("word", 1))
        .row_working(|row| {
            format!(
                "{} ⊕ {received} = {}, of weight {}.",
                words[row],
                &words[row] ^ received,
                distances[row]
            )
        })
        .breaks_down(|row| xor::piece(vec![words[row].clone(), received.clone()]))
        .ask()
}

fn ask_nearest(work: &mut Work, nearest: &[Bits], words: &[Bits]) {
    work.table("nearest", Word::new(words[0].len()), nearest.to_vec())
        .result()
        .effort(Effort::Line)
        .wording(|| {
            Wording::new("nearest", "List every codeword at that distance.").hints(
                "These are the likeliest to have been sent. If there are several, the decoder \
                 cannot choose.",
                "Pick out the codewords with the least distance.",
                format!("That leaves {}.", listed(nearest)),
            )
        })
        .row_working(|row| format!("No codeword is nearer than {}.", nearest[row]))
        .in_any_order(|word| {
            if words.contains(word) {
                "That is a codeword, but another is nearer."
            } else {
                "The answer must be one of the codewords, and that word is none of them."
            }
        })
        .pinned(|| Some("List them in the order of their messages.".into()))
        .ask();
}
