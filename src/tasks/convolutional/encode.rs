//! Encoding a message by any of five methods. The first, convolution in time, is here.

use super::{
    Encoder, NEED, TAIL, blocks, encoder, generator_matrix, has_tail, in_blocks, input_name,
    output_name, sequence, transform, walk,
};
use crate::algebra::Bits;
use crate::codes::convolutional::{deinterleave, interleave};
use crate::given::{Given, Result};
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::{counted, join};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Table, Wording, Work};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "convolutional-encode",
    title: "Convolutional encoding",
    topic: Topic::Convolutional,
    keys: &[
        Key::required("message", "The message bits, in time order"),
        TAIL,
        Key::option("method", "How the codeword is worked out", NAMES),
    ],
    code: Some(NEED),
    numbers,
    prepare,
};

const NAMES: &[&str] = &["time", "matrix", "transform", "tree", "trellis"];

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Time,
    Matrix,
    Transform,
    Tree,
    Trellis,
}

impl Method {
    /// In the order of [`NAMES`].
    const ALL: [Self; 5] = [Self::Time, Self::Matrix, Self::Transform, Self::Tree, Self::Trellis];

    fn phrase(self) -> &'static str {
        match self {
            Self::Time => "by convolution in time",
            Self::Matrix => "with the generator matrix",
            Self::Transform => "in the transform domain",
            Self::Tree => "with the code tree",
            Self::Trellis => "on the trellis",
        }
    }
}

pub struct Encoding {
    pub code: Encoder,
    pub message: Bits,
    pub tail: bool,
    pub convention: Convention,
}

fn numbers(draw: &mut Draw) {
    let Ok(code) = encoder(&draw.given()) else { return };
    let length = draw.length("message", [3..=4, 4..=5, 4..=6]).next_multiple_of(code.k());
    let (message, method) = (draw.dice.message(length), draw.dice.pick(NAMES));
    let tail = if draw.level.number() > 1 && draw.dice.one_in(4) { "no" } else { "yes" };
    draw.set("message", message);
    draw.set("method", method);
    draw.set("tail", tail);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, tail) = (encoder(given)?, has_tail(given)?);
    let message = sequence(given, "message", code.k())?;
    let methods: Vec<_> = NAMES.iter().copied().zip(Method::ALL).collect();
    let method = given.fields.choice("method", &methods)?.unwrap_or(Method::Time);
    if method == Method::Matrix {
        generator_matrix::matrix_fits(given, &code, message.len(), tail)?;
    }
    if method == Method::Transform
        && code.clocks(message.len(), true) * code.n() > limits::DEGREE + 1
    {
        let cause = format!(
            "the codeword's polynomial would be past the degree limit of {}",
            limits::DEGREE
        );
        return Err(given.fields.refuse(
            "message",
            cause,
            "use a shorter message, or method: time",
        ));
    }
    let ending = if tail {
        "Flush the encoder afterwards."
    } else {
        "Stop when the message ends, with no tail."
    };
    let statement =
        format!("Encode {} {}. {ending}", in_blocks(&message, code.k()), method.phrase());
    let encoding = Encoding { code, message, tail, convention: given.convention };
    Ok(Exercise::new(statement, move |work| match method {
        Method::Time => convolve(work, &encoding),
        Method::Matrix => generator_matrix::encode(work, &encoding),
        Method::Transform => transform::encode(work, &encoding),
        Method::Tree => walk::down_the_tree(work, &encoding),
        Method::Trellis => walk::along_the_trellis(work, &encoding),
    }))
}

/// All the bits that are fed in. With no tail they are the message, and are not asked for.
pub fn ask_input(work: &mut Work, Encoding { code, message, tail, .. }: &Encoding) -> Bits {
    if !tail {
        return message.clone();
    }
    let (k, input) = (code.k(), code.padded(message, true));
    work.step("input", blocks(k, input.len() / k), input.clone())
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

fn convolve(work: &mut Work, encoding: &Encoding) {
    let (code, input) = (&encoding.code, ask_input(work, encoding));
    let inputs = deinterleave(&input, code.k());
    let stream = |(output, stream): (usize, Bits)| {
        let (name, clocks) = (output_name(output), stream.len());
        let addends = || {
            let delayed = |(input, delay): (usize, usize)| {
                let time = if delay == 0 { "t".into() } else { format!("t−{delay}") };
                let bits = Bits::zeros(delay).concat(&inputs[input]).slice(0..clocks);
                (format!("{}({time})", input_name(code, input)), bits.to_string())
            };
            code.taps(output).into_iter().map(delayed).collect::<Vec<_>>()
        };
        work.step(&format!("stream-{}", output + 1), Word::new(clocks), stream.clone())
            .wording(|| {
                let (terms, copies): (Vec<String>, Vec<String>) = addends().into_iter().unzip();
                let sum = |terms: Vec<String>| {
                    if terms.is_empty() { "0".into() } else { join(terms, " ⊕ ") }
                };
                let prompt = format!(
                    "Convolve to find {name}. Each tap gives a delayed copy of the input: add the \
                     copies."
                );
                Wording::new(&name, prompt).hints(
                    "Each 1 in the generator adds in the input bit from that many clocks ago.",
                    format!(
                        "{name}(t) = {}. Write 1 where a column has an odd number of 1s.",
                        sum(terms)
                    ),
                    format!("{} = {stream}.", sum(copies)),
                )
            })
            .under(&name, addends)
            .slip(Slip::OrForXor, || {
                let taps = code.taps(output);
                let any = |time| {
                    taps.iter()
                        .any(|&(input, delay)| delay <= time && inputs[input].get(time - delay))
                };
                (0..clocks).map(any).collect()
            })
            .ask()
    };
    let streams: Vec<Bits> =
        code.streams(&input, false).into_iter().enumerate().map(stream).collect();
    let word = interleave(&streams);
    let wording = || {
        Wording::new("codeword", "Interleave the streams to get the codeword.").hints(
            "At each clock the commutator takes one bit from each output in turn.",
            format!("Read down each of the {} columns, from the left.", word.len() / code.n()),
            format!("The columns read {}.", in_blocks(&word, code.n())),
        )
    };
    let row = |(output, stream)| vec![output_name(output), crate::notation::spaced(stream)];
    codeword(work, encoding, &word, wording, || {
        vec![Table::new(&[], streams.iter().enumerate().map(row)).into()]
    });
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
    let (n, clocks) = (code.n(), word.len() / code.n());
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
        .shows(exhibits)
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
