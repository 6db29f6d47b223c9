//! Shannon's code: any prefix code with the lengths ⌈−log p⌉.

use super::assigned::{Assignment, MESSAGE, numbers};
use super::{decoding, message};
use crate::codes::information::information;
use crate::codes::source_codes::Source;
use crate::given::{Given, Result};
use crate::notation::text::{counted, join};
use crate::notation::write_number;
use crate::step::format::Count;
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::entropies::{SOURCE, information_piece};
use crate::tasks::{Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "shannon",
    skill: "shannon",
    title: "Shannon code",
    topic: Topic::SourceCodes,
    needs: &["entropy", "prefix-code"],
    keys: &[MESSAGE, decoding::RECEIVED],
    code: Some(SOURCE),
    numbers: |draw| {
        decoding::roll(draw, |given| Ok(message::source(given)?.shannon_code()));
        numbers(draw)
    },
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    if given.fields.has("received") {
        return decoding::with_code(given, message::source(given)?.shannon_code(), 2);
    }

    let assignment = Assignment::read(given, 2)?;
    let source = assignment.source.clone();
    let code = source.shannon_code();

    Ok(Exercise::new(assignment.statement("a Shannon code", ""), move |work| {
        let wanted = ask_lengths(work, &source);
        let judge = |own: &[String]| {
            let misfit = own.iter().zip(&wanted).position(|(word, &length)| word.len() != length);
            let Some(row) = misfit else { return Ok(()) };
            Err(format!(
                "The word of {} is not as long as its probability asks.",
                source.names[row]
            ))
        };
        let own = assignment
            .codewords(work, &code, judge)
            .wording(|| {
                Wording::new("codewords", "Give each symbol a codeword of its length.").hints(
                    "Any words of those lengths will do, if none begins another.",
                    "Put the likeliest first. Write the sum of the probabilities above a symbol \
                     in binary, and keep as many places as its length.",
                    format!("That gives {}.", assignment.listing(&code)),
                )
            })
            .operand_column("length", || &wanted)
            .carried()
            .row_working(|row| {
                format!(
                    "To {}, the probability of the symbols before {} is 0.{} in binary.",
                    counted(code[row].len(), "place"),
                    source.names[row],
                    code[row]
                )
            })
            .ask();
        assignment.ask_measures(work, &own, &[]);
        assignment.ask_encoded(work, &own);
    }))
}

fn ask_lengths(work: &mut Work, source: &Source) -> Vec<usize> {
    let lengths = source.shannon_lengths();
    let probabilities = source.probabilities();
    let bits = |row: usize| information(probabilities[row]);
    work.table("lengths", Count, lengths.clone())
        .wording(|| {
            Wording::new("lengths", "How long is each symbol's codeword?").hints(
                "A symbol gets as many bits as it has information, in whole bits.",
                "Find log₂(1/p), and round it up.",
                format!("The lengths are {}.", join(&lengths, ", ")),
            )
        })
        .column("symbol", || &source.names)
        .operand_column("p", || probabilities.iter().copied().map(write_number))
        .headers(|| ["length"])
        .row_working(|row| {
            format!("log₂(1/p) = {}, which rounds up to {}.", write_number(bits(row)), lengths[row])
        })
        .breaks_down(|row| information_piece(probabilities[row]))
        .row_slip(Slip::RoundedDown, |above| [(bits(above.len()) + 1e-9) as usize])
        .ask()
}
