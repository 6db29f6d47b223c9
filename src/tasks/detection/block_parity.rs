//! Parity along the rows and the columns of a block.

use super::parity::{PARITY, Parity, words};
use crate::algebra::{Bits, Matrix};
use crate::figure::bordered_block;
use crate::given::{Given, Node, Result};
use crate::notation::text::{join, listed};
use crate::step::format::{Indices, Word};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "block-parity",
    skill: "block-parity",
    title: "Two-dimensional parity",
    topic: Topic::Detection,
    needs: &["parity-bit"],
    keys: &[
        Key::optional("words", "The rows to protect"),
        Key::optional("received", "In place of `words`: a block with its parity row and column"),
        PARITY,
    ],
    code: None,
    numbers,
    prepare,
};

fn counts(block: &Matrix) -> Vec<usize> {
    block.rows().iter().map(Bits::weight).collect()
}

/// Each row with its parity bit.
fn with_bits(block: &Matrix, parity: Parity) -> Matrix {
    let extended = |row: &Bits| row.iter().chain([parity.bit(row.weight())]).collect();
    Matrix::new(block.width() + 1, block.rows().iter().map(extended))
}

fn numbers(draw: &mut Draw) {
    let width = draw.limit("length").unwrap_or(draw.level.of([5, 7, 7])).max(1);
    let block = Matrix::new(width, (0..draw.level.of([4, 5, 5])).map(|_| draw.dice.message(width)));
    let is_received = draw.fields.has("received") || (draw.is_drill && draw.level.number() == 3);
    if !is_received {
        return draw.set("words", Node::list(block.rows()));
    }

    let parity = Parity::read(&draw.given()).unwrap_or(Parity { is_odd: false });
    let mut rows =
        with_bits(&with_bits(&block, parity).transposed(), parity).transposed().rows().to_vec();
    let row = draw.dice.below(block.height());
    let column = draw.dice.below(width);
    rows[row] = &rows[row] ^ &Bits::unit(width + 1, column);
    draw.set("received", Node::list(rows));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let parity = Parity::read(given)?;
    if given.fields.has("received") && given.fields.has("words") {
        return Err(given.fields.refuse(
            "words",
            "a part either sends `words` or checks what is `received`",
            "make it two parts",
        ));
    }
    let is_received = given.fields.has("received");
    let block = words(given, if is_received { "received" } else { "words" })?;
    let shown = [Exhibit::matrix("block", &block)];

    let name = parity.name();
    let exercise = if is_received {
        let statement = format!(
            "This block arrives with {name} parity in its last row and column. Where is the \
             error? Count from 1 at the top left."
        );
        Exercise::new(statement, move |work| locate(work, &block, parity))
    } else {
        let statement = format!("Add {name} parity to the rows and the columns of this block.");
        Exercise::new(statement, move |work| protect(work, &block, parity))
    };
    Ok(exercise.showing(shown))
}

/// Each bit, or `count` gaps for them.
fn typed(bits: Option<&Bits>, count: usize) -> Vec<String> {
    bits.map_or("·".repeat(count), Bits::digits).chars().map(String::from).collect()
}

fn protect(work: &mut Work, block: &Matrix, parity: Parity) {
    let rows = parity
        .step(work, "row-bits", "row", &counts(block))
        .figure_of(
            || block.clone(),
            |block, own| bordered_block(block, &typed(own, block.height()), &[]),
        )
        .ask();
    let columns = parity
        .step(work, "column-bits", "column", &counts(&block.transposed()))
        .figure_of(
            || (block.clone(), rows.clone()),
            |(block, rows), own| {
                bordered_block(block, &typed(Some(rows), 0), &typed(own, block.width()))
            },
        )
        .ask();

    let corner = |bits: &Bits| Bits::from_iter([parity.bit(bits.weight())]);
    work.step("corner", Word::new(1), corner(&rows))
        .result()
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("corner", "Give the bit in the corner.").hints(
                "The parity bits make a column of their own, which is protected too.",
                "Find the parity bit of the rows' parity bits.",
                format!("{rows} needs {}.", corner(&rows)),
            )
        })
        .recalls(|| [Exhibit::value("row bits", &rows), Exhibit::value("column bits", &columns)])
        // With odd parity, the last row and the last column can ask for different bits.
        .ties(|| [corner(&columns)])
        .explain(|_| {
            Some(format!("With it, the row bits must have an {} number of ones.", parity.name()))
        })
        .ask();
}

fn locate(work: &mut Work, block: &Matrix, parity: Parity) {
    let lines = [counts(block), counts(&block.transposed())];
    let failing = |counts: &[usize]| {
        Vec::from_iter((1..=counts.len()).filter(|&line| parity.bit(counts[line - 1])))
    };
    let failed = lines.each_ref().map(|counts| failing(counts));

    // Odd parity cannot hold in both the last row and the last column of some blocks.
    let has_false_alarm = parity.is_odd && (block.height() + block.width()) % 2 == 1;
    let is_false_alarm = |side: usize| {
        has_false_alarm
            && failed[side].len() > failed[1 - side].len()
            && failed[side].last() == Some(&lines[side].len())
    };

    for (side, noun) in ["row", "column"].into_iter().enumerate() {
        let counts = &lines[side];
        let mut failing = failed[side].clone();
        if is_false_alarm(side) {
            failing.pop();
        }

        work.step(noun, Indices(1..=counts.len()), failing.clone())
            .result()
            .wording(|| {
                Wording::new(noun, format!("Which {noun} fails its check, if any?")).hints(
                    "One wrong bit upsets its own row and its own column, and no others.",
                    format!(
                        "Count the ones of each {noun}, its parity bit included. Look for a count \
                         that is not {}.",
                        parity.name()
                    ),
                    format!(
                        "The counts are {}, which points to {}.",
                        join(counts, ", "),
                        listed(&failing)
                    ),
                )
            })
            .drawn(|| {
                let numbers =
                    |count: usize| Vec::from_iter((1..=count).map(|line| line.to_string()));
                bordered_block(block, &numbers(block.height()), &numbers(block.width()))
            })
            // A line that raises a false alarm does fail its check, which is what is asked.
            .synonyms(|| is_false_alarm(side).then(|| failed[side].clone()))
            .slip(Slip::WrongEnd, || {
                failing.iter().rev().map(|line| counts.len() + 1 - line).collect()
            })
            .ask();
    }
}
