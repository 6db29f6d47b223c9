//! The decoding table: the syndrome of each single error, or a leader for each syndrome.

use super::USUAL;
use super::encode::product_piece;
use super::givens::shown_check;
use super::syndrome::{NOT_LIGHTEST, own_check};
use crate::algebra::{Symbols, weight};
use crate::codes::symbol_code::{Coset, SymbolCode};
use crate::given::{Given, Result};
use crate::step::format::SymbolRow;
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::charts::{product_sums, symbol_sums};
use crate::tasks::working::lists::shortened;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, cosets, random_code, symbol_code};
use crate::tasks::{CodeNeed, Exercise, Key, Task};

pub const TASK: Task = Task {
    name: "syndrome-table",
    skill: "gf-syndrome-table",
    title: "Syndrome table over GF(q)",
    needs: &["gf-syndrome", "syndrome-table"],
    keys: &[Key::option(
        "errors",
        "Single errors, or a leader for every syndrome",
        &["single", "all"],
    )],
    code: Some(CodeNeed {
        random: |dice, level| {
            random_code(dice, level, "parity-check")
                .with("field", 3)
                .with("n", level.of([4, 4, 5]))
                .with("k", level.of([2, 2, 3]))
        },
        ..SYMBOL_CODE
    }),
    numbers: |draw| draw.set("errors", draw.level.of(["single", "all", "all"])),
    prepare,
    ..USUAL
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let is_whole = given.fields.choice("errors", &[("single", false), ("all", true)])?;
    if is_whole != Some(true) {
        let statement = "Find the syndrome of each single error: place by place from the left, \
                         and at each place every size in turn.";
        return Ok(Exercise::new(statement, move |work| ask_syndromes(work, &code)));
    }

    let cosets = cosets(given, &code)?;
    given.table_fits(cosets.len(), code.n, "decode")?;
    let statement = "Find a coset leader for each syndrome, with the syndromes in counting order.";
    Ok(Exercise::new(statement, move |work| ask_leaders(work, &code, &cosets)))
}

fn ask_syndromes(work: &mut Work, code: &SymbolCode) {
    let field = code.field;
    let check = own_check(work, code);
    let places =
        (0..code.n).flat_map(|place| (1..field.size() as u8).map(move |size| (place, size)));
    let places: Vec<(usize, u8)> = places.collect();
    let error = |&(place, size): &(usize, u8)| {
        (0..code.n).map(|other| if other == place { size } else { 0 }).collect()
    };
    let errors: Vec<Symbols> = places.iter().map(error).collect();
    let syndromes: Vec<Symbols> = errors.iter().map(|error| check.dots(error)).collect();

    let line = |row: usize| {
        let (place, size) = places[row];
        format!(
            "{} × column {} is {}.",
            field.show(size),
            place + 1,
            field.show_word(&syndromes[row])
        )
    };
    work.table("syndromes", SymbolRow::of(code, check.rows.len()), syndromes.clone())
        .result()
        .wording(|| {
            Wording::new("syndromes", "Give the syndrome of each error.").hints(
                "An error of size b in place j has b times column j of H as its syndrome.",
                format!("Read the column downwards, and multiply it by the size. {}", field.rule()),
                shortened((0..errors.len()).map(line), " "),
            )
        })
        .recalls(|| shown_check(code, &check))
        .column("error", || errors.iter().map(|error| field.show_word(error)))
        .headers(|| ["syndrome"])
        .row_working(line)
        .breaks_down(|row| product_piece(&errors[row], &check.transposed()))
        .figure_of(
            || (errors.clone(), check.clone()),
            |(errors, check), own, row| {
                let row = row.min(errors.len() - 1);
                product_sums(&errors[row], check, "s", own.get(row))
            },
        )
        .row_slip(Slip::WrongOperand.by("copy the column without multiplying it"), |above| {
            [check.column(places[above.len()].0)]
        })
        .ask();
}

fn ask_leaders(work: &mut Work, code: &SymbolCode, cosets: &[Coset]) {
    let field = code.field;
    let check = own_check(work, code);
    let syndrome = |row: usize| field.word(row, check.rows.len());
    let mut leaders: Vec<Symbols> = cosets.iter().map(|coset| coset.leader.clone()).collect();
    leaders.sort_by_cached_key(|leader| field.number(&check.dots(leader)));

    let question = work
        .table("leaders", SymbolRow::of(code, code.n), leaders.clone())
        .result()
        .wording(|| {
            Wording::new("leaders", "Give a lightest error with each syndrome.").hints(
                "The lightest error that gives a syndrome is the likeliest.",
                "Look for a column of H of which the syndrome is a multiple. If there is none, \
                 try sums of multiples of two columns.",
                format!(
                    "They are {}.",
                    shortened(leaders.iter().map(|leader| field.show_word(leader)), ", ")
                ),
            )
        })
        .recalls(|| shown_check(code, &check))
        .column("syndrome", || (0..leaders.len()).map(|row| field.show_word(&syndrome(row))))
        .headers(|| ["leader"])
        .row_working(|row| {
            format!(
                "{} has that syndrome, and nothing lighter has.",
                field.show_word(&leaders[row])
            )
        })
        .figure_of(
            || (check.clone(), leaders.len()),
            |(check, count), own, row| {
                let row = row.min(count - 1);
                let syndrome = check.field.word(row, check.rows.len());
                let error = (0..check.width).map(|place| Some(own.get(row)?[place]));
                symbol_sums(error, check, |index| check.field.show(syndrome[index]))
            },
        );

    let judge = |row: usize, error: &Symbols| {
        if check.dots(error) != syndrome(row) {
            return Err(
                "That error has another syndrome. Find both the column and the factor.".into()
            );
        }
        if weight(error) > weight(&leaders[row]) {
            return Err(NOT_LIGHTEST.to_owned());
        }
        Ok(())
    };
    if cosets.iter().any(Coset::is_tied) {
        question.row_test(|row, error, _| judge(row, error)).ask();
    } else {
        question.row_explain(|row, error| judge(row, error).err()).ask();
    }
}
