//! `checkbit list`

use super::{Console, Outcome};
use crate::export::json;
use crate::tasks::{self, Task};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit list
  checkbit list --json")]
pub struct Args {
    /// Print JSON, with each skill's task and keys
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args, console: Console) -> Outcome {
    let mut skills: Vec<&Task> = tasks::skills().collect();
    skills.sort_by_key(|task| task.topic);
    if args.json {
        return console.print_exactly(&json::skills(&skills));
    }
    let width = skills.iter().map(|task| task.skill.len()).max().unwrap_or(0);
    let topic = |tasks: &[&Task]| {
        let lines: String =
            tasks.iter().map(|task| format!("  {:width$}  {}\n", task.skill, task.title)).collect();
        format!("{}\n{lines}", tasks[0].topic.title())
    };
    console.print(
        &skills.chunk_by(|a, b| a.topic == b.topic).map(topic).collect::<Vec<_>>().join("\n"),
    )
}
