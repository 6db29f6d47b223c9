//! What can be asked of any list of words, linear or not.

use super::USUAL;
use super::cyclic::CYCLIC;
use super::encode::word;
use crate::algebra::SmallField;
use crate::algebra::{SymbolMatrix, Symbols};
use crate::codes::bounds::sphere;
use crate::codes::weights::correctable_errors;
use crate::figure::{Figure, Sum, spheres, sum_wires};
use crate::given::{Code, Given, Refusal, Result};
use crate::notation::text::{counted, join};
use crate::step::format::{Count, SymbolRow, YesNo};
use crate::step::{Breakdown, Exhibit};
use crate::step::{Describe, Effort, Wording};
use crate::tasks::working::entropies::shortened;
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, distance, random_code, symbol_code};
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task};
use num_bigint::BigUint;

const MOST_LISTED: usize = 20_000;
const MOST_COMPARED: usize = 32;

pub const ANY_WORDS: CodeNeed = CodeNeed {
    phrase: "a code over GF(q)",
    fits: |code| matches!(code, Code::Symbols(_) | Code::SymbolWords(_)),
    ..SYMBOL_CODE
};

pub const CLASSIFY: Task = Task {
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
    prepare: prepare_classes,
    ..USUAL
};

pub const NEAREST: Task = Task {
    name: "nearest",
    skill: "gf-nearest",
    title: "Nearest words over GF(q)",
    needs: &["gf-codebook", "nearest"],
    keys: &[Key::required("received", "The word that arrives")],
    code: Some(CodeNeed {
        random: |dice, level| random_code(dice, level, "generator").with("field", 3).with("k", 2),
        ..ANY_WORDS
    }),
    numbers,
    prepare: prepare_nearest,
    ..USUAL
};

fn codewords(given: &Given) -> Result<SymbolMatrix> {
    if let Some(Code::SymbolWords(words)) = given.code {
        return Ok(SymbolMatrix::clone(words));
    }
    let code = symbol_code(given);
    let cause = format!("this task lists every codeword, and takes up to {MOST_LISTED}");
    let size = code
        .field
        .words_within(code.k, MOST_LISTED)
        .ok_or_else(|| Refusal::new(&given.fields.at, cause, "ask for `decode`"))?;
    Ok(code.generator.with_rows(
        (0..size)
            .map(|number| code.generator.combine_rows(&code.field.word(number, code.k)))
            .collect(),
    ))
}

fn apart(left: &[u8], right: &[u8]) -> usize {
    left.iter().zip(right).filter(|(a, b)| a != b).count()
}

pub fn least_distance(given: &Given) -> Result<usize> {
    let Some(Code::SymbolWords(words)) = given.code else {
        return distance(given, &symbol_code(given));
    };
    let pairs = words
        .rows
        .iter()
        .enumerate()
        .flat_map(|(index, word)| words.rows[..index].iter().map(|other| apart(word, other)));
    Ok(pairs.min().unwrap_or(0))
}

/// Words that span the code, its size, and whether their shifts are all in it.
fn outline(given: &Given) -> (SymbolMatrix, BigUint, bool) {
    let turned = |word: &Symbols| [&word[1..], &word[..1]].concat();
    match given.code {
        Some(Code::SymbolWords(words)) => (
            SymbolMatrix::clone(words),
            BigUint::from(words.rows.len()),
            words.rows.iter().all(|word| words.rows.contains(&turned(word))),
        ),
        _ => {
            let code = symbol_code(given);
            (
                code.generator.clone(),
                BigUint::from(code.field.size()).pow(code.k as u32),
                code.generator.rows.iter().all(|row| code.contains(&turned(row))),
            )
        }
    }
}

fn prepare_classes(given: &Given) -> Result<Exercise> {
    let (rows, size, is_cyclic) = outline(given);
    let (q, n, d) = (rows.field.size(), rows.width, least_distance(given)?);
    let (ball, space) = (sphere(n, correctable_errors(d), q), BigUint::from(q).pow(n as u32));
    let is_linear = size == BigUint::from(q).pow(rows.rank() as u32);
    let is_perfect = &size * &ball == space;

    let questions = [
        (
            "linear",
            "Is the code linear?",
            is_linear,
            "Sums and multiples of codewords must be codewords.",
            format!(
                "The words span a space of dimension {}, and there are {size} of them.",
                rows.rank()
            ),
        ),
        (
            "cyclic",
            "Is the code cyclic?",
            is_cyclic && is_linear,
            "It must be linear, and the shift of each basis word must be a codeword.",
            format!("The shifts are {}all codewords.", if is_cyclic { "" } else { "not " }),
        ),
        (
            "perfect",
            "Is the code perfect?",
            is_perfect,
            "The spheres of radius t must fill the space. One holds C(n, i)(q − 1)ⁱ words at each \
             distance i.",
            format!("With d = {d}, they hold {size} × {ball} of the {space} words."),
        ),
        (
            "hamming",
            "Is it a Hamming code?",
            is_linear && is_perfect && d == 3,
            "That is a perfect linear code with d = 3.",
            format!("Here d = {d}."),
        ),
    ];
    Ok(Exercise::new(
        "Say whether the code is linear, cyclic, perfect, and a Hamming code.",
        move |work| {
            for (step, prompt, answer, test, working) in &questions {
                let question = work
                    .step(step, YesNo, *answer)
                    .result()
                    .wording(|| {
                        Wording::new(*step, *prompt).hints(
                            "Go back to the definition.",
                            *test,
                            format!(
                                "{working} So the answer is {}.",
                                if *answer { "yes" } else { "no" }
                            ),
                        )
                    })
                    .explain(|_| Some((*test).into()));
                if *step == "perfect" { question.drawn(|| spheres(d)) } else { question }.ask();
            }
        },
    ))
}

fn numbers(draw: &mut Draw) {
    let Ok(words) = codewords(&draw.given()) else { return };
    let mut rolls = (0..8).map(|_| draw.dice.symbols(words.field, words.width, words.width - 1));
    let received = rolls.find(|word| !words.rows.contains(word)).unwrap_or(vec![1; words.width]);
    draw.set("received", words.field.write_word(&received));
}

fn prepare_nearest(given: &Given) -> Result<Exercise> {
    let words = codewords(given)?;
    let (field, received) = (words.field, word(given, "received", words.field, words.width)?);
    let least = words.rows.iter().map(|word| apart(word, &received)).min().unwrap_or(0);
    let nearest: Vec<Symbols> =
        words.rows.iter().filter(|word| apart(word, &received) == least).cloned().collect();
    let statement = format!(
        "Find the distance from {} to the code, and every codeword that is so near.",
        field.show_word(&received)
    );

    Ok(Exercise::new(statement, move |work| {
        work.step("distance", Count, least)
            .result()
            .effort(Effort::Line)
            .wording(|| {
                Wording::new("distance", "How far is the word from the code?").hints(
                    "Two words are as far apart as the number of places in which they differ, by \
                     whatever amount.",
                    "List the codewords, and count the differences from each.",
                    format!("The least is {least}."),
                )
            })
            .breaks_down(|_| distances_piece(&words, &received))
            .ask();
        work.table("nearest", SymbolRow::new(field, words.width), nearest.clone())
            .result()
            .effort(Effort::Line)
            .wording(|| {
                Wording::new("nearest", "List every codeword at that distance.").hints(
                    "These are the likeliest to have been sent.",
                    "Pick out the codewords with the least distance.",
                    format!(
                        "That leaves {}.",
                        shortened(nearest.iter().map(|word| field.show_word(word)), ", ")
                    ),
                )
            })
            .row_working(|row| {
                format!("No codeword is nearer than {}.", field.show_word(&nearest[row]))
            })
            .in_any_order(|word| {
                if words.rows.contains(word) {
                    "That is a codeword, but another is nearer."
                } else {
                    "No message encodes to that word. List the codewords, and choose among them."
                }
            })
            .figure_of(
                || (field, received.clone()),
                |(field, received), own, row| {
                    differences(*field, received, own.get(row).or(own.last()))
                },
            )
            .pinned(|| Some("List them in the order of their messages.".into()))
            .ask();
    }))
}

/// The places in which a codeword of the student's differs from the received word.
fn differences(field: SmallField, received: &[u8], own: Option<&Symbols>) -> Figure {
    let join = |(&own, &received): (&u8, &u8)| (own != received).then(|| field.show(own));
    let sum = |own: &Symbols| Sum {
        joins: own.iter().zip(received).map(join).collect(),
        name: counted(apart(own, received), "change"),
        is_lit: true,
    };
    let word: Vec<String> = received.iter().map(|&symbol| field.show(symbol)).collect();
    sum_wires(&word, &Vec::from_iter(own.map(sum)))
}

fn distances_piece(words: &SymbolMatrix, received: &[u8]) -> Option<Breakdown> {
    if words.rows.len() > MOST_COMPARED {
        return None;
    }

    let shown: Vec<String> = words.rows.iter().map(|word| words.field.show_word(word)).collect();
    let distances: Vec<usize> = words.rows.iter().map(|word| apart(word, received)).collect();
    let least = distances.iter().copied().min()?;
    let statement = format!("Compare {} with each codeword.", words.field.show_word(received));
    let exercise = Exercise::new(statement, move |work| {
        work.table("distances", Count, distances.clone())
            .wording(|| {
                Wording::new("distances", "In how many places does each differ from the word?")
                    .hints(
                        "A place counts once, by whatever amount it differs.",
                        "Go along the two words together.",
                        format!("The counts are {}.", join(&distances, ", ")),
                    )
            })
            .column("codeword", || &shown)
            .row_working(|row| {
                format!("{} differs in {}.", shown[row], counted(distances[row], "place"))
            })
            .ask();

        work.step("least", Count, least)
            .result()
            .wording(|| {
                Wording::new("least", "Which count is the least?").hints(
                    "The nearest codeword settles the distance.",
                    "Look along the counts.",
                    format!("It is {least}."),
                )
            })
            .recalls(|| [Exhibit::value("counts", join(&distances, ", "))])
            .ask();
    });
    Some(Breakdown::new("a codeword at a time", NEAREST.skill, exercise))
}
