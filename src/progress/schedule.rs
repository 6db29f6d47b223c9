//! Counting reviews, and keeping each skill's row in step with them.

use chrono::{DateTime, Utc};
use rs_fsrs::{Card, State};
use rusqlite::{Connection, params};

use super::independence::Independence;
use super::skill::{
    LONGEST_INTERVAL, Review, Skill, Skills, TRAVEL_DAYS, days_between, is_in_future, wall_clock,
};
use super::store::rows;
use super::{Store, Time};
use crate::given::Level;
use crate::step::Mode;

const STATES: [State; 4] = [State::New, State::Learning, State::Review, State::Relearning];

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
    let level = level.number() as i64;
    let state = card.state as i64;
    let last_review = card.last_review.timestamp();
    let due = card.due.timestamp();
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
