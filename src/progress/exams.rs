//! Mock exams: when each began, and the text of each answer as it is typed.

use chrono::DateTime;
use rusqlite::{OptionalExtension, params};

use super::store::rows;
use super::{Store, Subject, Time};
use crate::problem::Answers;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedExam {
    pub id: i64,
    /// Of the paper as it was then.
    pub fingerprint: u64,
    pub seed: u64,
    pub started: Time,
    pub handed_in: Option<Time>,
    pub answers: Answers,
}

impl Store {
    /// The latest sitting of a paper. If its fingerprint is not the paper's, the paper has been
    /// edited since.
    pub fn latest_exam(&self, paper_key: &str) -> Option<SavedExam> {
        let sql = "SELECT id, fingerprint, seed, started, handed_in FROM exams WHERE paper = ? \
                   ORDER BY id DESC";
        let time =
            |seconds| DateTime::from_timestamp(seconds, 0).unwrap_or_default().fixed_offset();
        self.read(|database| {
            let read = |row: &rusqlite::Row| {
                let (id, fingerprint, seed, started, handed_in): (i64, i64, i64, i64, Option<i64>) =
                    row.try_into()?;
                let sql = "SELECT step, text FROM exam_answers WHERE exam = ?";
                Ok(SavedExam {
                    id,
                    fingerprint: fingerprint as u64,
                    seed: seed as u64,
                    started: time(started),
                    handed_in: handed_in.map(time),
                    answers: rows(database, sql, [id], |row| row.try_into())?,
                })
            };
            database.query_row(sql, [paper_key], read).optional()
        })
    }

    pub fn start_exam(&self, paper: &Subject, seed: u64, now: Time) -> SavedExam {
        let id = self.write(|database| {
            let sql = "INSERT INTO exams (paper, fingerprint, seed, started) VALUES (?, ?, ?, ?)";
            database.execute(
                sql,
                params![paper.key, paper.fingerprint as i64, seed as i64, now.timestamp()],
            )?;
            Ok(database.last_insert_rowid())
        });
        SavedExam { id, fingerprint: paper.fingerprint, seed, started: now, ..SavedExam::default() }
    }

    /// Quick enough for every key. A script that has been handed in does not change.
    pub fn save_exam_answer(&self, exam: i64, step: &str, text: &str) {
        let sql = "REPLACE INTO exam_answers SELECT id, ?2, ?3 FROM exams WHERE id = ?1 AND \
                   handed_in IS NULL";
        self.write(|database| database.prepare_cached(sql)?.execute(params![exam, step, text]));
    }

    pub fn hand_in_exam(&self, exam: i64, now: Time) {
        let sql = "UPDATE exams SET handed_in = ? WHERE id = ? AND handed_in IS NULL";
        self.write(|database| database.execute(sql, [now.timestamp(), exam]));
    }
}
