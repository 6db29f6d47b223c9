//! The ways in which a linear code is given, and what each means for its encoder.

use std::sync::Arc;

use super::any_code::has_odd_parity;
use super::row_reduction::{Reduction, numbered};
use crate::algebra::{Bits, Matrix};
use crate::given::random_code::template;
use crate::given::{BlockCode, Dice, Fields, Given, Level, Origin, Result};
use crate::step::Work;
use crate::tasks::CodeNeed;
use crate::tasks::working::encoding::Form;

pub const fn any_block_code(random: fn(&mut Dice, Level) -> Fields) -> Option<CodeNeed> {
    Some(CodeNeed { phrase: "a linear block code", fits: |code| code.block().is_some(), random })
}

/// The given block code, if it is linear.
pub fn linear_code(given: &Given) -> Result<Arc<BlockCode>> {
    let code = given.block()?;
    refuse_odd_parity(given, &code)?;
    Ok(code)
}

/// A random linear code, given in one of the ways that suit the level.
pub fn any_presentation(dice: &mut Dice, level: Level) -> Fields {
    let keys: [&[&str]; 3] = [
        &["generator", "parity"],
        &["generator", "parity", "parity-check", "equations"],
        &["generator", "generator", "parity-check", "equations"],
    ];
    match dice.pick(level.of(keys)) {
        "generator" if level.number() == 3 => {
            template("linear", "generator").with("systematic", "no")
        }
        key => template("linear", key),
    }
}

pub fn is_given_generator(code: &BlockCode) -> bool {
    matches!(code.origin, Origin::Generator | Origin::BothMatrices)
}

pub fn is_given_check(code: &BlockCode) -> bool {
    matches!(code.origin, Origin::ParityCheck | Origin::BothMatrices)
}

/// The row operations that `form` calls for. Without one, a given G encodes as it stands.
pub fn reduction_for(code: &BlockCode, form: Option<Form>) -> Option<Reduction> {
    let is_wanted = form == Some(Form::Systematic) && is_given_generator(code);
    (is_wanted && code.linear().generator != code.linear().systematic)
        .then(|| Reduction::of_generator(code))
}

/// A G that copies the message, and where it puts each bit. The student finds it if it takes a
/// `reduction`.
pub fn systematic_encoder(
    work: &mut Work,
    code: &BlockCode,
    reduction: Option<&Reduction>,
) -> (Matrix, Vec<usize>) {
    match reduction {
        Some(reduction) => {
            (reduction.systematic_generator(work), code.linear().message_columns.clone())
        }
        None => (code.linear().generator.clone(), message_positions(code)),
    }
}

/// Where each message bit appears in a codeword of the code's own G, which must copy them all.
pub fn message_positions(code: &BlockCode) -> Vec<usize> {
    let linear = code.linear();
    if let Some(hamming) = code.hamming() {
        return hamming
            .data_positions()
            .into_iter()
            .filter_map(|position| hamming.index_of(position))
            .collect();
    }
    if linear.generator == linear.systematic {
        return linear.message_columns.clone();
    }
    let columns = linear.generator.transposed();
    let place = |bit| columns.rows().iter().position(|column| *column == Bits::unit(code.k, bit));
    (0..code.k).filter_map(place).collect()
}

/// "bits 1, 2 and 4", where nothing in the problem says which bits carry the message of the
/// systematic G.
pub fn unstated_message_bits(code: &BlockCode) -> Option<String> {
    let linear = code.linear();
    let is_open = matches!(
        code.origin,
        Origin::Generator | Origin::BothMatrices | Origin::ParityCheck | Origin::Codewords(_)
    );
    (is_open && !linear.has_systematic_form()).then(|| numbered("bit", &linear.message_columns))
}

pub fn check_positions(n: usize, message_positions: &[usize]) -> Vec<usize> {
    let taken = Bits::from_ones(n, message_positions.iter().copied());
    (0..n).filter(|&place| !taken.get(place)).collect()
}

/// Odd parity adds a constant to every word, which no matrix or sum of message bits can do.
pub fn refuse_odd_parity(given: &Given, code: &BlockCode) -> Result<()> {
    if has_odd_parity(code) {
        let cause =
            "with odd parity the code is not linear, so no matrix or XOR equations describe it";
        return Err(given.fields.refuse(
            "task",
            cause,
            "use parity: even, or ask for `encode`, or for `decode` with no `method`",
        ));
    }
    Ok(())
}
