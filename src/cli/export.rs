//! `checkbit export`

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::options::Variant;
use super::papers::Loader;
use super::{Console, Failure, Outcome};
use crate::codes::enumeration::Monitor;
use crate::export::document::{self, Booklet};
use crate::export::moodle::Bank;
use crate::export::{html, latex, latex_text};
use crate::given::Refusal;
use crate::notation::text::{counted, excerpt, join};
use crate::problem::{Instance, Paper, Problem, Source, course};

/// A warning names this many things at most.
const MOST_NAMED: usize = 8;

/// Write a question paper, a marking scheme or a Moodle question bank
#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit export quiz.yaml --to html --output paper.html
  checkbit export quiz.yaml --to latex --solutions --roster class.csv --output schemes.tex
  checkbit export quiz.yaml --to moodle --variants 50 --output bank.xml")]
pub struct Args {
    /// A problem file, or a folder of them [default: the built-in course]
    #[arg(value_name = "FILE")]
    path: Option<PathBuf>,
    /// The format to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    to: Format,
    /// Write the worked marking scheme. Moodle questions always carry it as feedback
    #[arg(long)]
    solutions: bool,
    #[command(flatten)]
    variant: Variant,
    /// For Moodle, write up to this many variants of each problem
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=1000))]
    variants: Option<u64>,
    /// Write to this file, and not to standard output
    #[arg(long, short, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Replace the output file if it exists
    #[arg(long, requires = "output")]
    force: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Html,
    #[value(alias = "tex")]
    Latex,
    Moodle,
}

/// Whose variant to write.
struct Recipient {
    student: Option<String>,
    seed: u64,
}

pub fn run(args: Args, console: Console) -> Outcome {
    if args.variants.is_some() && args.to != Format::Moodle {
        return Err(Failure::usage(
            "--variants is only for --to moodle",
            "for a paper each, give --roster FILE",
        ));
    }
    if let Some(path) = args.output.as_ref().filter(|path| !args.force && path.exists()) {
        return Err(taken(path));
    }
    let mut loader = Loader::new(console);
    let papers = match &args.path {
        Some(path) => loader.papers(path),
        None => course::files().into_iter().map(|loaded| loaded.paper).collect(),
    };
    let recipients = [Recipient { student: args.variant.student.clone(), seed: args.variant.seed() }];
    let text = match args.to {
        Format::Html => html::page(&booklets(&papers, &recipients, args.solutions, &mut loader)?),
        Format::Latex => {
            let source = latex::document(&booklets(&papers, &recipients, args.solutions, &mut loader)?);
            let unset = latex_text::unset(&source);
            let help = "each is printed as its code point: reword the text, or use --to html";
            let named = unset.iter().map(|&symbol| format!("{symbol} (U+{:04X})", u32::from(symbol)));
            warn(console, "pdflatex cannot set", "character", named, help);
            source
        }
        Format::Moodle => {
            let bank = bank(&papers, &recipients, args.variants.unwrap_or(1), &mut loader)?;
            let help = "Moodle compares text, so it would mark some right answers wrong. Their marks go to the other steps";
            warn(console, "there is no blank for", "step", bank.unmarked.iter().cloned(), help);
            bank.xml()
        }
    };
    match &args.output {
        Some(path) => save(path, &text, args.force),
        None => console.print_exactly(&text),
    }
}

/// A paper with a question missing must not reach a class, so any fault stops the export.
fn booklets(
    papers: &[Paper],
    recipients: &[Recipient],
    solutions: bool,
    loader: &mut Loader,
) -> Outcome<Vec<Booklet>> {
    let mut booklets = Vec::new();
    for Recipient { student, seed } in recipients {
        for paper in papers {
            let (instances, student) = (&loader.instances(paper, *seed), student.as_deref());
            let variant = document::Variant { title: &paper.title, exam: paper.exam, student, instances };
            booklets.push(Booklet::new(&variant, solutions));
        }
        loader.outcome()?;
    }
    Ok(booklets)
}

fn bank(papers: &[Paper], recipients: &[Recipient], variants: u64, loader: &mut Loader) -> Outcome<Bank> {
    let mut bank = Bank::default();
    for paper in papers {
        let firsts = loader.instances(paper, recipients[0].seed);
        loader.outcome()?;
        for (problem, first) in paper.problems.iter().zip(&firsts) {
            bank.category(&paper.title, first);
            for Recipient { student, seed } in recipients {
                let name = |number: u64| {
                    student.clone().filter(|_| variants == 1).unwrap_or(format!("variant {}", number + 1))
                };
                for number in 0..variants {
                    match variant(problem, first, *seed, number) {
                        Ok(instance) => bank.question(instance.as_ref().unwrap_or(first), &name(number)),
                        Err(refusal) => loader.report(&paper.source, [&refusal]),
                    }
                    loader.outcome()?;
                }
            }
        }
    }
    loader.outcome().map(|()| bank)
}

/// The variants of a random problem take the seeds from `seed` on. A fixed problem is first as written
/// (`None`), and then with new numbers where it can have them.
fn variant(
    problem: &Problem,
    written: &Instance,
    seed: u64,
    number: u64,
) -> Result<Option<Instance>, Refusal> {
    let (seed, monitor) = (seed.wrapping_add(number), Monitor::default());
    if problem.is_random() {
        return problem.instance(seed, &monitor).map(Some);
    }
    Ok((number > 0 && written.can_renumber()).then(|| written.renumbered(seed, &monitor).ok()).flatten())
}

fn warn(console: Console, lead: &str, noun: &str, names: impl ExactSizeIterator<Item = String>, help: &str) {
    let count = names.len();
    let named = join(names.take(MOST_NAMED).map(|name| excerpt(&name)), ", ");
    let cause =
        format!("{lead} {}: {named}{}", counted(count, noun), if count > MOST_NAMED { ", …" } else { "" });
    if count > 0 {
        console.warn(&Source::default(), &Refusal::new(&None, cause, help));
    }
}

fn taken(path: &Path) -> Failure {
    Failure::refused(
        format!("{} exists already", path.display()),
        "choose another name, or add --force to replace it",
    )
}

fn save(path: &Path, text: &str, force: bool) -> Outcome {
    let file = if force { File::create(path) } else { File::create_new(path) };
    file.and_then(|mut file| file.write_all(text.as_bytes())).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => taken(path),
        _ => Failure::refused(format!("cannot write {}: {error}", path.display()), "check the path"),
    })
}
