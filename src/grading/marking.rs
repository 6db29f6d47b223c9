//! Marking answers as they stand, with follow-through.

use super::diagnosis::diagnose;
use super::part_rules;
use crate::problem::{Answers, AskedStep, Instance};
use crate::step::{Carry, Detail, FollowThrough, Verdict, merge_follow_through};

/// Marks one problem. An answer is right if it is right outright, or follows from the student's
/// earlier values.
pub fn mark(instance: &Instance, answers: &Answers, detail: Detail) -> Vec<AskedStep> {
    let mut steps = instance.run(answers, Carry::Right, detail);
    let is_astray = |asked: &AskedStep| {
        let verdict = asked.step.response.verdict;
        matches!(verdict, Verdict::Wrong | Verdict::Partial | Verdict::FollowThrough)
    };
    if steps.iter().any(is_astray) {
        let followed = follow(instance, answers, detail, &steps);
        for (asked, followed) in steps.iter_mut().zip(followed) {
            merge_follow_through(&mut asked.step.response, &followed.step.response);
        }
        forgive_repeats(instance, answers, &mut steps);
    }
    diagnose(instance, &mut steps);
    for part in steps.chunk_by_mut(|a, b| a.part == b.part) {
        part_rules::apply(instance, part);
    }
    steps
}

/// The run on the student's own values. `steps` is the run on the right ones.
fn follow(
    instance: &Instance,
    answers: &Answers,
    detail: Detail,
    steps: &[AskedStep],
) -> Vec<AskedStep> {
    let needs_cause = |asked: &AskedStep| {
        let response = &asked.step.response;
        let is_near_only = instance.parts[asked.part].marking.follow_through == FollowThrough::Near;
        is_near_only && response.fault().is_some() && !response.is_own_slip()
    };
    if !steps.iter().any(needs_cause) {
        return instance.follow(answers, detail, &[]);
    }

    let mut diagnosed = steps.to_vec();
    diagnose(instance, &mut diagnosed);
    let has_cause = |asked: &&AskedStep| {
        asked.step.response.fault().is_some() && asked.step.response.is_own_slip()
    };
    instance.follow(answers, detail, &Vec::from_iter(diagnosed.iter().filter(has_cause)))
}

/// A wrong value that is copied from an earlier part, and then put to good use, loses its marks
/// only once.
fn forgive_repeats(instance: &Instance, answers: &Answers, steps: &mut [AskedStep]) {
    for index in 0..steps.len() {
        let asked = &steps[index];
        let is_wrong = matches!(asked.step.response.verdict, Verdict::Wrong | Verdict::Partial);
        let is_used = || {
            steps[index + 1..]
                .iter()
                .any(|later| later.part == asked.part && later.step.response.credit > 0.0)
        };
        let rule = instance.parts[asked.part].marking.follow_through;
        let is_copied = |earlier: usize| {
            let is_allowed = rule.allows(asked.step.response.is_own_slip());
            is_allowed && answers.get(&steps[earlier].id) == answers.get(&asked.id)
        };
        if is_wrong && is_used() && instance.repeated_step(index).is_some_and(is_copied) {
            steps[index].step.response = steps[index].step.response.following_through();
        }
    }
}

/// A whole paper, marked.
pub struct MarkedPaper {
    pub questions: Vec<MarkedQuestion>,
    pub marks: f64,
    pub out_of: f64,
}

pub struct MarkedQuestion {
    pub steps: Vec<AskedStep>,
    pub marks: f64,
    pub out_of: f64,
    /// Whether it is among the best, where the paper says "answer any 5".
    pub counted: bool,
}

impl MarkedPaper {
    /// `best` is how many questions count, if not all.
    pub fn new<'a>(
        instances: impl IntoIterator<Item = &'a Instance>,
        best: Option<usize>,
        answers: &Answers,
        detail: Detail,
    ) -> Self {
        let question = |instance: &Instance| {
            let steps = mark(instance, answers, detail);
            MarkedQuestion {
                marks: steps.iter().map(AskedStep::earned).sum(),
                out_of: instance.marks(),
                steps,
                counted: false,
            }
        };
        let mut questions: Vec<MarkedQuestion> = instances.into_iter().map(question).collect();
        let worth: Vec<f64> = questions.iter().map(|question| question.out_of).collect();
        let out_of = best_of(&worth, best).into_iter().map(|index| worth[index]).sum();

        let earned: Vec<f64> = questions.iter().map(|question| question.marks).collect();
        let mut marks = 0.0;
        for index in best_of(&earned, best) {
            questions[index].counted = true;
            marks += earned[index];
        }
        Self { questions, marks: rounded(marks), out_of: rounded(out_of) }
    }
}

/// The indices of the `best` highest marks, or of all. In a tie, the earlier comes first.
pub(super) fn best_of(marks: &[f64], best: Option<usize>) -> Vec<usize> {
    let mut ranked: Vec<usize> = (0..marks.len()).collect();
    ranked.sort_by(|&a, &b| marks[b].total_cmp(&marks[a]));
    ranked.truncate(best.unwrap_or(usize::MAX));
    ranked
}

/// Marks without the dust that sharing them among steps leaves, so that three thirds make 1.
pub fn rounded(marks: f64) -> f64 {
    (marks * 1e6).round() / 1e6 + 0.0
}

/// Marks as printed: to two decimals at most.
pub fn show_marks(marks: f64) -> String {
    ((marks * 100.0).round() / 100.0 + 0.0).to_string()
}
