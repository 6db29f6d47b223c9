//! `checkbit ask`

use std::path::PathBuf;

use super::options::{HowMuchHelp, Variant};
use super::papers::Loader;
use super::student::{full_screen, studying};
use super::{Console, Failure, Outcome};
use crate::export::{json, text};
use crate::files::{self, disk, write};
use crate::problem::Paper;
use crate::study::RolledProblem;

use crate::tui::{Context, screens};

#[derive(clap::Args)]
#[command(after_help = "The keys are those of a problem file: the code's, the task's and the \
                        conventions.
G, H, P, g, h, m and r stand for the keys that a textbook would mean by them, and g1, g2 and so on
for the generators of a convolutional code.

Examples:
  checkbit ask divide dividend=x^6+x^5+x^3 divisor=x^3+x+1
  checkbit ask encode n=7 g=x^3+x+1 m=1101 order=low-first --solve
  checkbit ask decode 'G=100110; 010011; 001101' r=110011 --save homework.yaml")]
pub struct Args {
    /// A task or a skill, such as `encode`
    task: String,
    /// The givens
    #[arg(value_name = "KEY=VALUE", value_parser = pair)]
    pairs: Vec<(String, String)>,
    /// Print the working, and do not open the tutor
    #[arg(long)]
    solve: bool,
    /// Print the solution as JSON, and do not open the tutor
    #[arg(long)]
    json: bool,
    /// Write the problem to a file, and do not open the tutor
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Replace the saved file if it exists
    #[arg(long, requires = "save")]
    force: bool,
    #[command(flatten)]
    variant: Variant,
    #[command(flatten)]
    help: HowMuchHelp,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("write key=value, in quotes if it has spaces")?;
    Ok((key.into(), value.into()))
}

pub fn run(args: Args, console: Console) -> Outcome {
    let problem = files::ask(&args.task, args.pairs.iter().map(|(key, value)| (&**key, &**value)))?;
    let problem = if args.save.is_some() { problem.in_newest_format() } else { problem };
    let paper = Paper { problems: vec![problem], ..Paper::default() };
    let instance = Loader::new(console)
        .instances(&paper, args.variant.seed())
        .pop()
        .ok_or(Failure::Reported)?;
    if let Some(path) = &args.save {
        disk::save(path, &write::file(&paper), args.force)?;
        console.note(&format!("Saved. To work through it, run: checkbit {}", path.display()));
    }
    match args {
        Args { json: true, .. } => console.print_exactly(&json::solutions(&[instance])),
        Args { solve: true, .. } => {
            console.print(&text::solution(&instance, console.width(), console.ascii))
        }
        Args { save: Some(_), .. } => Ok(()),
        _ => studying(console, |study| {
            args.help.apply(study, console);
            let rolled = RolledProblem::loose(instance);
            if console.plain {
                return super::plain::one(rolled, study, console);
            }
            full_screen(Context::new(study.clone()), console, |context| {
                screens::problem::open(rolled, None, context)
            })
        }),
    }
}
