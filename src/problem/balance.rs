//! Format 2's variants, which take about the same work and are not trivial.
//!
//! Hand-ins are marked against these rolls, so nothing here may change: see `tests/seeds`.

use std::sync::OnceLock;

use super::variant::{is_open, roll_of};
use super::{Instance, Problem};
use crate::codes::monitor::Monitor;
use crate::given::{Code, Result};
use crate::step::Detail;

/// The rolls from which a problem's usual work is found.
const SAMPLES: usize = 21;
/// After this many rolls, the best is taken.
const TRIES: usize = 60;
/// After this many rolls of the parts that are unfair, the code is rolled again too.
const TRIES_OF_A_CODE: usize = 6;
/// How far a part's rows and cells may be from the usual number, as a share of it.
const LEEWAY: f64 = 0.12;

/// What one part of one variant asks of a student.
#[derive(Clone, Debug)]
pub struct Workload {
    /// The task and its options. An author who leaves these to chance wants different work.
    question: String,
    steps: Vec<String>,
    pub rows: usize,
    cells: usize,
    pub trivial_steps: usize,
}

/// For each part, the usual work of each question that it can be. A copy of a problem may be
/// changed, and so starts without it.
#[derive(Debug, Default)]
pub struct UsualWork(OnceLock<Vec<Vec<Workload>>>);

impl Clone for UsualWork {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Instance {
    /// One for each part.
    pub fn workloads(&self) -> Vec<Workload> {
        let solution = self.solution(Detail::Answers);
        let workload = |(index, part): (usize, &super::Part)| {
            let ready = &self.parts[index];
            let options = ready.task.keys.iter().filter(|key| !key.choices.is_empty());
            let options =
                options.filter_map(|key| part.givens.get(key.name)).map(|option| option.text());
            let extents =
                solution.iter().filter(|asked| asked.part == index).map(|asked| asked.step.extent);

            Workload {
                question: options
                    .fold(ready.task.name.to_owned(), |question, option| question + " " + &option),
                steps: ready.steps.clone(),
                rows: extents.clone().map(|extent| extent.rows).sum(),
                cells: extents.clone().map(|extent| extent.cells).sum(),
                trivial_steps: extents.filter(|extent| extent.is_trivial).count(),
            }
        };
        self.problem.parts.iter().enumerate().map(workload).collect()
    }

    /// A long code is slow to solve, and so is rolled fewer times.
    fn affordable(&self, rolls: usize) -> usize {
        let length =
            self.code.as_ref().and_then(|stated| Code::size(&stated.code)).map_or(0, |(n, _)| n);
        rolls / (1 + (length / 32).pow(2))
    }
}

impl Problem {
    pub(super) fn balanced(&self, seed: u64, monitor: &Monitor) -> Result<Instance> {
        let first = roll_of(self, seed, &self.id, monitor)?;
        let tries = first.affordable(TRIES);
        let usual = self.usual_work(monitor);

        let mut misfits = misfits_of(&first, &usual);
        let mut latest = first.problem.clone();
        let mut best = (misfits.iter().sum::<f64>(), first);
        for attempt in 1..tries {
            if best.0 == 0.0 || monitor.is_cancelled() {
                break;
            }

            let mended =
                self.reopened(&latest, &misfits).filter(|_| attempt % TRIES_OF_A_CODE != 0);
            let purpose = format!("{} {attempt}", self.id);
            let Ok(rolled) = roll_of(mended.as_ref().unwrap_or(self), seed, &purpose, monitor)
            else {
                continue;
            };

            misfits = misfits_of(&rolled, &usual);
            latest = rolled.problem.clone();
            let misfit = misfits.iter().sum();
            if misfit < best.0 {
                best = (misfit, rolled);
            }
        }
        Ok(best.1)
    }

    /// `rolled`, with the givens of its unfair parts open again. `None` if that cannot mend it.
    fn reopened(&self, rolled: &Problem, misfits: &[f64]) -> Option<Problem> {
        let mut problem = rolled.clone();
        for (index, written) in
            self.parts.iter().enumerate().filter(|(index, _)| misfits[*index] > 0.0)
        {
            written.givens.entries.iter().find(|field| is_open(&field.key, &field.value))?;
            problem.parts[index] = written.clone();
        }
        Some(problem)
    }

    fn usual_work(&self, monitor: &Monitor) -> Vec<Vec<Workload>> {
        if let Some(known) = self.usual_work.0.get() {
            return known.clone();
        }

        let mut samples = vec![Vec::new(); self.parts.len()];
        for seed in 0..SAMPLES {
            let Ok(rolled) = roll_of(self, seed as u64, "usual work", monitor) else { break };
            for (of_part, workload) in samples.iter_mut().zip(rolled.workloads()) {
                of_part.push(workload);
            }
            if seed >= rolled.affordable(SAMPLES) {
                break;
            }
        }

        let usual: Vec<Vec<Workload>> = samples.into_iter().map(typical).collect();
        if !monitor.is_cancelled() {
            _ = self.usual_work.0.set(usual.clone());
        }
        usual
    }
}

/// For each question among the samples: of the least trivial, with the commonest steps, the one of
/// median size.
fn typical(mut samples: Vec<Workload>) -> Vec<Workload> {
    samples.sort_by(|a, b| {
        (&a.question, a.trivial_steps, &a.steps, a.cells).cmp(&(
            &b.question,
            b.trivial_steps,
            &b.steps,
            b.cells,
        ))
    });

    let of_question = |samples: &[Workload]| {
        let least = samples.chunk_by(|a, b| a.trivial_steps == b.trivial_steps).next()?;
        let commonest =
            least.chunk_by(|a, b| a.steps == b.steps).max_by_key(|alike| alike.len())?;
        Some(commonest[commonest.len() / 2].clone())
    };
    samples.chunk_by(|a, b| a.question == b.question).filter_map(of_question).collect()
}

/// For each part, zero if it is fair. Being trivial is worst, and then having other steps.
fn misfits_of(instance: &Instance, usual: &[Vec<Workload>]) -> Vec<f64> {
    let misfit = |(own, usual): (Workload, &Vec<Workload>)| {
        let Some(usual) = usual.iter().find(|usual| usual.question == own.question) else {
            return own.trivial_steps as f64 * 100.0;
        };

        let trivial = own.trivial_steps.saturating_sub(usual.trivial_steps) as f64;
        let reshaped = f64::from(u8::from(own.steps != usual.steps));
        let change = |own: usize, usual: usize| own.abs_diff(usual) as f64 / usual.max(1) as f64;
        let resized = change(own.cells, usual.cells).max(change(own.rows, usual.rows));
        trivial * 100.0 + reshaped * 10.0 + (resized - LEEWAY).max(0.0)
    };
    instance.workloads().into_iter().zip(usual).map(misfit).collect()
}
