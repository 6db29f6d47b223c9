//! Charts of mastery, the trend and the commonest slips.

use std::rc::Rc;

use ratatui::layout::Rect;

use super::reader;
use super::{confirm, drill, settings};
use crate::progress::Stats;
use crate::tui::canvas::{Canvas, inside, split_left, split_top};
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Event, Next, Screen};

/// Below this many columns or rows the charts go one under the other, and scroll.
const SIDE_BY_SIDE: (u16, u16) = (78, 20);
/// The rows of the trend's pane that are not bars.
const TREND_MARGIN: usize = 6;

pub struct StatsScreen {
    stats: Rc<Stats>,
    slips: Page,
    stacked: Page,
}

pub fn open(context: &Context) -> Next {
    Next::push(StatsScreen::new(context))
}

impl StatsScreen {
    fn new(context: &Context) -> Self {
        let store = &context.study.store;
        let stats = Rc::new(store.stats(context.study.now()).within(&store.settings().syllabus));
        let for_slips = stats.clone();
        let for_all = stats.clone();
        Self {
            slips: Page::new(move |typesetter| typesetter.commonest_slips(&for_slips)),
            stacked: Page::new(move |typesetter| typesetter.charts(&for_all)),
            stats,
        }
    }
}

impl Screen for StatsScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        ("checkbit › Statistics".into(), self.stats.outlook())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(
                Key::Enter,
                "skills",
                "See the level and mastery of each skill",
                |screen: &mut Self, _| {
                    let stats = screen.stats.clone();
                    reader::open(
                        "Statistics › Skills",
                        Page::new(move |typesetter| typesetter.skill_table(&stats, |_| true)),
                    )
                },
            ),
            Command::new(Key::Char('m'), "redo my mistakes", drill::REDO_HELP, |_, context| {
                drill::redo_mistakes(context)
            }),
            Command::new(Key::Char('c'), "settings", settings::HELP, |_, context| {
                settings::open(None, context)
            }),
            Command::new(
                Key::Char('r'),
                "reset all",
                "Forget all progress, after asking",
                |_, _| {
                    let question = "Forget every answer, mark, level and mock exam? Your settings \
                                    stay. This cannot be undone.";
                    confirm::open("Reset everything", question.into(), |context| {
                        context.study.store.reset_everything()
                    })
                },
            ),
            Command::back(),
        ]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        if area.width < SIDE_BY_SIDE.0 || area.height < SIDE_BY_SIDE.1 {
            return self.stacked.draw(canvas, area, "");
        }
        let height = (usize::from(area.height) / 2).clamp(12, 18).max(self.stats.topics.len() + 2);
        let (top, bottom) = split_top(area, height);
        let (left, right) = split_left(top, usize::from(area.width) / 2);
        let topics = canvas.typesetter(inside(left)).mastery_by_topic(&self.stats);
        let trend = canvas.typesetter(inside(right)).trend(&self.stats, height - TREND_MARGIN);
        for (area, title, lines) in
            [(left, "Mastery", topics), (right, "Marks earned each day", trend)]
        {
            let room = canvas.pane(area, title);
            canvas.lines(room, &lines);
        }
        self.slips.draw(canvas, bottom, "Commonest slips");
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.slips.scroll.press(&key);
        self.stacked.scroll.press(&key);
    }

    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        if event == Event::Uncovered {
            *self = Self::new(context);
        }
        Next::Stay
    }
}
