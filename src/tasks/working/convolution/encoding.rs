//! The first and last steps of every method of encoding.

use super::givens::Encoder;
use super::names::{blocks, in_blocks};
use crate::algebra::Bits;
use crate::codes::convolutional::{deinterleave, interleave};
use crate::notation::Convention;
use crate::notation::text::counted;
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};

pub struct Encoding {
    pub code: Encoder,
    pub message: Bits,
    pub tail: bool,
    pub convention: Convention,
}

/// All the bits that are fed in. With no tail they are the message, and are not asked for.
pub fn ask_input(work: &mut Work, Encoding { code, message, tail, .. }: &Encoding) -> Bits {
    if !tail {
        return message.clone();
    }
    let k = code.k();
    let input = code.padded(message, true);
    work.step("input", blocks(k, input.len() / k), input.clone())
        .shares("message and tail", message)
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("input", "Write all the bits that are fed in: the message, then the tail.")
                .hints(
                    "The tail is the zeros that push the last message bit out of the register.",
                    format!(
                        "The generators reach back {}, so the tail lasts that long.",
                        counted(code.memory(), "clock")
                    ),
                    format!(
                        "{} and {} make {}.",
                        in_blocks(message, k),
                        counted(input.len() - message.len(), "zero"),
                        in_blocks(&input, k)
                    ),
                )
        })
        .slip(Slip::NoTail, || message.clone())
        .slip(Slip::InputAsStage, || input.concat(&Bits::zeros(k)))
        .ask()
}

pub fn end_to_end(streams: Vec<Bits>) -> Bits {
    streams.iter().flat_map(Bits::iter).collect()
}

/// Interleaves from the last output to the first.
pub fn swapped(mut streams: Vec<Bits>) -> Bits {
    streams.reverse();
    interleave(&streams)
}

/// The last step of every method, with the slips that they share.
pub fn codeword(
    work: &mut Work,
    Encoding { code, message, tail, .. }: &Encoding,
    word: &Bits,
    wording: impl FnOnce() -> Wording,
    exhibits: impl FnOnce() -> Vec<Exhibit>,
) {
    let n = code.n();
    let clocks = word.len() / code.n();
    let exchanged = |second: usize| {
        let mut streams = deinterleave(word, n);
        streams.swap(second - 1, second);
        interleave(&streams)
    };
    let rotated = |places: usize| {
        let mut streams = deinterleave(word, n);
        streams.rotate_left(places);
        interleave(&streams)
    };
    work.step("codeword", blocks(n, clocks).one_way(), word.clone())
        .result()
        .wording(wording)
        .recalls(exhibits)
        .explain(|entered| {
            let clock = (entered ^ word).ones().next()? / n + 1;
            Some(format!(
                "The block of clock {clock} is not what the encoder sends then. Each block has \
                 one bit from each output, in turn."
            ))
        })
        .slip(Slip::NoTail, || word.slice(0..code.clocks(message.len(), false) * n))
        .slips(Slip::TailKept, || (!tail).then(|| code.encode(message, true)))
        .slip(Slip::NotInterleaved, || end_to_end(deinterleave(word, n)))
        .slips(Slip::SwappedOutputs, || {
            let others =
                (1..n).filter(|_| n > 2).flat_map(|place| [exchanged(place), rotated(place)]);
            [swapped(deinterleave(word, n))].into_iter().chain(others)
        })
        .slip(Slip::Reversed, || word.reversed())
        .slip(Slip::WrongEnd, || code.encode(&message.reversed(), true).slice(0..word.len()))
        .ask();
}
