//! A page of feedback for each student.

use std::collections::HashSet;
use std::path::Path;

use rayon::prelude::*;

use super::marker::Marker;
use crate::export::document::Booklet;
use crate::export::html;
use crate::files::disk;
use crate::given::{Refusal, Result};
use crate::grading::gradebook::Marked;

/// Pages of an earlier run are replaced, since overrides call for another.
pub fn write(folder: &Path, results: &[Marked], marker: &Marker) -> Result<()> {
    std::fs::create_dir_all(folder).map_err(|error| {
        Refusal::new(
            &None,
            format!("cannot make {}: {}", folder.display(), error.kind()),
            "check the path",
        )
    })?;

    let page = |(marked, name): (&Marked, String)| {
        let booklet = marker.with_variant(marked.seed.unwrap_or_default(), |instances| {
            Booklet::feedback(marker.paper, instances, marked)
        })?;
        disk::save(
            &folder.join(name),
            &html::page(&marker.paper.title, &html::article(&booklet), None),
            true,
        )
    };
    results.par_iter().zip(file_names(results)).try_for_each(page)
}

/// Ids that differ only in what a file name cannot hold get a number.
fn file_names(results: &[Marked]) -> Vec<String> {
    let mut taken = HashSet::new();
    let mut names = Vec::new();
    for marked in results {
        let stem = disk::safe_name(&marked.student);
        let mut name = format!("{stem}.html");
        for number in 2.. {
            if taken.insert(name.to_lowercase()) {
                break;
            }
            name = format!("{stem}-{number}.html");
        }
        names.push(name);
    }
    names
}
