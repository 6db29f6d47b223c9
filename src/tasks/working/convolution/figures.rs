//! An encoder as the figures take it.

use crate::algebra::Bits;
use crate::codes::convolutional::{Branch, ConvolutionalCode};
use crate::figure::{self, ConvolutionalEncoder, Figure, Machine, Trellis, TrellisSection};

/// One more branch than any figure draws, so that a huge code is turned down without being listed.
const ENOUGH_BRANCHES: usize = 1025;

pub fn machine_of(code: &ConvolutionalCode, branches: impl IntoIterator<Item = Branch>) -> Machine {
    let drawn = |Branch { from, input, to, output }| figure::Branch {
        from,
        to,
        input: Bits::from_number(input, code.k()),
        output,
    };
    Machine {
        memory: code.state_bits(),
        branches: branches.into_iter().take(ENOUGH_BRANCHES).map(drawn).collect(),
    }
}

pub fn machine(code: &ConvolutionalCode) -> Machine {
    machine_of(code, code.state_table())
}

/// The encoder with these connections. An adder with none yet is left unwired.
pub fn circuit(code: &ConvolutionalCode, connections: &[Bits]) -> Figure {
    let adder =
        |output| connections.get(output).map_or_else(Vec::new, |taps| code.generators_of(taps));
    ConvolutionalEncoder {
        stages: code.stages().to_vec(),
        adders: (0..code.n()).map(adder).collect(),
    }
    .figure()
}

/// A trellis headed by the input of each clock, with a path marked from the zero state through
/// `states`.
pub fn trellis_walk(code: &ConvolutionalCode, inputs: &Bits, states: &[usize]) -> Figure {
    let section = |input: Bits| TrellisSection {
        heading: format!("in {input}"),
        ..TrellisSection::default()
    };
    let sections: Vec<TrellisSection> = inputs.blocks(code.k()).map(section).collect();
    Trellis {
        machine: machine(code),
        path: [0].iter().chain(states).copied().map(Some).collect(),
        focus: Some(states.len()),
        entering: None,
        sections,
    }
    .figure()
}
