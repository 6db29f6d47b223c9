//! The codewords nearest to a word, in a code that need not be linear.

use super::USUAL;
use super::givens::{ANY_WORDS, word};
use crate::algebra::{SmallField, SymbolMatrix, Symbols, places_apart};
use crate::figure::{Figure, Sum, sum_wires};
use crate::given::{Code, Given, Refusal, Result};
use crate::notation::text::{counted, join};
use crate::step::format::{Count, SymbolRow};
use crate::step::{Breakdown, Describe, Effort, Exhibit, Wording, Work};
use crate::tasks::working::lists::shortened;
use crate::tasks::working::nearest::{
    RECEIVED, distance_wording, list_step, list_wording, statement,
};
use crate::tasks::working::symbol_codes::{random_code, symbol_code};
use crate::tasks::{CodeNeed, Draw, Exercise, Task};

const MOST_LISTED: usize = 20_000;
const MOST_COMPARED: usize = 32;

pub const TASK: Task = Task {
    name: "nearest",
    skill: "gf-nearest",
    title: "Nearest words over GF(q)",
    needs: &["gf-codebook", "nearest"],
    keys: &[RECEIVED],
    code: Some(CodeNeed {
        random: |dice, level| random_code(dice, level, "generator").with("field", 3).with("k", 2),
        ..ANY_WORDS
    }),
    numbers,
    prepare,
    ..USUAL
};

fn codewords(given: &Given) -> Result<SymbolMatrix> {
    if let Some(Code::SymbolWords(words)) = given.code {
        return Ok(SymbolMatrix::clone(words));
    }
    let code = symbol_code(given);
    if code.field.word_count(code.k) > MOST_LISTED {
        let cause = format!("this task lists every codeword, and takes up to {MOST_LISTED}");
        return Err(Refusal::new(&given.fields.at, cause, "ask for `decode`"));
    }
    Ok(code.generator.with_rows(code.generator.combinations()))
}

fn numbers(draw: &mut Draw) {
    let Ok(words) = codewords(&draw.given()) else { return };
    let mut rolls = (0..8).map(|_| draw.dice.symbols(words.field, words.width, words.width - 1));
    let received = rolls.find(|word| !words.rows.contains(word)).unwrap_or(vec![1; words.width]);
    draw.set("received", words.field.write_word(&received));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let words = codewords(given)?;
    let received = word(given, "received", words.field, words.width)?;

    let distance = |word: &Symbols| places_apart(word, &received);
    let least = words.rows.iter().map(distance).min().unwrap_or(0);
    let nearest: Vec<Symbols> =
        words.rows.iter().filter(|word| distance(word) == least).cloned().collect();

    Ok(Exercise::new(statement(&words.field.show_word(&received)), move |work| {
        ask_distance(work, &words, &received, least);
        ask_nearest(work, &words, &received, &nearest);
    }))
}

fn ask_distance(work: &mut Work, words: &SymbolMatrix, received: &[u8], least: usize) {
    work.step("distance", Count, least)
        .result()
        .effort(Effort::Line)
        .wording(|| {
            distance_wording(
                "Two words are as far apart as the number of places in which they differ, by \
                 whatever amount.",
                "List the codewords, and count the differences from each.",
                least,
            )
        })
        .breaks_down(|_| distances_piece(words, received))
        .ask();
}

fn ask_nearest(work: &mut Work, words: &SymbolMatrix, received: &[u8], nearest: &[Symbols]) {
    let field = words.field;
    let not_in_code = "No message encodes to that word. List the codewords, and choose among them.";
    list_step(work, SymbolRow::new(field, words.width), nearest, &words.rows, not_in_code)
        .wording(|| {
            let listed = shortened(nearest.iter().map(|word| field.show_word(word)), ", ");
            list_wording("These are the likeliest to have been sent.", &listed)
        })
        .figure_of(
            || (field, received.to_vec()),
            |(field, received), own, row| {
                differences(*field, received, own.get(row).or(own.last()))
            },
        )
        .ask();
}

/// The places in which a codeword of the student's differs from the received word.
fn differences(field: SmallField, received: &[u8], own: Option<&Symbols>) -> Figure {
    let join = |(&own, &received): (&u8, &u8)| (own != received).then(|| field.show(own));
    let sum = |own: &Symbols| Sum {
        joins: own.iter().zip(received).map(join).collect(),
        name: counted(places_apart(own, received), "change"),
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
    let distances: Vec<usize> =
        words.rows.iter().map(|word| places_apart(word, received)).collect();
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
    Some(Breakdown::new("a codeword at a time", TASK.skill, exercise))
}
