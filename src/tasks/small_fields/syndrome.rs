//! The syndrome of a word.

use super::USUAL;
use super::encode::product_piece;
use super::givens::{BY_CHECKS, sent, shown_check, word};
use super::matrices::ask_check;
use crate::algebra::{SymbolMatrix, Symbols};
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::given::{Given, Result};
use crate::step::format::SymbolRow;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::product_sums;
use crate::tasks::working::lists::shortened;
use crate::tasks::working::symbol_codes::symbol_code;
use crate::tasks::{Draw, Exercise, Key, Task};

pub const RECEIVED: Key = Key::required("received", "The received word");

pub const NOT_LIGHTEST: &str = "That has the right syndrome, but a lighter error has too.";

pub const TASK: Task = Task {
    name: "syndrome",
    skill: "gf-syndrome",
    title: "Syndrome over GF(q)",
    needs: &["gf-check-matrix", "syndrome"],
    keys: &[RECEIVED],
    code: Some(BY_CHECKS),
    numbers,
    prepare,
    ..USUAL
};

fn numbers(draw: &mut Draw) {
    let code = symbol_code(&draw.given());
    let error = draw.dice.symbols(code.field, code.n, draw.limit("errors").unwrap_or(1));
    let received = code.field.difference(&sent(draw, &code), &error);
    draw.set("received", code.field.write_word(&received));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let received = word(given, "received", code.field, code.n)?;
    let statement = format!("Find the syndrome of {}.", code.field.show_word(&received));
    Ok(Exercise::new(statement, move |work| drop(ask_syndrome(work, &code, &received))))
}

/// Whether the student has to find H, for want of a given one or of a usual one.
fn is_check_asked(code: &SymbolCode) -> bool {
    matches!(code.start, Start::Generator | Start::Span(_))
}

/// The H that syndromes are taken with.
pub fn own_check(work: &mut Work, code: &SymbolCode) -> SymbolMatrix {
    if is_check_asked(code) { ask_check(work, code, "H", false) } else { code.check.clone() }
}

/// Returns the student's H too.
pub fn ask_syndrome(
    work: &mut Work,
    code: &SymbolCode,
    received: &[u8],
) -> (SymbolMatrix, Symbols) {
    let field = code.field;
    let check = own_check(work, code);
    let is_found = is_check_asked(code);
    let syndrome = check.dots(received);
    let line = |row: &Symbols| {
        let terms = row.iter().zip(received).filter(|(a, b)| **a != 0 && **b != 0);
        let terms =
            shortened(terms.map(|(&a, &b)| format!("{}×{}", field.show(a), field.show(b))), " + ");
        format!(
            "{} = {}",
            if terms.is_empty() { "0" } else { &terms },
            field.show(field.dot(row, received))
        )
    };

    let own = work
        .step("syndrome", SymbolRow::of(code, syndrome.len()), syndrome.clone())
        .result()
        .wording(|| {
            Wording::new("syndrome", "Find the syndrome s = r·Hᵀ.").hints(
                "Each symbol of the syndrome is one row of H, tried on the word.",
                format!(
                    "Multiply the word into a row of H, place by place, and add. {}",
                    field.rule()
                ),
                format!("{}.", shortened(check.rows.iter().map(line), ", and ")),
            )
        })
        .recalls(|| is_found.then(|| Exhibit::symbols("H", &check)))
        .shows(|| shown_check(code, &check).filter(|_| !is_found))
        .breaks_down(|_| product_piece(received, &check.transposed()))
        .figure_of(
            || (received.to_vec(), check.clone()),
            |(word, check), own| product_sums(word, check, "s", own),
        )
        .slip(Slip::Reversed, || syndrome.iter().rev().copied().collect())
        .ask();
    (check, own)
}
