//! The same task with other numbers, which can be worked in front of a student.

use crate::codes::monitor::Monitor;
use crate::given::Level;
use crate::notation::Convention;
use crate::problem::{Instance, variant};
use crate::step::Detail;
use crate::tasks::Task;

/// The rolls that are tried for each sort of twin.
const TRIES: u64 = 12;

/// The problem with other numbers of the same size, or else a small one of the part's skill. It
/// comes with the part to look at.
pub fn twin(instance: &Instance, part: usize, step: &str) -> Option<(Instance, usize)> {
    let task = instance.parts[part].task;
    if !task.is_computed() {
        return None;
    }

    let own = results(instance, part);
    // The fingerprint seeds it, so that a student who looks again sees the same twin.
    let seed = instance.problem.fingerprint() >> 32;
    let rolls =
        (0..TRIES).map_while(|roll| instance.renumbered(seed + roll, &Monitor::impatient()).ok());
    let others = rolls.filter(|twin| results(twin, part) != own && has_step(twin, part, step));
    match apt_or_first(others, |twin| shows_the_method(twin, part)) {
        Some(twin) => Some((twin, part)),
        None => {
            Some((example(task, instance.problem.convention, Some((instance, part, step)))?, 0))
        }
    }
}

/// A small problem of a skill. With the student's own problem, part and step, it has other results
/// than theirs, and that step if it can.
pub fn example(
    task: &'static Task,
    convention: Convention,
    own: Option<(&Instance, usize, &str)>,
) -> Option<Instance> {
    let taken = own.map(|(instance, part, _)| results(instance, part));
    let rolls = Level::ALL.into_iter().flat_map(|level| (1..=TRIES).map(move |seed| (level, seed)));
    let examples =
        rolls.filter_map(|(level, seed)| variant::drill(task, level, convention, seed).ok());
    let others = examples.filter(|example| Some(results(example, 0)) != taken);

    let step = own.map(|(_, _, step)| step);
    apt_or_first(others, |example| {
        step.is_none_or(|step| has_step(example, 0, step)) && shows_the_method(example, 0)
    })
}

fn apt_or_first(
    mut rolls: impl Iterator<Item = Instance>,
    is_apt: impl Fn(&Instance) -> bool,
) -> Option<Instance> {
    let first = rolls.next()?;
    if is_apt(&first) { Some(first) } else { rolls.find(is_apt).or(Some(first)) }
}

/// A word that arrives with no error would show nothing of how one is corrected.
fn shows_the_method(instance: &Instance, part: usize) -> bool {
    let mut steps = instance.solution(Detail::Answers).into_iter();
    !steps.any(|asked| asked.part == part && asked.step.is_result && asked.step.extent.is_trivial)
}

fn has_step(instance: &Instance, part: usize, step: &str) -> bool {
    instance.parts[part].steps.iter().any(|name| name == step)
}

fn results(instance: &Instance, part: usize) -> Vec<String> {
    let steps = instance.solution(Detail::Answers).into_iter();
    let results = steps.filter(|asked| asked.part == part && asked.step.is_result);
    results.map(|asked| asked.step.answer).collect()
}
