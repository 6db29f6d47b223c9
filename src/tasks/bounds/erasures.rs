//! Decoding a word in which some bits are known to be lost.

use super::codes::LINEAR;
use super::message::ask_message;
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::LinearCode;
use crate::given::{Given, Result};
use crate::notation::text::{counted, join};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::charts::bit_sums;
use crate::tasks::working::erased;
use crate::tasks::working::product::column_piece;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const MOST_PATTERNS: usize = 2_000_000;

pub const TASK: Task = Task {
    name: "erasures",
    skill: "erasures",
    title: "Filling in erasures",
    topic: Topic::Bounds,
    needs: &["syndrome"],
    keys: &[Key::required(
        "received",
        "The word, with ? for each lost bit. `decode` takes such a word too",
    )
    .taking_over("decode", |word| word.contains('?'))],
    code: Some(LINEAR),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Ok(code) = draw.given().block() else { return };
    let word = code.linear().generator.combine_rows(&draw.dice.message(code.k));
    let lost = draw.dice.pattern(code.n, draw.level.of([2, 2, 3]).min(code.checks()));
    let symbols = word
        .digits()
        .chars()
        .zip(lost.iter())
        .map(|(bit, is_lost)| if is_lost { '?' } else { bit })
        .collect::<String>();
    draw.set("received", symbols);
}

/// The only codeword that fits the known bits, or failing any, the only one nearest to them.
fn filled(given: &Given, code: &LinearCode, zeros: &Bits, lost: &[usize]) -> Result<Option<Bits>> {
    let columns = code.parity_check.select_columns(lost).transposed();
    if let Some(bits) = columns.solve(&code.syndrome(zeros)) {
        let word = zeros ^ &Bits::from_ones(zeros.len(), bits.ones().map(|index| lost[index]));
        return Ok((columns.rank() == lost.len()).then_some(word));
    }

    // Some known bits are wrong too. The checks that skip the lost bits show which.
    let sums = columns.null_space_on(0..columns.width());
    let checks = sums.rows().iter().map(|sum| code.parity_check.combine_rows(sum));
    let checks = Matrix::new(code.n(), checks);
    let syndrome = checks.dot_rows(zeros);
    let columns = checks.transposed();

    let mut tries = 1usize;
    for weight in 1..=code.n() {
        tries = tries.saturating_mul(code.n() + 1 - weight) / weight;
        if tries > MOST_PATTERNS {
            break;
        }
        match &patterns(columns.rows(), &syndrome, weight)[..] {
            [] => {}
            [error] => {
                let corrected = zeros ^ &Bits::from_ones(code.n(), error.iter().copied());
                return filled(given, code, &corrected, lost);
            }
            _ => return Ok(None),
        }
    }
    Err(given.fields.refuse(
        "received",
        format!("finding its errors would take over {MOST_PATTERNS} tries"),
        "use fewer errors, or a shorter code",
    ))
}

/// Up to two sets of this many columns that add up to `sum`.
fn patterns(columns: &[Bits], sum: &Bits, weight: usize) -> Vec<Vec<usize>> {
    if weight == 0 {
        return Vec::from_iter(sum.is_zero().then(Vec::new));
    }
    let ending_at = |last: usize| {
        let before = patterns(&columns[..last], &(sum ^ &columns[last]), weight - 1);
        before.into_iter().map(move |places| [places, vec![last]].concat())
    };
    (weight - 1..columns.len()).flat_map(ending_at).take(2).collect()
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = given.block()?;
    let written: String = given.fields.required("received", "10??010", |text| {
        let symbols: String =
            text.chars().filter(|symbol| !symbol.is_whitespace() && *symbol != ',').collect();
        let is_readable = symbols.chars().all(|symbol| "01?".contains(symbol));
        if symbols.len() == code.n && symbols.contains('?') && is_readable {
            return Ok(symbols);
        }
        Err(format!(
            "it must have {}, each 0, 1 or ?, and at least one ?",
            counted(code.n, "symbol")
        ))
    })?;
    let lost: Vec<usize> = written.match_indices('?').map(|(place, _)| place).collect();
    let zeros: Bits = written.chars().map(|symbol| symbol == '1').collect();
    let codeword = filled(given, code.linear(), &zeros, &lost)?;

    Ok(Exercise::new(erased::statement(&written, "bit"), move |work| {
        let own = ask_codeword(work, code.linear(), &zeros, &lost, codeword.clone());
        ask_message(work, code.linear(), own.as_ref());
    }))
}

fn ask_codeword(
    work: &mut Work,
    code: &LinearCode,
    zeros: &Bits,
    lost: &[usize],
    codeword: Option<Bits>,
) -> Option<Bits> {
    let columns = || join(lost.iter().map(|&place| code.parity_check.column(place)), ", ");
    let format = Word::new(code.n());
    let outcome = erased::outcome(&format, codeword.as_ref());

    erased::codeword_step(work, format, codeword)
        .wording(|| {
            Wording::new("codeword", "Fill in the lost bits, or write uncorrectable.").hints(
                "Each check of H is an equation, and the lost bits are its unknowns.",
                "Put 0 for each lost bit, and find the syndrome. Set those lost bits whose \
                 columns of H add up to it.",
                format!(
                    "With zeros the syndrome is {}, and the lost bits have the columns {}. \
                     {outcome}",
                    code.syndrome(zeros),
                    columns()
                ),
            )
        })
        .shows(|| [Exhibit::matrix("H", &code.parity_check)])
        .drawn(|| {
            let symbol =
                |(place, bit): (usize, char)| if lost.contains(&place) { '?' } else { bit };
            let word: String = zeros.digits().chars().enumerate().map(symbol).collect();
            bit_sums(&word, &code.parity_check, |_| "0".into())
        })
        .breaks_down(|_| column_piece(zeros, "H", &code.parity_check))
        .slip(Slip::NotCorrected.by("put zeros for the lost bits, and stop there"), || {
            Some(zeros.clone())
        })
        .explain(|entered| {
            Some(match entered {
                Some(word) if !code.contains(word) => {
                    "That word fails a check of H. Solve the checks for the lost bits.".into()
                }
                Some(_) => "That is a codeword. Does it keep the bits that arrived, and is it the \
                            only one that does?"
                    .into(),
                None => {
                    "One codeword fits better than any other. Try each way to fill the gaps.".into()
                }
            })
        })
        .ask()
}
