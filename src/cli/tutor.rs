//! `checkbit [FILE or DIR]`

use std::path::PathBuf;

use super::options::{HowMuchHelp, Variant};
use super::student::{full_screen, studying};
use super::{Console, Failure, Outcome, plain};
use crate::files::Library;
use crate::files::disk::yaml_files;

use crate::tui::Context;
use crate::tui::screens::home;

#[derive(clap::Args)]
pub struct Args {
    /// A problem file, or a folder of them [default: the built-in course]
    #[arg(value_name = "FILE or DIR")]
    pub path: Option<PathBuf>,
    #[command(flatten)]
    pub variant: Variant,
    #[command(flatten)]
    help: HowMuchHelp,
}

pub fn run(args: Args, console: Console) -> Outcome {
    let library = match &args.path {
        Some(path) => Library::of_files(&yaml_files(path)?),
        None => Library::course(),
    };
    if library.addresses().next().is_none() {
        library
            .shelves
            .iter()
            .flat_map(|shelf| &shelf.mistakes)
            .for_each(|mistake| console.note(mistake));
        return Err(Failure::refused(
            "there is no problem here to work on",
            "`checkbit new` writes a starter file",
        ));
    }

    let seed = args.variant.seed();
    studying(console, |study| {
        args.help.apply(study, console);
        if console.plain {
            return plain::library(&library, seed, study, console);
        }
        let context = Context { library, seed, ..Context::new(study.clone()) };
        full_screen(context, console, |context| home::open(context))
    })
}
