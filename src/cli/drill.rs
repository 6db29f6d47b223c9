//! `checkbit drill`

use super::options::{self, Conventions, HowMuchHelp, Topics};
use super::student::{full_screen, run_drill, studying};
use super::{Console, Outcome};
use crate::given::Level;

use crate::study::{Drill, Request, mistakes};
use crate::tui::Context;
use crate::tui::screens::drill;

#[derive(clap::Args)]
#[command(after_help = "Conventions and the exam date are kept for later drills.

Examples:
  checkbit drill                                Whatever is due or weakest
  checkbit drill divide --level 2 --seed 42     The same problems for everyone
  checkbit drill --order low-first --exam-date 2030-06-14")]
pub struct Args {
    /// The skills to drill, as `checkbit list` names them [default: what is due or weakest]
    #[arg(value_name = "SKILL")]
    skills: Vec<String>,
    #[command(flatten)]
    topics: Topics,
    /// Work a fresh problem of each skill that lost marks last time
    #[arg(long, conflicts_with_all = ["skills", "topics", "seed", "level", "cards"])]
    mistakes: bool,
    /// Answer the written questions and formula cards that are due
    #[arg(long, conflicts_with_all = ["skills", "topics", "seed", "level"])]
    cards: bool,
    /// How hard, from 1 to 3 [default: follows your results; 2 with --seed]
    #[arg(long, value_parser = options::level())]
    level: Option<Level>,
    /// The same seed gives the same problems, whatever your results
    #[arg(long, value_name = "NUMBER")]
    seed: Option<u64>,
    /// Bring every skill up for review before this day, or `none`
    #[arg(long, value_name = "YYYY-MM-DD")]
    exam_date: Option<String>,
    #[command(flatten)]
    help: HowMuchHelp,
    #[command(flatten)]
    conventions: Conventions,
}

pub fn run(args: Args, console: Console) -> Outcome {
    let request = Request {
        skills: options::skills(&args.skills)?,
        topics: args.topics.topics.clone(),
        level: args.level,
        seed: args.seed,
    };

    studying(console, |study| {
        args.help.apply(study, console);
        let store = &study.store;
        if let Some(text) = &args.exam_date {
            store.set_exam_date(options::exam_date(text, study)?);
        }
        let convention = args.conventions.over(store.settings().convention.unwrap_or_default());
        if args.conventions.is_given() {
            store.set_convention(convention);
        }

        if args.cards {
            return run_drill(Drill::cards(study), study, console);
        }
        if args.mistakes {
            return run_drill(
                Drill::mistakes(mistakes(study), study, rand::random()),
                study,
                console,
            );
        }
        if console.plain {
            return run_drill(Drill::new(request, convention, rand::random()), study, console);
        }
        full_screen(Context::new(study.clone()), console, |context| drill::start(request, context))
    })
}
