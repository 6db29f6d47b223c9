//! A problem file as its author wrote it. Nothing here has been solved, and some of it may be
//! `random`.

use std::sync::Arc;

use super::Source;
use super::balance::UsualWork;
use super::marking::WrittenMarking;
use super::student::student_key;
use crate::given::{Fields, Node, Place};
use crate::notation::Convention;

/// The keys of every part, besides those of its task.
pub const PART_KEYS: [&str; 8] =
    ["task", "id", "text", "marks", "marking", "expect", "hints", "feedback"];

/// What a part with random givens is worth by default. Counting its steps would make variants
/// unequal.
pub const RANDOM_PART_MARKS: f64 = 5.0;

/// The version of a problem file. It decides how parts are marked and how variants are rolled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    One = 1,
    Two = 2,
}

impl Format {
    pub const NEWEST: Self = Self::Two;
}

#[derive(Clone, Debug, Default)]
pub struct Paper {
    pub title: String,
    /// These three go on the printed cover.
    pub course: Option<String>,
    pub date: Option<String>,
    pub instructions: Option<String>,
    pub exam: ExamRules,
    pub problems: Vec<Problem>,
    pub source: Arc<Source>,
}

#[derive(Clone, Debug, Default)]
pub struct ExamRules {
    pub minutes: Option<usize>,
    /// Only this many questions count, the best ones.
    pub answer: Option<usize>,
    /// More minutes for these students.
    pub extra: Vec<(String, usize)>,
    /// No worked solutions are shown after handing in.
    pub withholds_solutions: bool,
}

impl ExamRules {
    /// The time limit, with any extra time.
    pub fn minutes_for(&self, student: Option<&str>) -> Option<usize> {
        let key = student.map(student_key);
        let own = self.extra.iter().find(|(id, _)| Some(student_key(id)) == key);
        Some(self.minutes? + own.map_or(0, |(_, minutes)| *minutes))
    }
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
    pub format: Format,
    /// In place of a code and parts: the problems of which each student gets one. They have its
    /// id.
    pub pool: Vec<Problem>,
    /// It is one of a pool.
    pub is_pooled: bool,
    pub usual_work: UsualWork,
}

#[derive(Clone, Debug)]
pub enum Marks {
    Total(f64),
    /// Pairs of a step name and its marks.
    ByStep(Vec<(Node, f64)>),
}

impl Marks {
    pub fn total(&self) -> f64 {
        match self {
            Self::Total(total) => *total,
            Self::ByStep(named) => named.iter().map(|(_, marks)| marks).sum(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Part {
    pub id: String,
    pub task: String,
    pub task_at: Place,
    pub text: Option<String>,
    pub marks: Option<Marks>,
    pub marking: WrittenMarking,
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
    pub fn format(&self) -> Format {
        self.problems.first().map_or(Format::NEWEST, |problem| problem.format)
    }

    pub fn is_random(&self) -> bool {
        self.problems.iter().any(Problem::is_random)
    }
}

impl Problem {
    /// For a problem that checkbit has made, to be written out or sat.
    pub fn in_newest_format(self) -> Self {
        Self { format: Format::NEWEST, ..self }
    }

    /// The problems of its pool, or else just itself.
    pub fn alternatives(&self) -> &[Problem] {
        if self.pool.is_empty() { std::slice::from_ref(self) } else { &self.pool }
    }

    /// What to call it in a list.
    pub fn name(&self) -> String {
        let tasks = self.alternatives()[0].parts.iter().take(8).map(|part| part.task.as_str());
        self.title
            .clone()
            .unwrap_or_else(|| format!("{}: {}", self.id, crate::notation::text::join(tasks, ", ")))
    }

    pub fn is_random(&self) -> bool {
        let mut givens = self.parts.iter().flat_map(|part| &part.givens.entries);
        self.is_pooled
            || !self.pool.is_empty()
            || self.code.as_ref().is_some_and(super::variant::is_template)
            || givens.any(|field| super::variant::is_open(&field.key, &field.value))
    }
}

/// a, b, … z, then aa, ab, …
pub fn part_id(index: usize) -> String {
    let letter = char::from(b'a' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{}{letter}", part_id(index / 26 - 1)) }
}
