//! A block interleaver, against a burst.

use std::ops::Range;

use crate::algebra::Bits;
use crate::codes::convolutional::interleave;
use crate::given::{Given, Node, Result};
use crate::notation::text::{counted, join, listed};
use crate::notation::{read_bits, spaced};
use crate::step::format::{Count, Word};
use crate::step::{Describe, Effort, Slip, Table, Wording, Work};
use crate::tasks::working::charts::bar_chart;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const MOST_WORDS: usize = 32;
const LONGEST: usize = 64;

pub const TASK: Task = Task {
    name: "interleave",
    skill: "interleave",
    title: "Interleaving",
    topic: Topic::Detection,
    needs: &[],
    keys: &[
        Key::required("words", "The codewords, which are the rows"),
        Key::optional("burst", "How many bits in a row are wrong"),
        Key::optional("start", "The first bit of the burst, from 1"),
        Key::option("corrects", "How many errors the code corrects in a word", &["1", "2", "3"]),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let depth = draw.dice.within(3..=draw.level.of([4, 4, 5]));
    let length = draw.level.of([4, 5, 7]);
    let words: Vec<Bits> = (0..depth).map(|_| draw.dice.message(length)).collect();
    let burst = draw.dice.within(2..=depth + 2);
    let start = draw.dice.within(1..=depth * 2);
    draw.set("words", Node::list(words));
    draw.set("burst", burst);
    draw.set("start", start);
}

fn read_words(given: &Given) -> Result<Vec<Bits>> {
    let written = given.fields.list("words", "[1011, 0110, 1100]", MOST_WORDS)?;
    let words: Option<Vec<Bits>> = written.iter().map(|word| read_bits(word).ok()).collect();
    let is_block = |words: &Vec<Bits>| {
        words.len() > 1
            && words.iter().all(|word| word.len() == words[0].len() && word.len() <= LONGEST)
    };

    words.filter(is_block).ok_or_else(|| {
        let cause =
            format!("`words` must be two words or more, of one length up to {LONGEST} bits");
        given.fields.refuse("words", cause, "write it as in words: [1011, 0110, 1100]")
    })
}

fn prepare(given: &Given) -> Result<Exercise> {
    let fields = given.fields;
    let words = read_words(given)?;
    let depth = words.len();
    let sent = interleave(&words);
    let corrects = fields.count("corrects", 1..=LONGEST)?.unwrap_or(1);
    let start = fields.count("start", 1..=sent.len())?.unwrap_or(1);
    let burst = fields
        .count("burst", 1..=sent.len() + 1 - start)?
        .map(|burst| start - 1..start - 1 + burst);

    let hit = burst.as_ref().map_or(String::new(), |burst| {
        format!(" If bits {start} to {} are then wrong, how many errors has each word?", burst.end)
    });
    let statement = format!(
        "The words {} are written as rows, and sent by columns. What is sent?{hit} What is the \
         longest burst that is always corrected, if the code corrects {}?",
        join(&words, ", "),
        counted(corrects, "error")
    );
    Ok(Exercise::new(statement, move |work| {
        work.step("sent", Word::new(sent.len()).one_way(), sent.clone())
            .result()
            .wording(|| {
                Wording::new("sent", "Write the bits in the order that they are sent.").hints(
                    "Neighbours on the line then belong to different words.",
                    "Read down the first column, then down the second, and so on.",
                    format!("The columns read {}.", join(sent.blocks(depth), " ")),
                )
            })
            .shows(|| [Table::new(&[], words.iter().map(|word| vec![spaced(word)])).into()])
            .slip(Slip::NotInterleaved, || words.iter().flat_map(Bits::iter).collect())
            .ask();
        if let Some(burst) = &burst {
            ask_errors(work, depth, burst);
        }
        work.step("longest", Count, depth * corrects)
            .result()
            .wording(|| {
                Wording::new("longest", "How long a burst is always corrected?").hints(
                    "A burst is dealt out to the words in turn.",
                    "Multiply the number of words by the errors that each can take.",
                    format!("{depth} × {corrects} = {}.", depth * corrects),
                )
            })
            .slip(
                Slip::WrongOperand.by("use the length of a word, and not the number of words"),
                || words[0].len() * corrects,
            )
            .ask();
    }))
}

fn ask_errors(work: &mut Work, depth: usize, burst: &Range<usize>) {
    let hits = |word: usize| {
        Vec::from_iter(burst.clone().filter(|place| place % depth == word).map(|place| place + 1))
    };
    let errors: Vec<usize> = (0..depth).map(|word| hits(word).len()).collect();
    work.table("errors", Count, errors.clone())
        .result()
        .effort(Effort::Line)
        .wording(|| {
            Wording::new("errors", "How many of the wrong bits fall in each word?").hints(
                "The bits on the line come from each word in turn.",
                format!("Bit 1 is from word 1, and so is every bit {depth} further on."),
                format!("The words get {}.", join(&errors, ", ")),
            )
        })
        .operand_column("word", || 1..=depth)
        .headers(|| ["errors"])
        .figure(bar_chart("word", 1))
        .row_working(|row| {
            format!("The bits of the burst that are from word {}: {}.", row + 1, listed(hits(row)))
        })
        .ask();
}
