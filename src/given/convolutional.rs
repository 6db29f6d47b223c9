//! Convolutional codes, given by generators or in octal.

use crate::codes::puncturing::Punctured;
use std::sync::Arc;

use super::generator_text::generator_rows;
use super::{Code, Fields, Refusal, Result, StatedCode, all_of};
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
        let cause = "`generators` and `octal` both define the code";
        return Err(fields.refuse(key, cause, "keep one of them"));
    }

    let node = fields.get(key).ok_or_else(|| fields.missing(key, "[111, 101]"))?;
    let written = fields.required(key, "[111, 101]", |_| generator_rows(node))?;
    if written.len() > MAX_INPUTS || written.iter().any(|row| row.len() > MAX_OUTPUTS) {
        let cause =
            format!("this is past the limit of {MAX_INPUTS} inputs and {MAX_OUTPUTS} outputs");
        return Err(fields.refuse(key, cause, "use fewer generators"));
    }

    let lengths = ConstraintLengths::read(fields)?;
    let taps = read_taps(fields, key, &written, &lengths, convention)?;
    let code = encoder(&taps, &lengths).map_err(|error| {
        let (cause, help) = explain(error);
        fields.refuse(key, cause, help)
    })?;
    if code.memory() == 0 {
        let cause = "these generators have no delay, so the code is a block code";
        let help = "give each generator all its bits, as in [111, 101]";
        return Err(fields.refuse(key, cause, help));
    }
    punctured(fields, stated(code, &taps).warning(left_justified(fields, &written)))
}

fn punctured(fields: &Fields, mut stated: StatedCode) -> Result<StatedCode> {
    let (Code::Convolutional(code), true) = (&stated.code, fields.has("puncture")) else {
        return Ok(stated);
    };
    let pattern = super::matrix_text::word_rows(fields, "puncture", MAX_OUTPUTS)?;
    if pattern.height() != code.n() {
        let cause = format!("`puncture` needs a row for each of the {} outputs", code.n());
        return Err(fields.refuse("puncture", cause, "write it as in puncture: [110, 101]"));
    }
    if let Some(clock) = (0..pattern.width()).find(|&clock| pattern.column(clock).is_zero()) {
        let cause = format!("`puncture` sends nothing at clock {}", clock + 1);
        return Err(fields.refuse("puncture", cause, "put a 1 in every column"));
    }

    stated.statement += " It is punctured by P, with a row for each output and a column for each \
                         clock: a 0 drops the bit.";
    stated.exhibits.push(Exhibit::matrix("P", &pattern));
    stated.code = Code::Punctured(Arc::new(Punctured { code: code.clone(), pattern }));
    Ok(stated)
}

/// The constraint lengths that the author gave, if any. The last serves for every later input.
struct ConstraintLengths(Vec<usize>);

impl ConstraintLengths {
    fn read(fields: &Fields) -> Result<Self> {
        let lengths = fields.optional("constraint-length", "3", read_integers)?.unwrap_or_default();
        let longest = MAX_MEMORY + 1;
        if lengths.iter().any(|length| !(1..=longest).contains(length)) {
            let cause = format!("the constraint length is outside the limit of 1 to {longest}");
            let help = "count the current input and the stages";
            return Err(fields.refuse("constraint-length", cause, help));
        }
        Ok(Self(lengths))
    }

    fn of(&self, input: usize) -> Option<usize> {
        self.0.get(input).or(self.0.last()).copied()
    }
}

/// The bits of each generator in time order, in a row for each input.
fn read_taps(
    fields: &Fields,
    key: &str,
    written: &[Vec<String>],
    lengths: &ConstraintLengths,
    convention: Convention,
) -> Result<Vec<Vec<Bits>>> {
    let time_order = Convention { order: Order::LowFirst, ..convention };
    let read_row = |(input, row): (usize, &Vec<String>)| {
        let length = lengths.of(input);
        if key == "octal" {
            return fields.required(key, "[7, 5]", |_| octal(row, length));
        }
        let read = |(output, text): (usize, &String)| {
            time_order.read_word(text, length.unwrap_or(1)).map_err(|why| {
                let place =
                    if written.len() == 1 { (output, row.len()) } else { (input, written.len()) };
                let help = "write it as in generators: [111, 101], or in octal as octal: [7, 5]";
                fields.refuse_row(key, place, format!("`{key}` cannot be read: {why}"), help)
            })
        };
        all_of(row.iter().enumerate().map(read))
    };
    all_of(written.iter().enumerate().map(read_row))
}

fn encoder(
    taps: &[Vec<Bits>],
    lengths: &ConstraintLengths,
) -> std::result::Result<ConvolutionalCode, ConvolutionalError> {
    let mut generators = Vec::new();
    let mut stages = Vec::new();
    for (input, row) in taps.iter().enumerate() {
        let longest = row.iter().map(Bits::len).max().unwrap_or(1);
        stages.push(longest.max(lengths.of(input).unwrap_or(1)) - 1);
        generators.push(row.iter().map(|bits| Poly::from_powers(bits.ones())).collect());
    }
    ConvolutionalCode::new(generators, &stages)
}

fn stated(code: ConvolutionalCode, taps: &[Vec<Bits>]) -> StatedCode {
    let sequence = |input: usize, output: usize| {
        let name = if code.k() == 1 {
            subscript(output + 1)
        } else {
            subscript(input + 1) + &subscript(output + 1)
        };
        format!("g{name} = {}", taps[input][output].slice(0..code.stages()[input] + 1))
    };
    let line = |input| join((0..code.n()).map(|output| sequence(input, output)), ", ");
    let lines: Vec<Exhibit> = (0..code.k()).map(line).map(Exhibit::Text).collect();

    let statement = if code.k() == 1 {
        "A convolutional encoder has these generators. The first bit of each taps the current \
         input."
    } else {
        "A convolutional encoder has these generators, a line for each input. The first bit of \
         each taps the current input, and message bits go to the inputs in turn."
    };
    let conventions = vec!["Bits: in time order".into(), "States: newest bit first".into()];
    StatedCode::new(Code::Convolutional(Arc::new(code)), statement.into(), conventions)
        .showing(lines)
}

fn octal(row: &[String], length: Option<usize>) -> Reading<Vec<Bits>> {
    let read = |text: &String| {
        usize::from_str_radix(tidy(text).trim_start_matches("0o").trim_end_matches("_8"), 8)
            .map_err(|_| format!("'{}' is not a short octal number", excerpt(text)))
    };
    let values: Vec<usize> = row.iter().map(read).collect::<Reading<_>>()?;
    let all_taps = values.iter().fold(0, |taps, value| taps | value);
    let needed = all_taps.checked_ilog2().unwrap_or(0) as usize + 1;
    let length = length.unwrap_or(needed);

    // Left-justified octal fills its last digit with zeros.
    let padding = needed.saturating_sub(length);
    let is_padded =
        needed == length.next_multiple_of(3) && all_taps.trailing_zeros() as usize >= padding;
    if padding > 0 && !is_padded {
        return Err(format!("it has {needed} bits, more than the constraint length {length}"));
    }
    Ok(values.into_iter().map(|value| Bits::from_number(value >> padding, length)).collect())
}

/// A warning for octal in which no generator taps the last stage, as in tables that fill the last
/// digit with zeros.
fn left_justified(fields: &Fields, written: &[Vec<String>]) -> Option<Refusal> {
    let [row] = written else { return None };
    let taps = octal(row, None).ok().filter(|_| fields.has("octal"))?;
    let width = taps.first()?.len();
    let used = taps.iter().filter_map(|bits| bits.ones().last()).max()? + 1;
    if used == width || !width.is_multiple_of(3) || fields.has("constraint-length") {
        return None;
    }

    let cause = format!(
        "this octal looks left-justified: it is read as {width} bits, and no generator taps the \
         last of them"
    );
    let help = format!("if the zeros only fill the last digit, add constraint-length: {used}");
    Some(fields.refuse("octal", cause, help))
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
