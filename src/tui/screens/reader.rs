//! A page to read and scroll: the help, a topic's note, or the working so far.

use ratatui::layout::Rect;

use crate::layout::Typesetter;
use crate::notation::Convention;
use crate::problem::Instance;
use crate::study::example;
use crate::tasks::{Task, Topic};
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Next, Screen};

pub struct Reader {
    heading: String,
    page: Page,
}

pub fn open(heading: impl Into<String>, page: Page) -> Next {
    Next::push(Reader { heading: heading.into(), page })
}

pub fn open_note(topic: Topic) -> Next {
    open(
        format!("Note › {}", topic.title()),
        Page::new(move |typesetter| {
            typesetter.with_width(typesetter.width.min(80)).note(topic.note())
        }),
    )
}

pub fn open_lesson(task: &'static Task, convention: Convention) -> Next {
    lesson(task, None, example(task, convention, None))
}

/// The lesson for a part, at one of its steps. Its example has other numbers than the problem.
pub fn open_lesson_at(instance: &Instance, part: usize, step: &str) -> Next {
    let task = instance.parts[part].task;
    if !task.is_computed() {
        return open_note(instance.topic(part));
    }
    let example = example(task, instance.problem.convention, Some((instance, part, step)));
    lesson(task, Some(step.into()), example)
}

fn lesson(task: &'static Task, step: Option<String>, example: Option<Instance>) -> Next {
    let lay_out =
        move |typesetter: Typesetter| typesetter.lesson(task, step.as_deref(), example.as_ref());
    open(format!("Lesson › {}", task.title), Page::opening_at(lay_out))
}

impl Screen for Reader {
    fn heading(&self, _: &Context) -> (String, String) {
        (self.heading.clone(), "↑ ↓ PgUp PgDn scroll".into())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let back = |key: Key, label| Command::new(key, label, "Go back", |_, _| Next::Close);
        let others = [Key::Tab, Key::Enter, Key::F(1), Key::F(2), Key::Char('q')];
        [back(Key::Esc, "back")]
            .into_iter()
            .chain(others.into_iter().map(|key| back(key, "")))
            .collect()
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.page.draw(canvas, area, "");
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.page.scroll.press(&key);
    }
}
