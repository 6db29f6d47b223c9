//! Convolutional codes, given by generators or in octal.

use std::sync::Arc;

use super::{Code, Fields, Node, Result, StatedCode};
use crate::algebra::{Bits, Poly};
use crate::codes::convolutional::{
    ConvolutionalCode, ConvolutionalError, MAX_INPUTS, MAX_MEMORY, MAX_OUTPUTS,
};
use crate::notation::text::{excerpt, join, subscript, tidy};
use crate::notation::{Convention, Order, Reading, read_integers};
use crate::step::Exhibit;

pub(super) fn read(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let key = if fields.has("octal") { "octal" } else { "generators" };
    if key == "octal" && fields.has("generators") {
        return Err(fields.refuse(
            key,
            "`generators` and `octal` both define the code",
            "keep one of them",
        ));
    }
    let written = rows(fields.get(key).ok_or_else(|| fields.missing(key, "[111, 101]"))?);
    if written.len() > MAX_INPUTS || written.iter().any(|row| row.len() > MAX_OUTPUTS) {
        let cause =
            format!("this is past the limit of {MAX_INPUTS} inputs and {MAX_OUTPUTS} outputs");
        return Err(fields.refuse(key, cause, "use fewer generators"));
    }
    let lengths = fields.optional("constraint-length", "3", read_integers)?.unwrap_or_default();
    if lengths.iter().any(|length| !(1..=MAX_MEMORY + 1).contains(length)) {
        let cause =
            format!("the constraint length is outside the limit of 1 to {}", MAX_MEMORY + 1);
        return Err(fields.refuse(
            "constraint-length",
            cause,
            "count the current input and the stages",
        ));
    }
    let length = |input: usize| lengths.get(input).or(lengths.last()).copied();
    let time_order = Convention { order: Order::LowFirst, ..convention };
    let read_row = |(input, row): (usize, &Vec<String>)| match key {
        "octal" => octal(row, length(input)),
        _ => {
            row.iter().map(|text| time_order.read_word(text, length(input).unwrap_or(1))).collect()
        }
    };
    let example =
        if key == "octal" { "[7, 5]" } else { "[111, 101], or in octal as octal: [7, 5]" };
    let taps: Vec<Vec<Bits>> =
        fields.required(key, example, |_| written.iter().enumerate().map(read_row).collect())?;
    let longest = |row: &Vec<Bits>| row.iter().map(Bits::len).max().unwrap_or(1);
    let stages: Vec<usize> = taps
        .iter()
        .enumerate()
        .map(|(input, row)| longest(row).max(length(input).unwrap_or(1)) - 1)
        .collect();
    let generators = taps
        .iter()
        .map(|row| row.iter().map(|bits| Poly::from_powers(bits.ones())).collect())
        .collect();
    let code = ConvolutionalCode::new(generators, &stages).map_err(|error| {
        let (cause, help) = explain(error);
        fields.refuse(key, cause, help)
    })?;
    if code.memory() == 0 {
        let cause = "these generators have no delay, so the code is a block code";
        return Err(fields.refuse(
            key,
            cause,
            "give each generator all its bits, as in [111, 101]",
        ));
    }
    let sequence = |input: usize, output: usize| {
        let name = if code.k() == 1 {
            subscript(output + 1)
        } else {
            subscript(input + 1) + &subscript(output + 1)
        };
        format!("g{name} = {}", taps[input][output].slice(0..code.stages()[input] + 1))
    };
    let lines = (0..code.k()).map(|input| {
        Exhibit::Text(join((0..code.n()).map(|output| sequence(input, output)), ", "))
    });
    let (lines, inputs): (Vec<Exhibit>, usize) = (lines.collect(), code.k());
    let statement = match inputs {
        1 => {
            "A convolutional encoder has these generators. The first bit of each taps the current \
             input."
        }
        _ => {
            "A convolutional encoder has these generators, a line for each input. The first bit of \
             each taps the current input, and message bits go to the inputs in turn."
        }
    };
    let conventions = vec!["Bits: in time order".into(), "States: newest bit first".into()];
    Ok(StatedCode::new(Code::Convolutional(Arc::new(code)), statement.into(), conventions)
        .showing(lines))
}

/// The text of each generator, in a row for each input.
fn rows(node: &Node) -> Vec<Vec<String>> {
    let split = |line: &str| -> Vec<String> {
        let spaced = !line.contains(|c: char| c == ',' || c == '+' || c.is_alphabetic());
        let items = line
            .split(if spaced { ' ' } else { ',' })
            .map(|item| item.trim_matches([' ', '[', ']', '(', ')']));
        items.filter(|item| !item.is_empty()).map(str::to_owned).collect()
    };
    // A list of single bits is one generator, since an input with no delay at all is no
    // convolutional code.
    let is_generator = |item: &Node| {
        item.scalar().is_some()
            || item.items().iter().all(|bit| matches!(bit.scalar(), Some("0" | "1")))
    };
    match node.scalar() {
        Some(text) => {
            tidy(text).split([';', '\n']).map(split).filter(|row| !row.is_empty()).collect()
        }
        None if node.items().iter().all(is_generator) => {
            vec![node.items().iter().map(Node::text).collect()]
        }
        None => {
            node.items().iter().map(|row| row.items().iter().map(Node::text).collect()).collect()
        }
    }
}

fn octal(row: &[String], length: Option<usize>) -> Reading<Vec<Bits>> {
    let read = |text: &String| {
        usize::from_str_radix(tidy(text).trim_start_matches("0o"), 8)
            .map_err(|_| format!("'{}' is not a short octal number", excerpt(text)))
    };
    let values: Vec<usize> = row.iter().map(read).collect::<Reading<_>>()?;
    let needed = values
        .iter()
        .map(|value| value.checked_ilog2().unwrap_or(0) as usize + 1)
        .max()
        .unwrap_or(1);
    match length.unwrap_or(needed) {
        length if length < needed => {
            Err(format!("it has {needed} bits, more than the constraint length {length}"))
        }
        length => Ok(values.into_iter().map(|value| Bits::from_number(value, length)).collect()),
    }
}

fn explain(error: ConvolutionalError) -> (String, &'static str) {
    match error {
        ConvolutionalError::Inputs(_) => {
            ("there are no generators".into(), "list them, as in [111, 101]")
        }
        ConvolutionalError::Outputs(n) => (
            format!("{n} outputs are fewer than the inputs"),
            "give each input a generator for every output",
        ),
        ConvolutionalError::Ragged { input, found, expected } => (
            format!("input {} has {found} generators, but input 1 has {expected}", input + 1),
            "give each input a generator for every output",
        ),
        ConvolutionalError::UnusedInput(input) => (
            format!("input {} reaches no output", input + 1),
            "give it a generator that is not zero",
        ),
        ConvolutionalError::Memory(memory) => {
            (format!("memory {memory} is past the limit of {MAX_MEMORY}"), "use shorter generators")
        }
    }
}
