//! Encoding one message, or all of them.

use super::USUAL;
use crate::algebra::{SmallField, SymbolMatrix, Symbols};
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::given::read_symbols;
use crate::given::{Given, Result};
use crate::step::format::Format;
use crate::step::format::SymbolRow;
use crate::step::{Breakdown, Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::Topic;
use crate::tasks::working::charts::product_sums;
use crate::tasks::working::entropies::shortened;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, random_code, symbol_code};
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task};
use std::collections::BTreeSet;

pub const FORM: Key = Key::option(
    "form",
    "Whether the message appears unchanged in its codeword",
    &["systematic", "non-systematic"],
);

pub const ENCODE: Task = Task {
    name: "encode",
    skill: "gf-encode",
    title: "Encode over GF(q)",
    needs: &["encode"],
    keys: &[Key::required("message", "The message to encode"), FORM],
    topic: Topic::SmallFields,
    code: Some(SYMBOL_CODE),
    numbers,
    prepare,
};

pub const CODEBOOK: Task = Task {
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
    prepare: prepare_codebook,
    ..USUAL
};

fn numbers(draw: &mut Draw) {
    let code = symbol_code(&draw.given());
    let used = draw.dice.within(code.k.min(2)..=code.k);
    let message = draw.dice.symbols(code.field, code.k, used);
    draw.set("message", code.field.write_word(&message));
}

/// The G that the part encodes by, and the words that say so.
pub fn generator(given: &Given, code: &SymbolCode) -> Result<(SymbolMatrix, &'static str)> {
    let is_systematic =
        given.fields.choice("form", &[("systematic", true), ("non-systematic", false)])?;
    Ok(match (is_systematic, &code.start) {
        (Some(false), Start::Polynomial(_, shifts)) => (shifts.clone(), " as m(x)g(x)"),
        (None | Some(false), Start::Generator) => (code.generator.clone(), ""),
        _ => (code.systematic.clone(), " in systematic form"),
    })
}

pub fn word(given: &Given, key: &str, field: SmallField, len: usize) -> Result<Symbols> {
    given.fields.required(key, &field.write_word(&vec![1; len.min(12)]), |text| {
        read_symbols(field, text, len, given.convention.order)
    })
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let (message, (generator, form)) =
        (word(given, "message", code.field, code.k)?, generator(given, &code)?);
    let statement = format!("Encode {}{form}.", code.field.show_word(&message));
    Ok(Exercise::new(statement, move |work| {
        ask_product(work, SymbolRow::of(&code, code.n), &message, &generator)
    }))
}

/// m·G as an exercise of its own.
pub fn product_piece(factors: &[u8], matrix: &SymbolMatrix) -> Option<Breakdown> {
    let (factors, matrix) = (factors.to_vec(), matrix.clone());
    let statement = format!("Multiply {} by the matrix.", matrix.field.show_word(&factors));
    Some(Breakdown::new(
        "row by row",
        ENCODE.skill,
        Exercise::new(statement, move |work| {
            ask_product(work, SymbolRow::new(matrix.field, matrix.width), &factors, &matrix)
        }),
    ))
}

fn ask_product(work: &mut Work, format: SymbolRow, message: &[u8], generator: &SymbolMatrix) {
    let field = generator.field;
    let used: Vec<usize> = (0..message.len()).filter(|&row| message[row] != 0).collect();
    let multiples: Vec<Symbols> =
        used.iter().map(|&row| field.scaled(message[row], &generator.rows[row])).collect();
    let factor = |row: usize| {
        format!("{} × {}", field.show(message[row]), field.show_word(&generator.rows[row]))
    };
    let line =
        |index: usize| format!("{} = {}", factor(used[index]), field.show_word(&multiples[index]));

    let own = work
        .table("multiples", format, multiples.clone())
        .effort(Effort::Line)
        .wording(|| {
            Wording::new(
                "multiples",
                "Multiply each row of G by its symbol of the message. Pass over the zeros.",
            )
            .hints(
                "m·G takes each row as many times as its message symbol says.",
                format!("Multiply symbol by symbol. {}", field.rule()),
                format!("{}.", shortened((0..used.len()).map(line), ", and ")),
            )
        })
        .operand_column("", || used.iter().map(|&row| factor(row) + " ="))
        .row_working(|index| format!("{}. {}", line(index), field.rule()))
        .row_explain(|index, row| Some(format.difference(row, &multiples[index])))
        .row_slip(Slip::WrongOperand.by("copy the row without multiplying it"), |above| {
            [generator.rows[used[above.len()]].clone()]
        })
        .ask();

    let sum = generator.with_rows(own.clone()).combine_rows(&vec![1; own.len()]);
    let terms = || shortened(own.iter().map(|row| field.show_word(row)), " + ");
    work.step("codeword", format, sum.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Add the multiples.").unaided("Write the codeword.").hints(
                "A codeword is a sum of multiples of the rows of G.",
                format!("Add each column by itself, with no carries. {}", field.rule()),
                format!("The sum is {}.", field.show_word(&sum)),
            )
        })
        .recalls(|| own.iter().map(|row| Exhibit::Text(field.show_word(row))))
        .figure_of(
            || (message.to_vec(), generator.transposed()),
            |(message, columns), own| product_sums(message, columns, "c", own),
        )
        .explain(|entered| {
            Some(format!("Add {} again. {}", terms(), format.difference(entered, &sum)))
        })
        .ask();
}

fn prepare_codebook(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let (field, (generator, form)) = (code.field, generator(given, &code)?);
    let size = field.words_within(code.k, usize::MAX).unwrap_or(usize::MAX);
    given.table_fits(size, code.n, "encode")?;
    let messages: Vec<Symbols> = (0..size).map(|number| field.word(number, code.k)).collect();
    let words: Vec<Symbols> =
        messages.iter().map(|message| generator.combine_rows(message)).collect();

    Ok(Exercise::new(
        format!("List the codewords{form}, with the messages in counting order."),
        move |work| {
            let line = |row: usize| {
                format!(
                    "{} gives {}",
                    field.show_word(&messages[row]),
                    field.show_word(&words[row])
                )
            };
            work.table("codewords", SymbolRow::of(&code, code.n), words.clone())
                .result()
                .wording(|| {
                    Wording::new("codewords", "Write the codeword of each message.").hints(
                        "The code is every sum of multiples of the rows of G.",
                        format!(
                            "Write the multiples of the last row first. Then add each multiple of \
                             the row above to all of those. {}",
                            field.rule()
                        ),
                        format!("For instance, {}.", line(size - 1)),
                    )
                })
                .shows(|| {
                    (code.start != Start::Generator).then(|| Exhibit::symbols("G", &generator))
                })
                .operand_column("message", || {
                    messages.iter().map(|message| field.show_word(message))
                })
                .headers(|| ["codeword"])
                .row_working(|row| format!("The message {}.", line(row)))
                .figure_of(
                    || (messages.clone(), generator.transposed()),
                    |(messages, columns), own, row| {
                        let row = row.min(messages.len() - 1);
                        product_sums(&messages[row], columns, "c", own.get(row))
                    },
                )
                .or_any(|own| BTreeSet::from_iter(own) == BTreeSet::from_iter(&words))
                .breaks_down(|row| product_piece(&messages[row], &generator).filter(|_| row > 0))
                .ask();
        },
    ))
}
