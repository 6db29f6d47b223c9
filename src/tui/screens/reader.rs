//! A page to read and scroll: the help, a topic's note, or the working so far.

use std::cell::RefCell;

use ratatui::layout::Rect;

use crate::layout::{Block, Line, Tone, Typesetter};
use crate::notation::Convention;
use crate::problem::Instance;
use crate::study::example;
use crate::tasks::{Task, Topic};
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Next, Screen};
use crate::tui::scroll::Scroll;

/// Longer lines are hard to read.
const WIDEST: usize = 110;

/// Adds one piece of a page to its lines, and gives the line to open at if that is not the first.
type LayOut = Box<dyn Fn(Typesetter, usize, &mut Vec<Line>) -> Option<usize>>;

/// Text that is laid out once for each width, since a worked solution may be long.
pub struct Page {
    lay_out: LayOut,
    pieces: usize,
    laid_out: RefCell<LaidOut>,
    pub scroll: Scroll,
}

#[derive(Default)]
struct LaidOut {
    width: usize,
    pieces: usize,
    block: Block,
}

impl Page {
    pub fn new(lay_out: impl Fn(Typesetter) -> Vec<Line> + 'static) -> Self {
        Self::in_pieces(1, move |typesetter, _, lines| *lines = lay_out(typesetter))
    }

    /// `lay_out` gives the lines, and the one to open at.
    pub fn opening_at(lay_out: impl Fn(Typesetter) -> (Vec<Line>, usize) + 'static) -> Self {
        let lay_out = move |typesetter, _, lines: &mut Vec<Line>| {
            let focus;
            (*lines, focus) = lay_out(typesetter);
            Some(focus)
        };
        Self::of(1, Box::new(lay_out))
    }

    /// Each piece is added only when the reader scrolls to it.
    pub fn in_pieces(
        pieces: usize,
        add: impl Fn(Typesetter, usize, &mut Vec<Line>) + 'static,
    ) -> Self {
        let lay_out = move |typesetter, piece, lines: &mut Vec<Line>| {
            add(typesetter, piece, lines);
            None
        };
        Self::of(pieces, Box::new(lay_out))
    }

    fn of(pieces: usize, lay_out: LayOut) -> Self {
        Self { lay_out, pieces, laid_out: RefCell::default(), scroll: Scroll::default() }
    }

    /// Scrolls to the next line that has this tone, or to the one before.
    pub fn jump_to(&mut self, tone: Tone, is_forward: bool) {
        let block = &self.laid_out.get_mut().block;
        let has_tone = |&line: &usize| block.lines[line].spans.iter().any(|span| span.tone == tone);
        let stops: Vec<usize> = (0..block.height()).filter(has_tone).collect();
        self.scroll.jump(&stops, is_forward);
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect, title: &str) {
        let room = canvas.pane(area, title);
        let height = usize::from(room.height);
        let typesetter = canvas.typesetter(room).with_width(usize::from(room.width).min(WIDEST));

        let mut done = self.laid_out.borrow_mut();
        if done.width != typesetter.width {
            *done = LaidOut { width: typesetter.width, ..LaidOut::default() };
        }

        let last_shown = self.scroll.top(usize::MAX).saturating_add(height);
        while done.pieces < self.pieces && done.block.height() <= last_shown {
            if let Some(focus) = (self.lay_out)(typesetter, done.pieces, &mut done.block.lines) {
                // What leads up to the line stays in view above it.
                self.scroll.start_at(focus.saturating_sub(height / 4));
            }
            done.pieces += 1;
        }

        self.scroll.draw(canvas, room, &done.block, 0);
    }
}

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
