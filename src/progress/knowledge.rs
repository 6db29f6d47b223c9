//! What a student can be taken to know: their results, the check's findings, and what follows from
//! those for the skills that they have not tried.

use std::collections::HashSet;

use rusqlite::params;

use super::store::rows;
use super::{PASS, Skill, Skills, Store, Time};
use crate::step::Mode;
use crate::tasks::{self, Task};

/// The most problems in the check.
pub const CHECK_LENGTH: usize = 10;
/// The share of its mastery that a ready skill lends to each of its needs.
const LENT_MASTERY: f64 = 0.2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readiness {
    New,
    /// Not tried, but the student has done something harder.
    Presumed,
    Learning,
    Ready,
}

/// What one problem of the check showed.
#[derive(Clone, Copy)]
pub struct Finding {
    pub task: &'static Task,
    pub is_known: bool,
}

pub struct Knowledge {
    pub skills: Skills,
    /// In the order asked.
    pub findings: Vec<Finding>,
    presumed: HashSet<&'static str>,
    /// The foundations of whatever was passed, with help or without.
    used: HashSet<&'static str>,
}

impl Knowledge {
    fn new(skills: Skills, findings: Vec<Finding>) -> Self {
        let mut presumed = presumed_from(&findings);
        let mut used = HashSet::new();
        for task in tasks::skills() {
            let Some(skill) = skills.get(task.skill) else { continue };
            let foundations = task.foundations().into_iter().map(|need| need.skill);
            if skill.independence.is_ready {
                presumed.extend(foundations);
            } else if skill.independence.latest >= PASS {
                used.extend(foundations);
            }
        }

        for missed in findings.iter().filter(|finding| !finding.is_known) {
            presumed.remove(missed.task.skill);
        }
        Self { skills, findings, presumed, used }
    }

    pub fn of(&self, task: &Task) -> Option<&Skill> {
        self.skills.get(task.skill)
    }

    pub fn readiness(&self, task: &Task) -> Readiness {
        match self.of(task) {
            Some(skill) if skill.independence.is_ready => Readiness::Ready,
            Some(_) => Readiness::Learning,
            None if self.presumed.contains(task.skill) => Readiness::Presumed,
            None => Readiness::New,
        }
    }

    /// What its next problem should open in.
    pub fn mode(&self, task: &Task) -> Mode {
        match self.of(task) {
            Some(skill) => skill.independence.mode,
            None if self.presumed.contains(task.skill) => Mode::Answer,
            None => Mode::Watch,
        }
    }

    /// Whether the student has enough of it to build on.
    pub fn is_met(&self, task: &Task) -> bool {
        match self.of(task) {
            Some(skill) => skill.independence.latest >= PASS,
            None => self.presumed.contains(task.skill) || self.used.contains(task.skill),
        }
    }

    pub fn unmet_need(&self, task: &Task) -> Option<&'static Task> {
        task.needed().find(|need| !self.is_met(need))
    }

    /// From 0 to 1. Success at a skill counts a little for its needs.
    pub fn mastery(&self, task: &Task, now: Time) -> f64 {
        let own = self.of(task).map_or(0.0, |skill| skill.mastery(now));
        let users = tasks::skills().filter(|user| user.needs.contains(&task.skill));
        let ready =
            users.filter_map(|user| self.of(user)).filter(|user| user.independence.is_ready);
        let best = ready.map(|user| user.mastery(now)).fold(0.0, f64::max);
        own + (1.0 - own) * LENT_MASTERY * best
    }
}

/// What was known, the easier skills of its topic, and all that those rest on.
fn presumed_from(findings: &[Finding]) -> HashSet<&'static str> {
    let (known, missed): (Vec<&Finding>, Vec<_>) =
        findings.iter().partition(|finding| finding.is_known);
    // A faultless check that ran out of problems vouches for the topics that it did not reach.
    if known.len() >= CHECK_LENGTH && missed.is_empty() {
        return tasks::skills().map(|task| task.skill).collect();
    }

    let mut vouched = Vec::new();
    for &Finding { task, .. } in known {
        let height = task.height();
        vouched.push(task);
        for neighbour in tasks::skills().filter(|other| other.topic == task.topic) {
            let foundations = neighbour.foundations();
            let is_doubted = missed.iter().any(|missed| foundations.contains(&missed.task));
            if foundations.len() <= height && !is_doubted {
                vouched.push(neighbour);
            }
        }
    }
    tasks::with_needs(vouched).into_iter().map(|task| task.skill).collect()
}

impl Store {
    pub fn knowledge(&self) -> Knowledge {
        let sql = "SELECT skill, is_known FROM findings ORDER BY rowid";
        let saved: Vec<(String, bool)> =
            self.read(|database| rows(database, sql, [], |row| row.try_into()));
        let finding = |(name, is_known): (String, bool)| {
            Some(Finding { task: tasks::skill(&name)?, is_known })
        };
        Knowledge::new(self.skills(), saved.into_iter().filter_map(finding).collect())
    }

    /// The first finding for a skill stands.
    pub fn note_finding(&self, Finding { task, is_known }: Finding) {
        let sql = "INSERT OR IGNORE INTO findings VALUES (?, ?)";
        self.write(|database| database.execute(sql, params![task.skill, is_known]));
    }

    pub fn forget_findings(&self) {
        self.write(|database| database.execute("DELETE FROM findings", []));
    }
}
