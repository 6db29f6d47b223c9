//! The study plan, from which its check and its problems are started.

use ratatui::layout::Rect;

use super::{drill, settings, syllabus};
use crate::layout::{Line, Tone, duration};
use crate::study::plan::Plan;
use crate::study::{Deck, Drill, Study};
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Event, Next, Screen};

const CHECK_ADVICE: &str = "Start with the check. In ten problems at most, it finds what you can \
                            leave out. Work each on paper and type the result, or pass over one \
                            that you do not know.";

struct PlanScreen {
    page: Page,
    wants_check: bool,
    outlook: String,
}

/// A student who has no syllabus is asked for it first.
pub fn open(context: &Context) -> Next {
    match context.study.store.settings().has_plan {
        true => Next::push(PlanScreen::new(&context.study)),
        false => syllabus::open(context),
    }
}

impl PlanScreen {
    fn new(study: &Study) -> Self {
        let plan = Plan::of(study);
        let wants_check = Plan::wants_check(study);
        let syllabus = study.store.settings().syllabus;
        let mut outlook = study.store.skill_stats(study.now()).within(&syllabus).outlook();
        if let Some(minutes) = plan.minutes_left {
            outlook += &format!(" · {} left", duration(minutes));
        }

        let cards = format!(
            "Written questions and formulas: {}. Press w for ten.",
            Deck::of(study).outlook()
        );
        let page = Page::new(move |typesetter| {
            let advice = if wants_check { CHECK_ADVICE } else { &cards };
            [typesetter.wrap(advice, Tone::Plain), typesetter.plan(&plan)].join(&Line::default())
        });
        Self { page, wants_check, outlook }
    }
}

impl Screen for PlanScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        ("checkbit › Plan".into(), self.outlook.clone())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let check = |key, label| {
            Command::new(
                key,
                label,
                "Find what you know already, in ten problems at most",
                |_, context| drill::run(Drill::check(&context.study, rand::random()), context),
            )
        };
        let work = |key, label| {
            Command::new(key, label, "Work through today's skills, in order", |_, context| {
                drill::run(Drill::plan(&context.study, rand::random()), context)
            })
        };

        let mut commands = match self.wants_check {
            true => vec![check(Key::Enter, "start the check"), work(Key::Tab, "skip it")],
            false => vec![work(Key::Enter, "start"), check(Key::Char('k'), "check me")],
        };
        commands.extend([
            Command::new(
                Key::Char('s'),
                "syllabus",
                "Change your topics, the exam's date or your hours",
                |_, context| syllabus::open(context).instead(),
            ),
            Command::new(Key::Char('w'), "", drill::CARDS_HELP, |_, context| drill::cards(context)),
            Command::new(Key::Char('c'), "", settings::HELP, |_, context| {
                settings::open(None, context)
            }),
            Command::back(),
        ]);
        commands
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.page.draw(canvas, area, "Your plan");
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.page.scroll.press(&key);
    }

    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        if event == Event::Uncovered {
            *self = Self::new(&context.study);
        }
        Next::Stay
    }
}
