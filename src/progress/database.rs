//! Opening the SQLite file: its schema version, and what is done when it is damaged.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::config::DbConfig;
use rusqlite::types::Value;
use rusqlite::{Connection, ErrorCode, OpenFlags, TransactionBehavior, params_from_iter};

pub const FILE_NAME: &str = "progress.sqlite";
/// Script N takes the schema from version N − 1 to N. A script that has been released never
/// changes.
pub const MIGRATIONS: &[&str] = &[include_str!("migrations/1.sql")];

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

/// Opens the database, and says where a damaged one was set aside. With `suspect`, every page is
/// read first.
pub fn open(path: &Path, suspect: bool) -> Result<(Connection, Option<PathBuf>), Fault> {
    path.parent().map(fs::create_dir_all).transpose()?;
    // Without this, two copies could both find damage, and the second would set aside the first's
    // new file.
    let lock = File::options().create(true).append(true).open(path.with_extension("lock"))?;
    patiently(|| match lock.try_lock() {
        Err(TryLockError::WouldBlock) => Err(Fault::Busy),
        // Some network drives have no locks.
        _ => Ok(()),
    })?;
    // The switch to WAL ignores SQLite's own timeout.
    match patiently(|| set_up(path, suspect)) {
        Err(Fault::Damaged) => {
            let aside = set_aside(path)?;
            Ok((set_up(path, false)?, Some(aside)))
        }
        outcome => Ok((outcome?, None)),
    }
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

fn set_up(path: &Path, suspect: bool) -> Result<Connection, Fault> {
    let mut connection = Connection::open(path)?;
    connection.busy_timeout(PATIENCE)?;
    leave_untouched_on_close(&connection, true)?;
    if version(&connection)? > MIGRATIONS.len() {
        return Err(Fault::Newer);
    }
    if suspect && !is_sound(&connection)? {
        return Err(Fault::Damaged);
    }
    migrate(&mut connection, MIGRATIONS)?;
    // A commit then outlives a killed process without waiting for the disk.
    connection.execute_batch("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL")?;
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

fn set_aside(path: &Path) -> Result<PathBuf, Fault> {
    let mut names =
        (1..).map(|number| path.with_file_name(format!("progress-damaged-{number}.sqlite")));
    let aside = names.find(|name| !name.exists()).ok_or(Fault::Damaged)?;
    // The log goes first, because it must never be applied to a new file.
    for extension in ["sqlite-wal", "sqlite-shm", "sqlite"] {
        if path.with_extension(extension).exists() {
            fs::rename(path.with_extension(extension), aside.with_extension(extension))?;
        }
    }
    Ok(aside)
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

/// Copies every row that can still be read.
pub fn salvage(from: &Connection, to: &mut Connection) -> rusqlite::Result<()> {
    let to = to.transaction_with_behavior(TransactionBehavior::Immediate)?;
    for table in tables(&to)? {
        let Ok(mut select) = from.prepare(&format!("SELECT * FROM {table}")) else { continue };
        let (columns, slots) = (select.column_count(), vec!["?"; select.column_count()].join(", "));
        let Ok(mut insert) = to.prepare(&format!("INSERT OR IGNORE INTO {table} VALUES ({slots})"))
        else {
            continue;
        };
        let rows =
            select.query_map([], |row| (0..columns).map(|column| row.get(column)).collect())?;
        for values in rows.map_while(rusqlite::Result::<Vec<Value>>::ok) {
            insert.execute(params_from_iter(values))?;
        }
    }
    to.commit()
}
