//! One parity bit for each word.

use crate::algebra::{Bits, Matrix};
use crate::given::{Given, Node, Result};
use crate::notation::read_matrix;
use crate::notation::text::join;
use crate::step::format::{Count, Word};
use crate::step::{Describe, Effort, Exhibit, Question, Slip, Wording, Work};
use crate::tasks::working::charts::picked_bits;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub(super) const PARITY: Key =
    Key::option("parity", "Whether each count of ones is to be even or odd", &["even", "odd"]);

pub const TASK: Task = Task {
    name: "parity-bit",
    skill: "parity-bit",
    title: "Parity bits",
    topic: Topic::Detection,
    needs: &[],
    keys: &[Key::required("words", "The words to protect"), PARITY],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let length = draw.limit("length").unwrap_or(draw.level.of([5, 7, 8])).max(1);
    let words = Node::list((0..draw.level.of([4, 5, 6])).map(|_| draw.dice.message(length)));
    draw.set("words", words);
    let parity = draw.dice.pick(&["even", draw.level.of(["even", "odd", "odd"])]);
    draw.set("parity", parity);
}

#[derive(Clone, Copy)]
pub(super) struct Parity {
    pub is_odd: bool,
}

impl Parity {
    pub fn read(given: &Given) -> Result<Self> {
        let is_odd = given.fields.choice("parity", &[("even", false), ("odd", true)])?;
        Ok(Self { is_odd: is_odd.unwrap_or(false) })
    }

    pub fn name(self) -> &'static str {
        if self.is_odd { "odd" } else { "even" }
    }

    /// The bit that a word with so many ones needs.
    pub fn bit(self, ones: usize) -> bool {
        (ones % 2 == 1) != self.is_odd
    }

    /// Begins a step for the bits of lines that have these counts of ones.
    pub fn step<'w, 'a>(
        self,
        work: &'w mut Work<'a>,
        step: &str,
        noun: &str,
        counts: &[usize],
    ) -> Question<'w, 'a, Word> {
        let bits: Bits = counts.iter().map(|&ones| self.bit(ones)).collect();
        work.step(step, Word::new(counts.len()), bits.clone())
            .result()
            .wording(|| {
                Wording::new(
                    step.replace('-', " "),
                    format!("Give the parity bit of each {noun}, in order."),
                )
                .hints(
                    format!(
                        "With its parity bit, each {noun} has an {} number of ones.",
                        self.name()
                    ),
                    format!(
                        "Write 0 where the count is {} already, and 1 where it is not.",
                        self.name()
                    ),
                    format!("The counts {} give {bits}.", join(counts, ", ")),
                )
            })
            .slip(Slip::OtherParity, || bits.iter().map(|bit| !bit).collect())
            .explain(|entered| {
                let place = (entered ^ &bits).ones().next()? + 1;
                Some(format!(
                    "Count the ones of {noun} {place} again, with your bit. There must be an {} \
                     number.",
                    self.name()
                ))
            })
    }
}

pub(super) fn words(given: &Given, key: &str) -> Result<Matrix> {
    let words = given.fields.required(key, "[1011001, 0110100]", read_matrix)?;
    given.table_fits(
        words.height().max(words.width()),
        words.height().min(words.width()),
        "xor",
    )?;
    Ok(words)
}

fn prepare(given: &Given) -> Result<Exercise> {
    let words = words(given, "words")?;
    let parity = Parity::read(given)?;
    let statement =
        format!("Find the {} parity bit of each of {}.", parity.name(), join(words.rows(), ", "));

    Ok(Exercise::new(statement, move |work| {
        let exact: Vec<usize> = words.rows().iter().map(Bits::weight).collect();
        let counts = work
            .table("ones", Count, exact.clone())
            .effort(Effort::Line)
            .wording(|| {
                Wording::new("ones", "How many ones has each word?").hints(
                    "Only the number of ones matters, and not where they are.",
                    "Count along each word.",
                    format!("The counts are {}.", join(&exact, ", ")),
                )
            })
            .column("word", || words.rows())
            .headers(|| ["ones"])
            .figure_of(
                || words.rows().to_vec(),
                |words, _, row| {
                    let word = &words[row.min(words.len() - 1)];
                    picked_bits(word, word, "count")
                },
            )
            .row_working(|row| format!("The ones of {} number {}.", words.rows()[row], exact[row]))
            .ask();
        parity
            .step(work, "bits", "word", &counts)
            .recalls(|| [Exhibit::value("ones", join(&counts, ", "))])
            .ask();
    }))
}
