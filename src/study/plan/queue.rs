//! Which skills to study, in what order, and how long each takes.

use std::cmp::Reverse;

use crate::progress::{Knowledge, Readiness, Settings, SlipCount, Time};
use crate::step::{Mode, Slip};
use crate::tasks::{self, Task};

/// One skill, from its present mode until it is ready.
#[derive(Clone)]
pub struct Entry {
    pub task: &'static Task,
    pub mode: Mode,
    pub minutes: u32,
    pub reason: Reason,
}

/// Why a skill is in the queue.
#[derive(Clone, Copy, PartialEq)]
pub enum Reason {
    /// It was ready, and may be fading.
    Due,
    /// It is begun. With the commonest of the recent slips at it, and how often that was made.
    Learning(Option<(Slip, u32)>),
    New,
    /// It is outside the syllabus, but this skill rests on it.
    NeededBy(&'static Task),
    /// It is probably known, and one answer will tell.
    Presumed,
}

impl Reason {
    /// The lower, the sooner. What is begun is cheap to finish, and what is presumed can wait.
    fn rank(self) -> u8 {
        match self {
            Self::Due | Self::Learning(_) => 0,
            Self::New | Self::NeededBy(_) => 1,
            Self::Presumed => 2,
        }
    }
}

/// Every skill of the syllabus that wants work, each after its needs.
pub fn wanted(
    settings: &Settings,
    knowledge: &Knowledge,
    slips: &[SlipCount],
    now: Time,
) -> Vec<Entry> {
    let skills = settings.syllabus.skills();
    let is_own = |task: &Task| settings.syllabus.covers(task.topic);
    let is_due = |task: &Task| {
        knowledge.of(task).is_some_and(|skill| {
            skill.due(settings.exam_date, now) <= now && !skill.was_reviewed_on(now.date_naive())
        })
    };

    let mut entries = Vec::new();
    for &task in &skills {
        let reason = match knowledge.readiness(task) {
            Readiness::Ready if is_own(task) && is_due(task) => Reason::Due,
            Readiness::Presumed if is_own(task) => Reason::Presumed,
            Readiness::Ready | Readiness::Presumed => continue,
            Readiness::Learning => Reason::Learning(commonest_slip(task, slips)),
            Readiness::New if is_own(task) => Reason::New,
            Readiness::New => {
                let users = skills.iter().filter(|user| user.needs.contains(&task.skill));
                let user = users.min_by_key(|user| knowledge.readiness(user) == Readiness::Ready);
                user.map_or(Reason::New, |user| Reason::NeededBy(user))
            }
        };
        let mode = knowledge.mode(task);
        entries.push(Entry { task, mode, minutes: minutes(task, mode), reason });
    }

    entries.sort_by_key(|entry| entry.reason.rank());
    let order = tasks::with_needs(entries.iter().map(|entry| entry.task));
    entries.sort_by_cached_key(|entry| order.iter().position(|task| *task == entry.task));
    entries
}

fn commonest_slip(task: &Task, slips: &[SlipCount]) -> Option<(Slip, u32)> {
    let counts = slips.iter().map(|habit| (habit.slip, habit.count_in(task)));
    counts.filter(|(_, count)| *count > 0).min_by_key(|(_, count)| Reverse(*count))
}

/// An estimate, since nothing is solved for the plan: a problem takes longer the more it rests on,
/// and there is one for each mode still to come.
fn minutes(task: &Task, mode: Mode) -> u32 {
    let each = 2 + (task.height() as u32 / 3).min(4);
    match mode {
        Mode::Watch => 3 * each,
        Mode::Guided => 2 * each,
        Mode::Unaided | Mode::Answer => each,
    }
}

/// Splits the entries into those that fit in the time and the rest, both in their order. The
/// topics take turns, and each offers its most advanced skill first, along with its needs. So a
/// short plan reaches something worth marks, and does not spend itself on the first topic.
pub fn fit(entries: Vec<Entry>, minutes: u32) -> (Vec<Entry>, Vec<Entry>) {
    let heights: Vec<usize> = entries.iter().map(|entry| entry.task.height()).collect();
    let mut offers: Vec<usize> = (0..entries.len()).collect();
    offers.sort_by_cached_key(|&index| {
        let Entry { task, reason, .. } = entries[index];
        let is_ahead = |other: &usize| {
            entries[*other].task.topic == task.topic && heights[*other] > heights[index]
        };
        let is_borrowed = matches!(reason, Reason::NeededBy(_));
        (reason.rank(), is_borrowed, (0..entries.len()).filter(is_ahead).count())
    });

    let mut taken: Vec<&Task> = Vec::new();
    let mut left = minutes;
    for task in offers.into_iter().map(|index| entries[index].task) {
        let foundations = task.foundations();
        let is_wanted = |entry: &&Entry| {
            let is_needed = foundations.contains(&entry.task) && entry.reason != Reason::Presumed;
            (entry.task == task || is_needed) && !taken.contains(&entry.task)
        };
        let bundle: Vec<&Entry> = entries.iter().filter(is_wanted).collect();

        let cost: u32 = bundle.iter().map(|entry| entry.minutes).sum();
        if cost <= left {
            left -= cost;
            taken.extend(bundle.iter().map(|entry| entry.task));
        }
    }
    entries.into_iter().partition(|entry| taken.contains(&entry.task))
}
