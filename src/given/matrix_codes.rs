//! Codes given by matrices, equations or a list of words.

use std::collections::HashSet;
use std::sync::Arc;

use super::code_keys::{dimension, length};
use super::{BlockCode, Code, Fields, Node, Origin, Result, StatedCode, equations};
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::LinearCode;
use crate::codes::properties::{NotLinear, check_linear};
use crate::limits;
use crate::notation::text::{excerpt, listed};
use crate::notation::{Convention, read_matrix};
use crate::step::{Exhibit, Table};

pub(super) const SOURCES: &[&str] =
    &["generator", "parity-check", "parity", "codewords", "equations"];

/// A linear code, and what its author gave to define it.
struct Definition {
    code: LinearCode,
    origin: Origin,
    /// Completes "A linear block code has".
    phrase: &'static str,
    exhibits: Vec<Exhibit>,
}

pub(super) fn linear(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let sources: Vec<&str> = SOURCES.iter().copied().filter(|key| fields.has(key)).collect();
    let Definition { code, origin, phrase, exhibits } = match sources[..] {
        ["generator"] => by_generator(fields, convention)?,
        ["parity-check"] => by_parity_check(fields, convention)?,
        ["generator", "parity-check"] => by_both_matrices(fields, convention)?,
        ["parity"] => by_parity(fields, convention)?,
        ["codewords"] => by_codewords(fields, convention)?,
        ["equations"] => by_equations(fields, convention)?,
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
    Ok(StatedCode::block(BlockCode::new(code, origin, convention), statement).showing(exhibits))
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
    let check = independent(fields, "parity-check", matrix(fields, "parity-check")?, "row")?;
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

fn by_equations(fields: &Fields, convention: Convention) -> Result<Definition> {
    let (code, lines) = equations::read(fields, convention.message_side)?;
    Ok(Definition {
        exhibits: lines.into_iter().map(Exhibit::Text).collect(),
        code,
        origin: Origin::Equations,
        phrase: "these check equations",
    })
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

pub(super) fn within_length(fields: &Fields, key: &str, n: usize) -> Result<()> {
    if n <= limits::CODE_LENGTH {
        return Ok(());
    }
    Err(fields.refuse(
        key,
        format!("n = {n} is past the limit of {}", limits::CODE_LENGTH),
        "use a shorter code",
    ))
}

/// Refuses a text with more bits or rows than any within the limits, before the slower work of
/// reading it.
fn within_size(fields: &Fields, key: &str, most_rows: usize) -> Result<()> {
    let text = fields.get(key).map(Node::text).unwrap_or_default();
    let count = |wanted: &[u8]| text.bytes().filter(|byte| wanted.contains(byte)).count();
    // One row too many, or one column, is left for a message that can name the size.
    if count(b"01") <= (most_rows + 1) * (limits::CODE_LENGTH + 1) && count(b";\n") <= 4 * most_rows
    {
        return Ok(());
    }
    let cause =
        format!("this is past the limit of {most_rows} rows of {} bits", limits::CODE_LENGTH);
    Err(fields.refuse(key, cause, "use a smaller code"))
}

fn matrix(fields: &Fields, key: &str) -> Result<Matrix> {
    within_size(fields, key, limits::CODE_LENGTH)?;
    let matrix = fields.required(key, "[100110, 010011, 001101]", read_matrix)?;
    within_length(fields, key, matrix.width().max(matrix.height()))?;
    Ok(matrix)
}

fn generator(fields: &Fields, convention: Convention) -> Result<Matrix> {
    let written = matrix(fields, "generator")?;
    // A single column, listed bit by bit, reads as one row.
    let generator = if written.height() == 1 { written } else { convention.oriented(&written) };
    independent(fields, "generator", generator, convention.vector_name())
}

pub(super) fn independent(
    fields: &Fields,
    key: &str,
    matrix: Matrix,
    noun: &str,
) -> Result<Matrix> {
    let Some((row, others)) = matrix.first_dependent_row() else { return Ok(matrix) };
    let fault = match &others[..] {
        [] => "is all zeros".into(),
        [other] => format!("repeats {noun} {}", other + 1),
        _ => format!(
            "is the sum of {noun}s {}",
            excerpt(&listed(others.iter().map(|other| other + 1)))
        ),
    };
    let help = match matrix.height() > matrix.width() {
        true => "the matrix may be transposed: check the convention `vectors`".into(),
        false => format!("correct that {noun}, or remove it"),
    };
    Err(fields.refuse(
        key,
        format!("the {noun}s are not independent: {noun} {} {fault}", row + 1),
        help,
    ))
}

fn both_matrices(fields: &Fields, convention: Convention) -> Result<LinearCode> {
    let code = LinearCode::from_generator(generator(fields, convention)?, convention.message_side);
    let check = independent(fields, "parity-check", matrix(fields, "parity-check")?, "row")?;
    let (n, checks) = (code.n(), code.n() - code.k());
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
    within_size(fields, "codewords", limits::TABLE_ROWS)?;
    // No word has spaces in it if the whole list is on one line.
    let read = |text: &str| match text.trim().contains(['\n', ';', ',']) {
        true => read_matrix(text),
        false => read_matrix(&text.split_whitespace().collect::<Vec<_>>().join(";")),
    };
    let words = fields.required("codewords", "[000, 011, 101, 110]", read)?;
    within_length(fields, "codewords", words.width())?;
    let mut seen = HashSet::new();
    let (cause, help) = match words.rows().iter().find(|&word| !seen.insert(word)) {
        _ if words.height() > limits::TABLE_ROWS => (
            format!("{} words is past the limit of {}", words.height(), limits::TABLE_ROWS),
            "give a generator matrix",
        ),
        Some(word) => {
            (format!("{} is listed twice", excerpt(&word.to_string())), "list each codeword once")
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
