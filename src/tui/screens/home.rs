//! The list of topics and problems, with a preview of the one selected.

use ratatui::layout::Rect;

use super::problem;
use super::reader::{self, Page};
use crate::export::terminal::{Block, Line, Pen, Tone};
use crate::notation::text::counted;
use crate::problem::{Address, Library};
use crate::tasks::Topic;
use crate::tui::canvas::{Canvas, split_left};
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Event, Next, Screen};

const PAGE: usize = 10;

pub struct Home {
    items: Vec<Item>,
    selected: usize,
    preview: Page,
    topic: Option<Topic>,
}

#[derive(Clone, PartialEq)]
struct Item {
    shelf: usize,
    /// `None` stands for the file's mistakes.
    address: Option<Address>,
    title: String,
}

pub fn open(context: &Context) -> Next {
    let mut home =
        Home { items: items(&context.library), selected: 0, preview: Page::new(|_| Vec::new()), topic: None };
    home.select(0, context);
    Next::push(home)
}

fn items(library: &Library) -> Vec<Item> {
    let mut items = Vec::new();
    for (shelf, file) in library.shelves.iter().enumerate() {
        if !file.mistakes.is_empty() {
            items.push(Item {
                shelf,
                address: None,
                title: format!("{} in this file", counted(file.mistakes.len(), "mistake")),
            });
        }
        let item = |problem: &crate::problem::Problem| Item {
            shelf,
            address: Some(Address { shelf, id: problem.id.clone() }),
            title: problem.name(),
        };
        items.extend(file.paper.problems.iter().map(item));
    }
    items
}

impl Home {
    fn select(&mut self, index: usize, context: &Context) {
        self.selected = index.min(self.items.len().saturating_sub(1));
        let Some(item) = self.items.get(self.selected) else { return };
        let outcome = match &item.address {
            Some(address) => context.library.glance(address, context.seed),
            None => Err(context.library.shelves[item.shelf].mistakes.join("\n\n")),
        };
        self.topic = outcome.as_ref().ok().and_then(|instance| Some(instance.parts.first()?.task.topic));
        self.preview = Page::new(move |pen| match &outcome {
            Ok(instance) => pen.paper(instance, |_, _| Vec::new()),
            Err(message) => pen.verbatim(message),
        });
    }

    fn start(&mut self, context: &mut Context) -> Next {
        match self.items.get(self.selected).map(|item| (item.shelf, item.address.clone())) {
            Some((_, Some(address))) => problem::open_at(address, context),
            Some((shelf, None)) => {
                let mistakes = context.library.shelves[shelf].mistakes.join("\n\n");
                reader::open("Mistakes", Page::new(move |pen| pen.verbatim(&mistakes)))
            }
            None => Next::Stay,
        }
    }

    fn list(&self, pen: Pen, context: &Context) -> (Block, usize) {
        let (mut lines, mut focus) = (Vec::new(), 0);
        for (index, item) in self.items.iter().enumerate() {
            if index == 0 || self.items[index - 1].shelf != item.shelf {
                lines.extend((index > 0).then(Line::default));
                lines.push(Line::new(pen.cut(&context.library.shelves[item.shelf].paper.title), Tone::Lit));
            }
            let (sign, tone) = if item.address.is_some() { (" ", Tone::Plain) } else { ("✗", Tone::Wrong) };
            let is_selected = index == self.selected;
            focus = if is_selected { lines.len() } else { focus };
            let line =
                pen.line(if is_selected { "▸" } else { " " }, Tone::Strong).with(pen.text(sign) + " ", tone);
            lines.push(line.with(
                pen.narrower(3).cut(&item.title),
                if is_selected { Tone::Selected } else { Tone::Plain },
            ));
        }
        (lines.into(), focus)
    }
}

impl Screen for Home {
    fn heading(&self, _: &Context) -> (String, String) {
        let problems = self.items.iter().filter(|item| item.address.is_some()).count();
        ("checkbit › Error-control coding".into(), counted(problems, "problem"))
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(Key::Enter, "start", "Work the selected problem, step by step", Self::start),
            Command::new(Key::F(2), "note", "Read the note on its topic", |home, _| {
                home.topic.map_or(Next::Stay, reader::open_note)
            }),
            Command::new(Key::Char('q'), "quit", "Quit", |_, _| Next::Close),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![
            ("↑ ↓ PgUp PgDn", "Select a problem"),
            ("← →", "Go to the previous or next topic"),
            ("Space", "Scroll the preview"),
        ]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context) {
        let width = usize::from(area.width);
        let (left, right) = split_left(area, if width < 60 { width } else { (width * 45 / 100).min(50) });
        let room = canvas.pane(left, "Problems");
        let (list, focus) = self.list(canvas.pen(room), context);
        canvas.following(room, &list, focus);
        self.preview.draw(canvas, right, self.items.get(self.selected).map_or("", |item| &item.title));
    }

    fn press(&mut self, key: Key, context: &mut Context) {
        let shelf = self.items.get(self.selected).map_or(0, |item| item.shelf);
        let start_of = |shelf: usize| self.items.partition_point(|item| item.shelf < shelf);
        let index = match key {
            Key::Up | Key::WheelUp | Key::Char('k') => self.selected.saturating_sub(1),
            Key::Down | Key::WheelDown | Key::Char('j') => self.selected + 1,
            Key::PageUp => self.selected.saturating_sub(PAGE),
            Key::PageDown => self.selected + PAGE,
            Key::Home => 0,
            Key::End => usize::MAX,
            Key::Left => {
                start_of(self.items.get(self.selected.saturating_sub(1)).map_or(0, |item| item.shelf))
            }
            Key::Right => start_of(shelf + 1),
            _ => return self.preview.scroll.press(&key),
        };
        self.select(index, context);
    }

    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        if event != Event::Tick {
            let wanted =
                context.last_opened.take().or_else(|| self.items.get(self.selected)?.address.clone());
            self.items = items(&context.library);
            let found = self.items.iter().position(|item| item.address == wanted);
            self.select(found.unwrap_or(self.selected), context);
        }
        Next::Stay
    }
}
