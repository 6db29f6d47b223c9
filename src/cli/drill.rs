//! `checkbit drill`

use super::options::{self, Conventions};
use super::tutor::full_screen;
use super::{Console, Failure, Outcome};
use crate::given::Level;
use crate::progress::{self, Drill, Request, Settings, Store};
use crate::tui::Context;
use crate::tui::screens::drill;

/// Practise on an endless run of fresh problems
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
    conventions: Conventions,
}

pub fn run(args: Args, console: Console) -> Outcome {
    let skills: Result<Vec<_>, _> = args.skills.iter().map(|name| options::skill(name)).collect();
    let request =
        Request { skills: skills.map_err(Failure::Usage)?, level: args.level, seed: args.seed };
    let exam_date =
        args.exam_date.map(|text| Settings::read_exam_date(&text, progress::now().date_naive()));
    let exam_date = exam_date.transpose().map_err(|why| {
        Failure::usage(format!("--exam-date: {why}"), "`--exam-date none` clears it")
    })?;

    let store = Store::of_user();
    if let Some(date) = exam_date {
        store.set_exam_date(date);
    }
    if args.conventions.is_given() {
        store
            .set_convention(args.conventions.over(store.settings().convention.unwrap_or_default()));
    }
    if console.plain {
        let drill =
            Drill::new(request, store.settings().convention.unwrap_or_default(), rand::random());
        return super::plain::drill(drill, &store, console);
    }
    full_screen(Context { store, ..Context::default() }, console, |context| {
        vec![drill::start(request, context)]
    })
}
