//! The tasks: a file for each, and a folder for each topic, and the working that they share.

mod algebraic;
mod bits;
mod block;
mod bounds;
mod bpsk;
mod convolutional;
mod cyclic;
mod detection;
pub mod draw;
mod hamming;
mod information;
mod lesson;
mod needs;
mod polynomials;
mod small_fields;
mod source_codes;
mod task;
mod theory;
mod topic;
mod working;

pub use draw::Draw;
pub use needs::with_needs;
pub use task::{CodeNeed, Key, Task, no_numbers};
pub use topic::Topic;
pub use working::authored::stated_topic;

use crate::given::Code;

pub use crate::step::Exercise;

/// Every task, from the general to the special.
pub fn all() -> impl DoubleEndedIterator<Item = &'static Task> + Clone {
    [
        bits::TASKS,
        block::TASKS,
        hamming::TASKS,
        polynomials::TASKS,
        cyclic::TASKS,
        convolutional::TASKS,
        algebraic::TASKS,
        bpsk::TASKS,
        detection::TASKS,
        information::TASKS,
        source_codes::TASKS,
        bounds::TASKS,
        small_fields::TASKS,
        theory::TASKS,
    ]
    .into_iter()
    .flatten()
}

/// The tasks that can be drilled.
pub fn skills() -> impl Iterator<Item = &'static Task> + Clone {
    all().filter(|task| task.is_computed())
}

/// The skills, topic by topic.
pub fn in_course_order() -> Vec<&'static Task> {
    let mut skills: Vec<_> = skills().collect();
    skills.sort_by_key(|task| task.topic);
    skills
}

pub fn skill(name: &str) -> Option<&'static Task> {
    skills().find(|task| task.skill == name)
}

/// The most special task of this name that fits the code.
pub fn find(name: &str, code: Option<&Code>) -> Option<&'static Task> {
    all().rfind(|task| task.name == name && task.fits(code))
}

/// Each value of `task:`, once.
pub fn names() -> Vec<&'static str> {
    let mut names = Vec::new();
    for task in all() {
        if !names.contains(&task.name) {
            names.push(task.name);
        }
    }
    names
}
