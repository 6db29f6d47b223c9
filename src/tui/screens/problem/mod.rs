//! Working one problem, in any of the four modes.

mod commands;
mod essay_commands;
mod help_menu;
mod view;

use ratatui::layout::Rect;

use self::help_menu::HelpMenu;
use super::{drill, summary};
use crate::files::Address;
use crate::grading::marking::show_marks;
use crate::study::{Purpose, RolledProblem, Sitting, Tutorial, fresh_seed, roller};
use crate::tui::canvas::Canvas;
use crate::tui::key::{Key, typing_keys};
use crate::tui::screen::{Command, Context, Event, Next, Screen};
use crate::tui::scroll::Scroll;

pub struct ProblemScreen {
    tutorial: Tutorial,
    /// Where in the library the problem came from, if it did.
    address: Option<Address>,
    is_untouched: bool,
    help_menu: Option<HelpMenu>,
    scroll: Scroll,
}

/// Opens a problem of the library.
pub fn open_at(address: Address, context: &mut Context) -> Next {
    context.last_opened = Some(address.clone());
    let roll = roller(&context.library, &address, context.seed, &context.study.store);
    Next::after(roll, |rolled, context| open(rolled, Some(address), context))
}

/// Takes the problem up where it was left, if it was.
pub fn open(rolled: RolledProblem, address: Option<Address>, context: &Context) -> Next {
    show(Sitting::open(rolled, &context.study), address, context)
}

/// Replaces the screen with the same problem, unanswered.
pub fn retry(rolled: &RolledProblem, address: Option<Address>, context: &Context) -> Next {
    show(Sitting::retry(rolled.clone(), &context.study), address, context).instead()
}

fn show(sitting: Sitting, address: Option<Address>, context: &Context) -> Next {
    if sitting.tutor().current().is_none() {
        return summary::open(&sitting, address, context);
    }
    Next::push(ProblemScreen {
        tutorial: Tutorial::new(sitting, &context.study),
        address,
        is_untouched: true,
        help_menu: None,
        scroll: Scroll::default(),
    })
}

/// Replaces the screen with the same questions about other numbers, or with a drill's next problem.
pub fn with_new_numbers(
    rolled: RolledProblem,
    address: Option<Address>,
    context: &mut Context,
) -> Next {
    if rolled.turn.is_some() {
        return drill::next(context).instead();
    }
    let seed = fresh_seed();
    Next::after(
        move |monitor| {
            rolled
                .with_new_numbers(seed, monitor)
                .map_err(|refusal| format!("No new numbers: {refusal}."))
        },
        |rolled, context| open(rolled, address, context).instead(),
    )
}

/// "Cyclic codes › Encoder trace", and the marks so far. A drill shows what `checkbit drill` needs
/// to set it again.
pub fn heading(sitting: &Sitting, part: usize) -> (String, String) {
    let instance = &sitting.rolled().instance;
    let earned = sitting.tutor().marks();
    let seed = instance.seed.map_or(String::new(), |seed| format!("seed {seed}   "));
    let score = format!("{} / {} marks", show_marks(earned), show_marks(instance.marks()));
    let marks = seed + &score;
    let task = instance.parts[part].task;
    match &sitting.rolled().turn {
        Some(turn) => {
            let level = sitting.rolled().level().filter(|_| turn.purpose == Purpose::Practice);
            let place = format!("{} {}", turn.purpose.title(), turn.counter());
            match level {
                Some(level) => (
                    format!("{place} › {}", task.skill),
                    format!("level {}  {marks}", level.number()),
                ),
                None => (format!("{place} › {}", instance.title()), score),
            }
        }
        None if instance.title() == instance.topic(part).title() => {
            (format!("{} › {}", instance.title(), task.title), marks)
        }
        None => (format!("{} › {}", instance.topic(part).title(), instance.title()), marks),
    }
}

impl Screen for ProblemScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        let problem = self.tutorial.problem();
        let (title, marks) = heading(problem.sitting(), problem.asked().part);
        let mode = self.tutorial.mode().name();

        match (self.tutorial.demonstration(), &self.tutorial.trail()[..]) {
            (Some(shown), _) => {
                let (number, count) = shown.progress();
                (title, format!("{mode}: other numbers   move {number} of {count}"))
            }
            (None, []) => (title, format!("{mode}   {marks}")),
            (None, trail) => {
                let step = &problem.asked().step.wording.label;
                (format!("{step} › {}", trail.join(" › ")), "not marked".into())
            }
        }
    }

    fn commands(&self) -> Vec<Command<Self>> {
        if self.help_menu.is_some() {
            HelpMenu::commands()
        } else if self.tutorial.demonstration().is_some() {
            self.watching_commands()
        } else {
            self.working_commands()
        }
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        typing_keys(self.tutorial.practice().draft())
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        match self.tutorial.demonstration() {
            Some(demonstration) => self.draw_demonstration(demonstration, canvas, area),
            None => self.draw_practice(canvas, area),
        }
        if let Some(menu) = &self.help_menu {
            menu.draw(canvas, area);
        }
    }

    fn press(&mut self, key: Key, context: &mut Context) {
        if let Some(menu) = &mut self.help_menu {
            return menu.press(&key);
        }
        let is_watching = self.tutorial.demonstration().is_some();
        match key.edit_of(self.tutorial.practice().draft()).filter(|_| !is_watching) {
            Some(edit) => {
                _ = self.act(context, |practice, study| {
                    practice.edit(&edit);
                    practice.keep_writing(study);
                })
            }
            None => self.scroll.press(&key),
        }
    }

    /// An edit to the open problem keeps the student's answers only if it asks the same.
    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        match &self.address {
            Some(address) if event == Event::Reloaded && context.library.has_changed(address) => {
                let address = address.clone();
                let roll = roller(&context.library, &address, context.seed, &context.study.store);
                Next::after(roll, |rolled, context| open(rolled, Some(address), context).instead())
            }
            _ => Next::Stay,
        }
    }
}
