//! The stack of screens, and the frame around the one on top.

use std::collections::VecDeque;
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::canvas::{Canvas, inside, split_bottom, split_top};
use super::key::Key;
use super::screen::{AnyScreen, Context, Continuation, Event, Job, MenuEntry, Next};
use super::screens::help;
use super::theme::Theme;
use crate::codes::monitor::Monitor;
use crate::layout::{Line, Tone, Typesetter};

pub struct App {
    pub context: Context,
    theme: Theme,
    screens: Vec<Box<dyn AnyScreen>>,
    busy: Option<Busy>,
}

/// Slow work is under way.
struct Busy {
    /// Until the loop takes it.
    job: Option<Job>,
    monitor: Monitor,
    /// It has lasted long enough to be worth showing.
    is_shown: bool,
    typed_ahead: VecDeque<Key>,
}

impl App {
    pub fn new(context: Context, theme: Theme, screens: Vec<Next>) -> Self {
        let mut app = Self { context, theme, screens: Vec::new(), busy: None };
        screens.into_iter().for_each(|next| app.go(next));
        app
    }

    pub fn is_done(&self) -> bool {
        self.screens.is_empty() && self.busy.is_none()
    }

    /// How soon the screen needs [`Event::Tick`], if at all.
    pub fn tick(&self) -> Option<Duration> {
        if self.busy.is_some() {
            return Some(Duration::from_millis(100));
        }
        let has_clock = self.screens.iter().any(|screen| screen.has_clock());
        has_clock.then_some(Duration::from_millis(500))
    }

    pub fn press(&mut self, key: Key) {
        if let Some(busy) = &mut self.busy {
            if key == Key::Esc && busy.is_shown {
                busy.monitor.cancel();
                self.busy = None;
            } else {
                busy.typed_ahead.push_back(key);
            }
            return;
        }
        let Some(screen) = self.screens.last_mut() else { return };

        // Any key closes a notice, and Esc then does no more.
        let had_notice = self.context.notice.take().is_some();
        if had_notice && key == Key::Esc {
            return;
        }

        let is_help =
            help::KEYS.contains(&key) && !screen.menu().iter().any(|entry| entry.key == key);
        let next = if is_help {
            help::open(screen.menu(), screen.typing())
        } else {
            screen.handle(key, &mut self.context)
        };
        self.go(next);
    }

    /// Tells every screen, from the top down. One that wants to move on first closes those above
    /// it.
    pub fn notify(&mut self, event: Event) {
        self.busy.iter_mut().for_each(|busy| busy.is_shown = true);
        for index in (0..self.screens.len()).rev() {
            let Some(screen) = self.screens.get_mut(index) else { continue };
            let next = screen.notify(event, &mut self.context);
            if !matches!(next, Next::Stay) {
                self.screens.truncate(index + 1);
                self.go(next);
            }
        }
        self.go(Next::Stay);
    }

    pub fn reload(&mut self) {
        if let Some(mistakes) = self.context.library.reload() {
            self.context.notice = mistakes.into_iter().next();
            self.notify(Event::Reloaded);
        }
    }

    pub fn take_job(&mut self) -> Option<(Job, Monitor)> {
        let busy = self.busy.as_mut()?;
        Some((busy.job.take()?, busy.monitor.clone()))
    }

    pub fn finish_job(&mut self, then: Continuation) {
        if let Some(busy) = self.busy.take() {
            let next = then(&mut self.context);
            self.go(next);
            busy.typed_ahead.into_iter().for_each(|key| self.press(key));
        }
    }

    fn go(&mut self, next: Next) {
        self.context.tell(self.context.study.store.take_warning());
        match next {
            Next::Stay => {}
            Next::Push(screen) => self.screens.push(screen),
            Next::Close => {
                self.screens.pop();
                let next = self
                    .screens
                    .last_mut()
                    .map(|screen| screen.notify(Event::Uncovered, &mut self.context));
                self.go(next.unwrap_or(Next::Stay));
            }
            Next::Quit => self.screens.clear(),
            Next::Press(key) => self.press(key),
            Next::Instead(next) => {
                self.screens.pop();
                self.go(*next);
            }
            Next::Work(job) => {
                self.busy.iter().for_each(|busy| busy.monitor.cancel());
                self.busy = Some(Busy {
                    job: Some(job),
                    monitor: Monitor::default(),
                    is_shown: false,
                    typed_ahead: VecDeque::new(),
                });
            }
        }
    }

    /// Returns where the cursor belongs.
    pub fn draw(&self, buffer: &mut Buffer) -> Option<Position> {
        let (top, rest) = split_top(buffer.area, 1);
        let (body, foot) = split_bottom(rest, 1);
        let mut canvas =
            Canvas { buffer, theme: self.theme, ascii: self.context.ascii, cursor: None };

        if let Some(screen) = self.screens.last() {
            heading(&mut canvas, top, screen.heading(&self.context));
            screen.draw(&mut canvas, body, &self.context);
            canvas.lines(foot, &[footer(canvas.typesetter(top), &screen.menu())]);
        }

        if let Some(busy) = self.busy.as_ref().filter(|busy| busy.is_shown) {
            let (done, total) = busy.monitor.progress();
            let share = (done * 100).checked_div(total).unwrap_or(0) as usize;
            let bar = "█".repeat(share / 4) + &"░".repeat(25usize.saturating_sub(share / 4));
            banner(&mut canvas, body, "Solving. Esc cancels", &format!("{bar} {share}%"));
        } else if let Some(notice) = &self.context.notice {
            banner(&mut canvas, body, "Esc closes this", notice);
        }
        canvas.cursor.filter(|&cursor| canvas.buffer.area.contains(cursor))
    }
}

/// The left side is cut to leave room for the right.
fn heading(canvas: &mut Canvas, area: Rect, (left, right): (String, String)) {
    let typesetter = canvas.typesetter(area);
    let right = typesetter.line(&format!("{right} "), Tone::Plain);
    let left = typesetter.narrower(right.width() + 3).cut(&left);
    canvas.lines(area, &[Line::new(format!(" {left}"), Tone::Strong)]);
    canvas.right_aligned(area, &right);
}

fn banner(canvas: &mut Canvas, body: Rect, title: &str, text: &str) {
    let lines = canvas.typesetter(inside(body)).verbatim(text);
    let (_, area) = split_bottom(body, (lines.len() + 2).min(usize::from(body.height) * 2 / 3));
    let room = canvas.overlay(area, title);
    canvas.lines(room, &lines);
    canvas.cursor = canvas.cursor.filter(|&cursor| !area.contains(cursor));
}

/// The first commands that fit, and always the way back and the menu.
fn footer(typesetter: Typesetter, menu: &[MenuEntry]) -> Line {
    let item = |key: &Key, label: &str| {
        let name = typesetter.line(&format!(" {}", key.name()), Tone::Strong);
        name.with(format!(" {label} "), Tone::Faint)
    };
    let shown = menu.iter().filter(|entry| !entry.label.is_empty());

    let mut tail = Line::default();
    for entry in shown.clone().filter(|entry| entry.key == Key::Esc) {
        tail.append(&item(&entry.key, entry.label));
    }
    tail.append(&item(&help::KEYS[0], "menu"));

    let mut line = Line::default();
    for entry in shown.filter(|entry| entry.key != Key::Esc) {
        let item = item(&entry.key, entry.label);
        if line.width() + item.width() + tail.width() <= typesetter.width + 1 {
            line.append(&item);
        }
    }
    tail.after(line)
}
