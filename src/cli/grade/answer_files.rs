//! Finding the hand-ins among the paths that were named.

use std::path::{Path, PathBuf};

use super::Args;
use crate::cli::papers::Loader;
use crate::files::disk;
use crate::given::Refusal;
use crate::problem::Source;

/// A folder may also hold the paper and the spreadsheets. Any other file in it may be someone's
/// work, so it is named.
pub fn answer_files(args: &Args, loader: &mut Loader) -> Vec<PathBuf> {
    let inputs = [Some(&args.paper), args.class.roster.as_ref(), args.overrides.as_ref()]
        .into_iter()
        .flatten();
    let inputs: Vec<PathBuf> = inputs.filter_map(|path| path.canonicalize().ok()).collect();
    let is_input = |path: &Path| {
        let is_namesake = |input: &&PathBuf| input.file_name() == path.file_name();
        inputs
            .iter()
            .filter(is_namesake)
            .any(|input| path.canonicalize().is_ok_and(|path| path == *input))
    };
    let mut paths = Vec::new();
    for path in &args.answers {
        if !path.is_dir() {
            paths.push(path.clone());
            continue;
        }
        let found =
            loader.keep(disk::below(path)).into_iter().flatten().filter(|file| !is_input(file));
        let (yaml, others): (Vec<PathBuf>, Vec<PathBuf>) =
            found.partition(|file| disk::is_yaml(file));
        for other in others {
            let cause =
                format!("{} is skipped, since it is not a .yaml or .yml file", other.display());
            loader.warn(
                &Source::default(),
                [&Refusal::new(&None, cause, "if it is a hand-in, rename it")],
            );
        }
        if yaml.is_empty() {
            let cause = format!("there are no answer files in {}", path.display());
            loader.report(&Source::default(), [&Refusal::new(&None, cause, "check the path")]);
        }
        paths.extend(yaml);
    }
    paths
}
