//! `checkbit stats`

use std::io;

use super::student::studying;
use super::{Console, Failure, Outcome};
use crate::export::stats::json;
use crate::export::text::joined;
use crate::layout::{Line, Tone};
use crate::notation::text::{excerpt, join};
use crate::progress::{Stats, Store};
use crate::study::Study;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit stats
  checkbit stats --json
  checkbit stats --reset quiz.yaml#encoder    Forget one problem
  checkbit stats --reset --yes                Forget everything")]
pub struct Args {
    /// Print JSON
    #[arg(long, conflicts_with = "reset")]
    json: bool,
    /// Forget one problem (its id, FILE#ID, or a skill for its drills) or, with no name,
    /// everything
    #[arg(long, value_name = "PROBLEM")]
    reset: Option<Option<String>>,
    /// Reset without asking
    #[arg(long, short, requires = "reset")]
    yes: bool,
}

pub fn run(args: Args, console: Console) -> Outcome {
    studying(console, |study| match &args.reset {
        Some(name) => reset(study, name.as_deref(), args.yes, console),
        None if args.json => {
            console.print_exactly(&json(&study.store.stats(study.now()), &study.store.standings()))
        }
        None => console.print(&report(&study.store.stats(study.now()), console)),
    })
}

fn report(stats: &Stats, console: Console) -> String {
    let typesetter = console.typesetter();
    if stats.skills().all(|skill| skill.practised == 0) && stats.slips.is_empty() {
        return "Nothing is finished yet. Run `checkbit` for the course, or `checkbit drill` for \
                fresh problems.\n"
            .into();
    }
    let skills =
        typesetter.skill_table(stats, |topic| topic.skills.iter().any(|skill| skill.practised > 0));
    let lines = [typesetter.wrap(&stats.outlook(), Tone::Plain), typesetter.charts(stats), skills]
        .join(&Line::default());
    joined(&lines)
}

fn reset(study: &Study, name: Option<&str>, is_confirmed: bool, console: Console) -> Outcome {
    let store = &study.store;
    let key = name.map(|name| saved_key(store, name)).transpose()?;
    let what = key.as_ref().map_or("all progress".into(), |key| format!("the progress on {key}"));
    if !is_confirmed {
        console.note(&format!("Forget {what}? This cannot be undone. Type yes to go ahead."));
        let reply = io::stdin().lines().next().and_then(Result::ok).unwrap_or_default();
        if !["y", "yes"].contains(&reply.trim().to_lowercase().as_str()) {
            return Err(Failure::refused("nothing was reset", "answer yes, or add --yes"));
        }
    }
    match &key {
        Some(key) => store.reset_problem(key, study.now()),
        None => store.reset_everything(),
    }
    if !store.is_on_disk() {
        return Err(Failure::refused("nothing was reset", "the saved progress must be writable"));
    }
    console.note(&format!("Forgot {what}."));
    Ok(())
}

fn saved_key(store: &Store, name: &str) -> Outcome<String> {
    match &store.problems_named(name)[..] {
        [key] => Ok(key.clone()),
        [] => Err(Failure::refused(
            format!("nothing is saved for `{}`", excerpt(name)),
            "`checkbit stats --json` lists the problems",
        )),
        keys => Err(Failure::refused(
            format!("`{}` names more than one problem", excerpt(name)),
            format!("use one of: {}", join(keys, ", ")),
        )),
    }
}
