//! Codes given by matrices, equations or a list of words.

use std::collections::HashSet;
use std::sync::Arc;

use super::code_keys::{dimension, length, within_length};
use super::matrix_text::{independent, matrix, word_rows};
use super::{BlockCode, Code, Fields, Origin, Result, StatedCode, both, equations};
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::LinearCode;
use crate::codes::properties::{NotLinear, check_linear};
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::excerpt;
use crate::step::{Exhibit, Table};

pub(super) const SOURCES: &[&str] =
    &["generator", "parity-check", "parity", "codewords", "equations", "spanned-by"];

/// A linear code, and what its author gave to define it.
pub(super) struct Definition {
    pub code: LinearCode,
    pub origin: Origin,
    /// Completes "A linear block code has".
    pub phrase: &'static str,
    pub exhibits: Vec<Exhibit>,
}

pub(super) fn linear(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let sources: Vec<&str> = SOURCES.iter().copied().filter(|key| fields.has(key)).collect();
    let mut warnings = Vec::new();
    let mut unreduced = None;
    let Definition { code, origin, phrase, exhibits } = match sources[..] {
        ["generator"] => by_generator(fields, convention)?,
        ["parity-check"] => by_parity_check(fields, convention)?,
        ["generator", "parity-check"] => by_both_matrices(fields, convention)?,
        ["parity"] => by_parity(fields, convention)?,
        ["codewords"] => by_codewords(fields, convention)?,
        ["equations"] => equations::read(fields, convention.message_side, &mut warnings)?,
        ["spanned-by"] => {
            let words = word_rows(fields, "spanned-by", limits::CODE_LENGTH)?;
            unreduced = Some(basis_among(&words, convention));
            by_span(&words, convention)
        }
        [] => {
            let help = format!("add one of {}", SOURCES.join(", "));
            return Err(fields.refuse("kind", "nothing here defines the code", help));
        }
        [first, .., last] | [first @ last] => {
            let cause = format!("`{first}` and `{last}` both define the code");
            return Err(fields.refuse(last, cause, "keep one of them"));
        }
    };

    let n = code.n();
    let k = code.k();
    if k == 0 || k == n {
        let lack = if k == 0 { "message" } else { "check" };
        let cause = format!("this code has n = {n} and k = {k}, so it has no {lack} bits");
        return Err(fields.refuse(sources[0], cause, "give a code with k between 1 and n − 1"));
    }

    let statement = format!("A linear block code has {phrase}.");
    let stated = StatedCode::block(BlockCode::new(code, origin, convention), statement);
    Ok(StatedCode { warnings, unreduced, ..stated.showing(exhibits) })
}

fn by_generator(fields: &Fields, convention: Convention) -> Result<Definition> {
    let generator = generator(fields, convention)?;
    Ok(Definition {
        exhibits: vec![Exhibit::matrix("G", &convention.oriented(&generator))],
        code: LinearCode::from_generator(generator, convention.message_side),
        origin: Origin::Generator,
        phrase: "the generator matrix G",
    })
}

fn by_parity_check(fields: &Fields, convention: Convention) -> Result<Definition> {
    let check = parity_check(fields)?;
    Ok(Definition {
        exhibits: vec![Exhibit::matrix("H", &check)],
        code: LinearCode::from_parity_check(check, convention.message_side),
        origin: Origin::ParityCheck,
        phrase: "the parity-check matrix H",
    })
}

fn by_both_matrices(fields: &Fields, convention: Convention) -> Result<Definition> {
    let code = both_matrices(fields, convention)?;
    Ok(Definition {
        exhibits: vec![
            Exhibit::matrix("G", &convention.oriented(&code.generator)),
            Exhibit::matrix("H", &code.parity_check),
        ],
        code,
        origin: Origin::BothMatrices,
        phrase: "the matrices G and H",
    })
}

fn by_parity(fields: &Fields, convention: Convention) -> Result<Definition> {
    let side = convention.message_side;
    let parity = convention.oriented(&matrix(fields, "parity")?);
    within_length(fields, "parity", parity.height() + parity.width())?;
    Ok(Definition {
        exhibits: vec![Exhibit::matrix("P", &convention.oriented(&parity))],
        code: LinearCode::from_generator(side.identity_beside(&parity), side),
        origin: Origin::Parity,
        phrase: "the parity matrix P",
    })
}

fn by_codewords(fields: &Fields, convention: Convention) -> Result<Definition> {
    let words = linear_words(fields)?;
    let rows = Matrix::new(words[0].len(), words.iter().cloned());
    Ok(Definition {
        exhibits: vec![word_list(&words)],
        code: LinearCode::spanned_by(&rows, convention.message_side),
        origin: Origin::Codewords(words),
        phrase: "these codewords",
    })
}

fn by_span(words: &Matrix, convention: Convention) -> Definition {
    Definition {
        exhibits: vec![word_list(words.rows())],
        code: LinearCode::from_generator(words.reduced(), convention.message_side),
        origin: Origin::Generator,
        phrase: "the sums of these words as its codewords. Its G is their reduced row echelon form",
    }
}

/// The span of these words, whose G is those that do not depend on earlier ones.
fn basis_among(words: &Matrix, convention: Convention) -> Code {
    let (_, independent) = words.transposed().reduced_on(0..words.height());
    let basis =
        Matrix::new(words.width(), independent.iter().map(|&row| words.rows()[row].clone()));
    let code = LinearCode::from_generator(basis, convention.message_side);
    Code::Block(Arc::new(BlockCode::new(code, Origin::Generator, convention)))
}

pub(super) fn words(fields: &Fields, _: Convention) -> Result<StatedCode> {
    let words = distinct_words(fields)?;
    if length(fields)?.is_some_and(|n| n != words[0].len()) {
        return Err(fields.refuse(
            "n",
            format!("these words have n = {}", words[0].len()),
            "correct n, or leave it out",
        ));
    }
    if dimension(fields)?.is_some_and(|k| 1usize.checked_shl(k as u32) != Some(words.len())) {
        return Err(fields.refuse(
            "k",
            format!("there are {} words here, which is not 2^k", words.len()),
            "leave k out",
        ));
    }
    let exhibit = word_list(&words);
    Ok(StatedCode::new(
        Code::Words(Arc::new(words)),
        "A block code has these codewords.".into(),
        Vec::new(),
    )
    .showing([exhibit]))
}

fn word_list(words: &[Bits]) -> Exhibit {
    let across = (28 / (words[0].len() + 2)).max(1);
    Table::new(&[], words.chunks(across).map(|row| row.iter().map(Bits::to_string).collect()))
        .into()
}

fn generator(fields: &Fields, convention: Convention) -> Result<Matrix> {
    let written = matrix(fields, "generator")?;
    // A single column, listed bit by bit, reads as one row.
    let generator = if written.height() == 1 { written } else { convention.oriented(&written) };
    independent(fields, "generator", generator, convention.vector_name())
}

/// H with n − k rows. A taller one with independent columns can only be written the other way up.
fn parity_check(fields: &Fields) -> Result<Matrix> {
    let written = matrix(fields, "parity-check")?;
    if written.height() > written.width() && written.rank() == written.width() {
        return Ok(written.transposed());
    }
    independent(fields, "parity-check", written, "row")
}

fn both_matrices(fields: &Fields, convention: Convention) -> Result<LinearCode> {
    let (generator, check) = both(generator(fields, convention), parity_check(fields))?;
    let code = LinearCode::from_generator(generator, convention.message_side);
    let n = code.n();
    let checks = code.n() - code.k();
    let failing = code.generator.rows().iter().position(|row| !check.dot_rows(row).is_zero());
    let cause = match failing {
        _ if (check.height(), check.width()) != (checks, n) => {
            format!(
                "H is {} × {}, but this G needs it to be {checks} × {n}",
                check.height(),
                check.width()
            )
        }
        Some(row) => {
            format!("G·Hᵀ is not 0: {} {} of G fails a check", convention.vector_name(), row + 1)
        }
        None => return Ok(LinearCode { parity_check: check, ..code }),
    };
    Err(fields.refuse("parity-check", cause, "correct H, or leave it out"))
}

fn distinct_words(fields: &Fields) -> Result<Vec<Bits>> {
    let words = word_rows(fields, "codewords", limits::TABLE_ROWS)?;
    let mut seen = HashSet::new();
    let (cause, help) = match words.rows().iter().position(|word| !seen.insert(word)) {
        _ if words.height() > limits::TABLE_ROWS => (
            format!("{} words is past the limit of {}", words.height(), limits::TABLE_ROWS),
            "give a generator matrix",
        ),
        Some(row) => {
            let cause = format!("{} is listed twice", excerpt(&words.rows()[row].to_string()));
            let row = (row, words.height());
            return Err(fields.refuse_row("codewords", row, cause, "list each codeword once"));
        }
        None if words.height() < 2 => {
            ("a code needs two words or more".into(), "list every codeword")
        }
        None => return Ok(words.rows().to_vec()),
    };
    Err(fields.refuse("codewords", cause, help))
}

fn linear_words(fields: &Fields) -> Result<Vec<Bits>> {
    let words = distinct_words(fields)?;
    let short = |word: &Bits| excerpt(&word.to_string());
    let fault = match check_linear(&words) {
        Ok(()) => return Ok(words),
        Err(NotLinear::NoZeroWord) => "the all-zero word is missing".into(),
        Err(NotLinear::MissingSum(a, b)) => {
            format!("{} + {} = {} is missing", short(&a), short(&b), short(&(&a ^ &b)))
        }
    };
    Err(fields.refuse(
        "codewords",
        format!("these words are not a linear code: {fault}"),
        "correct the list, or write kind: words",
    ))
}
