//! The code of a problem, as tasks see it.

use super::{Gaussian, Markov};
use crate::algebra::SymbolMatrix;
use crate::codes::information::Channel;
use crate::codes::puncturing::Punctured;
use crate::codes::source_codes::Source;
use crate::codes::symbol_code::SymbolCode;
use std::sync::{Arc, OnceLock};

use super::{Refusal, Result};
use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::bch::BchCode;
use crate::codes::convolutional::ConvolutionalCode;
use crate::codes::free_distance::free_distance;
use crate::codes::hamming::HammingCode;
use crate::codes::linear::{LinearCode, Side};
use crate::codes::monitor::Monitor;
use crate::codes::reed_solomon::ReedSolomon;
use crate::codes::weights::{MAX_DIMENSION, Weights, WeightsError, correctable_errors};
use crate::notation::Convention;

/// The largest min(k, n − k) for which counting weights takes no time to speak of.
const QUICK_DIMENSION: usize = 16;

#[derive(Clone, Debug)]
pub enum Code {
    /// Any binary linear block code of a known length.
    Block(Arc<BlockCode>),
    /// A generator polynomial whose length follows from each part's word.
    Crc(Poly),
    /// Any list of distinct words of one length.
    Words(Arc<Vec<Bits>>),
    /// Checks for a Tanner graph, which may depend on one another.
    Ldpc(Arc<Matrix>),
    /// A linear code over a field that is not binary.
    Symbols(Arc<SymbolCode>),
    /// Any list of words over such a field.
    SymbolWords(Arc<SymbolMatrix>),
    Convolutional(Arc<ConvolutionalCode>),
    Punctured(Arc<Punctured>),
    ReedSolomon(Arc<ReedSolomon>),
    // What a problem can be about in place of a code.
    Source(Arc<Source>),
    Markov(Arc<Markov>),
    Channel(Arc<Channel>),
    Gaussian(Gaussian),
}

impl Code {
    pub fn block(&self) -> Option<&Arc<BlockCode>> {
        if let Self::Block(code) = self { Some(code) } else { None }
    }

    pub fn symbols(&self) -> Option<&Arc<SymbolCode>> {
        if let Self::Symbols(code) = self { Some(code) } else { None }
    }

    /// The number of symbols, for a block code.
    pub fn alphabet_size(&self) -> usize {
        self.symbols().map_or(2, |code| code.field.size())
    }

    /// g(x), for a binary code whose words are its multiples.
    pub fn generator_polynomial(&self) -> Option<&Poly> {
        match self {
            Self::Crc(generator) => Some(generator),
            _ => self.block()?.generator_polynomial(),
        }
    }

    /// How many errors it always corrects, where that is quick to find.
    pub fn corrects(&self, monitor: &Monitor) -> Option<usize> {
        match self {
            Self::Block(code) => match code.any_bch() {
                Some(bch) => Some(bch.t),
                None if code.k.min(code.checks()) > QUICK_DIMENSION => None,
                None => code.weights(monitor).ok()?.minimum_distance().map(correctable_errors),
            },
            Self::Convolutional(code) => Some(correctable_errors(free_distance(code).0)),
            Self::ReedSolomon(code) => Some(code.t()),
            _ => None,
        }
    }

    /// (n, k), where the code has them.
    pub fn size(&self) -> Option<(usize, usize)> {
        match self {
            Self::Block(code) => Some((code.n, code.k)),
            Self::Symbols(code) => Some((code.n, code.k)),
            Self::Convolutional(code) => Some((code.n(), code.k())),
            Self::Punctured(punctured) => Some((punctured.code.n(), punctured.code.k())),
            Self::ReedSolomon(code) => Some((code.n, code.k)),
            _ => None,
        }
    }
}

/// What a block code was given as, and so what the student starts from.
#[derive(Clone, Debug)]
pub enum Origin {
    Generator,
    ParityCheck,
    BothMatrices,
    Parity,
    Codewords(Vec<Bits>),
    Equations,
    Repetition,
    Hamming(HammingCode),
    Polynomial(Poly, Family),
    /// The Golay code of this generator, with an overall parity bit on this side.
    ExtendedGolay(Poly, Side),
}

/// What more is known of a code that is built from g(x).
#[derive(Clone, Debug)]
pub enum Family {
    /// Given as `polynomial` or `crc`. It may still happen to be cyclic.
    Polynomial,
    Cyclic,
    /// Cyclic, and given by this h(x).
    FromCheckPolynomial(Poly),
    Golay,
    Bch(BchCode),
}

#[derive(Debug)]
pub struct BlockCode {
    pub n: usize,
    pub k: usize,
    pub origin: Origin,
    /// The problem's convention, with `message_side` as it holds for this code.
    pub convention: Convention,
    linear: OnceLock<LinearCode>,
    weights: OnceLock<Weights>,
}

impl BlockCode {
    pub fn new(linear: LinearCode, origin: Origin, convention: Convention) -> Self {
        let convention = Convention { message_side: linear.message_side, ..convention };
        Self {
            n: linear.n(),
            k: linear.k(),
            origin,
            convention,
            linear: linear.into(),
            weights: OnceLock::new(),
        }
    }

    /// The multiples of `generator` below degree `n`. The message is at the high powers unless
    /// `layout` moves it.
    pub fn of_polynomial(
        generator: Poly,
        n: usize,
        family: Family,
        convention: Convention,
        layout: Option<Side>,
    ) -> Self {
        let convention = Convention {
            message_side: layout.unwrap_or(convention.order.high_side()),
            ..convention
        };
        let k = n.saturating_sub(generator.degree());
        let origin = Origin::Polynomial(generator, family);
        Self { n, k, origin, convention, linear: OnceLock::new(), weights: OnceLock::new() }
    }

    /// n − k.
    pub fn checks(&self) -> usize {
        self.n - self.k
    }

    /// G and H. A polynomial code builds them on first use, since a long CRC never needs them.
    pub fn linear(&self) -> &LinearCode {
        self.linear.get_or_init(|| {
            LinearCode::spanned_by(&self.shifts().unwrap_or_default(), self.convention.message_side)
        })
    }

    pub fn generator_polynomial(&self) -> Option<&Poly> {
        if let Origin::Polynomial(generator, _) = &self.origin { Some(generator) } else { None }
    }

    /// The non-systematic G of a polynomial code: the shifts of g, top row leftmost.
    pub fn shifts(&self) -> Option<Matrix> {
        let generator = self.generator_polynomial()?;
        let order = self.convention.order;
        let row = |index| order.word(&generator.shifted(order.power_at(index, self.k)), self.n);
        Some(Matrix::new(self.n, (0..self.k).map(row)))
    }

    /// Whether the code is built from a g(x) that divides xⁿ + 1.
    pub fn is_cyclic_polynomial(&self) -> bool {
        self.generator_polynomial().is_some_and(|generator| generator.divides(&Poly::cycle(self.n)))
    }

    pub fn hamming(&self) -> Option<&HammingCode> {
        if let Origin::Hamming(code) = &self.origin { Some(code) } else { None }
    }

    /// A BCH code that is cyclic.
    pub fn bch(&self) -> Option<&BchCode> {
        self.any_bch().filter(|code| !code.is_shortened())
    }

    /// A BCH code, which may be shortened.
    pub fn any_bch(&self) -> Option<&BchCode> {
        if let Origin::Polynomial(_, Family::Bch(code)) = &self.origin { Some(code) } else { None }
    }

    /// The weight distribution, counted once. It may take seconds, so only `prepare` asks for it.
    pub fn weights(&self, monitor: &Monitor) -> Result<&Weights> {
        if let Some(weights) = self.weights.get() {
            return Ok(weights);
        }
        let dimension = self.k.min(self.checks());
        let counted = match dimension > MAX_DIMENSION {
            true => Err(WeightsError::TooManyWords { dimension }),
            false => Weights::of(self.linear(), monitor),
        };
        let weights = counted.map_err(|error| {
            let cause = match error {
                WeightsError::TooManyWords { dimension } => format!(
                    "this needs the weight of every word, and min(k, n − k) = {dimension} is past \
                     the limit of {MAX_DIMENSION}"
                ),
                WeightsError::TooLong { n } => format!("n = {n} is too long to count weights"),
                WeightsError::Cancelled => {
                    return Refusal::new(
                        &None,
                        "counting the weights was cancelled",
                        "open the problem again",
                    );
                }
            };
            Refusal::new(
                &None,
                cause,
                "use a smaller code, or a task such as `encode` or `syndrome`",
            )
        })?;
        Ok(self.weights.get_or_init(|| weights))
    }
}
