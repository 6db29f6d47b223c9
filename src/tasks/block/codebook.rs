//! Every codeword, message by message, with its weight.

use crate::algebra::Bits;
use crate::given::random_code::template;
use crate::given::{BlockCode, Given, Origin, Result};
use crate::step::format::Word;
use crate::step::{Describe, Wording, Work};
use crate::tasks::working::encoding::{FORM, Form};
use crate::tasks::working::linear::codebook::{
    ask_basis, ask_table, ask_weights, basis_exhibit, messages, refuse_large,
};
use crate::tasks::working::linear::presentation::{
    any_block_code, is_given_generator, reduction_for, unstated_message_bits,
};
use crate::tasks::working::matrix_step::MatrixStep;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "codebook",
    skill: "codebook",
    title: "List the codewords",
    topic: Topic::Block,
    needs: &["encode"],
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

/// With odd parity no codeword is a sum of two others, so there is no basis to build on.
fn ask_odd_words(work: &mut Work, code: &BlockCode, words: Vec<Bits>) -> Vec<Bits> {
    let zero = words[0].clone();
    work.table("codewords", Word::new(code.n), words.clone())
        .result()
        .row_working(|row| {
            format!(
                "With its check bits set for odd parity, {} becomes {}.",
                Bits::from_number(row, code.k),
                words[row]
            )
        })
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
