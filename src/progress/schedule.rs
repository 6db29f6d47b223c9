//! What is known of each skill: its level, and by FSRS when it is next due.

use std::collections::BTreeMap;

use chrono::{DateTime, NaiveDate, NaiveTime, TimeDelta, Utc};
use rs_fsrs::{Card, FSRS, Parameters, Rating, State};
use rusqlite::{Connection, params};

use super::store::rows;
use super::{Store, Time};
use crate::given::Level;

/// A part that scores this much was done well. One that scores less than [`PASS`] was not known.
const GOOD: f64 = 0.9;
pub const PASS: f64 = 0.65;
/// The good results in a row after which the level rises.
const STREAK_TO_RISE: u32 = 2;
/// The weight of the latest result in a skill's running score.
const LATEST_WEIGHT: f64 = 0.4;
const STATES: [State; 4] = [State::New, State::Learning, State::Review, State::Relearning];

/// One finished part.
pub struct Review {
    pub skill: String,
    /// `None` outside drills.
    pub level: Option<Level>,
    /// The mean over its steps: 1 for a first try, a half after a wrong try or a hint, 0 for a
    /// shown answer.
    pub score: f64,
    pub at: DateTime<Utc>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Skill {
    pub level: Level,
    streak: u32,
    /// A running mean that favours recent results.
    pub score: f64,
    card: Card,
}

pub type Skills = BTreeMap<String, Skill>;

impl Skill {
    fn after(before: Option<&Self>, review: &Review) -> Self {
        let new =
            Self { level: Level::new(1), streak: 0, score: review.score, card: Card::default() };
        let Self { mut level, mut streak, score, card } = before.cloned().unwrap_or(new);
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
        // FSRS has no meaning for a clock that has been put back, or for a stability near zero.
        let at = review.at.max(card.last_review);
        let mut card = FSRS::new(Parameters { maximum_interval: 365, ..Parameters::default() })
            .next(card, at, rating)
            .card;
        card.stability = card.stability.max(0.1);
        Self { level, streak, score: score + LATEST_WEIGHT * (review.score - score), card }
    }

    pub fn reviews(&self) -> usize {
        self.card.reps.max(0) as usize
    }

    /// From 0 to 1: the running score, less for a low level, and fading as FSRS expects memory to.
    pub fn mastery(&self, now: Time) -> f64 {
        let recall = self.card.get_retrievability(now.to_utc().max(self.card.last_review));
        self.score * self.level.of([0.6, 0.8, 1.0]) * recall
    }

    /// With an exam ahead, no skill waits for more than three quarters of the time that was left.
    pub fn due(&self, exam_date: Option<NaiveDate>, now: Time) -> Time {
        let exam_day = exam_date.filter(|&date| date >= now.date_naive());
        let exam = exam_day.and_then(|date| {
            date.and_time(NaiveTime::MIN).and_local_timezone(now.timezone()).single()
        });
        let left = exam
            .map(|exam| exam.to_utc() - self.card.last_review)
            .filter(|&left| left > TimeDelta::days(1));
        // That leaves at least the whole of the day before.
        let latest =
            left.map(|left| self.card.last_review + (left * 3 / 4).min(left - TimeDelta::days(1)));
        latest
            .map_or(self.card.due, |latest| latest.min(self.card.due))
            .with_timezone(&now.timezone())
    }
}

impl Store {
    /// The skills that have been practised.
    pub(super) fn skills(&self) -> Skills {
        self.read(load)
    }
}

/// Counts a part of a sitting, unless it has been counted.
pub fn record(
    database: &Connection,
    sitting: i64,
    part: usize,
    review: &Review,
) -> rusqlite::Result<()> {
    let Review { skill, level, score, at } = review;
    let values = params![
        sitting,
        part as i64,
        skill,
        level.map(|level| level.number() as i64),
        score,
        at.timestamp()
    ];
    if database.execute("INSERT OR IGNORE INTO reviews VALUES (?, ?, ?, ?, ?, ?)", values)? == 0 {
        return Ok(());
    }
    save(database, skill, &Skill::after(load(database)?.get(skill), review))
}

/// Works out every skill again from the reviews that are left.
pub fn replay(database: &Connection) -> rusqlite::Result<()> {
    let reviews: Vec<Review> =
        rows(database, "SELECT skill, level, score, at FROM reviews ORDER BY rowid", [], |row| {
            let level = row.get::<_, Option<u8>>(1)?.map(|level| Level::new(level.into()));
            Ok(Review { skill: row.get(0)?, level, score: row.get(2)?, at: time(row.get(3)?) })
        })?;
    let mut skills = Skills::new();
    for review in reviews {
        skills.insert(review.skill.clone(), Skill::after(skills.get(&review.skill), &review));
    }
    database.execute("DELETE FROM skills", [])?;
    skills.iter().try_for_each(|(name, skill)| save(database, name, skill))
}

fn time(seconds: i64) -> DateTime<Utc> {
    DateTime::from_timestamp(seconds, 0).unwrap_or_default()
}

fn load(database: &Connection) -> rusqlite::Result<Skills> {
    rows(database, "SELECT * FROM skills", [], |row| {
        let card = Card {
            reps: row.get("reviews")?,
            state: STATES[usize::from(row.get::<_, u8>("state")?) % STATES.len()],
            stability: row.get("stability")?,
            difficulty: row.get("difficulty")?,
            last_review: time(row.get("last_review")?),
            due: time(row.get("due")?),
            ..Card::default()
        };
        let level = Level::new(row.get::<_, u8>("level")?.into());
        Ok((
            row.get("skill")?,
            Skill { level, streak: row.get("streak")?, score: row.get("score")?, card },
        ))
    })
}

fn save(
    database: &Connection,
    name: &str,
    Skill { level, streak, score, card }: &Skill,
) -> rusqlite::Result<()> {
    let (level, state) = (level.number() as i64, card.state as i64);
    let (last_review, due) = (card.last_review.timestamp(), card.due.timestamp());
    let values = params![
        name,
        level,
        streak,
        score,
        card.reps,
        state,
        card.stability,
        card.difficulty,
        last_review,
        due
    ];
    database.execute("REPLACE INTO skills VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", values).map(drop)
}
