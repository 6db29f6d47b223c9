//! Starting a run of problems, and moving from one of them to the next.

use super::{problem, report, settings};
use crate::study::{Drill, Request, mistakes};
use crate::tui::screen::{Context, Next};

pub const REDO_HELP: &str = "Work a fresh problem of each skill that lost marks";
pub const CARDS_HELP: &str = "Answer the written questions and formula cards that are due";

/// Starts a run. The first one ever asks for the course's conventions.
pub fn start(request: Request, context: &mut Context) -> Next {
    let Some(convention) = context.study.store.settings().convention else {
        return settings::open(Some(request), context);
    };
    run(Drill::new(request, convention, rand::random()), context)
}

pub fn run(drill: Drill, context: &mut Context) -> Next {
    context.drill = Some(drill);
    next(context)
}

pub fn redo_mistakes(context: &mut Context) -> Next {
    let skills = mistakes(&context.study);
    if skills.is_empty() {
        context.notice =
            Some("There is nothing to redo: no skill lost marks the last time.".into());
        return Next::Stay;
    }
    run(Drill::mistakes(skills, &context.study, rand::random()), context)
}

pub fn cards(context: &mut Context) -> Next {
    run(Drill::cards(&context.study), context)
}

/// Opens the run's next problem, or the summary of its round.
pub fn next(context: &mut Context) -> Next {
    let Some(drill) = &mut context.drill else { return Next::Stay };
    match drill.next(&context.study) {
        Ok(Some(rolled)) => problem::open(rolled, None, context),
        Ok(None) => report::open(drill.report(&context.study)),
        Err(refusal) => {
            context.notice = Some(format!("No problem could be set: {refusal}."));
            Next::Stay
        }
    }
}
