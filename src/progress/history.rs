//! What was done lately: the time that it took, its results and its slips.

use rusqlite::params;

use super::Store;
use super::store::rows;
use crate::step::Slip;
use crate::tasks::{self, Task};

/// A problem that took longer than this many seconds was left lying open.
const LONGEST_PROBLEM: i64 = 20 * 60;

pub struct SlipCount {
    pub slip: Slip,
    /// The steps at which it was made.
    pub count: u32,
    /// Where it was made, with how often, the commonest first.
    pub skills: Vec<(&'static Task, u32)>,
}

impl SlipCount {
    pub fn count_in(&self, task: &Task) -> u32 {
        self.skills.iter().find(|(skill, _)| *skill == task).map_or(0, |(_, count)| *count)
    }
}

impl Store {
    /// The time spent on the problems finished since then, in seconds since 1970.
    pub fn minutes_spent(&self, since: i64) -> u32 {
        // `local` has an index, and is never a day from `at`.
        let sql = "SELECT ifnull(sum(seconds), 0) / 60 FROM (
            SELECT max(0, min(max(at) - max(started, ?1), ?2)) AS seconds
            FROM reviews JOIN sittings ON id = sitting
            WHERE local >= ?1 - 86400 AND at >= ?1 GROUP BY sitting)";
        self.read(|database| database.query_row(sql, [since, LONGEST_PROBLEM], |row| row.get(0)))
    }

    /// A mark for [`Self::scores_after`].
    pub fn last_review(&self) -> i64 {
        let sql = "SELECT ifnull(max(rowid), 0) FROM reviews";
        self.read(|database| database.query_row(sql, [], |row| row.get(0)))
    }

    /// The skill and the score of each later review, in order.
    pub fn scores_after(&self, review: i64) -> Vec<(String, f64)> {
        let sql = "SELECT skill, score FROM reviews WHERE rowid > ? ORDER BY rowid";
        self.read(|database| rows(database, sql, [review], |row| row.try_into()))
    }

    /// The commonest among the `latest` slips.
    pub fn slips(&self, latest: u32) -> Vec<SlipCount> {
        let sql = "SELECT slip, ifnull(skill, ''), count(*)
            FROM (SELECT slip, skill FROM slips ORDER BY rowid DESC LIMIT ?)
            GROUP BY 1, 2 ORDER BY 1, 3 DESC, 2";
        let counts: Vec<(String, String, u32)> =
            self.read(|database| rows(database, sql, params![latest], |row| row.try_into()));

        let sum_up = |rows: &[(String, String, u32)]| {
            let skills =
                rows.iter().filter_map(|(_, name, count)| Some((tasks::skill(name)?, *count)));
            Some(SlipCount {
                slip: Slip::named(&rows[0].0)?,
                count: rows.iter().map(|(.., count)| count).sum(),
                skills: skills.collect(),
            })
        };
        let mut slips: Vec<_> = counts.chunk_by(|a, b| a.0 == b.0).filter_map(sum_up).collect();
        slips.sort_by_key(|slip| std::cmp::Reverse(slip.count));
        slips
    }
}
