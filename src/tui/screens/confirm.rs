//! A question that must be answered with `y` before anything is lost.

use ratatui::layout::Rect;

use crate::layout::{Line, Tone};
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Next, Screen};

pub struct Confirm {
    heading: &'static str,
    page: Page,
    action: Box<dyn Fn(&mut Context)>,
}

pub fn open(
    heading: &'static str,
    question: String,
    action: impl Fn(&mut Context) + 'static,
) -> Next {
    let page = Page::new(move |typesetter| {
        let keys = typesetter.wrap("Press y to go ahead, or Esc to keep it all.", Tone::Plain);
        [typesetter.wrap(&question, Tone::Strong), keys].join(&Line::default())
    });
    Next::push(Confirm { heading, page, action: Box::new(action) })
}

impl Screen for Confirm {
    fn heading(&self, _: &Context) -> (String, String) {
        (self.heading.into(), String::new())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(Key::Char('y'), "yes", "Go ahead", |confirm: &mut Self, context| {
                (confirm.action)(context);
                Next::Close
            }),
            Command::new(Key::Char('n'), "", "", |_, _| Next::Close),
            Command::new(Key::Esc, "no", "Change nothing", |_, _| Next::Close),
        ]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.page.draw(canvas, area, "");
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.page.scroll.press(&key);
    }
}
