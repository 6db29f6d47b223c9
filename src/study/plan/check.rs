//! The short check that finds what a student knows already.

use std::cmp::Reverse;

use crate::progress::{CHECK_LENGTH, Finding, Knowledge, Readiness, Syllabus};
use crate::tasks::Task;

/// After this many misses in a row, each easier than the last, there is little left to find.
const MISSES_TO_STOP: usize = 4;
/// Tasks that end in a small count or a yes. They show little of what they rest on, and come last.
const SHALLOW: [&str; 7] =
    ["bursts", "classify", "covering-radius", "distance", "mds", "modify", "parameters"];

/// The skill to ask next, or `None` when the check is over. It is the most advanced one that is in
/// doubt, of a topic that has been asked about least. After a miss it is half as advanced.
pub fn next_in_check(syllabus: &Syllabus, knowledge: &Knowledge) -> Option<&'static Task> {
    let findings = &knowledge.findings;
    let misses = findings.iter().rev().take_while(|finding| !finding.is_known).count();
    if findings.len() >= CHECK_LENGTH || misses >= MISSES_TO_STOP {
        return None;
    }

    let ceiling = match findings.last() {
        Some(missed) if !missed.is_known => missed.task.height() / 2,
        _ => usize::MAX,
    };
    let asked =
        |task: &Task| findings.iter().filter(|finding| finding.task.topic == task.topic).count();
    let open = syllabus.skills().into_iter().filter(|task| is_in_doubt(task, knowledge));
    open.min_by_key(|task| {
        let height = task.height();
        (SHALLOW.contains(&task.name), height.saturating_sub(ceiling), asked(task), Reverse(height))
    })
}

/// A miss settles the skills that rest on it, and the harder ones of its topic.
fn is_in_doubt(task: &Task, knowledge: &Knowledge) -> bool {
    let foundations = task.foundations();
    let rules_out = |&Finding { task: missed, is_known }: &Finding| {
        let is_harder = missed.topic == task.topic && missed.height() < foundations.len();
        !is_known && (missed == task || is_harder || foundations.contains(&missed))
    };
    knowledge.readiness(task) == Readiness::New && !knowledge.findings.iter().any(rules_out)
}
