//! Finding the numbers for a drill's problems: fresh ones, and ones that would catch the student's
//! slips.

use std::collections::{HashMap, HashSet};

use super::RolledProblem;
use crate::given::{Level, Result};
use crate::notation::Convention;
use crate::problem::stream::Stream;
use crate::problem::{Instance, variant};
use crate::progress::{Origin, SlipCount, Subject, convention_from_words, convention_words};
use crate::step::Detail;
use crate::tasks::Task;

/// The problems that are compared for the student's slips.
const CANDIDATES: usize = 4;

/// A problem of one skill.
pub struct Dealt {
    pub task: &'static Task,
    pub level: Level,
    instance: Instance,
}

pub struct Dealer {
    convention: Convention,
    stream: Stream,
    /// Candidates that were passed over. They are set once the stream has nothing fresh.
    rejects: HashMap<(&'static str, Level), Vec<Instance>>,
    /// The fingerprints of the problems set. Two levels can hold the same problem.
    seen: HashSet<u64>,
}

impl Dealer {
    pub fn new(seed: u64, convention: Convention) -> Self {
        let stream = Stream::new(seed, convention);
        Self { convention, stream, rejects: HashMap::new(), seen: HashSet::new() }
    }

    pub fn seeded(&self, task: &'static Task, level: Level, seed: u64) -> Result<Dealt> {
        Ok(Dealt { task, level, instance: variant::drill(task, level, self.convention, seed)? })
    }

    /// A problem that was left unfinished, unless it was set in other conventions.
    pub fn again(&self, task: &'static Task, origin: Origin) -> Option<Dealt> {
        let (level, words) = origin.drill?;
        if convention_from_words(&words) != Some(self.convention) {
            return None;
        }
        self.seeded(task, Level::new(level), origin.seed?).ok()
    }

    /// Of a few fresh problems, the one on which most of the student's slips would show.
    pub fn fresh(
        &mut self,
        task: &'static Task,
        level: Level,
        habits: &[SlipCount],
    ) -> Result<Dealt> {
        let is_new = |instance: &Instance| !self.seen.contains(&instance.problem.fingerprint());
        let wanted = if habits.is_empty() { 1 } else { CANDIDATES };
        let mut candidates = Vec::new();
        while candidates.len() < wanted
            && let Some(instance) = self.stream.fresh(task, level)?
        {
            candidates.extend(Some(instance).filter(is_new));
        }
        candidates.sort_by_cached_key(|instance| slips_shown(instance, habits));
        let best = candidates.pop();

        let rejects = self.rejects.entry((task.skill, level)).or_default();
        rejects.extend(candidates);
        rejects.retain(is_new);
        let instance = match best.or_else(|| rejects.pop()) {
            Some(instance) => instance,
            None => self.stream.next(task, level)?,
        };
        Ok(Dealt { task, level, instance })
    }

    /// Sets a problem, which is then not dealt again.
    pub fn set(&mut self, dealt: Dealt, subject: Subject) -> RolledProblem {
        self.seen.insert(dealt.instance.problem.fingerprint());
        let mut rolled = RolledProblem::new(subject, dealt.instance.into());
        rolled.origin.drill = Some((dealt.level.number(), convention_words(self.convention)));
        rolled
    }
}

/// How much of the student's slipping this problem would catch.
pub fn slips_shown(instance: &Instance, habits: &[SlipCount]) -> u32 {
    let steps = instance.solution(Detail::Full);
    let shows = |habit: &&SlipCount| {
        steps.iter().any(|asked| asked.step.slips.iter().any(|(shown, _)| *shown == habit.slip))
    };
    habits.iter().filter(shows).map(|habit| habit.count).sum()
}
