//! What is known of each skill: its level, and by FSRS when it is next due.
//!
//! Cards hold the time on the student's wall clock as if it were UTC, and gaps are counted in
//! calendar days. So neither the hour of practice nor a change of offset moves a review.

use std::collections::BTreeMap;

use chrono::{DateTime, NaiveDate, NaiveTime, TimeDelta, Utc};
use rs_fsrs::{Card, FSRS, Parameters, Rating};

use super::Time;
use super::independence::{GOOD, Independence, PASS};
use crate::given::Level;
use crate::step::Mode;

/// The good results in a row after which the level rises.
const STREAK_TO_RISE: u32 = 2;
/// The weight of the latest result in a skill's running score.
const LATEST_WEIGHT: f64 = 0.4;
/// The most mastery that a skill can have until it is ready.
const MOST_WITH_HELP: f64 = 0.5;
/// The longest wait for a review, in days.
pub(super) const LONGEST_INTERVAL: i64 = 365;
/// Travel can put the calendar back by this many days with no clock being wrong.
pub(super) const TRAVEL_DAYS: i64 = 1;

/// One finished part.
pub struct Review {
    pub skill: String,
    /// `None` outside drills.
    pub level: Option<Level>,
    /// The mean over its steps: 1 for a first try, a half after a wrong try or a hint, 0 for a
    /// shown answer.
    pub score: f64,
    /// The mode with the most help that any of its steps had.
    pub mode: Mode,
    pub at: Time,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Skill {
    pub level: Level,
    pub(super) streak: u32,
    /// A running mean that favours recent results.
    pub score: f64,
    pub independence: Independence,
    pub(super) card: Card,
}

pub type Skills = BTreeMap<String, Skill>;

impl Skill {
    pub(super) fn after(before: Option<&Self>, review: &Review) -> Self {
        let new = Self {
            level: Level::new(1),
            streak: 0,
            score: review.score,
            independence: Independence::UNMET,
            card: Card { last_review: wall_clock(review.at), ..Card::default() },
        };
        let Self { mut level, mut streak, score, independence, card } =
            before.cloned().unwrap_or(new);
        let set_at = review.level.unwrap_or(level);
        let rating = match review.score {
            1.0.. if set_at == Level::new(3) => Rating::Easy,
            GOOD.. => Rating::Good,
            PASS.. => Rating::Hard,
            _ => Rating::Again,
        };
        // Doing well below one's level, or badly above it, says nothing about the level.
        match rating {
            Rating::Good | Rating::Easy if set_at >= level => streak += 1,
            Rating::Again if set_at <= level => {
                (level, streak) = (Level::new(level.number() - 1), 0)
            }
            Rating::Hard => streak = 0,
            _ => {}
        }
        if streak >= STREAK_TO_RISE {
            (level, streak) = (Level::new(level.number() + 1), 0);
        }
        Self {
            level,
            streak,
            score: score + LATEST_WEIGHT * (review.score - score),
            independence: independence.after(review.mode, review.score),
            card: next_card(card, rating, wall_clock(review.at)),
        }
    }

    pub fn was_reviewed_on(&self, date: NaiveDate) -> bool {
        self.card.last_review.date_naive() == date
    }

    pub fn reviews(&self) -> usize {
        self.card.reps.max(0) as usize
    }

    /// From 0 to 1: the running score, less for a low level or while help is needed, and fading as
    /// FSRS expects memory to.
    pub fn mastery(&self, now: Time) -> f64 {
        let days = days_between(self.card.last_review, wall_clock(now)).max(0);
        let recall = self.card.get_retrievability(self.card.last_review + TimeDelta::days(days));
        let most = if self.independence.is_ready {
            self.level.of([0.6, 0.8, 1.0])
        } else {
            MOST_WITH_HELP
        };
        self.score * most * recall
    }

    /// With an exam ahead, no skill waits for more than three quarters of the time that was left.
    pub fn due(&self, exam_date: Option<NaiveDate>, now: Time) -> Time {
        let last_review = self.card.last_review;
        if is_in_future(last_review, now) {
            return now;
        }

        let mut due = self.card.due;
        if let Some(exam_date) = exam_date.filter(|&date| date >= now.date_naive()) {
            let left = midnight(exam_date) - last_review;
            // That leaves at least the whole of the day before.
            let longest_wait = (left * 3 / 4).min(left - TimeDelta::days(1));
            if longest_wait > TimeDelta::zero() {
                due = due.min(last_review + longest_wait);
            }
        }
        due.naive_utc().and_local_timezone(now.timezone()).single().unwrap_or(now)
    }
}

fn next_card(mut card: Card, rating: Rating, at: DateTime<Utc>) -> Card {
    let days = days_between(card.last_review, at).max(0);
    card.last_review = at - TimeDelta::days(days);

    let parameters =
        Parameters { maximum_interval: LONGEST_INTERVAL as i32, ..Parameters::default() };
    let mut card = FSRS::new(parameters).next(card, at, rating).card;
    // FSRS has no meaning for a stability near zero.
    card.stability = card.stability.max(0.1);
    if card.scheduled_days > 0 {
        card.due = midnight(card.due.date_naive());
    }
    card
}

pub(super) fn wall_clock(time: Time) -> DateTime<Utc> {
    time.naive_local().and_utc()
}

fn midnight(date: NaiveDate) -> DateTime<Utc> {
    date.and_time(NaiveTime::MIN).and_utc()
}

pub(super) fn days_between(from: DateTime<Utc>, to: DateTime<Utc>) -> i64 {
    (to.date_naive() - from.date_naive()).num_days()
}

pub(super) fn is_in_future(review: DateTime<Utc>, now: Time) -> bool {
    days_between(wall_clock(now), review) > TRAVEL_DAYS
}
