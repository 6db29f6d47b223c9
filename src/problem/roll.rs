//! Filling in whatever is `random` in a problem, until its tasks accept the numbers.

use super::instance::{CODE_EXAMPLE, stated_code, task_of};
use super::variant::{is_open, is_template};
use super::{Instance, Part, Problem};
use crate::codes::monitor::Monitor;
use crate::given::random_code::{self, roll};
use crate::given::{Code, Dice, Fields, Level, Node, Refusal, Result, StatedCode};
use crate::notation::Convention;
use crate::tasks::{self, Draw, Task, draw};

/// Rolls that a task refuses are made again, this many times.
const TRIES: usize = 64;

pub(super) struct Roll<'a> {
    pub seed: u64,
    pub purpose: &'a str,
    pub level: Level,
    /// The problem that these are new numbers for.
    pub previous: Option<&'a Problem>,
    pub is_drill: bool,
    pub monitor: &'a Monitor,
}

impl<'a> Roll<'a> {
    pub fn drill(task: &Task, level: Level, seed: u64, monitor: &'a Monitor) -> Self {
        Self { seed, purpose: task.skill, level, previous: None, is_drill: true, monitor }
    }

    pub fn of(&self, problem: &Problem) -> Result<Instance> {
        self.until(problem, |rolled, code| {
            Instance::new(rolled, code, Some(self.seed), self.monitor)
        })
    }

    /// Rolls until `solve` accepts the numbers.
    pub fn until<T>(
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
