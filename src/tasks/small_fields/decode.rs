//! Syndromes, and decoding by coset leaders.

use super::USUAL;
use super::encode::{FORM, generator, product_piece, word};
use super::matrices::ask_check;
use crate::algebra::{SymbolMatrix, Symbols, weight};
use crate::codes::symbol_code::Coset;
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::given::{Given, Result};
use crate::notation::text::join;
use crate::step::format::{OrUncorrectable, SymbolRow};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::{product_sums, symbol_sums};
use crate::tasks::working::entropies::shortened;
use crate::tasks::working::sent_message::message_step;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, cosets, random_code, symbol_code};
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task};

const RECEIVED: Key = Key::required("received", "The received word");
pub const BY_CHECKS: CodeNeed =
    CodeNeed { random: |dice, level| random_code(dice, level, "parity-check"), ..SYMBOL_CODE };

pub const SYNDROME: Task = Task {
    name: "syndrome",
    skill: "gf-syndrome",
    title: "Syndrome over GF(q)",
    needs: &["gf-check-matrix", "syndrome"],
    keys: &[RECEIVED],
    code: Some(BY_CHECKS),
    numbers,
    prepare: prepare_syndrome,
    ..USUAL
};

pub const DECODE: Task = Task {
    name: "decode",
    skill: "gf-decode",
    title: "Decoding over GF(q)",
    needs: &["gf-syndrome", "decode"],
    keys: &[RECEIVED, FORM],
    prepare,
    ..SYNDROME
};

pub fn sent(draw: &mut Draw, code: &SymbolCode) -> Symbols {
    code.generator.combine_rows(&draw.dice.symbols(code.field, code.k, code.k))
}

fn numbers(draw: &mut Draw) {
    let code = symbol_code(&draw.given());
    let error = draw.dice.symbols(code.field, code.n, draw.limit("errors").unwrap_or(1));
    let received = code.field.difference(&sent(draw, &code), &error);
    draw.set("received", code.field.write_word(&received));
}

fn prepare_syndrome(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let received = word(given, "received", code.field, code.n)?;
    let statement = format!("Find the syndrome of {}.", code.field.show_word(&received));
    Ok(Exercise::new(statement, move |work| drop(ask_syndrome(work, &code, &received))))
}

/// H, and whether the student had to find it.
pub fn own_check(work: &mut Work, code: &SymbolCode) -> (SymbolMatrix, bool) {
    let is_found = matches!(code.start, Start::Generator | Start::Span(_));
    (if is_found { ask_check(work, code, "H", false) } else { code.check.clone() }, is_found)
}

/// Returns the student's H too.
fn ask_syndrome(work: &mut Work, code: &SymbolCode, received: &[u8]) -> (SymbolMatrix, Symbols) {
    let field = code.field;
    let (check, is_found) = own_check(work, code);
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
        .shows(|| (!is_found && code.start != Start::Check).then(|| Exhibit::symbols("H", &check)))
        .breaks_down(|_| product_piece(received, &check.transposed()))
        .figure_of(
            || (received.to_vec(), check.clone()),
            |(word, check), own| product_sums(word, check, "s", own),
        )
        .slip(Slip::Reversed, || syndrome.iter().rev().copied().collect())
        .ask();
    (check, own)
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let (received, cosets) = (word(given, "received", code.field, code.n)?, cosets(given, &code)?);
    let (generator, form) = generator(given, &code)?;
    let sent_as = if form.is_empty() { String::new() } else { format!(" It was encoded{form}.") };
    let statement = format!("Decode {} by its syndrome.{sent_as}", code.field.show_word(&received));
    Ok(Exercise::new(statement, move |work| {
        let (check, syndrome) = ask_syndrome(work, &code, &received);
        // A syndrome under another basis of the checks names a coset of the same code.
        let member = check.transposed().solve(&syndrome).unwrap_or_else(|| received.clone());
        let coset = &cosets[code.field.number(&code.check.dots(&member))];
        let error = ask_error(work, &code, &check, &syndrome, coset);
        let codeword = ask_codeword(work, &code, &received, error, coset);
        let is_free = coset.is_tied() && !work.is_own("codeword") && !work.is_own("error");
        let is_as_near = |message: &Symbols| {
            weight(&code.field.difference(&received, &generator.combine_rows(message)))
                == weight(&coset.leader)
        };
        ask_message(work, &code, &generator, codeword, is_free.then_some(&is_as_near));
    }))
}

fn ask_error(
    work: &mut Work,
    code: &SymbolCode,
    check: &SymbolMatrix,
    syndrome: &[u8],
    coset: &Coset,
) -> Option<Symbols> {
    let (field, leader) = (code.field, &coset.leader);
    let terms = leader
        .iter()
        .zip(1..)
        .filter(|(size, _)| **size != 0)
        .map(|(&size, place)| format!("{} × column {place}", field.show(size)));
    let terms = if weight(leader) == 0 { "zero".into() } else { join(terms, " + ") };
    let judge = |error: &Option<Symbols>| match error {
        Some(error) if code.check.dots(error) != code.check.dots(leader) => {
            Err("That error has another syndrome. Find both the column and the factor that gives \
                 s."
            .to_owned())
        }
        Some(error) if weight(error) > weight(leader) => {
            Err("That has the right syndrome, but a lighter error has too.".into())
        }
        None if !coset.is_tied() => {
            Err("One error is lighter than any other with this syndrome.".into())
        }
        _ => Ok(()),
    };

    let question = work
        .step("error", OrUncorrectable(SymbolRow::of(code, code.n)), Some(leader.clone()))
        .result()
        .wording(|| {
            Wording::new("error", "What is the likeliest error?").hints(
                "An error of size b in place j has b times column j of H as its syndrome.",
                "Look for a column of which s is a multiple. The factor is the size of the error. \
                 If there is none, try two columns.",
                format!("The syndrome is {terms}, so the error is {}.", field.show_word(leader)),
            )
        })
        .recalls(|| [Exhibit::value("s", field.show_word(syndrome))])
        .shows(|| (code.start != Start::Check).then(|| Exhibit::symbols("H", check)))
        .figure_of(
            || (check.clone(), syndrome.to_vec()),
            |(check, syndrome), own| {
                let error = (0..check.width).map(|place| Some(own?.as_ref()?[place]));
                symbol_sums(error, check, |row| check.field.show(syndrome[row]))
            },
        )
        .slips(Slip::WrongOperand.by("find the place, but not the size"), || {
            Some(Some(leader.iter().map(|&size| size.min(1)).collect()))
                .filter(|error| judge(error).is_err())
        })
        .slips(Slip::LostSign, || {
            Some(Some(field.negated(leader))).filter(|error| judge(error).is_err())
        });
    if coset.is_tied() {
        question.test(judge)
    } else {
        question.explain(|error| judge(error).err())
    }
    .ask()
}

fn ask_codeword(
    work: &mut Work,
    code: &SymbolCode,
    received: &[u8],
    error: Option<Symbols>,
    coset: &Coset,
) -> Option<Symbols> {
    let (field, gave_up) = (code.field, error.is_none());
    let is_free = coset.is_tied() && !work.is_own("error");
    let codeword = error.as_ref().map(|error| field.difference(received, error));
    let is_nearest = |word: &Symbols| {
        code.contains(word) && weight(&field.difference(received, word)) == weight(&coset.leader)
    };
    let question = work
        .step("codeword", OrUncorrectable(SymbolRow::of(code, code.n)), codeword.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Write the corrected word.").hints(
                "What arrived is r = c + e.",
                format!("Subtract: c = r − e. {}", field.rule()),
                codeword
                    .as_ref()
                    .map_or("With no error chosen, it is uncorrectable.".into(), |word| {
                        format!("That gives {}.", field.show_word(word))
                    }),
            )
        })
        .recalls(|| error.as_ref().map(|error| Exhibit::value("e", field.show_word(error))))
        .slip(Slip::LostSign, || {
            error.as_ref().map(|error| field.difference(received, &field.negated(error)))
        })
        .slip(Slip::NotCorrected, || Some(received.to_vec()))
        .settled_if(gave_up);
    match is_free {
        true => question.test(|word| {
            if word.as_ref().is_none_or(is_nearest) {
                Ok(())
            } else {
                Err("That is not a nearest codeword.".into())
            }
        }),
        false => question,
    }
    .ask()
}

/// `is_also_right` judges a message where the student has not chosen among tied codewords.
pub fn ask_message(
    work: &mut Work,
    code: &SymbolCode,
    generator: &SymbolMatrix,
    codeword: Option<Symbols>,
    is_also_right: Option<&dyn Fn(&Symbols) -> bool>,
) {
    let field = code.field;
    let message = codeword.as_ref().map(|word| {
        generator
            .solve(word)
            .unwrap_or_else(|| code.message_columns.iter().map(|&column| word[column]).collect())
    });
    let method =
        "In a systematic code, read it from the identity's columns. Otherwise solve m·G = c.";
    let question = message_step(
        work,
        SymbolRow::of(code, code.k),
        message,
        codeword.map(|word| field.show_word(&word)),
        method,
    );
    match is_also_right {
        Some(is_right) => question.test(|message| {
            if message.as_ref().is_none_or(is_right) {
                Ok(())
            } else {
                Err("Its codeword is not a nearest one.".into())
            }
        }),
        None => question,
    }
    .ask();
}
