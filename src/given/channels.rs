//! Channels: by a table of probabilities, or by name.

use std::sync::Arc;

use super::probabilities::{distribution, scaled, stochastic, table};
use super::sources::labelled;
use super::{Code, Fields, Refusal, Result, StatedCode};
use crate::codes::bpsk::from_decibels;
use crate::codes::information::Channel;
use crate::notation::text::{counted, join, subscript};
use crate::notation::{Convention, read_number, write_number};

/// A band of white Gaussian noise.
#[derive(Clone, Copy, Debug)]
pub struct Gaussian {
    pub bandwidth: f64,
    pub snr: f64,
    /// If that is how the ratio was given.
    pub decibels: Option<f64>,
}

pub fn symbol_names(letter: char, count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("{letter}{}", subscript(number))).collect()
}

pub(super) fn tabled(fields: &Fields, _: Convention) -> Result<StatedCode> {
    let is_joint = fields.has("joint");
    if let Some(other) =
        ["transitions", "input"].into_iter().find(|key| is_joint && fields.has(key))
    {
        return Err(fields.refuse(
            other,
            format!("`joint` settles `{other}` already"),
            "keep one of them",
        ));
    }
    let key = if is_joint { "joint" } else { "transitions" };
    let mut written = table(fields, key)?;
    let is_turned =
        fields.choice("rows", &[("inputs", false), ("outputs", true)])?.unwrap_or(false);
    if is_turned {
        let column = |column: usize| written.iter().map(|row| row[column].clone()).collect();
        written = (0..written[0].len()).map(column).collect();
    }

    let mut warnings = Vec::new();
    let outputs = written[0].len();
    let (channel, statement) = if is_joint {
        let cells =
            scaled(&distribution(fields, key, "the table", &written.concat(), &mut warnings)?);
        let joint: Vec<Vec<f64>> = cells.chunks(outputs).map(<[f64]>::to_vec).collect();
        (Channel::of_joint(&joint), "A channel's input and output have this P(x, y).".to_owned())
    } else {
        let noun = if is_turned { "column" } else { "row" };
        let transitions = stochastic(fields, key, &written, noun, &mut warnings)?;
        let (input, use_of_it) = input(fields, transitions.len(), &mut warnings)?;
        (
            Channel { input, transitions, is_joint },
            format!("A channel has this P(y | x). {use_of_it}"),
        )
    };

    let shown =
        labelled("", &symbol_names('x', written.len()), &symbol_names('y', outputs), &written);
    Ok(StatedCode::new(Code::Channel(Arc::new(channel)), statement, Vec::new())
        .showing([shown])
        .warning(warnings))
}

/// P(x), and a sentence that states it.
fn input(fields: &Fields, count: usize, warnings: &mut Vec<Refusal>) -> Result<(Vec<f64>, String)> {
    if !fields.has("input") {
        return Ok((vec![1.0 / count as f64; count], "Its inputs are equally likely.".into()));
    }
    let written = fields.list("input", "[0.4, 0.6]", crate::limits::CHANNEL_SYMBOLS)?;
    if written.len() != count {
        let cause = format!(
            "`input` has {}, but the channel has {count} inputs",
            counted(written.len(), "number")
        );
        return Err(fields.refuse("input", cause, "give a probability for each"));
    }
    let input = scaled(&distribution(fields, "input", "`input`", &written, warnings)?);
    Ok((input, format!("Its inputs have the probabilities {}.", join(&written, ", "))))
}

pub(super) fn symmetric(fields: &Fields, _: Convention) -> Result<StatedCode> {
    let p = fields.probability("p")?;
    binary(fields, vec![vec![1.0 - p, p], vec![p, 1.0 - p]], "A binary symmetric channel flips", p)
}

pub(super) fn erasure(fields: &Fields, _: Convention) -> Result<StatedCode> {
    let p = fields.probability("p")?;
    binary(
        fields,
        vec![vec![1.0 - p, p, 0.0], vec![0.0, p, 1.0 - p]],
        "A binary erasure channel erases",
        p,
    )
}

fn binary(fields: &Fields, transitions: Vec<Vec<f64>>, does: &str, p: f64) -> Result<StatedCode> {
    let mut warnings = Vec::new();
    let (input, use_of_it) = input(fields, 2, &mut warnings)?;
    let statement = format!("{does} a bit with probability {}. {use_of_it}", write_number(p));
    let channel = Channel { input, transitions, is_joint: false };
    Ok(StatedCode::new(Code::Channel(Arc::new(channel)), statement, Vec::new()).warning(warnings))
}

pub(super) fn gaussian(fields: &Fields, _: Convention) -> Result<StatedCode> {
    let within = |key: &str, example: &str, unit: &str, least: f64, most: f64| {
        fields.required(key, example, |text| match read_number(text, unit)?.value {
            value if (least..=most).contains(&value) => Ok(value),
            _ => Err(format!("it must be from {} to {}", write_number(least), write_number(most))),
        })
    };
    fields.one_of(&["snr", "snr-db"], "gives the ratio")?;

    let bandwidth = within("bandwidth", "3000", "Hz", 1e-3, 1e12)?;
    let (snr, decibels) = match fields.has("snr") {
        true => (within("snr", "1000", "", 1e-6, 1e12)?, None),
        false => {
            within("snr-db", "30", "dB", -60.0, 120.0).map(|db| (from_decibels(db), Some(db)))?
        }
    };
    let ratio = decibels.map_or(write_number(snr), |db| format!("{} dB", write_number(db)));
    let statement = format!(
        "A channel with white Gaussian noise has a bandwidth of {} Hz and a signal-to-noise ratio \
         of {ratio}.",
        write_number(bandwidth)
    );
    Ok(StatedCode::new(
        Code::Gaussian(Gaussian { bandwidth, snr, decibels }),
        statement,
        Vec::new(),
    ))
}
