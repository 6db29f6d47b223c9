//! The tutor's steps, kept up to date without describing them all after each answer.

use std::sync::Arc;

use crate::grading::diagnosis::diagnose;
use crate::problem::{Answers, AskedStep, Instance};
use crate::step::{Carry, Detail};

/// Every step has its latest marks. Its description is as new as the last time that it was in hand.
#[derive(Clone, Default)]
pub(super) struct StepList(Arc<Vec<AskedStep>>);

impl StepList {
    pub fn new(instance: &Instance, answers: &Answers) -> Self {
        let mut steps = instance.run(answers, Carry::Right, Detail::Full);
        diagnose(instance, &mut steps);
        Self(Arc::new(steps))
    }

    /// Makes the solver's answer the one on the page. The next update marks it.
    pub fn give_answer(&mut self, index: usize) {
        let step = &mut Arc::make_mut(&mut self.0)[index].step;
        step.response.reading.clone_from(&step.shown);
    }

    /// Marks every step. The one in hand is `described` again, since it goes on from the answers.
    pub fn update(&mut self, instance: &Instance, answers: &Answers, described: Option<usize>) {
        // A long table is slow to describe, and stays the same unless the student has had a choice.
        let is_fixed = |&index: &usize| {
            self[index].step.is_long_and_fixed()
                && !self[..index].iter().any(|earlier| earlier.step.offers_a_choice())
        };
        let described = described.filter(|index| !is_fixed(index));

        let mut marked = instance.run_describing(answers, described.map(|index| &self[index]));
        // A diagnosis may name any earlier step.
        for (old, new) in
            self.iter().zip(&mut marked).filter(|(_, new)| new.step.wording.label.is_empty())
        {
            new.step.wording.label.clone_from(&old.step.wording.label);
        }
        diagnose(instance, &mut marked);

        for (index, (old, new)) in Arc::make_mut(&mut self.0).iter_mut().zip(marked).enumerate() {
            if described == Some(index) {
                // Only a run that describes every step knows which tables were met before.
                let new_tables = std::mem::take(&mut old.step.new_tables);
                old.step = new.step;
                old.step.new_tables = new_tables;
            } else {
                old.step.take_marks(new.step);
            }
        }
    }
}

impl std::ops::Deref for StepList {
    type Target = [AskedStep];

    fn deref(&self) -> &[AskedStep] {
        &self.0
    }
}
