//! Which of a student's hand-ins counts.

use std::collections::HashMap;
use std::path::Path;

use super::flags::Flag;
use super::gradebook::Marked;
use crate::problem::student::student_key;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Policy {
    First,
    Last,
    Best,
}

impl Policy {
    pub const NAMED: [(&str, Self); 3] =
        [("first", Self::First), ("last", Self::Last), ("best", Self::Best)];
}

/// One hand-in for each student, and the others, each with the file that counts in its place. With
/// no policy, the first that was named counts.
pub fn choose(
    results: Vec<Marked>,
    policy: Option<Policy>,
) -> (Vec<Marked>, Vec<(Marked, String)>) {
    let mut places = HashMap::new();
    let mut students: Vec<Vec<Marked>> = Vec::new();
    for marked in results {
        let place = *places.entry(student_key(&marked.student)).or_insert(students.len());
        students.resize_with(students.len().max(place + 1), Vec::new);
        students[place].push(marked);
    }

    let mut counted = Vec::new();
    let mut passed_over = Vec::new();
    for mut attempts in students {
        let mut chosen = attempts.remove(0);
        if let Some(policy) = policy {
            attempts.push(chosen);
            chosen = take(&mut attempts, policy);
        }

        if !attempts.is_empty() {
            chosen.flags.insert(Flag::Resit);
        }
        passed_over.extend(attempts.into_iter().map(|other| (other, chosen.file.clone())));
        counted.push(chosen);
    }
    (counted, passed_over)
}

fn take(attempts: &mut Vec<Marked>, policy: Policy) -> Marked {
    // Files that give no times are numbered by `exam`, as in s1024-answers-2.yaml.
    attempts.sort_by_cached_key(|marked| {
        let stem = Path::new(&marked.file).with_extension("").into_os_string();
        (marked.attempt.started, marked.attempt.number, stem.len(), stem)
    });

    let most = attempts.iter().map(|marked| marked.marks).fold(0.0, f64::max);
    attempts.remove(match policy {
        Policy::First => 0,
        Policy::Last => attempts.len() - 1,
        Policy::Best => attempts.iter().position(|marked| marked.marks >= most).unwrap_or(0),
    })
}
