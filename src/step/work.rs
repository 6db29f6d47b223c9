//! One run of a task: the answers that it is given, and the steps that it leaves behind.

use std::collections::{BTreeMap, BTreeSet};

use super::format::Format;
use super::question::Question;
use super::table::TableQuestion;
use super::{CloseUp, Exhibit, FollowThrough, Step, Verdict};

/// Which of the student's answers the task goes on with. Otherwise it gets the solver's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Carry {
    Right,
    /// Wrong ones too, where the part's rule for follow-through allows it.
    Followed,
    /// Any that can be read, for the screens of an exam.
    Readable,
}

/// How much of each step is built. Marking a class needs no prompts, hints or figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Marks,
    /// Marks, and the solver's answer to each step.
    Answers,
    Full,
}

/// What is wanted of one step, in a run that only marks the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Description,
    /// The [`CloseUp`] of this row.
    Row(usize),
}

/// An author's own words, by step name.
#[derive(Clone, Debug, Default)]
pub struct AuthorNotes {
    pub hints: BTreeMap<String, Vec<String>>,
    /// Pairs of a wrong answer and what to say to it.
    pub feedback: BTreeMap<String, Vec<(String, String)>>,
}

/// What earlier parts of a problem have established, such as the student's own H.
#[derive(Clone, Debug, Default)]
pub struct Memory {
    kept: BTreeMap<&'static str, Kept>,
    /// The rows of each look-up table met so far, and whether making it was a task.
    tables: BTreeMap<Vec<Vec<String>>, bool>,
}

#[derive(Clone, Debug)]
struct Kept {
    rows: Vec<String>,
    is_own: bool,
    spoiled: bool,
}

pub struct Work<'a> {
    pub(super) answers: &'a dyn Fn(&str) -> Option<&'a str>,
    pub(super) notes: &'a AuthorNotes,
    pub(super) carry: Carry,
    pub(super) detail: Detail,
    pub(super) follow_through: FollowThrough,
    /// The steps whose wrong answer has a cause that only the whole problem shows.
    excused: &'a [&'a str],
    memory: &'a mut Memory,
    steps: Vec<Step>,
    /// The steps whose answer was the student's own.
    own: BTreeSet<String>,
    leans_on_solver: bool,
    /// A trivial wrong value is being carried, and work on it earns nothing.
    spoiled: bool,
    /// A result too large to ask for, as (rows, cells in a row).
    pub(super) oversized: Option<(usize, usize)>,
    /// The name of the only step of which more than marks is wanted.
    focus: Option<(&'a str, Focus)>,
}

impl<'a> Work<'a> {
    /// `answers` finds the student's text for a step name.
    pub fn new(
        answers: &'a dyn Fn(&str) -> Option<&'a str>,
        notes: &'a AuthorNotes,
        memory: &'a mut Memory,
        carry: Carry,
        detail: Detail,
    ) -> Self {
        Self {
            answers,
            notes,
            carry,
            detail,
            follow_through: FollowThrough::Full,
            excused: &[],
            memory,
            steps: Vec::new(),
            own: BTreeSet::new(),
            leans_on_solver: false,
            spoiled: false,
            oversized: None,
            focus: None,
        }
    }

    pub fn follow(&mut self, rule: FollowThrough, excused: &'a [&'a str]) {
        self.follow_through = rule;
        self.excused = excused;
    }

    /// Whether the task goes on with the wrong answer that this step was marked with.
    pub(super) fn carries(&self, step: &Step) -> bool {
        match self.carry {
            Carry::Right => false,
            Carry::Readable => true,
            Carry::Followed => {
                let is_excused = self.excused.contains(&step.name.as_str());
                self.follow_through.allows(is_excused || step.response.is_own_slip())
            }
        }
    }

    pub fn focus_on(&mut self, step: &'a str, focus: Focus) {
        self.focus = Some((step, focus));
    }

    pub(super) fn begin(&mut self, name: &str) -> Step {
        let focus = self.focus.filter(|(step, _)| *step == name).map(|(_, focus)| focus);
        if self.focus.is_some() {
            self.detail =
                if focus == Some(Focus::Description) { Detail::Full } else { Detail::Marks };
        }
        let close_up = match focus {
            Some(Focus::Row(row)) => Some(Box::new(CloseUp { row, ..CloseUp::default() })),
            _ => None,
        };
        Step { name: name.to_owned(), close_up, ..Step::default() }
    }

    pub fn author_notes(&self) -> &'a AuthorNotes {
        self.notes
    }

    /// What the author says to the first of their wrong answers that `is_entered`.
    pub(super) fn note_on(&self, step: &str, is_entered: impl Fn(&str) -> bool) -> Option<String> {
        let notes = self.notes.feedback.get(step)?;
        notes.iter().find(|(wrong, _)| is_entered(wrong)).map(|(_, note)| note.clone())
    }

    /// Begins a step whose answer is one value. `answer` is the solver's, from the values carried
    /// so far.
    pub fn step<F: Format>(
        &mut self,
        name: &str,
        format: F,
        answer: F::Value,
    ) -> Question<'_, 'a, F> {
        Question::new(self, name, format, answer)
    }

    /// Begins a step whose answer is a table, with each row in `format`.
    pub fn table<F: Format>(
        &mut self,
        name: &str,
        format: F,
        rows: Vec<F::Value>,
    ) -> TableQuestion<'_, 'a, F> {
        TableQuestion::new(self, name, format, rows)
    }

    /// Whether the value that an earlier step returned was the student's own. If it was the
    /// solver's, later steps must accept whatever follows from any right answer to that step.
    pub fn is_own(&self, name: &str) -> bool {
        self.own.contains(name)
    }

    /// Keeps the value of the step just asked for the later parts of the problem, so that they need
    /// not ask for it again.
    pub fn remember<F: Format>(&mut self, key: &'static str, format: &F, value: &F::Value) {
        self.remember_rows(key, format, std::slice::from_ref(value));
    }

    pub fn remember_rows<F: Format>(&mut self, key: &'static str, format: &F, rows: &[F::Value]) {
        let is_own = self.steps.last().is_some_and(|step| self.own.contains(&step.name));
        let rows = rows.iter().map(|row| format.write(row)).collect();
        self.memory.kept.insert(key, Kept { rows, is_own, spoiled: self.spoiled });
    }

    pub fn recall<F: Format>(&mut self, key: &'static str, format: &F) -> Option<F::Value> {
        self.recall_rows(key, format)?.pop()
    }

    pub fn recall_rows<F: Format>(
        &mut self,
        key: &'static str,
        format: &F,
    ) -> Option<Vec<F::Value>> {
        let kept = self.memory.kept.get(key)?;
        let rows = kept.rows.iter().map(|row| format.read_usable(row)).collect::<Option<_>>()?;
        self.spoiled |= kept.spoiled;
        self.leans_on_solver |= !kept.is_own;
        Some(rows)
    }

    /// As [`Self::recall`], for a value that later steps can do without: only if it was the
    /// student's own.
    pub fn recall_own<F: Format>(&mut self, key: &'static str, format: &F) -> Option<F::Value> {
        self.memory.kept.get(key).filter(|kept| kept.is_own && !kept.spoiled)?;
        self.recall(key, format)
    }

    /// Says that this look-up table is an answer, so that an exam does not show it in later parts.
    pub fn has_asked_for(&mut self, table: &Exhibit) {
        self.memory.tables.extend(table.lookup_table().map(|table| (table.rows.clone(), true)));
    }

    fn sort_tables(&mut self, step: &mut Step) {
        step.exhibits.retain(|shown| {
            let Some(table) = shown.lookup_table() else { return true };
            let was_asked = *self.memory.tables.entry(table.rows.clone()).or_insert_with(|| {
                step.new_tables.push(shown.clone());
                false
            });
            !was_asked || self.carry == Carry::Right
        });
    }

    /// The steps, or the size of a result that is past the table limit.
    pub fn finish(self) -> Result<Vec<Step>, (usize, usize)> {
        self.oversized.map_or(Ok(self.steps), Err)
    }

    pub(super) fn answer_to(&self, name: &str) -> Option<&'a str> {
        (self.answers)(name).map(str::trim).filter(|text| !text.is_empty())
    }

    pub(super) fn record(&mut self, mut step: Step, carried: Carried) {
        step.leans_on_solver = self.leans_on_solver;
        self.sort_tables(&mut step);
        if self.spoiled && step.response.verdict != Verdict::Blank {
            step.response.credit = 0.0;
        }
        if let Some(hints) = self.notes.hints.get(&step.name) {
            step.wording.extra_hints.clone_from(hints);
        }
        match carried {
            Carried::Solver => self.leans_on_solver = true,
            Carried::Own { trivial } => {
                self.spoiled |= trivial && step.response.verdict != Verdict::Right;
                self.own.insert(step.name.clone());
            }
        }
        self.steps.push(step);
    }
}

/// Whose value a step handed back to its task.
pub(super) enum Carried {
    Solver,
    Own { trivial: bool },
}
