//! `checkbit exam`

use std::path::PathBuf;

use super::options::Variant;
use super::papers::Loader;
use super::tutor::full_screen;
use super::{Console, Failure, Outcome, plain};
use crate::files::{course, disk};
use crate::progress::{Candidate, ExamSitting, Store, paper_key};
use crate::study::exam::Exam;
use crate::tui::Context;
use crate::tui::screens::exam;

/// Sit a paper against the clock, with no hints
#[derive(clap::Args)]
#[command(after_help = "Run the same command again to go on with an exam that is under way.

Examples:
  checkbit exam                              The built-in paper
  checkbit exam quiz.yaml --student s1024    Hands in s1024-answers.yaml")]
pub struct Args {
    /// The paper [default: the built-in one]
    file: Option<PathBuf>,
    #[command(flatten)]
    variant: Variant,
    /// Where to hand in [default: STUDENT-answers.yaml, or for the built-in paper the data folder]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: Args, console: Console) -> Outcome {
    let mut loader = Loader::new(console);
    let mut papers = match &args.file {
        Some(path) => loader.papers(path),
        None => course::files()
            .into_iter()
            .map(|loaded| loaded.paper)
            .filter(|paper| paper.exam.minutes.is_some())
            .take(1)
            .collect(),
    };
    loader.outcome()?;
    let paper = papers.pop().filter(|paper| papers.is_empty() && !paper.problems.is_empty());
    let paper = paper.ok_or_else(|| {
        Failure::refused("an exam is one file with problems in it", "name that file")
    })?;
    let seed = args.variant.seed();
    let questions = loader.instances(&paper, seed).into_iter().map(Into::into).collect();
    loader.outcome()?;

    let (student, store) = (args.variant.student, Store::of_user());
    let key = paper_key(args.file.as_deref(), &paper, student.as_deref());
    if let Some(taken) = args.output.as_ref().filter(|path| path.exists()) {
        return Err(Failure::refused(disk::taken(taken).cause, "give another name"));
    }
    let name = student
        .clone()
        .or(args.file.as_ref().and_then(|file| Some(file.file_stem()?.to_string_lossy().into())));
    let usual = name.map(|name| {
        PathBuf::from(format!(
            "./{}-answers.yaml",
            name.replace(|c: char| !c.is_alphanumeric() && c != '-', "_")
        ))
    });
    let candidate = Candidate { student, paper_file: args.file, output: args.output.or(usual) };
    let sitting = ExamSitting::open(
        Exam { paper, seed, questions, answers: Default::default() },
        key,
        candidate,
        &store,
    );
    if console.plain {
        return plain::exam(sitting, &store, console);
    }
    full_screen(Context { store, ..Context::default() }, console, |context| {
        vec![exam::open(sitting, context)]
    })
}
