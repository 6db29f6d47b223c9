//! The codes and the words that these tasks are given.

use crate::algebra::{SmallField, SymbolMatrix, Symbols, places_apart};
use crate::codes::symbol_code::{Start, SymbolCode};
use crate::given::random_code::template;
use crate::given::{Code, Given, Result, read_symbols};
use crate::step::Exhibit;
use crate::tasks::working::encoding::Form;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, distance, random_code, symbol_code};
use crate::tasks::{CodeNeed, Draw};

pub const BY_CHECKS: CodeNeed =
    CodeNeed { random: |dice, level| random_code(dice, level, "parity-check"), ..SYMBOL_CODE };

pub const CYCLIC: CodeNeed = CodeNeed {
    phrase: "a cyclic code over GF(q)",
    fits: |code| code.symbols().is_some_and(|code| matches!(code.start, Start::Polynomial(..))),
    random: |dice, level| {
        let sizes: &[(usize, usize, usize)] = level.of([
            &[(3, 4, 2), (5, 4, 2)],
            &[(3, 8, 5), (7, 6, 4)],
            &[(4, 5, 3), (7, 6, 3), (3, 8, 4)],
        ]);
        let (q, n, k) = dice.pick(sizes);
        template("cyclic", "generator").with("field", q).with("n", n).with("k", k)
    },
};

pub const ANY_WORDS: CodeNeed = CodeNeed {
    phrase: "a code over GF(q)",
    fits: |code| matches!(code, Code::Symbols(_) | Code::SymbolWords(_)),
    ..SYMBOL_CODE
};

pub fn word(given: &Given, key: &str, field: SmallField, len: usize) -> Result<Symbols> {
    given.fields.required(key, &field.write_word(&vec![1; len.min(12)]), |text| {
        read_symbols(field, text, len, given.convention.order)
    })
}

/// A random codeword.
pub fn sent(draw: &mut Draw, code: &SymbolCode) -> Symbols {
    code.generator.combine_rows(&draw.dice.symbols(code.field, code.k, code.k))
}

/// The G that the part encodes by, and the words that say so.
pub fn generator(given: &Given, code: &SymbolCode) -> Result<(SymbolMatrix, &'static str)> {
    Ok(match (Form::of(given)?, &code.start) {
        (Some(Form::NonSystematic), Start::Polynomial(_, shifts)) => {
            (shifts.clone(), " as m(x)g(x)")
        }
        (None | Some(Form::NonSystematic), Start::Generator) => (code.generator.clone(), ""),
        _ => (code.systematic.clone(), " in systematic form"),
    })
}

/// The sentence that tells a decoder the `form` that [`generator`] gave.
pub fn encoded_as(form: &str) -> String {
    if form.is_empty() { String::new() } else { format!(" It was encoded{form}.") }
}

/// H, unless the problem shows it already.
pub fn shown_check(code: &SymbolCode, check: &SymbolMatrix) -> Option<Exhibit> {
    (code.start != Start::Check).then(|| Exhibit::symbols("H", check))
}

/// The minimum distance of a linear code or of a list of words.
pub fn least_distance(given: &Given) -> Result<usize> {
    let Some(Code::SymbolWords(words)) = given.code else {
        return distance(given, &symbol_code(given));
    };
    let words = &words.rows;
    let from_earlier =
        |index: usize| words[..index].iter().map(move |other| places_apart(&words[index], other));
    Ok((0..words.len()).flat_map(from_earlier).min().unwrap_or(0))
}
