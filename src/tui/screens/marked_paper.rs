//! The marked script of an exam.

use ratatui::layout::Rect;

use super::drill;
use crate::layout::{Line, Tone};
use crate::study::{Drill, Exam, mistakes_in};
use crate::tasks::Task;
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Next, Screen};

struct MarkedScript {
    heading: String,
    page: Page,
    mistakes: Vec<&'static Task>,
}

/// `receipt` says where the answer file went.
pub fn open(exam: Exam, receipt: String) -> Next {
    let heading = format!("{} › Marked script", exam.paper.title);
    let marked = exam.marked();
    let mistakes = mistakes_in(&exam, &marked);

    let page = Page::new(move |typesetter| {
        [
            typesetter.totals(&exam, &marked),
            vec![Line::default()],
            typesetter.wrap(&receipt, Tone::Plain),
            typesetter.marked_paper(&exam, &marked),
        ]
        .concat()
    });
    Next::push(MarkedScript { heading, page, mistakes })
}

impl MarkedScript {
    fn jump(&mut self, is_forward: bool) -> Next {
        self.page.jump_to(Tone::Lost, is_forward);
        Next::Stay
    }

    fn redo(&mut self, context: &mut Context) -> Next {
        drill::run(Drill::mistakes(self.mistakes.clone(), &context.study, rand::random()), context)
    }
}

impl Screen for MarkedScript {
    fn heading(&self, _: &Context) -> (String, String) {
        (self.heading.clone(), "↑ ↓ PgUp PgDn scroll".into())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let next = "Jump to the next step that lost marks";
        let mut commands = vec![
            Command::new(Key::Tab, "next lost mark", next, |script: &mut Self, _| {
                script.jump(true)
            }),
            Command::new(Key::BackTab, "", "Jump to the one before", |script: &mut Self, _| {
                script.jump(false)
            }),
        ];
        if !self.mistakes.is_empty() {
            commands.push(Command::new(
                Key::Char('m'),
                "redo my mistakes",
                drill::REDO_HELP,
                Self::redo,
            ));
        }
        commands.push(Command::back());
        commands
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.page.draw(canvas, area, "");
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.page.scroll.press(&key);
    }
}
