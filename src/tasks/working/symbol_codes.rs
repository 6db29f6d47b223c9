//! Codes over a small field as tasks take them, and their minimum distance.

use std::sync::Arc;

use crate::codes::symbol_code::{Coset, MOST_COSETS, MOST_WEIGHED, SymbolCode};
use crate::codes::weights::Weights;
use crate::given::random_code::template;
use crate::given::{Code, Dice, Fields, Given, Level, Refusal, Result};
use crate::step::format::NamedCount;
use crate::step::{Describe, Effort, Exhibit, Wording, Work};
use crate::tasks::CodeNeed;

pub const SYMBOL_CODE: CodeNeed = CodeNeed {
    phrase: "a linear code over GF(q)",
    fits: |code| code.symbols().is_some(),
    random: |dice, level| random_code(dice, level, "generator"),
};

/// `key` is the matrix that is given.
pub fn random_code(dice: &mut Dice, level: Level, key: &str) -> Fields {
    let sizes: &[(usize, usize, usize)] = level.of([
        &[(3, 4, 2), (3, 5, 2)],
        &[(3, 6, 3), (5, 4, 2), (5, 5, 3)],
        &[(4, 5, 3), (7, 5, 3), (5, 6, 4)],
    ]);
    let (q, n, k) = dice.pick(sizes);
    template("linear", key).with("field", q).with("n", n).with("k", k)
}

pub fn symbol_code(given: &Given) -> Arc<SymbolCode> {
    given.code.and_then(Code::symbols).expect("the task fits its code").clone()
}

pub fn weights(given: &Given, code: &SymbolCode) -> Result<Weights> {
    let cause =
        format!("the code and its dual both have more than the limit of {MOST_WEIGHED} words");
    code.weights().ok_or_else(|| Refusal::new(&given.fields.at, cause, "use a smaller code"))
}

pub fn distance(given: &Given, code: &SymbolCode) -> Result<usize> {
    Ok(weights(given, code)?.minimum_distance().unwrap_or(0))
}

pub fn cosets(given: &Given, code: &SymbolCode) -> Result<Vec<Coset>> {
    let cause = format!("this task lists every coset, and takes up to {MOST_COSETS}");
    code.cosets()
        .ok_or_else(|| Refusal::new(&given.fields.at, cause, "use a code with fewer check symbols"))
}

pub fn ask_distance(work: &mut Work, code: &SymbolCode, d: usize, is_result: bool) -> usize {
    work.step("dmin", NamedCount::DISTANCE, d)
        .result_if(is_result)
        .effort(Effort::Table)
        .shares("minimum distance", ())
        .wording(|| {
            Wording::new("d", "What is the minimum distance?").hints(
                "It is the least number of nonzero symbols in a nonzero codeword, which is also \
                 the fewest columns of H that depend on each other.",
                "A zero column of H gives 1. Two columns that are multiples of each other give 2. \
                 Failing that, look for three that combine to zero, and so on.",
                format!("Some {d} of the columns are dependent, and no fewer are."),
            )
        })
        .shows(|| [Exhibit::symbols("H", &code.check)])
        .explain(|&entered| {
            Some(match entered > d {
                true => "A lighter codeword exists. Try sums of multiples of the rows of G, and \
                         count nonzero symbols rather than adding them."
                    .into(),
                false => {
                    "No codeword is so light: that many columns of H are always independent.".into()
                }
            })
        })
        .ask()
}
