//! A finished problem: its marks, its slips and the worked solution.

use ratatui::layout::Rect;

use super::reader::Page;
use super::{drill, problem};
use crate::files::Address;
use crate::layout::{Line, Tone};
use crate::progress::{self, Deal, Sitting};
use crate::step::Detail;
use crate::study::tutor::Tutor;
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Next, Screen};

pub struct Summary {
    deal: Deal,
    address: Option<Address>,
    heading: (String, String),
    page: Page,
}

pub fn open(sitting: &Sitting, address: Option<Address>, context: &Context) -> Next {
    let (tutor, deal) = (sitting.tutor(), sitting.deal().clone());
    let drilled = deal.level().map(|_| context.store.stats(progress::now()));
    let finished = Tutor::new(tutor.instance().clone(), tutor.records().clone());
    let page = Page::new(move |pen| {
        let (instance, steps) = (finished.instance(), finished.instance().solution(Detail::Full));
        let mut lines = pen.result(&finished);
        lines.extend(
            drilled
                .iter()
                .flat_map(|stats| pen.skill_standing(instance.parts[0].task.skill, stats)),
        );
        lines.extend([Line::default(), Line::new("Worked solution", Tone::Lit)]);
        lines.extend(pen.paper(instance, |index, number| pen.worked(number, &steps[index].step)));
        lines
    });
    Next::push(Summary { deal, address, heading: problem::heading(sitting, 0), page })
}

impl Summary {
    fn next_problem(&mut self, context: &mut Context) -> Next {
        match self.address.as_ref().and_then(|address| context.library.after(address)) {
            Some(next) => problem::open_at(next, context).instead(),
            None if self.deal.level().is_some() => drill::next(context).instead(),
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
            problem::with_new_numbers(summary.deal.clone(), summary.address.clone(), context)
        };
        let retry = |summary: &mut Self, context: &mut Context| {
            problem::retry(&summary.deal, summary.address.clone(), context)
        };
        let is_drill = self.deal.level().is_some();
        let commands = [
            (self.deal.instance.can_renumber() && !is_drill).then(|| {
                Command::new(
                    Key::Ctrl('n'),
                    "new numbers",
                    "The same problem with new numbers",
                    renumber,
                )
            }),
            (self.address.is_some() || is_drill).then(|| {
                Command::new(
                    Key::Enter,
                    "next problem",
                    "Go on to the next problem",
                    Self::next_problem,
                )
            }),
            Some(Command::new(Key::Ctrl('r'), "retry", "Work this problem again", retry)),
            Some(Command::new(Key::Esc, "back", "Leave the problem", |_, _| Next::Close)),
        ];
        commands.into_iter().flatten().collect()
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.page.draw(canvas, area, "Summary");
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.page.scroll.press(&key);
    }
}
