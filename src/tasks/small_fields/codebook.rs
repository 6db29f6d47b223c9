//! The codeword of every message.

use std::collections::BTreeSet;

use super::USUAL;
use super::encode::product_piece;
use super::givens::generator;
use crate::algebra::{SymbolMatrix, Symbols};
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::given::{Given, Result};
use crate::step::format::SymbolRow;
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::charts::product_sums;
use crate::tasks::working::encoding::FORM;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, random_code, symbol_code};
use crate::tasks::{CodeNeed, Exercise, Task};

pub const TASK: Task = Task {
    name: "codebook",
    skill: "gf-codebook",
    title: "Codewords over GF(q)",
    keys: &[FORM],
    code: Some(CodeNeed {
        random: |dice, level| {
            random_code(dice, level, "generator").with("field", level.of([3, 3, 4])).with("k", 2)
        },
        ..SYMBOL_CODE
    }),
    prepare,
    ..USUAL
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let (generator, form) = generator(given, &code)?;
    let size = code.field.word_count(code.k);
    given.table_fits(size, code.n, "encode")?;

    let messages: Vec<Symbols> = (0..size).map(|number| code.field.word(number, code.k)).collect();
    let words = generator.combinations();
    let statement = format!("List the codewords{form}, with the messages in counting order.");
    Ok(Exercise::new(statement, move |work| ask(work, &code, &generator, &messages, &words)))
}

fn ask(
    work: &mut Work,
    code: &SymbolCode,
    generator: &SymbolMatrix,
    messages: &[Symbols],
    words: &[Symbols],
) {
    let field = code.field;
    let line = |row: usize| {
        format!("{} gives {}", field.show_word(&messages[row]), field.show_word(&words[row]))
    };

    work.table("codewords", SymbolRow::of(code, code.n), words.to_vec())
        .result()
        .wording(|| {
            Wording::new("codewords", "Write the codeword of each message.").hints(
                "The code is every sum of multiples of the rows of G.",
                format!(
                    "Write the multiples of the last row first. Then add each multiple of the row \
                     above to all of those. {}",
                    field.rule()
                ),
                format!("For instance, {}.", line(words.len() - 1)),
            )
        })
        .shows(|| (code.start != Start::Generator).then(|| Exhibit::symbols("G", generator)))
        .operand_column("message", || messages.iter().map(|message| field.show_word(message)))
        .headers(|| ["codeword"])
        .row_working(|row| format!("The message {}.", line(row)))
        .figure_of(
            || (messages.to_vec(), generator.transposed()),
            |(messages, columns), own, row| {
                let row = row.min(messages.len() - 1);
                product_sums(&messages[row], columns, "c", own.get(row))
            },
        )
        .or_any(|own| BTreeSet::from_iter(own) == BTreeSet::from_iter(words))
        .breaks_down(|row| product_piece(&messages[row], generator).filter(|_| row > 0))
        .ask();
}
