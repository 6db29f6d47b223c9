//! `checkbit solve`

use std::path::PathBuf;

use super::options::Variant;
use super::papers::Loader;
use super::{Console, Failure, Outcome};
use crate::export::{json, text};
use crate::given::Refusal;
use crate::notation::text::keyword;
use crate::problem::{Instance, Paper};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit solve quiz.yaml
  checkbit solve quiz.yaml --problem encoder --student s1024
  checkbit solve quiz.yaml --json")]
pub struct Args {
    /// A problem file, or a folder of them
    #[arg(value_name = "FILE")]
    path: PathBuf,
    /// Solve only the problem with this id
    #[arg(long, value_name = "ID")]
    problem: Option<String>,
    /// Print JSON, for scripts
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    variant: Variant,
}

pub fn run(args: Args, console: Console) -> Outcome {
    let mut loader = Loader::new(console);
    let mut papers = loader.papers(&args.path);
    if let Some(id) = &args.problem {
        keep_only(&mut papers, id)
            .map_err(|refusal| loader.outcome().err().unwrap_or(Failure::Usage(refusal)))?;
    }
    let instances: Vec<Instance> =
        papers.iter().flat_map(|paper| loader.instances(paper, args.variant.seed())).collect();
    if args.json {
        // A script must not mistake part of a paper for the whole.
        loader.outcome()?;
        return console.print_exactly(&json::solutions(&instances));
    }
    let width = console.width();
    let printed = instances.iter().enumerate().try_for_each(|(index, instance)| {
        let gap = if index == 0 { "" } else { "\n" };
        console.print(&format!("{gap}{}", text::solution(instance, width, console.ascii)))
    });
    loader.outcome().and(printed)
}

fn keep_only(papers: &mut [Paper], id: &str) -> Result<(), Refusal> {
    let wanted = keyword(id);
    let ids: Vec<&str> =
        papers.iter().flat_map(|paper| &paper.problems).map(|problem| &*problem.id).collect();
    if !ids.iter().any(|id| keyword(id) == wanted) {
        return Err(Refusal::unknown(&None, "problem", id, &ids));
    }
    papers
        .iter_mut()
        .for_each(|paper| paper.problems.retain(|problem| keyword(&problem.id) == wanted));
    Ok(())
}
