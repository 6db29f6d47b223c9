//! The variants of a problem: an author's `random`, "new numbers", and drills.

use std::collections::HashSet;

use super::instance::{CODE_EXAMPLE, ReadyPart, stated_code};
use super::roll::Roll;
use super::{Format, Instance, Marks, Part, Problem};
use crate::codes::monitor::Monitor;
use crate::given::{Dice, Fields, Level, Node, Result, Value, template_like};
use crate::notation::Convention;
use crate::tasks::Task;

const USUAL_LEVEL: usize = 2;
/// The variant of a file when none is asked for.
pub const USUAL_SEED: u64 = 1;

/// Whether a code has anything random in it.
pub(super) fn is_template(code: &Node) -> bool {
    if code.is_random() {
        return true;
    }
    let Value::Map(pairs) = &code.value else { return false };
    pairs.iter().any(|(_, value)| value.is_random())
}

/// Whether a part's key is to be rolled. In an author's own question, "random" is only a word.
pub(super) fn is_open(key: &str, value: &Node) -> bool {
    !["prompt", "answer", "explanation"].contains(&key) && is_template(value)
}

impl Problem {
    /// The problem as written. `seed` fixes whatever is `random` in it.
    pub fn instance(&self, seed: u64, monitor: &Monitor) -> Result<Instance> {
        if !self.pool.is_empty() {
            return self.drawn(seed).instance(seed, monitor);
        }
        if !self.is_random() {
            return Instance::new(self.clone(), stated_code(self)?, None, monitor);
        }

        match self.format {
            Format::One => self.roll(seed, monitor).of(self),
            Format::Two => self.balanced(seed, monitor),
        }
    }

    /// The one of its pool that this seed gives, or else itself.
    pub fn drawn(&self, seed: u64) -> &Problem {
        let alternatives = self.alternatives();
        &alternatives[Dice::new(seed, &format!("{} pool", self.id)).below(alternatives.len())]
    }

    /// The first numbers that this seed rolls, unsolved.
    pub(super) fn rolled(&self, seed: u64, monitor: &Monitor) -> Result<Problem> {
        self.roll(seed, monitor).until(self, |rolled, _| Ok(rolled))
    }

    fn roll<'a>(&'a self, seed: u64, monitor: &'a Monitor) -> Roll<'a> {
        let level = Level::new(USUAL_LEVEL);
        Roll { seed, purpose: &self.id, level, previous: None, is_drill: false, monitor }
    }
}

/// One roll of whatever is `random` in a problem. Each `purpose` gives other numbers.
pub(super) fn roll_of(
    problem: &Problem,
    seed: u64,
    purpose: &str,
    monitor: &Monitor,
) -> Result<Instance> {
    Roll { purpose, ..problem.roll(seed, monitor) }.of(problem)
}

impl Instance {
    pub fn can_renumber(&self) -> bool {
        self.parts.iter().any(|part| part.task.is_computed())
    }

    /// The same questions about other numbers of the same size. Words that may quote the old
    /// numbers are dropped.
    pub fn renumbered(&self, seed: u64, monitor: &Monitor) -> Result<Instance> {
        let mut problem = Problem { text: None, ..self.problem.clone() };
        for (part, ready) in problem.parts.iter_mut().zip(&self.parts) {
            if ready.task.is_computed() {
                reopen(part, ready);
            }
        }
        let roll = Roll { previous: Some(&self.problem), ..problem.roll(seed, monitor) };

        // An author's own question may be about this very code.
        let keeps_code = self.parts.iter().any(|part| !part.task.is_computed());
        if !keeps_code && let (Some(node), Some(stated)) = (&self.problem.code, &self.code) {
            let like = template_like(&Fields::of(node, CODE_EXAMPLE)?, &stated.code);
            if let Ok(instance) = roll.of(&Problem { code: Some(like.into()), ..problem.clone() }) {
                return Ok(instance);
            }
        }
        roll.of(&problem)
    }
}

/// Makes a part's numbers `random`. Its options and what it is worth stay.
fn reopen(part: &mut Part, ready: &ReadyPart) {
    part.text = None;
    part.marks = Some(Marks::Total(ready.marks));
    part.expect.clear();
    part.hints.clear();
    part.feedback.clear();

    for key in ready.task.keys {
        if key.choices.is_empty() && part.givens.has(key.name) {
            part.givens.set(key.name, "random");
        }
    }
}

/// A fresh problem for one skill. The same arguments give the same problem in every release.
pub fn drill(
    task: &'static Task,
    level: Level,
    convention: Convention,
    seed: u64,
) -> Result<Instance> {
    let monitor = Monitor::default();
    Roll::drill(task, level, seed, &monitor).of(&drill_template(task, level, convention, seed))
}

/// As [`drill`], but a problem whose fingerprint is among those `seen` is not solved.
pub(super) fn drill_unless(
    task: &'static Task,
    level: Level,
    convention: Convention,
    seed: u64,
    seen: &HashSet<u64>,
) -> Result<Option<Instance>> {
    let monitor = Monitor::default();
    let solve = |problem: Problem, code| match seen.contains(&problem.fingerprint()) {
        true => Ok(None),
        false => Instance::new(problem, code, Some(seed), &monitor).map(Some),
    };
    Roll::drill(task, level, seed, &monitor)
        .until(&drill_template(task, level, convention, seed), solve)
}

fn drill_template(task: &Task, level: Level, convention: Convention, seed: u64) -> Problem {
    let dice = || Dice::new(seed, &format!("{} code", task.skill));
    let code = task.code.as_ref().map(|need| (need.random)(&mut dice(), level).into());
    let part = Part { id: "a".into(), task: task.name.into(), ..Part::default() };
    Problem { id: task.skill.into(), convention, code, parts: vec![part], ..Problem::default() }
}
