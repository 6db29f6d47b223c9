//! `checkbit export`

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::options::{Class, Variant};
use super::papers::Loader;
use super::{Console, Failure, Outcome};
use crate::codes::monitor::Monitor;
use crate::export::document::{Booklet, Edition, student_label};
use crate::export::moodle::Bank;
use crate::export::{html, latex, latex_text};
use crate::files::roster::Student;
use crate::files::{course, disk};
use crate::given::Refusal;
use crate::notation::text::{counted, excerpt, join};
use crate::problem::student::student_seed;
use crate::problem::{Instance, Paper, Problem, Source};

/// A warning names this many things at most.
const MOST_NAMED: usize = 8;
/// A little under PHP's default limit on an upload.
const UPLOAD_LIMIT: usize = 2_000_000;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit export quiz.yaml --to html --output paper.html
  checkbit export quiz.yaml --to latex --solutions --roster class.csv --output schemes.tex
  checkbit export quiz.yaml --to moodle --variants 50 --output bank.xml")]
#[command(mut_arg("roster", |roster| roster.conflicts_with_all(["seed", "student", "variants"])))]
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
    /// Write only the results, which fit on a page
    #[arg(long, conflicts_with = "solutions")]
    key: bool,
    #[command(flatten)]
    variant: Variant,
    #[command(flatten)]
    class: Class,
    /// The size of the pages [default: a4; in HTML, the printer's]
    #[arg(long, value_name = "SIZE", ignore_case = true, value_parser = ["a4", "letter"])]
    paper: Option<String>,
    /// For Moodle, write files of under 2 MB each: PATH, then PATH-2 and so on
    #[arg(long, requires = "output")]
    split: bool,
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
    /// An id, and a name that may be empty.
    student: Option<(String, String)>,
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

impl Args {
    /// Refuses, before any slow work, what clap cannot.
    fn check(&self) -> Outcome {
        if self.key && self.to == Format::Moodle {
            return Err(Failure::usage(
                "--key is for printed pages",
                "give --to html or --to latex",
            ));
        }
        if self.variants.is_some() && self.to != Format::Moodle {
            let help = "for a paper each, give --roster FILE";
            return Err(Failure::usage("--variants is only for --to moodle", help));
        }
        if let Some(path) = self.output.as_ref().filter(|path| !self.force && path.exists()) {
            return Err(disk::taken(path).into());
        }
        Ok(())
    }

    fn edition(&self) -> Edition {
        match (self.solutions, self.key) {
            (true, _) => Edition::Scheme,
            (_, true) => Edition::Key,
            _ => Edition::Questions,
        }
    }
}

pub fn run(args: Args, console: Console) -> Outcome {
    args.check()?;
    let export = Export::load(&args, console)?;
    let variants = args.variants.unwrap_or(1);
    let problems: usize = export.papers.iter().map(|(paper, _)| paper.problems.len()).sum();
    let progress =
        || (export.done.load(Relaxed), (problems * export.recipients.len()) as u64 * variants);

    let edition = args.edition();
    let size = args.paper.as_ref().map(|size| size.to_lowercase());
    let most = if args.split { UPLOAD_LIMIT } else { usize::MAX };
    let files = console.watching("Writing", progress, || match args.to {
        Format::Html => Outcome::Ok(vec![export.html(edition, size.as_deref())?]),
        Format::Latex => Ok(vec![export.latex(edition, size.as_deref().unwrap_or("a4"))?]),
        Format::Moodle => Ok(export.moodle(variants)?.files(most)),
    })?;

    if args.to == Format::Moodle && !args.split && files[0].len() > UPLOAD_LIMIT {
        let cause = format!(
            "this bank takes {} MB, and many sites accept only 2",
            files[0].len().div_ceil(1 << 20)
        );
        console
            .warn(&Source::default(), &Refusal::new(&None, cause, "add --split and --output PATH"));
    }
    match &args.output {
        Some(path) => save(path, &files, args.force, console),
        None => console.print_exactly(&files[0]),
    }
}

fn save(first: &Path, files: &[String], force: bool, console: Console) -> Outcome {
    let stem = first.file_stem().unwrap_or_default().to_string_lossy();
    let later =
        (2..=files.len()).map(|number| first.with_file_name(format!("{stem}-{number}.xml")));
    let paths: Vec<PathBuf> = [first.to_owned()].into_iter().chain(later).collect();
    if let Some(taken) = paths.iter().find(|path| !force && path.exists()) {
        return Err(disk::taken(taken).into());
    }

    for (path, text) in paths.iter().zip(files) {
        disk::save(path, text, force)?;
    }
    if let [_, .., last] = &paths[..] {
        console.note(&format!(
            "Wrote {} files, from {} to {}. Import each.",
            paths.len(),
            first.display(),
            last.display()
        ));
    }
    Ok(())
}

impl Export {
    /// A paper with a question missing must not reach a class, so any fault stops the export.
    fn load(args: &Args, console: Console) -> Outcome<Self> {
        let mut loader = Loader::new(console);
        let recipients = match loader.roster(&args.class) {
            Some(roster) => {
                let recipient = |Student { id, name, .. }| Recipient {
                    seed: student_seed(&id),
                    student: Some((id, name)),
                };
                roster.students.into_iter().map(recipient).collect()
            }
            None => vec![Recipient {
                student: args.variant.student.clone().map(|id| (id, String::new())),
                seed: args.variant.seed(),
            }],
        };
        loader.outcome()?;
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

    fn html(&self, edition: Edition, size: Option<&str>) -> Outcome<String> {
        let title = if let [(paper, _)] = &self.papers[..] { &paper.title } else { "Problems" };
        Ok(html::page(title, &self.booklets(edition, html::article)?, size))
    }

    fn latex(&self, edition: Edition, size: &str) -> Outcome<String> {
        let body = self.booklets(edition, latex::booklet)?;
        let named = |symbol: char| format!("{symbol} (U+{:04X})", u32::from(symbol));
        let help = "each is printed as its code point: reword the text, or use --to html";
        self.warn(
            "pdflatex cannot set",
            "character",
            latex_text::unset(&body).into_iter().map(named),
            help,
        );
        Ok(latex::document(&body, size))
    }

    fn booklets(&self, edition: Edition, write: fn(&Booklet) -> String) -> Outcome<String> {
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
                let student = student.as_ref().map(|(id, name)| (id.as_str(), name.as_str()));
                text += &write(&Booklet::new(paper, &instances, student, edition));
            }
        }
        Ok(text)
    }

    /// The variants of a random problem take consecutive seeds. A fixed problem is first as
    /// written, and then with new numbers where it can have them.
    fn moodle(&self, variants: u64) -> Outcome<Bank> {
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
                    let student = student.as_ref().filter(|_| index == 0 && problem.is_random());
                    let student = student.map(|(id, name)| student_label(id, name));
                    bank.question(own.as_ref().unwrap_or(first), student.as_deref());
                }
            }
        }
        let help =
            "Moodle would mark some of the right answers wrong, so the marks go to the other steps";
        self.warn("there is no blank for", "step", bank.unmarked.iter().cloned(), help);
        Ok(bank)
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
