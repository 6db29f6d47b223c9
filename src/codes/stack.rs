//! Sequential decoding with a stack, for an encoder with one input.

use super::convolutional::ConvolutionalCode;
use crate::algebra::Bits;

#[derive(Clone)]
pub struct Path {
    pub inputs: Bits,
    pub metric: i64,
    state: usize,
}

/// What a bit adds to the metric.
#[derive(Clone, Copy)]
pub struct Score {
    pub agrees: i64,
    pub differs: i64,
}

/// The stack after each extension, with its top last, or `None` if `most` extensions do not reach
/// the end. Among equal metrics the newest path is on top, and of two new ones that with input 0.
pub fn search(
    code: &ConvolutionalCode,
    received: &Bits,
    tail: bool,
    score: Score,
    most: usize,
) -> Option<Vec<Vec<Path>>> {
    let blocks: Vec<Bits> = received.blocks(code.n()).collect();
    let free = blocks.len().saturating_sub(code.clocks(0, tail));
    let mut stack = vec![Path { inputs: Bits::default(), metric: 0, state: 0 }];
    let mut history = Vec::new();
    while let Some(top) = stack.pop().filter(|top| top.inputs.len() < blocks.len()) {
        if history.len() == most {
            return None;
        }
        let time = top.inputs.len();
        for input in (0..=usize::from(time < free)).rev() {
            let branch = code.branch(top.state, input);
            let errors = (&branch.output ^ &blocks[time]).weight() as i64;
            let metric =
                top.metric + errors * score.differs + (code.n() as i64 - errors) * score.agrees;
            stack.push(Path {
                inputs: top.inputs.concat(&Bits::from_number(input, 1)),
                metric,
                state: branch.to,
            });
        }
        stack.sort_by_key(|path| path.metric);
        history.push(stack.clone());
    }
    Some(history)
}
