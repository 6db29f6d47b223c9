//! Goes at a problem in the tutor: their answers, and how far each has got.

use std::collections::HashMap;
use std::collections::HashSet;

use rusqlite::{Connection, OptionalExtension, params};
use serde::Serialize;

use super::schedule;
use super::skill::Review;
use super::store::rows;
use super::{Origin, Record, Records, Store, Subject, Time};

/// What a sitting is of.
pub struct SittingHead {
    pub subject: Subject,
    /// The fingerprint of the problem as rolled.
    pub numbers: u64,
    pub origin: Origin,
    pub steps: usize,
    /// The student has just seen the answers, so the result says nothing about their skill.
    pub is_retry: bool,
}

/// How far a sitting has got.
pub struct SittingState<'a> {
    pub records: &'a Records,
    /// The records as they were last read, of which those unchanged need no writing.
    pub saved: &'a Records,
    /// The skill of each step, by its id.
    pub skills: HashMap<&'a str, &'static str>,
    pub done: usize,
    /// Of the marks, once it is finished.
    pub share: Option<f64>,
    /// By part.
    pub reviews: Vec<(usize, Review)>,
}

impl Store {
    /// The id of the unfinished sitting with these numbers, or else of a new one, and whether it
    /// is a retry. A retry always starts afresh.
    pub fn open_sitting(&self, head: &SittingHead, now: Time) -> (i64, bool) {
        let sql = "SELECT id, is_retry FROM (
                SELECT * FROM sittings WHERE problem = ? AND numbers = ? ORDER BY id DESC LIMIT 1
            ) WHERE done < steps";
        self.write(|database| {
            let wanted = params![head.subject.key, head.numbers as i64];
            let found = database.query_row(sql, wanted, |row| row.try_into()).optional()?;
            let (id, is_retry) = match found {
                Some(found) if !head.is_retry => found,
                _ => (insert(database, head, now)?, head.is_retry),
            };
            make_current(database, &head.subject, id, None)?;
            Ok((id, is_retry))
        })
    }

    /// Returns the sitting's id, which is new if a reset or a repair has removed the old one.
    pub fn save_sitting(
        &self,
        id: i64,
        head: &SittingHead,
        state: &SittingState,
        now: Time,
    ) -> i64 {
        self.write(|database| {
            let is_kept = is_kept(database, id, head)?;
            let id = if is_kept { id } else { insert(database, head, now)? };

            let sql = "SELECT step FROM answers WHERE sitting = ?";
            let stored: HashSet<String> = rows(database, sql, [id], |row| row.get(0))?;
            for (step, record) in state.records {
                if !stored.contains(step) || state.saved.get(step) != Some(record) {
                    let skill = state.skills.get(step.as_str()).copied();
                    save_record(database, id, step, record, skill)?;
                }
            }

            let sql = "UPDATE sittings SET done = max(done, ?) WHERE id = ?";
            database.execute(sql, [state.done as i64, id])?;
            make_current(database, &head.subject, id, state.share)?;
            for (part, review) in &state.reviews {
                schedule::record(database, id, *part, review)?;
            }
            Ok(id)
        })
    }

    pub fn records(&self, id: i64, head: &SittingHead) -> Records {
        self.read(|database| match is_kept(database, id, head)? {
            true => records(database, id),
            false => Ok(Records::new()),
        })
    }

    /// Counts a part towards its skill, unless it has been counted.
    pub fn count_review(&self, sitting: i64, part: usize, review: &Review) {
        self.write(|database| schedule::record(database, sitting, part, review));
    }

    /// How the numbers were rolled when this problem was left unfinished, if it was and has not
    /// changed since.
    pub fn unfinished(&self, subject: &Subject) -> Option<Origin> {
        let sql = "SELECT origin FROM problems JOIN sittings ON id = sitting
            WHERE problems.problem = ? AND fingerprint = ? AND done < steps";
        let wanted = params![subject.key, subject.fingerprint as i64];
        let origin: String =
            self.read(|database| database.query_row(sql, wanted, |row| row.get(0)).optional())?;
        serde_json::from_str(&origin).ok()
    }

    /// The key and the origin of whichever of these was opened last, if it was left unfinished.
    pub fn latest_unfinished(&self, keys: &[String]) -> Option<(String, Origin)> {
        let sql = "SELECT problem, origin FROM sittings WHERE done < steps AND id =
            (SELECT max(sitting) FROM problems WHERE problem IN (SELECT value FROM json_each(?)))";
        let (key, origin): (String, String) = self.read(|database| {
            database.query_row(sql, [json(&keys)], |row| row.try_into()).optional()
        })?;
        Some((key, serde_json::from_str(&origin).ok()?))
    }
}

fn is_kept(database: &Connection, id: i64, head: &SittingHead) -> rusqlite::Result<bool> {
    let sql = "SELECT 1 FROM sittings WHERE id = ? AND problem = ? AND numbers = ?";
    database.prepare_cached(sql)?.exists(params![id, head.subject.key, head.numbers as i64])
}

fn insert(database: &Connection, head: &SittingHead, now: Time) -> rusqlite::Result<i64> {
    let sql = "INSERT INTO sittings (problem, numbers, origin, is_retry, steps, started)
        VALUES (?, ?, ?, ?, ?, ?)";
    let values = params![
        head.subject.key,
        head.numbers as i64,
        json(&head.origin),
        head.is_retry,
        head.steps as i64,
        now.timestamp()
    ];
    database.execute(sql, values)?;
    Ok(database.last_insert_rowid())
}

/// Makes this the sitting to resume. An edited problem loses its best mark.
fn make_current(
    database: &Connection,
    subject: &Subject,
    id: i64,
    share: Option<f64>,
) -> rusqlite::Result<()> {
    let sql = "INSERT INTO problems VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO UPDATE SET fingerprint \
               = ?2, sitting = ?3,
               best = iif(fingerprint = ?2, coalesce(max(best, ?4), best, ?4), ?4)";
    database.execute(sql, params![subject.key, subject.fingerprint as i64, id, share]).map(drop)
}

/// A step that another copy of the program has finished stays finished.
fn save_record(
    database: &Connection,
    id: i64,
    step: &str,
    record: &Record,
    skill: Option<&str>,
) -> rusqlite::Result<()> {
    database.execute(
        "INSERT INTO answers VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO UPDATE SET record = ?3, \
         is_done = ?4 WHERE NOT is_done",
        params![id, step, json(record), record.outcome.is_some()],
    )?;
    for slip in &record.slips {
        let sql = "INSERT OR IGNORE INTO slips VALUES (?, ?, ?, ?)";
        database.execute(sql, params![id, step, slip, skill])?;
    }
    Ok(())
}

fn records(database: &Connection, id: i64) -> rusqlite::Result<Records> {
    rows(database, "SELECT step, record FROM answers WHERE sitting = ?", [id], |row| {
        Ok((row.get(0)?, serde_json::from_str(&row.get::<_, String>(1)?).unwrap_or_default()))
    })
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
