//! Encoding by walking down the code tree, or along the trellis.

use super::encoding::{Encoding, ask_input, codeword};
use super::figures;
use super::formats::Transition;
use super::givens::Encoder;
use super::names::{in_blocks, state_name};
use super::state_table::{clock_working, tabulated};
use crate::algebra::Bits;
use crate::codes::convolutional::Branch;
use crate::notation::text::join;
use crate::step::format::Word;
use crate::step::{Describe, Table, Wording, Work};

/// A path in words.
pub fn route(code: &Encoder, path: &[Branch]) -> String {
    let hop = |branch: &Branch| format!(" → {} ({})", state_name(code, branch.to), branch.output);
    format!(
        "The states, with each branch's output: {}{}.",
        state_name(code, 0),
        join(path.iter().map(hop), "")
    )
}

pub fn down_the_tree(work: &mut Work, encoding: &Encoding) {
    let code = tabulated(work, &encoding.code);
    let input = ask_input(work, encoding);
    let path = code.path(&input, false);
    let drawn = code.clone();
    let meant = path.clone();
    let outputs = work
        .table(
            "path",
            Word::new(code.n()).one_way(),
            path.iter().map(|branch| branch.output.clone()).collect(),
        )
        .shares("path down the tree", &input)
        .row_working(|row| clock_working(&code, &path[row]))
        .row_explain(|row, _| {
            Some(format!(
                "By then the encoder is in state {}. Take its branch for this input.",
                state_name(&code, path[row].from)
            ))
        })
        .wording(|| {
            Wording::new(
                "tree",
                "Walk down the tree. Give the output on the branch that each input takes.",
            )
            .unaided("Label the path down the code tree: give the output on each of its branches.")
            .hints(
                "Each input chooses a branch at one fork. The lowest input takes the top branch.",
                format!(
                    "Start at the root, on the left, and follow {}.",
                    in_blocks(&input, code.k())
                ),
                route(&code, &path),
            )
        })
        .column("clock", || 1..=path.len())
        .column("in", || input.blocks(code.k()))
        .headers(|| ["out"])
        .figure(move |outputs, _| {
            figures::machine(&drawn).code_tree(meant.len(), &turns(&drawn, &meant, outputs))
        })
        .ask();
    read_off(work, encoding, &outputs);
}

/// The inputs of the branches that the student has named by their outputs, as far as the tree has
/// them.
fn turns(code: &Encoder, meant: &[Branch], outputs: &[Bits]) -> Bits {
    let turn = |state: &mut usize, (meant, output): (&Branch, &Bits)| {
        let mut fork = [code.branch(*state, meant.input)].into_iter().chain(code.branches(*state));
        fork.find(|branch| branch.output == *output).inspect(|branch| *state = branch.to)
    };
    code.path_message(&meant.iter().zip(outputs).scan(0, turn).collect::<Vec<_>>(), false)
}

pub fn along_the_trellis(work: &mut Work, encoding: &Encoding) {
    let code = tabulated(work, &encoding.code);
    let input = ask_input(work, encoding);
    let path = code.path(&input, false);
    let format = Transition::along_a_path(&code);
    let drawn = code.clone();
    let fed = input.clone();
    let row = |branch: &Branch| format.row(branch.to, &branch.output);
    let rows = work
        .table("path", format.clone(), path.iter().map(row).collect())
        .shares("path along the trellis", &input)
        .row_working(|row| clock_working(&code, &path[row]))
        .wording(|| {
            Wording::new(
                "trellis",
                "Walk along the trellis. Give the next state and the output at each clock.",
            )
            .hints(
                "From each state one branch leaves for each input. It ends at the state with that \
                 input shifted in.",
                format!(
                    "Start at {}, top left, and follow {}.",
                    state_name(&code, 0),
                    in_blocks(&input, code.k())
                ),
                route(&code, &path),
            )
        })
        .column("clock", || 1..=path.len())
        .column("in", || input.blocks(code.k()))
        .headers(|| ["next", "out"])
        .figure(move |rows, _| {
            let states: Vec<usize> =
                rows.iter().map(|row| Transition::of(&drawn).split(row).0).collect();
            figures::trellis_walk(&drawn, &fed, &states)
        })
        .follows(|above| {
            let state = above.last().map_or(0, |last| format.split(last).0);
            Some(row(&code.branch(state, path.get(above.len())?.input)))
        })
        .ask();
    read_off(work, encoding, &rows.iter().map(|row| format.split(row).1).collect::<Vec<_>>());
}

fn read_off(work: &mut Work, encoding: &Encoding, outputs: &[Bits]) {
    let word: Bits = outputs.iter().flat_map(Bits::iter).collect();
    let wording = || {
        Wording::new("codeword", "Write the codeword that your path sends.").hints(
            "The codeword is the outputs along the path, in time order.",
            format!("Join the outputs of clocks 1 to {}. Leave the states out.", outputs.len()),
            format!("Together they are {}.", in_blocks(&word, encoding.code.n())),
        )
    };
    let shown = || {
        let sent =
            (1..).zip(outputs).map(|(clock, output)| vec![format!("{clock}"), output.to_string()]);
        vec![Table::new(&["clock", "out"], sent).into()]
    };
    codeword(work, encoding, &word, wording, shown);
}
