//! Loading problem files for a command, and reporting what is wrong with them.

use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::options::Class;
use super::{Console, Failure, Outcome};
use crate::codes::monitor::Monitor;
use crate::files::read_source;
use crate::files::roster::Roster;
use crate::files::spreadsheet::Spreadsheet;
use crate::files::{Loaded, disk, load};
use crate::given::Refusal;
use crate::problem::{Instance, Paper, Problem, Severity, Source};

/// The most errors, and the most warnings, that are printed for one file.
const MOST_SHOWN: usize = 1000;

/// Reads problem files. It prints each fault as it finds it, and goes on with what is sound.
pub struct Loader {
    console: Console,
    pub errors: usize,
    pub warnings: usize,
}

impl Loader {
    pub fn new(console: Console) -> Self {
        Self { console, errors: 0, warnings: 0 }
    }

    /// The papers in a file or a folder, without the problems that could not be read.
    pub fn papers(&mut self, path: &Path) -> Vec<Paper> {
        let files = self.files(path);
        files.iter().for_each(|loaded| self.report(&loaded.paper.source, &loaded.errors));
        files.into_iter().map(|loaded| loaded.paper).collect()
    }

    /// As [`Self::papers`], but the faults inside each file are left for the caller to report.
    pub fn files(&mut self, path: &Path) -> Vec<Loaded> {
        let paths = self.keep(disk::yaml_files(path)).unwrap_or_default();
        paths.iter().filter_map(|path| self.keep(read_source(path))).map(load).collect()
    }

    /// Says which column the ids came from, since a wrong one means wrong variants.
    pub fn roster(&mut self, class: &Class) -> Option<Roster> {
        let sheet = self.keep(Spreadsheet::read(class.roster.as_ref()?))?;
        let source = sheet.source.clone();
        let roster = Roster::read(sheet, class.id_column.as_deref());
        let roster = roster.map_err(|refusal| self.report(&source, [&refusal])).ok()?;

        self.warn(&source, &roster.warnings);
        roster.summary().iter().for_each(|summary| self.console.note(summary));
        Some(roster)
    }

    /// Solves one variant of a paper, without the problems that are refused.
    pub fn instances(&mut self, paper: &Paper, seed: u64) -> Vec<Instance> {
        let problems: Vec<&Problem> = paper.problems.iter().collect();
        let mut instances = Vec::new();
        let examined = self.solving(&problems, |problem, monitor| problem.examine(seed, monitor));
        for (problem, solved) in problems.into_iter().zip(examined) {
            self.report(&paper.source, &solved.faults);
            if let Some(instance) = solved.instance.filter(|_| solved.faults.is_empty()) {
                self.warn(&paper.source, &problem.warnings(&instance, &Monitor::impatient()));
                instances.push(instance);
            }
        }
        instances
    }

    /// Runs `solve` on each problem, on all cores and behind a progress bar.
    pub fn solving<T: Send>(
        &self,
        problems: &[&Problem],
        solve: impl Fn(&Problem, &Monitor) -> T + Sync,
    ) -> Vec<T> {
        let monitor = Monitor::default();
        let done = AtomicU64::new(0);
        let progress = || match monitor.progress() {
            (words, in_all) if words < in_all => (words, in_all),
            _ => (done.load(Relaxed), problems.len() as u64),
        };
        let one = |problem: &&Problem| {
            let solved = solve(problem, &monitor);
            done.fetch_add(1, Relaxed);
            solved
        };
        // Starting threads takes longer than solving a few problems.
        self.console.watching("Solving", progress, || match problems.len() {
            ..16 => problems.iter().map(one).collect(),
            _ => problems.par_iter().map(one).collect(),
        })
    }

    pub fn keep<T>(&mut self, result: Result<T, Refusal>) -> Option<T> {
        result.map_err(|refusal| self.report(&Source::default(), [&refusal])).ok()
    }

    pub fn report<'a>(&mut self, source: &Source, faults: impl IntoIterator<Item = &'a Refusal>) {
        self.errors += self.show(source, faults, Severity::Error);
    }

    pub fn warn<'a>(&mut self, source: &Source, warnings: impl IntoIterator<Item = &'a Refusal>) {
        self.warnings += self.show(source, warnings, Severity::Warning);
    }

    /// Returns how many there are.
    fn show<'a>(
        &self,
        source: &Source,
        refusals: impl IntoIterator<Item = &'a Refusal>,
        severity: Severity,
    ) -> usize {
        let mut refusals = refusals.into_iter();
        let print = if severity == Severity::Error { Console::error } else { Console::warn };
        let shown = refusals
            .by_ref()
            .take(MOST_SHOWN)
            .inspect(|refusal| print(self.console, source, refusal))
            .count();
        let hidden = refusals.count();
        if hidden > 0 {
            self.console
                .note(&format!("{} has {hidden} more, which are not shown.\n", source.name));
        }
        shown + hidden
    }

    /// Fails if any error has been reported.
    pub fn outcome(&self) -> Outcome {
        if self.errors == 0 { Ok(()) } else { Err(Failure::Reported) }
    }
}
