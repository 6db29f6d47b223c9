//! `checkbit [FILE or DIR]`

use std::path::PathBuf;

use super::options::Variant;
use super::{Console, Failure, Outcome};

#[derive(clap::Args)]
pub struct Args {
    /// A problem file, or a folder of them [default: the built-in course]
    #[arg(value_name = "FILE or DIR")]
    pub path: Option<PathBuf>,
    #[command(flatten)]
    pub variant: Variant,
}

pub fn run(_: Args, _: Console) -> Outcome {
    Err(Failure::refused("the tutor needs a terminal", "`checkbit solve FILE` prints the worked solution"))
}
