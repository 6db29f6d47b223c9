//! The topic that a part belongs to.

use super::{Instance, Part, Problem};
use crate::tasks::{Topic, stated_topic};

impl Problem {
    /// The first topic that the author names.
    pub fn stated_topic(&self) -> Option<Topic> {
        self.parts.iter().find_map(topic_of)
    }
}

impl Instance {
    /// An author's own question is on the topic last named, or else on that of the problem's sums.
    pub fn topic(&self, part: usize) -> Topic {
        let task = self.parts[part].task;
        if task.is_computed() {
            return task.topic;
        }

        let stated = self.problem.parts.iter().take(part + 1).rev().find_map(topic_of);
        let sum = self.parts.iter().find(|other| other.task.is_computed());
        stated.or(sum.map(|sum| sum.task.topic)).unwrap_or(task.topic)
    }
}

fn topic_of(part: &Part) -> Option<Topic> {
    stated_topic(&part.givens).ok().flatten()
}
