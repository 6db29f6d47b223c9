//! Whether a code is linear, cyclic, perfect, and a Hamming code.

use num_bigint::BigUint;

use super::USUAL;
use super::givens::{ANY_WORDS, CYCLIC, least_distance};
use crate::algebra::{SymbolMatrix, Symbols};
use crate::codes::bounds::sphere;
use crate::codes::weights::correctable_errors;
use crate::figure::spheres;
use crate::given::{Code, Given, Result};
use crate::step::format::YesNo;
use crate::step::{Describe, Question, Wording, Work};
use crate::tasks::working::symbol_codes::{random_code, symbol_code};
use crate::tasks::{CodeNeed, Exercise, Task};

pub const TASK: Task = Task {
    name: "classify",
    skill: "gf-classify",
    title: "Classify a code over GF(q)",
    needs: &["gf-distance", "classify"],
    code: Some(CodeNeed {
        random: |dice, level| match dice.one_in(3) {
            true => (CYCLIC.random)(dice, level),
            false => random_code(dice, level, "generator"),
        },
        ..ANY_WORDS
    }),
    prepare,
    ..USUAL
};

/// What settles each of the four questions.
struct Facts {
    /// The number of codewords.
    size: BigUint,
    /// The dimension of their span.
    rank: usize,
    d: usize,
    /// The words within t of one codeword.
    ball: BigUint,
    /// All the words of the code's length.
    space: BigUint,
    is_linear: bool,
    holds_shifts: bool,
}

/// Words that span the code, its size, and whether their shifts are all in it.
fn outline(given: &Given) -> (SymbolMatrix, BigUint, bool) {
    let turned = |word: &Symbols| [&word[1..], &word[..1]].concat();
    if let Some(Code::SymbolWords(words)) = given.code {
        let holds_shifts = words.rows.iter().all(|word| words.rows.contains(&turned(word)));
        return (SymbolMatrix::clone(words), BigUint::from(words.rows.len()), holds_shifts);
    }

    let code = symbol_code(given);
    let size = BigUint::from(code.field.size()).pow(code.k as u32);
    let holds_shifts = code.generator.rows.iter().all(|row| code.contains(&turned(row)));
    (code.generator.clone(), size, holds_shifts)
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (rows, size, holds_shifts) = outline(given);
    let q = rows.field.size();
    let rank = rows.rank();
    let d = least_distance(given)?;
    let facts = Facts {
        is_linear: size == BigUint::from(q).pow(rank as u32),
        ball: sphere(rows.width, correctable_errors(d), q),
        space: BigUint::from(q).pow(rows.width as u32),
        size,
        rank,
        d,
        holds_shifts,
    };

    let statement = "Say whether the code is linear, cyclic, perfect, and a Hamming code.";
    Ok(Exercise::new(statement, move |work| walk(work, &facts)))
}

fn walk(work: &mut Work, facts: &Facts) {
    let Facts { size, rank, d, ball, space, is_linear, holds_shifts } = facts;
    let is_perfect = size * ball == *space;

    let test = "Sums and multiples of codewords must be codewords.";
    let working =
        || format!("The words span a space of dimension {rank}, and there are {size} of them.");
    class_step(work, "linear", "Is the code linear?", *is_linear, test, working).ask();

    let test = "It must be linear, and the shift of each basis word must be a codeword.";
    let working =
        || format!("The shifts are {}all codewords.", if *holds_shifts { "" } else { "not " });
    let is_cyclic = *holds_shifts && *is_linear;
    class_step(work, "cyclic", "Is the code cyclic?", is_cyclic, test, working).ask();

    let test = "The spheres of radius t must fill the space. One holds C(n, i)(q − 1)ⁱ words at \
                each distance i.";
    let working = || format!("With d = {d}, they hold {size} × {ball} of the {space} words.");
    class_step(work, "perfect", "Is the code perfect?", is_perfect, test, working)
        .drawn(|| spheres(*d))
        .ask();

    let test = "That is a perfect linear code with d = 3.";
    let working = || format!("Here d = {d}.");
    let is_hamming = *is_linear && is_perfect && *d == 3;
    class_step(work, "hamming", "Is it a Hamming code?", is_hamming, test, working).ask();
}

fn class_step<'w, 'a>(
    work: &'w mut Work<'a>,
    step: &str,
    prompt: &str,
    answer: bool,
    test: &str,
    working: impl FnOnce() -> String,
) -> Question<'w, 'a, YesNo> {
    work.step(step, YesNo, answer)
        .result()
        .wording(|| {
            Wording::new(step, prompt).hints(
                "Go back to the definition.",
                test,
                format!("{} So the answer is {}.", working(), if answer { "yes" } else { "no" }),
            )
        })
        .explain(|_| Some(test.into()))
}
