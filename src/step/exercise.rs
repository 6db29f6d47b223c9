//! A run of steps that can be walked again and again: a task's own, or a piece of one step.

use std::sync::Arc;

use super::{Exhibit, Work};

/// A task with its givens, ready to be walked through any number of times.
#[derive(Clone)]
pub struct Exercise {
    /// What the part asks, with its givens, as on an exam paper.
    pub statement: String,
    /// Givens that do not fit in a sentence.
    pub exhibits: Vec<Exhibit>,
    walk: Arc<dyn Fn(&mut Work) + Send + Sync>,
}

impl Exercise {
    /// `walk` asks the steps in order. It runs again after every answer, so it must be quick, and
    /// it must ask steps of the same names whatever it is answered.
    pub fn new(
        statement: impl Into<String>,
        walk: impl Fn(&mut Work) + Send + Sync + 'static,
    ) -> Self {
        Self { statement: statement.into(), exhibits: Vec::new(), walk: Arc::new(walk) }
    }

    pub fn showing(self, exhibits: impl IntoIterator<Item = Exhibit>) -> Self {
        Self { exhibits: exhibits.into_iter().collect(), ..self }
    }

    pub fn walk(&self, work: &mut Work) {
        (self.walk)(work);
    }
}

/// A step, or a row of one, as a small unmarked problem. Its last answer is what it was opened for.
#[derive(Clone)]
pub struct Breakdown {
    /// A few words for a menu or a heading, such as "S₃, term by term".
    pub title: String,
    /// The skill that it practises, whose lesson it opens.
    pub skill: &'static str,
    pub exercise: Exercise,
}

impl Breakdown {
    pub fn new(title: impl Into<String>, skill: &'static str, exercise: Exercise) -> Self {
        Self { title: title.into(), skill, exercise }
    }
}

/// The help for one row of a step, which is made only when it is asked for.
#[derive(Clone, Default)]
pub struct CloseUp {
    pub row: usize,
    pub working: Option<String>,
    pub exhibits: Vec<Exhibit>,
    pub breakdowns: Vec<Breakdown>,
}
