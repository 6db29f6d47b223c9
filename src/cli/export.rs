//! `checkbit export`

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::options::Variant;
use super::papers::Loader;
use super::{Console, Failure, Outcome};
use crate::codes::monitor::Monitor;
use crate::export::document::Booklet;
use crate::export::moodle::Bank;
use crate::export::{html, latex, latex_text};
use crate::files::read_source;
use crate::files::{course, disk, roster};
use crate::given::Refusal;
use crate::notation::text::{counted, excerpt, join};
use crate::problem::variant::student_seed;
use crate::problem::{Instance, Paper, Problem, Source};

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
    /// Write each student's own variant, from this class list
    #[arg(long, value_name = "FILE", conflicts_with_all = ["seed", "student", "variants"])]
    roster: Option<PathBuf>,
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

struct Export {
    /// Each with its problems as the first recipient gets them.
    papers: Vec<(Paper, Vec<Instance>)>,
    recipients: Vec<Recipient>,
    /// How many problems have been written.
    done: AtomicU64,
    console: Console,
}

pub fn run(args: Args, console: Console) -> Outcome {
    if args.variants.is_some() && args.to != Format::Moodle {
        let help = "for a paper each, give --roster FILE";
        return Err(Failure::usage("--variants is only for --to moodle", help));
    }
    if let Some(path) = args.output.as_ref().filter(|path| !args.force && path.exists()) {
        return Err(disk::taken(path).into());
    }
    let (export, variants) = (Export::load(&args, console)?, args.variants.unwrap_or(1));
    let problems: usize = export.papers.iter().map(|(paper, _)| paper.problems.len()).sum();
    let progress =
        || (export.done.load(Relaxed), (problems * export.recipients.len()) as u64 * variants);
    let text = console.watching("Writing", progress, || match args.to {
        Format::Html => export.html(args.solutions),
        Format::Latex => export.latex(args.solutions),
        Format::Moodle => export.moodle(variants),
    })?;
    match &args.output {
        Some(path) => Ok(disk::save(path, &text, args.force)?),
        None => console.print_exactly(&text),
    }
}

impl Export {
    /// A paper with a question missing must not reach a class, so any fault stops the export.
    fn load(args: &Args, console: Console) -> Outcome<Self> {
        let recipients = match &args.roster {
            Some(path) => class(path, console)?,
            None => {
                vec![Recipient { student: args.variant.student.clone(), seed: args.variant.seed() }]
            }
        };
        let mut loader = Loader::new(console);
        let papers = match &args.path {
            Some(path) => loader.papers(path),
            None => course::files().into_iter().map(|loaded| loaded.paper).collect(),
        };
        let solved = |paper: Paper| {
            let instances = loader.instances(&paper, recipients[0].seed);
            (paper, instances)
        };
        let papers = papers.into_iter().map(solved).collect();
        loader.outcome().map(|()| Self { papers, recipients, done: AtomicU64::new(0), console })
    }

    fn html(&self, solutions: bool) -> Outcome<String> {
        let title = if let [(paper, _)] = &self.papers[..] { &paper.title } else { "Problems" };
        Ok(html::page(title, &self.booklets(solutions, html::article)?))
    }

    fn latex(&self, solutions: bool) -> Outcome<String> {
        let body = self.booklets(solutions, latex::booklet)?;
        let named = |symbol: char| format!("{symbol} (U+{:04X})", u32::from(symbol));
        let help = "each is printed as its code point: reword the text, or use --to html";
        self.warn(
            "pdflatex cannot set",
            "character",
            latex_text::unset(&body).into_iter().map(named),
            help,
        );
        Ok(latex::document(&body))
    }

    fn booklets(&self, solutions: bool, write: fn(&Booklet) -> String) -> Outcome<String> {
        let mut text = String::new();
        for Recipient { student, seed } in &self.recipients {
            for (paper, first) in &self.papers {
                let rolled =
                    paper.problems.iter().map(|problem| self.rolled(paper, problem, *seed));
                let rolled: Vec<Option<Instance>> = rolled.collect::<Outcome<_>>()?;
                let instances: Vec<&Instance> = rolled
                    .iter()
                    .zip(first)
                    .map(|(own, first)| own.as_ref().unwrap_or(first))
                    .collect();
                text += &write(&Booklet::new(paper, &instances, student.as_deref(), solutions));
            }
        }
        Ok(text)
    }

    /// The variants of a random problem take consecutive seeds. A fixed problem is first as
    /// written, and then with new numbers where it can have them.
    fn moodle(&self, variants: u64) -> Outcome<String> {
        let mut bank = Bank::default();
        for (paper, first) in &self.papers {
            for (problem, first) in paper.problems.iter().zip(first) {
                bank.category(&paper.title, first);
                let wanted = self
                    .recipients
                    .iter()
                    .flat_map(|each| (0..variants).map(move |index| (each, index)));
                for (Recipient { student, seed }, index) in wanted {
                    let seed = seed.wrapping_add(index);
                    let renumbered = || first.renumbered(seed, &Monitor::default()).ok();
                    let own = self.rolled(paper, problem, seed)?;
                    let own =
                        own.or_else(|| (index > 0 && first.can_renumber()).then(renumbered)?);
                    let student = student.clone().filter(|_| index == 0 && problem.is_random());
                    bank.question(own.as_ref().unwrap_or(first), student.as_deref());
                }
            }
        }
        let help =
            "Moodle would mark some of the right answers wrong, so the marks go to the other steps";
        self.warn("there is no blank for", "step", bank.unmarked.iter().cloned(), help);
        Ok(bank.xml())
    }

    /// `None` for a problem that is the same for everyone.
    fn rolled(&self, paper: &Paper, problem: &Problem, seed: u64) -> Outcome<Option<Instance>> {
        self.done.fetch_add(1, Relaxed);
        let rolled = problem.is_random().then(|| problem.instance(seed, &Monitor::default()));
        rolled.transpose().map_err(|refusal| {
            self.console.error(&paper.source, &refusal);
            Failure::Reported
        })
    }

    fn warn(
        &self,
        lead: &str,
        noun: &str,
        names: impl ExactSizeIterator<Item = String>,
        help: &str,
    ) {
        let count = names.len();
        if count > 0 {
            let named = join(names.take(MOST_NAMED).map(|name| excerpt(&name)), ", ");
            let more = if count > MOST_NAMED { ", …" } else { "" };
            let cause = format!("{lead} {}: {named}{more}", counted(count, noun));
            self.console.warn(&Source::default(), &Refusal::new(&None, cause, help));
        }
    }
}

/// At least one student.
fn class(path: &Path, console: Console) -> Outcome<Vec<Recipient>> {
    let source = read_source(path)?;
    let ids = roster::read(&source)
        .inspect_err(|refusal| console.error(&source, refusal))
        .or(Err(Failure::Reported))?;
    let recipient = |(id, name): (String, String)| Recipient {
        seed: student_seed(&id),
        student: Some(if name.is_empty() { id } else { format!("{name} ({id})") }),
    };
    Ok(ids.into_iter().zip(roster::names(&source)).map(recipient).collect())
}
