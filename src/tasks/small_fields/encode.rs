//! Encoding one message.

use super::givens::{generator, word};
use crate::algebra::{SymbolMatrix, Symbols};
use crate::given::{Given, Result};
use crate::step::format::{Format, SymbolRow};
use crate::step::{Breakdown, Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::product_sums;
use crate::tasks::working::encoding::{FORM, MESSAGE};
use crate::tasks::working::lists::shortened;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, symbol_code};
use crate::tasks::{Draw, Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "gf-encode",
    title: "Encode over GF(q)",
    needs: &["encode"],
    keys: &[MESSAGE, FORM],
    topic: Topic::SmallFields,
    code: Some(SYMBOL_CODE),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let code = symbol_code(&draw.given());
    let used = draw.dice.within(code.k.min(2)..=code.k);
    let message = draw.dice.symbols(code.field, code.k, used);
    draw.set("message", code.field.write_word(&message));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let message = word(given, "message", code.field, code.k)?;
    let (generator, form) = generator(given, &code)?;

    let statement = format!("Encode {}{form}.", code.field.show_word(&message));
    Ok(Exercise::new(statement, move |work| {
        ask_product(work, SymbolRow::of(&code, code.n), &message, &generator)
    }))
}

/// m·G as an exercise of its own.
pub fn product_piece(factors: &[u8], matrix: &SymbolMatrix) -> Option<Breakdown> {
    let factors = factors.to_vec();
    let matrix = matrix.clone();
    let statement = format!("Multiply {} by the matrix.", matrix.field.show_word(&factors));
    let exercise = Exercise::new(statement, move |work| {
        ask_product(work, SymbolRow::new(matrix.field, matrix.width), &factors, &matrix)
    });
    Some(Breakdown::new("row by row", TASK.skill, exercise))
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
