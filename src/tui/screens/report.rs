//! The end of a round of problems.

use ratatui::layout::Rect;

use super::drill;
use crate::study::{Purpose, Report};
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Next, Screen};

struct ReportScreen {
    purpose: Purpose,
    page: Page,
}

pub fn open(report: Report) -> Next {
    let purpose = report.purpose;
    Next::push(ReportScreen {
        purpose,
        page: Page::new(move |typesetter| typesetter.report(&report)),
    })
}

impl Screen for ReportScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        (format!("{} › Summary", self.purpose.title()), String::new())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let go_on = match self.purpose {
            Purpose::Practice => {
                Command::new(Key::Enter, "another round", "Go on drilling", |_, context| {
                    drill::next(context).instead()
                })
            }
            _ => Command::new(Key::Enter, "go on", "", |_, _| Next::Close),
        };
        vec![go_on, Command::back()]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.page.draw(canvas, area, "How it went");
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.page.scroll.press(&key);
    }
}
