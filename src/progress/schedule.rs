//! What is known of each skill: its level, and by FSRS when it is next due.
//!
//! Cards hold the time on the student's wall clock as if it were UTC, and gaps are counted in
//! calendar days. So neither the hour of practice nor a change of offset moves a review.

use std::collections::BTreeMap;

use chrono::{DateTime, NaiveDate, NaiveTime, TimeDelta, Utc};
use rs_fsrs::{Card, FSRS, Parameters, Rating, State};
use rusqlite::{Connection, params};

use super::independence::{GOOD, Independence, PASS};
use super::store::rows;
use super::{Store, Time};
use crate::given::Level;
use crate::step::Mode;

/// The good results in a row after which the level rises.
const STREAK_TO_RISE: u32 = 2;
/// The weight of the latest result in a skill's running score.
const LATEST_WEIGHT: f64 = 0.4;
/// The most mastery that a skill can have until it is ready.
const MOST_WITH_HELP: f64 = 0.5;
/// The longest wait for a review, in days.
const LONGEST_INTERVAL: i64 = 365;
/// Travel can put the calendar back by this many days with no clock being wrong.
const TRAVEL_DAYS: i64 = 1;
const STATES: [State; 4] = [State::New, State::Learning, State::Review, State::Relearning];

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
    streak: u32,
    /// A running mean that favours recent results.
    pub score: f64,
    pub independence: Independence,
    card: Card,
}

pub type Skills = BTreeMap<String, Skill>;

impl Skill {
    fn after(before: Option<&Self>, review: &Review) -> Self {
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

fn wall_clock(time: Time) -> DateTime<Utc> {
    time.naive_local().and_utc()
}

fn midnight(date: NaiveDate) -> DateTime<Utc> {
    date.and_time(NaiveTime::MIN).and_utc()
}

fn days_between(from: DateTime<Utc>, to: DateTime<Utc>) -> i64 {
    (to.date_naive() - from.date_naive()).num_days()
}

fn is_in_future(review: DateTime<Utc>, now: Time) -> bool {
    days_between(wall_clock(now), review) > TRAVEL_DAYS
}

impl Store {
    /// The skills that have been practised.
    pub fn skills(&self) -> Skills {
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
    let Review { skill, level, score, mode, at } = review;
    let level = level.map(|level| level.number() as i64);
    let local = wall_clock(*at).timestamp();
    let values =
        params![sitting, part as i64, skill, level, score, at.timestamp(), local, mode.name()];
    let sql = "INSERT OR IGNORE INTO reviews VALUES (?, ?, ?, ?, ?, ?, ?, ?)";
    if database.execute(sql, values)? == 0 {
        return Ok(());
    }

    let before = load(database)?.remove(skill);
    let gap =
        before.as_ref().map_or(0, |before| days_between(before.card.last_review, wall_clock(*at)));
    if (-TRAVEL_DAYS..=LONGEST_INTERVAL).contains(&gap) {
        return save(database, skill, &Skill::after(before.as_ref(), review));
    }

    // A clock may have been wrong, and the card must not keep what it made of that.
    database.execute("DELETE FROM skills WHERE skill = ?", [skill])?;
    replay_missing(database, Some(*at))
}

/// Works out, from their reviews, the skills that have no row. A review that is out of order, or
/// later than `now`, counts as made along with the one before it.
pub fn replay_missing(database: &Connection, now: Option<Time>) -> rusqlite::Result<()> {
    let sql = "SELECT skill, level, score, local, mode FROM reviews
        WHERE skill NOT IN (SELECT skill FROM skills) ORDER BY rowid";
    let reviews: Vec<Review> = rows(database, sql, [], |row| {
        let level = row.get::<_, Option<u8>>(1)?.map(|level| Level::new(level.into()));
        Ok(Review {
            mode: mode_in(row)?,
            skill: row.get(0)?,
            level,
            score: row.get(2)?,
            at: time(row.get(3)?).into(),
        })
    })?;

    let mut skills = Skills::new();
    for mut review in reviews {
        let before = skills.get(&review.skill);
        let last: Option<Time> = before.map(|skill| skill.card.last_review.into());
        review.at = match now {
            Some(now) if is_in_future(wall_clock(review.at), now) => last.unwrap_or(now),
            _ => review.at.max(last.unwrap_or(review.at)),
        };
        let after = Skill::after(before, &review);
        skills.insert(review.skill, after);
    }
    skills.iter().try_for_each(|(name, skill)| save(database, name, skill))
}

fn time(seconds: i64) -> DateTime<Utc> {
    DateTime::from_timestamp(seconds, 0).unwrap_or_default()
}

fn mode_in(row: &rusqlite::Row) -> rusqlite::Result<Mode> {
    Ok(Mode::named(&row.get::<_, String>("mode")?).unwrap_or_default())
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
        let score = row.get("score")?;
        let independence = Independence {
            mode: mode_in(row)?,
            is_ready: row.get("is_ready")?,
            failures: row.get("failures")?,
            latest: row.get::<_, Option<f64>>("latest")?.unwrap_or(score),
        };
        Ok((
            row.get("skill")?,
            Skill { level, streak: row.get("streak")?, score, independence, card },
        ))
    })
}

fn save(
    database: &Connection,
    name: &str,
    Skill { level, streak, score, independence, card }: &Skill,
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
        due,
        independence.mode.name(),
        independence.is_ready,
        independence.failures,
        independence.latest
    ];
    let sql = "REPLACE INTO skills VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";
    database.execute(sql, values).map(drop)
}
