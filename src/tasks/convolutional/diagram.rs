//! The whole code tree or trellis, to a given depth.

use crate::algebra::Bits;
use crate::codes::convolutional::Branch;
use crate::figure::{Figure, Trellis, TrellisSection};
use crate::given::{Given, Result};
use crate::notation::text::counted;
use crate::step::format::Word;
use crate::step::{Describe, Wording, Work};
use crate::tasks::working::convolution::figures::machine;
use crate::tasks::working::convolution::givens::{ANY_ENCODER, Encoder, FOUR_STATES, encoder};
use crate::tasks::working::convolution::names::state_name;
use crate::tasks::working::convolution::state_table::{clock_working, tabulated};
use crate::tasks::working::lists::shortened;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

const DEEPEST: usize = 8;

pub const TASK: Task = Task {
    name: "diagram",
    skill: "diagram",
    title: "Code tree and trellis",
    topic: Topic::Convolutional,
    needs: &["state-table"],
    keys: &[
        Key::option("kind", "What is drawn", &["tree", "trellis"]),
        Key::optional("depth", "How many clocks. By default one more than the memory"),
    ],
    code: Some(CodeNeed { random: FOUR_STATES.random, ..ANY_ENCODER }),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let kind = draw.dice.pick(&["tree", "trellis"]);
    draw.set("kind", kind);
    draw.set("depth", draw.level.of([2, 3, 3]));
}

/// A branch, with the inputs of the first path to take it.
type Stem = (Bits, Branch);

/// Clock by clock. In a trellis, paths that reach one state go on as one.
fn stems(code: &Encoder, depth: usize, merges: bool) -> Vec<Stem> {
    let mut stems = Vec::new();
    let mut nodes = vec![(Bits::default(), 0)];
    for _ in 0..depth {
        let start = stems.len();
        for (inputs, state) in nodes {
            for branch in code.branches(state) {
                stems.push((inputs.concat(&Bits::from_number(branch.input, code.k())), branch));
            }
        }
        nodes = stems[start..]
            .iter()
            .map(|(inputs, branch): &Stem| (inputs.clone(), branch.to))
            .collect();
        if merges {
            nodes.sort_by_key(|(_, state)| *state);
            nodes.dedup_by_key(|(_, state)| *state);
        }
    }
    stems
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    let is_trellis =
        given.fields.choice("kind", &[("tree", false), ("trellis", true)])?.unwrap_or(false);
    let depth =
        given.fields.count("depth", 1..=DEEPEST)?.unwrap_or((code.memory() + 1).min(DEEPEST));
    let paths = 1usize << (code.k() * depth + 1).min(30);
    given.table_fits(
        if is_trellis { paths.min(depth * code.branch_count()) } else { paths },
        code.n(),
        "state-table",
    )?;

    let kind = if is_trellis { "trellis" } else { "code tree" };
    let statement =
        format!("Draw the {kind} for {}, from the zero state.", counted(depth, "clock"));
    Ok(Exercise::new(statement, move |work| {
        let own = tabulated(work, &code);
        // The rows are those of the true diagram, whatever the student's table says.
        let label = |(inputs, branch): Stem| {
            (inputs, Branch { output: own.branch(branch.from, branch.input).output, ..branch })
        };
        ask_branches(
            work,
            &code,
            &Vec::from_iter(stems(&code, depth, is_trellis).into_iter().map(label)),
            is_trellis,
        );
    }))
}

fn ask_branches(work: &mut Work, code: &Encoder, stems: &[Stem], is_trellis: bool) {
    let outputs: Vec<Bits> = stems.iter().map(|(_, branch)| branch.output.clone()).collect();
    let clock = |(inputs, _): &Stem| inputs.len() / code.k();
    let origin = |(_, branch): &Stem| state_name(code, branch.from);
    let input = |(_, branch): &Stem| Bits::from_number(branch.input, code.k());
    let drawn = code.clone();
    let drawn_stems = stems.to_vec();

    let question = work
        .table("branches", Word::new(code.n()), outputs.clone())
        .result()
        .wording(|| {
            Wording::new("branches", "What does each branch send?").hints(
                "A branch's output depends only on the state that it leaves and on its input.",
                "The state is the latest inputs before this one, newest first. Look it up in the \
                 state table.",
                format!(
                    "In order, the branches send {}.",
                    shortened(outputs.iter().map(Bits::to_string), ", ")
                ),
            )
        })
        .headers(|| ["out"])
        .row_working(|row| clock_working(code, &stems[row].1))
        .row_explain(|_, _| {
            Some(
                "Find the state that this branch leaves, and read its row of the state table."
                    .into(),
            )
        })
        .figure(move |rows, row| drawing(&drawn, &drawn_stems, rows, row, is_trellis));
    match is_trellis {
        true => question
            .column("clock", || stems.iter().map(clock))
            .column("from", || stems.iter().map(origin))
            .column("in", || stems.iter().map(input)),
        false => question
            .column("inputs", || stems.iter().map(|(inputs, _)| inputs))
            .operand_column("from", || stems.iter().map(origin)),
    }
    .ask();
}

/// The diagram with the outputs written so far, and the way to the branch in hand lit.
fn drawing(
    code: &Encoder,
    stems: &[Stem],
    written: &[Bits],
    row: usize,
    is_trellis: bool,
) -> Figure {
    let mut machine = machine(code);
    for drawn in &mut machine.branches {
        let is_same = |((_, branch), _): &(&Stem, &Bits)| {
            branch.from == drawn.from && branch.input == drawn.input.number()
        };
        drawn.output = stems
            .iter()
            .zip(written)
            .find(is_same)
            .map(|(_, output)| output.clone())
            .unwrap_or_default();
    }

    let depth = stems.last().map_or(0, |(inputs, _)| inputs.len() / code.k());
    let taken = stems.get(row).map(|(inputs, _)| inputs.clone()).unwrap_or_default();
    if !is_trellis {
        return machine.code_tree(depth, &taken);
    }
    let section = |clock: usize| TrellisSection {
        heading: format!("clock {clock}"),
        ..TrellisSection::default()
    };
    let path = [0]
        .into_iter()
        .chain(code.path(&taken, false).iter().map(|branch| branch.to))
        .map(Some)
        .collect();
    Trellis {
        machine,
        sections: (1..=depth).map(section).collect(),
        path,
        focus: (taken.len() / code.k()).checked_sub(1),
        entering: None,
    }
    .figure()
}
