//! The mistakes that are still to be put right.

use super::{Exam, Study};
use crate::grading::marking::MarkedPaper;
use crate::problem::AskedStep;
use crate::step::Verdict;
use crate::tasks::{self, Task};

/// A score that rounds to 100%.
const FAULTLESS: f64 = 0.995;

/// The skills whose last problem lost marks, each after its needs.
pub fn mistakes(study: &Study) -> Vec<&'static Task> {
    let known = study.store.skills();
    let mut skills = study.store.settings().syllabus.skills();
    skills.retain(|task| {
        known.get(task.skill).is_some_and(|skill| skill.independence.latest < FAULTLESS)
    });
    skills
}

/// The skills that lost marks in the questions that were attempted, each after its needs.
pub fn mistakes_in(exam: &Exam, marked: &MarkedPaper) -> Vec<&'static Task> {
    let mut lost = Vec::new();
    for (index, question) in marked.questions.iter().enumerate() {
        if exam.answered(index).0 > 0 {
            let steps = question.steps.iter().filter(|asked| !is_passed_over(asked));
            let steps = steps.filter(|asked| asked.step.response.credit < FAULTLESS);
            lost.extend(steps.map(|asked| exam.questions[index].parts[asked.part].task));
        }
    }

    let mut skills = tasks::with_needs(lost.iter().copied());
    skills.retain(|task| task.is_computed() && lost.contains(task));
    skills
}

/// An exam invites the student to leave out a step that carries no marks.
pub(super) fn is_passed_over(asked: &AskedStep) -> bool {
    asked.marks == 0.0 && asked.step.response.verdict == Verdict::Blank
}
