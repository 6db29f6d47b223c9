//! Setting a damaged database aside, and saving what can be read of it.

use std::fmt;
use std::fs;
use std::path::{Path, PathBuf};

use rusqlite::types::Value;
use rusqlite::{Connection, TransactionBehavior, params_from_iter};

use super::database::{Fault, tables};
use super::schedule;

/// Rows can outlive the sitting or the exam that they belong to. Its id must never be used again,
/// or another problem would inherit them, and no step is done unless its answer is still there.
const MEND: &str = "
    CREATE TEMP TABLE last_ids AS
    SELECT 'sittings' AS name, ifnull(max(id), 0) AS seq FROM (
        SELECT id FROM sittings UNION ALL SELECT sitting FROM answers
        UNION ALL SELECT sitting FROM problems UNION ALL SELECT sitting FROM reviews
        UNION ALL SELECT sitting FROM slips UNION ALL SELECT seq FROM sqlite_sequence WHERE name = \
                    'sittings'
    ) UNION ALL SELECT 'exams', ifnull(max(id), 0) FROM (
        SELECT id FROM exams UNION ALL SELECT exam FROM exam_answers
        UNION ALL SELECT exam FROM exam_answers_aside UNION ALL SELECT seq FROM sqlite_sequence \
                    WHERE name = 'exams'
    );
    DELETE FROM sqlite_sequence;
    INSERT INTO sqlite_sequence SELECT * FROM last_ids;
    DROP TABLE last_ids;
    UPDATE sittings SET done = min(done, (SELECT count(*) FROM answers WHERE sitting = id AND \
                    is_done))
    WHERE done < steps;
    UPDATE reviews SET local = at WHERE local = 0;";

/// What was wrong with the file, and where it now is.
pub enum Loss {
    Damaged(PathBuf),
    Emptied(PathBuf),
}

impl fmt::Display for Loss {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (fault, aside) = match self {
            Self::Damaged(aside) => ("was damaged, and some of it may be lost", aside),
            Self::Emptied(aside) => ("was found empty, so its history is lost", aside),
        };
        let aside = aside.display();
        write!(
            formatter,
            "Your saved progress {fault}. That file is kept as {aside}, and a new one is in use."
        )
    }
}

pub fn set_aside(path: &Path) -> Result<PathBuf, Fault> {
    let name = |number: u32| path.with_file_name(format!("progress-damaged-{number}.sqlite"));
    let aside = (1..).map(name).find(|name| !name.exists()).ok_or(Fault::Damaged)?;

    // The logs go first, because they must never be applied to a new file.
    for extension in ["sqlite-wal", "sqlite-shm", "sqlite-journal", "sqlite"] {
        if path.with_extension(extension).exists() {
            fs::rename(path.with_extension(extension), aside.with_extension(extension))?;
        }
    }
    Ok(aside)
}

/// Copies every row that can still be read. `from` may be of an earlier version.
pub fn salvage(from: &Connection, to: &mut Connection) -> rusqlite::Result<()> {
    let to = to.transaction_with_behavior(TransactionBehavior::Immediate)?;
    for table in tables(&to)? {
        copy_table(from, &to, &table)?;
    }

    to.execute_batch(MEND)?;
    schedule::replay_missing(&to, None)?;
    to.commit()
}

fn copy_table(from: &Connection, to: &Connection, table: &str) -> rusqlite::Result<()> {
    let Ok(mut select) = from.prepare(&format!("SELECT * FROM {table}")) else { return Ok(()) };
    let count = select.column_count();
    let names = select.column_names().collect::<Vec<_>>().join(", ");
    let slots = vec!["?"; count].join(", ");
    let sql = format!("INSERT OR IGNORE INTO {table} ({names}) VALUES ({slots})");
    let Ok(mut insert) = to.prepare(&sql) else { return Ok(()) };

    let rows = select.query_map([], |row| (0..count).map(|column| row.get(column)).collect())?;
    for values in rows.map_while(rusqlite::Result::<Vec<Value>>::ok) {
        insert.execute(params_from_iter(values))?;
    }
    Ok(())
}
