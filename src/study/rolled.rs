//! A problem with its numbers, which can be rolled afresh and found again.

use std::sync::Arc;

use super::{Purpose, Turn};
use crate::codes::monitor::Monitor;
use crate::files::{Address, Library};
use crate::given::{Level, Result};
use crate::problem::Instance;
use crate::progress::{Origin, Store, Subject, saved_fingerprint};
use crate::step::Mode;

/// New numbers that come out as the old ones are rolled again, this many times.
const REROLLS: u64 = 8;

/// A problem with its numbers, and all that is needed to roll them again.
#[derive(Clone)]
pub struct RolledProblem {
    pub subject: Subject,
    pub instance: Arc<Instance>,
    /// The mode that the student's results call for, if a drill or the plan has set it.
    pub mode: Option<Mode>,
    /// Its place in a drill, the plan or the check.
    pub turn: Option<Turn>,
    pub(super) origin: Origin,
    written: Arc<Instance>,
}

impl RolledProblem {
    pub fn new(subject: Subject, instance: Arc<Instance>) -> Self {
        let origin = Origin { seed: instance.seed, ..Origin::default() };
        Self { subject, origin, written: instance.clone(), instance, mode: None, turn: None }
    }

    /// A problem that is in no file.
    pub fn loose(instance: Instance) -> Self {
        Self::new(Subject::loose(&instance.problem), instance.into())
    }

    /// The numbers of this seed. They start from the problem as written, so that one seed finds
    /// them again.
    pub(super) fn renumbered(&self, seed: u64, monitor: &Monitor) -> Result<Self> {
        let instance = self.written.renumbered(seed, monitor)?.into();
        Ok(Self {
            instance,
            origin: Origin { renumbered: Some(seed), ..self.origin.clone() },
            ..self.clone()
        })
    }

    /// Numbers other than the present ones, from this seed or one soon after it.
    pub fn with_new_numbers(&self, seed: u64, monitor: &Monitor) -> Result<Self> {
        let rolls = (1..REROLLS).map(|reroll| self.renumbered(seed + reroll, monitor));
        let mut others = rolls
            .filter(|roll| !roll.as_ref().is_ok_and(|rolled| rolled.numbers() == self.numbers()));
        others.next().unwrap_or_else(|| self.renumbered(seed, monitor))
    }

    /// The problem with the numbers that it was written with, if these are new ones.
    pub fn as_written(&self) -> Option<Self> {
        self.origin.renumbered.map(|_| Self::new(self.subject.clone(), self.written.clone()))
    }

    /// The level, if this is a drill.
    pub fn level(&self) -> Option<Level> {
        self.origin.drill.as_ref().map(|(level, _)| Level::new(*level))
    }

    pub fn is_check(&self) -> bool {
        self.turn.as_ref().is_some_and(|turn| turn.purpose == Purpose::Check)
    }

    pub(super) fn numbers(&self) -> u64 {
        saved_fingerprint(&self.instance.problem)
    }
}

/// Solves a problem of the library, on any thread, with the numbers that it was left unfinished
/// with.
pub fn roller(
    library: &Library,
    address: &Address,
    seed: u64,
    store: &Store,
) -> impl FnOnce(&Monitor) -> std::result::Result<RolledProblem, String> + Send + use<> {
    let shelf = &library.shelves[address.shelf];
    let subject = library.problem(address).map(|problem| Subject::on_shelf(shelf, problem));
    let left = subject.as_ref().and_then(|subject| store.unfinished(subject));
    let solve = library.solver(address, seed);

    move |monitor| {
        let mut rolled = RolledProblem::loose(solve(monitor)?);
        rolled.subject = subject.unwrap_or(rolled.subject);

        if let Some(Origin { seed, renumbered: Some(renumbered), .. }) = left
            && seed == rolled.origin.seed
            && let Ok(resumed) = rolled.renumbered(renumbered, monitor)
        {
            return Ok(resumed);
        }
        Ok(rolled)
    }
}
