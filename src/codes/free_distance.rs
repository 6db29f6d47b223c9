//! The free distance of a convolutional code, and the test for a catastrophic encoder.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::convolutional::{Branch, ConvolutionalCode};
use crate::algebra::Poly;

/// The weight of the lightest path that leaves the zero state and returns, and one such path.
pub fn free_distance(code: &ConvolutionalCode) -> (usize, Vec<Branch>) {
    // Dijkstra's method settles each state once, so a loop of weight zero can't trap it.
    let mut arrivals: Vec<Option<Branch>> = vec![None; code.states()];
    let entry = |weight: usize, clocks: usize, b: Branch| {
        Reverse((weight + b.output.weight(), clocks + 1, b.from, b.input))
    };
    let mut queue: BinaryHeap<_> =
        code.branches(0).skip(1).map(|branch| entry(0, 0, branch)).collect();
    while let Some(Reverse((weight, clocks, from, input))) = queue.pop() {
        let branch = code.branch(from, input);
        if branch.to == 0 {
            let mut path: Vec<Branch> =
                std::iter::successors(Some(branch), |b| arrivals[b.from].clone()).collect();
            path.reverse();
            return (weight, path);
        }
        if let slot @ None = &mut arrivals[branch.to] {
            queue.extend(code.branches(branch.to).map(|next| entry(weight, clocks, next)));
            *slot = Some(branch);
        }
    }
    (0, Vec::new())
}

/// Each choice of `k` of the `n` columns of G(D), in dictionary order.
pub fn minor_columns(n: usize, k: usize) -> Vec<Vec<usize>> {
    let mut choices: Vec<Vec<usize>> = vec![Vec::new()];
    for _ in 0..k {
        let longer = |chosen: Vec<usize>| {
            (chosen.last().map_or(0, |last| last + 1)..n)
                .map(move |next| [&chosen[..], &[next]].concat())
        };
        choices = choices.into_iter().flat_map(longer).collect();
    }
    choices
}

/// The k×k minors of G(D). With one input they are the generators themselves.
pub fn minors(generators: &[Vec<Poly>]) -> Vec<Poly> {
    let choices = minor_columns(generators.first().map_or(0, Vec::len), generators.len());
    choices.iter().map(|columns| determinant(generators, columns)).collect()
}

fn determinant(rows: &[Vec<Poly>], columns: &[usize]) -> Poly {
    let Some((top, below)) = rows.split_first() else { return Poly::one() };
    columns.iter().fold(Poly::zero(), |sum, &column| {
        let others: Vec<usize> = columns.iter().copied().filter(|&other| other != column).collect();
        &sum + &(&top[column] * &determinant(below, &others))
    })
}

/// The greatest common divisor of the minors.
pub fn common_factor(minors: &[Poly]) -> Poly {
    minors.iter().fold(Poly::zero(), |gcd, minor| gcd.gcd(minor))
}

/// Massey and Sain's test: an encoder is safe only if its common factor is a pure delay, Dˡ.
pub fn is_catastrophic(common_factor: &Poly) -> bool {
    common_factor.weight() != 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Bits;
    use crate::codes::convolutional::path_output;

    #[test]
    fn free_distances_match_exhaustive_search() {
        for code in ConvolutionalCode::samples() {
            let lightest = (1..256)
                .map(|value| code.encode(&Bits::from_number(value, 8), true).weight())
                .min();
            let (distance, path) = free_distance(&code);
            assert_eq!((Some(distance), path_output(&path).weight()), (lightest, distance));
            assert_eq!(code.path(&code.path_message(&path, false), false), path);
        }
        assert_eq!(free_distance(&ConvolutionalCode::of("1111001 1011011")).0, 10);
    }

    #[test]
    fn catastrophic_means_a_silent_loop_in_the_state_diagram() {
        let single = (1..16).flat_map(|a| (1..16).map(move |b| format!("{a:04b} {b:04b}")));
        let double = (0..256).map(|v| {
            format!("11 {:02b} {:02b}; {:02b} 01 {:02b}", v & 3, v >> 2 & 3, v >> 4 & 3, v >> 6)
        });
        for code in single.chain(double).map(|text| ConvolutionalCode::of(&text)) {
            let mut silent: Vec<Branch> = code.state_table().collect();
            silent.retain(|branch| branch.output.is_zero());
            for _ in 0..code.states() {
                let before = silent.clone();
                silent.retain(|b| {
                    before.iter().any(|c| c.from == b.to) && before.iter().any(|a| a.to == b.from)
                });
            }
            assert_eq!(
                is_catastrophic(&common_factor(&minors(code.generators()))),
                silent.iter().any(|b| b.input != 0),
                "{code:?}"
            );
        }
    }
}
