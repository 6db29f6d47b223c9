//! Decoding a Reed–Muller code by majority logic.

use crate::algebra::{Bits, Matrix};
use crate::codes::reed_muller::{ReedMuller, Round};
use crate::given::{Code, Fields, Given, Origin, Result};
use crate::notation::text::{join, keyword};
use crate::step::format::{OrUncorrectable, Word};
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::charts::bit_sums;
use crate::tasks::working::lists::shortened;
use crate::tasks::working::xor;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "majority",
    skill: "majority",
    title: "Majority logic",
    topic: Topic::Bounds,
    needs: &["encode"],
    keys: &[
        Key::required("received", "The received word"),
        Key::option("method", "With this, `decode` means the same", &["majority"])
            .taking_over("decode", |method| keyword(method) == "majority"),
    ],
    code: Some(CodeNeed {
        phrase: "a Reed–Muller code",
        fits: |code| reed_muller(code).is_some(),
        random: |_, level| {
            Fields::default()
                .with("kind", "reed-muller")
                .with("r", 1)
                .with("m", level.of([3, 3, 4]))
        },
    }),
    numbers,
    prepare,
};

fn reed_muller(code: &Code) -> Option<ReedMuller> {
    let code = code.block().filter(|code| matches!(code.origin, Origin::Generator))?;
    ReedMuller::with_generator(&code.linear().generator)
}

fn numbers(draw: &mut Draw) {
    let Some(code) = draw.code.and_then(reed_muller) else { return };
    let generator = code.generator();
    let most = (1 << (code.m - code.r - 1)) - 1;
    let errors = draw.limit("errors").unwrap_or_else(|| draw.dice.within(1..=most));
    let received = &generator.combine_rows(&draw.dice.message(generator.height()))
        ^ &draw.dice.pattern(generator.width(), errors);
    draw.set("received", received);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = given.code.and_then(reed_muller).expect("the task fits its code");
    let generator = code.generator();
    let received = given.word("received", 1 << code.m)?;
    let rounds = code.rounds(&received);
    let message: Bits = rounds.iter().rev().flat_map(|round| round.decided.iter()).collect();

    // Nothing is known below a tie. The last round is read straight into the message.
    let tie = rounds.iter().position(Round::is_tied);
    let asked = tie.map_or(code.r, |tie| (tie + 1).min(code.r));
    let message = tie.is_none().then_some(message);

    let statement = format!(
        "Decode {received} by majority logic. Positions count from 0. A tied vote makes it \
         uncorrectable."
    );

    Ok(Exercise::new(statement, move |work| {
        for round in &rounds[..asked] {
            ask_votes(work, code, round);
            if !round.is_tied() {
                ask_rest(work, code, round);
            }
        }
        ask_results(work, &generator, message.clone());
    }))
}

fn ask_votes(work: &mut Work, code: ReedMuller, round: &Round) {
    let products = code.products(round.degree);
    let first = code.rows_below(round.degree) + 1;
    let ballots = |row: usize| {
        shortened(code.ballots(products[row]).iter().map(|places| join(places, "+")), " ")
    };
    let bits = |row: usize| {
        shortened(
            code.ballots(products[row])
                .into_iter()
                .map(|places| round.word.select(places).to_string()),
            " ",
        )
    };
    work.table(
        &format!("votes-{}", round.degree),
        Word::new(round.votes[0].len()),
        round.votes.clone(),
    )
    .wording(|| {
        Wording::new(
            "votes",
            "Each vote is the XOR of the bits at these positions. Give the votes on each row of G.",
        )
        .unaided(format!(
            "Give the votes on each row of degree {}, from the lowest position up.",
            round.degree
        ))
        .hints(
            "Over each set of positions this row adds up to 1, and every other row that is left \
             to 0.",
            "XOR the bits of each set. With no errors, all the votes would equal the row's \
             message bit.",
            format!("The votes are {}.", shortened(round.votes.iter().map(Bits::to_string), ", ")),
        )
    })
    .figure_of(
        || (code, products.clone(), round.word.clone()),
        |(code, products, word), _, row| {
            let ballots = code.ballots(products[row.min(products.len() - 1)]);
            let sets = ballots.into_iter().map(|places| Bits::from_ones(word.len(), places));
            bit_sums(&word.digits(), &Matrix::new(word.len(), sets), |vote| {
                format!("vote {}", vote + 1)
            })
        },
    )
    .column("row", || first..first + products.len())
    .operand_column("positions", || (0..products.len()).map(ballots))
    .headers(|| ["votes"])
    .row_working(|row| {
        format!("The sets hold {}, which add up to {}.", bits(row), round.votes[row])
    })
    .ask();
}

fn ask_rest(work: &mut Work, code: ReedMuller, round: &Round) {
    let products = code.products(round.degree);
    let words: Vec<Bits> = [round.word.clone()]
        .into_iter()
        .chain(round.decided.ones().map(|index| code.row(products[index])))
        .collect();
    work.step(&format!("rest-{}", round.degree), Word::new(round.word.len()), round.rest.clone())
        .wording(|| {
            Wording::new("rest", "Take off each row whose majority is 1. What is left?").hints(
                "An error spoils only one vote on each row, so the majority gives the message bit.",
                format!(
                    "The majorities are {}. XOR the rows that have a 1 into the word.",
                    round.decided
                ),
                format!(
                    "{} = {}.",
                    shortened(words.iter().map(Bits::to_string), " ⊕ "),
                    round.rest
                ),
            )
        })
        .shows(|| {
            [Exhibit::value("word", &round.word), Exhibit::value("votes", join(&round.votes, ", "))]
        })
        .breaks_down(|_| xor::piece(words.clone()))
        .ask();
}

fn ask_results(work: &mut Work, generator: &Matrix, message: Option<Bits>) {
    let outcome = |word: &Option<Bits>| {
        word.as_ref().map_or("A vote is tied, so it is uncorrectable.".into(), |word| {
            format!("That gives {word}.")
        })
    };
    let own = work
        .step("message", OrUncorrectable(Word::new(generator.height())), message.clone())
        .result()
        .wording(|| {
            Wording::new("message", "Write the message, in the order of G's rows.").hints(
                "What is left is the row of all ones, or nothing, with the errors.",
                "The first bit is the majority of what is left. The others are the majorities of \
                 the votes.",
                outcome(&message),
            )
        })
        .ask();
    let codeword = own.as_ref().map(|message| generator.combine_rows(message));
    let gave_up = own.is_none() && work.is_own("message");
    work.step("codeword", OrUncorrectable(Word::new(generator.width())), codeword.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Write the corrected word.").hints(
                "It is the message, encoded.",
                "XOR the rows of G that have a 1 in the message.",
                outcome(&codeword),
            )
        })
        .recalls(|| own.as_ref().map(|message| Exhibit::value("m", message)))
        .settled_if(gave_up)
        .ask();
}
