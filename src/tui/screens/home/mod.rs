//! The home screen: what to do next, and the course in topics that fold.

mod contents;
mod preview;
mod view;

use std::collections::BTreeSet;

use ratatui::layout::Rect;

use self::contents::{Action, Contents, Item, Row};
use self::preview::Preview;
use super::reader;
use super::{confirm, drill, drill_picker, form, papers, plan, problem, settings, stats};
use crate::notation::text::counted;
use crate::study::draft::LineEdit;
use crate::tui::canvas::{Canvas, split_left};
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Event, Next, Screen};

pub struct Home {
    contents: Contents,
    /// The files whose problems are listed.
    unfolded: BTreeSet<usize>,
    search: Option<LineEdit>,
    rows: Vec<Row>,
    selected: usize,
    preview: Preview,
}

pub fn open(context: &Context) -> Next {
    let contents = Contents::of(context);
    let shelves = &context.library.shelves;
    let mut home = Home {
        preview: Preview::of(None, &contents, context),
        contents,
        unfolded: (0..shelves.len()).filter(|&shelf| shelves[shelf].path.is_some()).collect(),
        search: None,
        rows: Vec::new(),
        selected: 0,
    };

    home.go_to(Row::Item(home.contents.next_item(&context.study)), context);
    if context.study.store.settings().has_plan && matches!(home.rows.first(), Some(Row::Action(..)))
    {
        home.select(0, context);
    }
    Next::push(home)
}

impl Home {
    fn select(&mut self, row: usize, context: &Context) {
        self.selected = row.min(self.rows.len().saturating_sub(1));
        self.preview = Preview::of(self.rows.get(self.selected), &self.contents, context);
    }

    /// Lists the rows afresh, with this one in view and selected if it can be.
    fn go_to(&mut self, wanted: Row, context: &Context) {
        if let Row::Item(index) = wanted {
            self.unfolded.extend(self.contents.items.get(index).map(|item| item.shelf));
        }
        let search = self.search.as_ref().map(LineEdit::text).unwrap_or_default();
        self.rows = self.contents.rows(&self.unfolded, &search);

        let found = self.rows.iter().position(|row| *row == wanted);
        self.select(found.unwrap_or(self.selected), context);
    }

    fn item(&self) -> Option<&Item> {
        match self.rows.get(self.selected)? {
            Row::Item(index) => self.contents.items.get(*index),
            _ => None,
        }
    }

    fn shelf(&self) -> Option<usize> {
        match self.rows.get(self.selected)? {
            Row::Shelf(shelf) => Some(*shelf),
            _ => self.item().map(|item| item.shelf),
        }
    }

    fn fold(&mut self, context: &Context) {
        if let Some(shelf) = self.shelf() {
            self.unfolded.remove(&shelf);
            self.go_to(Row::Shelf(shelf), context);
        }
    }

    /// Goes to the first problem of the selected topic, or from a problem to that of the next.
    fn unfold(&mut self, context: &Context) {
        let shelf = self.rows[self.selected..].iter().find_map(|row| match row {
            Row::Shelf(shelf) => Some(*shelf),
            _ => None,
        });
        if let Some(shelf) = shelf {
            self.unfolded.insert(shelf);
            self.go_to(Row::Shelf(shelf), context);
            self.select(self.selected + 1, context);
        }
    }

    fn start(&mut self, context: &mut Context) -> Next {
        if let Some(item) = self.item() {
            let Some(address) = item.address.clone() else {
                let mistakes = &context.library.shelves[item.shelf].mistakes;
                return reader::open("Mistakes", Page::of_mistakes(mistakes));
            };
            return problem::open_at(address, context);
        }

        match self.rows.get(self.selected) {
            Some(Row::Action(Action::Plan, _)) => return plan::open(context),
            Some(Row::Action(Action::GoOn(address), _)) => {
                return problem::open_at(address.clone(), context);
            }
            Some(Row::Action(Action::Mistakes, _)) => return drill::redo_mistakes(context),
            Some(Row::Action(Action::Cards, _)) => return drill::cards(context),
            Some(Row::Shelf(shelf)) if self.unfolded.contains(shelf) => self.fold(context),
            _ => self.unfold(context),
        }
        Next::Stay
    }

    fn reset(&mut self, _: &mut Context) -> Next {
        let Some(Item { address: Some(_), title, key, .. }) = self.item() else {
            return Next::Stay;
        };
        let key = key.clone();
        let question =
            format!("Forget your answers and marks for “{title}”? This cannot be undone.");
        confirm::open("Reset a problem", question, move |context| {
            context.study.store.reset_problem(&key, context.study.now())
        })
    }

    fn toggle_search(&mut self, context: &mut Context) -> Next {
        self.search = self.search.is_none().then(LineEdit::default);
        let row = self.rows.get(self.selected).cloned();
        self.go_to(row.unwrap_or(Row::Shelf(0)), context);
        Next::Stay
    }
}

impl Screen for Home {
    fn heading(&self, _: &Context) -> (String, String) {
        let problems = self.contents.items.iter().filter(|item| item.address.is_some()).count();
        ("checkbit".into(), self.contents.outlook.clone().unwrap_or(counted(problems, "problem")))
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let start = Command::new(Key::Enter, "start", "Open the selected line", Self::start);
        if self.search.is_some() {
            return vec![
                start,
                Command::new(Key::Esc, "end search", "List the course again", Self::toggle_search),
            ];
        }

        let key = |letter, label, help, run| Command::new(Key::Char(letter), label, help, run);
        vec![
            start,
            key('p', "plan", "See or make the plan for your exam", |_, context| {
                plan::open(context)
            }),
            key('d', "drill", "Practise on fresh problems", |_, context| {
                drill_picker::open(context)
            }),
            key('e', "exam", "Sit a mock exam against the clock", |_, context| {
                papers::open(context)
            }),
            key('s', "stats", "See your mastery, trend and commonest slips", |_, context| {
                stats::open(context)
            }),
            key('q', "quit", "Quit", |_, _| Next::Close),
            key(
                'o',
                "own problem",
                "Enter a problem of your own, such as homework",
                |_, context| form::open(context),
            ),
            key('/', "search", "Find a problem by its title or its task", Self::toggle_search),
            key('m', "", drill::REDO_HELP, |_, context| drill::redo_mistakes(context)),
            key('w', "", drill::CARDS_HELP, |_, context| drill::cards(context)),
            key('c', "", settings::HELP, |_, context| settings::open(None, context)),
            key('r', "", "Forget your work on the selected problem, after asking", Self::reset),
            Command::new(Key::F(2), "note", "Read the note on its topic", |home, _| {
                home.preview.topic.map_or(Next::Stay, reader::open_note)
            }),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![
            ("↑ ↓ PgUp PgDn", "Select a line"),
            ("← →", "Fold this topic, or unfold the next"),
            ("Space", "Scroll the preview"),
        ]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context) {
        let width = usize::from(area.width);
        let (left, right) =
            split_left(area, if width < 60 { width } else { (width * 47 / 100).min(52) });
        self.draw_list(canvas, left, context);
        self.preview.page.draw(canvas, right, &self.preview.title);
    }

    fn press(&mut self, key: Key, context: &mut Context) {
        if let Some(search) = &mut self.search
            && let Some(edit) = key.edit().filter(|_| !matches!(key, Key::Up | Key::Down))
        {
            search.edit(&edit);
            self.go_to(Row::Shelf(0), context);
            return self.select(1, context);
        }

        match key {
            _ if let Some(row) = key.moves(self.selected) => self.select(row, context),
            Key::Left => self.fold(context),
            Key::Right => self.unfold(context),
            _ => self.preview.page.scroll.press(&key),
        }
    }

    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        if event == Event::Tick {
            return Next::Stay;
        }
        let wanted = context.last_opened.take().or_else(|| self.item()?.address.clone());
        self.contents = Contents::of(context);

        let found =
            self.contents.items.iter().position(|item| wanted.is_some() && item.address == wanted);
        let row = found.map(Row::Item).or_else(|| self.rows.get(self.selected).cloned());
        self.go_to(row.unwrap_or(Row::Shelf(0)), context);
        Next::Stay
    }
}
