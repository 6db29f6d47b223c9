//! The student's saved progress. Nothing here fails: when the disk does, it warns and goes on in
//! memory.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use rusqlite::{Connection, Params, Row, TransactionBehavior};

use super::database::{self, Fault, Journal};
use super::repair::salvage;
use crate::files::disk;

pub struct Store {
    state: RefCell<State>,
}

struct State {
    connection: Connection,
    /// `None` when progress is only in memory.
    file: Option<OpenFile>,
    warnings: Vec<String>,
    /// How many of the warnings have been taken.
    taken: usize,
}

#[derive(Clone)]
struct OpenFile {
    path: PathBuf,
    journal: Journal,
    identity: Option<u64>,
}

/// A store that lasts as long as the process.
impl Default for Store {
    fn default() -> Self {
        let connection = database::in_memory();
        Self { state: State { connection, file: None, warnings: Vec::new(), taken: 0 }.into() }
    }
}

impl Store {
    /// The store in `CHECKBIT_HOME`, or else in the user's data folder.
    pub fn of_user() -> Self {
        let chosen = std::env::var_os("CHECKBIT_HOME").filter(|home| !home.is_empty());
        let usual = || {
            Some(directories::ProjectDirs::from("", "", "checkbit")?.data_local_dir().to_owned())
        };
        if let Some(folder) = chosen.map(PathBuf::from).or_else(usual) {
            return Self::in_folder(&folder);
        }

        let mut store = Self::default();
        let warning =
            "Progress is not being saved: there is no data folder. Set CHECKBIT_HOME to one.";
        store.state.get_mut().warnings.push(warning.into());
        store
    }

    pub fn in_folder(folder: &Path) -> Self {
        Self::in_folder_that(folder, disk::is_local(folder))
    }

    pub fn in_folder_that(folder: &Path, is_local: bool) -> Self {
        let path = folder.join(database::FILE_NAME);
        let journal = if is_local { Journal::WriteAhead } else { Journal::Rollback };

        let state = match database::open(&path, journal, false) {
            Ok((connection, loss)) => State {
                connection,
                file: Some(OpenFile { identity: identity(&path), path, journal }),
                warnings: loss.iter().map(ToString::to_string).collect(),
                taken: 0,
            },
            Err(fault) => State {
                connection: copy_in_memory(database::read_only(&path).as_ref()),
                file: None,
                warnings: vec![unsaved(&path, &fault)],
                taken: 0,
            },
        };
        Self { state: state.into() }
    }

    /// The data folder, if anything can be saved there.
    pub fn folder(&self) -> Option<PathBuf> {
        Some(self.state.borrow().file.as_ref()?.path.parent()?.into())
    }

    pub fn is_on_disk(&self) -> bool {
        self.state.borrow().file.is_some()
    }

    /// Has every warning so far given once more.
    pub fn repeat_warnings(&self) {
        self.state.borrow_mut().taken = 0;
    }

    /// What has gone wrong with saving since this was last asked.
    pub fn take_warning(&self) -> Option<String> {
        let state = &mut *self.state.borrow_mut();
        let taken = std::mem::replace(&mut state.taken, state.warnings.len());
        (taken < state.taken).then(|| state.warnings[taken..].join("\n"))
    }

    #[cfg(test)]
    pub fn execute(&self, sql: &str) {
        self.state.borrow().connection.execute_batch(sql).unwrap();
    }

    pub(super) fn read<T: Default>(&self, query: impl Fn(&Connection) -> rusqlite::Result<T>) -> T {
        self.attempt(|connection| query(connection))
    }

    /// Makes all of a change or none of it. It may be tried more than once.
    pub(super) fn write<T: Default>(
        &self,
        change: impl Fn(&Connection) -> rusqlite::Result<T>,
    ) -> T {
        self.attempt(|connection| {
            // A deferred transaction could not wait for another copy of the program.
            let transaction =
                connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            let value = change(&transaction)?;
            transaction.commit().map(|()| value)
        })
    }

    fn attempt<T: Default>(&self, work: impl Fn(&mut Connection) -> rusqlite::Result<T>) -> T {
        let mut state = self.state.borrow_mut();
        // Another window may have set the file aside, and nothing written there would be found.
        if let Some(file) = &state.file
            && identity(&file.path) != file.identity
        {
            state.reopen(false);
        }

        let mut may_repair = true;
        loop {
            match work(&mut state.connection).map_err(Fault::from) {
                Ok(value) => return value,
                Err(_) if state.file.is_none() => return T::default(),
                Err(Fault::Damaged) if std::mem::take(&mut may_repair) => state.reopen(true),
                Err(fault) => {
                    let warning = state.leave_disk().map(|file| unsaved(&file.path, &fault));
                    state.warnings.extend(warning);
                }
            }
        }
    }
}

impl State {
    /// Goes on in memory, with as much of the history as can be read. It closes the file, which
    /// Windows needs before a rename.
    fn leave_disk(&mut self) -> Option<OpenFile> {
        self.connection = copy_in_memory(Some(&self.connection));
        self.file.take()
    }

    /// Opens whatever file now has the name. A new one is filled from what could be read of the
    /// old.
    fn reopen(&mut self, is_suspect: bool) {
        database::leave_untouched_on_close(&self.connection, true).ok();
        let Some(file) = self.leave_disk() else { return };
        let was_there = file.path.exists();

        let opened = database::open(&file.path, file.journal, is_suspect);
        let filled = opened.and_then(|(mut connection, loss)| {
            self.warnings.extend(loss.as_ref().map(ToString::to_string));
            if loss.is_some() || !was_there {
                salvage(&self.connection, &mut connection)?;
            }
            Ok(connection)
        });

        match filled {
            Ok(connection) => {
                self.connection = connection;
                self.file = Some(OpenFile { identity: identity(&file.path), ..file });
            }
            Err(fault) => self.warnings.push(unsaved(&file.path, &fault)),
        }
    }
}

fn copy_in_memory(history: Option<&Connection>) -> Connection {
    let mut connection = database::in_memory();
    if let Some(history) = history {
        salvage(history, &mut connection).ok();
    }
    connection
}

fn unsaved(path: &Path, fault: &Fault) -> String {
    let fix = match fault {
        Fault::Newer => "Upgrade checkbit to use it",
        _ => "Set CHECKBIT_HOME to save elsewhere",
    };
    format!("Progress is not being saved in {}: {fault}. {fix}.", path.display())
}

/// Tells a file from another that has taken its name. Windows does not let that happen to one that
/// is open.
fn identity(path: &Path) -> Option<u64> {
    #[cfg(unix)]
    return path.metadata().ok().map(|file| std::os::unix::fs::MetadataExt::ino(&file));
    #[cfg(not(unix))]
    path.exists().then_some(0)
}

/// Every row of a query.
pub(super) fn rows<T, C: FromIterator<T>>(
    connection: &Connection,
    sql: &str,
    params: impl Params,
    read: impl FnMut(&Row) -> rusqlite::Result<T>,
) -> rusqlite::Result<C> {
    connection.prepare_cached(sql)?.query_map(params, read)?.collect()
}
