//! A block code as a set of words, whether it is linear or only a list.

use std::sync::Arc;

use num_bigint::BigUint;

use super::checks::word_format;
use super::presentation::refuse_odd_parity;
use crate::algebra::Bits;
use crate::given::random_code::template;
use crate::given::{BlockCode, Code, Dice, Fields, Given, Level, Result};
use crate::step::format::Word;
use crate::tasks::CodeNeed;

/// The longest word that a student is asked to find and type as an example.
pub const LONGEST_EXAMPLE: usize = 32;

/// For a task that takes an [`AnyCode`].
pub const fn any_code(random: fn(&mut Dice, Level) -> Fields) -> Option<CodeNeed> {
    Some(CodeNeed {
        phrase: "a block code",
        fits: |code| matches!(code, Code::Block(_) | Code::Words(_)),
        random,
    })
}

#[derive(Clone)]
pub enum AnyCode {
    Linear(Arc<BlockCode>),
    Words(Arc<Vec<Bits>>),
}

impl AnyCode {
    /// A Hamming code with odd parity is taken as its even twin, which has the same distances.
    pub fn for_distances(given: &Given) -> Result<Self> {
        match given.code {
            Some(Code::Words(words)) => Ok(Self::Words(words.clone())),
            _ => given.block().map(Self::Linear),
        }
    }

    pub fn exactly(given: &Given) -> Result<Self> {
        let code = Self::for_distances(given)?;
        if let Some(block) = code.block() {
            refuse_odd_parity(given, block)?;
        }
        Ok(code)
    }

    pub fn block(&self) -> Option<&Arc<BlockCode>> {
        if let Self::Linear(code) = self { Some(code) } else { None }
    }

    pub fn n(&self) -> usize {
        match self {
            Self::Linear(code) => code.n,
            Self::Words(words) => words[0].len(),
        }
    }

    pub fn size(&self) -> BigUint {
        match self {
            Self::Linear(code) => BigUint::from(1u8) << code.k,
            Self::Words(words) => words.len().into(),
        }
    }

    pub fn contains(&self, word: &Bits) -> bool {
        match self {
            Self::Linear(code) => code.linear().contains(word),
            Self::Words(words) => words.contains(word),
        }
    }

    /// A word of this code, which may be typed as a polynomial if the code has one.
    pub fn word_format(&self) -> Word {
        self.block().map_or(Word::new(self.n()), |code| word_format(code, code.n))
    }

    /// The error is feedback.
    pub fn require(&self, word: &Bits) -> std::result::Result<(), String> {
        if self.contains(word) { Ok(()) } else { Err(format!("{word} is not a codeword.")) }
    }
}

pub fn has_odd_parity(code: &BlockCode) -> bool {
    code.hamming().is_some_and(|hamming| hamming.odd)
}

/// Codes of several distances, few enough in words or in checks to be worked by hand.
pub fn varied_code(dice: &mut Dice, level: Level) -> Fields {
    let sizes: &[(usize, usize)] = level.of([
        &[(4, 2), (5, 2), (6, 2), (5, 3), (6, 3)],
        &[(6, 3), (7, 3), (8, 3), (8, 2), (6, 4)],
        &[(7, 4), (8, 4), (9, 4), (9, 3), (8, 5)],
    ]);
    let (n, k) = dice.pick(sizes);
    let linear = |key| template("linear", key).with("n", n).with("k", k);
    match dice.below(level.of([3, 5, 6])) {
        0 | 1 => linear("generator"),
        2 => linear("generator").with("systematic", "no"),
        3 => template("cyclic", "generator").with("level", dice.within(1..=2)),
        _ => linear("parity-check"),
    }
}
