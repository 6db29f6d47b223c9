//! The names under which work is saved.

use std::path::Path;

use crate::files::Shelf;
use crate::given::stable_hash;
use crate::problem::Problem;

/// A problem as written. Answers belong to both its key and its fingerprint.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Subject {
    pub key: String,
    pub fingerprint: u64,
}

impl Subject {
    /// A problem from a file, or with no file from the built-in course.
    pub fn new(file: Option<&Path>, course_file: &str, problem: &Problem) -> Self {
        let place = Self::place(file, course_file);
        Self { key: format!("{place}#{}", problem.id), fingerprint: saved_fingerprint(problem) }
    }

    /// What a key has before its `#`.
    pub fn place(file: Option<&Path>, course_file: &str) -> String {
        match file {
            Some(path) => Self::key_of_file(path),
            None => format!("course:{course_file}"),
        }
    }

    pub fn on_shelf(shelf: &Shelf, problem: &Problem) -> Self {
        Self::new(shelf.path.as_deref(), &shelf.paper.source.name, problem)
    }

    /// A problem that is in no file, such as one that the student has typed in.
    pub fn loose(problem: &Problem) -> Self {
        let fingerprint = saved_fingerprint(problem);
        Self { key: format!("own:{fingerprint:x}"), fingerprint }
    }

    /// All the drill problems of a skill.
    pub fn drill(skill: &str) -> Self {
        Self { key: format!("drill:{skill}"), fingerprint: 0 }
    }

    /// The name under which a card of the course is scheduled, beside the skills.
    pub fn card_name(&self, problem: &Problem) -> Option<String> {
        let is_card = self.key.starts_with("course:") && problem.stated_topic().is_some();
        is_card.then(|| format!("card:{}", problem.id))
    }

    /// The problems of a skill that the check sets.
    pub fn check(skill: &str) -> Self {
        Self { key: format!("check:{skill}"), fingerprint: 0 }
    }

    /// The same from whichever folder the file is named, and after the file has gone.
    pub fn key_of_file(path: &Path) -> String {
        let by_folder = || {
            let whole = std::path::absolute(path).ok()?;
            Some(whole.parent()?.canonicalize().ok()?.join(whole.file_name()?))
        };
        path.canonicalize().ok().or_else(by_folder).unwrap_or(path.into()).display().to_string()
    }
}

/// An author's own question has changed if its answer has.
pub fn saved_fingerprint(problem: &Problem) -> u64 {
    let answers = problem.parts.iter().filter_map(|part| Some(part.givens.get("answer")?.text()));
    answers.fold(problem.fingerprint(), |hash, answer| stable_hash(&format!("{hash} {answer}")))
}
