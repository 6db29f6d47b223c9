//! An endless, seeded run of fresh problems, for `generate` and for drills.

use std::collections::{HashMap, HashSet};

use super::{Instance, variant};
use crate::given::{Dice, Level, Result};
use crate::notation::Convention;
use crate::tasks::{self, Task};

/// A skill that is added after the first release goes here, so that mixed seeds keep their
/// problems.
const NOT_MIXED: &[&str] = &[
    "xor",
    "vector-times-matrix",
    "field-add",
    "field-multiply",
    "field-inverse",
    "field-evaluate",
    "field-expand",
    "berlekamp-massey",
    "hamming-distance",
    "parity-bit",
    "block-parity",
    "checksum",
    "bit-errors",
    "information",
    "entropy",
    "markov-entropy",
    "mutual-information",
    "capacity",
    "gaussian-capacity",
    "prefix-code",
    "shannon",
    "shannon-fano",
    "huffman",
    "arithmetic",
    "lempel-ziv",
    "nearest",
    "erasures",
    "bounds",
    "shortest-code",
    "mds",
    "modify",
    "covering-radius",
    "decoder-error",
    "macwilliams",
    "cyclic-codes",
    "diagram",
    "transfer-function",
    "punctured-encode",
    "punctured-decode",
    "soft-viterbi",
    "stack",
    "majority",
    "bit-flipping",
    "coding-gain",
    "interleave",
    "protocol-crc",
    "cyclic-matrix-encode",
    "rs-erasures",
    "gf-encode",
    "gf-parameters",
    "gf-codebook",
    "gf-generator-matrix",
    "gf-check-matrix",
    "gf-dual",
    "gf-syndrome",
    "gf-syndrome-table",
    "gf-standard-array",
    "gf-decode",
    "gf-erasures",
    "gf-distance",
    "gf-weights",
    "gf-classify",
    "gf-nearest",
    "gf-check-polynomial",
    "gf-cyclic-codes",
];

/// The skills of a mix in which none is named.
pub fn mixed_skills() -> Vec<&'static Task> {
    tasks::skills().filter(|task| !NOT_MIXED.contains(&task.skill)).collect()
}

/// Each skill and level has a sequence of its own, which does not depend on what else is asked for.
pub struct Stream {
    seed: u64,
    convention: Convention,
    decks: HashMap<(&'static str, Level), Deck>,
}

/// What has been dealt of one skill at one level.
struct Deck {
    dice: Dice,
    fingerprints: HashSet<u64>,
    seeds: Vec<u64>,
    is_spent: bool,
    repeats: usize,
}

impl Stream {
    pub fn new(seed: u64, convention: Convention) -> Self {
        Self { seed, convention, decks: HashMap::new() }
    }

    /// The next problem of a skill. None comes twice while others remain.
    pub fn next(&mut self, task: &'static Task, level: Level) -> Result<Instance> {
        if let Some(instance) = self.fresh(task, level)? {
            return Ok(instance);
        }
        let deck = self.deck(task, level);
        let seed = deck.seeds[deck.repeats % deck.seeds.len()];
        deck.repeats += 1;
        variant::drill(task, level, self.convention, seed)
    }

    /// Problems of all these skills, in shuffled rounds. A skill that runs out rests until all
    /// have.
    pub fn mix(
        mut self,
        mut skills: Vec<&'static Task>,
        level: Level,
    ) -> impl Iterator<Item = Result<Instance>> {
        skills.sort_by_key(|task| task.skill);
        skills.dedup_by_key(|task| task.skill);
        let mut dice = Dice::new(self.seed, "mix");
        let mut round = Vec::new();
        let mut all_spent = false;
        std::iter::from_fn(move || {
            loop {
                if round.is_empty() {
                    all_spent = skills.iter().all(|task| self.deck(task, level).is_spent);
                    round.clone_from(&skills);
                    dice.shuffle(&mut round);
                }
                let task = round.pop()?;
                let dealt = if all_spent {
                    Some(self.next(task, level))
                } else {
                    self.fresh(task, level).transpose()
                };
                if dealt.is_some() {
                    return dealt;
                }
            }
        })
    }

    /// A problem that has not been dealt, if one can be found.
    pub fn fresh(&mut self, task: &'static Task, level: Level) -> Result<Option<Instance>> {
        let convention = self.convention;
        let deck = self.deck(task, level);
        // With this many tries, the last of a set of equally likely problems is missed once in
        // 3,000 runs.
        let tries = if deck.is_spent { 0 } else { 200 + 8 * deck.seeds.len() };
        for _ in 0..tries {
            let seed = deck.dice.below(1_000_000_000) as u64;
            if let Some(instance) =
                variant::drill_unless(task, level, convention, seed, &deck.fingerprints)?
            {
                deck.fingerprints.insert(instance.problem.fingerprint());
                deck.seeds.push(seed);
                return Ok(Some(instance));
            }
        }
        deck.is_spent = true;
        Ok(None)
    }

    fn deck(&mut self, task: &'static Task, level: Level) -> &mut Deck {
        self.decks.entry((task.skill, level)).or_insert_with(|| Deck {
            dice: Dice::new(self.seed, &format!("{} stream", task.skill)),
            fingerprints: HashSet::new(),
            seeds: Vec::new(),
            is_spent: false,
            repeats: 0,
        })
    }
}
