//! The built-in course, embedded from `problems/`.

use include_dir::{Dir, File, include_dir};

use super::{Loaded, load};
use crate::problem::{Problem, Source};
use crate::tasks::Topic;

static COURSE: Dir = include_dir!("$CARGO_MANIFEST_DIR/problems");

/// A problem that is learnt and recalled, and not worked: a written question, a formula or theory.
#[derive(Clone)]
pub struct Card {
    pub file: String,
    pub topic: Topic,
    pub problem: Problem,
}

/// Its files, in the order of their names.
pub fn files() -> Vec<Loaded> {
    in_order().into_iter().map(loaded).collect()
}

/// The problems that name their topic, in the course's order. Nothing is solved.
pub fn cards() -> Vec<Card> {
    let mut cards = Vec::new();
    // Most files have none, and need not be parsed.
    for file in in_order().into_iter().filter(|file| text_of(file).contains("topic:")) {
        let paper = loaded(file).paper;
        for problem in paper.problems {
            if let Some(topic) = problem.stated_topic() {
                cards.push(Card { file: paper.source.name.clone(), topic, problem });
            }
        }
    }
    cards
}

fn in_order() -> Vec<&'static File<'static>> {
    let mut files: Vec<_> = COURSE.files().collect();
    files.sort_by_key(|file| file.path());
    files
}

fn text_of<'a>(file: &'a File) -> &'a str {
    file.contents_utf8().unwrap_or_default()
}

fn loaded(file: &File) -> Loaded {
    load(Source::new(file.path().to_string_lossy(), text_of(file)))
}

/// The built-in paper as it was before sittings kept a copy of theirs.
pub const FIRST_TIMED_PAPER: &str = include_str!("../../assets/first-timed-paper.yaml");
