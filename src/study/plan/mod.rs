//! The plan for an exam. It is worked out afresh from the settings and the results, so it follows
//! both and there is no queue to save.

mod check;
mod queue;

use chrono::Timelike;

pub use check::next_in_check;
pub use queue::{Entry, Reason};

use super::Study;
use super::drill::RECENT_SLIPS;
use crate::progress::{CHECK_LENGTH, Readiness, Settings};
use crate::tasks::Task;

/// A day's share with neither an exam nor a limit on the hours.
const USUAL_DAY: u32 = 60;
/// Shorter days than this are not worth sitting down to, and longer ones are not kept to.
const DAY_MINUTES: (u32, u32) = (20, 8 * 60);

#[derive(Clone)]
pub struct Plan {
    /// Each comes after its needs.
    pub queue: Vec<Entry>,
    /// What the hours leave no room for.
    pub left_out: Vec<Entry>,
    /// The skills that were made ready, or kept so, today.
    pub done_today: Vec<&'static Task>,
    /// Of the hours that the student gave.
    pub minutes_left: Option<u32>,
    /// How much of the queue is for today.
    today: usize,
    daily_minutes: u32,
}

impl Plan {
    pub fn of(study: &Study) -> Self {
        Self::with(&study.store.settings(), study)
    }

    /// The plan that these settings would give.
    pub fn with(settings: &Settings, study: &Study) -> Self {
        let store = &study.store;
        let now = study.now();
        let knowledge = store.knowledge();
        let days_left = settings.exam_date.map(|date| (date - now.date_naive()).num_days());

        // The hours were for an exam, and lapse with it.
        let budget = settings.budget.filter(|_| days_left.is_none_or(|days| days >= 0));
        let minutes_left =
            budget.map(|budget| budget.minutes.saturating_sub(store.minutes_spent(budget.since)));
        let wanted = queue::wanted(settings, &knowledge, &store.slips(RECENT_SLIPS), now);
        let (queue, left_out) = match minutes_left {
            Some(minutes) => queue::fit(wanted, minutes),
            None => (wanted, Vec::new()),
        };

        let midnight = now.timestamp() - i64::from(now.num_seconds_from_midnight());
        let spent_today = store.minutes_spent(midnight);
        let at_dawn = minutes_of(&queue) + spent_today;
        let daily_minutes = match days_left.and_then(|days| u32::try_from(days).ok()) {
            Some(days) => at_dawn.div_ceil(days.max(1)).clamp(DAY_MINUTES.0, DAY_MINUTES.1),
            None => USUAL_DAY,
        };

        let mut done_today = settings.syllabus.skills();
        done_today.retain(|task| {
            knowledge.readiness(task) == Readiness::Ready
                && knowledge.of(task).is_some_and(|skill| skill.was_reviewed_on(now.date_naive()))
        });
        let today = begun_within(&queue, daily_minutes.saturating_sub(spent_today));
        Self { queue, left_out, done_today, minutes_left, today, daily_minutes }
    }

    /// Whether the check would still tell anything about a student who has hardly begun.
    pub fn wants_check(study: &Study) -> bool {
        let knowledge = study.store.knowledge();
        let is_new = knowledge.skills.len() < CHECK_LENGTH;
        is_new && next_in_check(&study.store.settings().syllabus, &knowledge).is_some()
    }

    /// What is left of today's share.
    pub fn today(&self) -> &[Entry] {
        &self.queue[..self.today]
    }

    /// What to work on now: today's share, or once that is done another as long.
    pub fn session(&self) -> &[Entry] {
        match self.today {
            0 => &self.queue[..begun_within(&self.queue, self.daily_minutes)],
            _ => self.today(),
        }
    }
}

pub fn minutes_of(entries: &[Entry]) -> u32 {
    entries.iter().map(|entry| entry.minutes).sum()
}

/// How many entries are begun before the time is up.
fn begun_within(queue: &[Entry], minutes: u32) -> usize {
    (0..queue.len()).take_while(|&count| minutes_of(&queue[..count]) < minutes).count()
}
