//! What the tests of saved progress share.

mod drills;
mod sittings;
mod storage;

use chrono::{DateTime, TimeDelta};

use super::{RolledProblem, Sitting, Store, Subject, Time};
use crate::grading::testing::problem;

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

fn division(store: &Store) -> Sitting {
    Sitting::open(rolled("quiz", DIVISION), store, minute(0))
}

fn type_in(sitting: &mut Sitting, store: &Store, text: &str) {
    sitting.act(store, minute(0), |tutor| tutor.check(text));
}

/// Answers every step that is left rightly, or else skips it.
fn finish(sitting: &mut Sitting, store: &Store, now: Time, knows: bool) {
    while let Some(index) = sitting.tutor().current() {
        let answer = sitting.tutor().steps()[index].step.answer.clone();
        sitting.act(
            store,
            now,
            |tutor| if knows { drop(tutor.check(&answer)) } else { tutor.skip() },
        );
        assert_ne!(sitting.tutor().current(), Some(index));
    }
}
