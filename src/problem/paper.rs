//! A problem file as its author wrote it. Nothing here has been solved, and some of it may be
//! `random`.

use std::sync::Arc;

use super::Source;
use crate::given::{Fields, Node, Place};
use crate::notation::Convention;

/// The keys of every part, besides those of its task.
pub const PART_KEYS: [&str; 7] = ["task", "id", "text", "marks", "expect", "hints", "feedback"];

#[derive(Clone, Debug, Default)]
pub struct Paper {
    pub title: String,
    pub exam: ExamRules,
    pub problems: Vec<Problem>,
    pub source: Arc<Source>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ExamRules {
    pub minutes: Option<usize>,
    /// Only this many questions count, the best ones.
    pub answer: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Problem {
    pub id: String,
    pub title: Option<String>,
    pub text: Option<String>,
    pub convention: Convention,
    pub code: Option<Node>,
    pub parts: Vec<Part>,
    pub at: Place,
}

#[derive(Clone, Debug, Default)]
pub struct Part {
    pub id: String,
    pub task: String,
    pub task_at: Place,
    pub text: Option<String>,
    pub marks: Option<f64>,
    /// The task's own keys.
    pub givens: Fields,
    /// The author's keys, as pairs of a step name and an answer.
    pub expect: Vec<(Node, Node)>,
    /// Pairs of a step name and one hint or several.
    pub hints: Vec<(Node, Node)>,
    /// Pairs of a step name and a map from wrong answers to what to say.
    pub feedback: Vec<(Node, Node)>,
}

impl Paper {
    pub fn is_random(&self) -> bool {
        self.problems.iter().any(Problem::is_random)
    }
}

impl Problem {
    /// What to call it in a list.
    pub fn name(&self) -> String {
        let tasks = self.parts.iter().take(8).map(|part| part.task.as_str());
        self.title
            .clone()
            .unwrap_or_else(|| format!("{}: {}", self.id, crate::notation::text::join(tasks, ", ")))
    }

    pub fn is_random(&self) -> bool {
        let mut givens = self.parts.iter().flat_map(|part| &part.givens.entries);
        self.code.as_ref().is_some_and(super::variant::is_template)
            || givens.any(|field| super::variant::is_open(&field.key, &field.value))
    }
}

/// a, b, … z, then aa, ab, …
pub fn part_id(index: usize) -> String {
    let letter = char::from(b'a' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{}{letter}", part_id(index / 26 - 1)) }
}
