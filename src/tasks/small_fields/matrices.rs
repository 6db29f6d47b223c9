//! G, H and the dual code.

use super::USUAL;
use super::encode::product_piece;
use super::givens::generator;
use crate::algebra::{SymbolMatrix, Symbols, weight};
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::figure::{Figure, Segment, segments};
use crate::given::{Given, Result};
use crate::notation::text::join;
use crate::step::format::SymbolRow;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::symbol_sums;
use crate::tasks::working::encoding::FORM;
use crate::tasks::working::lists::shortened;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, random_code, symbol_code};
use crate::tasks::{CodeNeed, Exercise, Task};

pub const GENERATOR: Task = Task {
    name: "generator-matrix",
    skill: "gf-generator-matrix",
    title: "Standard form over GF(q)",
    keys: &[FORM],
    code: Some(CodeNeed {
        random: |dice, level| random_code(dice, level, "generator").with("systematic", "no"),
        ..SYMBOL_CODE
    }),
    prepare: prepare_generator,
    ..USUAL
};

pub const CHECK: Task = Task {
    name: "check-matrix",
    skill: "gf-check-matrix",
    title: "H over GF(q)",
    needs: &["gf-generator-matrix", "check-matrix"],
    prepare: |given| Ok(of_checks(given, "H", "Find a parity-check matrix.")),
    ..USUAL
};

pub const DUAL: Task = Task {
    name: "dual",
    skill: "gf-dual",
    title: "Dual code over GF(q)",
    needs: &["gf-check-matrix"],
    prepare: |given| Ok(of_checks(given, "G", "Find a generator matrix of the dual code.")),
    ..USUAL
};

fn rows_shown(matrix: &SymbolMatrix) -> String {
    shortened(matrix.rows.iter().map(|row| matrix.field.show_word(row)), "; ")
}

fn prepare_generator(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let (by_form, _) = generator(given, &code)?;
    let is_cyclic = matches!(code.start, Start::Polynomial(..));
    let wanted = if is_cyclic { by_form } else { code.systematic.clone() };

    let form = if wanted == code.systematic {
        "in standard form"
    } else {
        "whose rows are the shifts of g(x)"
    };
    Ok(Exercise::new(format!("Find the generator matrix {form}."), move |work| {
        ask_generator(work, &code, &wanted)
    }))
}

fn ask_generator(work: &mut Work, code: &SymbolCode, wanted: &SymbolMatrix) {
    let field = code.field;
    let is_reduced = *wanted == code.systematic;
    let start = match &code.start {
        Start::Generator => Some(&code.generator),
        Start::Span(rows) | Start::Polynomial(_, rows) => Some(rows),
        _ => None,
    };
    let method = match start {
        _ if !is_reduced => "Write the coefficients of g(x), and move them one place for each row.",
        Some(_) => {
            "Multiply a row by the inverse of its leading symbol. Subtract multiples of it to \
             clear that column in the other rows, and go on to the next."
        }
        None => "Put a single 1 among the message symbols, and solve the checks for the others.",
    };
    let places = join(code.message_columns.iter().map(|column| column + 1), ", ");
    work.table("G", SymbolRow::of(code, code.n), wanted.rows.clone())
        .result()
        .wording(|| {
            Wording::new("G", "Write G, a row at a time.").hints(
                "Scaling a row, or adding a multiple of one row to another, keeps the code the \
                 same.",
                format!("{method} {}", field.rule()),
                format!("The rows are {}.", rows_shown(wanted)),
            )
        })
        .row_working(|row| {
            let factors = start.and_then(|rows| rows.solve(&wanted.rows[row]));
            let how = factors.map_or("Solving the checks".into(), |factors| {
                format!(
                    "Adding the first rows with the factors {}",
                    join(factors.iter().map(|&factor| field.show(factor)), ", ")
                )
            });
            format!("{how} gives {}.", field.show_word(&wanted.rows[row]))
        })
        .breaks_down(|row| product_piece(&start?.solve(&wanted.rows[row])?, start?))
        .figure_of(
            || (wanted.clone(), code.message_columns.clone(), is_reduced),
            |(wanted, identity, is_reduced), _, row| {
                row_outline(wanted, row.min(wanted.rows.len() - 1), is_reduced.then_some(identity))
            },
        )
        .row_explain(|_, row| {
            Some(match code.contains(row) {
                true if is_reduced => {
                    format!("That is a codeword, but columns {places} must make the identity.")
                }
                true => "That is a codeword, but not that shift of g(x).".into(),
                false => format!(
                    "That is not a codeword, so a row operation went wrong. {}",
                    field.rule()
                ),
            })
        })
        .ask();
}

/// What is known of a row before any work: its part of the identity, or else where g(x) lies.
fn row_outline(generator: &SymbolMatrix, row: usize, identity: Option<&Vec<usize>>) -> Figure {
    let symbols = &generator.rows[row];
    let first = symbols.iter().position(|&symbol| symbol != 0).unwrap_or(0);
    let last = symbols.iter().rposition(|&symbol| symbol != 0).unwrap_or(0);
    let is_known = |column: usize| match identity {
        Some(columns) => columns.contains(&column),
        None => !(first..=last).contains(&column),
    };
    let place = |(column, &symbol): (usize, &u8)| match is_known(column) {
        true => Segment::new(generator.field.show(symbol), 1.0),
        false => Segment::new("?", 1.0).lit(),
    };
    segments(&[symbols.iter().enumerate().map(place).collect()])
}

fn of_checks(given: &Given, step: &'static str, statement: &str) -> Exercise {
    let code = symbol_code(given);
    Exercise::new(statement, move |work| drop(ask_check(work, &code, step, true)))
}

/// Any basis of the checks is right.
pub fn ask_check(work: &mut Work, code: &SymbolCode, step: &str, is_result: bool) -> SymbolMatrix {
    let field = code.field;
    let check = &code.check;
    let is_usual = *check == code.systematic.complement(&code.message_columns);
    let is_check = |row: &Symbols| weight(&code.generator.dots(row)) == 0;
    let is_new =
        |row: &Symbols, above: &[Symbols]| check.with_rows(above.to_vec()).solve(row).is_none();

    let rows = work
        .table(step, SymbolRow::of(code, code.n), check.rows.clone())
        .result_if(is_result)
        .shares("checks over a field", ())
        .wording(|| check_wording(step, check, is_usual))
        .shows(|| {
            (is_usual && code.generator != code.systematic)
                .then(|| Exhibit::symbols("[I | P]", &code.systematic))
        })
        .row_working(|row| {
            format!(
                "One such row is {}. Its product with each row of G is 0.",
                field.show_word(&check.rows[row])
            )
        })
        .figure_of(
            || code.generator.clone(),
            |generator, own, row| {
                let word = (0..generator.width).map(|place| Some(own.get(row)?[place]));
                symbol_sums(word, generator, |_| "0".into())
            },
        )
        .slip(Slip::LostSign, || {
            let rows = unsigned_check(code);
            if rows.iter().all(is_check) { Vec::new() } else { rows }
        })
        .row_test(|_, row, above| match (is_check(row), is_new(row, above)) {
            (false, _) => Err("Its product with a row of G is not 0. Check the signs.".into()),
            (_, false) => Err("That row is zero, or a combination of the rows above it.".into()),
            _ => Ok(()),
        })
        .pinned(|| is_usual.then(|| "Use the form [−Pᵀ | I].".into()))
        .completed_by(|chosen| {
            let mut rows = chosen.to_vec();
            for row in &check.rows {
                if is_new(row, &rows) {
                    rows.push(row.clone());
                }
            }
            rows
        })
        .ask();
    check.with_rows(rows)
}

/// `is_usual` says that H is [−Pᵀ | I].
fn check_wording(step: &str, check: &SymbolMatrix, is_usual: bool) -> Wording {
    let method = if is_usual {
        format!(
            "Bring G to the form [I | P]. Then take [−Pᵀ | I], with the minus sign. {}",
            check.field.rule()
        )
    } else {
        "The checks are in the code's own description. Write them as rows.".into()
    };
    Wording::new(step, format!("Write {step}, a row at a time.")).hints(
        "Each row must give 0 when it is multiplied into any codeword.",
        method,
        format!("The rows are {}.", rows_shown(check)),
    )
}

/// [Pᵀ | I], as it would be in binary.
fn unsigned_check(code: &SymbolCode) -> Vec<Symbols> {
    let mut rows = code.check.rows.clone();
    for row in &mut rows {
        for &column in &code.message_columns {
            row[column] = code.field.negative(row[column]);
        }
    }
    rows
}
