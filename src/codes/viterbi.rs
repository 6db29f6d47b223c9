//! Hard-decision Viterbi decoding, a column of the trellis at a time.

use super::convolutional::{Branch, ConvolutionalCode};
use crate::algebra::Bits;

/// A path metric for each state. `None` where no path arrives.
pub type Metrics = Vec<Option<usize>>;

/// One way into a state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub branch: Branch,
    /// The branch metric: the distance from its output to the received block.
    pub distance: usize,
    /// That plus the metric of the state it leaves.
    pub metric: usize,
}

/// The candidates for each state after one received block, lowest origin first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column(pub Vec<Vec<Candidate>>);

impl Column {
    /// Add, compare and select, from any metrics. While `flushing` the tail, only zeros are fed in.
    pub fn new(code: &ConvolutionalCode, before: &[Option<usize>], block: &Bits, flushing: bool) -> Self {
        let mut arrivals = vec![Vec::new(); code.states()];
        for (state, so_far) in (0..code.states()).filter_map(|state| Some((state, (*before.get(state)?)?))) {
            for branch in code.branches(state).filter(|branch| !flushing || branch.input == 0) {
                let distance = (&branch.output ^ block).weight();
                arrivals[branch.to].push(Candidate {
                    branch,
                    distance,
                    metric: so_far.saturating_add(distance),
                });
            }
        }
        Self(arrivals)
    }

    pub fn metric(&self, state: usize) -> Option<usize> {
        self.0.get(state)?.iter().map(|candidate| candidate.metric).min()
    }

    pub fn metrics(&self) -> Metrics {
        (0..self.0.len()).map(|state| self.metric(state)).collect()
    }

    /// The best ways into a state: more than one if they tie.
    pub fn survivors(&self, state: usize) -> impl DoubleEndedIterator<Item = &Branch> {
        let (best, candidates) = (self.metric(state), self.0.get(state).into_iter().flatten());
        candidates.filter(move |candidate| Some(candidate.metric) == best).map(|candidate| &candidate.branch)
    }
}

/// The columns for one received word, filled in from the left.
#[derive(Clone, Debug)]
pub struct Trellis<'a> {
    pub code: &'a ConvolutionalCode,
    /// The received word in blocks of n. A short last block is padded with zeros.
    pub blocks: Vec<Bits>,
    pub tail: bool,
    pub columns: Vec<Column>,
}

impl<'a> Trellis<'a> {
    /// No columns yet.
    pub fn new(code: &'a ConvolutionalCode, received: &Bits, tail: bool) -> Self {
        let blocks =
            (0..received.len()).step_by(code.n()).map(|at| received.slice(at..at + code.n())).collect();
        Self { code, blocks, tail, columns: Vec::new() }
    }

    /// With all remaining columns filled in rightly.
    pub fn completed(mut self) -> Self {
        while self.advance(&self.metrics()).is_some() {}
        self
    }

    /// The metrics of the last column. Before the first, only the zero state is reached.
    pub fn metrics(&self) -> Metrics {
        let start = || (0..self.code.states()).map(|state| (state == 0).then_some(0)).collect();
        self.columns.last().map_or_else(start, Column::metrics)
    }

    /// Whether block `time`, counted from 0, is part of the tail.
    pub fn is_flushing(&self, time: usize) -> bool {
        self.tail && time >= self.blocks.len().saturating_sub(self.code.memory())
    }

    /// Adds the next column, worked from `before`, which may be a student's own. `None` at the end.
    pub fn advance(&mut self, before: &[Option<usize>]) -> Option<&Column> {
        let time = self.columns.len();
        self.columns.push(Column::new(self.code, before, self.blocks.get(time)?, self.is_flushing(time)));
        self.columns.last()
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

    /// The survivor that ends in `state`, in time order. At a tie it comes from the lowest state.
    pub fn trace_back(&self, mut state: usize) -> Option<Vec<Branch>> {
        let step =
            |column: &Column| column.survivors(state).next().cloned().inspect(|branch| state = branch.from);
        let mut path: Vec<Branch> = self.columns.iter().rev().map(step).collect::<Option<_>>()?;
        path.reverse();
        Some(path)
    }

    pub fn best_path(&self) -> Option<Vec<Branch>> {
        self.trace_back(*self.end_states().first()?)
    }

    /// Up to `limit` of the tied best paths, [`Trellis::best_path`] first.
    pub fn best_paths(&self, limit: usize) -> Vec<Vec<Branch>> {
        let mut partial: Vec<(usize, Vec<&Branch>)> =
            self.end_states().into_iter().map(|end| (end, Vec::new())).collect();
        for column in self.columns.iter().rev() {
            let longer = partial.iter().flat_map(|(state, later)| {
                column.survivors(*state).map(move |branch| (branch.from, [&[branch], &later[..]].concat()))
            });
            partial = longer.take(limit).collect();
        }
        partial.into_iter().take(limit).map(|(_, path)| path.into_iter().cloned().collect()).collect()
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

    /// A best path with these outputs, if there is one.
    pub fn best_path_with(&self, codeword: &Bits) -> Option<Vec<Branch>> {
        let exact = Self::new(self.code, codeword, self.tail).completed();
        let distance = exact.blocks.iter().zip(&self.blocks).map(|(a, b)| (a ^ b).weight()).sum();
        let fits = codeword.len() == self.blocks.len() * self.code.n() && exact.metric() == Some(0);
        exact.best_path().filter(|_| fits && self.metric() == Some(distance))
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::codes::convolutional::path_output;

    #[test]
    fn decoding_matches_exhaustive_search() {
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(9);
        for (code, tail) in
            ConvolutionalCode::samples().iter().flat_map(|code| [(code, true), (code, false)].repeat(6))
        {
            let received: Bits = (0..code.clocks(4, tail) * code.n()).map(|_| rng.random::<bool>()).collect();
            let trellis = Trellis::new(code, &received, tail).completed();
            let messages: Vec<Bits> = (0..16).map(|value| Bits::from_number(value, 4)).collect();
            let distance = |message: &Bits| (&code.encode(message, tail) ^ &received).weight();
            let least = messages.iter().map(distance).min();
            assert_eq!(trellis.metric(), least);
            let paths = trellis.best_paths(16);
            assert_eq!(trellis.best_path().as_ref(), paths.first());
            for message in &messages {
                let (best, codeword) = (Some(distance(message)) == least, code.encode(message, tail));
                assert_eq!(trellis.is_best_message(message), best);
                assert_eq!(paths.contains(&code.path(message, tail)), best);
                assert_eq!(
                    trellis.best_path_with(&codeword).map(|path| path_output(&path)),
                    best.then_some(codeword)
                );
            }
        }
    }

    #[test]
    fn a_column_follows_wrong_metrics() {
        let code = ConvolutionalCode::of("111 101");
        let mut trellis = Trellis::new(&code, &Bits::of("11 10"), false);
        let column = trellis.advance(&[Some(5), Some(7), None, Some(usize::MAX), Some(0)]).unwrap();
        assert_eq!(column.metrics(), [Some(7), Some(usize::MAX), Some(5), Some(usize::MAX)]);
        assert_eq!(column.survivors(0).count(), 2);
        trellis.advance(&[]);
        assert_eq!((trellis.metric(), trellis.best_path()), (None, None));
    }
}
