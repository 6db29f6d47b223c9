//! A question paper or marking scheme as blocks, which HTML, LaTeX and Moodle each write in their
//! own way.

mod booklet;
mod feedback;
mod printed_table;
mod sheet;
mod working;

pub use booklet::{Booklet, Cover, Edition, student_label};
pub use printed_table::{Cell, Frame, Look, PrintedTable};
pub use sheet::labelled_rows;
pub use working::{exhibits, options, worked_part};

use crate::figure::Figure;
use crate::grading::marking::show_marks;

use crate::problem::{AskedStep, Instance};
use crate::step::{Shape, Step};

pub enum Block {
    Heading {
        text: String,
        marks: String,
    },
    /// Hangs from its label, with its marks on the right.
    Item {
        rank: Rank,
        label: String,
        text: String,
        marks: String,
        body: Vec<Block>,
    },
    Text(String),
    /// Small print.
    Note(String),
    Answer {
        label: String,
        value: String,
    },
    PrintedTable(PrintedTable),
    Figure(Figure),
    /// Room to write in, of this many lines.
    Space(usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rank {
    Part,
    Step,
    Option,
}

pub fn with_unit(marks: f64) -> String {
    let shown = show_marks(marks);
    format!("{shown} {}", if shown == "1" { "mark" } else { "marks" })
}

/// The statement and each part, with what `body` makes of the part's steps under it.
pub fn problem(
    instance: &Instance,
    steps: &[AskedStep],
    mut body: impl FnMut(&[AskedStep]) -> Vec<Block>,
) -> Vec<Block> {
    let mut blocks = paragraphs(&instance.statement());
    blocks.extend(instance.code.iter().flat_map(|code| exhibits(&code.exhibits)));
    let conventions: Vec<String> = instance
        .conventions()
        .iter()
        .map(|line| format!("{}.", line.trim_end_matches('.')))
        .collect();
    blocks.extend((!conventions.is_empty()).then(|| Block::Note(conventions.join(" "))));
    let several = instance.parts.len() > 1;
    for (index, (ready, part)) in instance.parts.iter().zip(&instance.problem.parts).enumerate() {
        let statement = instance.part_statement(index);
        let (text, rest) = statement.split_once('\n').unwrap_or((&statement, ""));
        let own = steps.partition_point(|step| step.part < index)
            ..steps.partition_point(|step| step.part <= index);
        let shown = paragraphs(rest).into_iter().chain(exhibits(&ready.exercise.exhibits));
        blocks.push(Block::Item {
            rank: Rank::Part,
            label: if several { format!("({})", part.id) } else { String::new() },
            text: text.to_owned(),
            marks: if several { format!("[{}]", show_marks(ready.marks)) } else { String::new() },
            body: shown.chain(body(&steps[own])).collect(),
        });
    }
    blocks
}

/// Whether a step's answer makes no sense without its options. A yes or no on the way does without.
fn offers_options(step: &Step, part: &[AskedStep]) -> bool {
    matches!((&step.shape, part), (Shape::Arrange { .. }, _) | (Shape::Choice { .. }, [_]))
}

/// A part's steps, each as its prompt, its marks and the rest. A lone step needs no number and no
/// marks of its own.
pub fn numbered(mut steps: Vec<(String, String, Vec<Block>)>) -> Vec<Block> {
    if let [(prompt, _, body)] = &mut steps[..] {
        body.insert(0, Block::Text(std::mem::take(prompt)));
        return std::mem::take(body);
    }
    let item = |(number, (text, marks, body))| Block::Item {
        rank: Rank::Step,
        label: format!("{number}."),
        text,
        marks,
        body,
    };
    (1..).zip(steps).map(item).collect()
}

fn paragraphs(text: &str) -> Vec<Block> {
    text.lines()
        .filter(|line| !line.trim().is_empty())
        .map(|line| Block::Text(line.to_owned()))
        .collect()
}
