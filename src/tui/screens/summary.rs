//! A finished problem: its marks, its slips and the worked solution.

use crate::problem::AskedStep;
use ratatui::layout::Rect;
use std::cell::OnceCell;

use super::{drill, problem};
use crate::files::Address;
use crate::layout::{Line, Tone, Typesetter};
use crate::step::Detail;
use crate::step::Step;
use crate::study::{RolledProblem, Sitting};
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Next, Screen};

const LONGEST_TABLE: usize = 256;

pub struct Summary {
    rolled: RolledProblem,
    address: Option<Address>,
    heading: (String, String),
    page: Page,
}

pub fn open(sitting: &Sitting, address: Option<Address>, context: &Context) -> Next {
    let tutor = sitting.tutor();
    let rolled = sitting.rolled().clone();
    let drilled = rolled.level().map(|_| context.study.store.skill_stats(context.study.now()));
    let finished = tutor.clone();
    // The tutor's steps are the solver's, until they go on from a choice of the student's.
    let is_free = |asked: &AskedStep| asked.step.open_ended || asked.step.accepted.len() > 1;
    let first_free = tutor.steps().iter().position(is_free);
    let solved = OnceCell::new();

    let page = Page::in_pieces(1 + tutor.steps().len(), move |typesetter, piece, lines| {
        let instance = finished.instance();
        let Some(index) = piece.checked_sub(1) else {
            let skill = instance.parts[0].task.skill;
            lines.extend(typesetter.result(&finished));
            lines.extend(drilled.iter().flat_map(|stats| typesetter.skill_standing(skill, stats)));
            lines.extend([Line::default(), Line::new("Worked solution", Tone::Lit)]);
            lines.extend(typesetter.paper_heading(instance));
            return;
        };

        let steps = match first_free {
            Some(free) if index >= free => solved.get_or_init(|| instance.solution(Detail::Full)),
            _ => finished.steps(),
        };
        let step = &steps[index].step;
        typesetter.add_to_paper(lines, instance, index, |number| worked(typesetter, number, step));
    });
    Next::push(Summary { rolled, address, heading: problem::heading(sitting, 0), page })
}

impl Summary {
    fn next_problem(&mut self, context: &mut Context) -> Next {
        match self.address.as_ref().and_then(|address| context.library.after(address)) {
            Some(next) => problem::open_at(next, context).instead(),
            None if self.rolled.turn.is_some() => drill::next(context).instead(),
            None => Next::Close,
        }
    }
}

impl Screen for Summary {
    fn heading(&self, _: &Context) -> (String, String) {
        self.heading.clone()
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let renumber = |summary: &mut Self, context: &mut Context| {
            problem::with_new_numbers(summary.rolled.clone(), summary.address.clone(), context)
        };
        let retry = |summary: &mut Self, context: &mut Context| {
            problem::retry(&summary.rolled, summary.address.clone(), context)
        };
        let is_drill = self.rolled.turn.is_some();

        let mut commands = Vec::new();
        if self.rolled.instance.can_renumber() && !is_drill {
            let help = "The same problem with new numbers";
            commands.push(Command::new(Key::Ctrl('n'), "new numbers", help, renumber));
        }
        if self.address.is_some() || is_drill {
            let help = "Go on to the next problem";
            commands.push(Command::new(Key::Enter, "next problem", help, Self::next_problem));
        }
        commands.push(Command::new(Key::Ctrl('r'), "retry", "Work this problem again", retry));
        commands.push(Command::new(Key::Esc, "back", "Leave the problem", |_, _| Next::Close));
        commands
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.page.draw(canvas, area, "Summary");
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.page.scroll.press(&key);
    }
}

fn worked(typesetter: Typesetter, number: usize, step: &Step) -> Vec<Line> {
    let Some(sheet) = step.shape.sheet().filter(|sheet| sheet.rows > LONGEST_TABLE) else {
        return typesetter.worked(number, step);
    };

    let note = format!(
        "Its {} rows are too many to show here. `checkbit solve` prints them, as does `ask \
         --solve`.",
        sheet.rows
    );
    typesetter.hang(
        &format!("{number}. "),
        Tone::Faint,
        &format!("{} {note}", step.wording.prompt),
        Tone::Plain,
    )
}
