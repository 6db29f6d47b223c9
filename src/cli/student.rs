//! What the commands that a student works in share: opening saved progress, the full screen, and
//! leaving nothing unsaid at the end.

use std::io::{self, IsTerminal};
use std::rc::Rc;

use super::{Console, Failure, Outcome};
use crate::progress::Store;
use crate::study::{Drill, Study, SystemClock};
use crate::tui::{self, Context, Next};

/// Runs `work` on the user's progress. However it ends, any trouble with saving is reported, and
/// exam answers that are on no disk are printed.
pub fn studying(console: Console, work: impl FnOnce(&Rc<Study>) -> Outcome) -> Outcome {
    let study = Rc::new(Study::new(Store::of_user(), SystemClock::default()));
    let outcome = work(&study);
    console.warn_of_saving(&study);

    let stranded = study.stranded_answers();
    if stranded.is_empty() {
        return outcome;
    }
    if console.print_exactly(&format!("\n{}", stranded.join("\n"))).is_err() {
        console.note(&stranded.join("\n"));
    }
    let help = "copy them from above, from `format:` on, into a .yaml file, and hand that in";
    Err(Failure::refused("your exam answers could not be written to a file", help))
}

/// Runs the full-screen tutor on the screen that `open` gives.
pub fn full_screen(
    context: Context,
    console: Console,
    open: impl FnOnce(&mut Context) -> Next,
) -> Outcome {
    if !(io::stdin().is_terminal() && io::stdout().is_terminal()) {
        let help = "`checkbit --plain` works line by line, and `checkbit solve FILE` prints the \
                    worked solution";
        return Err(Failure::refused("the tutor needs a terminal", help));
    }

    let study = context.study.clone();
    let mut context = Context { ascii: console.ascii, ..context };
    let screen = open(&mut context);
    let outcome = tui::run(context, vec![screen]);

    // On the screen, any key will have closed a warning.
    study.store.repeat_warnings();
    outcome.map_err(|error| {
        Failure::refused(format!("the terminal failed: {error}"), "try `checkbit --plain`")
    })
}

pub fn run_drill(drill: Drill, study: &Rc<Study>, console: Console) -> Outcome {
    if console.plain {
        return super::plain::drill(drill, study, console);
    }
    full_screen(Context::new(study.clone()), console, |context| {
        tui::screens::drill::run(drill, context)
    })
}
