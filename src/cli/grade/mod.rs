//! `checkbit grade`

mod answer_files;
mod marker;
mod pages;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering::Relaxed;

use self::answer_files::answer_files;
use self::marker::{Entry, Marker, Marking};
use super::options::{Class, Variant, one_of};
use super::papers::Loader;
use super::{Console, Failure, Outcome};
use crate::export::grades;
use crate::files::overrides;
use crate::files::roster::Roster;
use crate::files::spreadsheet::Spreadsheet;
use crate::given::Refusal;
use crate::grading::gradebook::{Gradebook, Marked, Unmarked};
use crate::grading::marking::{MarkedPaper, show_marks};
use crate::grading::resits::{self, Policy};
use crate::grading::{flags, overriding};
use crate::notation::text::{counted, excerpt};
use crate::problem::student::student_key;
use crate::problem::{Answers, Instance, Source};
use crate::step::Detail;

#[derive(clap::Args)]
#[command(after_help = "Each hand-in is marked against the variant that it names, or else the \
                        student's own. --seed or --student marks them all against that one \
                        variant.

Examples:
  checkbit grade quiz.yaml s1024.yaml
  checkbit grade quiz.yaml hand-ins/ --roster class.csv --csv > marks.csv
  checkbit grade quiz.yaml hand-ins/ --roster class.csv --gradebook --feedback pages > upload.csv")]
#[command(group(clap::ArgGroup::new("output").args(["json", "csv", "gradebook", "to_mark"])))]
pub struct Args {
    /// The problem file
    #[arg(value_name = "FILE")]
    paper: PathBuf,
    /// Answer files, or folders of them
    #[arg(value_name = "ANSWERS", required = true)]
    answers: Vec<PathBuf>,
    /// Print JSON, with the verdict on every step
    #[arg(long)]
    json: bool,
    /// Print CSV, for a spreadsheet
    #[arg(long)]
    csv: bool,
    /// Print the class list as it came, with a column of marks, ready to upload
    #[arg(long, requires = "roster")]
    gradebook: bool,
    /// Print the written answers as a sheet to mark, and to give to --overrides
    #[arg(long)]
    to_mark: bool,
    #[command(flatten)]
    class: Class,
    /// Which of a student's hand-ins counts [default: a second is an error]
    #[arg(long, ignore_case = true, value_parser = one_of(&Policy::NAMED))]
    policy: Option<Policy>,
    /// Marks given by a person: a sheet with the columns student, step, marks and comment
    #[arg(long, value_name = "FILE")]
    overrides: Option<PathBuf>,
    /// Write each student a page of feedback in this folder
    #[arg(long, value_name = "DIR")]
    feedback: Option<PathBuf>,
    /// Also mark hand-ins that were written before the paper's numbers were edited
    #[arg(long)]
    any_paper: bool,
    #[command(flatten)]
    variant: Variant,
}

pub fn run(args: Args, console: Console) -> Outcome {
    if args.paper.is_dir() {
        return Err(Failure::usage(
            "the first path must be one problem file",
            "write: checkbit grade quiz.yaml hand-ins/",
        ));
    }

    let mut loader = Loader::new(console);
    let paper = loader.papers(&args.paper).pop().ok_or(Failure::Reported)?;
    let usual = loader.instances(&paper, args.variant.seed());
    let roster = loader.roster(&args.class);
    loader.outcome()?;

    let paths = answer_files(&args, &mut loader);
    let marker = Marker::new(&args, &paper, &usual);
    let progress = || (marker.done.load(Relaxed), 2 * paths.len() as u64);
    let (markings, variants) = console.watching("Marking", progress, || marker.mark_all(&paths));

    let mut book = Gradebook {
        paper: &paper,
        results: Vec::new(),
        unmarked: Vec::new(),
        missing: Vec::new(),
        passed_over: Vec::new(),
    };
    enter(&mut book, markings, roster.as_ref(), &mut loader);
    settle_resits(&mut book, args.policy, &mut loader);
    flags::flag_copies(&mut book.results, &variants);
    if let Some(path) = &args.overrides {
        apply_overrides(&mut book, path, &mut loader);
    }
    if let Some(folder) = &args.feedback
        && loader.keep(pages::write(folder, &book.results, &marker)).is_some()
    {
        console.note(&format!(
            "Wrote {} in {}.",
            counted(book.results.len(), "page"),
            folder.display()
        ));
    }

    let printed = match &roster {
        Some(roster) if args.gradebook => print_roster(roster, &book, &usual, console),
        _ => print(&mut book, roster.as_ref(), &args, console),
    };
    loader.outcome().and(printed)
}

fn enter(
    book: &mut Gradebook,
    markings: Vec<Marking>,
    roster: Option<&Roster>,
    loader: &mut Loader,
) {
    let listed: Option<HashSet<String>> = roster
        .map(|roster| roster.students.iter().map(|student| student_key(&student.id)).collect());
    let other_ids = roster.map(Roster::by_other_ids).unwrap_or_default();

    for (Entry { source, mut warnings, .. }, marked) in markings {
        let marked = match marked {
            Ok(marked) => marked,
            Err(refusal) => {
                loader.report(&source, [&refusal]);
                book.unmarked.push(Unmarked { file: source.name, reason: refusal.cause });
                continue;
            }
        };

        let key = student_key(&marked.student);
        if listed.as_ref().is_some_and(|listed| !listed.contains(&key)) {
            let cause = format!("the student `{}` is not on the roster", excerpt(&marked.student));
            let help = match other_ids.get(&key) {
                Some(id) => format!(
                    "it is marked, but it may be `{}`. If so, correct `student` in the file",
                    excerpt(id)
                ),
                None => "it is marked, but check the id".into(),
            };
            warnings.push(Refusal::new(&None, cause, help));
        }
        loader.warn(&source, &warnings);
        book.results.push(marked);
    }
}

fn settle_resits(book: &mut Gradebook, policy: Option<Policy>, loader: &mut Loader) {
    let passed_over;
    (book.results, passed_over) = resits::choose(std::mem::take(&mut book.results), policy);

    for (Marked { student, file, .. }, counted) in passed_over {
        if policy.is_some() {
            book.passed_over.push(file);
            continue;
        }
        let cause = format!(
            "this is a duplicate hand-in from `{}`, and only {counted} is marked",
            excerpt(&student)
        );
        let refusal =
            Refusal::new(&None, cause, "say which counts with --policy first, last or best");
        loader.report(&Source::new(&file, ""), [&refusal]);
        book.unmarked.push(Unmarked { file, reason: refusal.cause });
    }
}

fn apply_overrides(book: &mut Gradebook, path: &Path, loader: &mut Loader) {
    let Some(sheet) = loader.keep(Spreadsheet::read(path)) else { return };
    let (overrides, mut faults) = overrides::read(&sheet);

    faults.extend(overriding::apply(&mut book.results, &overrides, book.paper.exam.answer));
    faults.sort_by_key(|fault| fault.at.as_ref().map(|at| at.start));
    loader.report(&sheet.source, &faults);
}

fn by_student(results: &[Marked]) -> HashMap<String, &Marked> {
    results.iter().map(|marked| (student_key(&marked.student), marked)).collect()
}

fn print(book: &mut Gradebook, roster: Option<&Roster>, args: &Args, console: Console) -> Outcome {
    let results = by_student(&book.results);
    let ids = roster.iter().flat_map(|roster| &roster.students).map(|student| student.id.clone());
    book.missing = ids.filter(|id| !results.contains_key(&student_key(id))).collect();

    if args.json {
        console.print_exactly(&grades::json(book))
    } else if args.csv {
        console.print_exactly(&grades::csv(book))
    } else if args.to_mark {
        console.print_exactly(&grades::to_mark(book))
    } else {
        console.print(&grades::table(book, console.typesetter()))
    }
}

/// A student with no hand-in keeps an empty cell, which websites read as no change.
fn print_roster(
    roster: &Roster,
    book: &Gradebook,
    usual: &[Instance],
    console: Console,
) -> Outcome {
    let results = by_student(&book.results);
    let result = |id: &str| results.get(&student_key(id));
    let marks: Vec<Option<String>> = roster
        .students
        .iter()
        .map(|student| Some(show_marks(result(&student.id)?.marks)))
        .collect();
    let blank = MarkedPaper::new(usual, book.paper.exam.answer, &Answers::new(), Detail::Marks);
    let written = roster.with_marks(&book.paper.title, &show_marks(blank.out_of), &marks);

    let missing = marks.iter().filter(|mark| mark.is_none()).count();
    let flagged = book.results.iter().filter(|marked| !marked.flag_names().is_empty()).count();
    console.note(&format!(
        "{} With no hand-in: {missing}. With flags, which the table shows: {flagged}.",
        written.summary
    ));
    console.print_bytes(&written.bytes)
}
