//! What a screen is, and how one leads to another.

use std::rc::Rc;

use ratatui::layout::Rect;

use super::canvas::Canvas;
use super::key::Key;
use crate::codes::monitor::Monitor;
use crate::files::{Address, Library};
use crate::study::Drill;
use crate::study::Study;

/// What all screens share.
pub struct Context {
    pub library: Library,
    pub study: Rc<Study>,
    /// The run that drill problems come from.
    pub drill: Option<Drill>,
    pub ascii: bool,
    /// Fixes whatever is `random` in the library's problems.
    pub seed: u64,
    /// Shown over the foot of any screen until the next key.
    pub notice: Option<String>,
    /// The home screen selects this problem when it is next uncovered.
    pub last_opened: Option<Address>,
}

impl Context {
    pub fn new(study: Rc<Study>) -> Self {
        let library = Library::default();
        Self { library, study, drill: None, ascii: false, seed: 0, notice: None, last_opened: None }
    }

    /// Shows this under any notice that is there already.
    pub fn tell(&mut self, news: Option<String>) {
        let all: Vec<String> = self.notice.take().into_iter().chain(news).collect();
        self.notice = (!all.is_empty()).then(|| all.join("\n"));
    }
}

/// One list of these feeds the keys, the footer and the help.
pub struct Command<S> {
    pub entry: MenuEntry,
    run: fn(&mut S, &mut Context) -> Next,
}

#[derive(Clone)]
pub struct MenuEntry {
    pub key: Key,
    /// For the footer, which shows the first commands that fit. Empty keeps a command out of it.
    pub label: &'static str,
    pub help: &'static str,
}

impl<S> Command<S> {
    pub fn new(
        key: Key,
        label: &'static str,
        help: &'static str,
        run: fn(&mut S, &mut Context) -> Next,
    ) -> Self {
        Self { entry: MenuEntry { key, label, help }, run }
    }

    /// Esc, closing the screen.
    pub fn back() -> Self {
        Self::new(Key::Esc, "back", "Go back", |_, _| Next::Close)
    }
}

pub trait Screen: Sized + 'static {
    /// The left and right of the top line.
    fn heading(&self, context: &Context) -> (String, String);

    fn commands(&self) -> Vec<Command<Self>>;

    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context);

    /// A key that is no command: typing, moving or scrolling.
    fn press(&mut self, key: Key, context: &mut Context);

    /// What the help says about those keys, as (keys, what they do).
    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![("↑ ↓ PgUp PgDn", "Scroll"), ("Shift-← Shift-→", "Scroll sideways")]
    }

    /// Whether the screen wants [`Event::Tick`]. Others let the process sleep.
    fn has_clock(&self) -> bool {
        false
    }

    fn notify(&mut self, _event: Event, _context: &mut Context) -> Next {
        Next::Stay
    }
}

/// What can happen to a screen besides a key. Every open screen is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Tick,
    /// The library has been read again.
    Reloaded,
    /// The screen above this one has closed. Only this one is told.
    Uncovered,
}

/// A [`Screen`] of any type.
pub trait AnyScreen {
    fn heading(&self, context: &Context) -> (String, String);
    fn menu(&self) -> Vec<MenuEntry>;
    fn typing(&self) -> Vec<(&'static str, &'static str)>;
    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context);
    fn handle(&mut self, key: Key, context: &mut Context) -> Next;
    fn has_clock(&self) -> bool;
    fn notify(&mut self, event: Event, context: &mut Context) -> Next;
}

struct Erased<S>(S);

impl<S: Screen> AnyScreen for Erased<S> {
    fn heading(&self, context: &Context) -> (String, String) {
        self.0.heading(context)
    }

    fn menu(&self) -> Vec<MenuEntry> {
        self.0.commands().into_iter().map(|command| command.entry).collect()
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        self.0.typing()
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context) {
        self.0.draw(canvas, area, context);
    }

    fn handle(&mut self, key: Key, context: &mut Context) -> Next {
        if let Some(command) =
            self.0.commands().into_iter().find(|command| command.entry.key == key)
        {
            return (command.run)(&mut self.0, context);
        }
        self.0.press(key, context);
        Next::Stay
    }

    fn has_clock(&self) -> bool {
        self.0.has_clock()
    }

    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        self.0.notify(event, context)
    }
}

/// What a command leads to.
#[must_use]
pub enum Next {
    Stay,
    Push(Box<dyn AnyScreen>),
    /// Closing the last screen quits.
    Close,
    /// Closes every screen.
    Quit,
    /// Closes this screen, and goes on with another.
    Instead(Box<Next>),
    /// Acts as if this key were pressed.
    Press(Key),
    Work(Job),
}

/// Work for another thread, which returns what to do when it is done.
pub type Job = Box<dyn FnOnce(&Monitor) -> Continuation + Send>;
pub type Continuation = Box<dyn FnOnce(&mut Context) -> Next + Send>;

impl Next {
    pub fn push(screen: impl Screen) -> Self {
        Self::Push(Box::new(Erased(screen)))
    }

    /// The same, in place of the screen that asks for it.
    pub fn instead(self) -> Self {
        Self::Instead(Box::new(self))
    }

    /// Does `work`, which may be slow, while the screen keeps drawing. Its error becomes a notice.
    pub fn after<T: Send + 'static>(
        work: impl FnOnce(&Monitor) -> Result<T, String> + Send + 'static,
        then: impl FnOnce(T, &mut Context) -> Next + Send + 'static,
    ) -> Self {
        Self::Work(Box::new(move |monitor| {
            let outcome = work(monitor);
            Box::new(move |context| match outcome {
                Ok(value) => then(value, context),
                Err(message) => {
                    context.notice = Some(message);
                    Self::Stay
                }
            })
        }))
    }
}
