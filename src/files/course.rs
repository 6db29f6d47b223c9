//! The built-in course, embedded from `problems/`.

use include_dir::{Dir, include_dir};

use super::{Loaded, load};
use crate::problem::Source;

static COURSE: Dir = include_dir!("$CARGO_MANIFEST_DIR/problems");

/// Its files, in the order of their names.
pub fn files() -> Vec<Loaded> {
    let mut files: Vec<_> = COURSE.files().collect();
    files.sort_by_key(|file| file.path());
    let source = |file: &include_dir::File| {
        Source::new(file.path().to_string_lossy(), file.contents_utf8().unwrap_or_default())
    };
    files.into_iter().map(source).map(load).collect()
}

/// The built-in paper as it was before sittings kept a copy of theirs.
pub const FIRST_TIMED_PAPER: &str = include_str!("../../assets/first-timed-paper.yaml");
