//! Filling in lost symbols, such as a smudged digit of an ISBN.

use super::USUAL;
use super::decode::{BY_CHECKS, ask_message, sent};
use super::encode::product_piece;
use super::encode::{FORM, generator};
use crate::algebra::{SmallField, Symbols};
use crate::codes::linear::Side;
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::given::{Fields, Given, Result};
use crate::notation::text::{counted, join};
use crate::step::format::{OrUncorrectable, SymbolRow};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording};
use crate::tasks::working::charts::symbol_sums;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, cosets, symbol_code};
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task};

pub const TASK: Task = Task {
    name: "erasures",
    skill: "gf-erasures",
    title: "Lost symbols over GF(q)",
    needs: &["gf-syndrome", "erasures"],
    keys: &[
        Key::required("received", "The word, with ? for each lost symbol. `decode` takes it too")
            .taking_over("decode", |word| word.contains('?')),
        FORM,
    ],
    code: Some(CodeNeed {
        random: |dice, level| {
            if level.number() == 3 { isbn() } else { (BY_CHECKS.random)(dice, level) }
        },
        ..SYMBOL_CODE
    }),
    numbers,
    prepare,
    ..USUAL
};

fn isbn() -> Fields {
    Fields::default().with("kind", "linear").with("field", 11).with("parity-check", "123456789X")
}

fn written(field: SmallField, word: &[Option<u8>]) -> String {
    join(
        word.iter().map(|symbol| symbol.map_or("?".into(), |symbol| field.write(symbol))),
        if field.is_prime() { "" } else { " " },
    )
}

fn numbers(draw: &mut Draw) {
    let code = symbol_code(&draw.given());
    let lost = draw.dice.pattern(code.n, (code.n - code.k).min(2));
    let word: Vec<Option<u8>> = sent(draw, &code)
        .into_iter()
        .zip(lost.iter())
        .map(|(symbol, is_lost)| (!is_lost).then_some(symbol))
        .collect();
    draw.set("received", written(code.field, &word));
}

/// The only codeword that fits the known symbols, or failing any, the only one nearest to them.
fn filled(given: &Given, code: &SymbolCode, word: &[Option<u8>]) -> Result<Option<Symbols>> {
    let known: Vec<usize> = (0..code.n).filter(|&place| word[place].is_some()).collect();
    let (rows, arrived) =
        (code.systematic.select_columns(&known), Vec::from_iter(word.iter().flatten().copied()));
    if rows.rank() < code.k {
        return Ok(None);
    }
    let message = match rows.solve(&arrived) {
        None => {
            let punctured = SymbolCode::spanned_by(&rows, Side::Left, Start::Name);
            let coset =
                &cosets(given, &punctured)?[code.field.number(&punctured.check.dots(&arrived))];
            rows.solve(&code.field.difference(&arrived, &coset.leader)).filter(|_| !coset.is_tied())
        }
        exact => exact,
    };
    Ok(message.map(|message| code.systematic.combine_rows(&message)))
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let (field, (generator, _)) = (code.field, generator(given, &code)?);
    let word = given.fields.required("received", "10?2", |text| {
        let word = field.read_with_gaps(text, Some(code.n))?;
        if word.len() == code.n {
            Ok(word)
        } else {
            Err(format!("it must have {}, counting each ?", counted(code.n, "symbol")))
        }
    })?;
    let codeword = filled(given, &code, &word)?;
    let zeros: Symbols = word.iter().map(|symbol| symbol.unwrap_or(0)).collect();
    let statement = format!(
        "The word {} arrives, with ? for each symbol that is lost. Find the codeword if only one \
         fits best, and its message.",
        written(field, &word)
    );

    Ok(Exercise::new(statement, move |work| {
        let outcome = codeword
            .as_ref()
            .map_or("Several codewords fit as well, so it is uncorrectable.".into(), |word| {
                format!("The codeword that fits best is {}.", field.show_word(word))
            });
        let negated = |right: &Symbols| {
            right
                .iter()
                .zip(&word)
                .map(|(&symbol, known)| known.unwrap_or(field.negative(symbol)))
                .collect()
        };
        let own = work
            .step("codeword", OrUncorrectable(SymbolRow::of(&code, code.n)), codeword.clone())
            .result()
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("codeword", "Fill in the lost symbols, or write uncorrectable.").hints(
                    "Each row of H is an equation, and the lost symbols are its unknowns.",
                    format!(
                        "Put 0 for each, and find the syndrome s. Then find multiples of their \
                         columns of H that add up to −s. {}",
                        field.rule()
                    ),
                    format!(
                        "With zeros, s = {}. {outcome}",
                        field.show_word(&code.check.dots(&zeros))
                    ),
                )
            })
            .shows(|| (code.start != Start::Check).then(|| Exhibit::symbols("H", &code.check)))
            .drawn(|| symbol_sums(word.iter().copied(), &code.check, |_| "0".into()))
            .breaks_down(|_| product_piece(&zeros, &code.check.transposed()))
            .slip(Slip::LostSign, || codeword.as_ref().map(negated))
            .explain(|entered| {
                entered.as_ref().filter(|word| !code.contains(word)).map(|_| {
                    "That word fails a check of H. Each row times the word must give 0.".into()
                })
            })
            .ask();
        ask_message(work, &code, &generator, own, None);
    }))
}
