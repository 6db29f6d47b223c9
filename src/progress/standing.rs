//! How far the student has got with each problem, and forgetting it.

use std::collections::HashMap;

use rusqlite::OptionalExtension;

use super::store::rows;

use super::{Store, Subject, Time, database, schedule};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Standing {
    /// The best share of the marks in a finished sitting.
    pub best: Option<f64>,
    /// The steps done, and the steps in all, of a sitting that is begun and not finished.
    pub under_way: Option<(u32, u32)>,
}

impl Store {
    /// Every problem that has been opened. One that has been edited since is another [`Subject`].
    pub fn standings(&self) -> HashMap<Subject, Standing> {
        let sql = "SELECT problems.problem, fingerprint, best, ifnull(done, 0), ifnull(steps, 0)
            FROM problems LEFT JOIN sittings ON id = sitting";
        self.read(|database| {
            rows(database, sql, [], |row| {
                let (key, fingerprint, best, done, steps): (_, i64, _, _, _) = row.try_into()?;
                let under_way = (1..steps).contains(&done).then_some((done, steps));
                Ok((Subject { key, fingerprint: fingerprint as u64 }, Standing { best, under_way }))
            })
        })
    }

    /// The key of the problem, other than a drill, that was started last.
    pub fn latest_problem(&self) -> Option<String> {
        let sql =
            "SELECT problem FROM problems WHERE instr(problem, '#') ORDER BY sitting DESC LIMIT 1";
        self.read(|database| database.query_row(sql, [], |row| row.get(0)).optional())
    }

    /// The keys of the saved problems that a student could mean: by key, id, `FILE#ID` or drilled
    /// skill.
    pub fn problems_named(&self, name: &str) -> Vec<String> {
        let in_file = name
            .rsplit_once('#')
            .map(|(file, id)| format!("{}#{id}", Subject::key_of_file(file.as_ref())));
        let exact = [name.into(), in_file.unwrap_or_default()];
        let mut keys: Vec<String> =
            self.standings().into_keys().map(|subject| subject.key).collect();
        keys.retain(|key| {
            exact.contains(key)
                || key.ends_with(&format!("#{name}"))
                || *key == Subject::drill(name).key
        });
        keys.sort();
        keys
    }

    /// Forgets a problem's answers and slips, and what they said about the student's skills.
    pub fn reset_problem(&self, key: &str, now: Time) {
        self.write(|database| {
            for table in ["answers", "reviews", "slips"] {
                let sql = format!(
                    "DELETE FROM {table} WHERE sitting IN (SELECT id FROM sittings WHERE problem \
                     = ?)"
                );
                database.execute(&sql, [key])?;
            }
            database.execute("DELETE FROM sittings WHERE problem = ?", [key])?;
            database.execute("DELETE FROM problems WHERE problem = ?", [key])?;
            database.execute("DELETE FROM skills", [])?;
            schedule::replay_missing(database, Some(now))
        });
    }

    /// Forgets everything but the settings.
    pub fn reset_everything(&self) {
        self.write(|connection| {
            let mut tables =
                database::tables(connection)?.into_iter().filter(|table| table != "settings");
            tables.try_for_each(|table| connection.execute_batch(&format!("DELETE FROM {table}")))
        });
    }
}
