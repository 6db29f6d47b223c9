//! Reasons to look at a hand-in. None of them changes a mark.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use chrono::TimeDelta;

use super::gradebook::Marked;
use crate::files::Attempt;
use crate::given::stable_hash;
use crate::problem::{AskedStep, ExamRules, Instance};
use crate::step::{CONVINCING, Detail, Verdict, evidence};

/// Handing in takes a moment after time is up.
const GRACE: TimeDelta = TimeDelta::minutes(1);
/// A hand-in is compared with the variants that have its rarest wrong answers, and with no others.
const RAREST_ANSWERS: usize = 3;
const VARIANTS_FOR_EACH: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flag {
    FitsAnother,
    OtherSeed,
    Late,
    Resit,
    NeedsMarking,
}

impl Flag {
    pub fn name(self) -> &'static str {
        match self {
            Self::FitsAnother => "fits-another",
            Self::OtherSeed => "other-seed",
            Self::Late => "late",
            Self::Resit => "resit",
            Self::NeedsMarking => "needs-marking",
        }
    }
}

pub fn is_late(attempt: &Attempt, student: &str, rules: &ExamRules) -> bool {
    match (attempt.started, attempt.handed_in, rules.minutes_for(Some(student))) {
        (Some(started), Some(handed_in), Some(minutes)) => {
            handed_in - started > TimeDelta::minutes(minutes as i64) + GRACE
        }
        _ => false,
    }
}

/// One answer to a step of a random problem, reduced to what can be compared across variants.
#[derive(Clone, Copy)]
pub struct Trace {
    answer: u64,
    part: u64,
    /// About how many bits it takes to say.
    evidence: usize,
    is_right: bool,
}

fn hashed(step_id: &str, answer: &str) -> u64 {
    stable_hash(&format!("{step_id}={answer}"))
}

/// The solver's answers to the random problems of one variant, by step id.
pub struct VariantKey(HashMap<String, String>);

impl VariantKey {
    pub fn of(instances: &[&Instance]) -> Self {
        let random = instances.iter().filter(|instance| instance.seed.is_some());
        let steps = random.flat_map(|instance| instance.solution(Detail::Answers));
        Self(steps.map(|asked| (asked.id, asked.step.answer)).collect())
    }

    pub fn trace(&self, asked: &AskedStep) -> Option<Trace> {
        let response = &asked.step.response;
        let solved = self.0.get(&asked.id)?;
        let is_right = response.verdict == Verdict::Right;
        let written = if is_right { solved } else { &response.diagnosis.written };

        let part = asked.id.rsplit_once('/').map_or(0, |(part, _)| stable_hash(part));
        let trace = Trace {
            answer: hashed(&asked.id, written),
            part,
            evidence: evidence(written),
            is_right,
        };
        (!written.is_empty()).then_some(trace)
    }

    pub fn hashes(&self) -> HashSet<u64> {
        self.0.iter().map(|(id, answer)| hashed(id, answer)).collect()
    }
}

/// Flags each hand-in whose answers are those of another's variant, and notes whose. `variants`
/// holds the [`VariantKey::hashes`] of each seed.
pub fn flag_copies(results: &mut [Marked], variants: &BTreeMap<u64, HashSet<u64>>) {
    let mut holders: HashMap<u64, Vec<u64>> = HashMap::new();
    for (&seed, answers) in variants {
        answers.iter().for_each(|&answer| holders.entry(answer).or_default().push(seed));
    }
    let owners: HashMap<u64, String> =
        results.iter().filter_map(|marked| Some((marked.seed?, marked.student.clone()))).collect();

    for marked in results {
        let wrong = marked.traces.iter().filter(|trace| !trace.is_right);
        let mut lists: Vec<&Vec<u64>> =
            wrong.filter_map(|trace| holders.get(&trace.answer)).collect();
        lists.sort_by_key(|seeds| seeds.len());
        let rivals = lists
            .iter()
            .take(RAREST_ANSWERS)
            .flat_map(|seeds| seeds.iter().take(VARIANTS_FOR_EACH));

        let leads = rivals.map(|seed| (lead(&marked.traces, &variants[seed]), seed));
        if let Some((_, seed)) = leads.filter(|(lead, _)| *lead >= CONVINCING).max() {
            marked.flags.insert(Flag::FitsAnother);
            marked.fits = owners.get(seed).cloned();
        }
    }
}

/// By how many bits the answers fit these numbers better than the student's own. One slip can
/// turn a part into someone else's, so where any answer fits only their own it takes two parts.
fn lead(traces: &[Trace], other: &HashSet<u64>) -> usize {
    let gained = traces.iter().filter(|trace| !trace.is_right && other.contains(&trace.answer));
    let lost = traces.iter().filter(|trace| trace.is_right && !other.contains(&trace.answer));
    let bits = |trace: &Trace| trace.evidence;

    let gained_parts: BTreeSet<u64> = gained.clone().map(|trace| trace.part).collect();
    if gained_parts.len() < 2 && lost.clone().next().is_some() {
        return 0;
    }
    gained.map(bits).sum::<usize>().saturating_sub(lost.map(bits).sum())
}
