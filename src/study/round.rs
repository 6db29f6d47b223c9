//! A round of problems: where one stands in it, and how it went.

use super::Study;
use crate::progress::{Finding, Readiness};
use crate::step::Mode;
use crate::tasks::{self, Task};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Practice,
    Check,
    Plan,
    Mistakes,
    Cards,
}

impl Purpose {
    pub fn title(self) -> &'static str {
        match self {
            Self::Practice => "Drill",
            Self::Check => "Check",
            Self::Plan => "Plan",
            Self::Mistakes => "Mistakes",
            Self::Cards => "Cards",
        }
    }
}

#[derive(Clone)]
pub struct Turn {
    pub purpose: Purpose,
    /// From 1. The plan counts skills, and the others problems.
    pub number: usize,
    pub count: usize,
    /// Why this problem is set, if that needs saying.
    pub note: Option<String>,
}

impl Turn {
    /// As in "3 of 10".
    pub fn counter(&self) -> String {
        let bound = if self.purpose == Purpose::Check { "at most " } else { "" };
        format!("{} of {bound}{}", self.number, self.count)
    }
}

pub struct Report {
    pub purpose: Purpose,
    /// In the order met.
    pub skills: Vec<SkillReport>,
    /// The check's, if this was the check.
    pub findings: Vec<Finding>,
    /// The scores of the cards.
    pub cards: Vec<f64>,
    /// How many skills of the syllabus are ready or presumed, and how many it has.
    pub known: (usize, usize),
}

pub struct SkillReport {
    pub task: &'static Task,
    pub scores: Vec<f64>,
    pub is_ready: bool,
    pub next_mode: Mode,
}

impl Report {
    /// Of everything that was finished after this review.
    pub(super) fn after(review: i64, purpose: Purpose, study: &Study) -> Self {
        let knowledge = study.store.knowledge();
        let mut skills: Vec<SkillReport> = Vec::new();
        let mut cards = Vec::new();
        for (name, score) in study.store.scores_after(review) {
            let Some(task) = tasks::skill(&name) else {
                cards.push(score);
                continue;
            };
            match skills.iter_mut().find(|skill| skill.task == task) {
                Some(skill) => skill.scores.push(score),
                None => skills.push(SkillReport {
                    task,
                    scores: vec![score],
                    is_ready: knowledge.readiness(task) == Readiness::Ready,
                    next_mode: knowledge.mode(task),
                }),
            }
        }

        let syllabus = study.store.settings().syllabus.skills();
        let is_known = |task: &&&Task| {
            matches!(knowledge.readiness(task), Readiness::Ready | Readiness::Presumed)
        };
        let known = (syllabus.iter().filter(is_known).count(), syllabus.len());
        let findings = if purpose == Purpose::Check { knowledge.findings } else { Vec::new() };
        Self { purpose, skills, findings, cards, known }
    }
}
