//! `checkbit schema` and `checkbit completions`, which teach editors and shells about checkbit.

use clap::CommandFactory;

use super::{Cli, Console, Outcome};
use crate::export::schema;

#[derive(clap::Args)]
#[command(after_help = "Example:
  checkbit schema > checkbit.schema.json

Then make this the first line of a problem file:
  # yaml-language-server: $schema=checkbit.schema.json")]
pub struct Schema {}

#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit completions bash > ~/.local/share/bash-completion/completions/checkbit
  checkbit completions fish > ~/.config/fish/completions/checkbit.fish")]
pub struct Completions {
    #[arg(ignore_case = true)]
    shell: clap_complete::Shell,
}

pub fn schema(console: Console) -> Outcome {
    console.print_exactly(&schema::document())
}

pub fn completions(args: Completions, console: Console) -> Outcome {
    // clap_complete panics if its output is closed, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "checkbit", &mut script);
    console.print_exactly(&String::from_utf8_lossy(&script))
}
