//! The topics that a student's exam covers.

use crate::files::Shelf;
use crate::problem::Problem;
use crate::tasks::{self, Task, Topic};

/// The default covers every topic, those of later releases too.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Syllabus {
    ticked: Option<Vec<Topic>>,
}

impl Syllabus {
    /// No topic at all stands for every one.
    pub fn of(ticked: Vec<Topic>) -> Self {
        let is_whole = ticked.is_empty() || Topic::all().iter().all(|topic| ticked.contains(topic));
        Self { ticked: (!is_whole).then_some(ticked) }
    }

    pub fn covers(&self, topic: Topic) -> bool {
        self.ticked.as_ref().is_none_or(|ticked| ticked.contains(&topic))
    }

    /// Only a problem of the built-in course can be left out.
    pub fn shows(&self, shelf: &Shelf, problem: &Problem) -> bool {
        let topic = Topic::of_course_file(&shelf.paper.source.name).or(problem.stated_topic());
        shelf.path.is_some() || topic.is_none_or(|topic| self.covers(topic))
    }

    /// Its own skills and those that they need, each after its needs.
    pub fn skills(&self) -> Vec<&'static Task> {
        let own = tasks::in_course_order().into_iter().filter(|task| self.covers(task.topic));
        tasks::with_needs(own)
    }

    pub(super) fn from_words(words: &str) -> Self {
        let is_named = |topic: &Topic| words.split(' ').any(|word| word == topic.name());
        Self::of(Topic::all().into_iter().filter(is_named).collect())
    }

    pub(super) fn words(&self) -> String {
        let names: Vec<&str> = self.ticked.iter().flatten().map(|topic| topic.name()).collect();
        names.join(" ")
    }
}
