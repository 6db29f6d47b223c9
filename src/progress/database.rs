//! Opening the SQLite file: its schema version, and what is done when it is damaged.

use std::fs::{self, File, TryLockError};
use std::path::Path;
use std::time::Duration;

use rusqlite::config::DbConfig;

use rusqlite::{Connection, ErrorCode, OpenFlags, TransactionBehavior};

use super::repair::{Loss, set_aside};

pub const FILE_NAME: &str = "progress.sqlite";
/// Script N takes the schema from version N − 1 to N. A script that has been released never
/// changes.
pub const MIGRATIONS: &[&str] =
    &[include_str!("migrations/1.sql"), include_str!("migrations/2.sql")];

/// How long to wait for another copy of the program.
const PATIENCE: Duration = Duration::from_secs(5);
const PAUSE: Duration = Duration::from_millis(10);

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("it is from a newer release of checkbit")]
    Newer,
    #[error("it is damaged")]
    Damaged,
    #[error("another program has locked it")]
    Busy,
    #[error("{0}")]
    Disk(String),
}

impl From<rusqlite::Error> for Fault {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => Self::Damaged,
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => Self::Busy,
            Some(ErrorCode::DiskFull) => Self::Disk("the disk is full".into()),
            Some(ErrorCode::ReadOnly) => Self::Disk("it is read-only".into()),
            Some(ErrorCode::CannotOpen) => Self::Disk("it cannot be opened".into()),
            // A table or a column is missing, or a value is of the wrong type.
            Some(ErrorCode::Unknown) | None => Self::Damaged,
            Some(_) => Self::Disk(error.to_string()),
        }
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        Self::Disk(error.kind().to_string())
    }
}

/// How SQLite keeps a commit whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Journal {
    /// A commit outlives a killed process without waiting for the disk. It needs memory that all
    /// users of the file share, which a network folder cannot give.
    WriteAhead,
    Rollback,
}

/// Opens the database, and says if a damaged one was set aside. With `suspect`, every page is read
/// first.
pub fn open(
    path: &Path,
    journal: Journal,
    suspect: bool,
) -> Result<(Connection, Option<Loss>), Fault> {
    path.parent().map(fs::create_dir_all).transpose()?;
    // Without this, two copies could both find damage, and the second would set aside the first's
    // new file.
    let lock = File::options().create(true).append(true).open(path.with_extension("lock"))?;
    patiently(|| match lock.try_lock() {
        Err(TryLockError::WouldBlock) => Err(Fault::Busy),
        // Some network drives have no locks.
        _ => Ok(()),
    })?;

    // SQLite would take an emptied file for a new one. A journal may yet put it right.
    let is_emptied = fs::metadata(path).is_ok_and(|file| file.len() <= 1)
        && !path.with_extension("sqlite-journal").exists();
    // A change of journal ignores SQLite's own timeout.
    let outcome = match is_emptied {
        true => Err(Fault::Damaged),
        false => patiently(|| set_up(path, journal, suspect)),
    };
    if !matches!(outcome, Err(Fault::Damaged)) {
        return Ok((outcome?, None));
    }

    let aside = set_aside(path)?;
    let loss = if is_emptied { Loss::Emptied(aside) } else { Loss::Damaged(aside) };
    Ok((set_up(path, journal, false)?, Some(loss)))
}

fn patiently<T>(attempt: impl Fn() -> Result<T, Fault>) -> Result<T, Fault> {
    let start = std::time::Instant::now();
    loop {
        match attempt() {
            Err(Fault::Busy) if start.elapsed() < PATIENCE => std::thread::sleep(PAUSE),
            outcome => return outcome,
        }
    }
}

fn set_up(path: &Path, journal: Journal, suspect: bool) -> Result<Connection, Fault> {
    let mut connection = Connection::open(path)?;
    connection.busy_timeout(PATIENCE)?;
    leave_untouched_on_close(&connection, true)?;
    if journal == Journal::Rollback {
        // This reads a log that is already there without the shared memory.
        connection.execute_batch("PRAGMA locking_mode = EXCLUSIVE")?;
    }

    if version(&connection)? > MIGRATIONS.len() {
        return Err(Fault::Newer);
    }
    if suspect && !is_sound(&connection)? {
        return Err(Fault::Damaged);
    }

    migrate(&mut connection, MIGRATIONS)?;

    connection.execute_batch(match journal {
        Journal::WriteAhead => "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL",
        // The lock is given up at the next read.
        Journal::Rollback => {
            "PRAGMA journal_mode = DELETE; PRAGMA locking_mode = NORMAL; SELECT 1 FROM settings"
        }
    })?;
    leave_untouched_on_close(&connection, false)?;
    Ok(connection)
}

/// Closing normally copies the write-ahead log into the file.
pub fn leave_untouched_on_close(
    connection: &Connection,
    untouched: bool,
) -> rusqlite::Result<bool> {
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, untouched)
}

fn version(connection: &Connection) -> rusqlite::Result<usize> {
    connection.query_row("PRAGMA user_version", [], |row| Ok(row.get::<_, u32>(0)? as usize))
}

fn is_sound(connection: &Connection) -> Result<bool, Fault> {
    let verdict: String =
        connection.query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))?;
    Ok(verdict == "ok" && tables(connection)? == tables(&in_memory())?)
}

/// Runs the scripts that have not been run: all of them, or none.
pub fn migrate(connection: &mut Connection, migrations: &[&str]) -> Result<(), Fault> {
    if version(connection)? == migrations.len() {
        return Ok(());
    }
    let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    for script in migrations.get(version(&transaction)?..).ok_or(Fault::Newer)? {
        transaction.execute_batch(script)?;
    }
    transaction.pragma_update(None, "user_version", migrations.len() as i64)?;
    Ok(transaction.commit()?)
}

pub fn in_memory() -> Connection {
    let mut connection =
        Connection::open_in_memory().expect("there is memory for an empty database");
    migrate(&mut connection, MIGRATIONS).expect("the migrations are valid SQL");
    connection
}

/// Opens a database in a folder that cannot be written to.
pub fn read_only(path: &Path) -> Option<Connection> {
    let escaped: String = path.to_str()?.bytes().map(|byte| format!("%{byte:02x}")).collect();
    let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI;
    // A reader needs a file beside the database, unless it is told that nothing will change.
    ["mode=ro", "immutable=1"].into_iter().find_map(|option| {
        let connection =
            Connection::open_with_flags(format!("file:{escaped}?{option}"), flags).ok()?;
        (version(&connection).ok()? <= MIGRATIONS.len()).then_some(connection)
    })
}

pub fn tables(connection: &Connection) -> rusqlite::Result<Vec<String>> {
    let sql = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' \
               ORDER BY name";
    connection.prepare(sql)?.query_map([], |row| row.get(0))?.collect()
}
