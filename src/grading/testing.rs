//! The one way that tests set a problem and answer it.

use proptest::collection::vec;
use proptest::prelude::*;

use super::{keys, marking};
use crate::algebra::Bits;
use crate::codes::linear::Side;
use crate::codes::monitor::Monitor;
use crate::files::{course, load};
use crate::given::Level;
use crate::notation::{Convention, Order, Vectors};
use crate::problem::{Answers, Instance, Source, variant};
use crate::step::{Detail, Response};
use crate::tasks::{self, Task};

/// Reads one problem written on one line, such as `code: {...}, parts: [{task: encode, message:
/// 101}]`.
pub fn try_problem(yaml: &str) -> Result<Instance, String> {
    let loaded = load(Source::new("test.yaml", &format!("problems: [{{id: q, {yaml}}}]")));
    let described =
        |refusal: &crate::given::Refusal| format!("{}; {}", refusal.cause, refusal.help);
    if let Some(refusal) = loaded.errors.first() {
        return Err(described(refusal));
    }
    loaded.paper.problems[0].instance(1, &Monitor::default()).map_err(|refusal| described(&refusal))
}

/// As [`try_problem`]. It also verifies any `expect` keys.
pub fn problem(yaml: &str) -> Instance {
    let instance = try_problem(yaml).unwrap();
    let faults: Vec<String> =
        keys::verify(&instance).into_iter().map(|fault| fault.cause).collect();
    assert!(faults.is_empty(), "{faults:#?}");
    instance
}

/// Marks `answers` to the last part, by step name, and returns the response to the last of them.
pub fn respond(instance: &Instance, answers: &[(&str, &str)]) -> Response {
    let id = |name: &str| instance.step_id(instance.parts.len() - 1, name);
    let handed_in: Answers =
        answers.iter().map(|(name, text)| (id(name), text.to_string())).collect();
    let wanted = id(answers.last().unwrap().0);
    let steps = marking::mark(instance, &handed_in, Detail::Full);
    steps.into_iter().find(|asked| asked.id == wanted).expect("no such step").step.response
}

/// The solver's answer to a step of the last part.
pub fn answer(instance: &Instance, name: &str) -> String {
    instance
        .model_answers()
        .remove(&instance.step_id(instance.parts.len() - 1, name))
        .expect("no such step")
}

pub fn course_problems() -> Vec<Instance> {
    let mut instances = Vec::new();
    for loaded in course::files() {
        let name = &loaded.paper.source.name;
        assert!(loaded.errors.is_empty(), "{name}: {:?}", loaded.errors);
        let instance = |problem: &crate::problem::Problem| problem.instance(1, &Monitor::default());
        instances.extend(loaded.paper.problems.iter().map(|problem| {
            instance(problem).unwrap_or_else(|refusal| panic!("{name}, {}: {refusal}", problem.id))
        }));
    }
    instances
}

pub fn conventions() -> impl Iterator<Item = Convention> {
    (0..8).map(|choice| Convention {
        order: [Order::HighFirst, Order::LowFirst][choice & 1],
        message_side: [Side::Left, Side::Right][choice >> 1 & 1],
        vectors: [Vectors::Rows, Vectors::Columns][choice >> 2],
        variable: ['x', 'p', 'D'][choice % 3],
    })
}

/// Drill problems of a skill at every level and in every convention.
pub fn drills(skill: &str, seeds_each: u64) -> impl Iterator<Item = Instance> {
    let task = tasks::skill(skill).expect("no such skill");
    let settings = Level::ALL
        .into_iter()
        .flat_map(|level| conventions().map(move |convention| (level, convention)));
    settings.zip(0..).flat_map(move |((level, convention), index)| {
        (index * seeds_each..(index + 1) * seeds_each).map(move |seed| {
            variant::drill(task, level, convention, seed)
                .unwrap_or_else(|refusal| panic!("{} seed {seed}: {refusal}", task.skill))
        })
    })
}

/// The skills under test: all of them, or those named as in `SKILLS=encode,divide cargo test`.
pub fn skills() -> impl Iterator<Item = &'static Task> {
    tasks::skills().filter(|task| is_wanted(task))
}

fn is_wanted(task: &Task) -> bool {
    let wanted = std::env::var("SKILLS").ok();
    wanted.is_none_or(|wanted| wanted.split(',').any(|skill| skill == task.skill))
}

/// Drills of those skills, and the problems of the course that use them.
pub fn samples() -> impl Iterator<Item = Instance> {
    let uses_one = |instance: &Instance| {
        instance.parts.iter().any(|part| is_wanted(part.task) && !part.task.is_essay())
    };
    let drills = skills().flat_map(|task| drills(task.skill, 1));
    drills.chain(course_problems().into_iter().filter(uses_one))
}

/// Any word of `len` bits. Slice it for a code whose words are shorter.
pub fn any_word(len: usize) -> impl Strategy<Value = Bits> {
    vec(any::<bool>(), len).prop_map(Bits::from_iter)
}

/// The order in which errors strike the places of a word.
#[derive(Clone, Debug)]
pub struct ErrorPlaces(Vec<usize>);

impl ErrorPlaces {
    /// For words of up to `longest` places.
    pub fn any(longest: usize) -> impl Strategy<Value = Self> {
        Just(Vec::from_iter(0..longest)).prop_shuffle().prop_map(Self)
    }

    pub fn pattern(&self, len: usize, weight: usize) -> Bits {
        Bits::from_ones(len, self.0.iter().copied().filter(|&place| place < len).take(weight))
    }
}
