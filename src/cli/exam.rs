//! `checkbit exam`

use std::path::PathBuf;

use super::options::Variant;
use super::papers::Loader;
use super::student::{full_screen, studying};
use super::{Console, Failure, Outcome, plain};
use crate::files::{course, disk};
use crate::study::{Candidate, Exam, ExamSitting, Study, paper_key};
use crate::tui::Context;
use crate::tui::screens::exam;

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
    if let Some(taken) = args.output.as_ref().filter(|path| path.exists()) {
        return Err(Failure::refused(disk::taken(taken).cause, "give another name"));
    }

    studying(console, |study| {
        let sitting = open(&args, study, console)?;
        if console.plain {
            return plain::exam(sitting, study, console);
        }
        full_screen(Context::new(study.clone()), console, |context| exam::open(sitting, context))
    })
}

fn open(args: &Args, study: &Study, console: Console) -> Outcome<ExamSitting> {
    let student = args.variant.student.clone();
    let output = args.output.clone().or_else(|| usual_output(args));
    let mut candidate = Candidate { student, paper_file: args.file.clone(), output };

    let loaded = load(args, console);
    let course_file = loaded.as_ref().map_or("", |exam| &exam.paper.source.name);
    let key = paper_key(args.file.as_deref(), course_file, candidate.student.as_deref());

    let exam = loaded.or_else(|failure| {
        let saved = study.store.exam_under_way(&key, args.variant.chosen());
        let copy = saved.and_then(|saved| Exam::from_copy(&saved, &study.store)).ok_or(failure)?;
        console.note("The exam that is under way goes on with its own copy of the paper.");
        candidate.paper_file = None;
        Outcome::Ok(copy)
    })?;
    Ok(ExamSitting::open(exam, key, candidate, study))
}

fn load(args: &Args, console: Console) -> Outcome<Exam> {
    let mut loader = Loader::new(console);
    let mut papers = match &args.file {
        Some(path) => loader.papers(path),
        None => {
            let papers = course::files().into_iter().map(|loaded| loaded.paper);
            papers.filter(|paper| paper.exam.minutes.is_some()).take(1).collect()
        }
    };
    loader.outcome()?;

    let Some(paper) = papers.pop().filter(|paper| papers.is_empty() && !paper.problems.is_empty())
    else {
        return Err(Failure::refused("an exam is one file with problems in it", "name that file"));
    };
    let seed = args.variant.seed();
    let questions = loader.instances(&paper, seed).into_iter().map(Into::into).collect();
    loader.outcome()?;
    Ok(Exam { paper, seed, questions, answers: Default::default() })
}

/// Named after the student, or else the paper.
fn usual_output(args: &Args) -> Option<PathBuf> {
    let name = match &args.variant.student {
        Some(student) => student.clone(),
        None => args.file.as_ref()?.file_stem()?.to_string_lossy().into(),
    };
    let name = name.replace(|c: char| !c.is_alphanumeric() && c != '-', "_");
    Some(format!("./{name}-answers.yaml").into())
}
