//! The problems open in the tutor: the built-in course, or the user's files as they change.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Loaded, course, load};
use crate::codes::monitor::Monitor;
use crate::problem::{Instance, Paper, Problem, Severity, Source};

#[derive(Default)]
pub struct Library {
    pub shelves: Vec<Shelf>,
}

/// One file.
pub struct Shelf {
    /// `None` in the built-in course.
    pub path: Option<PathBuf>,
    /// The last version that had any problem in it.
    pub paper: Paper,
    /// Ready to print.
    pub mistakes: Vec<String>,
    /// The text last read, which may be newer than `paper`.
    read: Arc<Source>,
    /// Whether the last reload replaced `paper`.
    is_fresh: bool,
}

/// Names a problem in a way that outlasts edits to its file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Address {
    pub shelf: usize,
    pub id: String,
}

impl Shelf {
    fn new(path: Option<PathBuf>, Loaded { paper, errors, .. }: Loaded) -> Self {
        let mistakes =
            errors.iter().map(|refusal| paper.source.render(refusal, Severity::Error)).collect();
        Self { path, mistakes, read: paper.source.clone(), paper, is_fresh: false }
    }

    fn read(path: &Path) -> Self {
        let unread = |refusal| Loaded {
            paper: Paper { title: path.display().to_string(), ..Paper::default() },
            errors: vec![refusal],
            warnings: Vec::new(),
            damaged: Vec::new(),
        };
        let mut shelf =
            Self::new(Some(path.into()), super::read_source(path).map_or_else(unread, load));
        for problem in &shelf.paper.problems {
            let source = &shelf.paper.source;
            match glance(problem, 1, source) {
                Ok(instance) => {
                    let warnings = problem.warnings(&instance, &Monitor::impatient());
                    let render = |warning| source.render(warning, Severity::Warning);
                    shelf.mistakes.extend(warnings.iter().map(render));
                }
                Err(message) => shelf.mistakes.extend(message),
            }
        }
        shelf
    }
}

/// Solves a problem unless that would be slow, in which case there is no message.
fn glance(problem: &Problem, seed: u64, source: &Source) -> Result<Instance, Option<String>> {
    let monitor = Monitor::impatient();
    problem.instance(seed, &monitor).map_err(|refusal| {
        (!monitor.is_cancelled()).then(|| source.render(&refusal, Severity::Error))
    })
}

impl Library {
    pub fn course() -> Self {
        Self {
            shelves: course::files().into_iter().map(|loaded| Shelf::new(None, loaded)).collect(),
        }
    }

    pub fn of_files(paths: &[PathBuf]) -> Self {
        Self { shelves: paths.iter().map(|path| Shelf::read(path)).collect() }
    }

    /// The folders in which a change may call for [`Self::reload`].
    pub fn folders(&self) -> Vec<PathBuf> {
        let folder = |path: &PathBuf| {
            let file = path.canonicalize().or_else(|_| std::path::absolute(path)).ok()?;
            Some(file.parent()?.to_owned())
        };
        let files = self.shelves.iter().filter_map(|shelf| shelf.path.as_ref());
        let mut folders: Vec<PathBuf> = files.filter_map(folder).collect();
        folders.sort();
        folders.dedup();
        folders
    }

    /// Reads again the files whose text has changed, and returns their mistakes. `None` if none has
    /// changed.
    pub fn reload(&mut self) -> Option<Vec<String>> {
        let mut mistakes = None::<Vec<String>>;
        for shelf in &mut self.shelves {
            shelf.is_fresh = false;
            let Some(path) = &shelf.path else { continue };
            if super::read_source(path).is_ok_and(|source| source.text != shelf.read.text) {
                let new = Shelf::read(path);
                mistakes.get_or_insert_default().extend(new.mistakes.iter().cloned());
                let is_fresh = !new.paper.problems.is_empty();
                let paper = if is_fresh { new.paper } else { std::mem::take(&mut shelf.paper) };
                *shelf = Shelf { paper, is_fresh, ..new };
            }
        }
        mistakes
    }

    /// Whether the last reload brought a new version of this problem's file that still has the
    /// problem.
    pub fn has_changed(&self, address: &Address) -> bool {
        self.shelves[address.shelf].is_fresh && self.problem(address).is_some()
    }

    pub fn problem(&self, address: &Address) -> Option<&Problem> {
        self.shelves
            .get(address.shelf)?
            .paper
            .problems
            .iter()
            .find(|problem| problem.id == address.id)
    }

    pub fn addresses(&self) -> impl Iterator<Item = Address> + '_ {
        let on = |(shelf, file): (usize, &'_ Shelf)| {
            file.paper
                .problems
                .iter()
                .map(|problem| Address { shelf, id: problem.id.clone() })
                .collect::<Vec<_>>()
        };
        self.shelves.iter().enumerate().flat_map(on)
    }

    pub fn after(&self, address: &Address) -> Option<Address> {
        self.addresses().skip_while(|other| other != address).nth(1)
    }

    /// The problem if it is quick to solve, or else what to say in its place.
    pub fn glance(&self, address: &Address, seed: u64) -> Result<Instance, String> {
        let problem = self.problem(address).ok_or(GONE)?;
        let slow = || "This problem takes a moment to solve. Enter opens it.".into();
        glance(problem, seed, &self.shelves[address.shelf].paper.source)
            .map_err(|message| message.unwrap_or_else(slow))
    }

    /// Solves the problem, on any thread.
    pub fn solver(
        &self,
        address: &Address,
        seed: u64,
    ) -> impl FnOnce(&Monitor) -> Result<Instance, String> + Send + use<> {
        let found = self
            .problem(address)
            .map(|problem| (problem.clone(), self.shelves[address.shelf].paper.source.clone()));
        move |monitor| {
            let (problem, source) = found.ok_or(GONE)?;
            problem
                .instance(seed, monitor)
                .map_err(|refusal| source.render(&refusal, Severity::Error))
        }
    }
}

const GONE: &str = "This problem is no longer in its file.";
