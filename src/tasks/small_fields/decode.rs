//! Decoding by coset leaders.

use super::givens::{encoded_as, generator, shown_check, word};
use super::syndrome::{self, NOT_LIGHTEST, RECEIVED, ask_syndrome};
use crate::algebra::{SymbolMatrix, Symbols, places_apart, weight};
use crate::codes::symbol_code::{Coset, SymbolCode};
use crate::given::{Given, Result};
use crate::notation::text::join;
use crate::step::format::{OrUncorrectable, SymbolRow};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::symbol_sums;
use crate::tasks::working::encoding::FORM;
use crate::tasks::working::sent_message::message_step;
use crate::tasks::working::symbol_codes::{cosets, symbol_code};
use crate::tasks::{Exercise, Task};

pub const TASK: Task = Task {
    name: "decode",
    skill: "gf-decode",
    title: "Decoding over GF(q)",
    needs: &["gf-syndrome", "decode"],
    keys: &[RECEIVED, FORM],
    prepare,
    ..syndrome::TASK
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let received = word(given, "received", code.field, code.n)?;
    let cosets = cosets(given, &code)?;
    let (generator, form) = generator(given, &code)?;

    let statement =
        format!("Decode {} by its syndrome.{}", code.field.show_word(&received), encoded_as(form));
    Ok(Exercise::new(statement, move |work| {
        let (check, syndrome) = ask_syndrome(work, &code, &received);
        // A syndrome under another basis of the checks names a coset of the same code.
        let member = check.transposed().solve(&syndrome).unwrap_or_else(|| received.clone());
        let coset = &cosets[code.coset_number(&member)];
        let error = ask_error(work, &code, &check, &syndrome, coset);
        let codeword = ask_codeword(work, &code, &received, error, coset);

        let is_free = coset.is_tied() && !work.is_own("codeword") && !work.is_own("error");
        let is_as_near = |message: &Symbols| {
            places_apart(&received, &generator.combine_rows(message)) == weight(&coset.leader)
        };
        ask_message(work, &code, &generator, codeword, is_free.then_some(&is_as_near));
    }))
}

/// Any lightest error of the coset is right, and so is giving up where there are several.
fn judge_error(
    code: &SymbolCode,
    coset: &Coset,
    error: Option<&[u8]>,
) -> std::result::Result<(), String> {
    let fault = match error {
        Some(error) if code.check.dots(error) != code.check.dots(&coset.leader) => {
            "That error has another syndrome. Find both the column and the factor that gives s."
        }
        Some(error) if weight(error) > weight(&coset.leader) => NOT_LIGHTEST,
        None if !coset.is_tied() => "One error is lighter than any other with this syndrome.",
        _ => return Ok(()),
    };
    Err(fault.into())
}

fn ask_error(
    work: &mut Work,
    code: &SymbolCode,
    check: &SymbolMatrix,
    syndrome: &[u8],
    coset: &Coset,
) -> Option<Symbols> {
    let field = code.field;
    let leader = &coset.leader;
    let terms = leader
        .iter()
        .zip(1..)
        .filter(|(size, _)| **size != 0)
        .map(|(&size, place)| format!("{} × column {place}", field.show(size)));
    let terms = if weight(leader) == 0 { "zero".into() } else { join(terms, " + ") };
    let judge = |error: &Option<Symbols>| judge_error(code, coset, error.as_deref());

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
        .shows(|| shown_check(code, check))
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
        question.test(judge).ask()
    } else {
        question.explain(|error| judge(error).err()).ask()
    }
}

fn ask_codeword(
    work: &mut Work,
    code: &SymbolCode,
    received: &[u8],
    error: Option<Symbols>,
    coset: &Coset,
) -> Option<Symbols> {
    let field = code.field;
    let gave_up = error.is_none();
    let is_free = coset.is_tied() && !work.is_own("error");
    let codeword = error.as_ref().map(|error| field.difference(received, error));
    let is_nearest = |word: &Symbols| {
        code.contains(word) && places_apart(received, word) == weight(&coset.leader)
    };

    let mut question = work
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
        .slip(Slip::LostSign, || error.as_ref().map(|error| field.sum(received, error)))
        .slip(Slip::NotCorrected, || Some(received.to_vec()))
        .settled_if(gave_up);
    if is_free {
        question = question.test(|word| match word {
            Some(word) if !is_nearest(word) => Err("That is not a nearest codeword.".into()),
            _ => Ok(()),
        });
    }
    question.ask()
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
    let shown = codeword.map(|word| field.show_word(&word));

    let mut question = message_step(work, SymbolRow::of(code, code.k), message, shown, method);
    if let Some(is_right) = is_also_right {
        question = question.test(|message| match message {
            Some(message) if !is_right(message) => Err("Its codeword is not a nearest one.".into()),
            _ => Ok(()),
        });
    }
    question.ask();
}
