//! The codewords nearest to a word.

use super::codes::LINEAR;
use crate::algebra::Bits;
use crate::codes::cosets;
use crate::given::{Code, Given, Refusal, Result};
use crate::notation::text::{join, listed};
use crate::step::format::{Count, Word};
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::charts::bar_chart;
use crate::tasks::working::nearest::{
    RECEIVED, distance_wording, list_step, list_wording, statement,
};
use crate::tasks::working::xor;
use crate::tasks::{CodeNeed, Draw, Exercise, Task, Topic};

const MOST_MESSAGE_BITS: usize = 12;
const MOST_COMPARED: usize = 16;

pub const TASK: Task = Task {
    name: "nearest",
    skill: "nearest",
    title: "Nearest codewords",
    topic: Topic::Bounds,
    needs: &["codebook", "hamming-distance"],
    keys: &[RECEIVED],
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
    if code.k <= MOST_MESSAGE_BITS
        && let Some(words) = cosets::codewords(&code.linear().generator)
    {
        return Ok(words);
    }
    let cause =
        format!("this task lists every codeword, and takes up to {MOST_MESSAGE_BITS} message bits");
    Err(Refusal::new(&given.fields.at, cause, "use a smaller code"))
}

fn prepare(given: &Given) -> Result<Exercise> {
    let words = codewords(given)?;
    let received = given.word("received", words[0].len())?;
    let distances: Vec<usize> = words.iter().map(|word| (word ^ &received).weight()).collect();

    Ok(Exercise::new(statement(&received.digits()), move |work| {
        let own = if words.len() <= MOST_COMPARED {
            ask_distances(work, &words, &received, &distances)
        } else {
            distances.clone()
        };
        let least = own.iter().copied().min().unwrap_or(0);
        work.step("distance", Count, least)
            .result()
            .wording(|| {
                let idea = "That is its distance from the nearest codeword.";
                distance_wording(idea, "Take the least of the distances.", least)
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
    let idea = "These are the likeliest to have been sent. If there are several, the decoder \
                cannot choose.";
    let not_in_code = "The answer must be one of the codewords, and that word is none of them.";
    list_step(work, Word::new(words[0].len()), nearest, words, not_in_code)
        .wording(|| list_wording(idea, &listed(nearest)))
        .ask();
}
