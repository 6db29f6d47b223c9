//! `checkbit check`

use std::path::PathBuf;

use super::options::Variant;
use super::papers::Loader;
use super::{Console, Outcome};
use crate::codes::monitor::Monitor;
use crate::files::Loaded;
use crate::given::Refusal;
use crate::grading::keys;
use crate::notation::text::counted;
use crate::problem::spread::Spread;
use crate::problem::{Format, Paper, Problem};

const FORMAT_2_NEWS: &str = "note: with `format: 2`, steps are weighted by their work, \
                             follow-through is only for a student's own slip, and variants take \
                             about the same work. It changes marks and random numbers, so leave a \
                             quiz that has been sat as it is.";

#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit check quiz.yaml
  checkbit check week1/ week2/ --variants 500")]
pub struct Args {
    /// Problem files, or folders of them
    #[arg(value_name = "FILE or DIR", required = true)]
    paths: Vec<PathBuf>,
    /// How many variants of each random problem to try
    #[arg(long, value_name = "N", default_value_t = 50, conflicts_with = "Variant")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=100_000))]
    variants: u64,
    #[command(flatten)]
    variant: Variant,
}

#[derive(Default)]
struct Findings {
    errors: Vec<Refusal>,
    warnings: Vec<Refusal>,
    spread: Spread,
}

#[derive(Default)]
struct Totals {
    files: usize,
    problems: usize,
    keys: usize,
    any_random: bool,
    has_format_1: bool,
}

impl Totals {
    fn add(&mut self, paper: &Paper, problems: &[&Problem]) {
        let parts = problems.iter().flat_map(|problem| &problem.parts);
        self.files += 1;
        self.problems += problems.len();
        self.keys += parts.map(|part| part.expect.len()).sum::<usize>();
        self.any_random |= paper.is_random();
        self.has_format_1 |= paper.format() == Format::One;
    }

    fn summary(&self, variants: usize, loader: &Loader) -> String {
        let mut checked =
            format!("{}, {}", counted(self.problems, "problem"), counted(self.keys, "key"));
        if self.any_random {
            checked += &format!(", {}", counted(variants, "variant"));
        }

        let mut found = match loader.errors {
            0 => "no errors".into(),
            count => counted(count, "error"),
        };
        if loader.warnings > 0 {
            found += &format!(", {}", counted(loader.warnings, "warning"));
        }
        format!("Checked {} ({checked}): {found}.\n", counted(self.files, "file"))
    }
}

pub fn run(args: Args, console: Console) -> Outcome {
    let seeds = args.variant.chosen().map_or(1..=args.variants, |seed| seed..=seed);
    let mut loader = Loader::new(console);
    let mut totals = Totals::default();
    for path in &args.paths {
        for loaded in loader.files(path) {
            let all = loaded.paper.problems.iter().chain(&loaded.damaged);
            let all: Vec<&Problem> = all.flat_map(Problem::alternatives).collect();
            let found =
                loader.solving(&all, |problem, monitor| inspect(problem, seeds.clone(), monitor));
            report(&loaded, &found, &mut loader);

            let spreads = all
                .iter()
                .zip(&found)
                .filter_map(|(problem, found)| found.spread.describe(&problem.id));
            spreads.for_each(|spread| console.note(&format!("note: {spread}")));
            totals.add(&loaded.paper, &all);
        }
    }
    if totals.has_format_1 && loader.errors == 0 {
        console.note(FORMAT_2_NEWS);
    }

    let printed = console.print(&totals.summary(seeds.count(), &loader));
    loader.outcome().and(printed)
}

/// Errors and then warnings, each in the order of the file.
fn report(loaded: &Loaded, found: &[Findings], loader: &mut Loader) {
    let place = |refusal: &&Refusal| refusal.at.as_ref().map(|at| at.start);

    let mut errors: Vec<&Refusal> = found.iter().flat_map(|found| &found.errors).collect();
    errors.extend(&loaded.errors);
    errors.sort_by_key(place);
    loader.report(&loaded.paper.source, errors);

    let mut warnings: Vec<&Refusal> = found.iter().flat_map(|found| &found.warnings).collect();
    warnings.extend(&loaded.warnings);
    warnings.sort_by_key(place);
    loader.warn(&loaded.paper.source, warnings);
}

/// Tries variants until one has an error.
fn inspect(problem: &Problem, seeds: impl Iterator<Item = u64>, monitor: &Monitor) -> Findings {
    let mut findings = Findings::default();
    for seed in seeds.take(if problem.is_random() { usize::MAX } else { 1 }) {
        let examined = problem.examine(seed, monitor);
        findings.errors = examined.faults;
        if let Some(instance) = &examined.instance {
            findings.errors.extend(keys::verify(instance));
            if problem.is_random() {
                findings.spread.add(instance);
            }
            if findings.warnings.is_empty() {
                findings.warnings.extend(problem.variant_warnings(instance, monitor));
                findings.warnings.extend(keys::idle_feedback(instance));
            }
        }
        if !findings.errors.is_empty() {
            for error in findings.errors.iter_mut().filter(|_| problem.is_random()) {
                error.cause += &format!(" (with --seed {seed})");
            }
            break;
        }
    }
    findings.warnings.extend(problem.ignored_limits(monitor));
    findings
}
