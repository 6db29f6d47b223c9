//! One problem as the text of a Cloze question.

use super::blanks::{blanks, laid_out};
use super::cloze::Blank;
use super::spellings::HOW_TO_TYPE;
use crate::export::document::{self, Block, numbered};
use crate::problem::{AskedStep, Instance};
use crate::step::Step;

/// The whole numbers tried as a scale that makes every weight exact.
const LARGEST_SCALE: usize = 120;
/// Moodle cannot store a mark of 100,000.
const LARGEST_TOTAL: f64 = 30_000.0;

pub struct Question<'a> {
    instance: &'a Instance,
    steps: &'a [AskedStep],
    /// For each step, its blanks if Moodle can mark it.
    blanks: Vec<Option<Vec<Blank>>>,
}

impl<'a> Question<'a> {
    pub fn new(instance: &'a Instance, steps: &'a [AskedStep]) -> Self {
        let of = |asked: &AskedStep| {
            let feedback = instance.parts[asked.part].notes.feedback.get(&asked.step.name);
            blanks(&asked.step, feedback.map_or(&[], Vec::as_slice))
                .filter(|_| is_asked(instance, asked))
        };
        Self { instance, steps, blanks: steps.iter().map(of).collect() }
    }

    /// The ids of the steps that have no blank.
    pub fn unmarked(&self) -> impl Iterator<Item = &str> {
        self.steps
            .iter()
            .zip(&self.blanks)
            .filter(|(asked, blanks)| {
                blanks.is_none() && asked.step.points().is_none() && is_asked(self.instance, asked)
            })
            .map(|(asked, _)| asked.id.as_str())
    }

    /// `None` if there is nothing to mark.
    pub fn text(&self) -> Option<Vec<Block>> {
        self.blanks.iter().flatten().next()?;
        let mut answers = self.blanks.iter().zip(self.weights());
        let part = |steps: &[AskedStep]| {
            let asked = steps
                .iter()
                .zip(answers.by_ref())
                .filter(|(asked, _)| is_asked(self.instance, asked));
            let items = asked.map(|(AskedStep { step, .. }, (blanks, weight))| {
                (step.wording.prompt.clone(), String::new(), body(step, blanks.as_deref(), weight))
            });
            numbered(items.collect::<Vec<_>>())
        };
        let is_typed =
            self.blanks.iter().flatten().flatten().any(|blank| matches!(blank, Blank::Text { .. }));
        let note = is_typed.then(|| Block::Note(HOW_TO_TYPE.into()));
        Some(note.into_iter().chain(document::problem(self.instance, self.steps, part)).collect())
    }

    /// For each step, the weight of one blank. A part's marks are shared by its marked steps, and a
    /// step's by its rows.
    fn weights(&self) -> Vec<usize> {
        let mut marked = vec![0.0; self.instance.parts.len()];
        for (asked, _) in self.steps.iter().zip(&self.blanks).filter(|(_, blanks)| blanks.is_some())
        {
            marked[asked.part] += asked.marks;
        }
        let share = |(asked, blanks): (&AskedStep, &Option<Vec<Blank>>)| {
            let Some(blanks) = blanks.as_ref().filter(|_| marked[asked.part] > 0.0) else {
                return 0.0;
            };
            self.instance.parts[asked.part].marks * asked.marks
                / marked[asked.part]
                / blanks.len() as f64
        };
        let shares: Vec<f64> = self.steps.iter().zip(&self.blanks).map(share).collect();
        let is_exact = |scale: &f64| {
            shares.iter().all(|share| (share * scale - (share * scale).round()).abs() < 1e-6)
        };
        let scale = (1..=LARGEST_SCALE)
            .map(|scale| scale as f64)
            .find(is_exact)
            .unwrap_or(LARGEST_SCALE as f64);
        let scale = scale.min(LARGEST_TOTAL / self.instance.marks());
        shares.iter().map(|share| ((share * scale).round() as usize).max(1)).collect()
    }
}

fn body(step: &Step, blanks: Option<&[Blank]>, weight: usize) -> Vec<Block> {
    let note = match blanks {
        Some(blanks) => {
            return laid_out(step, blanks.iter().map(|blank| blank.write(weight)).collect());
        }
        None if step.points().is_some() => "This part is a question of its own.",
        None => "Do this on paper. It has several right answers, and is not marked here.",
    };
    vec![Block::Note(note.into())]
}

/// A step that only the tutor asks has no marks, in a part that has some.
fn is_asked(instance: &Instance, asked: &AskedStep) -> bool {
    asked.marks > 0.0 || instance.parts[asked.part].marks == 0.0
}
