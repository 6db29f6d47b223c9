//! Every codeword, message by message, with its weight.

use super::listing::CODEBOOK;
use super::presentation::{
    any_block_code, is_given_generator, reduction_for, unstated_message_bits,
};
use crate::algebra::{Bits, Matrix};
use crate::codes::cosets::codewords;
use crate::codes::linear::Side;
use crate::given::random_code::template;
use crate::given::{BlockCode, Given, Origin, Result};
use crate::notation::text::{listed, named};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Table, Wording, Work};
use crate::tasks::encoding::{FORM, Form};
use crate::tasks::matrix_step::MatrixStep;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "codebook",
    skill: "codebook",
    title: "List the codewords",
    topic: Topic::Block,
    keys: &[FORM],
    code: any_block_code(|dice, level| {
        let key = dice.pick(level.of([
            &["generator"][..],
            &["generator", "parity", "equations"],
            &["generator", "parity-check"],
        ]));
        template("linear", key).with("k", level.of([dice.within(2..=3), 3, 4]))
    }),
    numbers: no_numbers,
    prepare,
};

/// With more message bits than this, the weights are not asked for.
const WEIGHED_BITS: usize = 5;

fn prepare(given: &Given) -> Result<Exercise> {
    let code = given.block()?;
    refuse_large(given, &code)?;
    let reduction = reduction_for(&code, Form::of(given)?);
    let manner = match unstated_message_bits(&code) {
        Some(place) if reduction.is_some() || !is_given_generator(&code) => {
            format!(", with the message in {place}")
        }
        _ if reduction.is_some() => " in systematic form".into(),
        _ => String::new(),
    };
    Ok(Exercise::new(format!("List the codeword of every message{manner}."), move |work| {
        let linear = code.linear();
        if let Some(hamming) = code.hamming().filter(|hamming| hamming.odd) {
            let words = messages(code.k).map(|message| hamming.encode(&message)).collect();
            let words = ask_odd_words(work, &code, words);
            return ask_weights(work, code.k, &words);
        }
        let (basis, exhibit) = match &reduction {
            Some(reduction) => {
                let basis = reduction.systematic_generator(work);
                let exhibit = MatrixStep::new("G", code.convention).exhibit(&basis);
                (basis, Some(exhibit))
            }
            None if is_given_generator(&code) => (linear.generator.clone(), None),
            None => {
                let basis = ask_basis(work, &linear.generator, None, || basis_method(&code));
                let exhibit = basis_exhibit(&basis);
                (basis, Some(exhibit))
            }
        };
        let other_form = if reduction.is_some() { &linear.generator } else { &linear.systematic };
        ask_table(work, &code, &basis, other_form, exhibit);
    }))
}

pub fn refuse_large(given: &Given, code: &BlockCode) -> Result<()> {
    given.table_fits(1usize.checked_shl(code.k as u32).unwrap_or(usize::MAX), code.n, "encode")
}

fn messages(k: usize) -> impl Iterator<Item = Bits> {
    (0..1 << k).map(move |number| Bits::from_number(number, k))
}

fn basis_method(code: &BlockCode) -> String {
    let along = code.convention.vector_name();
    match code.origin {
        Origin::Parity => format!("Each such message picks one {along} of P as its check bits."),
        Origin::ParityCheck => {
            "Choose the check bits so that every row of H meets an even number of 1s.".into()
        }
        Origin::Codewords(_) => "Look in the list for the words that hold these messages.".into(),
        Origin::Repetition => format!("The bit is sent {} times.", code.n),
        Origin::Hamming(_) => "Put the 1 in its position, and set the check bits whose positions \
                               add up to that one."
            .into(),
        _ => "Put each message into the equations to get its check bits.".into(),
    }
}

/// Asks for the codewords of the messages with a single 1.
pub fn ask_basis(
    work: &mut Work,
    basis: &Matrix,
    other_form: Option<&Matrix>,
    method: impl FnOnce() -> String,
) -> Matrix {
    let rows = work
        .table("basis", Word::new(basis.width()), basis.rows().to_vec())
        .wording(|| {
            Wording::new("basis", "First encode the messages that have a single 1.").hints(
                "The code is linear, so every other codeword is a sum of these.",
                method(),
                format!("That gives {}.", listed(basis.rows())),
            )
        })
        .column("message", || Matrix::identity(basis.height()).rows().to_vec())
        .headers(|| ["codeword"])
        .slip(Slip::OtherForm, || other_form.unwrap_or(basis).rows().to_vec())
        .ask();
    Matrix::new(basis.width(), rows)
}

pub fn basis_exhibit(basis: &Matrix) -> Exhibit {
    let row = |(index, word): (usize, &Bits)| {
        vec![Bits::unit(basis.height(), index).to_string(), "→".into(), word.to_string()]
    };
    Table::new(&[], basis.rows().iter().enumerate().map(row)).into()
}

/// Asks for `codewords`, as sums of the rows of `basis`, and then for their weights.
pub fn ask_table(
    work: &mut Work,
    code: &BlockCode,
    basis: &Matrix,
    other_form: &Matrix,
    exhibit: Option<Exhibit>,
) {
    let (k, words) = (code.k, codewords(basis).unwrap_or_default());
    let turn = if code.convention.message_side == Side::Left { code.checks() } else { k };
    let entered = work
        .table("codewords", Word::new(code.n), words.clone())
        .result()
        .wording(|| {
            let last = Bits::from_ones(k, 0..k);
            let (noun, whose) = if is_given_generator(code) {
                (code.convention.vector_name(), " of G")
            } else {
                ("basis word", "")
            };
            Wording::new("codewords", "Write the codeword of each message.").hints(
                "The codeword of a sum of messages is the sum of their codewords.",
                format!("Each 1 of a message picks a {noun}{whose}. XOR those that are picked."),
                format!(
                    "{} The message {last} gives {}.",
                    named(noun, whose, basis.rows()),
                    basis.combine_rows(&last)
                ),
            )
        })
        .shows(|| exhibit)
        .column("message", || messages(k))
        .headers(|| ["codeword"])
        .follows(|above| {
            // A message is the sum of two earlier ones: its last 1, and the rest of it.
            let rest = above.len() & above.len().wrapping_sub(1);
            Some(above.get(rest)? ^ above.get(above.len() - rest)?)
        })
        .slip(Slip::OtherForm, || codewords(other_form).unwrap_or_default())
        .slip(Slip::OtherLayout, || {
            match *basis == code.linear().systematic && code.linear().has_systematic_form() {
                true => words.iter().map(|word| word.rotated_right(turn)).collect(),
                false => words.clone(),
            }
        })
        .ask();
    ask_weights(work, k, &entered);
}

/// With odd parity no codeword is a sum of two others, so there is no basis to build on.
fn ask_odd_words(work: &mut Work, code: &BlockCode, words: Vec<Bits>) -> Vec<Bits> {
    let zero = words[0].clone();
    work.table("codewords", Word::new(code.n), words)
        .result()
        .wording(|| {
            Wording::new("codewords", "Write the codeword of each message.").hints(
                "With odd parity, each check bit makes the number of 1s that it covers odd.",
                format!(
                    "Put the {} message bits in the positions that are not powers of two. Then \
                     set each check bit.",
                    code.k
                ),
                format!(
                    "The zero message gives {zero}. Every other word is that XOR its word for \
                     even parity."
                ),
            )
        })
        .column("message", || messages(code.k))
        .headers(|| ["codeword"])
        .ask()
}

fn ask_weights(work: &mut Work, k: usize, words: &[Bits]) {
    if k <= WEIGHED_BITS {
        CODEBOOK.remember_words(work, words);
        CODEBOOK.ask_weights(work, words);
    }
}
