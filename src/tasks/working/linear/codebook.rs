//! The table of every message and its codeword, built from a basis.

use super::listing::CODEBOOK;
use super::presentation::is_given_generator;
use crate::algebra::{Bits, Matrix};
use crate::codes::cosets::codewords;
use crate::codes::linear::Side;
use crate::given::{BlockCode, Given, Result};
use crate::notation::text::{listed, named};
use crate::step::format::{RowLabels, Word};
use crate::step::{Describe, Effort, Exhibit, Slip, Table, Wording, Work};
use crate::tasks::working::encoding::codeword_fault;
use crate::tasks::working::product::Product;

/// With more message bits than this, the weights are not asked for.
const WEIGHED_BITS: usize = 5;

pub fn refuse_large(given: &Given, code: &BlockCode) -> Result<()> {
    given.table_fits(1usize.checked_shl(code.k as u32).unwrap_or(usize::MAX), code.n, "encode")
}

pub fn messages(k: usize) -> impl Iterator<Item = Bits> {
    (0..1 << k).map(move |number| Bits::from_number(number, k))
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
        .shares("basis codewords", basis)
        .row_working(|row| {
            format!(
                "The message {} has the codeword {}.",
                Bits::unit(basis.height(), row),
                basis.rows()[row]
            )
        })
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
    let k = code.k;
    let words = codewords(basis).unwrap_or_default();
    let turn = if code.convention.message_side == Side::Left { code.checks() } else { k };
    let product =
        |row| Product::written_as(code.convention, &Bits::from_number(row, k), "G", basis);

    let entered = work
        .table("codewords", Word::new(code.n).labelled(RowLabels::Counting), words.clone())
        .result()
        .shares(CODEBOOK.words, ())
        .row_working(|row| product(row).working())
        .breaks_down(|row| product(row).piece())
        .wording(|| table_wording(code, basis))
        .recalls(|| exhibit)
        .column("message", || messages(k))
        .headers(|| ["codeword"])
        .follows(|above| {
            // A message is the sum of two earlier ones: its last 1, and the rest of it.
            let rest = above.len() & above.len().wrapping_sub(1);
            Some(above.get(rest)? ^ above.get(above.len() - rest)?)
        })
        .row_diagnose(|row, word| {
            let fault = codeword_fault(code.linear(), word, &words[row]);
            fault.filter(|fault| {
                *basis == code.linear().systematic || fault.slip == Slip::OtherCodeword
            })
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

fn table_wording(code: &BlockCode, basis: &Matrix) -> Wording {
    let last = Bits::from_ones(code.k, 0..code.k);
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
}

pub fn ask_weights(work: &mut Work, k: usize, words: &[Bits]) {
    if k <= WEIGHED_BITS {
        CODEBOOK.remember_words(work, words);
        CODEBOOK.ask_weights(work, words, Effort::Unasked);
    }
}
