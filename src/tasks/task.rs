//! What a task is made of.

use super::{Draw, Topic};
use crate::given::{Code, Dice, Fields, Given, Level, Result};
use crate::step::Exercise;

/// One line in the table of tasks. Several may share a `name`, each for its own sort of code.
pub struct Task {
    /// As in `task: encode`.
    pub name: &'static str,
    /// The name in drills and saved progress. It is unique and never changes.
    pub skill: &'static str,
    pub title: &'static str,
    pub topic: Topic,
    /// The skills that its method uses, which a student should have first.
    pub needs: &'static [&'static str],
    pub keys: &'static [Key],
    /// `None` if the task needs no code.
    pub code: Option<CodeNeed>,
    /// Rolls the part's own givens.
    pub numbers: fn(&mut Draw),
    /// Reads the givens and does any slow solving, once.
    pub prepare: fn(&Given) -> Result<Exercise>,
}

impl Task {
    pub fn fits(&self, code: Option<&Code>) -> bool {
        self.code.as_ref().is_none_or(|need| code.is_some_and(need.fits))
    }

    /// Whether a part that names `task`, and has these keys, is meant for this one.
    pub fn takes_over(&self, task: &str, fields: &Fields) -> bool {
        let claims = |key: &Key| {
            key.takes_over.is_some_and(|takeover| {
                // A value past the limit is refused by whichever task reads it.
                let applies = |text: String| {
                    text.len() <= crate::limits::VALUE_BYTES && (takeover.when)(&text)
                };
                takeover.task == task
                    && fields.get(key.name).is_some_and(|value| applies(value.text()))
            })
        };
        self.keys.iter().any(claims)
    }

    /// Whether a part that names `task` may turn out to be this one.
    pub fn answers_to(&self, task: &str) -> bool {
        self.name == task
            || self
                .keys
                .iter()
                .filter_map(|key| key.takes_over)
                .any(|takeover| takeover.task == task)
    }

    /// Whether the solver finds the answer, so that the task can be drilled.
    pub fn is_computed(&self) -> bool {
        self.topic != Topic::Theory
    }
}

/// For a task with no givens of its own.
pub fn no_numbers(_: &mut Draw) {}

pub struct CodeNeed {
    /// As in "a cyclic code".
    pub phrase: &'static str,
    pub fits: fn(&Code) -> bool,
    /// The template of a random code for this task. See [`crate::given::random_code`].
    pub random: fn(&mut Dice, Level) -> Fields,
}

/// A key that a part may have. Forms, the schema and the reference are made from these.
pub struct Key {
    pub name: &'static str,
    pub about: &'static str,
    pub required: bool,
    /// The keywords of an option. Other keys hold numbers, which "new numbers" rolls again.
    pub choices: &'static [&'static str],
    pub takes_over: Option<Takeover>,
}

/// Lets an author write a better-known `task`, where the text of one key shows which is meant.
#[derive(Clone, Copy)]
pub struct Takeover {
    pub task: &'static str,
    pub when: fn(&str) -> bool,
}

impl Key {
    pub const fn taking_over(self, task: &'static str, when: fn(&str) -> bool) -> Self {
        Self { takes_over: Some(Takeover { task, when }), ..self }
    }

    pub const fn required(name: &'static str, about: &'static str) -> Self {
        Self { name, about, required: true, choices: &[], takes_over: None }
    }

    pub const fn optional(name: &'static str, about: &'static str) -> Self {
        Self { name, about, required: false, choices: &[], takes_over: None }
    }

    pub const fn option(
        name: &'static str,
        about: &'static str,
        choices: &'static [&'static str],
    ) -> Self {
        Self { name, about, required: false, choices, takes_over: None }
    }
}
