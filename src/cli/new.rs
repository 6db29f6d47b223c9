//! `checkbit new`

use std::path::PathBuf;

use super::{Console, Outcome};
use crate::files::disk;

const STARTER: &str = include_str!("../../assets/starter.yaml");

#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit new
  checkbit new week7.yaml")]
pub struct Args {
    /// The file to write, or - for standard output
    #[arg(value_name = "FILE", default_value = "quiz.yaml")]
    path: PathBuf,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

pub fn run(Args { mut path, force }: Args, console: Console) -> Outcome {
    if path.as_os_str() == "-" {
        return console.print_exactly(STARTER);
    }
    if path.is_dir() {
        path.push("quiz.yaml");
    }
    disk::save(&path, STARTER, force)?;
    console.note(&format!("Wrote {0}. Edit it, and then run: checkbit check {0}", path.display()));
    Ok(())
}
