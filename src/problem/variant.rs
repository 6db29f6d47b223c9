//! Rolling a problem's numbers: an author's `random`, "new numbers", and drills.

use std::collections::HashSet;

use super::instance::{CODE_EXAMPLE, stated_code, task_of};
use super::{Format, Instance, Marks, Part, Problem};
use crate::codes::monitor::Monitor;
use crate::given::random_code::{self, roll};
use crate::given::template_like;
use crate::given::{Code, Dice, Fields, Level, Node, Refusal, Result, StatedCode, Value};
use crate::notation::Convention;
use crate::tasks::{self, Draw, Task, draw};

/// Rolls that a task refuses are made again, this many times.
const TRIES: usize = 64;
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
        let code = self.problem.code.as_ref().zip(self.code.as_ref());
        let like = code.map(|(node, stated)| {
            Fields::of(node, CODE_EXAMPLE).map(|fields| template_like(&fields, &stated.code))
        });
        for (part, ready) in
            problem.parts.iter_mut().zip(&self.parts).filter(|(_, ready)| ready.task.is_computed())
        {
            (part.text, part.marks) = (None, Some(Marks::Total(ready.marks)));
            (part.expect, part.hints, part.feedback) = Default::default();
            let numbers = ready
                .task
                .keys
                .iter()
                .filter(|key| key.choices.is_empty() && part.givens.has(key.name));
            numbers
                .map(|key| key.name)
                .collect::<Vec<_>>()
                .into_iter()
                .for_each(|key| part.givens.set(key, "random"));
        }
        let roll = Roll {
            seed,
            purpose: &problem.id,
            level: Level::new(USUAL_LEVEL),
            previous: Some(&self.problem),
            is_drill: false,
            monitor,
        };
        // An author's own question may be about this very code.
        let keeps_code = self.parts.iter().any(|part| !part.task.is_computed());
        match like.transpose()?.filter(|_| !keeps_code) {
            Some(like) => roll
                .of(&Problem { code: Some(like.into()), ..problem.clone() })
                .or_else(|_| roll.of(&problem)),
            None => roll.of(&problem),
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

struct Roll<'a> {
    seed: u64,
    purpose: &'a str,
    level: Level,
    previous: Option<&'a Problem>,
    is_drill: bool,
    monitor: &'a Monitor,
}

impl<'a> Roll<'a> {
    fn drill(task: &Task, level: Level, seed: u64, monitor: &'a Monitor) -> Self {
        Self { seed, purpose: task.skill, level, previous: None, is_drill: true, monitor }
    }

    fn of(&self, problem: &Problem) -> Result<Instance> {
        self.until(problem, |rolled, code| {
            Instance::new(rolled, code, Some(self.seed), self.monitor)
        })
    }

    /// Rolls until `solve` accepts the numbers.
    fn until<T>(
        &self,
        problem: &Problem,
        solve: impl Fn(Problem, Option<StatedCode>) -> Result<T>,
    ) -> Result<T> {
        let mut dice = Dice::new(self.seed, self.purpose);
        let mut tries = 0;
        loop {
            tries += 1;
            let outcome = self
                .once(problem, &mut dice, &mut tries)
                .and_then(|(rolled, code)| solve(rolled, code));
            if outcome.is_ok() || tries >= TRIES || self.monitor.is_cancelled() {
                return outcome;
            }
        }
    }

    fn once(
        &self,
        written: &Problem,
        dice: &mut Dice,
        tries: &mut usize,
    ) -> Result<(Problem, Option<StatedCode>)> {
        let mut problem = Problem { is_pooled: false, ..written.clone() };
        if let Some(code) = written.code.as_ref().filter(|code| is_template(code)) {
            let template = self.template(code, written, dice)?;
            problem.code = Some(roll(&template, dice, self.level, problem.convention)?.into());
        }

        let stated = stated_code(&problem)?;
        let code = stated.as_ref().map(|stated| &stated.code);
        // A long code is slow to build, and so uses up more tries.
        *tries += code.and_then(Code::size).map_or(0, |(n, _)| (n / 32).pow(2));

        for (index, part) in problem.parts.iter_mut().enumerate() {
            self.roll_part(part, index, code, problem.convention, dice)?;
        }
        Ok((problem, stated))
    }

    fn roll_part(
        &self,
        part: &mut Part,
        index: usize,
        code: Option<&Code>,
        convention: Convention,
        dice: &mut Dice,
    ) -> Result<()> {
        let task = task_of(part, code)?;
        let open = part.givens.entries.iter().filter(|field| is_open(&field.key, &field.value));
        let open: Vec<(String, Node)> =
            open.map(|field| (field.key.clone(), field.value.clone())).collect();
        if open.is_empty() && !self.is_drill {
            return Ok(());
        }

        // Choices and codes are rolled here. The rest is left to the task, within its limits.
        let mut limits = Fields::default();
        for (name, value) in &open {
            match task.keys.iter().find(|key| key.name == name) {
                Some(key) if !key.choices.is_empty() => {
                    part.givens.set(name, dice.pick(key.choices))
                }
                _ if value.is_random() => limits.entries.extend(value.limits()?.entries),
                _ => {
                    let template = Fields::of(value, CODE_EXAMPLE)?;
                    part.givens.set(name, roll(&template, dice, self.level, convention)?);
                }
            }
        }
        check_part_limits(&limits)?;

        let previous = self.previous.and_then(|previous| previous.parts.get(index));
        let mut draw = Draw {
            level: limits.count("level", 1..=3)?.map_or(self.level, Level::new),
            previous: previous.map(|part| &part.givens),
            fields: std::mem::take(&mut part.givens),
            convention,
            is_drill: self.is_drill,
            monitor: self.monitor,
            dice,
            code,
            limits,
        };
        (task.numbers)(&mut draw);
        keep_unrolled(&mut draw, &open)?;
        part.givens = draw.fields;
        Ok(())
    }

    /// The code's keys and limits, side by side as [`roll`] takes them.
    fn template(&self, code: &Node, problem: &Problem, dice: &mut Dice) -> Result<Fields> {
        let mut written =
            if code.is_random() { code.limits()? } else { Fields::of(code, CODE_EXAMPLE)? };
        for field in written.entries.clone().iter().filter(|field| field.value.is_random()) {
            written.entries.extend(field.value.limits()?.entries);
        }
        written = Fields::from_node(written.into(), CODE_EXAMPLE)?;
        written.at.clone_from(&code.at);
        let mut template = Fields { at: code.at.clone(), ..Fields::default() };
        if code.is_random() && !written.entries.iter().any(|field| field.value.is_random()) {
            template.entries = self.usual_code(&written, problem, dice)?.entries;
        }
        let is_sized = written.has("n") || written.has("k");
        template.entries.retain(|field| {
            !written.has(&field.key)
                && (field.value.is_random() || !is_sized || !["n", "k"].contains(&&*field.key))
        });
        template.entries.extend(written.entries.iter().cloned());
        // Drills and new numbers make their own templates, and only an author's can be mistaken.
        if !self.is_drill && self.previous.is_none() {
            random_code::check_limits(&template, &written)?;
        }
        Ok(template)
    }

    /// `code: random` takes the sort of code that the problem's tasks are drilled on. Of tasks that
    /// share a name, the most general is meant, so that a whole class is asked the same steps.
    fn usual_code(&self, limits: &Fields, problem: &Problem, dice: &mut Dice) -> Result<Fields> {
        if limits.has("kind") {
            return random_code::of_kind(limits);
        }
        let level = limits.count("level", 1..=3)?.map_or(self.level, Level::new);
        let general = |part: &Part| tasks::all().find(|task| task.name == part.task);
        let mut needs = Vec::new();
        for part in &problem.parts {
            needs.extend(general(part).map_or_else(|| task_of(part, None), Ok)?.code.as_ref());
        }
        if needs.is_empty() {
            return Err(Refusal::new(&limits.at, "these tasks need no code", "leave `code` out"));
        }
        Ok((dice.pick(&needs).random)(dice, level))
    }
}

fn check_part_limits(limits: &Fields) -> Result<()> {
    limits.allow(&draw::LIMITS)?;
    for name in draw::LIMITS {
        limits.count(name, 0..=crate::limits::DEGREE)?;
    }
    Ok(())
}

/// An open given that the task did not roll stays as it was.
fn keep_unrolled(draw: &mut Draw, open: &[(String, Node)]) -> Result<()> {
    for (name, _) in open {
        if !draw.fields.is_random(name) {
            continue;
        }
        let Some(before) = draw.previous.and_then(|previous| previous.get(name)) else {
            let cause = format!("`{name}` cannot be random here");
            return Err(draw.fields.refuse(name, cause, "give it a value"));
        };
        draw.fields.set(name, before.clone());
    }
    Ok(())
}
