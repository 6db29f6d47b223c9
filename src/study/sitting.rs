//! A [`Tutor`] whose every answer is saved, and which can be taken up again with the same numbers.

use super::{RolledProblem, Study, Tutor};
use crate::progress::{
    Finding, GOOD, Outcome, Record, Records, Review, SittingHead, SittingState, Time,
};
use crate::step::Mode;

pub struct Sitting {
    rolled: RolledProblem,
    tutor: Tutor,
    /// `None` for a piece of a step, which is not marked and not saved.
    id: Option<i64>,
    head: SittingHead,
    /// The records as they stood after the last save.
    saved: Records,
}

impl Sitting {
    /// Takes up an unfinished sitting with these numbers, or else starts one.
    pub fn open(rolled: RolledProblem, study: &Study) -> Self {
        Self::begin(rolled, false, study)
    }

    /// Starts again with the same numbers.
    pub fn retry(rolled: RolledProblem, study: &Study) -> Self {
        Self::begin(rolled, true, study)
    }

    pub(super) fn unsaved(rolled: RolledProblem) -> Self {
        let tutor = Tutor::new(rolled.instance.clone(), Records::new());
        Self { head: head_of(&rolled, true), rolled, tutor, id: None, saved: Records::new() }
    }

    fn begin(rolled: RolledProblem, is_retry: bool, study: &Study) -> Self {
        let mut head = head_of(&rolled, is_retry);
        let id;
        (id, head.is_retry) = study.store.open_sitting(&head, study.now());

        let known = study.store.skills();
        let is_new = |&part: &usize| {
            let task = rolled.instance.parts[part].task;
            task.is_computed() && !known.contains_key(task.skill)
        };
        let first_meetings = (0..rolled.instance.parts.len()).filter(is_new).collect();

        let saved = study.store.records(id, &head);
        let tutor =
            Tutor::new(rolled.instance.clone(), saved.clone()).meeting_first(first_meetings);
        let mut sitting = Self { rolled, tutor, id: Some(id), head, saved };

        // Two windows may have finished it between them.
        if sitting.tutor.current().is_none() {
            sitting.save(study);
        }
        sitting
    }

    pub fn rolled(&self) -> &RolledProblem {
        &self.rolled
    }

    pub fn tutor(&self) -> &Tutor {
        &self.tutor
    }

    /// Checks an answer, takes a hint or the like, and saves what that changed.
    pub fn act<T>(&mut self, study: &Study, action: impl FnOnce(&mut Tutor) -> T) -> T {
        // Steps finished elsewhere wait, or the action would fall on a step it was not meant for.
        self.catch_up(study, |record| record.outcome.is_none());
        let outcome = action(&mut self.tutor);
        self.save(study);

        if self.catch_up(study, |_| true) {
            self.save(study);
        }
        outcome
    }

    /// Takes over the wanted records that another window has saved, and says if there were any.
    fn catch_up(&mut self, study: &Study, is_wanted: fn(&Record) -> bool) -> bool {
        let Some(id) = self.id else { return false };
        let mut news = study.store.records(id, &self.head);
        news.retain(|step, record| {
            let is_same = |own: &Record| {
                (&own.text, own.wrong_tries, own.hints, own.outcome)
                    == (&record.text, record.wrong_tries, record.hints, record.outcome)
            };
            is_wanted(record) && !self.saved.get(step).is_some_and(is_same)
        });
        if news.is_empty() {
            return false;
        }

        self.saved.extend(news);
        self.tutor.replace_records(self.saved.clone());
        true
    }

    /// Leaving a step after a wrong try or a hint tells as much about the skill as skipping it.
    pub fn abandon(&self, study: &Study) {
        let (Some(id), Some(index)) = (self.id, self.tutor.current()) else { return };
        let is_hinted = |at: &Record| at.hints > 0 && !self.tutor.are_hints_free(index);
        let is_stuck =
            self.tutor.record(index).is_some_and(|at| at.wrong_tries > 0 || is_hinted(at));
        let part = self.tutor.steps()[index].part;

        if is_stuck && let Some(review) = self.review(part, index + 1, study.now()) {
            study.store.count_review(id, part, &review);
        }
    }

    fn save(&mut self, study: &Study) {
        let Some(id) = self.id else { return };
        let now = study.now();
        let steps = self.tutor.steps();
        let done = (0..steps.len()).filter(|&index| self.tutor.outcome(index).is_some()).count();
        let finished_parts = match self.tutor.current() {
            Some(index) => 0..steps[index].part,
            None => 0..self.rolled.instance.parts.len(),
        };
        let review = |part| Some((part, self.review(part, steps.len(), now)?));

        let parts = &self.rolled.instance.parts;
        let state = SittingState {
            records: self.tutor.records(),
            saved: &self.saved,
            skills: steps.iter().map(|asked| (&*asked.id, parts[asked.part].task.skill)).collect(),
            done,
            share: (done == steps.len()).then(|| self.share()),
            reviews: finished_parts.filter_map(review).collect(),
        };
        self.id = Some(study.store.save_sitting(id, &self.head, &state, now));
        self.saved.clone_from(self.tutor.records());

        if self.rolled.is_check()
            && done == steps.len()
            && !(self.shows_knowledge() && self.is_guess(0))
        {
            study
                .store
                .note_finding(Finding { task: parts[0].task, is_known: self.shows_knowledge() });
        }
    }

    /// Whether all that was typed for a part is zeros, which are right too often.
    fn is_guess(&self, part: usize) -> bool {
        let steps = self.tutor.steps().iter().enumerate();
        let mut typed = steps.filter(|(index, asked)| {
            asked.part == part && self.tutor.outcome(*index) != Some(Outcome::Passed)
        });
        typed.all(|(_, asked)| asked.step.answer.chars().all(|symbol| "0 ;".contains(symbol)))
    }

    /// Whether it was done without help, and with one slip at most.
    fn shows_knowledge(&self) -> bool {
        let records = self.tutor.records().values();
        let is_own = |record: &Record| {
            matches!(record.outcome, Some(Outcome::Right | Outcome::Passed))
                && record.mode.is_none_or(Mode::is_independent)
        };
        records.clone().all(is_own) && records.map(|record| record.wrong_tries).sum::<usize>() <= 1
    }

    fn share(&self) -> f64 {
        let out_of = self.rolled.instance.marks();
        if out_of > 0.0 { self.tutor.marks() / out_of } else { 1.0 }
    }

    /// What a part says about its skill, going by the problem's first `steps` steps.
    fn review(&self, part: usize, steps: usize, now: Time) -> Option<Review> {
        let instance = &self.rolled.instance;
        if let Some(skill) = self.rolled.subject.card_name(&instance.problem) {
            // A card counts once, when it is finished.
            let is_counted = part == 0 && self.tutor.current().is_none() && !self.head.is_retry;
            let review =
                Review { skill, level: None, score: self.share(), mode: Mode::Unaided, at: now };
            return is_counted.then_some(review);
        }

        let task = instance.parts[part].task;
        let steps = self.tutor.steps().iter().enumerate().take(steps);
        let asked = steps.filter(|(_, asked)| asked.part == part && !asked.step.settled);
        let asked: Vec<usize> = asked.map(|(index, _)| index).collect();
        let credits: Vec<f64> = asked.iter().map(|&index| self.tutor.credit(index)).collect();
        let modes = asked.iter().filter_map(|&index| self.tutor.record(index)?.mode);
        if !task.is_computed() || self.head.is_retry || credits.is_empty() {
            return None;
        }

        let score = credits.iter().sum::<f64>() / credits.len() as f64;
        // Not knowing something in the check costs nothing, and a lucky guess shows nothing.
        let is_ignored = if score < GOOD { self.rolled.is_check() } else { self.is_guess(part) };
        if is_ignored {
            return None;
        }

        Some(Review {
            skill: task.skill.into(),
            level: self.rolled.level(),
            score,
            mode: modes.min().unwrap_or(self.tutor.mode()),
            at: now,
        })
    }
}

fn head_of(rolled: &RolledProblem, is_retry: bool) -> SittingHead {
    SittingHead {
        subject: rolled.subject.clone(),
        numbers: rolled.numbers(),
        origin: rolled.origin.clone(),
        steps: rolled.instance.parts.iter().map(|part| part.steps.len()).sum(),
        is_retry,
    }
}
