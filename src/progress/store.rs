//! The student's saved progress. Nothing here fails: when the disk does, it warns once and goes on
//! in memory.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use rusqlite::{Connection, Params, Row, TransactionBehavior};

use super::database::{self, Fault};

pub struct Store {
    state: RefCell<State>,
}

struct State {
    connection: Connection,
    /// `None` when progress is only in memory.
    path: Option<PathBuf>,
    warning: Option<String>,
}

/// A store that lasts as long as the process.
impl Default for Store {
    fn default() -> Self {
        Self {
            state: State { connection: database::in_memory(), path: None, warning: None }.into(),
        }
    }
}

impl Store {
    /// The data folder, if anything can be saved there.
    pub(super) fn folder(&self) -> Option<PathBuf> {
        Some(self.state.borrow().path.as_ref()?.parent()?.into())
    }

    /// The store in `CHECKBIT_HOME`, or else in the user's data folder.
    pub fn of_user() -> Self {
        let chosen =
            std::env::var_os("CHECKBIT_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
        let usual = || {
            Some(directories::ProjectDirs::from("", "", "checkbit")?.data_local_dir().to_owned())
        };
        chosen.or_else(usual).map(|folder| Self::in_folder(&folder)).unwrap_or_else(|| {
            let mut store = Self::default();
            store.state.get_mut().warning = Some(
                "Progress is not being saved: there is no data folder. Set CHECKBIT_HOME to one."
                    .into(),
            );
            store
        })
    }

    pub fn in_folder(folder: &Path) -> Self {
        let path = folder.join(database::FILE_NAME);
        let state = match database::open(&path, false) {
            Ok((connection, aside)) => {
                State { connection, path: Some(path), warning: aside.map(damaged) }
            }
            Err(fault) => State::unsaved(&path, database::read_only(&path).as_ref(), &fault),
        };
        Self { state: state.into() }
    }

    /// What has gone wrong with saving. It is given once.
    pub fn take_warning(&self) -> Option<String> {
        self.state.borrow_mut().warning.take()
    }

    pub fn is_on_disk(&self) -> bool {
        self.state.borrow().path.is_some()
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
        let mut may_repair = true;
        loop {
            match (work(&mut state.connection).map_err(Fault::from), state.path.clone()) {
                (Ok(value), _) => return value,
                (Err(Fault::Damaged), Some(path)) if std::mem::take(&mut may_repair) => {
                    state.repair(&path)
                }
                (Err(fault), Some(path)) => {
                    *state = State::unsaved(&path, Some(&state.connection), &fault)
                }
                (Err(_), None) => return T::default(),
            }
        }
    }
}

impl State {
    /// Goes on in memory, with as much of the history as can be read.
    fn unsaved(path: &Path, history: Option<&Connection>, fault: &Fault) -> Self {
        let mut connection = database::in_memory();
        history.and_then(|history| database::salvage(history, &mut connection).ok());
        let fix = match fault {
            Fault::Newer => "Upgrade checkbit to use it",
            _ => "Set CHECKBIT_HOME to save elsewhere",
        };
        let warning = format!("Progress is not being saved in {}: {fault}. {fix}.", path.display());
        Self { connection, path: None, warning: Some(warning) }
    }

    /// Sets the damaged file aside, and starts another with what can be read of it.
    fn repair(&mut self, path: &Path) {
        database::leave_untouched_on_close(&self.connection, true).ok();
        // This closes the file, which Windows needs before a rename.
        *self = Self::unsaved(path, Some(&self.connection), &Fault::Damaged);
        if let Ok((mut connection, aside)) = database::open(path, true)
            && database::salvage(&self.connection, &mut connection).is_ok()
        {
            *self = Self { connection, path: Some(path.into()), warning: aside.map(damaged) };
        }
    }
}

fn damaged(aside: PathBuf) -> String {
    format!(
        "Your saved progress was damaged. That file is kept as {}, and a new one is in use.",
        aside.display()
    )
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
