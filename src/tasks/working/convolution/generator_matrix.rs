//! The impulse response, the generator matrix that it makes, and encoding with that.

use super::encoding::{Encoding, codeword, end_to_end, swapped};
use super::givens::Encoder;
use super::names::{blocks, in_blocks, input_name};
use crate::algebra::{Bits, Matrix};
use crate::codes::convolutional::deinterleave;
use crate::given::{Given, Result};
use crate::notation::text::{join, listed};
use crate::notation::{Convention, Vectors};
use crate::step::format::{Indices, Word};
use crate::step::{Describe, Effort, Exhibit, Layout, Slip, Table, Wording, Work};

pub fn matrix_fits(given: &Given, code: &Encoder, length: usize, tail: bool) -> Result<()> {
    let width = code.clocks(length, tail) * code.n();
    let (rows, cells) =
        if given.convention.vectors == Vectors::Rows { (length, width) } else { (width, length) };
    given.table_fits(rows, cells, "encode` with `method: time")
}

/// Which G is wanted.
#[derive(Clone, Copy)]
pub struct Size {
    pub length: usize,
    pub tail: bool,
    pub is_result: bool,
}

pub fn ask_responses(work: &mut Work, code: &Encoder) -> Vec<Bits> {
    let n = code.n();
    let responses = code.impulse_responses();
    let by_streams = |arrange: fn(Vec<Bits>) -> Bits| -> Vec<Bits> {
        responses.iter().map(|response| arrange(deinterleave(response, n))).collect()
    };
    work.table("impulse-response", blocks(n, code.memory() + 1), responses.clone())
        .shares("impulse response", ())
        .effort(Effort::Line)
        .row_working(|row| {
            format!(
                "Taking a bit from each of {} in turn gives {}.",
                listed(deinterleave(&responses[row], n)),
                in_blocks(&responses[row], n)
            )
        })
        .wording(|| {
            let prompt = match code.k() {
                1 => {
                    "Write the impulse response: all that is sent for a single 1 followed by zeros."
                }
                _ => "Write each input's impulse response: all that a single 1 on it sends.",
            };
            Wording::new("response", prompt).hints(
                "A single 1 passes each tap in turn, so each output sends its own generator.",
                format!(
                    "Interleave the {n} generators of a line: all their first bits, then all \
                     their second bits, and so on."
                ),
                format!(
                    "Interleaving gives {}.",
                    listed(responses.iter().map(|response| in_blocks(response, n)))
                ),
            )
        })
        .column("input", || (0..code.k()).map(|input| input_name(code, input)))
        .slip(Slip::NotInterleaved, || by_streams(end_to_end))
        .slip(Slip::SwappedOutputs, || by_streams(swapped))
        .ask()
}

/// Returns G with a row for each message bit, however the course writes it.
pub fn ask_matrix(
    work: &mut Work,
    code: &Encoder,
    responses: &[Bits],
    size: Size,
    convention: Convention,
) -> Matrix {
    let n = code.n();
    let k = code.k();
    let clocks = code.clocks(size.length, size.tail);
    let matrix = code.generator_matrix(responses, size.length, size.tail);
    let written = |matrix: &Matrix| convention.oriented(matrix).rows().to_vec();
    let format = if convention.vectors == Vectors::Rows {
        blocks(n, clocks)
    } else {
        Word::new(size.length)
    };
    let moved_by_bits = |(row, bits): (usize, &Bits)| {
        Bits::from_ones(bits.len(), bits.ones().map(|at| at - row / k * (n - 1)))
    };

    let rows = work
        .table("G", format, written(&matrix))
        .result_if(size.is_result)
        .shares("generator matrix", (size.length, size.tail))
        .row_working(|row| match convention.vectors {
            Vectors::Rows => format!(
                "Bit {} enters at clock {}, so its response starts there: {}.",
                row + 1,
                row / k + 1,
                in_blocks(&matrix.rows()[row], n)
            ),
            Vectors::Columns => format!(
                "Bit {} of each shifted response, in turn, gives {}.",
                row + 1,
                written(&matrix)[row]
            ),
        })
        .wording(|| matrix_wording(code, &matrix, size, convention))
        .recalls(|| shown_responses(code, responses))
        .layout(|| Layout::Matrix("G".into()))
        .slip(Slip::NoTail, || match convention.vectors {
            Vectors::Rows => written(&code.generator_matrix(responses, size.length, false)),
            // Written in columns, that is just an unfinished answer.
            Vectors::Columns => Vec::new(),
        })
        .slip(Slip::ShiftedOneBit, || {
            written(&Matrix::new(clocks * n, matrix.rows().iter().enumerate().map(moved_by_bits)))
        })
        .ask();
    convention.oriented(&Matrix::new(rows.first().map_or(0, Bits::len), rows))
}

fn shown_responses(code: &Encoder, responses: &[Bits]) -> Vec<Exhibit> {
    let line = |(input, response)| {
        let name = input_name(code, input);
        Exhibit::Text(format!("Response to {name}: {}", in_blocks(response, code.n())))
    };
    responses.iter().enumerate().map(line).collect()
}

fn matrix_wording(code: &Encoder, matrix: &Matrix, size: Size, convention: Convention) -> Wording {
    let n = code.n();
    let k = code.k();
    let vector = convention.vector_name();
    let ending = if size.tail { "" } else { " Stop where the message ends." };

    Wording::new("G", format!("Write G, with a {vector} for each message bit.{ending}")).hints(
        format!(
            "A {vector} is what that message bit would send by itself: the impulse response, \
             starting at its clock."
        ),
        format!(
            "Start {} {n} places further on than the last, and fill the rest with zeros.",
            match k {
                1 => format!("each {vector}"),
                _ => format!("each set of {k} {vector}s"),
            }
        ),
        format!(
            "The {vector}s are {}.",
            join(matrix.rows().iter().map(|row| in_blocks(row, n)), "; ")
        ),
    )
}

/// Encodes as m·G.
pub fn encode(work: &mut Work, encoding: &Encoding) {
    let Encoding { code, message, tail, convention } = encoding;
    let n = code.n();
    let vector = convention.vector_name();
    let responses = ask_responses(work, code);
    let size = Size { length: message.len(), tail: *tail, is_result: false };
    let matrix = ask_matrix(work, code, &responses, size, *convention);
    let numbered = |message: &Bits| message.ones().map(|index| index + 1).collect::<Vec<_>>();
    let chosen = work
        .step("chosen", Indices(1..=message.len()), numbered(message))
        .shares("rows picked", message)
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new(
                format!("{vector}s"),
                format!("Which {vector}s of G does the message add? Count from 1."),
            )
            .hints(
                format!("Each message bit multiplies one {vector} of G."),
                format!("Number the bits of {message} from the left, and list those that are 1."),
                format!("The message has its 1s at: {}.", listed(numbered(message))),
            )
        })
        .slip(Slip::WrongEnd, || numbered(&message.reversed()))
        .ask();
    let addends =
        || chosen.iter().filter_map(|&number| Some((number, matrix.rows().get(number - 1)?)));
    let sum = addends().fold(Bits::zeros(matrix.width()), |sum, (_, row)| &sum ^ row);
    let wording = || {
        Wording::new("codeword", format!("Add those {vector}s to get the codeword.")).hints(
            format!("The codeword is the sum of the chosen {vector}s, modulo 2."),
            format!("At each of the {} places, write 1 where the number of 1s is odd.", sum.len()),
            format!("The sum is {}.", in_blocks(&sum, n)),
        )
    };
    let shown = || {
        let rows =
            addends().map(|(number, row)| vec![format!("{vector} {number}"), in_blocks(row, n)]);
        vec![Table::new(&[], rows).into()]
    };
    codeword(work, encoding, &sum, wording, shown);
}
