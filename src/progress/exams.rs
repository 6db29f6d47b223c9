//! Exams: each sitting's paper and clock, and the text of each answer as it is typed.

use chrono::{DateTime, TimeDelta};
use rusqlite::{Connection, OptionalExtension, Params, params};

use super::schedule;
use super::skill::Review;
use super::store::rows;
use super::{Store, Subject, Time};
use crate::problem::Answers;
use crate::step::Slip;

/// What a sitting is of.
pub struct ExamHead {
    pub subject: Subject,
    pub seed: u64,
    /// The paper as a problem file.
    pub copy: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedExam {
    pub id: i64,
    /// Of the paper as it was then.
    pub fingerprint: u64,
    /// Rises whenever the copy of the paper is replaced.
    pub revision: i64,
    pub seed: u64,
    pub started: Time,
    /// The most time that was ever seen to be gone.
    pub used: TimeDelta,
    pub handed_in: Option<Time>,
    pub answers: Answers,
}

/// What one question of a marked exam says about the student.
pub struct ExamResults {
    /// By part.
    pub reviews: Vec<(usize, Review)>,
    /// Each with its step's id and its skill.
    pub slips: Vec<(String, Slip, &'static str)>,
}

impl Store {
    /// The latest sitting of a paper that has not been handed in, of any variant or of just one.
    pub fn exam_under_way(&self, key: &str, seed: Option<u64>) -> Option<SavedExam> {
        self.read(|database| under_way(database, key, seed))
    }

    pub fn last_handed_in(&self, key: &str) -> Option<SavedExam> {
        self.read(|database| latest(database, "paper = ? AND handed_in IS NOT NULL", [key]))
    }

    /// The sitting as it now stands, unless a reset or a repair has removed it.
    pub fn exam(&self, key: &str, id: i64) -> Option<SavedExam> {
        self.read(|database| latest(database, "paper = ? AND id = ?", params![key, id]))
    }

    /// Which sitting of its paper this is, from 1.
    pub fn attempt_number(&self, key: &str, id: i64) -> usize {
        let sql =
            "SELECT count(*) + 1 FROM exams WHERE paper = ? AND id < ? AND handed_in IS NOT NULL";
        self.read(|database| database.query_row(sql, params![key, id], |row| row.get::<_, u32>(0)))
            as usize
    }

    /// A sitting that was begun with version 1 of the database has none.
    pub fn exam_copy(&self, id: i64) -> Option<String> {
        let sql = "SELECT copy FROM exams WHERE id = ?";
        self.read(|database| database.query_row(sql, [id], |row| row.get(0)).optional())?
    }

    /// Starts a sitting, unless another window has just done so.
    pub fn start_exam(&self, head: &ExamHead, started: Time) -> SavedExam {
        let ExamHead { subject: Subject { key, fingerprint }, seed, copy } = head;
        let sql =
            "INSERT INTO exams (paper, fingerprint, seed, started, copy) VALUES (?, ?, ?, ?, ?)";
        self.write(|database| {
            if under_way(database, key, Some(*seed))?.is_none() {
                let values =
                    params![key, *fingerprint as i64, *seed as i64, started.timestamp(), copy];
                database.execute(sql, values)?;
            }
            Ok(under_way(database, key, Some(*seed))?.unwrap_or_default())
        })
    }

    /// Quick enough for every key. An exam that has been handed in does not change.
    pub fn save_exam_answer(&self, exam: i64, step: &str, text: &str) {
        self.write(|database| save_answer(database, exam, step, text));
    }

    pub fn save_time_used(&self, exam: i64, used: TimeDelta) {
        let sql = "UPDATE exams SET used = max(used, ?) WHERE id = ? AND handed_in IS NULL";
        self.write(|database| {
            database.prepare_cached(sql)?.execute([used.num_milliseconds(), exam])
        });
    }

    /// Puts another paper and its answers in place of a sitting's. Those `aside`, each with the
    /// fingerprint of its problem, are kept for [`Self::exam_answers_aside`].
    pub fn revise_exam(
        &self,
        exam: i64,
        head: &ExamHead,
        answers: &Answers,
        aside: &[(String, Answers)],
    ) {
        self.write(|database| {
            let sql =
                "UPDATE exams SET fingerprint = ?, copy = ?, revision = revision + 1 WHERE id = ?";
            database.execute(sql, params![head.subject.fingerprint as i64, head.copy, exam])?;

            database.execute("DELETE FROM exam_answers WHERE exam = ?", [exam])?;
            for (step, text) in answers {
                save_answer(database, exam, step, text)?;
            }

            let sql = "REPLACE INTO exam_answers_aside VALUES (?, ?, ?, ?)";
            for (problem, answers) in aside {
                for (step, text) in answers {
                    database.execute(sql, params![exam, problem, step, text])?;
                }
            }
            Ok(())
        });
    }

    pub fn exam_answers_aside(&self, exam: i64, problem: &str) -> Answers {
        let sql = "SELECT step, text FROM exam_answers_aside WHERE exam = ? AND problem = ?";
        self.read(|database| rows(database, sql, params![exam, problem], |row| row.try_into()))
    }

    /// Closes a sitting and counts its results, unless another window has.
    pub fn hand_in_exam(&self, key: &str, exam: i64, results: &[ExamResults], now: Time) {
        self.write(|database| {
            let sql = "UPDATE exams SET handed_in = ? WHERE id = ? AND handed_in IS NULL";
            if database.execute(sql, [now.timestamp(), exam])? == 0 {
                return Ok(());
            }
            results.iter().try_for_each(|question| count(database, key, question, now))
        });
    }
}

fn under_way(
    database: &Connection,
    key: &str,
    seed: Option<u64>,
) -> rusqlite::Result<Option<SavedExam>> {
    // A sitting that a later one has overtaken stays closed.
    let condition = "handed_in IS NULL AND id IN
        (SELECT max(id) FROM exams WHERE paper = ?1 AND seed = ifnull(?2, seed) GROUP BY seed)";
    latest(database, condition, params![key, seed.map(|seed| seed as i64)])
}

fn latest(
    database: &Connection,
    condition: &str,
    values: impl Params,
) -> rusqlite::Result<Option<SavedExam>> {
    let time = |seconds| DateTime::from_timestamp(seconds, 0).unwrap_or_default().fixed_offset();
    let read = |row: &rusqlite::Row| {
        let id = row.get("id")?;
        let sql = "SELECT step, text FROM exam_answers WHERE exam = ?";
        Ok(SavedExam {
            id,
            fingerprint: row.get::<_, i64>("fingerprint")? as u64,
            revision: row.get("revision")?,
            seed: row.get::<_, i64>("seed")? as u64,
            started: time(row.get("started")?),
            used: TimeDelta::try_milliseconds(row.get("used")?).unwrap_or_default(),
            handed_in: row.get::<_, Option<i64>>("handed_in")?.map(time),
            answers: rows(database, sql, [id], |row| row.try_into())?,
        })
    };

    let sql = format!(
        "SELECT id, fingerprint, revision, seed, started, used, handed_in FROM exams
        WHERE {condition} ORDER BY id DESC"
    );
    database.prepare_cached(&sql)?.query_row(values, read).optional()
}

fn save_answer(database: &Connection, exam: i64, step: &str, text: &str) -> rusqlite::Result<()> {
    let sql = "REPLACE INTO exam_answers
        SELECT id, ?2, ?3 FROM exams WHERE id = ?1 AND handed_in IS NULL";
    database.prepare_cached(sql)?.execute(params![exam, step, text]).map(drop)
}

fn count(
    database: &Connection,
    key: &str,
    question: &ExamResults,
    now: Time,
) -> rusqlite::Result<()> {
    let sql = "INSERT INTO sittings (problem, numbers, origin, is_retry, steps, started)
        VALUES (?, 0, '{}', 0, 0, ?)";
    database.execute(sql, params![format!("exam:{key}"), now.timestamp()])?;
    let sitting = database.last_insert_rowid();

    for (part, review) in &question.reviews {
        schedule::record(database, sitting, *part, review)?;
    }
    for (step, slip, skill) in &question.slips {
        let values = params![sitting, step, slip.name(), skill];
        database.execute("INSERT INTO slips VALUES (?, ?, ?, ?)", values)?;
    }
    Ok(())
}
