//! Hard-decision Viterbi decoding, a column of the trellis at a time.

use std::sync::Arc;

use super::convolutional::{Branch, ConvolutionalCode};
use crate::algebra::Bits;

/// A path metric for each state. `None` where no path arrives.
pub type Metrics = Vec<Option<usize>>;

pub fn hamming_distance(block: &Bits, output: &Bits) -> usize {
    (block ^ output).weight()
}

/// One way into a state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub branch: Branch,
    /// The branch metric: the distance from its output to the received block.
    pub distance: usize,
    /// That plus the metric of the state it leaves.
    pub metric: usize,
}

impl Candidate {
    /// The metric of the state that it leaves.
    pub fn metric_before(&self) -> usize {
        self.metric - self.distance
    }
}

/// The candidates for each state after one received block, lowest origin first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column(pub Vec<Vec<Candidate>>);

impl Column {
    pub fn metric(&self, state: usize) -> Option<usize> {
        self.0.get(state)?.iter().map(|candidate| candidate.metric).min()
    }

    pub fn metrics(&self) -> Metrics {
        (0..self.0.len()).map(|state| self.metric(state)).collect()
    }

    /// The most candidates that any state has. Paths merge where it is more than one.
    pub fn most_ways(&self) -> usize {
        self.0.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// The states at which some path arrives.
    pub fn reached(&self) -> Vec<usize> {
        (0..self.0.len()).filter(|&state| !self.0[state].is_empty()).collect()
    }

    /// Makes the way from `from` the first survivor into `state`. If it is not one of the best, or
    /// `metric` is not its own, it becomes the only survivor, with that metric, so that later
    /// columns follow the mistake.
    pub fn choose(&mut self, state: usize, metric: usize, from: Option<usize>) {
        let best = self.metric(state);
        let Some(ways) = self.0.get_mut(state) else { return };
        ways.sort_by_key(|way| (Some(way.branch.from) != from, way.metric));
        if best != Some(metric) || ways.first().is_some_and(|way| way.metric != metric) {
            ways.truncate(1);
            ways.iter_mut().for_each(|way| way.metric = metric);
        }
    }

    /// The best ways into a state: more than one if they tie.
    pub fn survivors(&self, state: usize) -> impl DoubleEndedIterator<Item = &Branch> {
        let best = self.metric(state);
        let candidates = self.0.get(state).into_iter().flatten();
        candidates
            .filter(move |candidate| Some(candidate.metric) == best)
            .map(|candidate| &candidate.branch)
    }
}

/// The columns for one received word, filled in from the left.
#[derive(Clone, Debug)]
pub struct Trellis {
    pub code: Arc<ConvolutionalCode>,
    /// The received word in blocks of n. A short last block is padded with zeros.
    pub blocks: Vec<Bits>,
    pub tail: bool,
    pub columns: Vec<Column>,
}

impl Trellis {
    /// No columns yet.
    pub fn new(code: Arc<ConvolutionalCode>, received: &Bits, tail: bool) -> Self {
        let blocks = received.blocks(code.n()).collect();
        Self { code, blocks, tail, columns: Vec::new() }
    }

    /// With all remaining columns filled in rightly.
    pub fn completed(mut self) -> Self {
        while self.advance(hamming_distance) {}
        self
    }

    /// The metrics of the last column. Before the first, only the zero state is reached.
    fn metrics(&self) -> Metrics {
        let start = || (0..self.code.states()).map(|state| (state == 0).then_some(0)).collect();
        self.columns.last().map_or_else(start, Column::metrics)
    }

    /// Whether block `time`, counted from 0, is part of the tail.
    pub fn is_flushing(&self, time: usize) -> bool {
        self.tail && time >= self.blocks.len().saturating_sub(self.code.memory())
    }

    /// Adds the next column, with this branch metric between a block and an output. False at the
    /// end.
    pub fn advance(&mut self, branch_metric: impl Fn(&Bits, &Bits) -> usize) -> bool {
        let time = self.columns.len();
        let Some(block) = self.blocks.get(time) else { return false };
        let is_flushing = self.is_flushing(time);

        let mut arrivals = vec![Vec::new(); self.code.states()];
        for (state, metric) in self.metrics().into_iter().enumerate() {
            let Some(so_far) = metric else { continue };
            for branch in
                self.code.branches(state).filter(|branch| !is_flushing || branch.input == 0)
            {
                let distance = branch_metric(block, &branch.output);
                arrivals[branch.to].push(Candidate { branch, distance, metric: so_far + distance });
            }
        }
        self.columns.push(Column(arrivals));
        true
    }

    /// The metric of the best path: into the zero state with a tail, into any state without.
    pub fn metric(&self) -> Option<usize> {
        self.final_metrics().into_iter().flatten().min()
    }

    /// The states in which a best path ends.
    pub fn end_states(&self) -> Vec<usize> {
        let best = self.metric();
        (0..)
            .zip(self.final_metrics())
            .filter(|(_, m)| m.is_some() && *m == best)
            .map(|(state, _)| state)
            .collect()
    }

    fn final_metrics(&self) -> Metrics {
        self.metrics().into_iter().take(if self.tail { 1 } else { usize::MAX }).collect()
    }

    /// The states after `clock` from which a best path goes on to the state `later`, or to any if
    /// that is not known.
    pub fn best_states(&self, clock: usize, later: Option<usize>) -> Vec<usize> {
        let origins = |states: Vec<usize>, column: &Column| {
            let mut origins: Vec<usize> =
                states.iter().flat_map(|&state| column.survivors(state)).map(|b| b.from).collect();
            if states.len() > 1 {
                origins.sort_unstable();
                origins.dedup();
            }
            origins
        };
        match later.zip(self.columns.get(clock)) {
            Some((later, column)) => origins(vec![later], column),
            None => self.columns.iter().skip(clock).rev().fold(self.end_states(), origins),
        }
    }

    /// The state after each clock, from the last to the first. It begins as `begun` does and then
    /// follows the survivors.
    pub fn traced_back(&self, begun: &[usize]) -> Vec<usize> {
        let mut states = begun.to_vec();
        for clock in (1..=self.columns.len().saturating_sub(begun.len())).rev() {
            let Some(&state) = self.best_states(clock, states.last().copied()).first() else {
                break;
            };
            states.push(state);
        }
        states
    }

    /// The nearest path from the zero state through these states, if branches join them.
    pub fn path_through(&self, states: &[usize]) -> Option<Vec<Branch>> {
        let hop = |(time, (&from, &to)): (usize, (&usize, &usize))| {
            let open =
                |branch: &Branch| branch.to == to && (!self.is_flushing(time) || branch.input == 0);
            let block = self.blocks.get(time)?;
            self.code
                .branches(from)
                .filter(open)
                .min_by_key(|branch| hamming_distance(block, &branch.output))
        };
        [0].iter().chain(states).zip(states).enumerate().map(hop).collect()
    }

    /// At a tie it follows the first survivor.
    pub fn best_path(&self) -> Option<Vec<Branch>> {
        self.best_paths(1).pop()
    }

    /// Up to `limit` of the tied best paths, [`Trellis::best_path`] first.
    pub fn best_paths(&self, limit: usize) -> Vec<Vec<Branch>> {
        let mut paths = Vec::new();
        // Depth first, so that a long trellis is not copied at every column.
        let mut forks: Vec<(usize, &Branch)> = Vec::new();
        let mut path: Vec<Branch> = Vec::new();
        let into = |depth: usize, state: usize| {
            let column = self.columns.iter().rev().nth(depth);
            column.into_iter().flat_map(move |column| {
                column.survivors(state).rev().map(move |branch| (depth, branch))
            })
        };
        forks.extend(self.end_states().into_iter().rev().flat_map(|end| into(0, end)));
        while let Some((depth, branch)) = forks.pop().filter(|_| paths.len() < limit) {
            path.truncate(depth);
            path.push(branch.clone());
            forks.extend(into(depth + 1, branch.from));
            if path.len() == self.columns.len() {
                paths.push(path.iter().rev().cloned().collect());
            }
        }
        paths
    }

    /// Whether the path of this message, given without its tail, is one of the best.
    pub fn is_best_message(&self, message: &Bits) -> bool {
        let path = self.code.path(message, self.tail);
        let survives =
            |(branch, column): (&Branch, &Column)| column.survivors(branch.to).any(|b| b == branch);
        message.len().is_multiple_of(self.code.k())
            && path.len() == self.columns.len()
            && path.iter().zip(&self.columns).all(survives)
            && self.end_states().contains(&path.last().map_or(0, |branch| branch.to))
    }

    /// A path with these outputs, if they are a codeword.
    pub fn path_sending(&self, codeword: &Bits) -> Option<Vec<Branch>> {
        let exact = Self::new(self.code.clone(), codeword, self.tail).completed();
        exact.best_path().filter(|_| exact.metric() == Some(0))
    }

    /// Whether one of the best paths has these outputs.
    pub fn is_best_codeword(&self, codeword: &Bits) -> bool {
        let distance = self
            .blocks
            .iter()
            .zip(codeword.blocks(self.code.n()))
            .map(|(a, b)| hamming_distance(a, &b));
        self.metric() == Some(distance.sum()) && self.path_sending(codeword).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::property::{bits, for_all};

    #[test]
    fn decoding_matches_exhaustive_search() {
        for code in ConvolutionalCode::samples() {
            for tail in [true, false] {
                for_all(6, bits(code.clocks(4, tail) * code.n()), |received| {
                    assert_finds_the_nearest_messages(&code, &received, tail);
                });
            }
        }
    }

    /// Compares the trellis with a trial of every message of four bits.
    fn assert_finds_the_nearest_messages(code: &ConvolutionalCode, received: &Bits, tail: bool) {
        let trellis = Trellis::new(code.clone().into(), received, tail).completed();
        let messages: Vec<Bits> = (0..16).map(|value| Bits::from_number(value, 4)).collect();
        let distance = |message: &Bits| (&code.encode(message, tail) ^ received).weight();
        let least = messages.iter().map(distance).min();
        assert_eq!(trellis.metric(), least);

        let paths = trellis.best_paths(16);
        let traced: Vec<usize> = trellis.traced_back(&[]).into_iter().rev().collect();
        assert!(paths.contains(&trellis.path_through(&traced).unwrap()));

        for message in &messages {
            let is_best = Some(distance(message)) == least;
            assert_eq!(trellis.is_best_message(message), is_best);
            assert_eq!(paths.contains(&code.path(message, tail)), is_best);
            assert_eq!(trellis.is_best_codeword(&code.encode(message, tail)), is_best);
        }
    }

    #[test]
    fn a_column_follows_wrong_metrics() {
        let code = ConvolutionalCode::of("111 101");
        let mut trellis = Trellis::new(code.into(), &Bits::of("11 10"), false);
        trellis.advance(hamming_distance);
        trellis.columns[0].choose(2, 5, None);
        assert_eq!(trellis.completed().metrics(), [Some(3), Some(5), Some(3), Some(7)]);
    }
}
