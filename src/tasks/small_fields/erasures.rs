//! Filling in lost symbols, such as a smudged digit of an ISBN.

use super::USUAL;
use super::decode::ask_message;
use super::encode::product_piece;
use super::givens::{BY_CHECKS, encoded_as, generator, sent, shown_check};
use crate::algebra::{SmallField, Symbols};
use crate::codes::linear::Side;
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::given::{Fields, Given, Result};
use crate::notation::text::{counted, join};
use crate::step::format::SymbolRow;
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::charts::symbol_sums;
use crate::tasks::working::encoding::FORM;
use crate::tasks::working::erased;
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
    let rows = code.systematic.select_columns(&known);
    if rows.rank() < code.k {
        return Ok(None);
    }

    let encoded = |message: Symbols| code.systematic.combine_rows(&message);
    let arrived: Symbols = word.iter().flatten().copied().collect();
    if let Some(message) = rows.solve(&arrived) {
        return Ok(Some(encoded(message)));
    }

    // Some known symbols are wrong too, so decode them in the code without the lost places.
    let punctured = SymbolCode::spanned_by(&rows, Side::Left, Start::Name);
    let coset = &cosets(given, &punctured)?[punctured.coset_number(&arrived)];
    if coset.is_tied() {
        return Ok(None);
    }
    Ok(rows.solve(&code.field.difference(&arrived, &coset.leader)).map(encoded))
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let (generator, form) = generator(given, &code)?;
    let word = given.fields.required("received", "10?2", |text| {
        let word = code.field.read_with_gaps(text, Some(code.n))?;
        if word.len() != code.n {
            return Err(format!("it must have {}, counting each ?", counted(code.n, "symbol")));
        }
        Ok(word)
    })?;
    let codeword = filled(given, &code, &word)?;

    let mut statement = erased::statement(&written(code.field, &word), "symbol");
    // The message depends on the form, wherever there is a choice of forms.
    if given.fields.has(FORM.name) || matches!(code.start, Start::Polynomial(..)) {
        statement += &encoded_as(form);
    }
    Ok(Exercise::new(statement, move |work| {
        let own = ask_codeword(work, &code, &word, codeword.as_ref());
        ask_message(work, &code, &generator, own, None);
    }))
}

fn ask_codeword(
    work: &mut Work,
    code: &SymbolCode,
    word: &[Option<u8>],
    codeword: Option<&Symbols>,
) -> Option<Symbols> {
    let field = code.field;
    let format = SymbolRow::of(code, code.n);
    let zeros: Symbols = word.iter().map(|symbol| symbol.unwrap_or(0)).collect();
    let negated = |right: &Symbols| {
        let symbol = |(&symbol, known): (&u8, &Option<u8>)| known.unwrap_or(field.negative(symbol));
        right.iter().zip(word).map(symbol).collect()
    };

    erased::codeword_step(work, format, codeword.cloned())
        .wording(|| {
            Wording::new("codeword", "Fill in the lost symbols, or write uncorrectable.").hints(
                "Each row of H is an equation, and the lost symbols are its unknowns.",
                format!(
                    "Put 0 for each, and find the syndrome s. Then find multiples of their \
                     columns of H that add up to −s. {}",
                    field.rule()
                ),
                format!(
                    "With zeros, s = {}. {}",
                    field.show_word(&code.check.dots(&zeros)),
                    erased::outcome(&format, codeword)
                ),
            )
        })
        .shows(|| shown_check(code, &code.check))
        .drawn(|| symbol_sums(word.iter().copied(), &code.check, |_| "0".into()))
        .breaks_down(|_| product_piece(&zeros, &code.check.transposed()))
        .slip(Slip::LostSign, || codeword.map(negated))
        .explain(|entered| {
            let fault = "That word fails a check of H. Each row times the word must give 0.";
            (!code.contains(entered.as_ref()?)).then(|| fault.into())
        })
        .ask()
}
