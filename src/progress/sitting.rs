//! A [`Tutor`] whose every answer is saved, and which can be taken up again with the same numbers.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use rusqlite::{Connection, OptionalExtension, params};
use serde::{Deserialize, Serialize};

use super::schedule::{self, Review};
use super::store::rows;
use super::{Store, Time};
use crate::codes::monitor::Monitor;
use crate::files::{Address, Library, Shelf};
use crate::given::{Level, Result, stable_hash};
use crate::problem::{Instance, Problem};
use crate::study::tutor::{Record, Tutor};

/// New numbers that come out as the old ones are rolled again, this many times.
const REROLLS: u64 = 8;

/// A problem as written. Answers belong to both its key and its fingerprint.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Subject {
    pub key: String,
    pub fingerprint: u64,
}

impl Subject {
    /// A problem from a file, or with no file from the built-in course.
    pub(super) fn new(file: Option<&Path>, course_file: &str, problem: &Problem) -> Self {
        let place = match file {
            Some(path) => Self::key_of_file(path),
            None => format!("course:{course_file}"),
        };
        Self { key: format!("{place}#{}", problem.id), fingerprint: fingerprint(problem) }
    }

    pub fn on_shelf(shelf: &Shelf, problem: &Problem) -> Self {
        Self::new(shelf.path.as_deref(), &shelf.paper.source.name, problem)
    }

    /// A problem that is in no file, such as one that the student has typed in.
    fn loose(problem: &Problem) -> Self {
        let fingerprint = fingerprint(problem);
        Self { key: format!("own:{fingerprint:x}"), fingerprint }
    }

    /// The same from whichever folder the file is named.
    pub fn key_of_file(path: &Path) -> String {
        path.canonicalize().unwrap_or(path.into()).display().to_string()
    }
}

/// An author's own question has changed if its answer has.
fn fingerprint(problem: &Problem) -> u64 {
    let answers = problem.parts.iter().filter_map(|part| Some(part.givens.get("answer")?.text()));
    answers.fold(problem.fingerprint(), |hash, answer| stable_hash(&format!("{hash} {answer}")))
}

/// How a problem's numbers were rolled. Saved progress holds these, so new fields need defaults.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Origin {
    /// For a drill, or for whatever is `random` in the problem as written.
    pub seed: Option<u64>,
    /// The seed of "new numbers".
    pub renumbered: Option<u64>,
    /// A drill's level and convention. Its skill is in its key.
    pub drill: Option<(usize, String)>,
}

/// A problem with its numbers, and all that is needed to roll them again.
#[derive(Clone)]
pub struct RolledProblem {
    pub subject: Subject,
    pub instance: Arc<Instance>,
    pub(super) origin: Origin,
    written: Arc<Instance>,
}

impl RolledProblem {
    pub fn new(subject: Subject, instance: Arc<Instance>) -> Self {
        let origin = Origin { seed: instance.seed, ..Origin::default() };
        Self { subject, origin, written: instance.clone(), instance }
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

    fn numbers(&self) -> i64 {
        fingerprint(&self.instance.problem) as i64
    }
}

pub struct Sitting {
    rolled: RolledProblem,
    tutor: Tutor,
    id: i64,
    /// The student has just seen the answers, so the result says nothing about their skill.
    is_retry: bool,
    saved: BTreeMap<String, Record>,
}

impl Store {
    /// Solves a problem of the library, on any thread, with the numbers that it was left unfinished
    /// with.
    pub fn roller(
        &self,
        library: &Library,
        address: &Address,
        seed: u64,
    ) -> impl FnOnce(&Monitor) -> std::result::Result<RolledProblem, String> + Send + use<> {
        let subject = library
            .problem(address)
            .map(|problem| Subject::on_shelf(&library.shelves[address.shelf], problem));
        let (left, solve) = (
            subject.as_ref().and_then(|subject| self.unfinished(subject)),
            library.solver(address, seed),
        );
        move |monitor| {
            let mut rolled = RolledProblem::loose(solve(monitor)?);
            rolled.subject = subject.unwrap_or(rolled.subject);
            let renumbered = left
                .filter(|left| left.seed == rolled.origin.seed)
                .and_then(|left| left.renumbered);
            Ok(renumbered.and_then(|seed| rolled.renumbered(seed, monitor).ok()).unwrap_or(rolled))
        }
    }

    /// How the numbers were rolled when this problem was left unfinished, if it was and has not
    /// changed since.
    pub(super) fn unfinished(&self, subject: &Subject) -> Option<Origin> {
        let sql = "SELECT origin FROM problems JOIN sittings ON id = sitting
                   WHERE problems.problem = ? AND fingerprint = ? AND done < steps";
        let wanted = params![subject.key, subject.fingerprint as i64];
        let origin: String =
            self.read(|database| database.query_row(sql, wanted, |row| row.get(0)).optional())?;
        serde_json::from_str(&origin).ok()
    }
}

impl Sitting {
    /// Takes up an unfinished sitting with these numbers, or else starts one.
    pub fn open(rolled: RolledProblem, store: &Store, now: Time) -> Self {
        let (id, is_retry, saved) = store.write(|database| {
            let sql = "SELECT id, is_retry FROM (
                           SELECT * FROM sittings WHERE problem = ? AND numbers = ? ORDER BY id \
                       DESC LIMIT 1
                       ) WHERE done < steps";
            let found =
                database.query_row(sql, params![rolled.subject.key, rolled.numbers()], |row| {
                    row.try_into()
                });
            let (id, is_retry) = match found.optional()? {
                Some(found) => found,
                None => (insert(database, &rolled, false, now)?, false),
            };
            make_current(database, &rolled.subject, id, None)?;
            Ok((id, is_retry, records(database, id)?))
        });
        let mut sitting = Self {
            tutor: Tutor::new(rolled.instance.clone(), saved.clone()),
            rolled,
            id,
            is_retry,
            saved,
        };
        // Two copies of the program may have finished it between them.
        if sitting.tutor.current().is_none() {
            sitting.save(store, now);
        }
        sitting
    }

    /// Starts again with the same numbers.
    pub fn retry(rolled: RolledProblem, store: &Store, now: Time) -> Self {
        let id = store.write(|database| {
            let id = insert(database, &rolled, true, now)?;
            make_current(database, &rolled.subject, id, None).map(|()| id)
        });
        let tutor = Tutor::new(rolled.instance.clone(), BTreeMap::new());
        Self { rolled, tutor, id, is_retry: true, saved: BTreeMap::new() }
    }

    pub fn rolled(&self) -> &RolledProblem {
        &self.rolled
    }

    pub fn tutor(&self) -> &Tutor {
        &self.tutor
    }

    /// Checks an answer, takes a hint or the like, and saves what that changed.
    pub fn act<T>(&mut self, store: &Store, now: Time, action: impl FnOnce(&mut Tutor) -> T) -> T {
        let outcome = action(&mut self.tutor);
        self.save(store, now);
        outcome
    }

    /// Leaving a step after a wrong try or a hint tells as much about the skill as skipping it.
    pub fn abandon(&self, store: &Store, now: Time) {
        let is_stuck = |&index: &usize| {
            self.tutor.record(index).is_some_and(|record| record.wrong_tries + record.hints > 0)
        };
        if let Some(index) = self.tutor.current().filter(is_stuck) {
            let part = self.tutor.steps()[index].part;
            let review = self.review(part, index + 1, now);
            store.write(|database| {
                review
                    .iter()
                    .try_for_each(|review| schedule::record(database, self.id, part, review))
            });
        }
    }

    fn save(&mut self, store: &Store, now: Time) {
        self.id = store.write(|database| {
            // Another copy of the program may have reset it.
            let sql = "SELECT 1 FROM sittings WHERE id = ? AND problem = ? AND numbers = ?";
            let is_kept = database.prepare(sql)?.exists(params![
                self.id,
                self.rolled.subject.key,
                self.rolled.numbers()
            ])?;
            let id =
                if is_kept { self.id } else { insert(database, &self.rolled, self.is_retry, now)? };
            for (step, record) in self.tutor.records() {
                if !is_kept || self.saved.get(step) != Some(record) {
                    save_record(database, id, step, record)?;
                }
            }
            let steps = 0..self.tutor.steps().len();
            let done = steps.clone().filter(|&index| self.tutor.outcome(index).is_some()).count();
            database.execute(
                "UPDATE sittings SET done = max(done, ?) WHERE id = ?",
                [done as i64, id],
            )?;
            let share = (done == steps.len()).then(|| self.share());
            make_current(database, &self.rolled.subject, id, share)?;
            let open_part = self.tutor.current().map(|index| self.tutor.steps()[index].part);
            for part in 0..open_part.unwrap_or(self.rolled.instance.parts.len()) {
                if let Some(review) = self.review(part, steps.len(), now) {
                    schedule::record(database, id, part, &review)?;
                }
            }
            Ok(id)
        });
        self.saved.clone_from(self.tutor.records());
    }

    fn share(&self) -> f64 {
        let out_of = self.rolled.instance.marks();
        if out_of > 0.0 { self.tutor.marks() / out_of } else { 1.0 }
    }

    /// What a part says about its skill, going by the problem's first `steps` steps.
    fn review(&self, part: usize, steps: usize, now: Time) -> Option<Review> {
        let task = self.rolled.instance.parts[part].task;
        let steps = self.tutor.steps().iter().enumerate().take(steps);
        let asked = steps.filter(|(_, asked)| asked.part == part && !asked.step.settled);
        let credits: Vec<f64> = asked.map(|(index, _)| self.tutor.credit(index)).collect();
        (task.is_computed() && !self.is_retry && !credits.is_empty()).then(|| Review {
            skill: task.skill.into(),
            level: self.rolled.level(),
            score: credits.iter().sum::<f64>() / credits.len() as f64,
            at: now.to_utc(),
        })
    }
}

fn insert(
    database: &Connection,
    rolled: &RolledProblem,
    is_retry: bool,
    now: Time,
) -> rusqlite::Result<i64> {
    let steps: usize = rolled.instance.parts.iter().map(|part| part.steps.len()).sum();
    database.execute(
        "INSERT INTO sittings (problem, numbers, origin, is_retry, steps, started) VALUES (?, ?, \
         ?, ?, ?, ?)",
        params![
            rolled.subject.key,
            rolled.numbers(),
            json(&rolled.origin),
            is_retry,
            steps as i64,
            now.timestamp()
        ],
    )?;
    Ok(database.last_insert_rowid())
}

/// Makes this the sitting to resume. An edited problem loses its best mark.
fn make_current(
    database: &Connection,
    subject: &Subject,
    id: i64,
    share: Option<f64>,
) -> rusqlite::Result<()> {
    let sql = "INSERT INTO problems VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO UPDATE SET fingerprint \
               = ?2, sitting = ?3,
               best = iif(fingerprint = ?2, coalesce(max(best, ?4), best, ?4), ?4)";
    database.execute(sql, params![subject.key, subject.fingerprint as i64, id, share]).map(drop)
}

/// A step that another copy of the program has finished stays finished.
fn save_record(
    database: &Connection,
    id: i64,
    step: &str,
    record: &Record,
) -> rusqlite::Result<()> {
    database.execute(
        "INSERT INTO answers VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO UPDATE SET record = ?3, \
         is_done = ?4 WHERE NOT is_done",
        params![id, step, json(record), record.outcome.is_some()],
    )?;
    let save_slip = |slip| {
        database.execute("INSERT OR IGNORE INTO slips VALUES (?, ?, ?)", params![id, step, slip])
    };
    record.slips.iter().map(save_slip).try_for_each(|outcome| outcome.map(drop))
}

fn records(database: &Connection, id: i64) -> rusqlite::Result<BTreeMap<String, Record>> {
    rows(database, "SELECT step, record FROM answers WHERE sitting = ?", [id], |row| {
        Ok((row.get(0)?, serde_json::from_str(&row.get::<_, String>(1)?).unwrap_or_default()))
    })
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
