//! A part as a student may misread it: one thing is changed, and it is solved again.

mod code;
mod givens;

use std::collections::HashMap;

pub use givens::given_name;

use super::{Instance, Part, Problem};
use crate::codes::monitor::Monitor;
use crate::given::Code;
use crate::notation::{Convention, Order};
use crate::step::{Cause, Detail, Gist, Slip};

/// A longer code is too slow to solve a dozen times over, and too long for a paper.
const LONGEST_CODE: usize = 64;
/// The same for a given, in characters.
const LONGEST_GIVEN: usize = 256;
/// The other parts whose givens are tried in place of this one's.
const NEIGHBOURS: usize = 3;

pub struct Misreading {
    pub cause: Cause,
    /// Whether it is made often enough to be suspected from a short answer.
    pub is_common: bool,
    /// What it gives, by step name.
    pub answers: HashMap<String, Gist>,
}

/// Every misreading of a part that can be solved.
pub fn of(instance: &Instance, part: usize) -> Vec<Misreading> {
    let problem = &instance.problem;
    let code = instance.code.as_ref().map(|stated| &stated.code);
    let givens = &problem.parts[part].givens;
    let is_long = code.and_then(Code::size).is_some_and(|(n, _)| n > LONGEST_CODE)
        || givens.entries.iter().any(|given| given.value.text().len() > LONGEST_GIVEN);
    if is_long || !instance.parts[part].task.is_computed() {
        return Vec::new();
    }

    let only = Part {
        id: problem.parts[part].id.clone(),
        task: problem.parts[part].task.clone(),
        givens: givens.clone(),
        ..Part::default()
    };
    let alone = Problem {
        convention: problem.convention,
        code: problem.code.clone(),
        parts: vec![only],
        ..Problem::default()
    };
    let mut search = Search { alone, found: Vec::new() };

    search.options(instance.parts[part].task.keys.iter().map(|key| key.name));
    search.conventions(code);
    if let Some(code) = code {
        search.code(code);
    }
    search.givens(code);
    let others = problem.parts.iter().enumerate().filter(|(index, _)| *index != part);
    others.take(NEIGHBOURS).for_each(|(_, other)| search.givens_of(other));
    search.found
}

struct Search {
    /// The part as it was set, in a problem of its own.
    alone: Problem,
    found: Vec<Misreading>,
}

impl Search {
    fn common(&mut self, cause: impl Into<Cause>, change: impl FnOnce(&mut Problem)) {
        self.solve(cause.into(), true, change);
    }

    fn rare(&mut self, cause: Cause, change: impl FnOnce(&mut Problem)) {
        self.solve(cause, false, change);
    }

    fn solve(&mut self, cause: Cause, is_common: bool, change: impl FnOnce(&mut Problem)) {
        let mut misread = self.alone.clone();
        change(&mut misread);
        let Ok(instance) = misread.instance(0, &Monitor::impatient()) else { return };

        let steps = instance.solution(Detail::Answers).into_iter();
        let gist = |answer: &str| Gist::new(answer, self.alone.convention);
        let answers = steps.map(|asked| (asked.step.name, gist(&asked.step.answer))).collect();
        self.found.push(Misreading { cause, is_common, answers });
    }

    fn conventions(&mut self, code: Option<&Code>) {
        let convention = self.alone.convention;
        let block = code.and_then(Code::block);
        let has_matrices = block.is_some_and(|code| code.generator_polynomial().is_none());

        if has_matrices {
            let message_side = convention.message_side.opposite();
            self.common(Slip::OtherLayout, |problem| {
                problem.convention = Convention { message_side, ..convention };
            });
            return;
        }
        let (order, deed) = match convention.order {
            Order::HighFirst => (Order::LowFirst, "take the leftmost bit for the constant term"),
            Order::LowFirst => (Order::HighFirst, "take the leftmost bit for the highest power"),
        };
        self.common(Slip::OtherConvention.by(deed), |problem| {
            problem.convention = Convention { order, ..convention };
        });
    }
}
