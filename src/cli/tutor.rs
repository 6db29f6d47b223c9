//! `checkbit [FILE or DIR]`

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use super::options::Variant;
use super::{Console, Failure, Outcome};
use crate::files::Library;
use crate::files::disk::yaml_files;
use crate::progress::Store;
use crate::tui::screens::home;
use crate::tui::{self, Context, Next};

#[derive(clap::Args)]
pub struct Args {
    /// A problem file, or a folder of them [default: the built-in course]
    #[arg(value_name = "FILE or DIR")]
    pub path: Option<PathBuf>,
    #[command(flatten)]
    pub variant: Variant,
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
    if console.plain {
        return super::plain::library(&library, args.variant.seed(), &Store::of_user(), console);
    }
    let context = Context {
        library,
        seed: args.variant.seed(),
        store: Store::of_user(),
        ..Context::default()
    };
    full_screen(context, console, |context| vec![home::open(context)])
}

/// Runs the full-screen tutor on the screens that `open` gives.
pub fn full_screen(
    context: Context,
    console: Console,
    open: impl FnOnce(&mut Context) -> Vec<Next>,
) -> Outcome {
    if !(io::stdin().is_terminal() && io::stdout().is_terminal()) {
        let help = "`checkbit --plain` works line by line, and `checkbit solve FILE` prints the \
                    worked solution";
        return Err(Failure::refused("the tutor needs a terminal", help));
    }
    let mut context = Context { ascii: console.ascii, ..context };
    let screens = open(&mut context);
    tui::run(context, screens).map_err(|error| {
        Failure::refused(format!("the terminal failed: {error}"), "try `checkbit --plain`")
    })
}
