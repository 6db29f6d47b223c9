//! Encoding a message by any of five methods. The first, convolution in time, is here.

use crate::algebra::Bits;
use crate::codes::convolutional::{deinterleave, interleave};
use crate::given::{Given, Result};
use crate::limits;
use crate::notation::text::join;
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Table, Wording, Work};
use crate::tasks::working::convolution::encoding::{Encoding, ask_input, codeword};
use crate::tasks::working::convolution::givens::{
    Encoder, NEED, TAIL, encoder, has_tail, sequence,
};
use crate::tasks::working::convolution::names::{in_blocks, input_name, output_name};
use crate::tasks::working::convolution::{generator_matrix, transform, walk};
use crate::tasks::working::xor;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "convolutional-encode",
    title: "Convolutional encoding",
    topic: Topic::Convolutional,
    needs: &["state-table"],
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

fn numbers(draw: &mut Draw) {
    let Ok(code) = encoder(&draw.given()) else { return };
    let length = draw.length("message", [3..=4, 4..=5, 4..=6]).next_multiple_of(code.k());
    let message = draw.dice.message(length);
    let method = draw.dice.pick(NAMES);
    let tail = if draw.level.number() > 1 && draw.dice.one_in(4) { "no" } else { "yes" };
    draw.set("message", message);
    draw.set("method", method);
    draw.set("tail", tail);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    let tail = has_tail(given)?;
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

/// What each tap of an output adds in.
fn delayed_copies(code: &Encoder, inputs: &[Bits], output: usize, clocks: usize) -> Vec<Bits> {
    let delayed =
        |(input, delay): (usize, usize)| Bits::zeros(delay).concat(&inputs[input]).slice(0..clocks);
    code.taps(output).into_iter().map(delayed).collect()
}

fn convolve(work: &mut Work, encoding: &Encoding) {
    let code = &encoding.code;
    let input = ask_input(work, encoding);
    let stream = |(output, stream)| ask_stream(work, code, &input, output, stream);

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

fn ask_stream(work: &mut Work, code: &Encoder, input: &Bits, output: usize, stream: Bits) -> Bits {
    let inputs = deinterleave(input, code.k());
    let name = output_name(output);
    let clocks = stream.len();
    let addends = || {
        let named = |((input, delay), bits): ((usize, usize), Bits)| {
            let time = if delay == 0 { "t".into() } else { format!("t−{delay}") };
            (format!("{}({time})", input_name(code, input)), bits.to_string())
        };
        code.taps(output)
            .into_iter()
            .zip(delayed_copies(code, &inputs, output, clocks))
            .map(named)
            .collect::<Vec<_>>()
    };

    work.step(&format!("stream-{}", output + 1), Word::new(clocks), stream.clone())
        .shares("output stream", (output, input))
        .wording(|| {
            let (terms, copies): (Vec<String>, Vec<String>) = addends().into_iter().unzip();
            let sum = |terms: Vec<String>| {
                if terms.is_empty() { "0".into() } else { join(terms, " ⊕ ") }
            };
            let prompt = format!(
                "Convolve to find {name}. Each tap gives a delayed copy of the input: add the \
                 copies."
            );
            Wording::new(&name, prompt).unaided(format!("Find the stream {name}.")).hints(
                "Each 1 in the generator adds in the input bit from that many clocks ago.",
                format!(
                    "{name}(t) = {}. Write 1 where a column has an odd number of 1s.",
                    sum(terms)
                ),
                format!("{} = {stream}.", sum(copies)),
            )
        })
        .under(&name, addends)
        .breaks_down(|_| xor::piece(delayed_copies(code, &inputs, output, clocks)))
        .explain(|entered| {
            Some(xor::sum_fault(&delayed_copies(code, &inputs, output, clocks), entered))
        })
        .recalls_unaided(|| [Exhibit::value("input", in_blocks(input, code.k()))])
        .slip(Slip::OrForXor, || {
            xor::any_one(clocks, &delayed_copies(code, &inputs, output, clocks))
        })
        .ask()
}
