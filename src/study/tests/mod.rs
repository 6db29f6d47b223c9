//! What the tests of a student at work share.

mod drills;
mod essays;
mod every_skill;
mod exams;
mod mishaps;
mod plans;
mod reviews;
mod sittings;
mod storage;
mod tutor;
mod unaided;

use std::cell::Cell;
use std::path::Path;
use std::rc::Rc;
use std::time::Duration;

use chrono::{DateTime, TimeDelta};

use super::{Clock, RolledProblem, Sitting, Study};
use crate::grading::testing::problem;
use crate::progress::{Review, Store, Subject, Time};

/// A clock that moves only when it is told to. Clones are the same clock.
#[derive(Clone)]
pub struct TestClock(Rc<Cell<(Time, Duration)>>);

impl Default for TestClock {
    fn default() -> Self {
        Self(Rc::new(Cell::new((minute(0), Duration::ZERO))))
    }
}

impl TestClock {
    pub fn set(&self, time: Time) {
        self.0.set((time, self.uptime()));
    }

    pub fn pass(&self, seconds: u64) {
        let time = Duration::from_secs(seconds);
        self.0.set((self.now() + time, self.uptime() + time));
    }
}

impl Clock for TestClock {
    fn now(&self) -> Time {
        self.0.get().0
    }

    fn uptime(&self) -> Duration {
        self.0.get().1
    }
}

/// One copy of the program.
struct Window {
    study: Study,
    clock: TestClock,
}

impl Default for Window {
    fn default() -> Self {
        Self::new(Store::default(), &TestClock::default())
    }
}

impl Window {
    fn new(store: Store, clock: &TestClock) -> Self {
        Self { study: Study::new(store, clock.clone()), clock: clock.clone() }
    }

    fn on(folder: &Path) -> Self {
        Self::new(Store::in_folder(folder), &TestClock::default())
    }

    fn at(&self, time: Time) -> &Study {
        self.clock.set(time);
        &self.study
    }
}

impl std::ops::Deref for Window {
    type Target = Store;

    fn deref(&self) -> &Store {
        &self.study.store
    }
}

fn review(store: &Window, skill: &str, score: f64, now: Time) {
    let review = Review {
        mode: crate::step::Mode::Unaided,
        skill: skill.into(),
        level: None,
        score,
        at: now,
    };
    store.count_review(now.timestamp(), 0, &review);
}

const DIVISION: &str = "parts: [{task: divide, dividend: 1101000, divisor: 1011}]";

/// Counted from nine in the morning on 1 March 2027, an hour east of Greenwich.
fn minute(minutes: i64) -> Time {
    DateTime::parse_from_rfc3339("2027-03-01T09:00:00+01:00").unwrap() + TimeDelta::minutes(minutes)
}

fn day(days: i64) -> Time {
    minute(days * 24 * 60)
}

fn rolled(file: &str, yaml: &str) -> RolledProblem {
    let instance = problem(yaml);
    RolledProblem::new(Subject::new(None, file, &instance.problem), instance.into())
}

fn division(store: &Window) -> Sitting {
    Sitting::open(rolled("quiz", DIVISION), store.at(minute(0)))
}

fn type_in(sitting: &mut Sitting, store: &Window, text: &str) {
    sitting.act(store.at(minute(0)), |tutor| tutor.check(text));
}

/// Answers every step that is left rightly, or else skips it.
fn finish(sitting: &mut Sitting, store: &Window, now: Time, knows: bool) {
    while let Some(index) = sitting.tutor().current() {
        let answer = sitting.tutor().steps()[index].step.answer.clone();
        sitting.act(
            store.at(now),
            |tutor| if knows { drop(tutor.check(&answer)) } else { tutor.skip() },
        );
        assert_ne!(sitting.tutor().current(), Some(index));
    }
}
