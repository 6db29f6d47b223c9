//! An endless run of fresh problems that follows the student's results.

use std::collections::{HashMap, HashSet};

use super::next_skill::next_skill;
use super::{RolledProblem, Study};
use crate::given::{Dice, Level, Refusal, Result};
use crate::notation::Convention;
use crate::problem::stream::{Stream, mixed_skills};
use crate::problem::{Instance, variant};
use crate::progress::{Origin, Store, Subject, Time, convention_from_words, convention_words};
use crate::step::{Detail, Slip};
use crate::tasks::{self, Task};

/// The problems that are compared for the student's slips.
const CANDIDATES: usize = 4;
/// The latest slips that count as the student's habits.
const RECENT_SLIPS: u32 = 30;
/// As in `generate`.
const SEEDED_LEVEL: usize = 2;

#[derive(Clone, Default)]
pub struct Request {
    /// Empty for all of them.
    pub skills: Vec<&'static Task>,
    /// Fixes the level, which otherwise follows the student's results.
    pub level: Option<Level>,
    /// Fixes the whole run, whatever the student's results. It is also the seed of the first
    /// problem.
    pub seed: Option<u64>,
}

pub struct Drill {
    request: Request,
    convention: Convention,
    stream: Stream,
    history: Vec<&'static str>,
    /// Candidates that were passed over. They are set once the stream has nothing fresh.
    rejects: HashMap<(&'static str, Level), Vec<Instance>>,
    /// The fingerprints of the problems set. Two levels can hold the same problem.
    seen: HashSet<u64>,
}

impl Drill {
    /// `chance` seeds a run that the request does not.
    pub fn new(mut request: Request, convention: Convention, chance: u64) -> Self {
        if request.skills.is_empty() {
            request.skills =
                if request.seed.is_some() { mixed_skills() } else { tasks::in_course_order() };
        }
        request.skills.sort_by_key(|task| task.topic);
        let mut named = HashSet::new();
        request.skills.retain(|task| named.insert(task.skill));
        if let Some(seed) = request.seed {
            request.level.get_or_insert(Level::new(SEEDED_LEVEL));
            request.skills.sort_by_key(|task| task.skill);
            Dice::new(seed, "drill").shuffle(&mut request.skills);
        }
        let stream = Stream::new(request.seed.unwrap_or(chance), convention);
        Self {
            request,
            convention,
            stream,
            history: Vec::new(),
            rejects: HashMap::new(),
            seen: HashSet::new(),
        }
    }

    /// The next problem. The first is the one that was left unfinished, if the request allows it.
    pub fn next(&mut self, study: &Study) -> Result<RolledProblem> {
        let store = &study.store;
        let is_first = self.history.is_empty();
        let resumed =
            (is_first && self.request.seed.is_none()).then(|| self.unfinished(store)).flatten();
        let (task, level, instance) = match resumed {
            Some(resumed) => resumed,
            None => {
                let (task, level) = self.choose(store, study.now())?;
                let instance = match self.request.seed {
                    Some(seed) if is_first => variant::drill(task, level, self.convention, seed)?,
                    Some(_) => self.draw(task, level, &[])?,
                    None => self.draw(task, level, &store.slips(RECENT_SLIPS))?,
                };
                (task, level, instance)
            }
        };
        self.history.push(task.skill);
        self.seen.insert(instance.problem.fingerprint());
        let mut rolled = RolledProblem::new(Subject::drill(task.skill), instance.into());
        rolled.origin.drill = Some((level.number(), convention_words(self.convention)));
        Ok(rolled)
    }

    fn unfinished(&self, store: &Store) -> Option<(&'static Task, Level, Instance)> {
        let keys: Vec<String> =
            self.request.skills.iter().map(|task| Subject::drill(task.skill).key).collect();
        let (key, Origin { seed, drill, .. }) = store.latest_unfinished(&keys)?;
        let task = self.request.skills[keys.iter().position(|other| *other == key)?];

        let (level, convention) =
            drill.map(|(level, words)| (Level::new(level), convention_from_words(&words)))?;
        if convention != Some(self.convention)
            || self.request.level.is_some_and(|wanted| wanted != level)
        {
            return None;
        }
        Some((task, level, variant::drill(task, level, self.convention, seed?).ok()?))
    }

    fn choose(&self, store: &Store, now: Time) -> Result<(&'static Task, Level)> {
        let (known, offered) = (store.skills(), self.request.skills.iter().map(|task| task.skill));
        let name = match self.request.seed {
            Some(_) => offered.cycle().nth(self.history.len()),
            None => {
                let offered: Vec<&str> = offered.collect();
                next_skill(&offered, &known, &self.history, store.settings().exam_date, now)
            }
        };
        let none =
            || Refusal::new(&None, "there is no skill to drill", "name one from `checkbit list`");
        let task = name.and_then(tasks::skill).ok_or_else(none)?;
        let reached = known.get(task.skill).map_or(Level::new(1), |skill| skill.level);
        Ok((task, self.request.level.unwrap_or(reached)))
    }

    /// Of a few fresh problems, the one on which most of the student's slips would show.
    fn draw(
        &mut self,
        task: &'static Task,
        level: Level,
        habits: &[(Slip, u32)],
    ) -> Result<Instance> {
        let is_new = |instance: &Instance| !self.seen.contains(&instance.problem.fingerprint());
        let mut candidates = Vec::new();
        while candidates.len() < if habits.is_empty() { 1 } else { CANDIDATES }
            && let Some(instance) = self.stream.fresh(task, level)?
        {
            candidates.extend(Some(instance).filter(is_new));
        }
        candidates.sort_by_cached_key(|instance| slips_shown(instance, habits));
        let (best, rejects) =
            (candidates.pop(), self.rejects.entry((task.skill, level)).or_default());
        rejects.extend(candidates);
        rejects.retain(is_new);
        best.or_else(|| rejects.pop()).map_or_else(|| self.stream.next(task, level), Ok)
    }
}

/// How much of the student's slipping this problem would catch.
pub(super) fn slips_shown(instance: &Instance, habits: &[(Slip, u32)]) -> u32 {
    let steps = instance.solution(Detail::Full);
    let shows = |slip: Slip| {
        steps.iter().any(|asked| asked.step.slips.iter().any(|(shown, _)| *shown == slip))
    };
    habits.iter().filter(|(slip, _)| shows(*slip)).map(|(_, count)| count).sum()
}
