//! `checkbit grade`

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::options::Variant;
use super::papers::Loader;
use super::{Console, Failure, Outcome};
use crate::codes::monitor::Monitor;
use crate::export::grades;
use crate::files::read_source;
use crate::files::{HandIn, StepIds, disk};
use crate::given::{Refusal, Result};
use crate::grading::gradebook::{Gradebook, Marked, Unmarked};
use crate::layout::Typesetter;
use crate::notation::text::excerpt;
use crate::problem::outline::Outline;
use crate::problem::variant::{student_key, student_seed};
use crate::problem::{Answers, Instance, Paper, Source};

/// Mark answer files
#[derive(clap::Args)]
#[command(after_help = "Each hand-in is marked against the variant that it names, or else the \
                        student's own.
--seed or --student marks them all against that one variant.

Examples:
  checkbit grade quiz.yaml s1024.yaml
  checkbit grade quiz.yaml hand-ins/ --roster class.csv --csv > marks.csv")]
pub struct Args {
    /// The problem file
    #[arg(value_name = "FILE")]
    paper: PathBuf,
    /// Answer files, or folders of them
    #[arg(value_name = "ANSWERS", required = true)]
    answers: Vec<PathBuf>,
    /// Print JSON, with the verdict on every step
    #[arg(long, conflicts_with = "csv")]
    json: bool,
    /// Print CSV, for a spreadsheet
    #[arg(long)]
    csv: bool,
    /// The class list, to find who has not handed in
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Also mark hand-ins that were written before the paper's numbers were edited
    #[arg(long)]
    any_paper: bool,
    #[command(flatten)]
    variant: Variant,
}

/// One answer file on its way to a result.
struct Entry {
    source: Source,
    warnings: Vec<Refusal>,
    hand_in: Result<HandIn>,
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
    let roster = args.roster.as_deref().and_then(|path| loader.roster(path));
    loader.outcome()?;

    let paths = answer_files(&args, &mut loader);
    let marker = Marker {
        args: &args,
        fingerprint: paper.fingerprint(),
        paper: &paper,
        usual: &usual,
        done: AtomicU64::new(0),
    };
    let progress = || (marker.done.load(Relaxed), 2 * paths.len() as u64);
    let entries = console.watching("Marking", progress, || marker.mark_all(&paths));

    let mut book =
        Gradebook { paper: &paper, results: Vec::new(), unmarked: Vec::new(), missing: Vec::new() };
    let listed: Option<HashSet<String>> =
        roster.as_ref().map(|ids| ids.iter().map(|id| student_key(id)).collect());
    let mut first_files = HashMap::new();
    for (Entry { source, mut warnings, .. }, marked) in entries {
        match marked.and_then(|marked| unless_repeated(marked, &mut first_files)) {
            Ok(marked) => {
                if listed
                    .as_ref()
                    .is_some_and(|listed| !listed.contains(&student_key(&marked.student)))
                {
                    let cause =
                        format!("the student `{}` is not on the roster", excerpt(&marked.student));
                    warnings.push(Refusal::new(&None, cause, "it is marked, but check the id"));
                }
                loader.warn(&source, &warnings);
                book.results.push(marked);
            }
            Err(refusal) => {
                loader.report(&source, [&refusal]);
                book.unmarked.push(Unmarked { file: source.name, reason: refusal.cause });
            }
        }
    }
    book.missing = roster
        .into_iter()
        .flatten()
        .filter(|id| !first_files.contains_key(&student_key(id)))
        .collect();
    let printed = match (args.json, args.csv) {
        (true, _) => console.print_exactly(&grades::json(&book)),
        (_, true) => console.print_exactly(&grades::csv(&book)),
        _ => console.print(&grades::table(
            &book,
            Typesetter { width: console.width(), ascii: console.ascii },
        )),
    };
    loader.outcome().and(printed)
}

/// A folder may also hold the paper and the roster. Any other file in it may be someone's work, so
/// it is named.
fn answer_files(args: &Args, loader: &mut Loader) -> Vec<PathBuf> {
    let inputs = [Some(&args.paper), args.roster.as_ref()].into_iter().flatten();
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

fn unless_repeated(marked: Marked, first_files: &mut HashMap<String, String>) -> Result<Marked> {
    if let Some(first) = first_files.get(&student_key(&marked.student)) {
        let cause = format!(
            "this is a duplicate hand-in from `{}`, and only {first} is marked",
            excerpt(&marked.student)
        );
        return Err(Refusal::new(&None, cause, "remove the one that should not count"));
    }
    first_files.insert(student_key(&marked.student), marked.file.clone());
    Ok(marked)
}

struct Marker<'a> {
    args: &'a Args,
    paper: &'a Paper,
    fingerprint: String,
    /// The paper solved once, of which the problems without random values serve everyone.
    usual: &'a [Instance],
    /// Files read, plus files marked.
    done: AtomicU64,
}

impl Marker<'_> {
    /// Marks the files, and keeps their order. Each variant is solved once.
    fn mark_all(&self, paths: &[PathBuf]) -> Vec<(Entry, Result<Marked>)> {
        let entries: Vec<Entry> = paths.par_iter().map(|path| self.read(path)).collect();
        let (is_random, mut by_seed) =
            (self.paper.is_random(), BTreeMap::<u64, Vec<(usize, Entry)>>::new());
        for (index, mut entry) in entries.into_iter().enumerate() {
            let seed = if is_random { self.seed_of(&mut entry) } else { 0 };
            by_seed.entry(seed).or_default().push((index, entry));
        }
        let mut marked: Vec<_> = by_seed
            .into_par_iter()
            .flat_map(|(seed, group)| self.mark_variant(seed, group))
            .collect();
        marked.sort_by_key(|(index, _)| *index);
        marked.into_iter().map(|(_, result)| result).collect()
    }

    fn read(&self, path: &Path) -> Entry {
        let (mut source, mut warnings) = (Source::new(path.display().to_string(), ""), Vec::new());
        let hand_in = read_source(path).and_then(|read| {
            source = read;
            let hand_in;
            (hand_in, warnings) = HandIn::read(&mut source)?;
            Ok(hand_in)
        });
        self.done.fetch_add(1, Relaxed);
        Entry { source, warnings, hand_in }
    }

    /// The answers in the paper's present words, and warnings about them.
    fn answers(
        &self,
        hand_in: &HandIn,
        ids: &StepIds,
        instances: &[&Instance],
    ) -> Result<(Answers, Vec<Refusal>)> {
        if hand_in.paper.as_ref().is_none_or(|paper| *paper == self.fingerprint) {
            return hand_in.answers_to(ids);
        }

        let outline = Outline::of(&self.paper.problems, instances.iter().copied());
        if !self.args.any_paper {
            hand_in.check_against(&outline)?;
        }
        let (mut answers, warnings) = hand_in.answers_to(ids)?;
        hand_in.outline.reword(&mut answers, &outline);
        Ok((answers, warnings))
    }

    fn seed_of(&self, entry: &mut Entry) -> u64 {
        let Ok(hand_in) = &entry.hand_in else { return self.args.variant.seed() };
        let (own, forced) = (student_seed(&hand_in.student), self.args.variant.chosen());
        if let Some(stated) = hand_in.seed.filter(|&stated| stated != forced.unwrap_or(own)) {
            let (cause, help) = match forced {
                Some(forced) => (
                    format!("but is marked against variant {forced}"),
                    "to use its own, leave out --seed and --student",
                ),
                None => (
                    "which is not the student's own".into(),
                    "it is marked against that variant. If everyone had it, say so with --seed",
                ),
            };
            entry.warnings.push(Refusal::new(
                &None,
                format!("this hand-in names variant {stated}, {cause}"),
                help,
            ));
        }
        forced.or(hand_in.seed).unwrap_or(own)
    }

    fn mark_variant(
        &self,
        seed: u64,
        group: Vec<(usize, Entry)>,
    ) -> Vec<(usize, (Entry, Result<Marked>))> {
        let roll = |(problem, usual): (&crate::problem::Problem, &Instance)| {
            usual
                .seed
                .filter(|&usual| usual != seed)
                .map(|_| problem.instance(seed, &Monitor::default()))
                .transpose()
        };
        let rolled: Result<Vec<Option<Instance>>> =
            self.paper.problems.iter().zip(self.usual).map(roll).collect();
        let variant = rolled.as_ref().map(|rolled| {
            let instances: Vec<&Instance> = rolled
                .iter()
                .zip(self.usual)
                .map(|(own, usual)| own.as_ref().unwrap_or(usual))
                .collect();
            (StepIds::new(instances.iter().copied()), instances)
        });
        let mark = |entry: &mut Entry| {
            let hand_in =
                entry.hand_in.as_mut().map(std::mem::take).map_err(|refusal| refusal.clone())?;
            let (ids, instances) = variant.as_ref().map_err(|refusal| {
                Refusal::new(
                    &None,
                    format!("variant {seed} of the paper is refused: {refusal}"),
                    &refusal.help,
                )
            })?;
            let (answers, unknown) = self.answers(&hand_in, ids, instances)?;
            entry.warnings.extend(unknown);
            Ok(Marked::new(&hand_in.student, &entry.source.name, self.paper, instances, &answers))
        };
        let one = |(index, mut entry): (usize, Entry)| {
            let marked = mark(&mut entry);
            self.done.fetch_add(1, Relaxed);
            (index, (entry, marked))
        };
        group.into_par_iter().map(one).collect()
    }
}
