//! `checkbit plan`

use super::options::{self, Topics};
use super::student::{run_drill, studying};
use super::{Console, Failure, Outcome};
use crate::export::json;
use crate::export::text::joined;
use crate::progress::{Budget, Settings, Syllabus};
use crate::study::plan::Plan;
use crate::study::{Deck, Drill, Study};

#[derive(clap::Args)]
#[command(after_help = "The topics, hours and date are kept by --save, --check and --start.

Examples:
  checkbit plan --topic crc hamming --hours 3    See what fits in three hours
  checkbit plan --topic crc hamming --check      Find what you know already
  checkbit plan --start                          Work through today's share")]
pub struct Args {
    #[command(flatten)]
    topics: Topics,
    /// The hours that you have in all, or `none`
    #[arg(long, value_name = "H", allow_negative_numbers = true)]
    hours: Option<String>,
    /// The day of your exam, or `none`
    #[arg(long, value_name = "YYYY-MM-DD")]
    exam_date: Option<String>,
    /// Keep the topics, hours and date for later runs
    #[arg(long)]
    save: bool,
    /// Take the short check of what you know
    #[arg(long, conflicts_with_all = ["start", "json"])]
    check: bool,
    /// Work through today's share of the plan
    #[arg(long, conflicts_with = "json")]
    start: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args, console: Console) -> Outcome {
    studying(console, |study| {
        let settings = settings(&args, study)?;
        if args.save || args.check || args.start {
            study.store.set_plan(&settings);
        }

        if args.check {
            return run_drill(Drill::check(study, rand::random()), study, console);
        }
        if args.start {
            return run_drill(Drill::plan(study, rand::random()), study, console);
        }

        let plan = Plan::with(&settings, study);
        if args.json {
            return console.print_exactly(&json::plan(&plan));
        }
        let typesetter = console.typesetter();
        console.print(&format!("{}\n{}", joined(&typesetter.plan(&plan)), advice(study)))
    })
}

/// The saved settings, with whatever the flags change.
fn settings(args: &Args, study: &Study) -> Outcome<Settings> {
    let mut settings = study.store.settings();
    if !args.topics.topics.is_empty() {
        settings.syllabus = Syllabus::of(args.topics.topics.clone());
    }
    if let Some(hours) = &args.hours {
        let refuse =
            |why| Failure::usage(format!("--hours: {why}"), "`--hours none` lifts the limit");
        settings.budget = Budget::read(hours, study.now()).map_err(refuse)?;
    }
    if let Some(date) = &args.exam_date {
        settings.exam_date = options::exam_date(date, study)?;
    }
    Ok(settings)
}

fn advice(study: &Study) -> String {
    let next = match Plan::wants_check(study) {
        true => "Add --check to find what you can leave out, or --start to begin.",
        false => "Add --start to go on.",
    };
    format!(
        "{next}\n`checkbit drill --cards` sets written questions: {}.\n",
        Deck::of(study).outlook()
    )
}
