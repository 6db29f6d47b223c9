//! Feedforward convolutional encoders of rate k/n.
//!
//! Bits are in time order, and message bits go to the k inputs in turn. A state lists the first
//! input's register, newest bit first, then the next input's. States and input blocks are numbered
//! by reading their bits as binary, as `Bits::number` does.

use crate::algebra::{Bits, Matrix, Poly};

/// The most delay stages, over all inputs.
pub const MAX_MEMORY: usize = 12;
pub const MAX_INPUTS: usize = 4;
pub const MAX_OUTPUTS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConvolutionalError {
    /// This many inputs is none, or more than [`MAX_INPUTS`].
    Inputs(usize),
    /// This many outputs is fewer than the inputs, or more than [`MAX_OUTPUTS`].
    Outputs(usize),
    /// This input, counted from 0, has a different number of generators from the first.
    Ragged { input: usize, found: usize, expected: usize },
    /// This input, counted from 0, reaches no output.
    UnusedInput(usize),
    /// This many stages is more than [`MAX_MEMORY`].
    Memory(usize),
}

/// One clock of the encoder: an edge of the state diagram, the tree and the trellis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub from: usize,
    pub input: usize,
    pub to: usize,
    pub output: Bits,
}

/// With the generators 1 + D + D² and 1 + D², the message 101 and its tail become 11 10 00 10 11.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConvolutionalCode {
    generators: Vec<Vec<Poly>>,
    stages: Vec<usize>,
    /// Branches that stand in for those of the generators. See [`Self::with_table`].
    table: Vec<Branch>,
}

/// One stream after another becomes one bit of each in turn. Short streams are padded with zeros.
pub fn interleave(streams: &[Bits]) -> Bits {
    let clocks = streams.iter().map(Bits::len).max().unwrap_or(0);
    (0..clocks).flat_map(|time| streams.iter().map(move |stream| stream.get(time))).collect()
}

/// Deals `word` out to `count` streams. A last block that is short is padded with zeros.
pub fn deinterleave(word: &Bits, count: usize) -> Vec<Bits> {
    let stream =
        |first| word.select((0..word.len().div_ceil(count)).map(|time| first + time * count));
    (0..count).map(stream).collect()
}

/// c(x) = c₁(xⁿ) + x·c₂(xⁿ) + …
pub fn interleave_transforms(streams: &[Poly]) -> Poly {
    let spread = streams
        .iter()
        .enumerate()
        .flat_map(|(j, c)| c.powers().map(move |p| p * streams.len() + j));
    Poly::from_powers(spread)
}

/// Σ mᵢ(D)·gᵢⱼ(D) for each output j. The products include the tail.
pub fn output_transforms(inputs: &[Poly], generators: &[Vec<Poly>]) -> Vec<Poly> {
    let sum = |output: usize| {
        inputs.iter().zip(generators).fold(Poly::zero(), |sum, (m, row)| &sum + &(m * &row[output]))
    };
    (0..generators.first().map_or(0, Vec::len)).map(sum).collect()
}

/// The outputs along a path.
pub fn path_output(path: &[Branch]) -> Bits {
    path.iter().flat_map(|branch| branch.output.iter()).collect()
}

impl ConvolutionalCode {
    /// `generators[input][output]`, in which D⁰ taps the current bit. Each input has at least
    /// `least[input]` stages, for generators written with untapped last stages.
    pub fn new(generators: Vec<Vec<Poly>>, least: &[usize]) -> Result<Self, ConvolutionalError> {
        let k = generators.len();
        let n = generators.first().map_or(0, Vec::len);
        if !(1..=MAX_INPUTS).contains(&k) {
            return Err(ConvolutionalError::Inputs(k));
        }
        if let Some(input) = generators.iter().position(|row| row.len() != n) {
            return Err(ConvolutionalError::Ragged {
                input,
                found: generators[input].len(),
                expected: n,
            });
        }
        if !(k..=MAX_OUTPUTS).contains(&n) {
            return Err(ConvolutionalError::Outputs(n));
        }
        if let Some(input) = generators.iter().position(|row| row.iter().all(Poly::is_zero)) {
            return Err(ConvolutionalError::UnusedInput(input));
        }
        let needed = |input: usize| {
            generators[input].iter().map(Poly::degree).chain(least.get(input).copied()).max()
        };
        let stages: Vec<usize> = (0..k).filter_map(needed).collect();
        match stages.iter().copied().fold(0, usize::saturating_add) {
            memory if memory > MAX_MEMORY => Err(ConvolutionalError::Memory(memory)),
            _ => Ok(Self { generators, stages, table: Vec::new() }),
        }
    }

    /// The same registers with other [`Self::connections`] for each output.
    pub fn rewired(&self, connections: &[Bits]) -> Result<Self, ConvolutionalError> {
        let columns: Vec<Vec<Poly>> =
            connections.iter().map(|taps| self.generators_of(taps)).collect();
        let row = |input: usize| columns.iter().map(|column| column[input].clone()).collect();
        Self::new((0..self.k()).map(row).collect(), &self.stages)
    }

    /// The encoder whose branches and paths follow this state table, right or wrong.
    pub fn with_table(&self, table: Vec<Branch>) -> Self {
        Self { table, ..self.clone() }
    }

    pub fn generators(&self) -> &[Vec<Poly>] {
        &self.generators
    }

    pub fn n(&self) -> usize {
        self.generators[0].len()
    }

    pub fn k(&self) -> usize {
        self.generators.len()
    }

    /// The length of each input's register.
    pub fn stages(&self) -> &[usize] {
        &self.stages
    }

    /// The longest register, m, which is also the number of clocks in the tail.
    pub fn memory(&self) -> usize {
        self.stages.iter().copied().max().unwrap_or(0)
    }

    /// The stages of all registers together: the length of a state.
    pub fn state_bits(&self) -> usize {
        self.stages.iter().sum()
    }

    pub fn states(&self) -> usize {
        1 << self.state_bits()
    }

    /// The rows of the state table.
    pub fn branch_count(&self) -> usize {
        self.states() << self.k()
    }

    /// Each point that can be tapped, as an input and a delay.
    pub fn tap_points(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.stages
            .iter()
            .enumerate()
            .flat_map(|(input, &stages)| (0..=stages).map(move |delay| (input, delay)))
    }

    /// For each tap point, whether it is added into this output.
    pub fn connections(&self, output: usize) -> Bits {
        self.tap_points()
            .map(|(input, delay)| self.generators[input][output].coefficient(delay))
            .collect()
    }

    /// The generator from each input to an output with these connections.
    pub fn generators_of(&self, connections: &Bits) -> Vec<Poly> {
        let tapped = || self.tap_points().zip(connections.iter()).filter(|(_, tapped)| *tapped);
        let delays =
            |line| tapped().filter_map(move |((input, delay), _)| (input == line).then_some(delay));
        (0..self.k()).map(|input| Poly::from_powers(delays(input))).collect()
    }

    /// The input and the delay of each bit that is added into this output.
    pub fn taps(&self, output: usize) -> Vec<(usize, usize)> {
        let column = self
            .generators
            .iter()
            .enumerate()
            .filter_map(|(input, row)| Some((input, row.get(output)?)));
        column
            .flat_map(|(input, generator)| generator.powers().map(move |delay| (input, delay)))
            .collect()
    }

    /// Bits of `state` and `input` that the encoder has no room for are ignored.
    pub fn branch(&self, state: usize, input: usize) -> Branch {
        let from = state % self.states();
        let input = input % (1 << self.k());
        if let Some(branch) = self.table.get((from << self.k()) + input) {
            return branch.clone();
        }

        let mut to = 0;
        let mut output = Bits::zeros(self.n());
        // The bits of the state that belong to later registers.
        let mut below = self.state_bits();
        for (line, (row, &stages)) in self.generators.iter().zip(&self.stages).enumerate() {
            below -= stages;
            let entering = input >> (self.k() - 1 - line) & 1;
            let held = from >> below & ((1 << stages) - 1);
            let window = entering << stages | held;
            let tapped = |g: &Poly| {
                g.powers().filter(|delay| window >> (stages - delay) & 1 == 1).count() % 2 == 1
            };
            output ^= &row.iter().map(tapped).collect();
            to |= window >> 1 << below;
        }
        Branch { from, input, to, output }
    }

    /// The branches that leave a state, for the inputs 00…0 to 11…1.
    pub fn branches(&self, state: usize) -> impl Iterator<Item = Branch> + '_ {
        (0..1 << self.k()).map(move |input| self.branch(state, input))
    }

    pub fn state_table(&self) -> impl Iterator<Item = Branch> + '_ {
        (0..self.states()).flat_map(|state| self.branches(state))
    }

    /// The clocks that a message of `bits` bits takes.
    pub fn clocks(&self, bits: usize, tail: bool) -> usize {
        bits.div_ceil(self.k()) + if tail { self.memory() } else { 0 }
    }

    /// The message as it is fed in: padded to whole blocks, then the zeros of the tail.
    pub fn padded(&self, message: &Bits, tail: bool) -> Bits {
        message.slice(0..self.clocks(message.len(), tail) * self.k())
    }

    /// The walk from the zero state through the tree or the trellis.
    pub fn path(&self, message: &Bits, tail: bool) -> Vec<Branch> {
        let clock = |state: &mut usize, time: usize| {
            let branch =
                self.branch(*state, message.slice(time * self.k()..(time + 1) * self.k()).number());
            *state = branch.to;
            Some(branch)
        };
        (0..self.clocks(message.len(), tail)).scan(0, clock).collect()
    }

    /// The inputs along a path, without those of the tail if it has one.
    pub fn path_message(&self, path: &[Branch], tail: bool) -> Bits {
        let blocks = path.iter().take(path.len().saturating_sub(self.clocks(0, tail)));
        blocks
            .flat_map(|branch| (0..self.k()).rev().map(|place| branch.input >> place & 1 == 1))
            .collect()
    }

    pub fn encode(&self, message: &Bits, tail: bool) -> Bits {
        path_output(&self.path(message, tail))
    }

    /// Each output's bits, by convolution in time.
    pub fn streams(&self, message: &Bits, tail: bool) -> Vec<Bits> {
        let stream = |taps: Vec<(usize, usize)>| {
            let is_one = |time, &(input, delay): &(usize, usize)| {
                delay <= time && message.get((time - delay) * self.k() + input)
            };
            let bit = |time| taps.iter().filter(|tap| is_one(time, tap)).count() % 2 == 1;
            (0..self.clocks(message.len(), tail)).map(bit).collect()
        };
        (0..self.n()).map(|output| stream(self.taps(output))).collect()
    }

    /// All that a single 1 on each input sends.
    pub fn impulse_responses(&self) -> Vec<Bits> {
        let length = (self.memory() + 1) * self.n();
        self.generators
            .iter()
            .map(|row| Bits::from_ones(length, interleave_transforms(row).powers()))
            .collect()
    }

    /// G for a message of `bits` bits: each row is one of the impulse `responses`, moved along by
    /// whole blocks.
    pub fn generator_matrix(&self, responses: &[Bits], bits: usize, tail: bool) -> Matrix {
        let n = self.n();
        let k = self.k();
        let row = |row: usize| Bits::zeros(row / k * n).concat(&responses[row % k]);
        Matrix::new(self.clocks(bits, tail) * n, (0..bits).map(row))
    }

    /// m(D) for each input.
    pub fn input_transforms(&self, message: &Bits) -> Vec<Poly> {
        deinterleave(message, self.k())
            .iter()
            .map(|stream| Poly::from_powers(stream.ones()))
            .collect()
    }
}

#[cfg(test)]
impl ConvolutionalCode {
    /// Generators as bits, with `;` between inputs.
    pub fn of(text: &str) -> Self {
        let row = |row: &str| {
            row.split_whitespace().map(|g| Poly::from_powers(Bits::of(g).ones())).collect()
        };
        Self::new(text.split(';').map(row).collect(), &[]).unwrap()
    }

    /// Rates 1/2, 1/3 and 2/3, with unequal registers, no register, and a catastrophic encoder.
    pub fn samples() -> [Self; 7] {
        [
            "111 101",
            "110 111 101",
            "1011 1111",
            "11 01 11; 01 1 1",
            "1 0 1; 0 111 101",
            "1 1",
            "11 101",
        ]
        .map(Self::of)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn textbook_encoders_give_their_tables_and_words() {
        let code = ConvolutionalCode::of("111 101");
        let table: Vec<_> =
            code.state_table().map(|branch| (branch.to, branch.output.number())).collect();
        assert_eq!(table, [(0, 0), (2, 3), (0, 3), (2, 0), (1, 2), (3, 1), (1, 1), (3, 2)]);
        for (generators, message, tail, codeword) in [
            ("110 111 101", "1011", true, "111 110 100 001 101 011"),
            ("111 011", "101", false, "10 11 01"),
            ("11 01 11; 01 1 1", "11 01 10", true, "110 000 001 111"),
        ] {
            assert_eq!(
                ConvolutionalCode::of(generators).encode(&Bits::of(message), tail),
                Bits::of(codeword)
            );
        }
    }

    #[test]
    fn the_encoding_methods_agree() {
        for (code, tail) in
            ConvolutionalCode::samples().iter().flat_map(|code| [(code, true), (code, false)])
        {
            let table: Vec<Branch> = code.state_table().collect();
            for message in (0..64).map(|value| Bits::from_number(value, 6 + value % 2)) {
                let codeword = code.encode(&message, tail);
                let path = code.path(&message, tail);
                assert_eq!(interleave(&code.streams(&message, tail)), codeword);
                assert_eq!(
                    code.generator_matrix(&code.impulse_responses(), message.len(), tail)
                        .combine_rows(&message),
                    codeword
                );
                let transform = interleave_transforms(&output_transforms(
                    &code.input_transforms(&message),
                    code.generators(),
                ));
                assert_eq!(Bits::from_ones(codeword.len(), transform.powers()), codeword);
                assert!(path.iter().all(|branch| table.contains(branch)));
                assert_eq!(code.path_message(&path, tail), code.padded(&message, false));
            }
        }
    }

    #[test]
    fn impossible_encoders_are_refused() {
        assert_eq!(ConvolutionalCode::new(vec![], &[]), Err(ConvolutionalError::Inputs(0)));
        assert_eq!(
            ConvolutionalCode::new(vec![vec![Poly::cycle(13); 2]], &[]),
            Err(ConvolutionalError::Memory(13))
        );
        assert_eq!(
            ConvolutionalCode::new(vec![vec![Poly::zero(); 2]], &[]),
            Err(ConvolutionalError::UnusedInput(0))
        );
    }
}
